import type { Algorithm } from './algorithms.js'
import { closeTable, packJobs, type JobTable } from './job-table.js'
import type { PackedResults } from './sync-reader.js'
import type { Helper, Threads } from './threads.js'
import type { Content } from './types.js'

/**
 * Workers hash small files on a guess at the algorithm while the main thread still reads the list.
 * A result is used only for a job that asks for exactly that digest of exactly that file.
 */
export class HeadStart {
  private readonly table: JobTable
  private readonly batches: { start: number; results: PackedResults }[] = []

  constructor(
    private readonly paths: readonly string[],
    readonly algorithm: Algorithm,
    {
      prefix,
      batchSize,
      helpers
    }: { prefix: string; batchSize: number; helpers: readonly Helper[] }
  ) {
    const algorithms = [algorithm]
    this.table = packJobs(
      paths.map((path) => ({ path, algorithms })),
      prefix,
      batchSize
    )
    for (const helper of helpers) {
      helper.onReply = (reply) => reply.type === 'batch' && this.batches.push(reply)
      helper.send({ type: 'table', table: this.table })
    }
  }

  /** Stops the workers after their current batch. Files that could not be read are left for a real job. */
  async end(threads: Threads): Promise<Map<string, Content>> {
    const claimed = closeTable(this.table)
    await threads.until(() => this.batches.length === claimed)
    const contents = new Map<string, Content>()
    for (const { start, results } of this.batches) {
      results.digests.forEach((digest, offset) => {
        if (!digest) return
        const content: Content = { size: results.sizes[offset] as number, digests: {} }
        content.digests[this.algorithm] = digest
        contents.set(this.paths[start + offset] as string, content)
      })
    }
    return contents
  }
}
