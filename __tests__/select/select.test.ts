import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { allPassed, brief, green, outcome, red, run } from '../support/engine.js'
import { AWKWARD_NAMES, FIFO, FOLDER, folder, linkTo, put, sums, tool } from '../support/files.js'
import { action } from '../support/processes.js'

const list = () => join(folder(), 'SUMS')
const select = (dir, files) => outcome(dir, { mode: 'generate', files, checksumsFile: list() })

test('the Action expands globs with @actions/glob, and whole folders without it', async () => {
  const dir = folder({ 'we[i]rd */d/a.zip': 'a' })
  const debugLines = async (files) => {
    const { commands, outputs } = await action(dir, {
      mode: 'generate',
      files,
      'working-directory': 'we[i]rd *',
      'checksums-file': list()
    })
    expect(outputs.results).toBe('{"d/a.zip":true}')
    return commands.filter(({ name }) => name === 'debug').length
  }
  expect(await debugLines('d/*.zip')).toBeGreaterThan(0)
  expect(await debugLines('d/**')).toBe(0)
})

test.each(['d', 'd/*', '**/*.zip'])(
  '%s drops nothing in silence, in the Action too',
  async (files) => {
    const dir = folder({
      'd/a.zip': 'a',
      'd/broken.zip': linkTo('gone'),
      'd/self.zip': linkTo('self.zip'),
      'd/pipe.zip': FIFO,
      'd/device.zip': linkTo('/dev/zero'),
      'd/\uFFFD.zip': 'valid twin'
    })
    writeFileSync(
      Buffer.concat([Buffer.from(`${dir}/d/`), Buffer.of(0xff), Buffer.from('.zip')]),
      ''
    )
    const expected = red({
      'd/a.zip': 'passed',
      'd/broken.zip': 'not-a-file',
      'd/device.zip': 'not-a-file',
      'd/pipe.zip': 'not-a-file',
      'd/self.zip': 'not-a-file',
      'd/\uFFFD.zip': 'unreadable'
    })
    expect(await select(dir, files)).toEqual(expected)
    expect(
      brief((await action(dir, { mode: 'generate', files, 'checksums-file': list() })).report)
    ).toEqual(expected)
  }
)

test('a line with * is a glob, even where a file has that very name', async () => {
  const dir = folder({ '*.zip': 'left by touch', 'a.zip': 'a' })
  expect(await select(dir, '*.zip')).toEqual(green(allPassed('*.zip', 'a.zip')))
})

const STARLESS = AWKWARD_NAMES.filter((name) => !name.includes('*'))
test.each(STARLESS)('the exact name %j means that file', async (name) => {
  const dir = folder(
    new Map([
      [name, 'x'],
      ['a1.txt', ''],
      ['astar', ''],
      ['bang', '']
    ])
  )
  expect(await select(dir, [name])).toEqual(green(allPassed(name)))
})

test('paths outside the working directory are shown as they were written', async () => {
  const dir = folder({ 'in/a': 'a', 'out/b.zip': 'b' })
  const inside = join(dir, 'in')
  expect(await select(inside, '../out/*.zip\n../in/a')).toEqual(
    green(allPassed('../out/b.zip', 'a'))
  )
  expect(await select(inside, `${dir}/out\n${inside}/a`)).toEqual(
    green(allPassed(`${dir}/out/b.zip`, 'a'))
  )
})

test('a name that is absent fails its own row; a glob or folder without files is a problem', async () => {
  const dir = folder({ a: 'a', empty: FOLDER })
  expect(await select(dir, 'a\ngone\na/below')).toEqual(
    red({ a: 'passed', 'a/below': 'missing', gone: 'missing' })
  )
  for (const line of ['*.zip', 'empty', 'gone/**']) {
    expect(await select(dir, `a\n${line}`)).toEqual(red(allPassed('a'), ['no-match']))
  }
  expect(await select(dir, 'a\n!a')).toEqual(red({}, ['nothing-checked']))
})

test('the walk stops at a link loop, and warns', async () => {
  const dir = folder({ 'd/a': 'a', 'd/loop': linkTo('.') })
  expect(await select(dir, 'd')).toEqual(green(allPassed('d/a'), ['warning left-out']))
})

test('companions are left out and counted, unless named or listed', async () => {
  const dir = folder({
    a: 'a',
    'a.sha256': '1',
    'a.sha256.asc': '2',
    'a.meta': 'Size=1',
    'lone.md5': '4',
    'd/x': 'x',
    'd.sig': '5'
  })
  const report = await run(dir, { mode: 'generate', files: '.', checksumsFile: list() })
  expect([brief(report), report.leftOut]).toEqual([
    green(allPassed('a', 'd.sig', 'd/x', 'lone.md5')),
    { companions: 3, own: 0 }
  ])
  expect(await select(dir, 'a*\na.meta')).toEqual(green(allPassed('a', 'a.meta')))
  expect(await select(dir, 'a\n*.meta')).toEqual(green(allPassed('a'), ['warning left-out']))
  put(dir, { SUMS: sums({ a: 'a', 'a.meta': 'other' }) })
  expect(await outcome(dir, { files: 'a*', checksumsFile: 'SUMS' })).toEqual(
    // The warning is for a.sha256, which holds no digest.
    red({ a: 'passed', 'a.meta': 'mismatch' }, ['warning stale-companion'])
  )
})

test('rows are sorted by the bytes of UTF-8', async () => {
  const names = ['B', 'a', 'a.b', 'a0/b', '\uFF5E', '🎁']
  const dir = folder(new Map(names.map((name) => [name, ''])))
  const { files } = await run(dir, {
    mode: 'generate',
    files: names.toReversed(),
    checksumsFile: list()
  })
  expect(files.map(({ path }) => path)).toEqual(names)
})

test('a folder whose name is not UTF-8 hides no match, and such a file need not match', async () => {
  const dir = folder({ 'd/a.pem': '' })
  const undecodable = (end) =>
    Buffer.concat([Buffer.from(`${dir}/d/`), Buffer.of(0xff), Buffer.from(end)])
  writeFileSync(undecodable('.txt'), '')
  expect(await select(dir, '**/*.pem')).toEqual(green(allPassed('d/a.pem')))
  mkdirSync(undecodable(''))
  expect(await select(dir, '**/*.pem')).toEqual(
    red({ 'd/a.pem': 'passed', 'd/\uFFFD': 'unreadable' })
  )
  const guard = { mode: 'check', expect: 'not-path', files: '**/*.txt' }
  expect(await outcome(dir, guard)).toEqual(
    red({ 'd/\uFFFD': 'unreadable', 'd/\uFFFD.txt': 'unreadable' })
  )
})

test('.. after a link leads where the OS says', async () => {
  const dir = folder({ a: 'here', 'real/a': 'there', 'real/sub': FOLDER, link: linkTo('real/sub') })
  expect(await select(dir, 'link/../a')).toEqual(green(allPassed('real/a')))
  await run(dir, { mode: 'generate', files: 'a', checksumsFile: 'link/SUMS' })
  tool(join(dir, 'link'), 'sha256sum', '--strict', '-c', 'SUMS')
  expect(await outcome(dir, { checksumsFile: 'link/SUMS', files: 'a' })).toEqual(
    green(allPassed('a'))
  )
  put(dir, { 'link/SUMS': sums({ '../a': 'here' }) })
  expect(await outcome(dir, { checksumsFile: 'link/SUMS' })).toEqual(red({ 'real/a': 'mismatch' }))
})
