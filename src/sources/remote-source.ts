import { mapConcurrently, type Pacer } from '../core/concurrency.js'
import { findingOf } from '../core/errors.js'
import type { Meter } from '../core/progress.js'
import type { FileRow } from '../core/report.js'
import { digestChunks } from '../hashing/chunks.js'
import type { HashJob, HashResult } from '../hashing/types.js'
import { MAX_CONCURRENCY } from '../http/limiter.js'
import { releaseAfterUse } from '../http/release-chunks.js'
import type { Saving } from './saving/saving.js'
import type { Consumer } from './source.js'

/**
 * The base class of the remote sources, a release and a URL, for which every read is a download.
 */
export abstract class RemoteSource {
  readonly concurrency = MAX_CONCURRENCY
  readonly maxRereads = 20
  /** It is set with `save-to`, and then keeps a copy of each download that is to be saved. */
  saving: Saving | undefined

  constructor(
    protected readonly meter: Meter,
    protected readonly pacer: Pacer
  ) {}

  /** Downloads a file and returns the result of `consume`. `size` is what a list states for it. */
  protected abstract fetch<Result>(
    path: string,
    consume: Consumer<Result>,
    size?: number
  ): Promise<Result>

  abstract sizeOf(path: string): number | undefined

  /** Adds hints to the rows from what the responses showed. It changes no verdict. */
  explain?(rows: readonly FileRow[]): void

  stream<Result>(path: string, consume: Consumer<Result>, size?: number): Promise<Result> {
    const download = (reader: Consumer<Result>): Promise<Result> => this.fetch(path, reader, size)
    return this.saving ? this.saving.stream(path, download, consume) : download(consume)
  }

  hash(jobs: readonly HashJob[]): Promise<HashResult[]> {
    const { meter, pacer } = this
    // One unknown size makes the total NaN, and the progress is then shown without a total.
    const total = jobs.reduce((sum, job) => sum + (this.sizeOf(job.path) ?? job.size ?? NaN), 0)
    if (total >= 0) meter.expectBytes(total)
    return mapConcurrently(jobs, this.concurrency, pacer, async ({ path, algorithms, size }) => {
      const digest: Consumer<HashResult> = (chunks) =>
        digestChunks(releaseAfterUse(chunks), algorithms)
      const result = await this.stream(path, digest, size).catch(findingOf)
      meter.files++
      return result
    })
  }
}
