import { FACTS, type Algorithm } from '../core/algorithms.js'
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

/** A worker pays for its start with about this much work. */
export const FILES_PER_HELPER = 2048

/**
 * Workers hash small files on a guess at the algorithm, while the main thread still walks the tree
 * and reads the list. A result serves only the very path that was added under its number.
 */
export class Prehasher {
  private readonly paths: string[] = []
  private readonly blocks: SharedResults[] = []
  private digests: Buffer[] = []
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

  /** Returns the file's number. */
  add(path: string): number {
    const count = this.paths.push(path)
    if (count % FILES_PER_BLOCK === 0 && count >= FILES_PER_HELPER) this.sendNewBlocks()
    return count - 1
  }

  /** Where nearly all of the files are `wanted`, the main thread joins in. Otherwise the workers stop. */
  async finish(wanted: number): Promise<void> {
    const { pool, reader, meter, pacer } = this.dependencies
    if (this.blocks.length === 0) return
    const mainThreadHelps = wanted >= this.paths.length * 0.9
    if (mainThreadHelps) {
      await loadAlgorithms([this.algorithm])
      this.sendNewBlocks()
    }
    for (const [index, block] of mainThreadHelps ? this.blocks.entries() : []) {
      for (
        const batches = hashUnclaimedBatches(block, () => this.pathsOfBlock(index), reader);
        !batches.next().done;
      ) {
        if (pacer.shouldYield) await pacer.yieldToEventLoop()
      }
      meter.files += block.sizes.length
    }
    const areDone = this.blocks.map(stopClaims)
    await pool.waitUntil(() => areDone.every((isDone) => isDone()))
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
    const bytes = FACTS[this.algorithm].digits / 2
    const found = this.digests[index].toString('hex', offset * bytes, (offset + 1) * bytes)
    const digest = found === likelyDigest ? likelyDigest : found
    const size = this.blocks[index].sizes[offset] - 1
    // A literal with a fixed key takes half the memory.
    return {
      size,
      digests: this.algorithm === 'sha256' ? { sha256: digest } : { [this.algorithm]: digest }
    }
  }

  private pathsOfBlock(block: number): string[] {
    return this.paths.slice(block * FILES_PER_BLOCK, (block + 1) * FILES_PER_BLOCK)
  }

  private sendNewBlocks(): void {
    const { paths, blocks } = this
    const workers = this.dependencies.pool.acquire(Math.floor(paths.length / FILES_PER_HELPER))
    const sent = blocks.length
    for (let start = sent * FILES_PER_BLOCK; start < paths.length; start += FILES_PER_BLOCK) {
      blocks.push(
        createSharedResults(
          Math.min(FILES_PER_BLOCK, paths.length - start),
          this.prefix,
          this.algorithm
        )
      )
    }
    for (
      let index = workers.length > this.knownWorkers ? 0 : sent;
      index < blocks.length;
      index++
    ) {
      const request = {
        type: 'block',
        block: blocks[index] as SharedResults,
        paths: this.pathsOfBlock(index).join('\0')
      } as const
      for (const worker of workers.slice(index < sent ? this.knownWorkers : 0)) worker.send(request)
    }
    this.knownWorkers = workers.length
  }
}
