/** A document that may have a signature, inside it or beside it. */
import { Failure, findingOf } from '../core/errors.js'
import type { SizeLimit } from '../core/limits.js'
import type { Finding, Problem, SignatureInfo } from '../core/report.js'
import { decodeText } from '../detect/encoding.js'
import { verifyBeside, verifyEnvelope, type VerifiedText } from './detached.js'
import { checkUnsignedLines, openEnvelope } from './envelope.js'
import type { Keyring } from './keyring.js'
import { UnknownKey, type GoodSignature } from './scheme.js'

export interface Document {
  text: string
  /** What `text` was decoded from. */
  bytes: Buffer
  firstLine: number
  /** Absent when nothing signs the document. */
  signature?: SignatureInfo
  byDigest?: GoodSignature['byDigest']
  problems: Problem[]
}

interface DetachedSignature {
  where: Candidate['where']
  demanded?: boolean
  read(keyring: Keyring): Promise<Buffer>
}

interface Candidate {
  where?: Pick<SignatureInfo, 'file' | 'origin'>
  verify(keyring: Keyring): Promise<VerifiedText>
}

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
      const blamedFile = finding.code === 'bad-signature' ? file : (candidate.where?.file ?? file)
      if (error instanceof UnknownKey) firstUnknownKey ??= { ...finding, file: blamedFile }
      else firstOtherFailure ??= { ...finding, file: blamedFile }
    }
  }
  // "The content was changed" under the user's own key explains more than "signed by another key".
  throw new Failure((firstOtherFailure ?? firstUnknownKey) as Finding)
}

export async function authenticate(
  data: Buffer,
  file: string,
  detached: readonly DetachedSignature[],
  keyring: Keyring | undefined,
  limit: SizeLimit
): Promise<Document> {
  const { text, envelope } = await openEnvelope(data, file, limit).catch((error: unknown) => {
    throw new Failure({ ...findingOf(error), file })
  })
  const problems = envelope ? await checkUnsignedLines(envelope, file) : []
  const candidates: Candidate[] = detached.map((signature) => ({
    where: signature.where,
    verify: async (keys) => verifyBeside(keys, await signature.read(keys), data, file, limit)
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
