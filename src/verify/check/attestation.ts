/** Adds the check that the input `attestation` asks for to the row of every file that exists. */
import { mapConcurrently } from '../../core/concurrency.js'
import { findingOf } from '../../core/errors.js'
import type { FileRow, Finding } from '../../core/report.js'
import { failed, passed, rowOf } from '../../core/rows.js'
import type { Run } from '../../run/run.js'
import type { GoodSignature } from '../../signatures/scheme.js'
import type { AttestationFinder } from '../evidence.js'

const CONCURRENT_LOOKUPS = 16

const NOT_READ: Finding = {
  code: 'unsigned',
  message: 'The file was not read, so no attestation of it could be found.'
}

function withAttestation(row: FileRow, found: GoodSignature | Finding): FileRow {
  const check = 'signer' in found ? passed('attestation') : failed('attestation', found)
  const { status, checks } = rowOf(row.path, [...row.checks, check])
  if (!('signer' in found)) return { ...row, status, checks }
  const attestation = found.identity && { attestation: found.identity }
  return { ...row, signer: row.signer ?? found.signer, ...attestation, status, checks }
}

export class Attester {
  private readonly warned = new Set<string>()

  constructor(
    private readonly finder: AttestationFinder,
    private readonly run: Pick<Run, 'findings' | 'pacer'>
  ) {}

  /** Afterwards each row has a good attestation, has failed, or is that of a missing file. */
  async completeAll(rows: readonly FileRow[]): Promise<FileRow[]> {
    const { findings, pacer } = this.run
    const results = await mapConcurrently(rows, CONCURRENT_LOOKUPS, pacer, (row) => this.find(row))
    return rows.map((row, at) => {
      const found = results[at]
      for (const warning of (found && 'signer' in found && found.warnings) || []) {
        if (!this.warned.has(warning.message)) findings.warn(warning)
        this.warned.add(warning.message)
      }
      return found ? withAttestation(row, found) : row
    })
  }

  /** Returns undefined for a row that needs no further check. */
  private async find(row: FileRow): Promise<GoodSignature | Finding | undefined> {
    const { digests, path, status, checks } = row
    const { sha256 } = digests
    if (status === 'failed' && (!sha256 || this.finder.isExplained(row))) return undefined
    if (sha256) return this.finder.find({ ...digests, sha256 }, path).catch(findingOf)
    return checks.some(({ code }) => code === 'missing') ? undefined : NOT_READ
  }
}
