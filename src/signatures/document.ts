/** The one way from the bytes of a checksum file, sidecar or `.meta` to text that may be parsed. */
import { Failure } from '../core/errors.js'
import { CHECKSUM_FILE_LIMIT, KEY_LIMIT } from '../core/limits.js'
import type { Finding } from '../core/report.js'
import { SIGNATURE_SUFFIXES } from '../detect/suffixes.js'
import { decodeText } from '../detect/encoding.js'
import { whyNotAFile } from '../sources/source.js'
import type { Tree } from '../sources/tree.js'
import type { Document } from './authenticate.js'
import type { Keyring } from './keyring.js'

export interface SignatureFile {
  tree: Tree
  path: string
  /** The user named it, so no other signature may stand in for it. */
  demanded?: boolean
}

export type { Document }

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
  return keyring ? keyring.addCertificate(signature, tree, path) : signature
}

export function unsigned(what: string, keyring?: Keyring): Finding {
  const { inputs = ['public-key'], suffixes = SIGNATURE_SUFFIXES } = keyring ?? {}
  return {
    code: 'unsigned',
    message: `${inputs.join(' and ')} ${inputs.length > 1 ? 'are' : 'is'} given, but ${what} is not signed.`,
    hint: `It is not clearsigned, and no ${suffixes.join(', ')} file is beside it.`
  }
}

/** As `sha256sum` writes it, which no scheme's envelope or other encoding starts like. */
function isPlainList(data: Buffer): boolean {
  const start = data.toString('latin1', 0, 8192)
  return /^[0-9a-f]{32,128} /.test(start) && !start.includes('\0') && !data.includes('-----BEGIN ')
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
  if (detached.length === 0 && isPlainList(data)) {
    return { text: decodeText(data), bytes: data, firstLine: 1, problems: [] }
  }
  const { authenticate } = await import(/* webpackChunkName: "envelopes" */ './authenticate.js')
  const beside = detached.map((signature) => ({
    where: { file: signature.path, origin: signature.tree.source.name },
    demanded: signature.demanded,
    read: (keys: Keyring) => readSignatureFile(signature, keys)
  }))
  return authenticate(data, file, beside, keyring, limit)
}

export const NOT_CHECKED: Finding = {
  code: 'signature-not-checked',
  message: 'The signature was not checked, because no public-key or signer is given.'
}
