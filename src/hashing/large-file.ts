import { closeSync } from 'node:fs'
import type { Pacer } from '../core/concurrency.js'
import type { Meter } from '../core/progress.js'
import { blockingChunks, openFile, readChunks, type OpenFile } from '../files/open-file.js'
import { readFinding } from '../files/system-errors.js'
import type { Digests } from '../core/report.js'
import type { Algorithm } from '../core/algorithms.js'
import { Digester } from './digester.js'
import { BUFFER_BYTES } from './sync-reader.js'
import type { HashWorker, WorkerPool } from './worker-pool.js'
import type { HashResult } from './types.js'

export const CHUNK_BYTES = 1024 * 1024
/**
 * The size of the ring buffer, which limits how far reading may run ahead of the slowest worker.
 */
export const RING_CHUNKS = 16

/** Rough time per byte. Only the proportions matter: they balance algorithms over threads. */
const COST: Record<Algorithm, number> = {
  crc32: 1,
  sha1: 3,
  sha224: 3,
  sha256: 3,
  blake2b: 5,
  sha384: 6,
  sha512: 6,
  md5: 7,
  blake2s: 8,
  'blake2b-256': 8,
  blake3: 8,
  'sha3-224': 10,
  'sha3-256': 10,
  'sha3-384': 13,
  ripemd160: 15,
  'sha3-512': 18
}

/**
 * Returns one group of algorithms for each thread, such that the groups take about equally long.
 */
function balanceAlgorithms(algorithms: readonly Algorithm[], threads: number): Algorithm[][] {
  const shares = Array.from({ length: threads }, () => ({ cost: 0, names: [] as Algorithm[] }))
  for (const algorithm of algorithms.toSorted((a, b) => COST[b] - COST[a])) {
    const lightest = shares.reduce((best, next) => (next.cost < best.cost ? next : best))
    lightest.cost += COST[algorithm]
    lightest.names.push(algorithm)
  }
  return shares.map(({ names }) => names)
}

/** The progress of a worker that computes some of one file's algorithms. */
interface Assignment {
  worker: HashWorker
  chunksDone: number
  digests?: Digests
}

function assignAlgorithms(worker: HashWorker, algorithms: Algorithm[]): Assignment {
  const assignment: Assignment = { worker, chunksDone: 0 }
  worker.onReply = (reply) => {
    if (reply.type === 'chunk-done') assignment.chunksDone++
    if (reply.type === 'digests') assignment.digests = reply.digests
  }
  worker.send({ type: 'begin', algorithms })
  return assignment
}

/** Hashes a large file on the main thread, without blocking its event loop. */
export class LargeFileReader {
  private readonly ring: Uint8Array[] = []
  private buffer: Uint8Array | undefined

  constructor(
    private readonly pool: WorkerPool,
    private readonly meter: Meter,
    private readonly pacer: Pacer
  ) {}

  /**
   * Hashes with blocking reads. That is faster when workers leave no core free for reading ahead.
   */
  async readBlocking(path: string, algorithms: readonly Algorithm[]): Promise<HashResult> {
    const digester = new Digester(algorithms)
    let file: OpenFile | undefined
    try {
      file = openFile(path)
      for (const chunk of blockingChunks(file, (this.buffer ??= new Uint8Array(BUFFER_BYTES)))) {
        digester.update(chunk)
        this.meter.addBytes(chunk.length)
        if (this.pacer.shouldYield) await this.pacer.yieldToEventLoop()
      }
      return digester.content()
    } catch (error) {
      this.pool.throwIfFailed()
      return readFinding(error)
    } finally {
      if (file) closeSync(file.fd)
    }
  }

  /**
   * Hashes each chunk while Node's thread pool reads the next one. Any `workers` compute some of
   * the algorithms, from the same chunks in shared memory.
   */
  async readAhead(
    path: string,
    algorithms: readonly Algorithm[],
    workers: readonly HashWorker[] = []
  ): Promise<HashResult> {
    const [own = [], ...others] = balanceAlgorithms(algorithms, workers.length + 1)
    const assignments = workers.map((worker, index) =>
      assignAlgorithms(worker, others[index] ?? [])
    )
    const slots = assignments.length > 0 ? RING_CHUNKS : 2
    const digester = new Digester(own)
    let started = 0
    let sent = 0
    const nextBuffer = (): Uint8Array =>
      (this.ring[started++ % slots] ??= new Uint8Array(new SharedArrayBuffer(CHUNK_BYTES)))
    // Asking for the next chunk starts the read of the one after it. Every worker must have
    // finished with the slot that this read will overwrite.
    const slotIsFree = (): boolean =>
      assignments.every((assignment) => sent + 1 - assignment.chunksDone < slots)

    let failure: HashResult | undefined
    try {
      for await (const chunk of readChunks(path, nextBuffer, this.pacer.signal)) {
        for (const assignment of assignments) assignment.worker.send({ type: 'chunk', chunk })
        sent++
        digester.update(chunk)
        this.meter.addBytes(chunk.length)
        await this.pool.waitUntil(slotIsFree)
      }
    } catch (error) {
      this.pool.throwIfFailed()
      failure = readFinding(error)
    }
    for (const assignment of assignments) assignment.worker.send({ type: 'finish' })
    await this.pool.waitUntil(() => assignments.every((assignment) => assignment.digests))
    if (failure) return failure

    const { digests: all, ...content } = digester.content()
    for (const assignment of assignments) Object.assign(all, assignment.digests)
    const digests = Object.fromEntries(algorithms.map((algorithm) => [algorithm, all[algorithm]]))
    return { ...content, digests }
  }
}
