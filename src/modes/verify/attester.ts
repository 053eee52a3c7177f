/** Adds the check that `attestation` asks for to the rows of files that were read. */
import { findingOf } from '../../core/errors.js'
import type { Findings } from '../../core/findings.js'
import type { FileRow, Finding } from '../../core/report.js'
import { failed, passed, rowOf } from '../../core/rows.js'
import type { Attestations } from '../../signatures/sigstore/attestations.js'

const NOT_READ: Finding = {
  code: 'unsigned',
  message: 'The file was not read, so no attestation of it could be found.'
}

export class Attester {
  private readonly warned = new Set<string>()

  constructor(
    private readonly attestations: Attestations,
    private readonly findings: Findings
  ) {}

  /** For a file that exists. Its row then has a good attestation, or has failed. */
  async complete(row: FileRow): Promise<FileRow> {
    const { sha256 } = row.digests
    if (!sha256 && row.status === 'failed') return row
    const more: Partial<FileRow> = {}
    let check = failed('attestation', NOT_READ)
    try {
      if (sha256) {
        const { signer, identity, warnings = [] } = await this.attestations.find(sha256)
        for (const warning of warnings) this.warnOnce(warning)
        Object.assign(more, { signer: row.signer ?? signer, attestation: identity })
        check = passed('attestation')
      }
    } catch (error) {
      check = failed('attestation', findingOf(error))
    }
    const { status, checks } = rowOf(row.path, [...row.checks, check])
    return { ...row, ...more, status, checks }
  }

  close(): void {
    this.attestations.close()
  }

  private warnOnce(warning: Finding): void {
    if (!this.warned.has(warning.message)) this.findings.warn(warning)
    this.warned.add(warning.message)
  }
}
