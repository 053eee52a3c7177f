import { randomBytes } from 'node:crypto'
import { gzipSync } from 'node:zlib'
import { expect, test } from '@jest/globals'
import { allPassed, brief, failureOf, outcome, red, run } from '../support/engine.js'
import { digest, folder, sums } from '../support/files.js'

const [A, B, WRONG] = [digest('a'), digest('b'), digest('wrong')]
const GOOD = sums({ a: 'a' })
const check = (list, options) =>
  run(folder({ a: 'a', b: 'b', LIST: list }), { checksumsFile: 'LIST', ...options })

test.each([
  [`${B.slice(1)}  b`, '63 digits; SHA-256 has 64'],
  [`${B}0  b`, '65 digits; SHA-256 has 64'],
  [`${B.slice(0, 9)}g${B.slice(10)}  b`, '"g" at position 10'],
  [`#${B.slice(1)}  b`, '"#" at position 1'],
  [`${B.slice(0, 32)} ${B.slice(33)}  b`, 'a space in place of'],
  [`${B.slice(1)}  b 20240101`, '63 digits'],
  [`SHA256 (b) = ${digest('b', 'sha1')}`, '40 digits; SHA-256 has 64'],
  ['SHA256 (b) = ', 'empty'],
  [`WHIRLPOOL (b) = ${B}`, '64 digits; WHIRLPOOL has 128'],
  [`${B} ^b`, 'bits mode'],
  [`\\${B}  b\\x`, 'unknown escape'],
  [B, 'without a name'],
  ['CertUtil: -hashfile command FAILED: 0x80070002', 'certutil']
])('%j is malformed, first or last', async (line, cause) => {
  for (const [list, number] of [
    [`${GOOD}${line}\n`, 2],
    [`${line}\n${GOOD}`, 1]
  ]) {
    const report = await check(list, { onMissing: 'ignore' })
    expect(brief(report)).toEqual(red(allPassed('a'), ['malformed-line']))
    expect(report.problems[0]).toMatchObject({
      file: 'LIST',
      line: number,
      message: expect.stringContaining(cause)
    })
  }
})

test.each([
  ['an unlisted name below the entries', `${GOOD}And b\n`, 2],
  ['a damaged CRC on the first line', 'b 71BEEFFZ\na E8B7BE43\n', 1],
  ['a JSON value that is no digest', `{\n"a": "${A}",\n"b": null}`, 3],
  ['a CSV row without a digest', `file,sha256\na,${A}\nb,\n`, 3],
  ['a CSV quote that never closes', `file,sha256\na,${A}\n"b,${B}\n`, 3],
  [
    'a digest that PowerShell cut short',
    `Algorithm Hash Path\n--------- ---- ----\nSHA256 ${A} a\nSHA256 ${B.slice(0, 40)}… b\n`,
    4
  ],
  ['a Debian entry under another field', `SHA256:\n ${A} 1 a\nOther:\n ${B} 1 b\n`, 4],
  ['a short hashdeep row', `%%%% size,sha256,filename\n1,${A},a\n${B},b\n`, 3]
])('%s is malformed', async (_name, list, line) => {
  const report = await check(list)
  expect(brief(report)).toEqual(red(allPassed('a'), ['malformed-line']))
  expect(report.problems[0].line).toBe(line)
})

test.each([
  ['behind a byte-order mark', `\uFEFF${WRONG}  b\n${GOOD}`],
  ['on a one-space line', `${GOOD}${WRONG} b\n`],
  ['on a last line without an end', `${GOOD}${WRONG}  b`],
  ['as a field of a Debian file', `SHA256:\n ${A} 1 a\nb: ${WRONG}\n`]
])('a wrong digest %s is a mismatch', async (_name, list) => {
  expect(brief(await check(list))).toEqual(red({ a: 'passed', b: 'mismatch' }))
})

test.each([
  `SHA256:\n ${A} 2 a\n`,
  `%%%% size,sha256,filename\n2,${A},a\n`,
  `file,size,sha256\na,2,${A}\n`
])('a stated size is checked: %j', async (list) => {
  expect(failureOf(await check(list))).toMatchObject({
    name: 'size',
    code: 'mismatch',
    hint: 'The file is cut short by 1 byte.'
  })
})

test.each(['', '\n\n', '# only\n# comments\n', '{}', 'file,sha256\n'])(
  '%j checks nothing',
  async (list) => {
    expect(brief(await check(list))).toEqual(red({}, ['nothing-checked']))
  }
)

test('an empty list fails beside a good one', async () => {
  expect(
    await outcome(folder({ a: 'a', GOOD, EMPTY: '' }), { checksumsFile: 'GOOD\nEMPTY' })
  ).toEqual(red({}, ['nothing-checked']))
})

test('every entry missing, and ignored, checks nothing', async () => {
  expect(brief(await check(sums({ gone: '' }), { onMissing: 'ignore' }))).toEqual(
    red({ gone: 'skipped missing' }, ['nothing-checked'])
  )
})

