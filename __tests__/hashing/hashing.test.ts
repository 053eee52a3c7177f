import { randomBytes } from 'node:crypto'
import { closeSync, openSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { crc32 } from 'node:zlib'
import { beforeAll, describe, expect, test } from '@jest/globals'
import { ALGORITHMS } from '../../src/core/algorithms.js'
import { quotaCores } from '../../src/hashing/cores.js'
import { BATCH_FILES, BYTES_PER_HELPER } from '../../src/hashing/hasher.js'
import { FILES_PER_HELPER } from '../../src/hashing/head-start.js'
import { CHUNK_BYTES, RING_CHUNKS } from '../../src/hashing/large-file.js'
import { BUFFER_BYTES } from '../../src/hashing/sync-reader.js'
import { brief, red } from '../support/engine.js'
import { digest, folder, put, remove, sparse, sums } from '../support/files.js'
import { cli, copyOfDist } from '../support/processes.js'

const OPENSSL = { blake2b: 'blake2b512', blake2s: 'blake2s256' }
// blake.test.ts holds the other two to b3sum and b2sum.
const NODE_ALGORITHMS = ALGORITHMS.filter((name) => name !== 'blake3' && name !== 'blake2b-256')
const plain = (data, algorithm) =>
  algorithm === 'crc32'
    ? crc32(data).toString(16).padStart(8, '0')
    : digest(data, OPENSSL[algorithm] ?? algorithm)
const around = (...sizes) => sizes.flatMap((size) => [size - 1, size, size + 1])
const RANDOM = randomBytes(BYTES_PER_HELPER + CHUNK_BYTES + 1)
const manySmall = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`d/é${index}`, `${index}`]))

async function sumgate(dir, args, threads, options) {
  const { stdout } = await cli(dir, [...args, '--json'], {
    env: { SUMGATE_THREADS: threads },
    ...options
  })
  return JSON.parse(stdout)
}

const ofSizes = (sizes) =>
  Object.fromEntries(sizes.map((size, index) => [`f${size}`, RANDOM.subarray(index, index + size)]))
const SHARED_SIZES = around(
  BUFFER_BYTES,
  2 * BUFFER_BYTES,
  2 * CHUNK_BYTES,
  RING_CHUNKS * CHUNK_BYTES,
  BYTES_PER_HELPER
)

describe.each([
  [
    'in every algorithm of Node, around the buffer sizes',
    ofSizes(around(1, BUFFER_BYTES, CHUNK_BYTES)),
    NODE_ALGORITHMS
  ],
  ['for large files that the workers share', ofSizes(SHARED_SIZES), ['sha1', 'crc32']],
  ...around(BYTES_PER_HELPER).map((size) => [
    `for one file of ${size} bytes whose algorithms are shared`,
    ofSizes([size]),
    ['sha256', 'md5', 'crc32', 'sha512']
  ]),
  ...[...around(BATCH_FILES, FILES_PER_HELPER), 3 * FILES_PER_HELPER + 1].map((count) => [
    `for ${count} small files`,
    manySmall(count),
    ['sha256', 'md5']
  ])
])('digests equal the plain ones %s', (_name, files, algorithms) => {
  let dir, expected
  beforeAll(() => {
    dir = folder(files)
    expected = Object.entries(files)
      .map(([path, data]) =>
        [path, data.length, ...algorithms.map((name) => [name, plain(data, name)])].join()
      )
      .sort()
  })

  test.each([1, 2, 4])('with %d threads', async (threads) => {
    const report = await sumgate(dir, ['check', '**', '--algorithm', algorithms.join()], threads)
    const rows = report.files.map(({ path, size, digests }) =>
      [path, size, ...Object.entries(digests)].join()
    )
    expect(rows.sort()).toEqual(expected)
  })
})

test.each(['sha256', 'md5'])(
  'hashing that starts before a list of %s is read changes no verdict',
  async (algorithm) => {
    const files = manySmall(3 * FILES_PER_HELPER)
    // Comments make the list slow enough to read that the workers get ahead.
    const dir = folder({ ...files, LIST: '# comment\n'.repeat(250_000) + sums(files, algorithm) })
    put(dir, { 'd/é0': 'changed', 'd/é999': 'changed', 'd/extra': '' })
    remove(dir, 'd/é1')
    const [alone, threaded] = [
      await sumgate(dir, ['verify', 'd', '-c', 'LIST'], 1),
      await sumgate(dir, ['verify', 'd', '-c', 'LIST'], 3)
    ]
    expect(threaded).toEqual(alone)
    expect(threaded.counts).toEqual({ passed: 3 * FILES_PER_HELPER - 3, failed: 4, skipped: 0 })
  }
)

describe('hashing that starts during the walk gives the report of a run without it', () => {
  const files = {
    ...manySmall(2 * FILES_PER_HELPER + 77),
    'd/empty': '',
    'd/large': RANDOM.subarray(0, BUFFER_BYTES)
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
  // Far more than the main thread can hash while a worker starts. It looks at them between files.
  const many = Array.from({ length: 256 }, (_, index) => [
    `many/${index}`,
    sparse(2 * BYTES_PER_HELPER)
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

  test('does not concern a tiny job, which starts none', async () => {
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

test.each([
  [{ 'cpu.max': '150000 100000\n' }, 2],
  [{ 'cpu.max': 'max 100000\n' }, Infinity],
  [{ 'cpu/cpu.cfs_quota_us': '300000\n', 'cpu/cpu.cfs_period_us': '100000\n' }, 3],
  [{ 'cpu/cpu.cfs_quota_us': '-1\n', 'cpu/cpu.cfs_period_us': '100000\n' }, Infinity],
  [{}, Infinity]
])('a container with %j grants %d cores', (files, cores) =>
  expect(quotaCores(folder(files))).toBe(cores)
)
