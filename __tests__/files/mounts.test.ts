import { chmodSync, readlinkSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { allPassed, brief, checked, green, red } from '../support/engine.js'
import { FOLDER, folder, linkTo, PROJECT, read, snapshot, sums } from '../support/files.js'
import { cli } from '../support/processes.js'

const LINK = ['link', 'name', '--repo-dir', 'store', '--as-file', 'a', '--on-exists=replace-any']
const ADD = ['add', 'a', '--repo-dir', 'store', '--entry', 'e']

async function refusing(refusal, dir, args) {
  const { stdout } = await cli(dir, [...args, '--json'], {
    nodeArgs: ['--import', join(PROJECT, '__tests__/files/refusal.js')],
    env: { REFUSE: refusal },
    shell: 'umask 022; exec "$@"'
  })
  return checked(JSON.parse(stdout))
}

describe('a rename that is refused', () => {
  test.each(['EPERM', 'EACCES', 'EBUSY'])('for a moment, with %s, is tried again', async (code) => {
    const dir = folder({ a: 'a' })
    expect((await refusing(`${code}:rename:3`, dir, ['generate', 'a'])).ok).toBe(true)
    expect(snapshot(dir)).toEqual({ a: 'a', 'a.sha256': sums({ a: 'a' }) })
  })

  test('is tried again in link too', async () => {
    const dir = folder({ 'name/old': '', 'store/a': 'a' })
    expect((await refusing('EBUSY:rename:2', dir, LINK)).ok).toBe(true)
    expect(readlinkSync(join(dir, 'name'))).toBe('store/a')
  })

  test.each(['EPERM:rename', 'EIO:rename:1'])(
    'as in %s fails, and changes nothing',
    async (how) => {
      const dir = folder({ a: 'a', 'a.sha256': 'old' })
      expect(brief(await refusing(how, dir, ['generate', 'a']))).toEqual(red({ a: 'unwritable' }))
      expect(snapshot(dir)).toEqual({ a: 'a', 'a.sha256': 'old' })
    }
  )
})

describe.each(['EPERM', 'ENOTSUP', 'nothing'])('where chmod answers %s', (code) => {
  const refusal = `${code}:chmodSync,fchmodSync`

  test('generate warns once, and only if a mode is lost', async () => {
    const dir = folder({ a: 'a', b: 'b' })
    const both = allPassed('a', 'b')
    const generate = async () => brief(await refusing(refusal, dir, ['generate', 'a', 'b']))
    expect([await generate(), await generate()]).toEqual([green(both), green(both)])
    for (const name of ['a.sha256', 'b.sha256']) chmodSync(join(dir, name), 0o666)
    expect(await generate()).toEqual(green(both, ['warning mode-not-set']))
    expect(read(dir, 'a.sha256')).toBe(sums({ a: 'a' }))
  })

  test('add stores the file, and warns', async () => {
    const dir = folder({ a: 'a', store: FOLDER })
    const report = await refusing(refusal, dir, ADD)
    expect(brief(report)).toEqual(green(allPassed('a'), ['warning mode-not-set']))
    expect(report.problems[0].message).toContain('has mode 755, not 2775')
    expect(read(dir, 'store/e/a')).toBe('a')
  })
})

test('a disk error is not mistaken for a lack of chmod support', async () => {
  const dir = folder({ a: 'a', store: FOLDER })
  expect(brief(await refusing('EIO:chmodSync', dir, ADD))).toEqual(red({ a: 'unwritable' }))
  expect(snapshot(dir)).toEqual({ a: 'a', store: '/' })
})

test('a link that is reported but not made fails', async () => {
  const dir = folder({ 'store/a': 'a' })
  expect(brief(await refusing('nothing:symlink', dir, LINK))).toEqual(red({ name: 'unwritable' }))
})

describe('where the system cannot resolve a path', () => {
  const run = async (dir, args) => brief(await refusing('EISDIR:native', dir, args))

  test('a walk still ends at a loop', async () => {
    const dir = folder({ 'd/a': 'a', 'd/loop': linkTo('.') })
    expect(await run(dir, ['generate', 'd'])).toEqual(green(allPassed('d/a'), ['warning left-out']))
  })

  test('add and link work, and nothing is written outside the store', async () => {
    const dir = folder({ a: 'a', 'store/a': 'a', 'store/out': linkTo('..') })
    expect(await run(dir, ADD)).toEqual(green(allPassed('a')))
    expect(await run(dir, LINK)).toEqual(green(allPassed('name')))
    expect(statSync(join(dir, 'name')).size).toBe(1)
    expect(await run(dir, ADD.with(-1, 'out'))).toEqual(red({ a: 'bad-parameter' }))
  })
})
