/** The line under the verdict, which says who signed, or that nobody did. */
import type { Code } from '../core/codes.js'
import { someOf } from '../core/message-parts.js'
import type { Report } from '../core/report.js'

export interface SignedLine {
  isSigned: boolean
  text: string
}

function hasCode({ problems, files }: Report, ...codes: Code[]): boolean {
  const has = ({ code }: { code?: Code }): boolean => code !== undefined && codes.includes(code)
  return problems.some(has) || files.some(({ checks }) => checks.some(has))
}

function verifiedLine(report: Report): SignedLine | undefined {
  const { files, checksumFiles: lists = [] } = report
  const signers = new Set(lists.flatMap(({ signature }) => signature?.signer ?? []))
  const builders = new Set(lists.flatMap(({ signature }) => signature?.identity?.builder ?? []))
  for (const { signer, identity, attestation } of files) {
    if (signer) signers.add(signer)
    if (identity?.builder) builders.add(identity.builder)
    if (attestation?.builder) builders.add(attestation.builder)
  }
  const hasSignatureFailure = !report.ok && hasCode(report, 'bad-signature', 'unsigned')
  if (signers.size > 0) {
    const through = builders.size > 0 ? `, through ${someOf([...builders])}` : ''
    const text = `${hasSignatureFailure ? 'Only partly signed' : 'Signed'} by ${someOf([...signers])}${through}.`
    return { isSigned: !hasSignatureFailure, text }
  }
  if (hasSignatureFailure) return { isSigned: false, text: 'No good signature.' }
  if (hasCode(report, 'signature-not-checked')) {
    return {
      isSigned: false,
      text: 'Not known to be signed: a signature is there, but was not checked.'
    }
  }
  return files.length > 0 ? { isSigned: false, text: 'Nothing was signed.' } : undefined
}

/** Returns the line, or undefined if the mode has no signatures or the run ended too early. */
export function signedLine(report: Report): SignedLine | undefined {
  const { mode, signer, written } = report
  if (mode === 'verify') return verifiedLine(report)
  if ((mode !== 'generate' && mode !== 'metadata') || written.length === 0) return undefined
  return {
    isSigned: !!signer,
    text: signer ? `Signed with the key ${signer}.` : 'Nothing was signed.'
  }
}
