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
  type Signed
} from '../scheme.js'
import { ed25519Scheme, linesOf, TRUSTED_COMMENT } from './detect.js'

const SIGNATURE_BYTES = 2 + 8 + 64
const MAX_COMMENT_LENGTH = 400

/** As minisign prints it. */
function keyId(data: Buffer): string {
  return Buffer.from(data.subarray(2, 10)).reverse().toString('hex').toUpperCase()
}

function publicKey(data: Buffer): KeyObject {
  const x = data.subarray(10).toString('base64url')
  return createPublicKey({ format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x } })
}

/** minisign writes `file:` into the comment, between tabs. One written by hand may use spaces. */
function checkFileName(comment: string, path: string | undefined): Finding[] {
  const [, field] = /(?:^|\s)file: ?([^\t]{1,4096})/.exec(comment) ?? []
  if (!field || path === undefined) return []
  const separators = comment.includes('\t') ? [] : [...field.matchAll(/[ ,;]/g)]
  const possibleNames = [field, ...separators.map(({ index }) => field.slice(0, index))]
  const baseName = (name: string): string | undefined => name.normalize().split(/[\\/]/).at(-1)
  if (possibleNames.some((name) => baseName(name) === baseName(path))) return []
  const named = shorten(field.replace(/\p{Cc}/gu, ' '), MAX_COMMENT_LENGTH)
  return [
    {
      code: 'weak-signature',
      message: `The signature is good, but its trusted comment names another file: ${named}.`,
      hint: 'The file was renamed, or an older release stands in for the one that you want.'
    }
  ]
}

export async function verifyEd25519(
  keys: readonly Buffer[],
  file: Buffer,
  signed: Signed
): Promise<GoodSignature> {
  const scheme = ed25519Scheme(file) ?? 'signify'
  const [, encoded = '', trusted = '', encodedGlobal = ''] = linesOf(file)
  const blob = Buffer.from(encoded, 'base64')
  const algorithm = blob.toString('latin1', 0, 2)
  // A prehashed signature without its trusted comment is a minisign file that was cut short.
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
  return { scheme, signer, comment: shown, warnings: checkFileName(text, signed.name) }
}
