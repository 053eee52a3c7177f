/** The one way from the bytes of a checksum file, sidecar or `.meta` to text that may be parsed. */
import { Failure, findingOf } from '../core/errors.js'
import { CHECKSUM_FILE_LIMIT, KEY_LIMIT } from '../core/limits.js'
import type { Finding, Problem, SignatureInfo } from '../core/report.js'
import { SIGNATURE_SUFFIXES } from '../core/suffixes.js'
import { decodeText } from '../formats/decode.js'
import { whyNotAFile } from '../sources/source.js'
import type { Tree } from '../sources/tree.js'
import { verifyBeside, verifyEnvelope, type Verified } from './detached.js'
import { judgeOutside, openEnvelope } from './envelope.js'
import type { Keyring } from './keyring.js'
import type { GoodSignature } from './scheme.js'

export interface SignatureFile {
  tree: Tree
  path: string
  /** The user named it, so no other signature may stand in for it. */
  demanded?: boolean
}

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

export function signaturesBeside(tree: Tree, path: string, keyring?: Keyring): SignatureFile[] {
  const suffixes = keyring?.suffixes ?? SIGNATURE_SUFFIXES
  const listing = suffixes.map((suffix) => tree.exact(path + suffix, true))
  return listing.flatMap((found) => (found ? [{ tree, path: found.path }] : []))
}

/** With a keyring, a keyless `.sig` comes with the certificate beside it. */
export async function readSignatureFile(
  { tree, path }: SignatureFile,
  keyring?: Keyring
): Promise<Buffer> {
  const kind = tree.exact(path)?.kind ?? 'file'
  if (kind !== 'file') throw new Failure(whyNotAFile(kind))
  const signature = await tree.source.read(path, KEY_LIMIT)
  return keyring ? keyring.completed(signature, tree, path) : signature
}

export function unsigned(what: string, keyring?: Keyring): Finding {
  const { inputs = ['public-key'], suffixes = SIGNATURE_SUFFIXES } = keyring ?? {}
  return {
    code: 'unsigned',
    message: `${inputs.join(' and ')} ${inputs.length > 1 ? 'are' : 'is'} given, but ${what} is not signed.`,
    hint: `It is not clearsigned, and no ${suffixes.join(', ')} file is beside it.`
  }
}

interface Candidate {
  where?: Pick<SignatureInfo, 'file' | 'origin'>
  verify(keyring: Keyring): Promise<Verified>
}

async function firstGood(
  candidates: Candidate[],
  keyring: Keyring,
  file: string
): Promise<{ good: Verified; candidate: Candidate }> {
  const faults: Finding[] = []
  for (const candidate of candidates) {
    try {
      return { good: await candidate.verify(keyring), candidate }
    } catch (error) {
      const finding = findingOf(error)
      faults.push({
        ...finding,
        file: finding.code === 'bad-signature' ? file : (candidate.where?.file ?? file)
      })
    }
  }
  // A signature that fails under one of the user's own keys says more than a foreign one.
  const telling = faults.find((fault) => !fault.message.includes('not in public-key'))
  throw new Failure(telling ?? faults[0] ?? unsigned(file, keyring))
}

/**
 * With a keyring, throws unless a signature that is there is good. Whether one must be there is
 * the caller's to say. `data` is read once, so what was verified is what is returned.
 */
export async function openDocument(
  data: Buffer,
  file: string,
  detached: readonly SignatureFile[],
  keyring: Keyring | undefined,
  limit = CHECKSUM_FILE_LIMIT
): Promise<Document> {
  const { text, envelope } = await openEnvelope(data, file, limit).catch((error: unknown) => {
    throw new Failure({ ...findingOf(error), file })
  })
  const problems = envelope ? await judgeOutside(envelope, file) : []
  const candidates: Candidate[] = detached.map((signature) => ({
    where: { file: signature.path, origin: signature.tree.source.name },
    verify: async (keys) =>
      verifyBeside(keys, await readSignatureFile(signature, keys), data, file, limit)
  }))
  if (envelope && !detached[0]?.demanded) {
    candidates.unshift({ verify: (keys) => verifyEnvelope(keys, envelope) })
  }

  let signature: SignatureInfo | undefined
  let byDigest: Document['byDigest']
  let trusted = text
  if (candidates[0] && keyring) {
    const { good, candidate } = await firstGood(candidates, keyring, file)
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
      problems.push(...(await judgeOutside(copy.envelope, candidate.where?.file ?? file)))
      trusted = copy.text
    }
  } else if (candidates[0]) {
    signature = { status: 'skipped', ...candidates[0].where }
  }
  return {
    text: decodeText(trusted),
    bytes: trusted,
    firstLine: envelope?.firstLine ?? 1,
    signature,
    byDigest,
    problems
  }
}

export const NOT_CHECKED: Finding = {
  code: 'signature-not-checked',
  message: 'The signature was not checked, because no public-key or signer is given.'
}
