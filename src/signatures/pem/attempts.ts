/**
 * Verifies a signature that does not say which hash or padding was used, by trying each of them.
 * All attempts share one read. Only Ed25519 needs the whole content in memory.
 */
import { constants, createVerify, verify, type KeyObject } from 'node:crypto'
import type { Failure } from '../../core/errors.js'
import { UNHASHED_MESSAGE_LIMIT } from '../../core/limits.js'
import { collect } from '../../hashing/chunks.js'
import { badSignature } from '../scheme.js'

const ED25519_LIMIT = { ...UNHASHED_MESSAGE_LIMIT, of: 'a file under an Ed25519 signature' }

export const HASHES = ['sha256', 'sha384', 'sha512'] as const
export type Hash = (typeof HASHES)[number]

/** One combination of key, hash and RSA padding to try. Ed25519 has no hash to choose. */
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
    // For some wrong signatures, OpenSSL throws instead of returning false.
    return false
  }
}

/** Returns whether `key` signed `message`, with any accepted hash and padding. */
export function isSignedBy(key: KeyObject, signature: Buffer, message: Buffer): boolean {
  return attemptsWith(key, HASHES).some(({ hash, padding }) =>
    verifiesWithoutError(() => verify(hash, message, { key, padding }, signature))
  )
}

/** Returns the key of the first attempt that verifies, if there is one. */
export async function findSigningKey(
  attempts: readonly Attempt[],
  signature: Buffer,
  chunks: AsyncIterable<Uint8Array>
): Promise<KeyObject | undefined> {
  const streams = attempts.map(({ hash }) => (hash ? createVerify(hash) : undefined))
  async function* feedVerifiers(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      for (const stream of streams) stream?.update(chunk)
      // An attempt without a stream is Ed25519, for which the bytes must be collected.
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

/**
 * Returns the failure for a bare signature that does not verify. It names neither its key nor a
 * digest, so changed content cannot be told from a wrong key.
 */
export function changedOrWrongKey(): Failure {
  return badSignature(
    'The signature does not match: the content was changed after signing, or another key signed it.',
    'sumgate accepts signatures over SHA-256, SHA-384 or SHA-512, and pure Ed25519. It does not support Ed25519ph.'
  )
}
