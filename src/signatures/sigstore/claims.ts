/**
 * Turns a bundle into claims. A claim is what a signer says in a bundle: either an in-toto
 * statement or a signature over a file. `verifyClaim` then checks it against a file.
 */
import type { KeyObject } from 'node:crypto'
import type { Bundle } from '@sigstore/bundle'
import { HashAlgorithm } from '@sigstore/protobuf-specs'
import { shorten } from '../../core/message-parts.js'
import type { Hash } from '../pem/attempts.js'
import { fingerprint } from '../pem/keys.js'
import { badSignature, unknownKey, type GoodSignature, type SignerPolicy } from '../scheme.js'
import {
  authenticateKeyless,
  authenticateWithKey,
  type BundleContent,
  type KeylessResult
} from './authenticate.js'
import { NO_DIGEST, readBundle } from './bundle.js'
import { isFromPypi } from './forms.js'
import { signerName } from './identity.js'
import { checkSigner } from './policy.js'
import type { MessageSignature, SignedFile } from './signed-file.js'
import { readStatement, type Statement } from './statement.js'
import type { Roots } from './trusted-root.js'

/** The signer policy with the trusted root and the PEM keys already loaded. */
export interface LoadedTrust extends SignerPolicy {
  roots: Roots
  keys: readonly KeyObject[]
}

/** A verified attestation. Whether it covers a given file is still open. */
export interface StatementClaim {
  by: GoodSignature
  statement: Statement
}

/**
 * A signature over a file, which is not verified yet. Its `GoodSignature` is private, so the only
 * way to get it is `verify`, which checks the signature against the file.
 */
export class MessageClaim {
  constructor(
    readonly message: MessageSignature,
    private readonly ifVerified: GoodSignature
  ) {}

  get isKeyless(): boolean {
    return this.ifVerified.identity !== undefined
  }

  withRemarks(remarks: Remarks): MessageClaim {
    return new MessageClaim(this.message, { ...this.ifVerified, ...remarks })
  }

  async verify(file: SignedFile): Promise<GoodSignature> {
    await file.checkMessage(this.message, this.ifVerified.signer)
    return this.ifVerified
  }
}

export type Claim = StatementClaim | MessageClaim

type Remarks = Pick<GoodSignature, 'note' | 'warnings'>

/** Returns who signed `file`, and throws unless the claim covers its content. */
export async function verifyClaim(claim: Claim, file: SignedFile): Promise<GoodSignature> {
  if (claim instanceof MessageClaim) return claim.verify(file)
  await file.checkStatement(claim.statement, claim.by.signer)
  return claim.by
}

const HASHES: Partial<Record<HashAlgorithm, Hash>> = {
  [HashAlgorithm.SHA2_256]: 'sha256',
  [HashAlgorithm.SHA2_384]: 'sha384',
  [HashAlgorithm.SHA2_512]: 'sha512'
}

function claimOf(content: BundleContent, by: GoodSignature): Claim {
  if ('verifiedEnvelope' in content) {
    const { payloadType, payload } = content.verifiedEnvelope
    const statement = readStatement(payloadType, payload)
    const identity = by.identity && { ...by.identity, predicateType: statement.predicateType }
    const note = `The attestation’s predicate is ${shorten(statement.predicateType, 200)}.`
    return { by: { ...by, ...(identity ? { identity } : { note }) }, statement }
  }
  const { messageDigest, signature } = content.unverifiedSignature
  const algorithm = HASHES[messageDigest.algorithm]
  if (!algorithm) throw badSignature('The bundle’s digest is not SHA-256, SHA-384 or SHA-512.')
  const digest = messageDigest.digest.toString('hex')
  const stated = digest === NO_DIGEST ? undefined : { algorithm, digest }
  return new MessageClaim({ stated, signature, key: content.key }, by)
}

/**
 * Returns a claim for each of the user's keys that may have made the bundle. Throws if there is
 * none.
 */
function claimsByKeys(bundle: Bundle, { keys, roots }: LoadedTrust): Claim[] {
  const failures: unknown[] = []
  const claims = keys.flatMap((key) => {
    try {
      const content = authenticateWithKey(bundle, roots, key)
      return content ? claimOf(content, { scheme: 'sigstore', signer: fingerprint(key) }) : []
    } catch (error) {
      failures.push(error)
      return []
    }
  })
  if (claims.length > 0) return claims
  if (failures.length > 0) throw failures[0]
  throw unknownKey(
    `The bundle was made with a key that is not in public-key${keys.length > 0 ? ', or was changed afterwards' : ''}.`,
    'Get the publisher’s PEM key from a source that you trust, not from where the files came from.'
  )
}

/**
 * Returns the claim of a keyless bundle. The caller must still check that its signer is trusted.
 */
export function keylessClaim({ content, identity }: KeylessResult): Claim {
  return claimOf(content, { scheme: 'sigstore', signer: signerName(identity), identity })
}

/**
 * Returns the claims of a bundle by a trusted signer, and throws for any other bundle. There are
 * several only if the bundle does not show which of the user's keys made it.
 */
export function claimsOf(json: unknown, loadedTrust: LoadedTrust): Claim[] {
  const bundle = readBundle(json, loadedTrust.keys.length > 0)
  const keyless = authenticateKeyless(bundle, loadedTrust.roots)
  if (!keyless) return claimsByKeys(bundle, loadedTrust)
  const claim = keylessClaim(keyless)
  // An attestation's identity also has the predicate, which a rejection mentions.
  const identity = ('statement' in claim && claim.by.identity) || keyless.identity
  const remarks: Remarks = {
    ...(isFromPypi(json) && { note: 'The attestation is in PyPI’s format (PEP 740).' }),
    warnings: checkSigner(loadedTrust, identity, keyless.runner)
  }
  if (claim instanceof MessageClaim) return [claim.withRemarks(remarks)]
  return [{ ...claim, by: { ...claim.by, ...remarks } }]
}
