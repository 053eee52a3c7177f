import { createPublicKey, verify, type KeyObject } from 'node:crypto'
import { UNHASHED_MESSAGE_LIMIT } from '../../core/limits.js'
import { collect, digestChunks } from '../../hashing/chunks.js'
import {
  badSignature,
  contentChanged,
  foreignKey,
  type GoodSignature,
  type Signed
} from '../scheme.js'
import { ed25519Scheme, linesOf, TRUSTED_COMMENT } from './layout.js'

const SIGNATURE_BYTES = 2 + 8 + 64

/** As minisign prints it. */
function keyId(data: Buffer): string {
  return Buffer.from(data.subarray(2, 10)).reverse().toString('hex').toUpperCase()
}

function publicKey(data: Buffer): KeyObject {
  const x = data.subarray(10).toString('base64url')
  return createPublicKey({ format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x } })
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
  if (candidates.length === 0) throw foreignKey([signer])

  const message = await signed.read(async (chunks) => {
    if (algorithm === 'Ed') return collect(chunks, UNHASHED_MESSAGE_LIMIT)
    const { digests } = await digestChunks(chunks, ['blake2b'])
    return Buffer.from(digests.blake2b ?? '', 'hex')
  })
  const signature = blob.subarray(10)
  const key = candidates.find((candidate) => verify(null, message, candidate, signature))
  if (!key) throw contentChanged(signer)

  if (scheme === 'minisign') {
    const comment = Buffer.from(trusted.slice(TRUSTED_COMMENT.length), 'latin1')
    const global = Buffer.from(encodedGlobal, 'base64')
    if (!verify(null, Buffer.concat([signature, comment]), key, global)) {
      throw badSignature(`The trusted comment of the signature by ${signer} was changed.`)
    }
  }
  return { scheme, signer }
}
