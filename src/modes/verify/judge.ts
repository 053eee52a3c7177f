/** From targets to rows. */
import { withAlgorithm } from '../../core/algorithms.js'
import type { Policy } from '../../core/choices.js'
import type { Code } from '../../core/codes.js'
import { mapConcurrently } from '../../core/concurrency.js'
import { findingOf } from '../../core/errors.js'
import type { Check, FileRow, Finding } from '../../core/report.js'
import { failed, rowOf, skipped } from '../../core/rows.js'
import { dropRefused } from '../../expect/algorithms.js'
import type { DigestOwners, Expectations } from '../../expect/expectations.js'
import { acceptSignature } from '../../expect/from-sidecars.js'
import {
  addCheck,
  decideUnread,
  hasExpectations,
  type Expected,
  type Target
} from '../../expect/target.js'
import { isTemporary } from '../../files/atomic.js'
import { MISSING } from '../../files/system-errors.js'
import { HeadStart } from '../../hashing/head-start.js'
import { isContent, type HashJob, type HashResult } from '../../hashing/types.js'
import { whyNotAFile } from '../../sources/source.js'
import {
  algorithmsOf,
  compareContent,
  compareSize,
  findAbsentAlgorithms,
  findConflicts
} from '../judging/compare.js'
import { DigestedStream, hashFiles, needsSha256 } from '../judging/content.js'
import { Hints } from '../judging/hints.js'
import type { Run } from '../run.js'
import type { Trusting } from './trust.js'

const CUT_SHORT = 'PowerShell cut this name short to fit its table. Use Format-List or Export-Csv.'

const NO_CHECKS: Check[] = []
const SHA256 = ['sha256'] as const

/** A download can also fail for its length, or for the place that it is to be saved in. */
const CHECK_OF_FAULT: Partial<Record<Code, string>> = {
  mismatch: 'size',
  unwritable: 'saved',
  conflict: 'saved',
  'bad-name': 'saved'
}

function* ownersOf(targets: Target[]): DigestOwners {
  for (const { path, expected } of targets) {
    for (const { entry } of expected) yield [entry.digest, path]
  }
}

export class Judge {
  private listed: Set<string> | undefined

  constructor(
    private readonly run: Run,
    private readonly expectations: Expectations,
    private readonly trusting: Trusting,
    private readonly hints: Hints,
    private readonly headStart?: HeadStart
  ) {
    hints.know(() => expectations.listedOwners())
  }

  async rows(targets: Target[]): Promise<FileRow[]> {
    const { run, expectations, headStart } = this
    const { attester } = this.trusting
    await expectations.complete(targets)
    if (expectations.hasNameless) this.hints.know(() => ownersOf(targets))
    const signed: Target[] = []
    const plain: Target[] = []
    let suited = 0
    for (const target of targets) {
      if (!target.isDecided) this.screen(target)
      if (this.suitsHeadStart(target)) suited++
    }
    await headStart?.finish(suited)
    for (const target of targets) {
      const { early, path } = target
      if (early !== undefined && !(this.suitsHeadStart(target) && headStart?.has(early, path))) {
        target.early = undefined
      }
      if (!target.isDecided && target.early === undefined) {
        ;(target.signature ? signed : plain).push(target)
      }
    }
    const { width } = run.tree.source
    const streamed = await mapConcurrently(signed, width, run.pacer, (target) =>
      this.readSigned(target)
    )
    const hashed = await hashFiles(
      run,
      plain.map((target) => this.jobOf(target))
    )

    const rows: FileRow[] = []
    let nextStreamed = 0
    let nextHashed = 0
    for (const target of targets) {
      let result: HashResult | undefined
      if (target.early !== undefined) {
        result = headStart?.contentOf(target.early, (target.expected[0] as Expected).entry.digest)
      } else if (!target.isDecided) {
        result = target.signature ? streamed[nextStreamed++] : hashed[nextHashed++]
      }
      // Only asking for a file at a URL shows that it is not there.
      const isAbsent =
        run.tree.source.unlisted && result && !isContent(result) && result.code === 'missing'
      if (isAbsent) this.screenMissing(Object.assign(target, { kind: undefined }))
      const row = this.rowOf(target, isAbsent ? undefined : result)
      if (row.status === 'failed' && result && isContent(result)) {
        await this.hints.explain(row, target.expected, result)
        if (run.pacer.due) await run.pacer.rest()
      }
      rows.push(attester && target.kind === 'file' ? await attester.complete(row) : row)
    }
    return rows
  }

  /** Whether the one digest that the head start gives is all that the target needs. */
  private suitsHeadStart({ early, expected, isDecided, signature }: Target): boolean {
    const algorithm = expected.length === 1 && expected[0]?.algorithm
    if (early === undefined || isDecided || signature || algorithm !== this.headStart?.algorithm) {
      return false
    }
    return algorithm === 'sha256' || !(this.trusting.attester ?? needsSha256(this.run))
  }

