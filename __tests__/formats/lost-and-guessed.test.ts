/** Entries that lost a part, sizes in odd places, and algorithms that are only guessed. */
import { expect, test } from '@jest/globals'
import { allPassed, green, outcome, red, run } from '../support/engine.js'
import { digest, folder, sums } from '../support/files.js'

const FILES = { 'a.zip': 'a', 'b.zip': 'b'.repeat(1248) }
const [A, B] = Object.values(FILES).map((data) => digest(data))
const [GOOD, MD5] = [sums({ 'a.zip': 'a' }), digest('a', 'md5')]
const check = (list, options, name = 'LIST') =>
  outcome(folder({ ...FILES, [name]: typeof list === 'string' ? list : JSON.stringify(list) }), {
    checksumsFile: name,
    ...options
  })
const artifact = (name, extra) => ({ name, path: name, type: 'Linux Package', extra })

test.each(
  [
    ...['8a4a455211bb', '8a4a455211bb...', 'ypeBEsobvcr6wjGzmiPcTaeG7/gUfE5yuYB3ha.uSLs='].map(
      (rest) => `| File | MD5 | SHA256 |\n|-|-|-|\n| a.zip | ${MD5} | ${rest} |\n`
    ),
    [[{ name: 'a.zip', md5: MD5, checksum: 'sha256:8a4a455211bb' }]],
    [[{ name: 'a.zip', md5: MD5, sha256: '' }]],
    `files:\n  - name: a.zip\n    md5: ${MD5}\n    checksum: 8a4a455211bb...\n`,
    `version: 1.0.0\nfiles:\n  - url: a.zip\n    sha512: #x\npath: a.zip\nsha512: ${digest('a', 'sha512')}\n`,
    ...['sha256    c.zip', ' c.zip 1246', 'c.zip,,', '- `c.zip`: ``', '${SHA}  c.zip'].map(
      (line) => `${GOOD}${line}\n`
    )
  ].map((row) => (Array.isArray(row) ? row : [row]))
)('%j has lost a digest', async (list) => {
  expect(await check(list, { files: 'a.zip' })).toMatchObject({
    ok: false,
    problems: ['malformed-line']
  })
})

test('a digest in a stray cell is checked', async () => {
  const table = (hash) => `| File | MD5 | Notes |\n|-|-|-|\n| a.zip | ${MD5} | see ${hash} |\n`
  expect(await check(table(A))).toEqual(green(allPassed('a.zip')))
  expect(await check(table(B))).toEqual(red({ 'a.zip': 'mismatch' }))
})

test('a heading without a digest fails where the run has its file', async () => {
  const list = `### a.zip\nSHA256: ${A}\n### b.zip\n`
  expect(await check(list)).toMatchObject({ ok: false, problems: ['malformed-line'] })
  expect(await check(list, { files: 'a.zip' })).toEqual(green(allPassed('a.zip')))
})

test.each([
  [[artifact('a.zip', { Checksum: `sha256:${A}` }), artifact('b.zip', { Checksum: '' })]],
  [[artifact('a.zip', { Checksum: `sha256:${A}` }), artifact('b.zip', { Checksum: null })]],
  [
    {
      dist_version: '1',
      artifacts: {
        a: { name: 'a.zip', checksums: { sha256: A } },
        b: { name: 'b.zip', checksums: {} }
      }
    }
  ]
])('an artifact with an empty digest is unlisted (%#)', async (list) => {
  expect(await check(list)).toEqual(red({ 'a.zip': 'passed', 'b.zip': 'unlisted' }))
})

test.each([
  (size) => [artifact('b.zip', { Checksum: `sha256:${B}`, Size: size })],
  (size) => [{ name: 'b.zip', sha256: B, contentLength: size }],
  (size) => `| File | Byte count | SHA256 |\n|-|-|-|\n| b.zip | ${size} | ${B} |\n`,
  (size) => `b.zip\nSize: ${size} bytes (1.2 KiB)\nSHA256: ${B}\n`,
  (size) => `- ${digest(FILES['b.zip'], 'sha1')} b.zip ${size}\n`,
  (size) => `b.zip: ${size} bytes\nSHA256(b.zip)=${B}\n`,
  (size) => `- \`b.zip\` (1,${size - 1000} bytes): \`${B}\`\n`,
  (size) =>
    `* <https://example.com/a.zip>\n  SHA256: ${A}\n\n* <https://example.com/b.zip>\n  SIZE: ${size}\n  SHA256: ${B}\n`
])('size %# is checked', async (list) => {
  expect(await check(list(1248), { files: 'b.zip' })).toEqual(green(allPassed('b.zip')))
  expect(await check(list(1249), { files: 'b.zip' })).toEqual(red({ 'b.zip': 'mismatch' }))
})

test.each(['(1 bytes)', '1 bytes', '(1.2 MB)'])(
  'a bulleted SHA-1 of a name with a space is no commit: %s',
  async (size) => {
    const LIST = `${GOOD}* ${digest('c', 'sha1')} my c.zip ${size}\n`
    const verdictOn = (data) =>
      outcome(folder({ ...FILES, 'my c.zip': data, LIST }), { checksumsFile: 'LIST' })
    expect(await verdictOn('c')).toMatchObject({ ok: true, files: allPassed('a.zip', 'my c.zip') })
    expect(await verdictOn('C')).toMatchObject({ ok: false, files: { 'my c.zip': 'mismatch' } })
  }
)

test('a commit in a changelog is no entry', async () => {
  expect(await check(`* ${digest('c', 'sha1')} fix: the build\n\`\`\`\n${GOOD}\`\`\`\n`)).toEqual(
    green(allPassed('a.zip'), ['warning ignored-line'])
  )
})

test.each([
  ['LIST', '# See also B3SUMS\n', undefined],
  ['LIST', '# TODO: switch to sha3-256\n', undefined],
  ['SHA256SUMS', '# faster than blake3 here\n', undefined],
  ['LIST', '# faster than sm3 here\n', 'sha256'],
  ['sha3.txt', '', undefined],
  ['sm3.txt', '', undefined],
  ['B3SUMS', '', 'sha256'],
  ['SM3SUMS', '', 'sha256']
])('%s with %j holds SHA-256, given algorithm %s', async (name, comment, algorithm) => {
  expect(await check(comment + GOOD, { algorithm }, name)).toEqual(green(allPassed('a.zip')))
})

test.each(['SM3SUMS', 'sm3.txt', 'B3SUMS'])(
  'what generate writes to %s verifies',
  async (checksumsFile) => {
    const dir = folder(FILES)
    await run(dir, { mode: 'generate', files: 'a.zip', checksumsFile })
    expect(await outcome(dir, { checksumsFile })).toEqual(green(allPassed('a.zip')))
  }
)
