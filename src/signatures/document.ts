/** The one way from the bytes of a checksum file, sidecar or `.meta` to text that may be parsed. */
import { Failure, findingOf } from '../core/errors.js'
import { CHECKSUM_FILE_LIMIT, KEY_LIMIT, tooLarge } from '../core/limits.js'
import { count, shorten } from '../core/message-parts.js'
import type { Finding, Problem, SignatureInfo } from '../core/report.js'
import { SIGNATURE_SUFFIXES } from '../core/suffixes.js'
import { decodeText, withoutWideEncoding } from '../formats/decode.js'
import { holdsDigest } from '../formats/digest.js'
import { isBinary } from '../formats/impostors.js'
import { parseChecksums } from '../formats/parse.js'
import { whyNotAFile } from '../sources/source.js'
import type { Tree } from '../sources/tree.js'
import type { Keyring } from './keyring.js'
import { inMemory, type Envelope, type GoodSignature } from './scheme.js'
import { SCHEMES } from './schemes.js'

const MOST_OUTSIDE_PROBLEMS = 20

export interface SignatureFile {
  tree: Tree
  path: string
  /** The user named it, so no other signature may stand in for it. */
  demanded?: boolean
}

export interface Document {
  text: string
  firstLine: number
  /** Absent when nothing signs the document. */
  signature?: SignatureInfo
  problems: Problem[]
}

export function signaturesBeside(tree: Tree, path: string): SignatureFile[] {
  const listing = SIGNATURE_SUFFIXES.map((suffix) => tree.exact(path + suffix, true))
  return listing.flatMap((found) => (found ? [{ tree, path: found.path }] : []))
}

export async function readSignatureFile({ tree, path }: SignatureFile): Promise<Buffer> {
  const kind = tree.exact(path)?.kind ?? 'file'
  if (kind !== 'file') throw new Failure(whyNotAFile(kind))
  return tree.source.read(path, KEY_LIMIT)
}

export function unsigned(what: string): Finding {
  return {
    code: 'unsigned',
    message: `public-key is given, but ${what} is not signed.`,
    hint: `It is not clearsigned, and no ${SIGNATURE_SUFFIXES.join(', ')} file is beside it.`
  }
}

async function openEnvelope(data: Buffer): Promise<Envelope | undefined> {
  for (const scheme of SCHEMES) {
    const envelope = await Promise.resolve(scheme.unwrap?.(data))
    if (envelope) return envelope
  }
  return undefined
}

async function judgeOutside({ outside }: Envelope, file: string): Promise<Problem[]> {
  const problems: Problem[] = []
  for (const [index, { line, text, header }] of outside.entries()) {
    if (problems.length >= MOST_OUTSIDE_PROBLEMS) {
      const message = `${count(outside.length - index, 'more line')} outside the signed block.`
      return [...problems, { severity: 'error', code: 'unsigned', message, file, line }]
    }
    const sample = text.slice(0, 4096).trim()
    if (sample.startsWith('#') && !text.includes('\r')) continue
    const { entries } = await parseChecksums(header ? sample.replace(/^\w+: /, '') : sample, {
      file
    })
    // A header's comment may well hold a fingerprint; a digest with a name has no place there.
    const isEntry = header
      ? entries.some((entry) => entry.name !== null && entry.digest.length > 40)
      : entries.length > 0 || holdsDigest(text) || /^\w+=/.test(sample)
    if (isEntry) {
      const message = 'An entry stands outside the signed block, where anyone could have added it.'
      problems.push({ severity: 'error', code: 'unsigned', message, file, line })
    } else if (!header) {
      const message = `Text outside the signed block was not read: ${shorten(sample)}`
      problems.push({ severity: 'warning', code: 'ignored-line', message, file, line })
    }
  }
  return problems
}

interface Candidate {
  where?: Pick<SignatureInfo, 'file' | 'origin'>
  verify(keyring: Keyring): Promise<GoodSignature>
}

async function firstGood(
  candidates: Candidate[],
  keyring: Keyring,
  file: string
): Promise<{ good: GoodSignature; candidate: Candidate }> {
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
  throw new Failure(telling ?? faults[0] ?? unsigned(file))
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
  if (data.length > limit.bytes) throw tooLarge(limit, { file })
  let narrow: Buffer
  let envelope: Envelope | undefined
  try {
    narrow = withoutWideEncoding(data)
    envelope = isBinary(narrow.toString('latin1', 0, 8192)) ? undefined : await openEnvelope(narrow)
  } catch (error) {
    throw new Failure({ ...findingOf(error), file })
  }
  const problems = envelope ? await judgeOutside(envelope, file) : []
  const candidates: Candidate[] = detached.map((signature) => ({
    where: {
      file: signature.path,
      origin: signature.tree.source.name
    },
    verify: async (keys) => keys.verify(await readSignatureFile(signature), inMemory(data, file))
  }))
  if (envelope && !detached[0]?.demanded) {
    const { signature, signed } = envelope
    candidates.unshift({ verify: (keys) => keys.verify(signature, inMemory(signed)) })
  }

  let signature: SignatureInfo | undefined
  if (candidates[0] && keyring) {
    const { good, candidate } = await firstGood(candidates, keyring, file)
    signature = { status: 'passed', scheme: good.scheme, signer: good.signer, ...candidate.where }
    for (const warning of good.warnings ?? [])
      problems.push({ severity: 'warning', ...warning, file })
  } else if (candidates[0]) {
    signature = { status: 'skipped', ...candidates[0].where }
  }
  const text = decodeText(envelope?.signed ?? narrow)
  return { text, firstLine: envelope?.firstLine ?? 1, signature, problems }
}

export const NOT_CHECKED: Finding = {
  code: 'signature-not-checked',
  message: 'The signature was not checked, because no public-key is given.'
}
