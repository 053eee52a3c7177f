import { describe, expect, test } from '@jest/globals'
import { allPassed, brief, failureOf, green, outcome, red, run } from '../support/engine.js'
import { digest, folder, sums } from '../support/files.js'

const LIST = { checksumsFile: 'SUMS' }
const KEY = `RWT${'A'.repeat(53)}`

describe.each([
  ['the same digest', 'app.zip', 'download', 'app'],
  ['another folder', 'dist/app.zip', 'app.zip', 'damaged'],
  ['another version', 'app-1.9.0-rc.2.tar.gz', 'app-1.10.0.tar.gz', 'damaged'],
  ['nearly the same name', 'app_linux.zip', 'App-Linux (1).zip', 'damaged'],
  ['nearly the same name', 'app.tar.gz', 'app.tgz', 'damaged'],
  ['another folder', 'app.zip', 'downloads/app.zip', 'damaged'],
  ['nearly the same name', 'installer.exe', 'instaler.exe', 'damaged']
])('%s: %s and %s', (likeness, listed, found, content) => {
  const dir = () =>
    folder({ ok: 'ok', [found]: content, SUMS: sums({ ok: 'ok', [listed]: 'app' }) })

  test('both rows point at each other, and still fail', async () => {
    const report = await run(dir(), { ...LIST, files: '**' })
    expect(brief(report)).toEqual(red({ ok: 'passed', [listed]: 'missing', [found]: 'unlisted' }))
    for (const [row, other] of [
      [listed, found],
      [found, listed]
    ]) {
      expect(failureOf(report, row).hint).toContain(`probably ${other}`)
      expect(failureOf(report, row).hint).toContain(likeness)
    }
  })

  test('skipping the entry while that file lies there is a warning', async () => {
    const report = await run(dir(), { ...LIST, onMissing: 'ignore' })
    expect(brief(report)).toEqual(
      green({ ok: 'passed', [listed]: 'skipped missing' }, ['warning near-miss'])
    )
    expect(report.problems[0].message).toContain(found)
  })
})

test('unrelated files, companions and files that are listed themselves pair with nothing', async () => {
  const files = { 'app-x64.zip': '64', 'notes.txt': 'notes', 'app-x64.zip.asc': '', empty: '' }
  const dir = folder({
    ...files,
    SUMS: sums({ 'app-x64.zip': '64', 'app-x86.zip': '86', 'app-arm.zip': '' })
  })
  const { ok, problems } = await run(dir, { ...LIST, onMissing: 'ignore' })
  expect([ok, problems]).toEqual([true, []])
})

test.each([
  ['t_linux_arm64.tgz', 't_linux_amd64.tgz', 'other'],
  ['tool-armv6.zip', 'tool-armv7.zip', 'other'],
  ['install.sh', 'install.js', 'other'],
  ['arm64/tool', 'tool', 'ok']
])('%s is not taken for %s', async (listed, found, content) => {
  const dir = folder({ ok: 'ok', [found]: content, SUMS: sums({ ok: 'ok', [listed]: 'app' }) })
  expect(await outcome(dir, { ...LIST, onMissing: 'ignore' })).toEqual(
    green({ ok: 'passed', [listed]: 'skipped missing' })
  )
})

test('an entry that files does not select is paired too, and a list with one entry says which', async () => {
  const dir = folder({
    'tool-a': 'a',
    'tool-b': 'b',
    SUMS: sums({ 'tool-a': 'a', 'dist/tool-b': 'b' }),
    ONE: sums({ other: 'x' })
  })
  expect(failureOf(await run(dir, { ...LIST, files: 'tool-*' })).hint).toContain(
    'dist/tool-b of SUMS, line 2'
  )
  expect(failureOf(await run(dir, { checksumsFile: 'ONE', files: 'tool-a' })).hint).toContain(
    'only entry of ONE is for another file, other'
  )
})

describe('names that GitHub rewrote', () => {
  const list = sums({ 'a_1~rc.deb': 'a', 'my app (x64).zip': 'b' })

  test('match on disk, with a note', async () => {
    const report = await run(folder({ 'a_1.rc.deb': 'a', 'my.app.x64.zip': 'b', SUMS: list }), {
      ...LIST,
      files: '*'
    })
    expect(brief(report)).toEqual(green(allPassed('a_1.rc.deb', 'my.app.x64.zip')))
    expect(report.files[0].notes[0]).toContain('a_1~rc.deb')
    expect(
      await outcome(folder({ 'a_1.rc.deb': 'A', SUMS: list }), { ...LIST, onMissing: 'ignore' })
    ).toEqual(red({ 'a_1.rc.deb': 'mismatch', 'my app (x64).zip': 'skipped missing' }))
  })

  test.each([
    [
      { 'a b': 'x', 'a.b': 'x' },
      { 'a b': 'missing', 'a.b': 'passed' }
    ],
    [
      { 'a b': 'x', 'a~b': 'x' },
      { 'a b': 'missing', 'a~b': 'missing' }
    ],
    [
      { '.b': 'x', aéb: 'x' },
      { '.b': 'missing', aéb: 'missing' }
    ]
  ])(
    'never match one file to two entries, and never match by a guess: %j',
    async (listed, files) => {
      const dir = folder({ 'a.b': 'x', 'default.b': 'x', aeb: 'x', SUMS: sums(listed) })
      expect(await outcome(dir, LIST)).toEqual(red(files))
    }
  )
})

test.each([
  [{ checksumsFile: 'SUMS.txt' }, 'SUMS.minisig'],
  [{ files: 'a-1.1.zip', ext: '.sig' }, 'a-1.0.zip.sig'],
  [{ files: 'b', ext: '.asc' }, 'b.minisig']
])('a signature under a similar name is pointed out: %j', async (options, near) => {
  const dir = folder({ b: 'b', 'a-1.1.zip': 'a', 'SUMS.txt': sums({ b: 'b' }), [near]: 'x' })
  const report = await run(dir, { ...options, publicKey: KEY })
  expect(failureOf(report) ?? report.problems[0]).toMatchObject({
    code: 'unsigned',
    hint: expect.stringContaining(near)
  })
})

test('a value in the wrong input gets a hint with the right input', async () => {
  const dir = folder({ 'dist/a': 'a', 'dist/SHA256SUMS': sums({ a: 'a' }) })
  expect(failureOf(await run(dir, { files: 'dist' }), 'dist/a').hint).toContain(
    'checksums-file: dist/SHA256SUMS'
  )
  const asFile = await run(dir, { files: `dist/a\n${digest('a')}` })
  expect(failureOf(asFile, digest('a')).hint).toContain('in checksums')
  const asList = await run(dir, { files: 'dist/a', checksumsFile: `sha256:${digest('a')}` })
  expect(asList.problems[0].hint).toContain('in checksums')
  const asText = await run(dir, { checksums: 'dist/SHA256SUMS' })
  expect(asText.problems[0].hint).toContain('in checksums-file')
})
