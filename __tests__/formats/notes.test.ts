/** Release notes and Homebrew formulas: prose must neither create an entry nor hide one. */
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { allPassed, brief, green, outcome, red, run } from '../support/engine.js'
import { digest, folder, sums } from '../support/files.js'

const FILES = { 'tool-1.2-linux.tar.gz': 'a', 'tool-1.2-mac.zip': 'b', 'tool-1.2-setup.exe': 'c' }
const NAMES = Object.keys(FILES)
const PAIRS = Object.entries(FILES).map(([name, content]) => [name, digest(content)])
const PASSED = allPassed(...NAMES)
const WRONG = digest('wrong')
const COMMIT = digest('commit', 'sha1')
const at = (name) => `https://example.com/v1.2/${name}`
const check = (LIST, options) =>
  run(folder({ ...FILES, LIST }), { checksumsFile: 'LIST', ...options })
const lines = (line) => (pairs) => pairs.map((pair) => `${line(...pair)}\n`).join('')
const column = (pairs, index, shape) => pairs.map((pair) => shape(pair[index]))

const LISTS = {
  plain: lines((name, hash) => `${hash}  ${name}`),
  tagged: lines((name, hash) => `SHA256 (${name}) = ${hash}`),
  fence: (pairs) => `\`\`\`\n${LISTS.plain(pairs)}\`\`\`\n`,
  bullets: lines((name, hash) => `- \`${name}\`: \`${hash}\``),
  links: lines((name, hash) => `* [Download](${at(name)}) (SHA-256: ${hash})`),
  table: (pairs) =>
    `| File | SHA-256 |\n|---|---|\n${lines((name, hash) => `| ${name} | ${hash} |`)(pairs)}`,
  headings: lines((name, hash) => `### ${name}\n\nSHA256: ${hash}\n`)
}

const RECIPES = {
  'a Homebrew formula': (pairs) =>
    `class Tool < Formula\n  homepage "https://example.com"\n  version "1.2"\n${lines(
      (name, hash) => `  on_arm do\n    url "${at(name)}"\n    sha256 "${hash}"\n  end`
    )(pairs)}end\n`,
  'a cask': (pairs) =>
    `cask "tool" do\n${lines(
      (name, hash) =>
        `  if Hardware::CPU.arm?\n    sha256 "${hash}"\n\n    url "${at(name)}"\n  end`
    )(pairs)}  app "Tool.app"\nend\n`,
  'a link above its digest': lines(
    (name, hash) => `- [Get version 1.2 for your system](${at(name)})\n- SHA-256: \`${hash}\``
  ),
  'a command in a sentence': lines(
    (name, hash) => `Running \`Get-FileHash ${name}\` gives ${hash}\n`
  ),
  'a caption above its digest': lines(
    (name, hash) => `- Debug build: \`${name}\`\n- SHA-256: \`${hash}\``
  ),
  'a shell session': lines((name, hash) => `$ sha256sum  ${name}\n${hash}  ${name}`),
  'a PKGBUILD': (pairs) =>
    `pkgname=tool\nsource=(${column(pairs, 0, (name) => `"${at(name)}"`).join('\n  ')})\nsha256sums=(${column(pairs, 1, (hash) => `'${hash}'`).join('\n  ')})\n`,
  'a Scoop manifest': (pairs) =>
    JSON.stringify({ version: '1.2', url: column(pairs, 0, at), hash: column(pairs, 1, String) }),
  'a fenced CSV': (pairs) =>
    `## Files\n\n\`\`\`csv\nfile,sha256\n${lines((name, hash) => `${name},${hash}`)(pairs)}\`\`\`\n`,
  'a size before the mark': lines((name, hash) => `${hash} 1 *${name}`),
  'a space after a tagged line': lines((name, hash) => `SHA256 (${name}) = ${hash} `)
}

