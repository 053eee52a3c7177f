/** The scenarios of docs/publishing.md. scenarios.ts says what a scenario holds. */
import { join } from 'node:path'
import { expect } from '@jest/globals'
import { pack, PACKERS } from '../../archives/support.js'
import { digest, read, snapshot, sums, tool } from '../../support/files.js'
import { Gpg } from '../../support/gpg.js'

const [TAR, ZIP] = ['tool-linux.tar.gz', 'tool-windows.zip']
const BUILT = { [TAR]: 'for Linux\n', [ZIP]: 'for Windows\n' }
const DIST = { [`dist/${TAR}`]: BUILT[TAR], [`dist/${ZIP}`]: BUILT[ZIP] }
const ARTIFACTS = {
  [`artifacts/linux/${TAR}`]: BUILT[TAR],
  [`artifacts/windows/${ZIP}`]: BUILT[ZIP]
}
const MAVEN = { 'staging/lib-1.4.0.jar': 'classes\n', 'staging/lib-1.4.0.pom': '<project/>\n' }

const nothingIn = (folder) => ({ spoil: { run: `rm -r ${folder}/*` }, code: 'no-match' })

function withGpg(use) {
  const gpg = new Gpg()
  try {
    return use(gpg)
  } finally {
    gpg.stop()
  }
}

/** Adds a key to a world. Its `check` also gets a function that runs a user's `gpg --verify`. */
function signed({ check, ...world }) {
  const key = withGpg((gpg) => gpg.makeKey('release key', { passphrase: 'correct horse' }))
  return {
    ...world,
    secrets: { SIGNING_KEY: key.secret, SIGNING_PASSPHRASE: key.passphrase },
    check: (run) =>
      withGpg((gpg) => {
        gpg.run(['--import'], { input: key.public })
        check(run, (...paths) => gpg.run(['--verify', ...paths], { cwd: run.workspace }))
      })
  }
}

