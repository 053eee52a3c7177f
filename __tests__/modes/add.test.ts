import { chmodSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { addFile, checkSummary } from '../../src/library/index.js'
import { allPassed, failureOf, green, outcome, red, run } from '../support/engine.js'
import { digest, FOLDER, folder, linkTo, read, snapshot, sums, tool } from '../support/files.js'
import { action } from '../support/processes.js'

const CHECKS = [
  'checkParam_repo',
  'checkParam_entry',
  'checkParam_asFile',
  'checkParam_writeGroup',
  'checkParam_checksumFunc',
  'checkValidSource',
  'makeTargetDir',
  'doCopy',
  'checkCopyTarget',
  'unexpectedError'
]
const ADD = { mode: 'add', files: 'a', repoDir: 'store' }
const scene = () =>
  folder({
    a: 'content',
    'd/a': 'same name',
    link: linkTo('a'),
    out: FOLDER,
    'store/taken': 'other',
    'store/escape': linkTo('../out'),
    'store/dangling': linkTo('../new'),
    'store/alias': linkTo('../a')
  })

test('new folders get 2775 and the copy 664 and the group, whatever the umask', async () => {
  const dir = folder({ a: 'content', store: FOLDER })
  chmodSync(join(dir, 'store'), 0o711)
  const gid = process.getuid() === 0 ? 1 : process.getgid()
  const name = process.getuid() === 0 ? 'daemon' : tool(dir, 'id', '-gn').toString().trim()
  for (const [entry, group] of [
    ['by-name', name],
    ['by-number', gid]
  ]) {
    const inputs = {
      mode: 'add',
      files: 'a',
      'repo-dir': 'store',
      entry: `/${entry}/v1/`,
      'as-file': 'b',
      'write-group': group,
      'file-size': 7,
      checksums: digest('content', 'md5')
    }
    const { status, outputs, report, summary } = await action(dir, inputs, {
      nodeArgs: ['--import', 'data:text/javascript,process.umask(0o077)']
    })
    expect([status, outputs.written, read(dir, outputs.written)]).toEqual([
      0,
      `store/${entry}/v1/b`,
      'content'
    ])
    expect(report.files[0].checks).toEqual(CHECKS.map((name) => ({ name, status: 'passed' })))
    expect(summary).toContain('<th>Read back</th>')
    const modes = [entry, `${entry}/v1`, `${entry}/v1/b`]
      .map((path) => statSync(join(dir, 'store', path)))
      .map((stats) => [stats.mode & 0o7777, stats.gid])
    expect(modes).toEqual([
      [0o2775, gid],
      [0o2775, gid],
      [0o664, gid]
    ])
  }
  expect(statSync(join(dir, 'store')).mode & 0o7777).toBe(0o711)
})

test.each([
  [{ repoDir: 'nowhere' }, 'checkParam_repo', 'bad-parameter'],
  [{ entry: 'x/../../out' }, 'checkParam_entry', 'bad-parameter'],
  [{ entry: '..\\out' }, 'checkParam_entry', 'bad-parameter'],
  [{ entry: 'escape/new' }, 'checkParam_entry', 'bad-parameter'],
  [{ entry: 'dangling' }, 'checkParam_entry', 'bad-parameter'],
  [{ asFile: '../b' }, 'checkParam_asFile', 'bad-parameter'],
  [{ files: 'a\nd/a' }, 'checkParam_asFile', 'conflict'],
  [{ writeGroup: 'no-such-group' }, 'checkParam_writeGroup', 'bad-parameter'],
  [{ checksums: sums({ b: 'content' }) }, 'checkParam_checksumFunc', 'unlisted'],
  [
    { checksums: digest('content', 'md5'), algorithm: 'sha256' },
    'checkParam_checksumFunc',
    'wrong-algorithm'
  ],
  [{ files: 'link' }, 'checkValidSource', 'not-a-file'],
  [{ files: 'gone' }, 'checkValidSource', 'missing'],
  [{ entry: 'new', fileSize: 0 }, 'checkValidSource', 'mismatch'],
  [{ entry: 'new', checksums: digest('other') }, 'checkValidSource', 'mismatch'],
  [{ entry: 'taken' }, 'makeTargetDir', 'unwritable'],
  [{ asFile: 'taken' }, 'doCopy', 'exists'],
  [{ asFile: 'alias' }, 'doCopy', 'exists']
])('%j fails at %s, and leaves the tree as it was', async (options, step, code) => {
  const dir = scene()
  const before = snapshot(dir)
  const report = await run(dir, { ...ADD, ...options })
  const at = CHECKS.indexOf(step)
  expect(report.files[0].checks.map(({ status }) => status)).toEqual(
    CHECKS.map((_, index) => (index < at ? 'passed' : index === at ? 'failed' : 'skipped'))
  )
  expect([report.ok, failureOf(report).code, snapshot(dir)]).toEqual([false, code, before])
})

test('with a wrong size, no digest is computed', async () => {
  expect((await run(scene(), { ...ADD, fileSize: 8 })).files[0].digests).toEqual({})
})

test('an identical file is a success, also when the store lies in the selected folder', async () => {
  const dir = folder({ a: 'content', store: FOLDER })
  for (const written of [['store/a'], []]) {
    expect(await run(dir, { ...ADD, files: '.' })).toMatchObject({
      ok: true,
      written,
      counts: { passed: 1 }
    })
  }
})

test('a weak algorithm does not make two files identical', async () => {
  // These two words have the same CRC-32.
  const dir = folder({ a: 'aaaaplumless', 'store/a': 'aaaabuckeroo' })
  expect(await outcome(dir, { ...ADD, algorithm: 'crc32' })).toEqual(red({ a: 'exists' }))
  expect(await outcome(dir, { ...ADD, algorithm: 'crc32', asFile: 'b' })).toEqual(
    green(allPassed('a'))
  )
})

test('addFile gives the named checks, and never throws', async () => {
  const dir = scene()
  const [file, repo] = [join(dir, 'a'), join(dir, 'store')]
  const passed = await addFile(file, {
    repo,
    entry: 'e',
    checksum: digest('content', 'sha1'),
    checksumFunc: 'SHA-1',
    fileSize: 7
  })
  expect([Object.entries(passed), checkSummary(passed)]).toEqual([
    CHECKS.map((name) => [name, '']),
    ''
  ])

  const before = snapshot(dir)
  const length = (path) => `${statSync(path).size}`
  const damaging = (path) => (path !== file && writeFileSync(path, 'CONTENT'), 'same')
  for (const [source, options, step] of [
    [file, { repo: 42 }, 'checkParam_repo'],
    [file, { repo, checksumFunc: 'md6' }, 'checkParam_checksumFunc'],
    [file, { repo, checksum: '' }, 'checkParam_checksumFunc'],
    [undefined, { repo }, 'checkValidSource'],
    [dir, { repo }, 'checkValidSource'],
    [file, { repo, checksum: 'not a digest' }, 'checkValidSource'],
    [file, { repo, checksum: '8', checksumFunc: length }, 'checkValidSource'],
    [file, { repo, entry: 'new', checksumFunc: damaging }, 'checkCopyTarget'],
    [
      file,
      { repo, entry: 'new', checksumFunc: () => Promise.reject(Object.create(null)) },
      'unexpectedError'
    ]
  ]) {
    expect(checkSummary(await addFile(source, options))).toMatch(new RegExp(`^${step}: .+$`))
    expect(snapshot(dir)).toEqual(before)
  }
  expect(checkSummary(await addFile(file, { repo, checksum: '7', checksumFunc: length }))).toBe('')
})

test('the report never replaces what an earlier run stored', async () => {
  const dir = folder({ a: 'a', 'store/old': 'stored' })
  const report = await run(dir, {
    mode: 'add',
    files: 'a',
    repoDir: 'store',
    reportFile: 'store/old'
  })
  expect([report.problems[0].code, read(dir, 'store/old')]).toEqual(['unwritable', 'stored'])
})