test.each(Object.entries({ ...LISTS, ...RECIPES }))(
  '%s passes on the right digests only',
  async (_form, write) => {
    const files = 'tool-*'
    expect(brief(await check(write(PAIRS), { files }))).toMatchObject({ ok: true, files: PASSED })
    const spoiled = PAIRS.with(1, [NAMES[1], WRONG])
    expect(brief(await check(write(spoiled), { files }))).toMatchObject({
      ok: false,
      files: { ...PASSED, [NAMES[1]]: 'mismatch' }
    })
  }
)

test.each([
  `url "https://example.com/tool-#{version}.zip"\nsha256 "${WRONG}"\n`,
  `pkgver=1\nsource=("tool-$pkgver.zip")\nsha256sums=('${WRONG}')\n`
])('a name made of variables is refused as one (%#)', async (list) => {
  const { ok, files, problems } = await check(list)
  expect([ok, files]).toEqual([false, []])
  expect(problems[0].message).toContain('made of variables')
})

test.each([
  ['gbk', '工具.zip', 'b9a4bedf'],
  ['Shift JIS', '道具.zip', '93b98bef'],
  ['Windows-1251', 'файл.zip', 'f4e0e9eb']
])('a name saved in %s finds its file', async (_page, name, stem) => {
  const LIST = Buffer.concat([
    Buffer.from(`${digest('a')}  `),
    Buffer.from(stem, 'hex'),
    Buffer.from('.zip\r\n')
  ])
  const verdictOn = (files) => outcome(folder({ ...files, LIST }), { checksumsFile: 'LIST' })
  expect(await verdictOn({ [name]: 'a' })).toEqual(green(allPassed(name)))
  expect(await verdictOn({ [name]: 'changed' })).toEqual(red({ [name]: 'mismatch' }))
  expect((await verdictOn({})).ok).toBe(false)
})

test.each([
  (name, hash) => `File:   ${name}\n\nSHA256: ${hash}\n`,
  (name, hash) => `-  ${hash} ${name}\n`
])('a name of many words is missed as a whole (%#)', async (write) => {
  const name = 'A Case For One More Build Of The Old Tool 4.pdf'
  expect(brief(await check(write(name, WRONG)))).toEqual(red({ [name]: 'missing' }))
})

test('a digest without a name is used for the one file that a glob selects', async () => {
  const verdictOn = (hash) => check(`${hash}\n`, { files: '*.zip' }).then(brief)
  expect(await verdictOn(digest('b'))).toEqual(green(allPassed(NAMES[1])))
  expect(await verdictOn(WRONG)).toEqual(red({ [NAMES[1]]: 'mismatch' }))
})

test('two joined lines fail, and an entry inside a name warns, even where missing files are ignored', async () => {
  const [first, second, third] = PAIRS.map((pair) => LISTS.plain([pair]))
  const lenient = { onMissing: 'ignore' }
  expect(brief(await check(first + second.trim() + third, lenient))).toMatchObject({
    ok: false,
    problems: expect.arrayContaining(['malformed-line'])
  })
  const swallowed = await check(`# Checksums${first}${second}${third}`, lenient)
  expect(swallowed.problems).toMatchObject([{ message: expect.stringContaining('not checked') }])
  expect((await check(`# Checksums\n${sums(FILES)}`, lenient)).problems).toEqual([])
})

test.each([
  ['a comment above another digest', (name, hex) => `# sums ${hex}  ${name}\n${digest('a')}\n`],
  ['a field in a comment', (name, hex) => `${name}\n#MD5: ${hex}\nSHA256: ${digest('a')}\n`],
  ['a title', (_name, hex) => `build.${hex}\n${digest('a')}\n`],
  ['a very long word', (name, hex) => `${digest('a')} 1 ${'a.z'.repeat(2000)}ip${hex} 1 ${name}\n`]
])('a digest that became part of %s is reported', async (_where, write) => {
  const list = write(NAMES[0], digest('other', 'md5'))
  const { problems } = await run(folder({ [NAMES[0]]: 'a', SUMS: list }), {
    files: NAMES[0],
    checksumsFile: 'SUMS',
    onMissing: 'ignore'
  })
  expect(problems.map(({ message }) => message).join()).toMatch(
    /not checked|contains a whole digest/
  )
})

