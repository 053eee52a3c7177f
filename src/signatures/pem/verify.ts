/** Verifies bare signatures with PEM keys. */
import type { KeyObject } from 'node:crypto'
import { unknownKey, type GoodSignature, type SignedContent, type Verifier } from '../scheme.js'
import {
  attemptsWith,
  changedOrWrongKey,
  HASHES,
  findSigningKey,
  type Attempt
} from './attempts.js'
import { fingerprint, readKey } from './keys.js'
import { isEcdsa, signatureBytes } from './detect.js'

/** Returns whether the signature has the form or the length that this key produces. */
function couldHaveMade(key: KeyObject, signature: Buffer): boolean {
  if (key.asymmetricKeyType === 'ec') return isEcdsa(signature)
  // An Ed25519 key has no modulus, and its signatures have 512 bits.
  const bits = key.asymmetricKeyDetails?.modulusLength ?? 512
  return signature.length === Math.ceil(bits / 8)
}

function isUsual({ hash = 'sha256', padding }: Attempt): boolean {
  return hash === 'sha256' && padding === undefined
}

/** Returns which of `keys` signed the content, or throws. */
export async function verifyBare(
  keys: readonly KeyObject[],
  signature: Buffer,
  signed: SignedContent
): Promise<GoodSignature> {
  if (keys.length === 0) {
    throw unknownKey(
      'This is a bare signature whose key is not in public-key. A keyless .sig with its .pem has no signed time, and sumgate gets that from the transparency log only when signer is given.',
      'If it is keyless, set signer, and put its .pem or .cert beside it. If it was made with a key, give that in public-key.'
    )
  }
  const attempts = keys
    .filter((key) => couldHaveMade(key, signature))
    .flatMap((key) => attemptsWith(key, HASHES))
  if (attempts.length === 0) {
    throw unknownKey('The signature is damaged, or by a kind of key that is not in public-key.')
  }
  // Each attempt hashes the whole file. Try SHA-256 with the default padding first, and read the
  // file again for the other attempts only if that fails.
  for (const round of [attempts.filter(isUsual), attempts.filter((one) => !isUsual(one))]) {
    if (round.length === 0) continue
    const key = await signed.read((chunks) => findSigningKey(round, signature, chunks))
    if (key) return { scheme: 'pem', signer: fingerprint(key) }
  }
  throw changedOrWrongKey()
}

export function loadVerifier(blocks: readonly Buffer[]): Verifier {
  const keys = blocks.map(readKey)
  return { verify: (signature, signed) => verifyBare(keys, signatureBytes(signature), signed) }
}
