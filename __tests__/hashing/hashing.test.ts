import { randomBytes } from 'node:crypto'
import { crc32 } from 'node:zlib'
import { beforeAll, describe, expect, test } from '@jest/globals'
import { ALGORITHMS } from '../../src/core/algorithms.js'
import { quotaCores } from '../../src/hashing/cores.js'
import { BATCH_FILES, BYTES_PER_WORKER } from '../../src/hashing/hasher.js'
import { FILES_PER_WORKER } from '../../src/hashing/prehasher.js'
import { CHUNK_BYTES, RING_CHUNKS } from '../../src/hashing/large-file.js'
import { BUFFER_BYTES } from '../../src/hashing/sync-reader.js'
import { digest, folder } from '../support/files.js'
import { manySmall, sumgate } from '../support/threads.js'

const OPENSSL = { blake2b: 'blake2b512', blake2s: 'blake2s256' }
// blake.test.ts compares the other two with b3sum and b2sum.
const NODE_ALGORITHMS = ALGORITHMS.filter((name) => name !== 'blake3' && name !== 'blake2b-256')
const plain = (data, algorithm) =>
  algorithm === 'crc32'
    ? crc32(data).toString(16).padStart(8, '0')
    : digest(data, OPENSSL[algorithm] ?? algorithm)
const around = (...sizes) => sizes.flatMap((size) => [size - 1, size, size + 1])
const RANDOM = randomBytes(BYTES_PER_WORKER + CHUNK_BYTES + 1)

const ofSizes = (sizes) =>
  Object.fromEntries(sizes.map((size, index) => [`f${size}`, RANDOM.subarray(index, index + size)]))
const SHARED_SIZES = around(
  BUFFER_BYTES,
  2 * BUFFER_BYTES,
  2 * CHUNK_BYTES,
  RING_CHUNKS * CHUNK_BYTES,
  BYTES_PER_WORKER
)

describe.each([
  [
    'in every algorithm of Node, around the buffer sizes',
    ofSizes(around(1, BUFFER_BYTES, CHUNK_BYTES)),
    NODE_ALGORITHMS
  ],
  ['for large files that the workers share', ofSizes(SHARED_SIZES), ['sha1', 'crc32']],
  ...around(BYTES_PER_WORKER).map((size) => [
    `for one file of ${size} bytes whose algorithms are split among threads`,
    ofSizes([size]),
    ['sha256', 'md5', 'crc32', 'sha512']
  ]),
  ...[...around(BATCH_FILES, FILES_PER_WORKER), 3 * FILES_PER_WORKER + 1].map((count) => [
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

test.each([
  [{ 'cpu.max': '150000 100000\n' }, 2],
  [{ 'cpu.max': 'max 100000\n' }, Infinity],
  [{ 'cpu/cpu.cfs_quota_us': '300000\n', 'cpu/cpu.cfs_period_us': '100000\n' }, 3],
  [{ 'cpu/cpu.cfs_quota_us': '-1\n', 'cpu/cpu.cfs_period_us': '100000\n' }, Infinity],
  [{}, Infinity]
])('a container with %j grants %d cores', (files, cores) =>
  expect(quotaCores(folder(files))).toBe(cores)
)
