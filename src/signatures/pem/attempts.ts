/** Verifies a signature that does not say how it was made, in one read and in flat memory. */
import { constants, createVerify, verify, type KeyObject } from 'node:crypto'
import type { Failure } from '../../core/errors.js'
import { UNHASHED_MESSAGE_LIMIT } from '../../core/limits.js'
import { collect } from '../../hashing/chunks.js'
import { badSignature } from '../scheme.js'

const ED25519_LIMIT = { ...UNHASHED_MESSAGE_LIMIT, of: 'a file under an Ed25519 signature' }

export const HASHES = ['sha256', 'sha384', 'sha512'] as const
export type Hash = (typeof HASHES)[number]

/** One way in which a key may have signed. Ed25519 has no hash to choose. */
export interface Attempt {
  key: KeyObject
  hash?: string
  padding?: number
}

export function attemptsWith(key: KeyObject, hashes: readonly string[]): Attempt[] {
  if (key.asymmetricKeyType === 'ed25519') return [{ key }]
  const paddings =
    key.asymmetricKeyType === 'rsa' ? [undefined, constants.RSA_PKCS1_PSS_PADDING] : [undefined]
  return hashes.flatMap((hash) => paddings.map((padding) => ({ key, hash, padding })))
}

function verifiesWithoutError(check: () => boolean): boolean {
  try {
    return check()
  } catch {
    // OpenSSL throws for some signatures that are merely wrong.
    return false
  }
}

export function isSignedBy(key: KeyObject, signature: Buffer, message: Buffer): boolean {
  return attemptsWith(key, HASHES).some(({ hash, padding }) =>
    verifiesWithoutError(() => verify(hash, message, { key, padding }, signature))
  )
}

/** The key that made the signature, if one did. */
export async function findSigningKey(
  attempts: readonly Attempt[],
  signature: Buffer,
  chunks: AsyncIterable<Uint8Array>
): Promise<KeyObject | undefined> {
  const streams = attempts.map(({ hash }) => (hash ? createVerify(hash) : undefined))
  async function* feedVerifiers(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      for (const stream of streams) stream?.update(chunk)
      if (streams.includes(undefined)) yield chunk
    }
  }
  const message = await collect(feedVerifiers(), ED25519_LIMIT)
  return attempts.find(({ key, padding }, index) =>
    verifiesWithoutError(
      () =>
        streams[index]?.verify({ key, padding }, signature) ?? verify(null, message, key, signature)
    )
  )?.key
}

/** A bare signature names neither its key nor a digest, so the two cannot be told apart. */
export function changedOrWrongKey(): Failure {
  return badSignature(
    'The signature does not match: the content was changed after signing, or another key signed it.',
    'Signatures over SHA-256, SHA-384 and SHA-512 count, and pure Ed25519. Ed25519ph cannot be read.'
  )
}
