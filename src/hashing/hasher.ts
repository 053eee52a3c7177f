import { FACTS, type Algorithm } from '../core/algorithms.js'
import type { Pacer } from '../core/concurrency.js'
import { MIB } from '../core/limits.js'
import type { Meter } from '../core/progress.js'
import type { Digests } from '../core/report.js'
import { onDisk } from '../files/paths.js'
import { FILES_PER_HELPER, Prehasher } from './prehasher.js'
import { claimBatch, packJobs } from './job-table.js'
import { LargeFileReader } from './large-file.js'
import { isRefused, prepare } from './providers.js'
import { SyncReader, type PackedResults } from './sync-reader.js'
import { Threads, type Helper } from './threads.js'
import type { HashJob, HashResult } from './types.js'

export const BATCH_FILES = 128
const FILES_PER_CLOCK_READ = 8
const JOBS_PER_CLOCK_READ = 4096
/** A worker pays for its start with about this much work. */
export const BYTES_PER_HELPER = 32 * MIB

interface LargeJob extends HashJob {
  index: number
  size: number
}

type ReadLarge = (path: string, algorithms: readonly Algorithm[]) => Promise<HashResult>

function splitDigests(joined: string, algorithms: readonly Algorithm[]): Digests {
  const digests: Digests = {}
  let end = 0
  for (const algorithm of algorithms) {
    digests[algorithm] = joined.slice(end, (end += FACTS[algorithm].digits))
  }
  return digests
}

function algorithmsIn(jobs: readonly HashJob[]): Algorithm[] {
  const all = new Set<Algorithm>()
  let previous: readonly Algorithm[] | undefined
  for (const { algorithms } of jobs) {
    if (algorithms !== previous) for (const algorithm of algorithms) all.add(algorithm)
    previous = algorithms
  }
  return [...all]
}

/**
 * Hashes files on disk in two rounds: every file that fits one read, in batches, and then the
 * rest, largest first. The main thread takes part in both, in short slices.
 */
export class Hasher {
  private readonly threads: Threads
  private readonly smallReader = new SyncReader()
  private readonly largeReader: LargeFileReader

  private prehasher: Prehasher | undefined
  private turn: Promise<unknown> = Promise.resolve()

  constructor(
    private readonly prefix: string,
    private readonly meter: Meter,
    private readonly pacer: Pacer
  ) {
    this.threads = new Threads(pacer.signal)
    this.largeReader = new LargeFileReader(this.threads, meter, pacer)
  }

  /** Starts workers early, so that they boot while files are still being selected. */
  prepareFor(files: number): readonly Helper[] {
    return this.threads.enlist(Math.floor(files / FILES_PER_HELPER))
  }

  /** It must be finished before the first call of `hash`. */
  startPrehashing(algorithm: Algorithm): Prehasher | undefined {
    const { prefix, threads, smallReader: reader, meter, pacer } = this
    if (isRefused(algorithm)) return undefined
    return (this.prehasher = new Prehasher(algorithm, prefix, { threads, reader, meter, pacer }))
  }

  /** Answers from the prehasher's cache where it can, and then reads the other files. */
  async hashEach<Job extends HashJob>(
    jobs: Iterable<Job>,
    onResult: (job: Job, result: HashResult) => void
  ): Promise<void> {
    const unread: Job[] = []
    let seen = 0
    for (const job of jobs) {
      const cached = this.prehasher?.lookUp(job)
      if (cached) onResult(job, cached)
      else unread.push(job)
      if (++seen % JOBS_PER_CLOCK_READ === 0 && this.pacer.shouldYield) {
        await this.pacer.yieldToEventLoop()
      }
    }
    const results = await this.hash(unread)
    unread.forEach((job, index) => onResult(job, results[index] as HashResult))
  }

  /** Calls take turns, because they share the buffers and the workers. */
  hash(jobs: readonly HashJob[]): Promise<HashResult[]> {
    const results = this.turn.then(() => this.hashNow(jobs))
    this.turn = results.catch(() => undefined)
    return results
  }

  close(): Promise<void> {
    return this.threads.close()
  }

