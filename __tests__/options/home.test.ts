/** A leading `~/` in an input is the home folder. In a list or at a URL it is an ordinary name. */
import { afterEach, beforeEach, expect, jest, test } from '@jest/globals'
import { INPUT_LIST } from '../../src/options/inputs.js'
import { allPassed, brief, green, outcome, red, run } from '../support/engine.js'
import { digest, folder, put, snapshot, sums } from '../support/files.js'
import { stopServers } from '../support/http.js'
import { site } from '../support/site.js'

let home
beforeEach(() => {
  home = folder()
  jest.spyOn(process.getBuiltinModule('node:os'), 'homedir').mockReturnValue(home)
})
afterEach(() => {
  jest.restoreAllMocks()
  stopServers()
})

// `files` is expanded later, if it turns out to be on disk. `entry` is a path inside the store.
const PATH_INPUTS = INPUT_LIST.filter(
  ({ placeholder, name }) =>
    /path|folder|key/.test(placeholder) && !['files', 'entry'].includes(name)
)

test.each(PATH_INPUTS.map((input) => [input.name, input]))('%s expands it', (name, { read }) => {
  expect([read('~/a', name)].flat()).toEqual([`${home}/a`])
  for (const other of ['~a/b', './~/a', 'a/~/b']) {
    expect([read(other, name)].flat()).toEqual([other])
  }
})

test('a download is saved at home, and a later step finds it there', async () => {
  const { url } = await site({ tool: 'new' })
  const dir = folder({ '~/bin/tool': 'left by an earlier release' })
  const before = snapshot(dir)
  const checksums = digest('new')
  await run(dir, { url: `${url}/tool`, checksums, saveTo: '~/bin', reportFile: '~/report.json' })
  expect([Object.keys(snapshot(home)), snapshot(dir)]).toEqual([
    ['bin', 'bin/tool', 'report.json'],
    before
  ])
  expect((await run(dir, { files: '~/bin/tool', checksums })).ok).toBe(true)
  expect((await run(dir, { files: './~/bin/tool', checksums })).ok).toBe(false)
})

test('a list is written and read at home', async () => {
  put(home, { 'build/a': 'a' })
  await run('~/build', { mode: 'generate', files: 'a', checksumsFile: '~/build/SUMS' })
  expect(snapshot(home)['build/SUMS']).toBe(sums({ a: 'a' }))
  expect((await run(folder(), { checksumsFile: '~/build/SUMS' })).ok).toBe(true)
})

test('a name in a list is never expanded', async () => {
  put(home, { a: 'a' })
  const options = { checksums: sums({ '~/a': 'a' }), names: 'as-written' }
  expect(await outcome(folder(), options)).toEqual(red({ '~/a': 'missing' }))
  expect(await outcome(folder({ '~/a': 'a' }), options)).toEqual(green(allPassed('~/a')))
})

test.each([undefined, '~/*'])('nor is a name at a URL, with files: %s', async (files) => {
  const { url } = await site({ '~/a': 'a' })
  const dir = folder()
  const report = await run(dir, {
    url: `${url}/`,
    files,
    checksums: sums({ '~/a': 'a' }),
    saveTo: '.'
  })
  expect([brief(report), snapshot(dir), snapshot(home)]).toEqual([
    green(allPassed('~/a')),
    { '~': '/', '~/a': 'a' },
    {}
  ])
})
