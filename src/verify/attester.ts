/** Adds the check that `attestation` asks for to the rows of files that were read. */
import { findingOf } from '../core/errors.js'
import type { Findings } from '../core/findings.js'
import type { Digests, FileRow, Finding } from '../core/report.js'
import { failed, passed, rowOf } from '../core/rows.js'
import type { GoodSignature } from '../signatures/scheme.js'

const NOT_READ: Finding = {
  code: 'unsigned',
  message: 'The file was not read, so no attestation of it could be found.'
}

export interface AttestationFinder {
  /** Throws a `Failure` for a file without a good attestation. */
  find(digests: Digests & { sha256: string }, path: string): Promise<GoodSignature>
  /** For a row that has failed: whether an attestation would add nothing to what it says. */
  isExplained(row: FileRow): boolean
  close?(): void
}

export class Attester {
  private readonly warned = new Set<string>()
  private lastRow: Promise<unknown> | undefined

  constructor(
    private readonly finder: AttestationFinder,
    private readonly findings: Findings
  ) {}

  /**
   * For a file that exists. Its row then has a good attestation, or has failed. Calls may overlap,
   * and then warn in the order in which they began.
   */
  async complete(row: FileRow): Promise<FileRow> {
    const { digests, path } = row
    const { sha256 } = digests
    if (row.status === 'failed' && (!sha256 || this.finder.isExplained(row))) return row
    const finding = sha256
      ? this.finder.find({ ...digests, sha256 }, path).catch(findingOf)
      : NOT_READ
    const turn = Promise.all([finding, this.lastRow]).then(([found]) => this.rowWith(row, found))
    this.lastRow = turn.catch(() => undefined)
    return turn
  }

  close(): void {
    this.finder.close?.()
  }

  private rowWith(row: FileRow, found: GoodSignature | Finding): FileRow {
    const check = 'signer' in found ? passed('attestation') : failed('attestation', found)
    const { status, checks } = rowOf(row.path, [...row.checks, check])
    if (!('signer' in found)) return { ...row, status, checks }
    const { signer, identity, warnings = [] } = found
    for (const warning of warnings) {
      if (!this.warned.has(warning.message)) this.findings.warn(warning)
      this.warned.add(warning.message)
    }
    const attestation = identity && { attestation: identity }
    return { ...row, signer: row.signer ?? signer, ...attestation, status, checks }
  }
}
