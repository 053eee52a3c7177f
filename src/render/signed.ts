/** The sentence that says who signed. An unsigned run has none: see overview.ts. */
import type { Finding, Report } from '../core/report.js'
import { code, say, someNames, type Phrase } from './phrase.js'

export interface SignedLine {
  /** False if a signature that the run demands is bad or absent. */
  isSigned: boolean
  phrase: Phrase
}

function isSignatureFailure({ code }: Partial<Finding>): boolean {
  return code === 'bad-signature' || code === 'unsigned'
}

function verifiedLine(report: Report): SignedLine | undefined {
  const { ok, files, problems, checksumFiles: lists = [] } = report
  const signers = new Set(lists.flatMap(({ signature }) => signature?.signer ?? []))
  const builders = new Set(lists.flatMap(({ signature }) => signature?.identity?.builder ?? []))
  let hasFailure = !ok && problems.some(isSignatureFailure)
  for (const { signer, identity, attestation, status, checks } of files) {
    if (signer) signers.add(signer)
    if (identity?.builder) builders.add(identity.builder)
    if (attestation?.builder) builders.add(attestation.builder)
    if (status === 'failed') hasFailure ||= checks.some(isSignatureFailure)
  }
  if (signers.size === 0) {
    // Without any rows, the error itself is the next line.
    return hasFailure && files.length > 0
      ? { isSigned: false, phrase: say`No good signature.` }
      : undefined
  }
  const through = builders.size > 0 && say`, through ${someNames([...builders])}`
  return {
    isSigned: !hasFailure,
    phrase: say`${hasFailure ? 'Only partly signed' : 'Signed'} by ${someNames([...signers])}${through}.`
  }
}

/** Returns the line, or undefined if no signature was made or demanded. */
export function signedLine(report: Report): SignedLine | undefined {
  const { mode, signer, written } = report
  if (mode === 'verify') return verifiedLine(report)
  if (!signer || written.length === 0) return undefined
  return { isSigned: true, phrase: say`Signed with the key ${code(signer)}.` }
}
