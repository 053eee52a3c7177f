import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { allPassed, green, outcome, red } from '../support/engine.js'
import { folder, linkTo, read, remove, snapshot, sums } from '../support/files.js'

const APP = { 'app.zip': 'app' }
const release = (more = {}) =>
  folder({ 'dist/app.zip': 'app', 'dist/SUMS': sums(APP), latest: linkTo('dist'), ...more })
const VERIFY = { files: 'dist', checksumsFile: 'dist/SUMS' }

describe('the report does not replace', () => {
  test.each([
    ['a file, by way of a link', { ...VERIFY, reportFile: 'latest/app.zip' }],
    ['a list, by way of a link', { checksumsFile: 'dist/S*', reportFile: 'latest/SUMS' }],
    ['the end of a listed link', { checksumsFile: 'LINKS', reportFile: 'dist/app.zip' }],
    ['a file that only a glob reaches', { files: 'dist/*.zip', reportFile: 'dist/app.zip' }],
    [
      'a file that no row was made for',
      { ...VERIFY, checksumsFile: 'gone', reportFile: 'dist/app.zip' }
    ],
    ['a file of the first shard', { ...VERIFY, shard: '2/2', reportFile: 'dist/app.zip' }],
    ['a file of the second shard', { ...VERIFY, shard: '1/2', reportFile: 'dist/app.zip' }]
  ])('%s', async (_name, options) => {
    const dir = release({ current: linkTo('dist/app.zip'), LINKS: sums({ current: 'app' }) })
    const before = snapshot(dir)
    expect((await outcome(dir, options)).problems).toContain('unwritable')
    expect(snapshot(dir)).toEqual(before)
  })

  test('but it does replace an empty file and an earlier report', async () => {
    const dir = release({ 'dist/report.json': '' })
    for (const reportFile of ['dist/report.json', 'latest/report.json']) {
      expect(await outcome(dir, { ...VERIFY, reportFile })).toEqual(
        green(allPassed('dist/app.zip'))
      )
      expect(JSON.parse(read(dir, reportFile)).ok).toBe(true)
    }
  })
})

test('a list that is written by way of a link does not list itself', async () => {
  const options = { mode: 'generate', files: 'dist', checksumsFile: 'latest/SUMS' }
  expect(await outcome(release(), options)).toEqual(green(allPassed('dist/app.zip')))
  expect(await outcome(release(), { ...options, files: 'dist/app.zip\ndist/SUMS' })).toEqual(
    green(allPassed('dist/app.zip'), ['warning left-out'])
  )
})

test('where the disk tells letter cases apart, so does a run', async () => {
  const dir = release({ 'dist/key.pem': '' })
  const guard = { mode: 'check', expect: 'not-path' }
  expect((await outcome(dir, { ...guard, files: 'Dist/*.pem' })).ok).toBe(true)
  expect((await outcome(dir, { ...guard, files: 'dist/*.pem\n!dist/KEY.pem' })).ok).toBe(false)
  expect(
    await outcome(dir, { mode: 'generate', files: 'dist/*.zip', reportFile: 'Dist/app.zip' })
  ).toEqual(green(allPassed('dist/app.zip')))
})

test.each(['..', '../**', '../*/*.zip', '../../*/dist'])(
  'a file has one path, also when %s comes back into the working directory',
  async (files) => {
    const outer = folder({ 'in/dist/app.zip': 'app', 'in/dist/lib.zip': 'lib' })
    const dir = join(outer, 'in/dist')
    const options = { files, checksums: sums({ ...APP, 'lib.zip': 'lib' }) }
    expect(await outcome(dir, options)).toEqual(green(allPassed('app.zip', 'lib.zip')))
    remove(dir, 'lib.zip')
    expect(await outcome(dir, options)).toEqual(red({ 'app.zip': 'passed', 'lib.zip': 'missing' }))
  }
)
