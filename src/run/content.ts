/** Reading the files of a run, from whichever source it has. */
import type { Hash } from 'node:crypto'
import { withAlgorithm, type Algorithm } from '../core/algorithms.js'
import type { Findings } from '../core/findings.js'
import type { Digests } from '../core/report.js'
import { below } from '../files/paths.js'
import { feedChunks, passThroughAndDigest } from '../hashing/chunks.js'
import type { Digester } from '../hashing/digester.js'
import { hintForHollow, isArchiveName } from '../detect/hollow.js'
import { isContent, type Content, type HashJob, type HashResult } from '../hashing/types.js'
import type { SignedContent } from '../signatures/scheme.js'
import type { Consumer } from '../sources/source.js'
import type { Run } from './run.js'

/** Whether the Action's outputs or the source's own record need every file's SHA-256. */
function needsSha256(run: Run): boolean {
  const maxFiles = run.host.subjects?.maxFiles ?? -1
  return run.tree.source.checkRecord !== undefined || run.meter.totalFiles <= maxFiles
}

/** Moves a SHA-256 that only the outputs need out of the content, so the report never depends on them. */
function withoutOutputDigest(run: Run, job: HashJob, content: Content): Content {
  const { sha256, ...digests } = content.digests
  if (!sha256 || job.algorithms.includes('sha256') || run.tree.source.checkRecord) return content
  run.host.subjects?.sha256.set(run.disk.absolute(job.path), sha256)
  return { ...content, digests }
}

export async function hashFiles(run: Run, jobs: readonly HashJob[]): Promise<HashResult[]> {
  const { source } = run.tree
  if (!needsSha256(run)) return source.hash(jobs)
  const results = await source.hash(
    jobs.map((job) => ({ ...job, algorithms: withAlgorithm(job.algorithms, 'sha256') }))
  )
  return results.map((result, index) =>
    isContent(result) ? withoutOutputDigest(run, jobs[index] as HashJob, result) : result
  )
}

/** Like `hashFiles`, but passes on each result, in any order, as soon as it is known. */
export async function hashEach<Job extends HashJob>(
  run: Run,
  jobs: Iterable<Job>,
  onResult: (job: Job, result: HashResult) => void
): Promise<void> {
  const { source } = run.tree
  if (source.hashEach && !needsSha256(run)) return source.hashEach(jobs, onResult)
  const all = [...jobs]
  const results = await hashFiles(run, all)
  all.forEach((job, index) => onResult(job, results[index] as HashResult))
}

/** `testdata/empty.zip` and `tests/fixtures/page.tar.gz` are broken on purpose. */
const IN_TEST_DATA = /(?:^|\/)(?:testdata|fixtures|tests?)\//i

/**
 * Warns about an archive that is empty or an error page, and about any Git LFS pointer, even if the
 * digest matches. Only the folders below `root` can mark a file as test data.
 */
export function warnIfHollow(
  findings: Findings,
  file: string,
  { hollow }: Content,
  root = '.',
  shownPath = file
): void {
  if (hollow === undefined || IN_TEST_DATA.test(below(root, file) ?? '')) return
  const isPointer = hollow === 'a Git LFS pointer'
  if (!isPointer && !isArchiveName(file)) return
  const message = isPointer
    ? 'The file is a Git LFS pointer, not the real content.'
    : `It is named like an archive, a package or an installer, but it is ${hollow}.`
  findings.warn({ code: 'hollow-file', message, hint: hintForHollow(hollow), file: shownPath })
}

/** Streams one file to a signer or verifier, and takes the digests from those very bytes. */
export class DigestedStream implements SignedContent {
  /** The size and digests, once a read has reached the end. */
  content: Content | undefined

  constructor(
    private readonly run: Run,
    private readonly job: HashJob
  ) {}

  get name(): string {
    return this.job.path
  }

  get nameInUrl(): string | undefined {
    return this.run.tree.nameInUrl
  }

  private get algorithms(): readonly Algorithm[] {
    const { algorithms } = this.job
    return needsSha256(this.run) ? withAlgorithm(algorithms, 'sha256') : algorithms
  }

  /** For a verifier that needs only digests: they share the read, and each is computed once. */
  async digests(wanted: readonly Algorithm[]): Promise<Digests> {
    return this.finish(await this.feed(wanted))
  }

  async openHash(algorithm: Algorithm): Promise<Hash> {
    const digester = await this.feed([algorithm])
    const hash = digester.copyOf(algorithm)
    this.finish(digester)
    return hash
  }

  private feed(extra: readonly Algorithm[]): Promise<Digester> {
    const { path, size } = this.job
    const all = extra.reduce(withAlgorithm, this.algorithms)
    return this.run.tree.source.stream(path, (chunks) => feedChunks(chunks, all), size)
  }

  /** Returns all digests, and keeps those that the job asked for as `content`. */
  private finish(digester: Digester): Digests {
    const { run, job, algorithms } = this
    const content = digester.content()
    const digests = Object.fromEntries(algorithms.map((name) => [name, content.digests[name]]))
    this.content = withoutOutputDigest(run, job, { ...content, digests })
    return content.digests
  }

  read<Result>(consume: Consumer<Result>): Promise<Result> {
    const { run, job, algorithms } = this
    const onEnd = (content: Content): void => {
      this.content = withoutOutputDigest(run, job, content)
    }
    return run.tree.source.stream(
      job.path,
      (chunks) => consume(passThroughAndDigest(chunks, algorithms, onEnd)),
      job.size
    )
  }
}
