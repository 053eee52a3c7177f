import { expect, test } from '@jest/globals'
import { NESTING_LIMIT } from '../../src/core/limits.js'
import { allPassed, green, outcome, red } from '../support/engine.js'
import { digest, folder } from '../support/files.js'

const [A, WRONG] = [digest('a'), digest('wrong')]
const A512 = Buffer.from(digest('a', 'sha512'), 'hex').toString('base64')
const PASSED = allPassed('a.zip')
const text = (value) => (typeof value === 'string' ? value : JSON.stringify(value))
const check = (list, options = { files: '*.zip' }, files = { 'a.zip': 'a' }) =>
  outcome(folder({ ...files, LIST: text(list) }), { checksumsFile: 'LIST', ...options })
const electron = (url, more = '') =>
  `version: 1.0.0\nfiles:\n  - url: ${url}\n    sha512: ${A512}\n${more}`

test.each([
  (hash) => ({ name: 'a.zip', sha256: hash }),
  (hash) => [{ file: 'a.zip', checksum: { algorithm: 'sha256', value: hash } }],
  (hash) => ({ linux: { name: 'App 1.0', url: 'https://example.com/a.zip?x=1', SHA256Sum: hash } }),
  (hash) => ({ version: '1', files: { 'a.zip': hash } }),
  (hash) => ({ checksums: [{ name: 'a.zip', sha256: hash }] }),
  (hash) => [{ installerUrl: 'https://example.com/a.zip', installerSha256: hash }],
  (hash) => [{ name: 'a.zip', sha256: hash, commitHash: digest('commit', 'sha1') }],
  (hash) => ({ message: 'x'.repeat(9000), all: [{ archive: 'a.zip', digest: `sha256:${hash}` }] })
])('JSON of an unknown format is read as a generic manifest (%#)', async (manifest) => {
  expect(await check(manifest(A))).toEqual(green(PASSED))
  expect(await check(manifest(WRONG))).toEqual(red({ 'a.zip': 'mismatch' }))
})

test('a file that the generic reader overlooks is unlisted', async () => {
  const list = [
    { name: 'a.zip', sha256: A },
    { name: 'b.zip', fingerprint: WRONG }
  ]
  expect(await check(list, undefined, { 'a.zip': 'a', 'b.zip': 'b' })).toEqual(
    red({ ...PASSED, 'b.zip': 'unlisted' })
  )
})

test.each([
  `[{"name": "a.zip", "sha256": "${WRONG}", "sha256": "${A}"}]`,
  `{"tag_name": "v1", "assets": [{"name": "a.zip", "digest": "sha256:${WRONG}"}],
    "assets": [{"name": "a.zip", "digest": "sha256:${A}"}]}`,
  electron('a.zip', `    sha512: ${digest('wrong', 'sha512')}\n`)
])('a repeated key hides nothing (%#)', async (list) => {
  expect(await check(list)).toEqual(red({ 'a.zip': 'conflict' }))
})

test('an asset without a digest is not passed over, even without files', async () => {
  const assets = [
    { name: 'a.zip', digest: `sha256:${A}` },
    { name: 'b.zip', digest: null }
  ]
  expect(await check({ tag_name: 'v1', assets }, {}, { 'a.zip': 'a', 'b.zip': 'b' })).toEqual(
    red({ ...PASSED, 'b.zip': 'unlisted' })
  )
})

test('GoReleaser’s binaries are found by their paths, also where they share a name', async () => {
  const binary = (name, system) => ({
    ...{ name, path: `dist/${system}/app`, type: 'Binary' },
    extra: { Checksum: `sha256:${digest(system)}` }
  })
  const list = [binary('app', 'linux'), binary('app', 'mac'), binary('app_bsd', 'bsd')]
  const files = { 'dist/linux/app': 'linux', 'dist/mac/app': 'mac', 'dist/bsd/app': 'bsd' }
  const dir = folder({ ...files, 'dist/artifacts.json': text(list) })
  expect(await outcome(dir, { checksumsFile: 'dist/artifacts.json' })).toEqual(
    green(allPassed(...Object.keys(files)))
  )
})

test.each(['App-Setup-1.0-rc.exe', 'App%20Setup%201.0-rc.exe'])(
  'electron-builder’s %s is the file with spaces',
  async (url) => {
    const name = 'App Setup 1.0-rc.exe'
    expect(await check(electron(url), {}, { [name]: 'a' })).toEqual(green(allPassed(name)))
  }
)

test.each([
  ['JSON', (inner) => `{"name": "a.zip", "sha256": "${A}", "x": ${inner}}`],
  ['YAML', (inner) => electron('a.zip', `x: ${inner}\n`)]
])('%s nests up to the limit', async (_syntax, around) => {
  const nested = (depth) => check(around('['.repeat(depth - 1) + ']'.repeat(depth - 1)))
  expect(await nested(NESTING_LIMIT)).toEqual(green(PASSED))
  expect(await nested(NESTING_LIMIT + 1)).toEqual(red({}, ['limit']))
  expect(await nested(20_000)).toEqual(red({}, ['limit']))
})

test('a YAML alias may repeat a short value, and nothing larger', async () => {
  expect(await check(electron('&name a.zip', `path: *name\nsha512: ${A512}\n`))).toEqual(
    green(PASSED)
  )
  const levels = Array.from({ length: 30 }, (_, n) => `k${n + 1}: &k${n + 1} [*k${n}, *k${n}]\n`)
  for (const more of [`k0: &k0 x\n${levels.join('')}`, `x: &x ${'z'.repeat(2000)}\ny: *x\n`]) {
    expect(await check(electron('a.zip', more))).toEqual(red({}, ['malformed-line']))
  }
})

test.each([
  [{ spdxVersion: 'SPDX-2.3', packages: [] }, 'nothing-checked'],
  [[{ name: 'a.zip', note: A }], 'malformed-line']
])('%j is one error', async (list, code) => {
  expect(await check(list)).toEqual(red({}, [code]))
})
