/** Reads PEM public keys, and rejects those that are weak or of an unsupported type. */
import { createHash, createPublicKey, type KeyObject } from 'node:crypto'
import { Failure } from '../../core/errors.js'

const MIN_RSA_BITS = 2048
/** OpenSSL's names of the accepted curves, such as `prime256v1` for P-256. */
const ACCEPTED_CURVE = /^(?:prime256v1|secp(?:256k1|384r1|521r1)|brainpoolP(?:256|320|384|512)r1)$/

function badKey(message: string, hint?: string): Failure {
  return new Failure({ code: 'bad-key', message, ...(hint && { hint }) })
}

/** Returns a description such as `RSA of 1024 bits`, or undefined if the key is accepted. */
function describeIfRejected({
  asymmetricKeyType: type,
  asymmetricKeyDetails
}: KeyObject): string | undefined {
  const { modulusLength = 0, namedCurve = 'an unnamed curve' } = asymmetricKeyDetails ?? {}
  if (type === 'ed25519') return undefined
  if (type === 'ec') return ACCEPTED_CURVE.test(namedCurve) ? undefined : `ECDSA on ${namedCurve}`
  if (type !== 'rsa' && type !== 'rsa-pss') return `of the type ${type}`
  return modulusLength < MIN_RSA_BITS ? `RSA of ${modulusLength} bits` : undefined
}

/**
 * Returns the public key in a PEM block. Throws `bad-key` for anything else, and for a weak key.
 */
export function readKey(block: Buffer): KeyObject {
  if (block.includes('PRIVATE KEY-----')) {
    throw badKey(
      'public-key holds a private key.',
      'Verifying needs only the public one: cosign public-key, or openssl pkey -pubout.'
    )
  }
  if (block.includes('CERTIFICATE-----')) {
    throw badKey(
      'public-key holds a certificate, not a key. The certificate of a keyless .sig is not enough to verify it, because it has no signed time.',
      'For a keyless .sig, leave the .pem beside it and set signer. For a certificate that you trust, give what openssl x509 -pubkey prints.'
    )
  }
  let key: KeyObject
  try {
    key = createPublicKey(block)
  } catch {
    throw badKey('A PEM key in public-key is damaged.')
  }
  const rejected = describeIfRejected(key)
  if (!rejected) return key
  throw badKey(
    `A PEM key in public-key is ${rejected}.`,
    `Use ECDSA of 256 bits or more, RSA of ${MIN_RSA_BITS} bits or more, or Ed25519.`
  )
}

/** Returns `sha256:` and the digest that `openssl pkey -pubin -outform der | sha256sum` prints. */
export function fingerprint(key: KeyObject): string {
  const der = key.export({ type: 'spki', format: 'der' })
  return `sha256:${createHash('sha256').update(der).digest('hex')}`
}