test('a base64 digest that a stray = splits is not a shorter one with another name', async () => {
  const long = Buffer.from(digest('a', 'sha512'), 'hex').toString('base64')
  const verdictOn = async (stated) => {
    const SUMS = `${digest('a')}  a.zip\n${stated} *a.zip\n`
    return brief(
      await run(folder({ 'a.zip': 'a', SUMS }), { files: 'a.zip', checksumsFile: 'SUMS' })
    )
  }
  expect((await verdictOn(long)).ok).toBe(true)
  expect((await verdictOn(`${long.slice(0, 64)}=${long.slice(65)}`)).ok).toBe(false)
})

test('a wheel’s line without a digest hides no line that was joined to it', async () => {
  const row = (name) => `${name},sha256,${Buffer.from(digest(name), 'hex').toString('base64url')},4`
  const verdictOn = async (joint) => {
    const SUMS = `${row('a.py')}\n${row('b.py')}${joint}x.dist-info/RECORD,,\n`
    const dir = folder({ 'a.py': 'a.py', 'b.py': 'b.py', SUMS })
    return brief(await run(dir, { checksumsFile: 'SUMS' }))
  }
  expect(await verdictOn('\n')).toEqual(green(allPassed('a.py', 'b.py')))
  expect(await verdictOn('')).not.toEqual(green(allPassed('a.py')))
})

test.each([
  ['an SFV', 'x.sfv', 'E8B7BE43'],
  ['columns', 'SUMS', `${digest('a', 'md5')}  ${digest('a')}`]
])('a name in %s may have a digest as one of its words', async (_form, list, columns) => {
  const name = `my app ${digest('build', 'sha1')} v2.zip`
  const gate = (files) =>
    outcome(
      folder({ ...files, [list]: `; 1  12:00.00 2026-01-02 ${name}\n${name} ${columns}\n` }),
      { checksumsFile: list }
    )
  const sound = await gate({ [name]: 'a' })
  expect(sound).toMatchObject({ ok: true, files: allPassed(name) })
  expect(sound.problems).not.toContain('warning ignored-line')
  expect((await gate({ [name]: 'b' })).ok).toBe(false)
  expect((await gate({ 'v2.zip': 'a' })).ok).toBe(false)
})

test('a digest that is part of a listed name is no finding', async () => {
  const name = `app.${digest('build', 'md5')}.js`
  const forms = [
    `${name}\n${digest('a')}\n`,
    `- \`${name}\`: ${digest('a')}\n`,
    `${name}: ${digest('a')}\n`
  ]
  for (const SUMS of forms) {
    const report = await run(folder({ [name]: 'a', SUMS }), { checksumsFile: 'SUMS' })
    expect(brief(report)).toMatchObject({ ok: true, problems: [] })
  }
})

test('a list that is truncated below a comment fails', async () => {
  const whole = `${digest('a')}  a.zip\n# MD5\n${digest('a', 'md5')}  a.zip`
  const verdictOn = async (SUMS) =>
    brief(await run(folder({ 'a.zip': 'a', SUMS }), { checksumsFile: 'SUMS' }))
  expect(await verdictOn(whole)).toMatchObject({ ok: true, problems: [] })
  const cut = whole.slice(0, whole.lastIndexOf('\n') + 2)
  expect(await verdictOn(cut)).toMatchObject({ ok: false, problems: ['malformed-line'] })
})

test('a text without any digest says so, once', async () => {
  const { problems } = await check('## Checksums\n\nTo come.\n\n- app.zip\n- app.exe\n')
  expect(problems.map(({ message }) => message)).toEqual([expect.stringContaining('no digest')])
})

