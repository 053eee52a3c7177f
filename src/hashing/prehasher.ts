import { ALGORITHM_INFO, type Algorithm } from '../core/algorithms.js'
import type { Pacer } from '../core/concurrency.js'
import type { Meter } from '../core/progress.js'
import { loadAlgorithms } from './providers.js'
import {
  BATCH_FILES,
  batchOf,
  cancelFreeBatches,
  claimBatch,
  digestBufferOf,
  hashBatch,
  isSettled,
  createSharedResults,
  FILES_PER_BLOCK,
  type SharedResults
} from './shared-results.js'
import type { SyncReader } from './sync-reader.js'
import type { WorkerPool } from './worker-pool.js'
import type { Content, HashJob } from './types.js'

/** Starting a worker is worthwhile only for about this many small files. */
export const FILES_PER_WORKER = 2048
/** At most this many jobs are kept in memory while the workers have not come to their files. */
const MAX_WAITING_JOBS = 16_384
/** Asking whether to yield reads the clock, which is too slow to do for each file. */
const JOBS_PER_CLOCK_READ = 1024

/**
 * A cache of digests. Workers fill it while the main thread walks the tree, reads the list and
 * writes rows, so the algorithm is a guess. A wrong guess only costs time: a result is used only for a
 * job with the same path and algorithm.
 */
export class Prehasher {
  private readonly paths: string[] = []
  private readonly blocks: SharedResults[] = []
  private digests: Buffer[] = []
  /** Set by `finish`. The files after these were sent to no worker. */
  private filesInBlocks = 0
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
   * Says that all files have been added. `wanted` is how many results the run can use. Unless that
   * is nearly all, the workers stop after their current batch.
   */
  async finish(wanted: number): Promise<void> {
    if (this.blocks.length === 0) return
    if (wanted >= this.paths.length * 0.9) {
      await loadAlgorithms([this.algorithm])
      this.sendNewBlocks()
    } else this.blocks.forEach(cancelFreeBatches)
    this.digests = this.blocks.map(digestBufferOf)
    this.filesInBlocks = this.blocks.reduce((sum, { sizes }) => sum + sizes.length, 0)
  }

  /**
   * Passes on the result of each job that it can answer, and returns the other jobs. The workers
   * are still hashing when this begins, and have stopped when it ends. This thread passes on all
   * that is ready before it helps them, because they cannot do that part.
   */
  async answer<Job extends HashJob>(
    jobs: Iterable<Job>,
    onResult: (job: Job, result: Content) => void
  ): Promise<Job[]> {
    const { meter, pacer } = this.dependencies
    const unanswered: Job[] = []
    let waiting: Job[] = []
    let [seen, bytes] = [0, 0]
    const answerOrWait = (job: Job): void => {
      const id = this.idOf(job)
      if (id !== undefined && !isSettled(this.blockOf(id), batchOf(id))) {
        return void waiting.push(job)
      }
      const content = id === undefined ? undefined : this.contentOf(id, job)
      if (!content) return void unanswered.push(job)
      meter.files++
      bytes += content.size
      onResult(job, content)
    }
    const pause = async (): Promise<void> => {
      meter.addBytes(bytes)
      bytes = 0
      if (pacer.shouldYield) await pacer.yieldToEventLoop()
    }
    const helpWorkers = async (): Promise<void> => {
      const overdue = waiting
      waiting = []
      for (const job of overdue) {
        if (this.hashBatchIfFree(job.prehashId as number)) await pause()
        answerOrWait(job)
      }
    }

    for (const job of jobs) {
      answerOrWait(job)
      if (++seen % JOBS_PER_CLOCK_READ > 0) continue
      await (waiting.length < MAX_WAITING_JOBS ? pause() : helpWorkers())
    }
    await helpWorkers()
    await this.stopWorkers()
    await helpWorkers()
    await pause()
    return unanswered
  }

  private async stopWorkers(): Promise<void> {
    this.blocks.forEach(cancelFreeBatches)
    const isDone = (block: SharedResults): boolean =>
      block.states.every((_, batch) => isSettled(block, batch))
    await this.dependencies.pool.waitUntil(() => this.blocks.every(isDone))
  }

  /** Returns the job's `prehashId`, if it is of this file, in this algorithm, and in a block. */
  private idOf({ path, algorithms, prehashId: id }: HashJob): number | undefined {
    if (id === undefined || this.paths[id] !== path || id >= this.filesInBlocks) return undefined
    return algorithms.length === 1 && algorithms[0] === this.algorithm ? id : undefined
  }

  private blockOf(id: number): SharedResults {
    return this.blocks[Math.floor(id / FILES_PER_BLOCK)] as SharedResults
  }

  /** Returns whether this thread has now hashed the batch that holds the file. */
  private hashBatchIfFree(id: number): boolean {
    const [block, batch] = [this.blockOf(id), batchOf(id)]
    if (!claimBatch(block, batch)) return false
    const first = id - (id % BATCH_FILES)
    hashBatch(block, batch, this.paths.slice(first, first + BATCH_FILES), this.dependencies.reader)
    return true
  }

  /** There is no result for a file that is large, hollow or unreadable, or that was never reached. */
  private contentOf(id: number, { likelyDigest }: HashJob): Content | undefined {
    const offset = id % FILES_PER_BLOCK
    const size = (this.blockOf(id).sizes[offset] as number) - 1
    const digests = this.digests[Math.floor(id / FILES_PER_BLOCK)]
    if (size < 0 || !digests) return undefined
    const bytes = ALGORITHM_INFO[this.algorithm].digits / 2
    const found = digests.toString('hex', offset * bytes, (offset + 1) * bytes)
    const digest = found === likelyDigest ? likelyDigest : found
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
