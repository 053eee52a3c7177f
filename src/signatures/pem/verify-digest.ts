/**
 * Verifies ECDSA over a digest that is already known. Node can verify only what it hashes itself.
 */
import type { KeyObject } from 'node:crypto'
import { p256, p384, p521 } from '@noble/curves/nist.js'

const CURVES = { 'P-256': p256, 'P-384': p384, 'P-521': p521 }

/** Returns whether `key` signed the hex `digest`, or undefined if its curve is not a NIST curve. */
export function verifyDigest(
  key: KeyObject,
  signature: Buffer,
  digest: string
): boolean | undefined {
  const { crv = '', x = '', y = '' } = key.export({ format: 'jwk' })
  if (!Object.hasOwn(CURVES, crv)) return undefined
  // An uncompressed point is the byte 4, then x and y.
  const point = Buffer.concat([
    Buffer.of(4),
    ...[x, y].map((part) => Buffer.from(part, 'base64url'))
  ])
  try {
    // An ECDSA signature is valid with a high or a low `s`. Signers write both, and OpenSSL accepts
    // both.
    const options = { prehash: false, lowS: false, format: 'der' } as const
    return CURVES[crv as keyof typeof CURVES].verify(
      signature,
      Buffer.from(digest, 'hex'),
      point,
      options
    )
  } catch {
    return false
  }
}
