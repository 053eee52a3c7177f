import type { Algorithm } from '../core/algorithms.js'
import type { HashJob } from './types.js'

/**
 * A queue of jobs in shared memory. Each thread claims its next batch itself, so no worker has to
 * wait for the main thread, which is busy hashing too.
 */
export interface JobTable {
  /** The working directory, as `onDisk` takes it. */
  prefix: string
  batchSize: number
  /** The batches, one after another. Each holds its paths in UTF-8, separated by NUL. */
  paths: Uint8Array
  /** For each batch, the offset in `paths` at which it ends. */
  batchEnds: Uint32Array
  /** For each job, an index into `algorithmSets`. */
  setOfJob: Uint32Array
  algorithmSets: (readonly Algorithm[])[]
  /** One atomic counter: the number of the first batch that nobody has claimed. */
  nextBatch: Int32Array
}

function sharedInt32Buffer(length: number): SharedArrayBuffer {
  return new SharedArrayBuffer(length * 4)
}

export function packJobs(jobs: readonly HashJob[], prefix: string, batchSize: number): JobTable {
  const batches: string[] = []
  for (let start = 0; start < jobs.length; start += batchSize) {
    const batch = jobs.slice(start, start + batchSize)
    batches.push(batch.map((job) => job.path).join('\0'))
  }
  const size = batches.reduce((sum, batch) => sum + Buffer.byteLength(batch), 0)
  const paths = Buffer.from(new SharedArrayBuffer(size))
  const batchEnds = new Uint32Array(sharedInt32Buffer(batches.length))
  let end = 0
  batches.forEach((batch, index) => (batchEnds[index] = end += paths.write(batch, end)))

  const setOfJob = new Uint32Array(sharedInt32Buffer(jobs.length))
  const algorithmSets: (readonly Algorithm[])[] = []
  const setIndex = new Map<string, number>()
  let previous: readonly Algorithm[] | undefined
  let current = 0
  jobs.forEach(({ algorithms }, index) => {
    if (algorithms !== previous) {
      const key = algorithms.join()
      current = setIndex.get(key) ?? algorithmSets.push(algorithms) - 1
      setIndex.set(key, current)
      previous = algorithms
    }
    setOfJob[index] = current
  })
  const nextBatch = new Int32Array(sharedInt32Buffer(1))
  return { prefix, batchSize, paths, batchEnds, setOfJob, algorithmSets, nextBatch }
}

/**
 * Claims the next batch, and returns the index of its first job. Returns undefined if none is left.
 */
export function claimBatch(table: JobTable): number | undefined {
  const batch = Atomics.add(table.nextBatch, 0, 1)
  return batch < table.batchEnds.length ? batch * table.batchSize : undefined
}

export function unpackBatch(table: JobTable, start: number): HashJob[] {
  const batch = start / table.batchSize
  return Buffer.from(table.paths.buffer)
    .toString('utf8', table.batchEnds[batch - 1] ?? 0, table.batchEnds[batch])
    .split('\0')
    .map((path, offset) => ({
      path,
      algorithms: table.algorithmSets[table.setOfJob[start + offset] ?? 0] ?? []
    }))
}
