/** The algorithms in WebAssembly, on every code path, compared with b3sum and b2sum. */
import { randomBytes } from 'node:crypto'
import { expect, test } from '@jest/globals'
import { digestChunks } from '../../src/hashing/chunks.js'
import { BYTES_PER_WORKER } from '../../src/hashing/hasher.js'
import { FILES_PER_WORKER } from '../../src/hashing/prehasher.js'
import { BUFFER_BYTES } from '../../src/hashing/sync-reader.js'
import { allPassed, failureOf, green, outcome, run } from '../support/engine.js'
import { describeWith, FOLDER, folder, put, read, tool } from '../support/files.js'
import { cli } from '../support/processes.js'

const RANDOM = randomBytes(BYTES_PER_WORKER + 1)
const ofSizes = (sizes) =>
  Object.fromEntries(sizes.map((size) => [`f${size}`, RANDOM.subarray(0, size)]))

describeWith('b3sum').each([
  ['blake3', 'B3SUMS', ['b3sum']],
  ['blake2b-256', 'B2SUMS', ['b2sum', '-l', '256']]
])('%s', (algorithm, listName, command) => {
  const listOf = (dir, ...names) => tool(dir, ...command, ...names).toString()
  const digestOf = (dir, name) => listOf(dir, name).slice(0, 64)

  test.each([
    ['small files', Array.from({ length: FILES_PER_WORKER + 1 }, (_, size) => size), algorithm],
    ['large files', [BUFFER_BYTES, 3_000_000, BYTES_PER_WORKER + 1], algorithm],
    [
      'one file whose algorithms are split among threads',
      [BYTES_PER_WORKER],
      `ripemd160,${algorithm}`
    ]
  ])('with workers, for %s', async (_name, sizes, algorithms) => {
    const dir = folder(ofSizes(sizes))
    const { stdout } = await cli(dir, ['check', '*', '--algorithm', algorithms, '--json'], {
      env: { SUMGATE_THREADS: 3 }
    })
    const { files } = JSON.parse(stdout)
    expect(files).toHaveLength(sizes.length)
    expect(files.map(({ path, digests }) => `${digests[algorithm]}  ${path}\n`).join('')).toBe(
      listOf(dir, ...files.map(({ path }) => path))
    )
  })

  test('for downloads whose chunks are interleaved', async () => {
    const files = ofSizes([0, 70_001, 200_003])
    async function* download(data) {
      for (let at = 0; at < data.length; at += 999) yield data.subarray(at, at + 999)
    }
    const contents = await Promise.all(
      Object.values(files).map((data) => digestChunks(download(data), [algorithm]))
    )
    const dir = folder(files)
    expect(contents.map(({ digests }) => digests[algorithm])).toEqual(
      Object.keys(files).map((name) => digestOf(dir, name))
    )
  })

  test('is known from the list’s name, and from a hint under any other', async () => {
    const dir = folder({ a: 'a' })
    put(dir, { [listName]: listOf(dir, 'a'), LIST: listOf(dir, 'a') })
    expect(await outcome(dir, { checksumsFile: listName })).toEqual(green(allPassed('a')))
    expect(failureOf(await run(dir, { checksumsFile: 'LIST' })).hint).toContain(
      `Set algorithm: ${algorithm}.`
    )
    put(dir, { a: 'A' })
    expect(failureOf(await run(dir, { checksumsFile: listName })).code).toBe('mismatch')
  })

  test('is written by generate and metadata, and checked by add', async () => {
    const dir = folder({ a: 'a', store: FOLDER })
    await run(dir, { mode: 'generate', files: 'a', checksumsFile: 'LIST', algorithm })
    expect(read(dir, 'LIST')).toBe(listOf(dir, 'a'))
    await run(dir, { mode: 'metadata', files: 'a', algorithm })
    expect(read(dir, 'a.meta').toLowerCase()).toContain(`${algorithm}=${digestOf(dir, 'a')}`)
    expect(await outcome(dir, { files: 'a', ext: '.meta' })).toEqual(green(allPassed('a')))
    const add = (digest) =>
      run(dir, { mode: 'add', files: 'a', repoDir: 'store', checksums: `${algorithm}:${digest}` })
    expect(failureOf(await add('0'.repeat(64))).code).toBe('mismatch')
    expect((await add(digestOf(dir, 'a'))).ok).toBe(true)
  })
})
