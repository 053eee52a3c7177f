/**
 * Verifies the signature of a document, which is a checksum file, a sidecar or a `.meta` file. The
 * signature may be embedded in the document or be a file of its own. `document.ts` loads this
 * module only when a document is not a plain, unsigned list.
 */
import { Failure, findingOf } from '../core/errors.js'
import type { SizeLimit } from '../core/limits.js'
import type { Finding, Problem, SignatureInfo } from '../core/report.js'
import { decodeText } from '../detect/encoding.js'
import { verifyWithSignatureFile, verifyEnvelope, type VerifiedText } from './detached.js'
import { checkUnsignedLines, openEnvelope } from './envelope.js'
import type { Keyring } from './keyring.js'
import { UnknownKey, type GoodSignature } from './scheme.js'

export interface Document {
  /** The text to parse. If the signature is embedded, this is only the signed part. */
  text: string
  /** The bytes that `text` was decoded from. */
  bytes: Buffer
  /** The number of the line in the file on which `text` begins. */
  firstLine: number
  /** Absent if the document has no signature. */
  signature?: SignatureInfo
  byDigest?: GoodSignature['byDigest']
  problems: Problem[]
}

export interface DocumentOptions {
  limit: SizeLimit
  /** False for standard input, which has a label but no name that a signature could state. */
  isFile: boolean
}

interface DetachedSignature {
  where: Candidate['where']
  /** The user named this signature, so an embedded one is not accepted in its place. */
  demanded?: boolean
  read(keyring: Keyring): Promise<Buffer>
}

/** One signature to try. `where` is absent for an embedded signature. */
interface Candidate {
  where?: Pick<SignatureInfo, 'file' | 'origin'>
  verify(keyring: Keyring): Promise<VerifiedText>
}

/** Returns the first signature that verifies. If none does, throws the most useful failure. */
async function firstGoodSignature(
  candidates: Candidate[],
  keyring: Keyring,
  file: string
): Promise<{ good: VerifiedText; candidate: Candidate }> {
  let firstUnknownKey: Finding | undefined
  let firstOtherFailure: Finding | undefined
  for (const candidate of candidates) {
    try {
      return { good: await candidate.verify(keyring), candidate }
    } catch (error) {
      const finding = findingOf(error)
      // A bad signature is reported for the document, and a read error for the signature file.
      const blamedFile = finding.code === 'bad-signature' ? file : (candidate.where?.file ?? file)
      if (error instanceof UnknownKey) firstUnknownKey ??= { ...finding, file: blamedFile }
      else firstOtherFailure ??= { ...finding, file: blamedFile }
    }
  }
  // "The content was changed" under the user's own key explains more than "signed by another key".
  throw new Failure((firstOtherFailure ?? firstUnknownKey) as Finding)
}

/**
 * Returns the document with the result of its signature check. With a keyring, throws if the
 * document has signatures and none of them is good. Without one, a signature counts as `skipped`.
 */
export async function authenticate(
  data: Buffer,
  file: string,
  detached: readonly DetachedSignature[],
  keyring: Keyring | undefined,
  { limit, isFile }: DocumentOptions
): Promise<Document> {
  const { text, envelope } = await openEnvelope(data, file, limit).catch((error: unknown) => {
    throw new Failure({ ...findingOf(error), file })
  })
  const problems = envelope ? await checkUnsignedLines(envelope, file) : []
  const candidates: Candidate[] = detached.map((signature) => ({
    where: signature.where,
    verify: async (keys) =>
      verifyWithSignatureFile(
        keys,
        await signature.read(keys),
        data,
        isFile ? file : undefined,
        limit
      )
  }))
  if (envelope && !detached[0]?.demanded) {
    candidates.unshift({ verify: (keys) => verifyEnvelope(keys, envelope) })
  }

  let signature: SignatureInfo | undefined
  let byDigest: Document['byDigest']
  let textToParse = text
  if (candidates[0] && keyring) {
    const { good, candidate } = await firstGoodSignature(candidates, keyring, file)
    const { scheme, signer, identity, comment, warnings = [], copy } = good
    signature = {
      status: 'passed',
      scheme,
      signer,
      ...(identity && { identity }),
      ...(comment && { comment }),
      ...candidate.where
    }
    byDigest = good.byDigest
    for (const warning of warnings) problems.push({ severity: 'warning', ...warning, file })
    if (copy) {
      problems.push(...(await checkUnsignedLines(copy.envelope, candidate.where?.file ?? file)))
      textToParse = copy.text
    }
  } else if (candidates[0]) {
    signature = { status: 'skipped', ...candidates[0].where }
  }
  return {
    text: decodeText(textToParse),
    bytes: textToParse,
    firstLine: envelope?.firstLine ?? 1,
    signature,
    byDigest,
    problems
  }
}
