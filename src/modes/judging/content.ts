/** Reading the files of a run, from whichever source it has. */
import { digesting } from '../../hashing/chunks.js'
import type { Consumer } from '../../sources/source.js'
import { withAlgorithm, type Algorithm } from '../../core/algorithms.js'
import { isContent, type Content, type HashJob, type HashResult } from '../../hashing/types.js'
import { failed, passed } from '../../core/rows.js'
import type { Check } from '../../core/report.js'
import type { Context } from '../run.js'

/** SHA-256 joins the read when the door's outputs or the source's own record need it. */
function needsSha256(context: Context): boolean {
  const mostFiles = context.host.subjects?.mostFiles ?? -1
  return context.tree.source.remote || context.meter.totalFiles <= mostFiles
}

/** Keeps the report the same for every door: a digest that only the outputs need stays out of it. */
function setAside(context: Context, job: HashJob, content: Content): Content {
  const { sha256, ...digests } = content.digests
  if (!sha256 || job.algorithms.includes('sha256') || context.tree.source.remote) return content
  context.host.subjects?.sha256.set(context.disk.absolute(job.path), sha256)
  return { size: content.size, digests }
}

export async function hashFiles(context: Context, jobs: readonly HashJob[]): Promise<HashResult[]> {
  const { source } = context.tree
  if (!needsSha256(context)) return source.hash(jobs)
  const results = await source.hash(
    jobs.map(({ path, algorithms }) => ({ path, algorithms: withAlgorithm(algorithms, 'sha256') }))
  )
  return results.map((result, index) =>
    isContent(result) ? setAside(context, jobs[index] as HashJob, result) : result
  )
}

/** Streams one file to a signer or verifier, and takes the digests from those very bytes. */
export class DigestedStream {
  /** Of the last read that reached the end. */
  content: Content | undefined

  constructor(
    private readonly context: Context,
    private readonly job: HashJob
  ) {}

  readonly open = <Result>(consume: Consumer<Result>): Promise<Result> => {
    const { context, job } = this
    const algorithms: readonly Algorithm[] = needsSha256(context)
      ? withAlgorithm(job.algorithms, 'sha256')
      : job.algorithms
    const onEnd = (content: Content): void => {
      this.content = setAside(context, job, content)
    }
    return context.tree.source.stream(job.path, (chunks) =>
      consume(digesting(chunks, algorithms, onEnd))
    )
  }
}

/** Compares a download with what GitHub records for it. Files on disk have no such record. */
export function checkRecord(context: Context, path: string, content: Content): Check | undefined {
  const record = context.tree.source.recorded?.(path)
  if (!record) return undefined
  const differs = (what: string, expected: string, actual?: string): Check =>
    failed('github-record', {
      code: 'mismatch',
      message: `The download does not have the ${what} that GitHub records.`,
      expected,
      actual,
      hint: 'The asset was replaced during the run, or damaged in storage or on the way.'
    })
  if (record.size !== content.size) return differs('size', `${record.size}`, `${content.size}`)
  if (record.sha256 && record.sha256 !== content.digests.sha256) {
    return differs('SHA-256', record.sha256, content.digests.sha256)
  }
  return passed('github-record')
}
