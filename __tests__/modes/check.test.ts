import { chmodSync, lstatSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import * as library from '../../src/library/index.js'
import { allPassed, brief, failureOf, green, outcome, red, run } from '../support/engine.js'
import { digest, FIFO, FOLDER, folder, linkTo, sums } from '../support/files.js'
import { action } from '../support/processes.js'

const dir = folder({
  file: 'content',
  folder: FOLDER,
  pipe: FIFO,
  'to-file': linkTo('file'),
  'to-folder': linkTo('folder'),
  broken: linkTo('nothing'),
  'to-to-file': linkTo('to-file'),
  'to-to-folder': linkTo('to-folder'),
  'to-broken': linkTo('broken'),
  loop: linkTo('loop')
})
const check = (options) => run(dir, { mode: 'check', ...options })

const COLUMNS = [
  ['file'],
  ['folder'],
  ['nothing', 'file/below'],
  ['to-file', 'to-to-file'],
  ['to-folder', 'to-to-folder'],
  ['broken', 'to-broken', 'loop']
]
const [NONE, EXISTS] = ['No such path.', 'Path exists.']
const TABLE = [
  ['path', 'checkIsPath', ['', '', NONE, '', '', NONE]],
  ['not-path', 'checkIsNotPath', [EXISTS, EXISTS, '', EXISTS, EXISTS, '']],
  ['file', 'checkIsFile', ['', 'Not a file.', NONE, '', 'Not a file.', NONE]],
  ['not-file', 'checkIsNotFile', ['Is a file.', '', NONE, 'Is a file.', '', NONE]],
  ['dir', 'checkIsDir', ['Not a directory.', '', NONE, 'Not a directory.', '', NONE]],
  ['not-dir', 'checkIsNotDir', ['', 'Is a directory.', NONE, '', 'Is a directory.', NONE]],
  ['link', 'checkIsLink', ['Not a link.', 'Not a link.', NONE, '', '', 'Bad link.']],
  ['not-link', 'checkIsNotLink', ['', '', NONE, 'Is a link.', 'Is a link.', NONE]]
]

describe.each(TABLE)('expect: %s', (kind, call, messages) => {
  test.each(COLUMNS.flatMap((paths, column) => paths.map((path) => [path, messages[column]])))(
    '%s gives %j',
    async (path, message) => {
      const report = await check({ files: path, expect: kind })
      expect([report.ok, failureOf(report)?.message ?? '']).toEqual([message === '', message])
      expect(library[call](join(dir, path))).toBe(message)
    }
  )

  test('never throws on a value that is no path', () => {
    for (const value of [undefined, null, 42, {}, 'a\0b']) {
      expect(library[call](value)).toBe('Not a path.')
    }
  })
})

test('allow-broken-links lets a broken link pass as a link, and nothing else', async () => {
  const report = await check({ files: 'broken\nnothing', expect: 'link', allowBrokenLinks: true })
  expect(brief(report)).toEqual(red({ broken: 'passed', nothing: 'missing' }))
  expect(library.checkIsLink(join(dir, 'broken'), { okBadLink: true })).toBe('')
})

test('given Stats are used, unless they are those of a link', () => {
  expect(library.checkIsFile('nowhere', statSync(join(dir, 'file')))).toBe('')
  expect(library.checkIsFile(join(dir, 'to-file'), lstatSync(join(dir, 'to-file')))).toBe('')
})

test('a row has every check, and the current digest beside the expected one', async () => {
  const md5 = digest('content', 'md5')
  const { files } = await check({
    files: 'file\nfolder\npipe',
    expect: 'path,not-link',
    checksums: [md5, null, null]
  })
  const passed = ['absolute-path', 'path', 'not-link', 'accessible', 'case-match'].map((name) => ({
    name,
    status: 'passed'
  }))
  expect(files.map(({ checks }) => checks)).toEqual([
    [...passed, { name: 'md5', status: 'passed', expected: md5, actual: md5 }],
    passed,
    passed
  ])
  expect((await check({ files: 'file' })).files[0].digests).toEqual({ sha256: digest('content') })
})

test.each([
  [{ files: 'file', checksums: digest('other') }, red({ file: 'mismatch' })],
  [{ files: 'file', checksums: sums({ 'build/file': 'other' }) }, red({ file: 'mismatch' })],
  [{ files: 'file', checksums: sums({ fiel: 'content' }) }, red({ file: 'passed' }, ['no-match'])],
  [
    { files: 'file', checksums: sums({ file: 'content', more: '' }) },
    green({ file: 'passed' }, ['warning no-match'])
  ],
  [{ files: 'folder', expect: 'dir', checksums: digest('') }, red({ folder: 'not-a-file' })],
  [{ files: 'FILE' }, red({ FILE: 'missing,case-mismatch' })],
  [{ files: 'FILE', caseMatch: false }, red({ FILE: 'missing' })],
  [{ files: 'fo*', expect: 'dir' }, green(allPassed('folder'))],
  [{ files: '*.pem' }, red({}, ['no-match'])],
  [{ files: '**/*.pem', expect: 'not-path' }, green(allPassed('**/*.pem'))],
  [{ files: '**/*.{pem,key}', expect: 'not-path' }, red({}, ['no-match'])],
  [{ files: 'fil*\n!file', expect: 'not-path' }, green(allPassed('fil*'))],
  [{ files: '**/fil?', expect: 'not-path' }, red({ file: 'unexpected-type' })],
  [{ files: `${dir}/file` }, green(allPassed(`${dir}/file`), ['warning absolute-path'])],
  [{ files: `${dir}/file`, absolutePaths: 'silent' }, green(allPassed(`${dir}/file`))],
  [{ files: `${dir}/file`, absolutePaths: 'stop' }, red({ [`${dir}/file`]: 'absolute-path' })]
])('%j', async (options, expected) => expect(brief(await check(options))).toEqual(expected))

test('not-path sees sidecars and signatures, and reveals no digest', async () => {
  const report = await run(folder({ key: '', 'key.asc': 'secret' }), {
    mode: 'check',
    expect: 'not-path',
    files: '*.asc'
  })
  expect([brief(report), report.files[0].digests]).toEqual([
    red({ 'key.asc': 'unexpected-type' }),
    {}
  ])
})

test('what this user cannot read is not accessible, and does not pass as absent', async () => {
  const locked = folder({ open: '', secret: '', 'vault/key.pem': '' })
  expect(await outcome(locked, { mode: 'check', files: 'secret' })).toEqual(
    green(allPassed('secret'))
  )
  for (const name of ['secret', 'vault']) chmodSync(join(locked, name), 0)
  const asUser = async (inputs) =>
    brief((await action(locked, { mode: 'check', ...inputs }, { notRoot: true })).report)
  expect(await asUser({ files: 'open\nsecret\nvault', expect: 'path' })).toEqual(
    red({ open: 'passed', secret: 'unreadable', vault: 'unreadable' })
  )
  expect(await asUser({ files: '**/*.pem', expect: 'not-path' })).toEqual(
    red({ vault: 'unreadable' })
  )
  expect((await asUser({ files: 'vault/key.pem', expect: 'not-path' })).ok).toBe(false)
})
