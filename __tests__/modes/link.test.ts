import { linkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import * as library from '../../src/library/index.js'
import { allPassed, failureOf, green, outcome, red, run } from '../support/engine.js'
import { digest, FOLDER, folder, linkTo, snapshot } from '../support/files.js'

const CHECKS = [
  'checkParam_file',
  'checkParam_repo',
  'checkParam_entry',
  'checkParam_asFile',
  'checkParam_checksumFunc',
  'checkParam_onExists',
  'checkParam_duplicateOk',
  'checkTarget',
  'checkExists',
  'createLink',
  'unexpectedError'
]
const STORE = { 'store/e/a': 'stored', twin: 'stored' }
const LINK = { mode: 'link', files: 'name', repoDir: 'store', entry: 'e', asFile: 'a' }
const LINKED = { name: '-> store/e/a' }
const SETTINGS = ['error', 'skip', 'replace-file', 'replace-any', 'backup-file', 'backup-any']
const AS_FILE = ['fails', 'left', 'replaced', 'replaced', 'backed up', 'backed up']
const AS_OTHER = ['fails', 'left', 'fails', 'replaced', 'fails', 'backed up']

describe.each([
  ['a different file', { name: 'STORED' }, AS_FILE, false],
  ['an identical file', { name: 'stored' }, AS_FILE, true],
  ['a link to the target', { name: linkTo('store/e/a') }, AS_OTHER, true],
  ['a link to an identical file', { name: linkTo('twin') }, AS_OTHER, false],
  ['a link to the store', { name: linkTo('store') }, AS_OTHER, false],
  ['a broken link', { name: linkTo('gone') }, AS_OTHER, false],
  ['a folder', { 'name/inner': 'work' }, AS_OTHER, false]
])('where the name is %s', (_name, occupant, effects, isDuplicate) => {
  test.each(
    SETTINGS.flatMap((onExists, index) =>
      [true, false].map((duplicateOk) => [onExists, duplicateOk, effects[index]])
    )
  )('on-exists: %s, duplicate-ok: %s', async (onExists, duplicateOk, effect) => {
    const dir = folder({ ...STORE, ...occupant })
    const before = snapshot(dir)
    const rest = snapshot(folder(STORE))
    const backup = Object.fromEntries(
      Object.entries(before).map(([name, content]) => [name.replace(/^name/, 'name.bak'), content])
    )
    const warned = green(allPassed('name'), ['warning exists'])
    const expected = {
      duplicate: [green(allPassed('name')), { ...rest, ...LINKED }],
      fails: [red({ name: 'exists' }), before],
      left: [warned, before],
      replaced: [warned, { ...rest, ...LINKED }],
      'backed up': [warned, { ...backup, ...LINKED }]
    }
    expect([await outcome(dir, { ...LINK, onExists, duplicateOk }), snapshot(dir)]).toEqual(
      expected[isDuplicate && duplicateOk ? 'duplicate' : effect]
    )
  })
})

test('a backup takes the first free name', async () => {
  const dir = folder({
    ...STORE,
    name: 'third',
    'name.bak': 'first',
    'name.bak.bak': linkTo('gone')
  })
  await run(dir, { ...LINK, onExists: 'backupFile' })
  expect(snapshot(dir)).toMatchObject({
    ...LINKED,
    'name.bak': 'first',
    'name.bak.bak': '-> gone',
    'name.bak.bak.bak': 'third'
  })
})

test('a skipped link has no size or digest in its row', async () => {
  const { files, written } = await run(folder({ ...STORE, name: 'other' }), {
    ...LINK,
    onExists: 'skip'
  })
  expect([files[0].digests, files[0].checks.at(-2), written]).toEqual([
    {},
    { name: 'createLink', status: 'skipped' },
    []
  ])
})

test('the link is relative from its real folder, and absolute to a store outside', async () => {
  const dir = folder({ ...STORE, 'deep/down': FOLDER, alias: linkTo('deep/down') })
  const report = await run(dir, {
    ...LINK,
    files: 'alias/a',
    asFile: '',
    fileSize: 6,
    checksums: digest('stored')
  })
  expect(report.files[0].checks).toEqual(CHECKS.map((name) => ({ name, status: 'passed' })))
  await run(join(dir, 'deep'), { ...LINK, repoDir: '../store' })
  expect(snapshot(join(dir, 'deep'))).toEqual({
    down: '/',
    'down/a': '-> ../../store/e/a',
    name: `-> ${dir}/store/e/a`
  })
})

test('a hard link to the target is a duplicate, not the target', async () => {
  const dir = folder(STORE)
  linkSync(join(dir, 'store/e/a'), join(dir, 'name'))
  await run(dir, LINK)
  expect(snapshot(dir)).toMatchObject({ ...LINKED, 'store/e/a': 'stored' })
})

test.each([
  [{ files: 'no/folder' }, 'checkParam_file'],
  [{ entry: '..' }, 'checkParam_entry'],
  [{ asFile: 'gone' }, 'checkTarget'],
  [{ asFile: 'link' }, 'checkTarget'],
  [{ fileSize: 5 }, 'checkTarget'],
  [{ checksums: digest('other') }, 'checkTarget']
])('%j fails at %s, and touches nothing', async (options, step) => {
  const dir = folder({ ...STORE, name: 'mine', 'store/e/link': linkTo('a') })
  const before = snapshot(dir)
  expect([
    failureOf(await run(dir, { ...LINK, onExists: 'replace-any', ...options })).name,
    snapshot(dir)
  ]).toEqual([step, before])
})

describe.each(['replace-any', 'backup-any'])('%s never removes', (onExists) => {
  test.each([
    '../store/e/a',
    '../store/e',
    '../store',
    '../via/e/a',
    '../via/e',
    '../via',
    '../hop',
    '.',
    '../up/work',
    '..',
    '../up/up/store'
  ])('%s', async (files) => {
    const top = folder({
      'in/store/e/a': 'stored',
      'in/work/mine': 'mine',
      'in/via': linkTo('hop'),
      'in/hop': linkTo('store'),
      'in/up': linkTo('.')
    })
    const before = snapshot(top)
    for (const duplicateOk of [true, false]) {
      const report = await run(join(top, 'in/work'), {
        ...LINK,
        repoDir: '../via',
        files,
        onExists,
        duplicateOk
      })
      expect([failureOf(report).message, snapshot(top)]).toEqual([
        expect.stringContaining('never replaced'),
        before
      ])
    }
  })
})

test('linkTo gives the named checks, and tells onWarning', async () => {
  const dir = folder({ ...STORE, a: 'mine' })
  const warnings = []
  const link = (options) =>
    library.linkTo(join(dir, 'a'), {
      repo: join(dir, 'store'),
      entry: 'e',
      onWarning: (text) => warnings.push(text),
      ...options
    })
  expect(await link({ onExists: 'smash' })).toMatchObject({
    checkParam_checksumFunc: '',
    checkParam_onExists: expect.stringContaining('replace-file'),
    createLink: null
  })
  expect((await link({ duplicateOk: 'maybe' })).checkParam_duplicateOk).toContain('true or false')
  expect((await link()).checkExists).toBe('The name is taken by a file.')
  expect(Object.entries(await link({ onExists: 'backupFile' }))).toEqual(
    CHECKS.map((name) => [name, ''])
  )
  expect(warnings).toEqual([expect.stringContaining('a.bak')])
})
