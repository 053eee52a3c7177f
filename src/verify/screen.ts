import type { Policy } from '../core/choices.js'
import type { Check, Finding } from '../core/report.js'
import { failed, skipped } from '../core/rows.js'
import { dropRefused } from './load/algorithms.js'
import type { Books } from './load/books.js'
import { addCheck, decideUnread, hasExpectations, type Target } from './load/target.js'
import { isTemporary } from '../files/atomic.js'
import { MISSING } from '../files/system-errors.js'
import { whyNotAFile } from '../sources/source.js'
import { findAbsentAlgorithms, findConflicts } from '../run/compare.js'
import type { Run } from '../run/run.js'

const CUT_SHORT = 'PowerShell cut this name short to fit its table. Use Format-List or Export-Csv.'

/** Decides every target that need not or must not be read. */
export class Screen {
  constructor(
    private readonly run: Pick<Run, 'settings' | 'findings' | 'tree'>,
    private readonly books: Books,
    /** Whatever excuses a file from a digest does not excuse it from its attestation. */
    private readonly needsAttestation: boolean
  ) {}

  decide(target: Target): void {
    const { algorithm, onUnlisted } = this.run.settings
    dropRefused(target, algorithm, this.run.findings)
    const { kind, expected } = target
    const conflicts = findConflicts(expected)
    if (conflicts.length > 0) return decideUnread(target, ...conflicts)
    if (kind === undefined) return this.decideMissing(target)
    if (kind !== 'file') return decideUnread(target, failed('readable', whyNotAFile(kind)))
    if (hasExpectations(target)) {
      const absent = algorithm ? findAbsentAlgorithms(expected, algorithm) : []
      if (absent.length > 0) decideUnread(target, ...absent)
      return
    }
    // The user wrote "-" for this file, or it needs no sidecar.
    if (!target.unlisted) return this.needsAttestation ? undefined : decideUnread(target)
    const hint = isTemporary(target.path)
      ? 'A run that was killed left this behind. Delete it.'
      : target.wasCompanion
    const finding = { code: 'unlisted', ...target.unlisted, ...(hint && { hint }) } as const
    const policy = target.wasCompanion && onUnlisted === 'fail' ? 'warn' : onUnlisted
    const check = this.byPolicy(policy, 'listed', finding, target)
    if (this.needsAttestation) addCheck(target, check)
    else decideUnread(target, check)
  }

  decideMissing(target: Target): void {
    const { tree, settings } = this.run
    const [first = target.uncheckable?.[0]] = target.expected
    const near = tree.find(target.path)
    const realName = near?.caseDiffers ? near.path : undefined
    const hint = realName
      ? `${realName} differs only in letter case.`
      : first?.entry.isTruncated && CUT_SHORT
    const where = first && { file: first.file, line: first.entry.line }
    const absence = tree.source.prober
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
        message: `${finding.message} ${name === 'listed' && this.needsAttestation ? 'Only its attestation is checked' : 'Skipped'}.`,
        file: path
      })
    }
    return skipped(name, finding)
  }

  private isListed(path: string): boolean {
    const row = this.books.ledger.rowAt(path)
    return row !== undefined && this.books.isCheckable(row)
  }
}