  private isListed(path: string): boolean {
    const { expectations } = this
    this.listed ??= new Set(
      expectations.targets.flatMap((target) =>
        expectations.isCheckable(target) ? target.path : []
      )
    )
    return this.listed.has(path)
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

  /** Decides every target that need not or must not be read. */
  private screen(target: Target): void {
    const { algorithm, onUnlisted } = this.run.settings
    dropRefused(target, algorithm, this.run.findings)
    const { kind, expected } = target
    const conflicts = findConflicts(expected)
    if (conflicts.length > 0) return decideUnread(target, ...conflicts)
    if (kind === undefined) return this.screenMissing(target)
    if (kind !== 'file') return decideUnread(target, failed('readable', whyNotAFile(kind)))
    if (hasExpectations(target)) {
      const absent = algorithm ? findAbsentAlgorithms(expected, algorithm) : []
      if (absent.length > 0) decideUnread(target, ...absent)
      return
    }
    // Whatever excuses a file from a digest does not excuse it from its attestation.
    const mustBeRead = this.trusting.attester !== undefined
    // The user wrote "-" for this file, or it needs no sidecar.
    if (!target.unlisted) return mustBeRead ? undefined : decideUnread(target)
    const hint = isTemporary(target.path) && 'A run that was killed left this behind. Delete it.'
    const finding = { code: 'unlisted', ...target.unlisted, ...(hint && { hint }) } as const
    const check = this.byPolicy(onUnlisted, 'listed', finding, target)
    if (mustBeRead) addCheck(target, check)
    else decideUnread(target, check)
  }

  private screenMissing(target: Target): void {
    const { tree, settings } = this.run
    const [first] = target.expected
    const near = tree.find(target.path)
    const realName = near?.caseDiffers ? near.path : undefined
    const hint = realName
      ? `${realName} differs only in letter case.`
      : first?.entry.cutShort && CUT_SHORT
    const where = first && { file: first.file, line: first.entry.line }
    const absence = tree.source.unlisted
      ? { ...MISSING, message: `The server has no such file ${tree.source.where}.` }
      : MISSING
    const finding = { ...absence, ...(hint && { hint }), ...where }
    // Some file systems would open it, so this is no absence for `on-missing` to excuse.
    const isMiscased = realName !== undefined && !this.isListed(realName)
    if (!isMiscased || settings.onMissing === 'fail') {
      decideUnread(target, this.byPolicy(settings.onMissing, 'exists', finding, target))
    }
    if (!isMiscased) return
    const message = `Its real name is ${realName}. Correct the name, or set case-match: false.`
    const names = { expected: target.path, actual: realName }
    decideUnread(
      target,
      failed('case-match', { ...finding, code: 'case-mismatch', message, ...names })
    )
  }

  private byPolicy(policy: Policy, name: string, finding: Finding, { path }: Target): Check {
    if (policy === 'fail') return failed(name, finding)
    if (policy === 'warn') {
      this.run.findings.warn({
        code: finding.code,
        message: `${finding.message} ${name === 'listed' && this.trusting.attester ? 'Only its attestation is checked' : 'Skipped'}.`,
        file: path
      })
    }
    return skipped(name, finding)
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

  private rowOf(target: Target, result: HashResult | undefined): FileRow {
    const { path, size, notes, signer, identity } = target
    let checks = target.checks ?? NO_CHECKS
    let row: FileRow
    if (result && isContent(result)) {
      let compared = compareContent(target.expected, result)
      if (size) {
        compared = [
          compareSize(size.value, result.size, { file: size.file, line: size.line }),
          ...compared
        ]
      }
      checks = checks.length === 0 ? compared : inColumnOrder(checks, compared)
      const record = this.run.tree.source.checkRecord?.(path, result)
      if (record) checks = [...checks, record]
      row = rowOf(path, checks, result)
    } else if (result) {
      row = rowOf(path, [...checks, failed(CHECK_OF_FAULT[result.code] ?? 'readable', result)])
    } else {
      if (!target.isDecided) throw new Error(`${path} was not read.`)
      row = rowOf(path, [...checks])

      // A good signature on a sidecar proves nothing about a file that was not read.
      if (row.status === 'passed') row.status = 'skipped'
    }
    if (notes) row.notes = notes
    if (signer) row.signer = signer
    if (identity) row.identity = identity
    return row
  }
}

function inColumnOrder(decided: Check[], compared: Check[]): Check[] {
  const first = decided.filter(({ name }) => name === 'filename')
  const last = decided.filter(({ name }) => name !== 'filename' && name !== 'digest')
  return [...first, ...compared, ...last]
}
