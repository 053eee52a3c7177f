import { ALGORITHM_INFO, type Algorithm } from '../core/algorithms.js'
import type { Pacer } from '../core/concurrency.js'
import type { Meter } from '../core/progress.js'
import { loadAlgorithms } from './providers.js'
import {
  stopClaims,
  digestBufferOf,
  hashUnclaimedBatches,
  createSharedResults,
  FILES_PER_BLOCK,
  type SharedResults
} from './shared-results.js'
import type { SyncReader } from './sync-reader.js'
import type { WorkerPool } from './worker-pool.js'
import type { Content, HashJob } from './types.js'

/** Starting a worker is worthwhile only for about this many small files. */
export const FILES_PER_WORKER = 2048

/**
 * A cache of digests. Workers fill it while the main thread is still walking the tree and reading
 * the list, so the algorithm is a guess. A wrong guess only costs time: a result is used only for a
 * job with the same path and algorithm.
 */
export class Prehasher {
  private readonly paths: string[] = []
  private readonly blocks: SharedResults[] = []
  private digests: Buffer[] = []
  /** How many workers have been sent all blocks so far. */
  private knownWorkers = 0

  constructor(
    readonly algorithm: Algorithm,
    private readonly prefix: string,
    private readonly dependencies: {
      pool: WorkerPool
      reader: SyncReader
      meter: Meter
      pacer: Pacer
    }
  ) {}

  /** Queues a file, and returns the `prehashId` under which its result can be looked up. */
  add(path: string): number {
    const count = this.paths.push(path)
    if (count % FILES_PER_BLOCK === 0 && count >= FILES_PER_WORKER) this.sendNewBlocks()
    return count - 1
  }

  /**
   * Ends prehashing. `wanted` is how many results the run can use. If that is nearly all, the main
   * thread helps to hash the rest. Otherwise the workers stop after their current batch.
   */
  async finish(wanted: number): Promise<void> {
    const { pool, reader, meter, pacer } = this.dependencies
    if (this.blocks.length === 0) return
    const mainThreadHelps = wanted >= this.paths.length * 0.9
    if (mainThreadHelps) {
      await loadAlgorithms([this.algorithm])
      this.sendNewBlocks()
      for (const [index, block] of this.blocks.entries()) {
        const batches = hashUnclaimedBatches(block, () => this.pathsOfBlock(index), reader)
        while (!batches.next().done) {
          if (pacer.shouldYield) await pacer.yieldToEventLoop()
        }
        meter.files += block.sizes.length
      }
    }
    const areDone = this.blocks.map(stopClaims)
    await pool.waitUntil(() => areDone.every((isDone) => isDone()))
    // The count above was only for showing progress. Now count the files that have a result.
    meter.files = 0
    for (const block of this.blocks) {
      const read = block.sizes.filter(Boolean)
      meter.files += read.length
      meter.addBytes(read.reduce((sum, size) => sum + size - 1, 0))
    }
    this.digests = this.blocks.map(digestBufferOf)
  }

  /**
   * Returns the cached result for a job, once `finish` has ended. There is none for another
   * algorithm, or for a file that is large, hollow or unreadable.
   */
  lookUp({ path, algorithms, prehashId: id, likelyDigest }: HashJob): Content | undefined {
    if (id === undefined || this.paths[id] !== path) return undefined
    if (algorithms.length !== 1 || algorithms[0] !== this.algorithm) return undefined
    const [index, offset] = [Math.floor(id / FILES_PER_BLOCK), id % FILES_PER_BLOCK]
    if (!this.digests[index] || !this.blocks[index]?.sizes[offset]) return undefined
    const bytes = ALGORITHM_INFO[this.algorithm].digits / 2
    const found = this.digests[index].toString('hex', offset * bytes, (offset + 1) * bytes)
    const digest = found === likelyDigest ? likelyDigest : found
    const size = this.blocks[index].sizes[offset] - 1
    // In V8, an object with a literal key takes half the memory of one with a computed key.
    return {
      size,
      digests: this.algorithm === 'sha256' ? { sha256: digest } : { [this.algorithm]: digest }
    }
  }

  private pathsOfBlock(block: number): string[] {
    return this.paths.slice(block * FILES_PER_BLOCK, (block + 1) * FILES_PER_BLOCK)
  }

  /**
   * Puts the newly added paths into blocks, starts more workers if that pays, and sends the blocks.
   */
  private sendNewBlocks(): void {
    const { paths, blocks } = this
    const workers = this.dependencies.pool.acquire(Math.floor(paths.length / FILES_PER_WORKER))
    const sent = blocks.length
    for (let start = sent * FILES_PER_BLOCK; start < paths.length; start += FILES_PER_BLOCK) {
      const fileCount = Math.min(FILES_PER_BLOCK, paths.length - start)
      blocks.push(createSharedResults(fileCount, this.prefix, this.algorithm))
    }
    // A worker that has just started gets the earlier blocks too.
    const newWorkers = workers.slice(this.knownWorkers)
    for (let index = newWorkers.length > 0 ? 0 : sent; index < blocks.length; index++) {
      const request = {
        type: 'block',
        block: blocks[index] as SharedResults,
        paths: this.pathsOfBlock(index).join('\0')
      } as const
      for (const worker of index < sent ? newWorkers : workers) worker.send(request)
    }
    this.knownWorkers = workers.length
  }
}