test.each(['a.sbom', 'my-a', 'a/a.zip'])('%s in the list does not stand for a', async (name) => {
  expect(brief(await check(`${A}  ${name}\n`, { files: 'a' })).files.a).toBe('unlisted')
})

test.each([`${GOOD}${WRONG}  a\n`, `${WRONG}  ./a\n${GOOD}`, `{"a": "${WRONG}", "a": "${A}"}`])(
  '%j is a conflict',
  async (list) => {
    expect(brief(await check(list))).toEqual(red({ a: 'conflict' }))
  }
)

test('a path that PowerShell truncated is reported as truncated, whatever files selects', async () => {
  const list = `Algorithm Hash Path\n--------- ---- ----\nSHA256 ${A} a\nSHA256 ${B} some-long-na...\n`
  expect(failureOf(await check(list, { files: 'a' }))).toMatchObject({
    code: 'missing',
    hint: expect.stringContaining('cut this name short')
  })
})

test.each([
  ['<!DOCTYPE html>\n<html><body>Not here</body></html>', 'web page'],
  ['{"message": "Not Found", "status": "404"}', 'web page'],
  ['<?xml version="1.0"?><Error><Code>NoSuchKey</Code></Error>', 'web page'],
  ['404: Not Found', 'web page'],
  ['version https://git-lfs.github.com/spec/v1\noid sha256:0\n', 'Git LFS'],
  ['-----BEGIN PGP SIGNATURE-----\n\nAAAA\n', 'signature'],
  [gzipSync(randomBytes(500_000)), 'binary data'],
  [Buffer.alloc(100_000), 'binary data'],
  [Buffer.from('fffe00006100000', 'hex'), 'UTF-32']
])('wrong file type %# is one error', async (list, words) => {
  const report = await check(list, { files: 'a' })
  expect(brief(report)).toEqual(red({}, ['not-a-checksum-file']))
  expect(report.problems[0].message).toContain(words)
})

test('thousands of bad lines are counted, not each described', async () => {
  const { problems } = await check(GOOD + `${B}0  b\n`.repeat(5000))
  expect([problems.length, problems.at(-1).message]).toEqual([
    1001,
    '4,000 more lines cannot be read.'
  ])
})

test.each([
  'b:',
  'b: ',
  '  b',
  'null  gone',
  '17e682f060b5  gone',
  'gone.zip:',
  'sha256sum: gone: No such file or directory'
])('%j on the first line is no title', async (line) => {
  expect(brief(await check(`${line}\n${GOOD}`))).toEqual(red(allPassed('a'), ['malformed-line']))
})

test.each([`#b ${WRONG}`, `#b: ${WRONG}`, '#b 00000000', `file,sha256\n#b,${WRONG}`])(
  '%j is an entry where there is such a file',
  async (text) => {
    const dir = folder({ a: 'a', '#b': 'b', LIST: `${GOOD}${text}\n` })
    expect(await outcome(dir, { checksumsFile: 'LIST' })).toEqual(
      red({ '#b': 'mismatch', a: 'passed' })
    )
  }
)

test('a comment that could be the entry of a deleted file is mentioned', async () => {
  expect(brief(await check(`#gone ${B}\n${GOOD}`)).problems).toEqual(['warning ignored-line'])
})

test.each([
  ['a stray quote around rows', `file\tsha256\tnote\na\t${A}\t"big\nb\t${WRONG}\tdisk 5"\n`],
  ['a damaged entry after a Debian section', `SHA256:\n ${A} 1 a\nb: ${B.slice(1)}\n`],
  ['a GNU line inside a Debian field', `SHA256:\n ${A} 1 a\nDescription: x\n ${WRONG}  b\n`],
  ['a # in place of a hashdeep size', `%%%% size,sha256,filename\n1,${A},a\n#,${WRONG},b\n`]
])('%s hides nothing', async (_name, list) => {
  expect(brief(await check(list))).toEqual(red(allPassed('a'), ['malformed-line']))
})

test('UTF-16 appended to UTF-8 is refused, in either order', async () => {
  const parts = [Buffer.from(`${WRONG}  b\n`), Buffer.from(`\r\n${GOOD}#`, 'utf16le')]
  for (const list of [parts, parts.toReversed()]) {
    expect(brief(await check(Buffer.concat(list)))).toEqual(red({}, ['not-a-checksum-file']))
  }
})

test('a listed name that would keep a glob busy for hours is simply missing', async () => {
  const names = ['-'.repeat(60_000), 'x/'.repeat(30_000), '\u0301\u0316'.repeat(15_000)]
  const report = await check(GOOD + names.map((name) => `${B}  ${name}\n`).join(''), {
    files: 'a\n**/*-*-*-*.zip',
    onMissing: 'ignore'
  })
  expect(report.counts).toEqual({ passed: 1, failed: 0, skipped: 3 })
})
