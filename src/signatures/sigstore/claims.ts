/** From a bundle to what a trusted signer has said in it. Whether a file fits that is decided later. */
import type { KeyObject } from 'node:crypto'
import type { Bundle } from '@sigstore/bundle'
import { HashAlgorithm } from '@sigstore/protobuf-specs'
import { shorten } from '../../core/message-parts.js'
import type { Hash } from '../pem/attempts.js'
import { fingerprint } from '../pem/keys.js'
import { badSignature, unknownKey, type GoodSignature, type SignerPolicy } from '../scheme.js'
import { authenticateKeyless, authenticateWithKey, type KeylessResult } from './authenticate.js'
import { NO_DIGEST, readBundle } from './bundle.js'
import { isFromPypi } from './forms.js'
import { signerName } from './identity.js'
import { checkSigner } from './policy.js'
import { readStatement, type Statement } from './statement.js'
import type { Roots } from './trusted-root.js'

export interface LoadedTrust extends SignerPolicy {
  roots: Roots
  keys: readonly KeyObject[]
}

/** A signature that is not yet verified, because that takes the file's bytes. */
export interface MessageSignature {
  /** Absent where the bundle does not say what was hashed, or how. */
  stated?: { algorithm: Hash; digest: string }
  signature: Buffer
  key: KeyObject
}

export type Claim = { by: GoodSignature } & (
  { statement: Statement } | { message: MessageSignature }
)

const HASHES: Partial<Record<HashAlgorithm, Hash>> = {
  [HashAlgorithm.SHA2_256]: 'sha256',
  [HashAlgorithm.SHA2_384]: 'sha384',
  [HashAlgorithm.SHA2_512]: 'sha512'
}

function claimOf({ content }: Bundle, key: KeyObject, by: GoodSignature): Claim {
  if (content.$case === 'dsseEnvelope') {
    const statement = readStatement(content.dsseEnvelope.payloadType, content.dsseEnvelope.payload)
    const identity = by.identity && { ...by.identity, predicateType: statement.predicateType }
    const note = `The attestation’s predicate is ${shorten(statement.predicateType, 200)}.`
    return { by: { ...by, ...(identity ? { identity } : { note }) }, statement }
  }
  const { messageDigest, signature } = content.messageSignature
  const algorithm = HASHES[messageDigest.algorithm]
  if (!algorithm) throw badSignature('The bundle’s digest is not SHA-256, SHA-384 or SHA-512.')
  const digest = messageDigest.digest.toString('hex')
  const stated = digest === NO_DIGEST ? undefined : { algorithm, digest }
  return { by, message: { stated, signature, key } }
}

function claimsByKeys(bundle: Bundle, { keys, roots }: LoadedTrust): Claim[] {
  const failures: unknown[] = []
  const claims = keys.flatMap((key) => {
    try {
      if (!authenticateWithKey(bundle, roots, key)) return []
      return claimOf(bundle, key, { scheme: 'sigstore', signer: fingerprint(key) })
    } catch (error) {
      failures.push(error)
      return []
    }
  })
  if (claims.length > 0) return claims
  if (failures.length > 0) throw failures[0]
  throw unknownKey(
    `The bundle was made with a key that is not in public-key${keys.length > 0 ? ', or was changed afterwards' : ''}.`,
    'Get the publisher’s PEM key by another route than the files.'
  )
}

/** No policy has judged its signer yet. */
export function keylessClaim(bundle: Bundle, { key, identity }: KeylessResult): Claim {
  return claimOf(bundle, key, { scheme: 'sigstore', signer: signerName(identity), identity })
}

/** Several only where a bundle does not say which of the user's keys made it. Never none. */
export function claimsOf(json: unknown, loadedTrust: LoadedTrust): Claim[] {
  const bundle = readBundle(json, loadedTrust.keys.length > 0)
  const keyless = authenticateKeyless(bundle, loadedTrust.roots)
  if (!keyless) return claimsByKeys(bundle, loadedTrust)
  const claim = keylessClaim(bundle, keyless)
  const warnings = checkSigner(loadedTrust, claim.by.identity ?? keyless.identity, keyless.runner)
  const form = isFromPypi(json) && { note: 'Attested in PyPI’s form (PEP 740).' }
  return [{ ...claim, by: { ...claim.by, ...form, warnings } }]
}
