/** Ambiguous columns, prose, and texts that are refused as a whole. */
import { expect, test } from '@jest/globals'
import { allPassed, brief, green, outcome, red, run } from '../support/engine.js'
import { digest, folder, sums } from '../support/files.js'

const [A, B, WRONG] = [digest('a'), digest('b'), digest('wrong')]
const FILES = { 'a.zip': 'a', 'b.zip': 'b' }
const GOOD = sums(FILES)
const PASSED = allPassed('a.zip', 'b.zip')
const check = (LIST, files = '*.zip') =>
  run(folder({ ...FILES, 'c.bin': 'c', LIST }), { checksumsFile: 'LIST', files })

test.each(['a 1', '1 a', 'a sha256', '| a', '`a`', 'a,1'])(
  'the file that is called %j wins over a column',
  async (name) => {
    for (const LIST of [`${A}  ${name}\n`, `${name} ${A}\n`]) {
      const dir = folder({ [name]: 'a', a: 'other', LIST })
      expect(await outcome(dir, { checksumsFile: 'LIST' })).toEqual(green(allPassed(name)))
    }
  }
)

test.each([
  [`${A}  a\n${A}  a 1\n`, 'a 1'],
  [`${A}  a\n${B}  2024 report.pdf\n`, '2024 report.pdf'],
  [`${B} gone 1\n${A} a 1\n`, 'gone']
])('in %j it is %j that is missing', async (LIST, name) => {
  expect(await outcome(folder({ a: 'a', LIST }), { checksumsFile: 'LIST' })).toEqual(
    red({ a: 'passed', [name]: 'missing' })
  )
})

test.each([
  (name, hash) => `${name}=${hash}`,
  (name, hash) => `The SHA-256 of ${name} is ${hash}`,
  (name, hash) => `${hash} is the digest of ${name}`,
  (name, hash) => `${name} (Linux): ${hash}`,
  (name, hash) => `("${name}" "${hash}");`,
  (name, hash) => `"${name}","${hash}"`,
  (name, hash) => `${name} (1 bytes) - ${hash}`,
  (name, hash) => `${hash} https://example.com/${name} 1 # 10%`,
  (name, hash) => `${hash}  \`${name}\``,
  (name, hash) => `1. Linux: [${name}](https://example.com/${name}) (sha256: \`${hash}\`)`,
  (name, hash) => `\`\`\`json\n{ "${name}": "${hash}" }\n\`\`\``,
  (name, hash) => `| Datei | Prüfsumme |\n|-|-|\n| ${name} (neu) | <code>${hash}</code> |\n`
])('form %# passes on the right digest only', async (line) => {
  const list = (hash) => `${line('a.zip', A)}\n${line('b.zip', hash)}\n`
  expect(brief(await check(list(B)))).toEqual(green(PASSED))
  expect(brief(await check(list(WRONG)))).toEqual(red({ ...PASSED, 'b.zip': 'mismatch' }))
})

test('prose anywhere is one warning', async () => {
  const prose = [
    '* Add BLAKE3 support in https://example.com/pull/12',
    `* Faster, see https://example.com/commit/${digest('commit', 'sha1')}`,
    '- [ ] Rename `ApplyPerformanceConfig` and AbstractSingletonProxyFactoryBean',
    '```json\n{"a": 1}\n```',
    'Download a.zip and run sha256sum -c LIST.',
    'Built on 20260102',
    'Date: 2026-01-02 03:04:05\n'
  ].join('\n')
  const list = `${prose}${A}  a.zip\n${prose}${B}  b.zip\n${prose}Enjoy`
  expect(brief(await check(list))).toEqual(green(PASSED, ['warning ignored-line']))
})

test('the one warning names an unchecked digest rather than an earlier title', async () => {
  const { problems } = await check(`Release notes\n\n${GOOD}\n# Formerly ${WRONG}\n`)
  expect(problems).toMatchObject([
    { line: 6, message: expect.stringMatching(/its digest was not checked.*and 1 more line/) }
  ])
})

test('a file that prose mentions fails only where it is one of the run', async () => {
  const LIST = `${GOOD}There is also c.zip, of course.\n`
  const verdictOn = (more) =>
    outcome(folder({ ...FILES, ...more, LIST }), { checksumsFile: 'LIST' })
  expect(await verdictOn({})).toEqual(green(PASSED, ['warning ignored-line']))
  expect(await verdictOn({ 'c.zip': 'c' })).toEqual(red(PASSED, ['malformed-line']))
})

test.each([
  `It should be ${WRONG}.`,
  `b.zip ${WRONG.slice(0, 12)}`,
  `<!-- ${WRONG} -->`,
  '| c.bin | to come |',
  'gone.zip',
  'b.zip kKJZqfl33h TqlJ15KS6IA',
  'b.zip,sha256=a2YY',
  'SIZE (gone.zip) = 1'
])('%j is no prose', async (line) => {
  expect(brief(await check(`${GOOD}${line}\n`))).toEqual(red(PASSED, ['malformed-line']))
})

test.each([
  [`<?xml version="1.0"?>\n<metalink><hash type="sha-256">${A}</hash></metalink>`, 'XML with'],
  [`#mtree\n./a.zip type=file sha256digest=${A}\n`, 'mtree'],
  [`./a.zip size=1 sha256=${A}\n`, 'mtree'],
  ['Manifest-Version: 1.0\r\n\r\nName: a.zip\r\nSHA-256-Digest: AAAA\r\n', 'JAR manifest'],
  [`DIST a.zip 1 BLAKE2B ${A}${A} SHA512 ${B}${B}\n`, 'Gentoo Manifest'],
  [`a.zip ${A} ${digest('a', 'sha3-256')}\n`, 'without labels']
])('form %# is refused as what it is', async (list, words) => {
  const report = await check(list)
  expect(brief(report)).toEqual(red({}, ['not-a-checksum-file']))
  expect(report.problems[0].message).toContain(words)
})

test.each([
  '03:04:05 INFO a step has started',
  `03:04:05 INFO served request ${digest('', 'md5')}`,
  '#5 0.2 Unpacking'
])('a log of %j is given up early', async (line) => {
  const { problems } = await check(`${line}\n`.repeat(100_000))
  expect(problems).toMatchObject([
    { code: 'not-a-checksum-file', message: expect.stringContaining('up to line 10,000') }
  ])
})
