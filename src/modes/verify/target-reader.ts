import { withAlgorithm } from '../../core/algorithms.js'
import { mapConcurrently } from '../../core/concurrency.js'
import { findingOf } from '../../core/errors.js'
import { failed } from '../../core/rows.js'
import { acceptSignature } from '../../expect/from-sidecars.js'
import { addCheck, type Expected, type Target } from '../../expect/target.js'
import { HeadStart } from '../../hashing/head-start.js'
import type { HashJob, HashResult } from '../../hashing/types.js'
import { algorithmsOf } from '../judging/compare.js'
import { DigestedStream, hashFiles, needsSha256 } from '../judging/content.js'
import type { Run } from '../run.js'
import type { Trusting } from './trust.js'

const SHA256 = ['sha256'] as const

/** Reads each undecided target once: in the head start, through its signature's verifier, or for its digests. */
export class TargetReader {
  constructor(
    private readonly run: Run,
    private readonly trusting: Trusting,
    private readonly headStart?: HeadStart
  ) {}

  /** The function must be called for each undecided target, in their order. */
  async readAll(targets: readonly Target[]): Promise<(target: Target) => HashResult | undefined> {
    const { run, headStart } = this
    let suited = 0
    for (const target of targets) {
      if (this.suitsHeadStart(target)) suited++
      else if (target.early !== undefined) target.early = undefined
    }
    await headStart?.finish(suited)
    const [signed, plain]: [Target[], Target[]] = [[], []]
    for (const target of targets) {
      if (target.early !== undefined && !headStart?.has(target.early, target.path)) {
        target.early = undefined
      }
      if (target.isDecided || target.early !== undefined) continue
      if (target.signature) signed.push(target)
      else plain.push(target)
    }
    const streamed = await mapConcurrently(signed, run.tree.source.width, run.pacer, (target) =>
      this.readSigned(target)
    )
    const hashed = await hashFiles(
      run,
      plain.map((target) => this.jobOf(target))
    )
    let [nextStreamed, nextHashed] = [0, 0]
    return ({ early, expected, signature }) => {
      if (early !== undefined) {
        return headStart?.contentOf(early, (expected[0] as Expected).entry.digest)
      }
      return signature ? streamed[nextStreamed++] : hashed[nextHashed++]
    }
  }

  /** Whether the one digest that the head start gives is all that the target needs. */
  private suitsHeadStart({ early, expected, isDecided, signature }: Target): boolean {
    const algorithm = expected.length === 1 && expected[0]?.algorithm
    if (early === undefined || isDecided || signature || algorithm !== this.headStart?.algorithm) {
      return false
    }
    return algorithm === 'sha256' || !(this.trusting.attester ?? needsSha256(this.run))
  }

  private jobOf(target: Target): HashJob {
    const { path, expected } = target
    const listed = expected.length === 0 ? SHA256 : algorithmsOf(expected)
    const algorithms = this.trusting.attester ? withAlgorithm(listed, 'sha256') : listed
    if (!this.run.tree.source.unlisted) return { path, algorithms }
    const size =
      target.size?.value ?? expected.find(({ entry }) => entry.size !== undefined)?.entry.size
    return { path, algorithms, size }
  }

  private async readSigned(target: Target): Promise<HashResult> {
    const { run } = this
    const { keyring } = this.trusting
    const { signature } = target
    if (!keyring || !signature) throw new Error('A signature cannot be checked without a key.')
    const job = this.jobOf(target)
    const stream = new DigestedStream(run, job)
    try {
      const good = await keyring.verify(signature.data, stream)
      const { file } = signature
      for (const warning of good.warnings ?? []) run.findings.warn({ ...warning, file })
      acceptSignature(target, good)
    } catch (error) {
      const finding = findingOf(error)
      if (finding.code !== 'bad-signature') return finding
      addCheck(target, failed('signature', { ...finding, file: signature.file }))
    }
    if (stream.content) run.meter.files++
    return stream.content ?? ((await hashFiles(run, [job]))[0] as HashResult)
  }
}
