/**
 * Batches calls of `fsync`, which take nearly all the time of writing a small file. Files that are
 * flushed together share the writes of their folder and inodes, and one flush of the disk's cache,
 * as long as nothing is renamed meanwhile.
 */
import { readFileSync } from 'node:fs'
import { fsync } from './async-fs.js'

const DEFAULT_WRITES = 64
const MAX_WRITES = 512
const THREAD_POOL_SIZE = 32

export class FlushBatcher {
  private batch: { fds: number[]; outcomes: Promise<PromiseSettledResult<void>[]> } | undefined

  /**
   * Flushes `fd` with all others from this turn of the event loop, and waits for the whole batch.
   */
  async flush(fd: number): Promise<void> {
    const { fds, outcomes } = (this.batch ??= this.startBatch())
    const index = fds.push(fd) - 1
    const outcome = (await outcomes)[index]
    if (outcome?.status === 'rejected') throw outcome.reason
  }

  private startBatch(): NonNullable<FlushBatcher['batch']> {
    const fds: number[] = []
    const outcomes = new Promise((resolve) => setImmediate(resolve)).then(() => {
      this.batch = undefined
      return Promise.allSettled(fds.map((fd) => fsync(fd)))
    })
    return { fds, outcomes }
  }
}

/** Returns how many files this process may have open, where the OS tells. */
function openFileLimit(): number | undefined {
  try {
    const limit = /^Max open files +(\d+)/m.exec(readFileSync('/proc/self/limits', 'latin1'))?.[1]
    return limit === undefined ? undefined : Number(limit)
  } catch {
    // Not Linux.
    return undefined
  }
}

/**
 * Returns how many of `count` writes may run at once. Each holds a file open until it is flushed.
 */
export function writesAtOnce(count: number): number {
  const limit = count > DEFAULT_WRITES ? openFileLimit() : undefined
  return limit === undefined ? DEFAULT_WRITES : Math.min(MAX_WRITES, Math.ceil(limit / 4))
}

/**
 * Enlarges Node's pool of four I/O threads, if `count` files are worth it. This works only before
 * the process's first asynchronous file call.
 */
export function allowManyFlushes(count: number): void {
  if (count > DEFAULT_WRITES) process.env.UV_THREADPOOL_SIZE ??= String(THREAD_POOL_SIZE)
}
