/** The scenarios for docs/archives.md. scenarios.ts says what a world holds. */
import { pack, PACKERS } from '../../archives/support.js'
import { sums } from '../../support/files.js'

const under = (prefix, files) =>
  Object.fromEntries(Object.entries(files).map(([name, data]) => [prefix + name, data]))

const MEMBERS = { LICENSE: 'MIT\n', 'bin/tool': 'the tool\n' }
const [TAR, ZIP] = ['dist/tool_linux.tar.gz', 'dist/tool_windows.zip']
const archives = () => ({ [TAR]: pack(MEMBERS), [ZIP]: pack(MEMBERS, PACKERS.zip) })

const PACK = 'tar --sort=name --mtime=@0 --owner=0 --group=0 --mode=755 -C src -czf'
const SOURCES = { ...under('src/', MEMBERS), Makefile: `dist:\n\tmkdir dist\n\t${PACK} ${TAR} .\n` }

export const ARCHIVE_SCENARIOS = [
  {
    name: 'a guard on the contents of archives',
    needs: ['zip'],
    claims: { mode: 'check', archive: true, expect: 'not-path' },
    world: () => ({
      files: archives(),
      passed: [`${TAR}!/**/*.pem`, `${ZIP}!/**/*.pem`],
      spoil: { run: `mkdir etc; echo key >etc/server.pem; zip ${ZIP} etc/server.pem` },
      blame: `${ZIP}!/etc/server.pem`,
      code: 'unexpected-type'
    })
  },
  {
    name: 'a source tarball against its tag',
    claims: { archive: true, 'same-as': '.' },
    world: ({ archive }) => ({
      files: { ...MEMBERS, [archive]: pack(under('tool-1.4.0/', MEMBERS), PACKERS.tar) },
      passed: Object.keys(under(`${archive}!/`, MEMBERS)),
      spoil: { run: 'echo x >>bin/tool' },
      blame: `${archive}!/bin/tool`,
      code: 'mismatch'
    })
  },
  {
    name: 'a reproducible build',
    claims: { files: 'dist/**', 'same-as': 'first-build' },
    world: () => ({
      files: SOURCES,
      passed: [TAR],
      spoil: { run: 'rm -r dist; echo x >>src/bin/tool; make dist' },
      blame: TAR,
      code: 'mismatch'
    })
  },
  {
    name: 'a rebuild against the release',
    claims: { release: true, files: true, 'same-as': 'dist' },
    world: () => ({
      files: SOURCES,
      assets: { 'tool_linux.tar.gz': pack(SOURCES, `make -s dist; cp ${TAR} "$0"`) },
      passed: ['tool_linux.tar.gz'],
      spoil: { assets: { 'tool_linux.tar.gz': pack({ ...MEMBERS, extra: 'x' }) } },
      blame: 'tool_linux.tar.gz',
      code: 'mismatch'
    })
  },
  {
    name: 'rebuilt jars against staged ones',
    claims: { url: true, files: true, 'same-as': 'target' },
    world({ url }) {
      const staged = (files) => under(new URL(url).pathname.slice(1), files)
      const jars = { 'tool-sources.jar': 'sources', 'tool.jar': 'classes' }
      return {
        files: under('target/', { ...jars, 'classes/Tool.class': 'not staged' }),
        site: staged(jars),
        passed: Object.keys(jars),
        spoil: { site: staged({ 'tool.jar': 'changed' }) },
        blame: 'tool.jar',
        code: 'mismatch'
      }
    }
  },
  {
    name: 'testing archives before they are listed',
    needs: ['zip'],
    claims: { mode: 'generate', files: 'dist/**', 'checksums-file': true, inspect: 'true' },
    world() {
      const files = archives()
      return {
        files,
        passed: [TAR, ZIP],
        makes: { 'dist/SHA256SUMS': sums(files).replaceAll('dist/', '') },
        spoil: { run: `truncate -s -1 ${TAR}` },
        blame: TAR,
        code: 'damaged-archive'
      }
    }
  },
  {
    name: 'members against a list',
    needs: ['zip'],
    claims: { archive: true, 'checksums-file': 'SHA256SUMS' },
    world: ({ archive }) => ({
      files: { [archive]: pack({ ...MEMBERS, SHA256SUMS: sums(MEMBERS) }, PACKERS.zip) },
      passed: Object.keys(under(`${archive}!/`, MEMBERS)),
      spoil: { run: `echo x >LICENSE; zip ${archive} LICENSE` },
      blame: `${archive}!/LICENSE`,
      code: 'mismatch'
    })
  }
]
