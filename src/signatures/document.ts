/**
 * Turns the bytes of a checksum file, a sidecar or a `.meta` file into text that may be parsed.
 * Every reader goes through `openDocument`, so that none can skip the signature check.
 */
import { Failure } from '../core/errors.js'
import { CHECKSUM_FILE_LIMIT, KEY_LIMIT } from '../core/limits.js'
import type { Finding } from '../core/report.js'
import { SIGNATURE_SUFFIXES } from '../detect/suffixes.js'
import { decodeText } from '../detect/encoding.js'
import { whyNotAFile } from '../sources/source.js'
import type { Tree } from '../sources/tree.js'
import type { Document, DocumentOptions } from './authenticate.js'
import type { Keyring } from './keyring.js'

export interface SignatureFile {
  tree: Tree
  path: string
  /** The user named this signature, so no other is accepted in its place. */
  demanded?: boolean
}

export type { Document }

/**
 * Returns the signature files that exist for `path`, such as `SHA256SUMS.asc`, in the order to try.
 */
export function signaturesBeside(tree: Tree, path: string, keyring?: Keyring): SignatureFile[] {
  const suffixes = keyring?.suffixes ?? SIGNATURE_SUFFIXES
  const listing = suffixes.map((suffix) => tree.findExact(path + suffix, true))
  return listing.flatMap((found) => (found ? [{ tree, path: found.path }] : []))
}

/**
 * Returns the bytes of a signature file. With a keyring, the certificate beside a keyless `.sig` is
 * appended.
 */
export async function readSignatureFile(
  { tree, path }: SignatureFile,
  keyring?: Keyring
): Promise<Buffer> {
  const kind = tree.findExact(path)?.kind ?? 'file'
  if (kind !== 'file') throw new Failure(whyNotAFile(kind))
  const signature = await tree.source.read(path, KEY_LIMIT)
  return keyring ? keyring.addCertificate(signature, tree, path) : signature
}

/** Returns the finding for something that needs a signature and has none. */
export function notSignedFinding(what: string, keyring?: Keyring): Finding {
  const { inputs = ['public-key'], suffixes = SIGNATURE_SUFFIXES } = keyring ?? {}
  return {
    code: 'unsigned',
    message: `${inputs.join(' and ')} ${inputs.length > 1 ? 'are' : 'is'} given, but ${what} is not signed.`,
    hint: `It is not clearsigned, and no ${suffixes.join(', ')} file is beside it.`
  }
}

/**
 * Returns whether `data` begins like the output of `sha256sum` and has no armor in it. Such a file
 * cannot have an embedded signature, so the code for signatures need not be loaded.
 */
function isPlainList(data: Buffer): boolean {
  const start = data.toString('latin1', 0, 8192)
  return /^[0-9a-f]{32,128} /.test(start) && !start.includes('\0') && !data.includes('-----BEGIN ')
}

/**
 * Returns the text to parse and the result of its signature check. With a keyring, throws if the
 * document has signatures and none of them is good. The caller decides whether a missing signature
 * is an error. The text comes from the same bytes that were verified.
 */
export async function openDocument(
  data: Buffer,
  file: string,
  detached: readonly SignatureFile[],
  keyring: Keyring | undefined,
  { limit = CHECKSUM_FILE_LIMIT, isFile = true }: Partial<DocumentOptions> = {}
): Promise<Document> {
  if (detached.length === 0 && isPlainList(data)) {
    return { text: decodeText(data), bytes: data, firstLine: 1, problems: [] }
  }
  const { authenticate } = await import(/* webpackChunkName: "envelopes" */ './authenticate.js')
  const beside = detached.map((signature) => ({
    where: { file: signature.path, origin: signature.tree.source.name },
    demanded: signature.demanded,
    read: (keys: Keyring) => readSignatureFile(signature, keys)
  }))
  return authenticate(data, file, beside, keyring, { limit, isFile })
}

export const SIGNATURE_NOT_CHECKED: Finding = {
  code: 'signature-not-checked',
  message: 'The signature was not checked, because no public-key or signer is given.'
}
