import { ALGORITHM_INFO, type Algorithm } from '../core/algorithms.js'
import type { Pacer } from '../core/concurrency.js'
import { MIB } from '../core/limits.js'
import type { Meter } from '../core/progress.js'
import type { Digests } from '../core/report.js'
import { onDisk } from '../files/paths.js'
import { FILES_PER_WORKER, Prehasher } from './prehasher.js'
import { claimBatch, packJobs } from './job-table.js'
import { LargeFileReader } from './large-file.js'
import { isRefused, loadAlgorithms } from './providers.js'
import { SyncReader, type PackedResults } from './sync-reader.js'
import { WorkerPool, type HashWorker } from './worker-pool.js'
import type { HashJob, HashResult } from './types.js'

export const BATCH_FILES = 128
// Asking whether to yield to the event loop reads the clock, which is too slow to do for each file.
const FILES_PER_CLOCK_READ = 8
const JOBS_PER_CLOCK_READ = 4096
/** Starting a worker is worthwhile only for about this many bytes. */
export const BYTES_PER_WORKER = 32 * MIB

interface LargeJob extends HashJob {
  index: number
  size: number
}

type ReadLarge = (path: string, algorithms: readonly Algorithm[]) => Promise<HashResult>

/**
 * Returns the digest of each algorithm, from the one string in which `PackedResults` holds them.
 */
function splitDigests(joined: string, algorithms: readonly Algorithm[]): Digests {
  const digests: Digests = {}
  let end = 0
  for (const algorithm of algorithms) {
    digests[algorithm] = joined.slice(end, (end += ALGORITHM_INFO[algorithm].digits))
  }
  return digests
}

function algorithmsIn(jobs: readonly HashJob[]): Algorithm[] {
  const all = new Set<Algorithm>()
  let previous: readonly Algorithm[] | undefined
  for (const { algorithms } of jobs) {
    // Most jobs share one array, which need not be read again.
    if (algorithms !== previous) for (const algorithm of algorithms) all.add(algorithm)
    previous = algorithms
  }
  return [...all]
}

/**
 * Hashes files on disk in two rounds. The first opens every file, in batches, and hashes those that
 * fit into one buffer. The second hashes the others, largest first. The main thread works alongside
 * the workers in both rounds, and yields to the event loop often.
 */
export class Hasher {
  private readonly pool: WorkerPool
  private readonly smallReader = new SyncReader()
  private readonly largeReader: LargeFileReader

  private prehasher: Prehasher | undefined
  private queue: Promise<unknown> = Promise.resolve()

  constructor(
    private readonly prefix: string,
    private readonly meter: Meter,
    private readonly pacer: Pacer
  ) {
    this.pool = new WorkerPool(pacer.signal)
    this.largeReader = new LargeFileReader(this.pool, meter, pacer)
  }

  /** Starts workers early, so that they boot while files are still being selected. */
  prepareFor(files: number): readonly HashWorker[] {
    return this.pool.acquire(Math.floor(files / FILES_PER_WORKER))
  }

  /**
   * Returns a prehasher, or undefined if OpenSSL refuses the algorithm. `hashEach` uses its
   * results.
   */
  startPrehashing(algorithm: Algorithm): Prehasher | undefined {
    const { prefix, pool, smallReader: reader, meter, pacer } = this
    if (isRefused(algorithm)) return undefined
    return (this.prehasher = new Prehasher(algorithm, prefix, { pool, reader, meter, pacer }))
  }

  /** Answers from the prehasher's cache where it can, and then reads the other files. */
  async hashEach<Job extends HashJob>(
    jobs: Iterable<Job>,
    onResult: (job: Job, result: HashResult) => void
  ): Promise<void> {
    const unread: Job[] = []
    for (const job of (await this.prehasher?.answer(jobs, onResult)) ?? jobs) {
      if (unread.push(job) % JOBS_PER_CLOCK_READ === 0 && this.pacer.shouldYield) {
        await this.pacer.yieldToEventLoop()
      }
    }
    const results = await this.hash(unread)
    unread.forEach((job, index) => onResult(job, results[index] as HashResult))
  }

  /** Returns one result for each job. Calls are queued, because they share buffers and workers. */
  hash(jobs: readonly HashJob[]): Promise<HashResult[]> {
    const results = this.queue.then(() => this.hashNow(jobs))
    this.queue = results.catch(() => undefined)
    return results
  }

  close(): Promise<void> {
    return this.pool.close()
  }

  private async hashNow(jobs: readonly HashJob[]): Promise<HashResult[]> {
    await loadAlgorithms(algorithmsIn(jobs))
    const results = new Array<HashResult>(jobs.length)
    const large: LargeJob[] = []
    await this.hashSmall(jobs, (index, size, result) => {
      if (result) results[index] = result
      else large.push({ ...(jobs[index] as HashJob), index, size })
    })
    if (large.length > 0) await this.hashLarge(large, results)
    return results
  }

