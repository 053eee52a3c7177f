/** The parser offers the names beside a digest, and the files of the run choose among them. */
import { describe, expect, test } from '@jest/globals'
import { allPassed, brief, green, red, run } from '../support/engine.js'
import { digest, folder, sums } from '../support/files.js'

const url = (name) => `https://example.com/v1/${encodeURI(name)}`
const filesOf = (names) => Object.fromEntries(names.map((name) => [`dist/${name}`, name]))
const check = (files, list, options, name = 'dist/LIST') =>
  run(folder({ ...files, [name]: list }), { files: 'dist/**', checksumsFile: name, ...options })
const outcomeOf = async (...args) => brief(await check(...args))
const each =
  (line, head = '') =>
  (names) =>
    head + names.map((name) => `${line(name, digest(name))}\n`).join('')

/** Expects a pass, and a failure when any one file is changed or deleted. */
async function expectEveryFileChecked(names, list, listName) {
  const files = filesOf(names)
  const sound = await outcomeOf(files, list, {}, listName)
  expect([sound.ok, sound.files]).toEqual([true, allPassed(...Object.keys(files))])
  for (const path of Object.keys(files)) {
    const changed = await outcomeOf(
      { ...files, [path]: `?${files[path].slice(1)}` },
      list,
      {},
      listName
    )
    expect([changed.ok, changed.files[path]]).toEqual([false, 'mismatch'])
    const rest = filesOf(names.filter((name) => `dist/${name}` !== path))
    expect((await check(rest, list, {}, listName)).ok).toBe(false)
  }
}

const FORMS = {
  bullets: each((name, hash) => `- ${name}: ${hash}`),
  'bullets far apart': each((name, hash) => `- **${name}**: ${hash}\n\n## More\n`),
  sentences: each((name, hash) => `The SHA-256 of ${name} is ${hash}.\n`),
  headings: each((name, hash) => `### ${name}\n\nSHA256: ${hash}\n`),
  'a table with signatures': each(
    (name, hash) => `| [${name}](${url(name)}) | [sig](${url(name)}.gpg) | ${hash} |`,
    '| File | Signature | SHA-256 |\n|-|-|-|\n'
  ),
  'a table with SBOMs': each(
    (name, hash) => `| ${name} | ${name}.spdx.json | ${hash} |`,
    '| Program | Contents | SHA-256 |\n|-|-|-|\n'
  )
}

describe.each(Object.entries(FORMS))('%s', (_form, write) => {
  test.each([
    [['kubectl', 'kubeadm']],
    [['linux/app', 'mac/app']],
    [['Setup (x64).exe', 'tool', 'app.zip']]
  ])('may name %j', (names) => expectEveryFileChecked(names, write(names)))
})

test.each([
  [
    'a script',
    each((name, hash) => `    ${name}) echo "${hash}";;`, 'case "$1" in\n'),
    '  esac\n[ "$a" = "$b" ]\n'
  ],
  ['relative paths', each((name, hash) => `- ./${name}: ${hash}`), ''],
  ['a command', FORMS.bullets, '\n```\ntar xf ~/Downloads/b.tgz\n```\n'],
  ['TOML', each((name, hash) => `[tools.a.b]\nsum = "${hash}"\nurl = "${url(name)}"`), ''],
  [
    'Bazel',
    each((name, hash) => `get(\nname = "a_b",\nsha256 = "${hash}",\nurl = "${url(name)}",\n)`),
    ''
  ]
])('%s gives each digest to its own file', (_form, write, foot) => {
  const names = ['a-1.zip', 'b.tgz']
  return expectEveryFileChecked(names, write(names) + foot)
})

test('a capitalised name far from the others is an entry if it is written like them', () =>
  expectEveryFileChecked(['a.zip', 'Kiln'], FORMS['bullets far apart'](['a.zip', 'Kiln'])))

test('a digest never crosses a TOML table', async () => {
  const list = `[one]\nurl = "${url('a.zip')}"\n[two]\nsha256 = "${digest('a.zip')}"\n[three]\nsha256 = "${digest('b')}"\n`
  expect((await outcomeOf(filesOf(['a.zip']), list)).files).toEqual({})
})

