/** Races and crashes of workers. Provoking them takes thousands of files, or large ones. */
import { randomBytes } from 'node:crypto'
import { closeSync, openSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { BYTES_PER_WORKER } from '../../src/hashing/hasher.js'
import { FILES_PER_WORKER } from '../../src/hashing/prehasher.js'
import { BUFFER_BYTES } from '../../src/hashing/sync-reader.js'
import { brief, red } from '../support/engine.js'
import { folder, put, remove, sparse, sums } from '../support/files.js'
import { cli, copyOfDist } from '../support/processes.js'
import { manySmall, sumgate } from '../support/threads.js'

test.each(['sha256', 'md5'])(
  'hashing that starts before a list of %s is read changes no verdict',
  async (algorithm) => {
    const files = manySmall(3 * FILES_PER_WORKER)
    // Comments make the list slow enough to read that the workers get ahead.
    const dir = folder({ ...files, LIST: '# comment\n'.repeat(250_000) + sums(files, algorithm) })
    put(dir, { 'd/é0': 'changed', 'd/é999': 'changed', 'd/extra': '' })
    remove(dir, 'd/é1')
    const [alone, threaded] = [
      await sumgate(dir, ['verify', 'd', '-c', 'LIST'], 1),
      await sumgate(dir, ['verify', 'd', '-c', 'LIST'], 3)
    ]
    expect(threaded).toEqual(alone)
    expect(threaded.counts).toEqual({ passed: 3 * FILES_PER_WORKER - 3, failed: 4, skipped: 0 })
  }
)

describe('hashing that starts during the walk gives the report of a run without it', () => {
  const files = {
    ...manySmall(2 * FILES_PER_WORKER + 77),
    'd/empty': '',
    'd/large': randomBytes(BUFFER_BYTES)
  }
  const few = Object.fromEntries(Object.entries(files).slice(0, 100))
  const dir = folder({
    ...files,
    ALL: sums(files),
    MD5SUMS: sums(files, 'md5'),
    FEW: sums(few),
    MORE: sums(few, 'sha1')
  })
  put(dir, { 'd/é7': 'changed', 'd/é4100': 'changed' })

  test.each([
    ['-c ALL d', 2],
    ['-c MD5SUMS d', 2],
    ['-c ALL -c MORE d', 2],
    ['-c FEW d --on-unlisted ignore', 1],
    ['-c ALL d !d/é7* d/é70 d/*1', 1]
  ])('%s', async (line, failed) => {
    const report = await sumgate(dir, line.split(' '), 3)
    expect(report).toEqual(await sumgate(dir, [...line.split(' '), '--absolute-paths', 'stop'], 1))
    expect(report.counts.failed).toBe(failed)
  })
})

describe('a worker that dies', () => {
  const dist = copyOfDist()
  // Far more than the main thread can hash while a worker starts. It checks on workers between
  // files.
  const many = Array.from({ length: 256 }, (_, index) => [
    `many/${index}`,
    sparse(2 * BYTES_PER_WORKER)
  ])
  const large = folder({ a: sparse(2 ** 33), ...Object.fromEntries(many) })

  test.each([
    ['at its start', 'throw new Error("broken")', 'many', 'sha256'],
    ['without an error', 'process.exit(0)', 'many', 'sha256'],
    ['with a share of the algorithms', 'process.exit(3)', 'a', 'md5,sha1']
  ])('%s fails the run', async (_name, source, files, algorithm) => {
    put(dist, { 'worker.js': source })
    const report = await sumgate(large, ['generate', files, '--algorithm', algorithm], 2, { dist })
    expect(report).toMatchObject({
      ok: false,
      written: [],
      problems: [{ code: 'internal', message: expect.stringContaining('worker died') }]
    })
  })

  test('does not affect a tiny job, which starts none', async () => {
    put(dist, { 'worker.js': 'throw new Error("broken")' })
    const hook = 'data:text/javascript,process.on("worker",()=>process.exit(9))'
    expect(
      (
        await cli(folder({ a: 'a', b: 'b' }), ['generate', '.'], {
          dist,
          nodeArgs: ['--import', hook]
        })
      ).status
    ).toBe(0)
  })
})

test.each([
  ['on the main thread', ['a'], 'sha256'],
  ['on a worker', ['a', 'b'], 'sha256'],
  ['with shared algorithms', ['a'], 'md5,sha1']
])(
  'a file that is overwritten in place while it is read %s fails its row',
  async (_name, names, algorithm) => {
    const dir = folder(Object.fromEntries(names.map((name) => [name, sparse(2 ** 29)])))
    const descriptors = names.map((name) => openSync(join(dir, name), 'r+'))
    const timer = setInterval(() => descriptors.forEach((fd) => writeSync(fd, 'x', 0)), 2)
    const report = await sumgate(dir, ['generate', '.', '--algorithm', algorithm], 2).finally(() =>
      clearInterval(timer)
    )
    descriptors.forEach((fd) => closeSync(fd))
    expect(brief(report)).toEqual(
      red(Object.fromEntries(names.map((name) => [name, 'changed-while-reading'])))
    )
  }
)
