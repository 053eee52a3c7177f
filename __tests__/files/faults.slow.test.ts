import { chmodSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { outcome, red } from '../support/engine.js'
import { FIFO, FOLDER, folder, linkTo, read, snapshot, sums } from '../support/files.js'
import { cli, withFault } from '../support/processes.js'

const withoutLeftovers = (files) =>
  Object.fromEntries(Object.entries(files).filter(([name]) => !/\.sumgate-.*\.tmp$/.test(name)))
const LINK = ['link', 'name', '--repo-dir', 'store', '--as-file', 'a', '--on-exists']

const WRITERS = [
  [
    'generate',
    { a: 'new', SUMS: 'old list\n' },
    ['generate', '.', '-c', 'SUMS'],
    ['writeFileSync', 'fsync', 'rename']
  ],
  [
    'generate sidecars',
    { a: 'new', 'a.sha256': 'old' },
    ['generate', '.'],
    ['writeFileSync', 'fsync', 'rename']
  ],
  [
    'metadata',
    { a: 'new', 'a.meta': 'Size=0\n' },
    ['metadata', '.'],
    ['writeFileSync', 'fsync', 'rename']
  ],
  [
    'add',
    { a: 'new', 'store/kept': 'kept' },
    ['add', 'a', '--repo-dir', 'store'],
    ['writeFile', 'fsync', 'link']
  ],
  ['link', { name: 'mine', 'store/a': 'a' }, [...LINK, 'replace-file'], ['symlink', 'rename']]
]

describe.each(WRITERS)('%s', (name, files, args, operations) => {
  const undisturbed = async () => {
    const dir = folder(files)
    expect((await cli(dir, args)).status).toBe(0)
    return snapshot(dir)
  }

  test.each(operations)(
    'killed at %s, it leaves the old state, and a second run succeeds',
    async (operation) => {
      const dir = folder(files)
      const before = snapshot(dir)
      expect((await cli(dir, args, withFault(`kill:${operation}`))).signal).toBe('SIGKILL')
      expect(withoutLeftovers(snapshot(dir))).toEqual(before)
      expect((await cli(dir, args)).status).toBe(0)
      expect(snapshot(dir)).toEqual(await undisturbed())
    }
  )

  test.each(operations)('an error at %s changes nothing', async (operation) => {
    const dir = folder(files)
    const before = snapshot(dir)
    expect(await cli(dir, args, withFault(`fail:${operation}`))).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('input/output error')
    })
    expect(snapshot(dir)).toEqual(before)
  })

  test('a write that the OS refuses changes nothing, and a second run succeeds', async () => {
    const dir = folder(files)
    const before = snapshot(dir)
    // A link has no content for a size limit to stop.
    if (name === 'link') chmodSync(dir, 0o555)
    const refused = await cli(
      dir,
      args,
      name === 'link' ? { notRoot: true } : { shell: 'ulimit -f 0; exec "$@"' }
    )
    expect(refused).toMatchObject({ status: 1, stdout: expect.stringMatching(/EFBIG|EACCES/) })
    expect(snapshot(dir)).toEqual(before)
    chmodSync(dir, 0o755)
    expect((await cli(dir, args)).status).toBe(0)
  })
})

test.each(['replace-any', 'backup-any'])(
  '%s puts a folder back if the link cannot take its name',
  async (onExists) => {
    const dir = folder({ 'name/work': 'mine', 'store/a': 'a' })
    const before = snapshot(dir)
    expect((await cli(dir, [...LINK, onExists], withFault('fail:rename:2'))).status).toBe(1)
    expect(snapshot(dir)).toEqual(before)
  }
)

test('a folder that a killed link had set aside is never deleted', async () => {
  const dir = folder({ 'name/work': 'mine', 'store/a': 'a' })
  await cli(dir, [...LINK, 'replace-any'], withFault('kill:rename:2'))
  expect((await cli(dir, [...LINK, 'replace-any'])).status).toBe(0)
  expect(Object.values(snapshot(dir))).toContain('mine')
})

