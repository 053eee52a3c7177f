/**
 * The prehasher's results for one block of small files. Threads write them straight into shared
 * memory, so a file costs neither an object nor a message.
 */
import { ALGORITHM_INFO, type Algorithm } from '../core/algorithms.js'
import { onDisk } from '../files/paths.js'
import type { PackedResults, SyncReader } from './sync-reader.js'

export const FILES_PER_BLOCK = 1024
export const BATCH_FILES = 64
/** What has become of a batch. */
const [FREE, CLAIMED, DONE, CANCELLED] = [0, 1, 2, 3]

export interface SharedResults {
  prefix: string
  algorithm: Algorithm
  /** The state of each batch, which threads read and write atomically. */
  states: Int32Array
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
  const batches = Math.ceil(files / BATCH_FILES)
  const words = batches + files
  const memory = new SharedArrayBuffer(words * 4 + (files * ALGORITHM_INFO[algorithm].digits) / 2)
  return {
    prefix,
    algorithm,
    states: new Int32Array(memory, 0, batches),
    sizes: new Int32Array(memory, batches * 4, files),
    digests: new Uint8Array(memory, words * 4)
  }
}

export function digestBufferOf({ digests }: SharedResults): Buffer {
  return Buffer.from(digests.buffer, digests.byteOffset, digests.length)
}

/** Returns whether this thread is the first to ask for the batch, and so must hash it. */
export function claimBatch({ states }: SharedResults, batch: number): boolean {
  return Atomics.compareExchange(states, batch, FREE, CLAIMED) === FREE
}

/** Returns whether the batch will not change any more. Only then may its results be read. */
export function isSettled({ states }: SharedResults, batch: number): boolean {
  const state = Atomics.load(states, batch)
  return state === DONE || state === CANCELLED
}

/** Returns the batch, within its block, of the file with this number. */
export function batchOf(id: number): number {
  return Math.floor((id % FILES_PER_BLOCK) / BATCH_FILES)
}

export function cancelFreeBatches({ states }: SharedResults): void {
  states.forEach((_, batch) => Atomics.compareExchange(states, batch, FREE, CANCELLED))
}

/** Hashes the files of a batch that this thread has claimed. */
export function hashBatch(
  block: SharedResults,
  batch: number,
  paths: readonly string[],
  reader: SyncReader
): void {
  const { prefix, algorithm, sizes } = block
  const algorithms = [algorithm]
  const { digits } = ALGORITHM_INFO[algorithm]
  const start = batch * BATCH_FILES
  const results: PackedResults = { sizes: [], digests: [], findings: [] }
  for (const path of paths) reader.read(onDisk(prefix, path), algorithms, results)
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
  Atomics.store(block.states, batch, DONE)
}

/** Hashes each batch that no other thread claims first. `paths` are those of the whole block. */
export function hashFreeBatches(block: SharedResults, paths: string[], reader: SyncReader): void {
  for (let batch = 0; batch < block.states.length; batch++) {
    if (!claimBatch(block, batch)) continue
    hashBatch(block, batch, paths.slice(batch * BATCH_FILES, (batch + 1) * BATCH_FILES), reader)
  }
}
