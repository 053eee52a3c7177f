/**
 * The prehasher's results for one block of small files. Threads write them straight into shared
 * memory, so a file costs neither an object nor a message.
 */
import { ALGORITHM_INFO, type Algorithm } from '../core/algorithms.js'
import { onDisk } from '../files/paths.js'
import type { PackedResults, SyncReader } from './sync-reader.js'

export const FILES_PER_BLOCK = 1024
const BATCH_FILES = 64
/** The indexes of the two atomic counters. */
const [NEXT_BATCH, BATCHES_DONE] = [0, 1]

export interface SharedResults {
  prefix: string
  algorithm: Algorithm
  batches: number
  counters: Int32Array
  /**
   * Each file's size plus one. Zero means no result: it is large, hollow, unreadable or not yet
   * read.
   */
  sizes: Int32Array
  /** Each file's digest as raw bytes, one after another. */
  digests: Uint8Array
}

export function createSharedResults(
  files: number,
  prefix: string,
  algorithm: Algorithm
): SharedResults {
  const words = 2 + files
  const memory = new SharedArrayBuffer(words * 4 + (files * ALGORITHM_INFO[algorithm].digits) / 2)
  return {
    prefix,
    algorithm,
    batches: Math.ceil(files / BATCH_FILES),
    counters: new Int32Array(memory, 0, 2),
    sizes: new Int32Array(memory, 8, files),
    digests: new Uint8Array(memory, words * 4)
  }
}

export function digestBufferOf({ digests }: SharedResults): Buffer {
  return Buffer.from(digests.buffer, digests.byteOffset, digests.length)
}

/** Hashes the batches that no other thread claims first, and yields after each. */
export function* hashUnclaimedBatches(
  block: SharedResults,
  pathsOf: () => string[],
  reader: SyncReader
): Generator<void> {
  const { prefix, algorithm, counters, sizes } = block
  const algorithms = [algorithm]
  const { digits } = ALGORITHM_INFO[algorithm]
  let paths: string[] | undefined
  for (let batch; (batch = Atomics.add(counters, NEXT_BATCH, 1)) < block.batches; yield) {
    paths ??= pathsOf()
    const start = batch * BATCH_FILES
    const results: PackedResults = { sizes: [], digests: [], findings: [] }
    for (const path of paths.slice(start, start + BATCH_FILES)) {
      reader.read(onDisk(prefix, path), algorithms, results)
    }
    results.digests.forEach((digest, offset) => {
      if (digest) sizes[start + offset] = (results.sizes[offset] as number) + 1
    })
    // There is no room here to say that a file is hollow, so the hasher will read those again.
    for (const [offset] of results.hollow ?? []) sizes[start + offset] = 0
    const blank = '0'.repeat(digits)
    digestBufferOf(block).write(
      results.digests.map((digest) => digest || blank).join(''),
      (start * digits) / 2,
      'hex'
    )
    Atomics.add(counters, BATCHES_DONE, 1)
  }
}

/**
 * Stops threads from claiming batches. Returns a function that tells whether the claimed ones are
 * done.
 */
export function stopClaims({ counters, batches }: SharedResults): () => boolean {
  const claimed = Math.min(Atomics.exchange(counters, NEXT_BATCH, batches), batches)
  return () => Atomics.load(counters, BATCHES_DONE) === claimed
}
