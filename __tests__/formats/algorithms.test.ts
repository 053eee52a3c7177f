import { expect, test } from '@jest/globals'
import { algorithmInFileName } from '../../src/core/algorithms.js'
import { allPassed, brief, failureOf, green, outcome, red, run } from '../support/engine.js'
import { digest, folder, put, sums, testWith, tool } from '../support/files.js'

const FILES = { a: 'a' }
const WARNED = ['warning ignored-line']
const [SHA256, SHA3] = [sums(FILES), sums(FILES, 'sha3-256')]
const check = (name, list, options) =>
  run(folder({ ...FILES, [name]: list }), { checksumsFile: name, ...options })

test.each([
  ['B3SUMS', 'blake3'],
  ['app.zip.b3', 'blake3'],
  ['app.blake2b-256', 'blake2b-256'],
  ['SHA3-384SUMS', 'sha3-384'],
  ['app.rmd160', 'ripemd160'],
  ['app-1.0-b3.txt', undefined],
  ['blake3-1.5.0_checksums.txt', undefined]
])('%s means %s', (name, algorithm) => expect(algorithmInFileName(name)).toBe(algorithm))

test.each([
  ['SHA3SUMS', sums(FILES, 'sha3-224')],
  ['LIST', `# RIPEMD-160\n${sums(FILES, 'ripemd160')}`],
  ['LIST', `; made with sha3-256sum\n# on a Monday\n${SHA3}`],
  ['LIST', `# SHA3-256\n${SHA3}# SHA-256\n${SHA256}`],
  ['LIST', `# md5, sha256 from upstream\n${SHA256}`],
  ['LIST', `# blake3 1.5.0\n${SHA256}`],
  ['LIST', `# checksums for the blake3 crate\n${SHA256}`],
  ['LIST', `## Added SHA3-256\n## Checksums\n${SHA256}`],
  ['tiger_checksums.txt', SHA256]
])('the algorithm of %s with %j is known', async (name, list) => {
  expect(brief(await check(name, list))).toEqual(green(allPassed('a')))
})

test('a comment with a digest of its own labels nothing', async () => {
  const list = `# SHA3-256 (old) = ${digest('old')}\n${SHA256}`
  expect(brief(await check('LIST', list))).toEqual(green(allPassed('a')))
})

test('a label is not given up when another algorithm would match', async () => {
  expect(brief(await check('LIST', `# SHA3-256\n${SHA256}`))).toEqual(red({ a: 'mismatch' }))
})

// Under a tag or a heading, these would pass if they were tried as the algorithm of their length.
const UNSUPPORTED = [
  ['files.xxh32', '550d7456  a\n', 'xxh32'],
  ['files.xxh64', 'd24ec4f1a98c6e5b  a\n', 'xxh64'],
  ['LIST', 'XXH3_e6c632b61e964e1f  a\n', 'XXH3'],
  ['MD4SUMS', 'bde52cb31de33e46245e05fbdbd6fb24  a\n', 'MD4'],
  ['SHA512-256SUMS', sums(FILES, 'sha512-256'), 'SHA512-256'],
  ['B2SUMS', sums(FILES, 'sha3-384'), 'BLAKE2b-384'],
  ['LIST', `# WHIRLPOOL HASH\n${sums(FILES, 'sha512')}`, 'WHIRLPOOL'],
  ['LIST', `SM3 (a) = ${digest('a')}\n`, 'SM3'],
  ['LIST', `keccak256 ${digest('a')} a\n`, 'keccak256']
]

test.each(UNSUPPORTED)('%s with %j fails the row by name', async (name, list, unsupported) => {
  const report = await check(name, list, { onMissing: 'ignore', onUnlisted: 'ignore' })
  expect(brief(report)).toEqual(red({ a: 'wrong-algorithm' }))
  expect(failureOf(report).message).toContain(`${unsupported} is not supported`)
})

test.each(UNSUPPORTED)('%s with %j is a warning beside another list', async (name, list) => {
  const dir = folder({ ...FILES, [name]: list, GOOD: SHA256 })
  const options = { checksumsFile: `${name}\nGOOD` }
  expect(await outcome(dir, options)).toEqual(green(allPassed('a'), WARNED))
  put(dir, { a: 'A' })
  expect(await outcome(dir, options)).toEqual(red({ a: 'mismatch' }, WARNED))
})

test.each([
  ['.sum', `MD4 (a) = ${digest('a', 'md5')}\n`, `SHA256 (a) = ${digest('a')}\n`],
  ['.meta', `Size=1\nMD4=${digest('a', 'md5')}\n`, `SHA256=${digest('a')}\n`]
])('the same holds in a %s sidecar', async (ext, unsupported, good) => {
  const verify = (text) => outcome(folder({ ...FILES, [`a${ext}`]: text }), { files: 'a', ext })
  expect(await verify(unsupported)).toEqual(red({ a: 'wrong-algorithm' }))
  expect(await verify(unsupported + good)).toEqual(green(allPassed('a'), WARNED))
})

testWith('rhash')('rhash --all passes with tags, and is one error without them', async () => {
  const all = (...flags) => tool(folder(FILES), 'rhash', '--all', ...flags, 'a')
  const tagged = await check('LIST', all('--bsd'))
  expect(brief(tagged)).toEqual(green(allPassed('a'), WARNED))
  expect(Object.keys(tagged.files[0].digests)).toEqual(
    expect.arrayContaining(['ripemd160', 'sha3-224', 'sha3-384'])
  )
  expect(brief(await check('LIST', all()))).toEqual(red({}, ['not-a-checksum-file']))
})