  private async hashSmall(
    jobs: readonly HashJob[],
    onResult: (index: number, size: number, result?: HashResult) => void
  ): Promise<void> {
    const onBatch = (start: number, packed: PackedResults): void => {
      let bytes = 0
      this.unpack(jobs, start, packed, (index, size, result) => {
        if (result) bytes += size
        onResult(index, size, result)
      })
      this.meter.addBytes(bytes)
    }
    const workers = jobs.length > BATCH_FILES ? this.prepareFor(jobs.length) : []
    await this.distribute(jobs, { workers, batchSize: BATCH_FILES, onBatch }, async (start) => {
      const packed: PackedResults = { sizes: [], digests: [], findings: [] }
      for (const job of jobs.slice(start, start + BATCH_FILES)) {
        this.smallReader.read(onDisk(this.prefix, job.path), job.algorithms, packed)
        if (packed.sizes.length % FILES_PER_CLOCK_READ === 0 && this.pacer.shouldYield) {
          await this.pacer.yieldToEventLoop()
        }
      }
      onBatch(start, packed)
    })
  }

  private async hashLarge(jobs: LargeJob[], results: HashResult[]): Promise<void> {
    jobs.sort((a, b) => b.size - a.size)
    let bytesLeft = jobs.reduce((sum, job) => sum + job.size, 0)
    this.meter.expectBytes(bytesLeft)
    const { largeReader } = this
    const readOnMainThread = async (job: LargeJob, read: ReadLarge): Promise<void> => {
      results[job.index] = await read(onDisk(this.prefix, job.path), job.algorithms)
      this.meter.files++
    }

    // A file with two thirds of the remaining bytes would keep one thread busy while the others
    // idle. If it needs several algorithms, the threads split those among them instead.
    for (let job = jobs[0]; job; job = jobs[0]) {
      const extraAlgorithms = job.algorithms.length - 1
      const isDominant = job.size >= BYTES_PER_WORKER && job.size * 3 >= bytesLeft * 2
      if (extraAlgorithms === 0 || !isDominant) break
      const workers = this.pool.acquire(extraAlgorithms).slice(0, extraAlgorithms)
      await readOnMainThread(job, (...file) => largeReader.readAhead(...file, workers))
      bytesLeft -= job.size
      jobs.shift()
    }

    const onBatch = (start: number, packed: PackedResults): void =>
      this.unpack(jobs, start, packed, (index, _size, result) => {
        if (result) results[(jobs[index] as LargeJob).index] = result
      })
    const wanted = Math.min(jobs.length - 1, Math.floor(bytesLeft / BYTES_PER_WORKER))
    const workers = jobs.length > 1 ? this.pool.acquire(wanted) : []
    const round = { workers, batchSize: 1, onBatch, bytesRead: this.meter.sharedBytes }
    const read: ReadLarge = (...file) =>
      workers.length > 0 ? largeReader.readBlocking(...file) : largeReader.readAhead(...file)
    await this.distribute(jobs, round, (index) => readOnMainThread(jobs[index] as LargeJob, read))
  }

  /**
   * Offers the jobs to the workers in batches, and returns when all are done. A worker's results go
   * to `onBatch`. `hashOnMainThread` gets each batch that no worker claims first.
   */
  private async distribute(
    jobs: readonly HashJob[],
    round: {
      workers: readonly HashWorker[]
      batchSize: number
      onBatch: (start: number, packed: PackedResults) => void
      bytesRead?: BigInt64Array
    },
    hashOnMainThread: (start: number) => Promise<void>
  ): Promise<void> {
    const { workers, batchSize, onBatch, bytesRead } = round
    if (workers.length === 0) {
      for (let start = 0; start < jobs.length; start += batchSize) await hashOnMainThread(start)
      return
    }
    const table = packJobs(jobs, this.prefix, batchSize)
    let batchesLeft = table.batchEnds.length
    for (const worker of workers) {
      worker.onReply = (reply) => {
        if (reply.type !== 'batch') return
        onBatch(reply.start, reply.results)
        batchesLeft--
      }
      worker.send({ type: 'table', table, bytesRead })
    }
    for (let start = claimBatch(table); start !== undefined; start = claimBatch(table)) {
      await hashOnMainThread(start)
      batchesLeft--
      this.pool.throwIfFailed()
    }
    await this.pool.waitUntil(() => batchesLeft === 0)
  }

  /**
   * Calls `onResult` for each job of a batch. A file that is left for the second round has no
   * result.
   */
  private unpack(
    jobs: readonly HashJob[],
    start: number,
    packed: PackedResults,
    onResult: (index: number, size: number, result?: HashResult) => void
  ): void {
    const findings = new Map(packed.findings)
    const hollows = new Map(packed.hollow)
    packed.sizes.forEach((size, offset) => {
      const joined = packed.digests[offset]
      const { algorithms } = jobs[start + offset] as HashJob
      let result: HashResult | undefined
      if (joined) {
        result = { size, digests: splitDigests(joined, algorithms) }
        if (hollows.has(offset)) result.hollow = hollows.get(offset)
      } else result = findings.get(offset)
      if (result) this.meter.files++
      onResult(start + offset, size, result)
    })
  }
}