  private async hashNow(jobs: readonly HashJob[]): Promise<HashResult[]> {
    await prepare(algorithmsIn(jobs))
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
    const take = (start: number, packed: PackedResults): void => {
      let bytes = 0
      this.unpack(jobs, start, packed, (index, size, result) => {
        if (result) bytes += size
        onResult(index, size, result)
      })
      this.meter.addBytes(bytes)
    }
    const helpers = jobs.length > BATCH_FILES ? this.prepareFor(jobs.length) : []
    await this.shareOut(jobs, { helpers, batchSize: BATCH_FILES, take }, async (start) => {
      const packed: PackedResults = { sizes: [], digests: [], findings: [] }
      for (const job of jobs.slice(start, start + BATCH_FILES)) {
        this.smallReader.read(onDisk(this.prefix, job.path), job.algorithms, packed)
        if (packed.sizes.length % FILES_PER_CLOCK_READ === 0 && this.pacer.shouldYield) {
          await this.pacer.yieldToEventLoop()
        }
      }
      take(start, packed)
    })
  }

  private async hashLarge(jobs: LargeJob[], results: HashResult[]): Promise<void> {
    jobs.sort((a, b) => b.size - a.size)
    let bytesLeft = jobs.reduce((sum, job) => sum + job.size, 0)
    this.meter.expectBytes(bytesLeft)
    const { largeReader } = this
    const readHere = async (job: LargeJob, read: ReadLarge): Promise<void> => {
      results[job.index] = await read(onDisk(this.prefix, job.path), job.algorithms)
      this.meter.files++
    }

    // A file that outweighs all the rest would leave threads idle: share its algorithms instead.
    for (let job = jobs[0]; job; job = jobs[0]) {
      const spare = job.algorithms.length - 1
      if (spare === 0 || job.size < BYTES_PER_HELPER || job.size * 3 < bytesLeft * 2) break
      const sharers = this.threads.enlist(spare).slice(0, spare)
      await readHere(job, (...file) => largeReader.readAhead(...file, sharers))
      bytesLeft -= job.size
      jobs.shift()
    }

    const take = (start: number, packed: PackedResults): void =>
      this.unpack(jobs, start, packed, (index, _size, result) => {
        if (result) results[(jobs[index] as LargeJob).index] = result
      })
    const wanted = Math.min(jobs.length - 1, Math.floor(bytesLeft / BYTES_PER_HELPER))
    const helpers = jobs.length > 1 ? this.threads.enlist(wanted) : []
    const round = { helpers, batchSize: 1, take, bytesRead: this.meter.sharedBytes }
    const read: ReadLarge = (...file) =>
      helpers.length > 0 ? largeReader.readInPlace(...file) : largeReader.readAhead(...file)
    await this.shareOut(jobs, round, (index) => readHere(jobs[index] as LargeJob, read))
  }

  /** Runs `workHere` on each batch that no helper claims first, and waits for the others. */
  private async shareOut(
    jobs: readonly HashJob[],
    round: {
      helpers: readonly Helper[]
      batchSize: number
      take: (start: number, packed: PackedResults) => void
      bytesRead?: BigInt64Array
    },
    workHere: (start: number) => Promise<void>
  ): Promise<void> {
    const { helpers, batchSize, take, bytesRead } = round
    if (helpers.length === 0) {
      for (let start = 0; start < jobs.length; start += batchSize) await workHere(start)
      return
    }
    const table = packJobs(jobs, this.prefix, batchSize)
    let batchesLeft = table.batchEnds.length
    for (const helper of helpers) {
      helper.onReply = (reply) => {
        if (reply.type !== 'batch') return
        take(reply.start, reply.results)
        batchesLeft--
      }
      helper.send({ type: 'table', table, bytesRead })
    }
    for (let start = claimBatch(table); start !== undefined; start = claimBatch(table)) {
      await workHere(start)
      batchesLeft--
      this.threads.requireAlive()
    }
    await this.threads.until(() => batchesLeft === 0)
  }

  /** `result` is undefined for a file that was left for the round of large files. */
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
