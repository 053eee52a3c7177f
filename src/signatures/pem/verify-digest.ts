/** ECDSA over a digest that is already known. Node verifies only what it has hashed itself. */
import type { KeyObject } from 'node:crypto'
import { p256, p384, p521 } from '@noble/curves/nist.js'

const CURVES = { 'P-256': p256, 'P-384': p384, 'P-521': p521 }

/** Undefined for a key on another curve. */
export function verifyDigest(
  key: KeyObject,
  signature: Buffer,
  digest: string
): boolean | undefined {
  const { crv = '', x = '', y = '' } = key.export({ format: 'jwk' })
  if (!Object.hasOwn(CURVES, crv)) return undefined
  const point = Buffer.concat([
    Buffer.of(4),
    ...[x, y].map((part) => Buffer.from(part, 'base64url'))
  ])
  try {
    // Signers do not keep to the low half of s, and OpenSSL does not ask them to.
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