test('captions that name no file are refused, and no file is blamed', async () => {
  const list = FORMS.bullets(['server', 'client'])
  expect(await outcomeOf(filesOf(['server.zip']), list)).toEqual(red({}, ['not-a-checksum-file']))
})

test('of two names on a line, the digest is for the only one that is a file', async () => {
  const list = `- Mirror.org.zip, a.zip: ${digest('a.zip')}\n`
  await expectEveryFileChecked(['a.zip'], list)
  const both = await outcomeOf(filesOf(['a.zip', 'Mirror.org.zip']), list)
  expect(both.problems).toContain('malformed-line')
})

test('an excluded name does not return with its separator', async () => {
  const list = each((name, hash) => `${name} - ${hash}`)(['a.exe', 'a.pdb'])
  const options = { files: 'dist/**\n!**/*.pdb' }
  expect(await outcomeOf(filesOf(['a.exe']), list, options)).toEqual(green(allPassed('dist/a.exe')))
})

test('a name beside an excluded one cannot pass while there and go unseen when deleted', async () => {
  const list = `- b.pdb, b.exe: ${digest('b.exe')}\n- a.exe: ${digest('a.exe')}\n`
  const okWith = async (...names) =>
    (await check(filesOf(names), list, { files: 'dist/**\n!**/*.pdb' })).ok
  expect([await okWith('a.exe', 'b.exe'), await okWith('a.exe')]).not.toEqual([true, true])
})

test('an entry that was commented out warns only if its file is there and unlisted', async () => {
  const list = `# ${digest('old')}  a.zip\n# ${digest('old')}  b.zip\n${sums({ 'a.zip': 'a.zip' })}`
  const problemsWith = async (...names) =>
    (await outcomeOf(filesOf(names), list, { onUnlisted: 'ignore' })).problems
  expect(await problemsWith('a.zip')).toEqual([])
  expect(await problemsWith('a.zip', 'b.zip')).toEqual(['warning ignored-line'])
})

test.each(['sha256', 'sha3-256'])(
  'a heading that mentions SHA3-256 may stand above %s',
  (algorithm) =>
    expectEveryFileChecked(
      ['a.zip'],
      `## SHA3-256 support\n\n${digest('a.zip', algorithm)}  a.zip\n`
    )
)

test.each([
  ['\\_\\_init\\_\\_.py', '__init__.py'],
  ['a&amp;b &#35;1', 'a&b #1'],
  ['`` `a` \\| b ``', '`a` | b'],
  ['`1234`', '1234'],
  ['`sha256`', 'sha256'],
  ['`{name}.zip (1)`', '{name}.zip (1)'],
  ['[a\\_b.zip](https://example.com/1)', 'a_b.zip']
])('the cell %s names %s', async (cell, name) => {
  const list = `| File | Size | SHA-256 |\n|-|-|-|\n| ${cell} | ${name.length} | ${digest(name)} |\n`
  expect(await outcomeOf(filesOf([name]), list)).toEqual(green(allPassed(`dist/${name}`)))
  await expectEveryFileChecked([name], list)
})

test.each([
  [
    'a Helm index',
    (name, hash) => ({ entries: { a: [{ name: 'a', digest: hash, urls: [url(name)] }] } })
  ],
  [
    'a catalogue',
    (name, hash) => [{ url: url(name), extract_sha256: digest('x'), image_sha256: hash }]
  ],
  ['a feed', (name, hash) => ({ versionName: '1.beta', apkUrl: url(name), sha256: hash })],
  ['a map with a version', (name, hash) => ({ version: '1.0', [name]: hash })]
])('%s is read', (_form, build) =>
  expectEveryFileChecked(['a.tgz'], JSON.stringify(build('a.tgz', digest('a.tgz'))))
)

test('a page with digests is not called a failed download', async () => {
  const messageFor = async (body) =>
    (await check({}, `<!DOCTYPE html><html><pre>\n${body}</pre></html>`)).problems[0].message
  expect(await messageFor(sums({ 'a.zip': 'a' }))).toContain('page with digests')
  expect(await messageFor('Not found')).toContain('error response')
})
