/** Verifies minisign and signify signatures. */
import { createPublicKey, verify, type KeyObject } from 'node:crypto'
import { UNHASHED_MESSAGE_LIMIT } from '../../core/limits.js'
import { shorten } from '../../core/message-parts.js'
import type { Finding } from '../../core/report.js'
import { collect, digestChunks } from '../../hashing/chunks.js'
import {
  badSignature,
  contentChanged,
  signedByUnknownKey,
  type GoodSignature,
  type SignedContent
} from '../scheme.js'
import { ed25519Scheme, linesOf, TRUSTED_COMMENT } from './detect.js'

/** The algorithm, the key ID and the Ed25519 signature. */
const SIGNATURE_BYTES = 2 + 8 + 64
const MAX_COMMENT_LENGTH = 400

/** Returns the key ID of a key or a signature, as minisign prints it. */
function keyId(data: Buffer): string {
  return Buffer.from(data.subarray(2, 10)).reverse().toString('hex').toUpperCase()
}

function publicKey(data: Buffer): KeyObject {
  const x = data.subarray(10).toString('base64url')
  return createPublicKey({ format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x } })
}

/**
 * Returns a warning if the trusted comment names another file than the signed one. minisign separates the
 * fields with tabs, as in `timestamp:1700000000<TAB>file:app.zip<TAB>hashed`. A comment without
 * tabs was written by hand, so the name may end at any space, comma or semicolon.
 */
function checkFileName(comment: string, { name: path, nameInUrl }: SignedContent): Finding[] {
  const [, field] = /(?:^|\s)file: ?([^\t]{1,4096})/.exec(comment) ?? []
  if (!field || path === undefined) return []
  const separators = comment.includes('\t') ? [] : [...field.matchAll(/[ ,;]/g)]
  const possibleNames = [field, ...separators.map(({ index }) => field.slice(0, index))]
  const baseName = (name: string): string | undefined => name.normalize().split(/[\\/]/).at(-1)
  const ownNames = [path, nameInUrl ?? path].map(baseName)
  if (possibleNames.some((name) => ownNames.includes(baseName(name)))) return []
  const named = shorten(field.replace(/\p{Cc}/gu, ' '), MAX_COMMENT_LENGTH)
  return [
    {
      code: 'weak-signature',
      message: `The signature is good, but its trusted comment names another file: ${named}.`,
      hint: 'The file was renamed, or it was replaced by a file from an older release.'
    }
  ]
}

/** Returns who signed the content, or throws. `file` is the signature file. */
export async function verifyEd25519(
  keys: readonly Buffer[],
  file: Buffer,
  signed: SignedContent
): Promise<GoodSignature> {
  const scheme = ed25519Scheme(file) ?? 'signify'
  const [, encoded = '', trusted = '', encodedGlobal = ''] = linesOf(file)
  const blob = Buffer.from(encoded, 'base64')
  const algorithm = blob.toString('latin1', 0, 2)
  // `Ed` signs the content, and `ED` signs its BLAKE2b digest. Only minisign writes `ED`, so such a
  // signature without a trusted comment was truncated.
  const isKnown = algorithm === 'Ed' || (algorithm === 'ED' && scheme === 'minisign')
  if (blob.length !== SIGNATURE_BYTES || !isKnown) {
    throw badSignature('The minisign or signify signature is damaged or cut short.')
  }
  const signer = keyId(blob)
  const candidates = keys.filter((key) => keyId(key) === signer).map(publicKey)
  if (candidates.length === 0) throw signedByUnknownKey([signer])

  const message = await signed.read(async (chunks) => {
    if (algorithm === 'Ed') return collect(chunks, UNHASHED_MESSAGE_LIMIT)
    const { digests } = await digestChunks(chunks, ['blake2b'])
    return Buffer.from(digests.blake2b ?? '', 'hex')
  })
  const signature = blob.subarray(10)
  const key = candidates.find((candidate) => verify(null, message, candidate, signature))
  if (!key) throw contentChanged(signer)

  if (scheme === 'signify') return { scheme, signer }

  const comment = Buffer.from(trusted.slice(TRUSTED_COMMENT.length), 'latin1')
  const globalSignature = Buffer.from(encodedGlobal, 'base64')
  if (!verify(null, Buffer.concat([signature, comment]), key, globalSignature)) {
    throw badSignature(`The trusted comment of the signature by ${signer} was changed.`)
  }
  const text = comment.toString()
  const shown = shorten(text.replace(/\p{Cc}/gu, ' '), MAX_COMMENT_LENGTH)
  return { scheme, signer, comment: shown, warnings: checkFileName(text, signed) }
}