const mentioned = fc.constantFrom('README.md', 'go.mod', 'src/index.ts', 'ci.yml', 'Node.js')
const change = fc
  .tuple(
    fc.constantFrom('Update', 'Fix a typo in', 'chore: remove', 'docs(api): link to', 'Rename'),
    mentioned,
    fc.constantFrom(
      '',
      ' (#12)',
      ' by @octocat in https://example.com/acme/tool/pull/3456',
      ` (${COMMIT.slice(0, 7)})`,
      ` ([${COMMIT.slice(0, 7)}](https://example.com/acme/tool/commit/${COMMIT}))`
    )
  )
  .map(([verb, file, end]) => `${verb} ${file}${end}`)
const bullet = fc.constantFrom('* ', '- ', '1. ', `* ${COMMIT} `, `- ${COMMIT.slice(0, 8)}: `)
const changes = fc
  .tuple(bullet, fc.array(change, { minLength: 1, maxLength: 4 }))
  .map(([mark, items]) => `## What's Changed\n${items.map((item) => mark + item).join('\n')}`)
const remark = fc.constantFrom(
  '# Tool 1.2.0 (2026-03-04)',
  '## Checksums',
  '<!-- Release notes generated using configuration in .github/release.yml at main -->',
  '**Full Changelog**: https://example.com/acme/tool/compare/v1.1.0...v1.2.0',
  `Commit: ${COMMIT}`,
  `Built from commit \`${COMMIT}\` with Go 1.26.1.`,
  'Signed with the key 0x1A2B3C4D5E6F7081.',
  'Key fingerprint: 1A2B 3C4D 5E6F 7081 92A3  B4C5 D6E7 F809 1A2B 3C4D',
  `\`\`\`sh\ndocker pull ghcr.io/acme/tool@sha256:${digest('image')}\n\`\`\``,
  '```sh\nsha256sum -c SHA256SUMS\n```',
  '> [!WARNING]\n> This release needs Node.js 20.16 or later.',
  '| Platform | Supported |\n|---|---|\n| Linux | yes |\n| macOS 15 | yes |',
  'Fixes CVE-2026-12345, and build 20260304120000 of the installer.',
  'Thanks to everyone who helped, e.g. with docs/setup.md!',
  '本次更新修复了若干问题。',
  '---'
)
const prose = fc.array(fc.oneof(changes, remark, remark), { maxLength: 4 })

const SPOILINGS = {
  changed: ([name]) => [name, WRONG],
  'a digit lost': ([name, hash]) => [name, hash.slice(1)],
  'a digit mistyped': ([name, hash]) => [name, `${hash.slice(0, 9)}O${hash.slice(10)}`],
  'cut to fit': ([name, hash]) => [name, `${hash.slice(0, 12)}…`],
  'no digest': ([name]) => [name, ''],
  renamed: ([name, hash]) => [name.replace('1.2', '1.3'), hash]
}

test('prose around a list changes no entry, and hides no spoiled one', () =>
  fc.assert(
    fc.asyncProperty(
      fc.record({
        above: prose,
        below: prose,
        form: fc.constantFrom(...Object.keys(LISTS)),
        lineEnd: fc.constantFrom('\n', '\r\n', ' \n'),
        index: fc.nat(PAIRS.length - 1),
        spoiling: fc.constantFrom(...Object.keys(SPOILINGS))
      }),
      async ({ above, below, form, lineEnd, index, spoiling }) => {
        const notesOf = (pairs) =>
          `${[...above, LISTS[form](pairs), ...below].join('\n\n')}\n`.replaceAll('\n', lineEnd)
        const sound = brief(await check(notesOf(PAIRS)))
        expect([sound.ok, sound.files]).toEqual([true, PASSED])
        const spoiled = PAIRS.with(index, SPOILINGS[spoiling](PAIRS[index]))
        expect((await check(notesOf(spoiled))).ok).toBe(false)
      }
    ),
    { seed: 20_261_224, numRuns: Number(process.env.SUMGATE_TEST_ROUNDS ?? 200) }
  ))
