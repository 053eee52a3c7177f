/** The scenarios that need only files on disk. scenarios.ts says what a world holds. */
import { join } from 'node:path'
import { expect } from '@jest/globals'
import { digest, linkTo, read, sums, tool } from '../../support/files.js'

/** The manual prints the checksums of these two contents. */
const BUILT = { 'app.tar.gz': 'test', 'app.zip': 'test2' }
const [TAR, ZIP] = ['dist/app.tar.gz', 'dist/app.zip']
const DIST = { [TAR]: 'test', [ZIP]: 'test2' }
const LISTED = { ...DIST, 'dist/SHA256SUMS': sums(BUILT) }
const GATE = { 'checksums-file': 'dist/SHA256SUMS' }

const changed = (path, code = 'mismatch') => ({
  spoil: { run: `echo x >>${path}` },
  blame: path,
  code
})
const deleted = (path) => ({ spoil: { run: `rm ${path}` }, blame: path, code: 'missing' })
const ON_DISK = { files: LISTED, passed: [TAR, ZIP], ...changed(ZIP) }

const WITH_EXTRA_AND_MISSING = {
  ...DIST,
  'dist/build.log': 'a log\n',
  'dist/SHA256SUMS': sums({ ...BUILT, 'app.dmg': 'not built' })
}

const VERIFY = [
  {
    name: 'a pasted checksum',
    claims: { files: 'app.zip', checksums: true },
    world: () => ({ files: BUILT, passed: ['app.zip'], ...changed('app.zip') })
  },
  {
    name: 'one file from a long list',
    claims: { 'working-directory': 'downloads' },
    world: () => ({
      files: { 'downloads/app.zip': 'test2', 'downloads/SHA256SUMS': sums(BUILT) },
      passed: ['app.zip'],
      ...changed('downloads/app.zip'),
      blame: 'app.zip'
    })
  },
  {
    name: 'two sidecars for each file',
    claims: { algorithm: 'sha256, sha512' },
    world: () => ({
      ...ON_DISK,
      files: DIST,
      check({ workspace }) {
        tool(join(workspace, 'dist'), 'sha256sum', '--check', 'app.zip.sha256')
        tool(join(workspace, 'dist'), 'sha512sum', '--check', 'app.zip.sha512')
      },
      spoil: { run: `rm ${ZIP}.sha512` },
      code: 'wrong-algorithm'
    })
  },
  {
    name: 'one extra and one missing file',
    claims: { ...GATE, files: 'dist/**\n!dist/build.log\n!dist/app.dmg\n' },
    world: () => ({ ...ON_DISK, files: WITH_EXTRA_AND_MISSING, ...deleted(ZIP) })
  },
  {
    name: 'any extra or missing file',
    claims: { ...GATE, 'on-missing': 'warn', 'on-unlisted': 'warn' },
    world: () => ({
      ...ON_DISK,
      files: {
        ...LISTED,
        'dist/build.log': 'a log\n',
        'dist/SHA256SUMS': sums({ ...BUILT, 'b.dmg': 'x' })
      },
      skipped: ['dist/b.dmg', 'dist/build.log'],
      warnings: ['missing', 'unlisted']
    })
  },
  {
    name: 'one kind of warning',
    claims: { ...GATE, 'allow-warnings': 'hollow-file' },
    world: () => ({
      files: { ...DIST, [ZIP]: '', 'dist/SHA256SUMS': sums({ ...BUILT, 'app.zip': '' }) },
      passed: [TAR, ZIP],
      warnings: ['hollow-file'],
      spoil: { run: `echo ${digest('other')} >${TAR}.sha256` },
      code: 'fail-on-warning'
    })
  },
  {
    name: 'names that sha256sum can use',
    claims: { ...GATE, names: 'as-written' },
    world: () => ({
      ...ON_DISK,
      spoil: { run: `sha256sum dist/app.* >dist/SHA256SUMS` },
      blame: undefined,
      code: 'missing'
    })
  },
  {
    name: 'absolute names in another letter case',
    claims: { 'absolute-paths': 'silent', 'case-match': 'false' },
    world: () => ({
      ...ON_DISK,
      files: {
        ...DIST,
        'vendor-checksums.txt': sums({ '/build/app.tar.gz': 'test', '/build/App.zip': 'test2' })
      }
    })
  }
]

const OUTPUTS = [
  {
    name: 'a checksum for a later step',
    claims: { mode: 'check', files: ZIP },
    world: () => ({
      files: DIST,
      passed: [ZIP],
      check: ({ log }) => expect(log).toContain(`The SHA-256 is ${digest('test2')}`),
      ...deleted(ZIP)
    })
  },
  {
    name: 'a formula',
    claims: { mode: 'generate', 'checksums-file': 'SHA256SUMS' },
    world: () => ({
      files: { ...DIST, 'app.rb.in': 'sha256 "@SHA256@"\n' },
      passed: [TAR, ZIP],
      makes: { 'app.rb': `sha256 "${digest('test')}"\n` },
      spoil: { run: 'rm dist/*' },
      code: 'no-match'
    })
  },
  {
    name: 'branches on the result',
    claims: { ...GATE, 'fail-on-error': 'false' },
    world: () => ({
      ...ON_DISK,
      omits: { sound: ['step-3', 'step-4'], spoiled: ['step-2'] },
      check({ log, workspace }) {
        expect(log).toContain('2 files are good, and 0 were skipped.')
        expect(JSON.parse(read(workspace, 'report.json')).ok).toBe(true)
      }
    })
  }
]

const PATHS = [
  {
    name: 'files that a job needs',
    claims: { mode: 'check' },
    world: () => ({
      files: { 'assets/logo.png': 'a logo', 'config/release.json': '{}' },
      passed: ['assets/logo.png', 'config/release.json'],
      ...deleted('assets/logo.png')
    })
  },
  {
    name: 'a guard against stray files',
    claims: { mode: 'check', expect: 'not-path' },
    world: () => ({
      files: DIST,
      passed: ['dist/**/*.pem', 'dist/**/.env'],
      ...changed('dist/.env', 'unexpected-type')
    })
  },
  {
    name: 'a link that may be broken',
    claims: { mode: 'check', expect: 'link' },
    world: () => ({
      files: { current: linkTo('releases/1.2.0') },
      passed: ['current'],
      spoil: { run: 'rm current; echo x >current' },
      blame: 'current',
      code: 'unexpected-type'
    })
  }
]

const STORE = [
  {
    name: 'adding to a store',
    claims: { mode: 'add' },
    world: (inputs) => ({
      files: { ...DIST, 'store/.keep': '' },
      // act runs in a user namespace, in which the job's only group is 0.
      inputs: { 'repo-dir': 'store', ...(inputs['write-group'] && { 'write-group': '0' }) },
      passed: [ZIP],
      makes: { [`store/app/1.2.0/${inputs['as-file'] ?? 'app.zip'}`]: 'test2' },
      ...(inputs.checksums ? changed(ZIP) : deleted(ZIP))
    })
  },
  {
    name: 'linking into a store',
    claims: { mode: 'link' },
    world: () => ({
      files: { 'store/app/1.2.0/app.zip': 'the app\n', 'vendor/.keep': '' },
      inputs: { 'repo-dir': 'store' },
      passed: ['vendor/app.zip'],
      makes: { 'vendor/app.zip': '-> ../store/app/1.2.0/app.zip' },
      ...deleted('store/app/1.2.0/app.zip'),
      blame: 'vendor/app.zip'
    })
  }
]

export const LOCAL_SCENARIOS = [...VERIFY, ...OUTPUTS, ...PATHS, ...STORE]
