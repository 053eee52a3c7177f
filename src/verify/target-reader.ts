import { withAlgorithm, type Algorithm } from '../core/algorithms.js'
import { mapConcurrently } from '../core/concurrency.js'
import { findingOf } from '../core/errors.js'
import { failed } from '../core/rows.js'
import { acceptSignature, addCheck, type Target } from './load/target.js'
import type { HashJob, HashResult } from '../hashing/types.js'
import { algorithmsOf } from '../run/compare.js'
import { DigestedStream, hashFiles } from '../run/content.js'
import type { Run } from '../run/run.js'
import type { Trusting } from './trust.js'

const SHA256 = ['sha256'] as const

/** Reads each undecided target once: through its signature's verifier, or only for its digests. */
export class TargetReader {
  constructor(
    private readonly run: Run,
    private readonly trusting: Trusting
  ) {}

  async readAll(targets: readonly Target[]): Promise<(HashResult | undefined)[]> {
    const { run } = this
    const signed = targets.filter(({ isDecided, signature }) => !isDecided && signature)
    const plain = targets.filter(({ isDecided, signature }) => !isDecided && !signature)
    const streamed = await mapConcurrently(
      signed,
      run.tree.source.concurrency,
      run.pacer,
      (target) => this.readSigned(target)
    )
    const hashed = await hashFiles(
      run,
      plain.map((target) => this.jobOf(target))
    )
    let [nextStreamed, nextHashed] = [0, 0]
    return targets.map(({ isDecided, signature }) =>
      isDecided ? undefined : signature ? streamed[nextStreamed++] : hashed[nextHashed++]
    )
  }

  /** Those that the row will show. */
  algorithmsFor({ expected, trials }: Target): readonly Algorithm[] {
    const listed = expected.length === 0 && !trials ? SHA256 : algorithmsOf(expected)
    return this.trusting.attester ? withAlgorithm(listed, 'sha256') : listed
  }

  jobOf(target: Target): HashJob {
    const { path, expected, trials, aside } = target
    let algorithms = this.algorithmsFor(target)
    if (trials ?? aside) {
      algorithms = [...algorithmsOf(trials ?? []), ...(aside ?? [])].reduce(
        withAlgorithm,
        algorithms
      )
    }
    if (!this.run.tree.source.prober) return { path, algorithms }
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