test('a copy that is damaged on its way to the disk is discarded', async () => {
  const dir = folder({ a: 'content', store: FOLDER })
  const before = snapshot(dir)
  const args = ['add', 'a', '--repo-dir', 'store', '--entry', 'x/y']
  expect(await cli(dir, args, withFault('damage:writeFile'))).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('The copy differs')
  })
  expect(snapshot(dir)).toEqual(before)
  expect((await cli(dir, args)).status).toBe(0)
})

test('of four processes that add different files under one name, exactly one wins', async () => {
  const names = ['a', 'b', 'c', 'd']
  const dir = folder({
    ...Object.fromEntries(names.map((name) => [name, name.repeat(4_000_000)])),
    store: FOLDER
  })
  // SIGCONT does nothing, but holds each process just before it takes the name.
  const add = (name) =>
    cli(
      dir,
      ['add', name, '--repo-dir', 'store', '--entry', 'e', '--as-file', 'one'],
      withFault('SIGCONT:link')
    )
  const statuses = (await Promise.all(names.map(add))).map(({ status }) => status)
  expect(statuses.toSorted()).toEqual([0, 1, 1, 1])
  expect(Object.keys(snapshot(join(dir, 'store')))).toEqual(['e', 'e/one'])
  expect(read(dir, 'store/e/one') === read(dir, names[statuses.indexOf(0)])).toBe(true)
})

test.each([
  ['a folder', FOLDER],
  ['a FIFO', FIFO],
  ['an artifact', Buffer.from('PK\x03\x04\0\0\0\0binary')]
])('a checksum file never replaces %s', async (_name, content) => {
  const dir = folder({ a: 'a', out: content })
  const before = snapshot(dir)
  expect(await outcome(dir, { mode: 'generate', files: 'a', checksumsFile: 'out' })).toEqual(
    red({ a: 'passed' }, ['unwritable'])
  )
  expect(snapshot(dir)).toEqual(before)
})

test('a write keeps the permissions, and does not go through a link', async () => {
  const dir = folder({ a: 'a', precious: 'mine', 'a.sha256': linkTo('precious'), 'a.md5': 'old' })
  chmodSync(join(dir, 'a.md5'), 0o640)
  expect((await outcome(dir, { mode: 'generate', files: 'a', algorithm: 'md5,sha256' })).ok).toBe(
    true
  )
  expect(read(dir, 'precious')).toBe('mine')
  expect(statSync(join(dir, 'a.md5')).mode & 0o777).toBe(0o640)
})

test.each([
  ['a listed file', { checksumsFile: 'SUMS', reportFile: 'a' }],
  ['a list that a glob found', { checksumsFile: 'S*', reportFile: 'SUMS' }],
  ['a sidecar', { files: 'a', reportFile: 'a.sha256' }],
  ['what was just written', { mode: 'generate', files: 'a', reportFile: 'a.sha256' }],
  ['a file in the store', { mode: 'add', files: 'a', repoDir: 'store', reportFile: 'store/a' }]
])('the report never replaces %s', async (_name, options) => {
  const dir = folder({
    a: 'a',
    SUMS: sums({ a: 'a' }),
    'a.sha256': sums({ a: 'a' }),
    'store/a': 'a'
  })
  const before = snapshot(dir)
  expect(await outcome(dir, options)).toEqual(red({ a: 'passed' }, ['unwritable']))
  expect(snapshot(dir)).toEqual(before)
})

test.each([{ ext: '.txt' }, { checksumsFile: 'a.txt' }])(
  'generate with %j never replaces a file that it was told to hash',
  async (options) => {
    const dir = folder({ a: 'a', 'a.txt': 'precious' })
    expect((await outcome(dir, { mode: 'generate', files: 'a\na.txt', ...options })).ok).toBe(false)
    expect(read(dir, 'a.txt')).toBe('precious')
  }
)
