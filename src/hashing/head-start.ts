import type { Algorithm } from '../core/algorithms.js'
import { closeTable, packJobs, type JobTable } from './job-table.js'
import type { PackedResults } from './sync-reader.js'
import type { Helper, Threads } from './threads.js'
import type { Content, HashJob } from './types.js'

/**
 * Workers hash small files on a guess at the algorithm while the main thread still reads the list.
 * A result is used only for a job that asks for exactly that digest of exactly that file.
 */
export class HeadStart {
  private readonly table: JobTable
  private readonly batches: PackedResults[] = []
  private batchesDone = 0
  private next = 0

  constructor(
    private readonly paths: string[],
    private readonly algorithm: Algorithm,
    {
      prefix,
      batchSize,
      helpers
    }: { prefix: string; batchSize: number; helpers: readonly Helper[] }
  ) {
    const algorithms = [algorithm]
    this.table = packJobs(
      paths.sort().map((path) => ({ path, algorithms })),
      prefix,
      batchSize
    )
    for (const helper of helpers) {
      helper.onReply = (reply) => {
        if (reply.type !== 'batch') return
        this.batches[reply.start / batchSize] = reply.results
        this.batchesDone++
      }
      helper.send({ type: 'table', table: this.table })
    }
  }

  /** Stops the workers after their current batch. */
  async end(threads: Threads): Promise<void> {
    const claimed = closeTable(this.table)
    await threads.until(() => this.batchesDone === claimed)
  }

  /** Ask in ascending order of path. A file that could not be read is left for a real job. */
  resultFor({ path, algorithms }: HashJob): Content | undefined {
    const { paths, algorithm, table } = this
    if (algorithms.length !== 1 || algorithms[0] !== algorithm) return undefined
    while (paths[this.next] !== path && (paths[this.next] ?? path) < path) this.next++
    const batch = this.batches[Math.floor(this.next / table.batchSize)]
    const offset = this.next % table.batchSize
    const digest = paths[this.next] === path && batch?.digests[offset]
    if (!digest) return undefined
    const content: Content = { size: batch.sizes[offset] as number, digests: {} }
    content.digests[algorithm] = digest
    return content
  }
}