export const PUBLISHING = [
  {
    name: 'a signature of each file',
    claims: { mode: 'generate', 'checksums-file': 'dist/sha256sum.txt', sign: 'files' },
    needs: ['gpg'],
    world: () =>
      signed({
        files: DIST,
        passed: Object.keys(DIST),
        makes: { 'dist/sha256sum.txt': sums(BUILT) },
        ...nothingIn('dist'),
        check({ workspace }, verify) {
          for (const path of Object.keys(DIST)) verify(`${path}.asc`, path)
          tool(join(workspace, 'dist'), 'sha256sum', '--check', '--strict', 'sha256sum.txt')
        }
      })
  },
  {
    name: 'Maven’s three files',
    claims: { mode: 'generate', format: 'bare', sign: 'files' },
    needs: ['gpg'],
    world: () =>
      signed({
        files: MAVEN,
        passed: Object.keys(MAVEN),
        makes: { 'staging/lib-1.4.0.jar.sha1': `${digest('classes\n', 'sha1')}\n` },
        ...nothingIn('staging'),
        check({ workspace }, verify) {
          for (const path of Object.keys(MAVEN)) verify(`${path}.asc`, path)
          expect(Object.keys(snapshot(workspace, 'staging/')).sort()).toEqual(
            Object.keys(MAVEN).flatMap((path) =>
              ['', '.asc', '.md5', '.sha1'].map((end) => path + end)
            )
          )
        }
      })
  },
  {
    name: 'two lists with binary signatures',
    claims: { mode: 'generate', names: 'base-name', 'signature-ext': '.sig' },
    needs: ['gpg'],
    world: () =>
      signed({
        files: ARTIFACTS,
        passed: Object.keys(ARTIFACTS),
        makes: { 'SHA2-256SUMS': sums(BUILT), 'SHA2-512SUMS': sums(BUILT, 'sha512') },
        spoil: { run: `cp artifacts/linux/${TAR} artifacts/windows` },
        code: 'conflict',
        check(_run, verify) {
          for (const list of ['SHA2-256SUMS', 'SHA2-512SUMS']) verify(`${list}.sig`, list)
        }
      })
  },
  {
    name: 'Apache’s two files',
    claims: { mode: 'generate', algorithm: 'sha512', sign: 'files' },
    needs: ['gpg'],
    world: () =>
      signed({
        files: DIST,
        passed: Object.keys(DIST),
        makes: { [`dist/${TAR}.sha512`]: sums({ [TAR]: BUILT[TAR] }, 'sha512') },
        ...nothingIn('dist'),
        check(_run, verify) {
          for (const path of Object.keys(DIST)) verify(`${path}.asc`, path)
        }
      })
  },
  {
    name: 'Node’s three files',
    claims: { mode: 'generate', 'checksums-file': true, sign: 'clearsign, checksums' },
    needs: ['gpg'],
    world: () =>
      signed({
        files: DIST,
        passed: Object.keys(DIST),
        makes: {
          'dist/SHASUMS256.txt': sums(BUILT),
          'dist/SHASUMS256.txt.asc': expect.stringContaining(sums(BUILT))
        },
        ...nothingIn('dist'),
        check(_run, verify) {
          verify('dist/SHASUMS256.txt.asc')
          verify('dist/SHASUMS256.txt.sig', 'dist/SHASUMS256.txt')
        }
      })
  },
  {
    name: 'a signed list of tested archives, and a signed .meta',
    claims: { mode: 'metadata', 'private-key': true },
    needs: ['gpg', 'zip'],
    world() {
      const archives = { [TAR]: pack(BUILT), [ZIP]: pack(BUILT, PACKERS.zip) }
      return signed({
        files: { [`dist/${TAR}`]: archives[TAR], [`dist/${ZIP}`]: archives[ZIP] },
        passed: [`dist/${ZIP}`],
        makes: {
          'dist/SHA256SUMS': sums(archives),
          [`dist/${ZIP}.meta`]: expect.stringMatching(/^PGPSignature=/m)
        },
        ...nothingIn('dist'),
        check: (_run, verify) => verify('dist/SHA256SUMS.asc', 'dist/SHA256SUMS')
      })
    }
  },
  {
    name: 'one list from a matrix',
    claims: { mode: 'generate', 'checksums-file': 'SHA256SUMS', names: 'base-name' },
    world: () => ({
      files: {
        [`src/linux/${TAR}`]: BUILT[TAR],
        [`src/windows/${ZIP}`]: BUILT[ZIP],
        Makefile: 'dist:\n\tcp -r src/$(PLATFORM) dist\n'
      },
      passed: Object.keys(ARTIFACTS),
      makes: { SHA256SUMS: sums(BUILT) },
      check: ({ shared }) => expect(read(shared, 'gh')).toContain(`~~~\n${sums(BUILT)}`),
      spoil: { run: 'rm -r artifacts/windows' },
      code: 'no-match'
    })
  },
  {
    name: 'a table for the notes',
    claims: { mode: 'generate', 'checksums-file': true, format: 'markdown' },
    world: () => ({
      files: { ...DIST, 'NOTES.md': 'A new release.\n\n' },
      passed: Object.keys(DIST),
      makes: {
        'release-notes.md': expect.stringContaining(
          `| \`${TAR}\` | 10 | \`${digest(BUILT[TAR])}\` |\n`
        )
      },
      ...nothingIn('dist')
    })
  },
  {
    name: 'one list for required assets',
    claims: { mode: 'generate', release: true, 'checksums-file': 'SHASUMS256.txt', upload: true },
    world: () => {
      const assets = { 'manual.pdf': 'the manual\n', ...BUILT }
      return {
        assets,
        release: { draft: true },
        passed: Object.keys(assets),
        makes: { 'SHASUMS256.txt': sums(assets) },
        check(run) {
          expect(run.assets['SHASUMS256.txt']).toBe(sums(assets))
          expect(run.steps[run.gateId].outputs.tag).toBe('v1.4.0')
        },
        spoil: { withoutAsset: ZIP },
        blame: ZIP,
        code: 'missing'
      }
    }
  }
]
