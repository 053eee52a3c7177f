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
/** How far the reader may run ahead of the slowest helper. */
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

function balanceAlgorithms(algorithms: readonly Algorithm[], threads: number): Algorithm[][] {
  const shares = Array.from({ length: threads }, () => ({ cost: 0, names: [] as Algorithm[] }))
  for (const algorithm of algorithms.toSorted((a, b) => COST[b] - COST[a])) {
    const lightest = shares.reduce((best, next) => (next.cost < best.cost ? next : best))
    lightest.cost += COST[algorithm]
    lightest.names.push(algorithm)
  }
  return shares.map(({ names }) => names)
}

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

/** Hashes a large file on the main thread, without holding up its event loop. */
export class LargeFileReader {
  private readonly ring: Uint8Array[] = []
  private buffer: Uint8Array | undefined

  constructor(
    private readonly pool: WorkerPool,
    private readonly meter: Meter,
    private readonly pacer: Pacer
  ) {}

  /** For when workers fill the other cores: a thread that reads ahead would only wait for one. */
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

  /** A system thread reads the next chunk meanwhile. Helpers take some of the algorithms. */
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
    // Asking for chunk `sent` starts the read of the one after it, whose slot must be free.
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
