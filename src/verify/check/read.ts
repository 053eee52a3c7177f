/** Reads each file once, for all its digests and for its signature. */
import { withAlgorithm, type Algorithm } from '../../core/algorithms.js'
import { mapConcurrently } from '../../core/concurrency.js'
import { findingOf } from '../../core/errors.js'
import type { Digests } from '../../core/report.js'
import { isContent, type Content, type HashJob, type HashResult } from '../../hashing/types.js'
import { algorithmsOf } from '../../run/compare.js'
import { DigestedStream, hashEach, hashFiles } from '../../run/content.js'
import type { Run } from '../../run/run.js'
import type { DetachedSignature, Evidence } from '../evidence.js'
import type { Expectations, ReadItem } from '../plan/item.js'
import type { Observed } from './row.js'

const SHA256 = ['sha256'] as const

export interface ReadJob extends HashJob {
  item: ReadItem
  /** Where its row goes in the batch. */
  position: number
}

export class FileReader {
  constructor(
    private readonly run: Run,
    private readonly evidence: Pick<Evidence, 'keyring' | 'attestations'>
  ) {}

  jobFor(item: ReadItem, position: number): ReadJob {
    const { path, expected, companionAlgorithms, prehashId } = item
    const { digests, fallbackDigests } = expected
    let algorithms = this.reportedAlgorithms(expected)
    if (companionAlgorithms ?? fallbackDigests.length > 0) {
      const extra = [...algorithmsOf(fallbackDigests), ...(companionAlgorithms ?? [])]
      algorithms = extra.reduce(withAlgorithm, algorithms)
    }
    let size = expected.size?.value
    for (const { entry } of digests) size ??= entry.size
    const likelyDigest = digests[0]?.entry.digest
    return { path, algorithms, size, prehashId, likelyDigest, item, position }
  }

  /** Calls `onRead` once for each job, in any order. */
  async readAll(
    jobs: Iterable<ReadJob>,
    onRead: (job: ReadJob, observed: Observed) => void
  ): Promise<void> {
    const { run } = this
    const { source } = run.tree
    const report = (job: ReadJob, result: HashResult, signature?: Observed['signature']): void => {
      const record = isContent(result) ? source.checkRecord?.(job.path, result) : undefined
      onRead(job, { result, signature, record })
    }
    const signed: [ReadJob, DetachedSignature][] = []
    function* unsigned(): Generator<ReadJob> {
      for (const job of jobs) {
        const { signature } = job.item.expected
        if (signature) signed.push([job, signature])
        else yield job
      }
    }
    await hashEach(run, unsigned(), report)
    const verified = await mapConcurrently(signed, source.concurrency, run.pacer, (pair) =>
      this.readSigned(...pair)
    )
    signed.forEach(([job], at) => {
      const { result, signature } = verified[at] as Observed
      report(job, result, signature)
    })
  }

  /** Returns the content without the digests that only a fallback or a companion needed. */
  forReport({ path, algorithms }: ReadJob, expected: Expectations, content: Content): Content {
    const { run } = this
    const reported = this.reportedAlgorithms(expected)
    const isReported = ([name]: [string, string]): boolean =>
      reported.includes(name as Algorithm) ||
      !algorithms.includes(name as Algorithm) ||
      (name === 'sha256' && run.tree.source.checkRecord !== undefined)
    const digests: Digests = Object.fromEntries(Object.entries(content.digests).filter(isReported))
    const { sha256 } = content.digests
    if (sha256) run.host.subjects?.sha256.set(run.disk.absolute(path), sha256)
    return { ...content, digests }
  }

  /** A file without any digest shows its SHA-256, and an attestation is looked up by that. */
  private reportedAlgorithms({ digests, fallbackDigests }: Expectations): readonly Algorithm[] {
    const listed = digests.length + fallbackDigests.length === 0 ? SHA256 : algorithmsOf(digests)
    return this.evidence.attestations ? withAlgorithm(listed, 'sha256') : listed
  }

  private async readSigned(job: ReadJob, { data }: DetachedSignature): Promise<Observed> {
    const { run } = this
    const { keyring } = this.evidence
    if (!keyring) throw new Error('A signature cannot be checked without a key.')
    const stream = new DigestedStream(run, job)
    const signature = await keyring.verify(data, stream).catch(findingOf)
    if ('code' in signature && signature.code !== 'bad-signature') return { result: signature }
    if (stream.content) run.meter.files++
    // A signature by an unknown key is refused before the file is read.
    const result = stream.content ?? ((await hashFiles(run, [job]))[0] as HashResult)
    return { result, signature }
  }
}
