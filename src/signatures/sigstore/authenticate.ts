/**
 * Verifies one bundle against the trusted root, with its certificate or with a key that the user
 * gave. It reads no file, and does not apply the signer policy (see `policy.ts`).
 */
import { createHash, X509Certificate as Certificate, type KeyObject } from 'node:crypto'
import type { Bundle } from '@sigstore/bundle'
import type { Envelope } from '@sigstore/protobuf-specs'
import { dsse, type X509Certificate } from '@sigstore/core'
import {
  toSignedEntity,
  Verifier,
  type SignedEntity,
  type TrustMaterial,
  type VerifierOptions
} from '@sigstore/verify'
import { errorCode, errorMessage, rethrowUnlessFailure, type Failure } from '../../core/errors.js'
import { shorten } from '../../core/message-parts.js'
import type { Identity } from '../../core/report.js'
import { HASHES, isSignedBy } from '../pem/attempts.js'
import { badSignature } from '../scheme.js'
import { readBundle } from './bundle.js'
import { damagedBundle } from './forms.js'
import { identityOf, runnerOf } from './identity.js'
import { gitHubRootHint, otherRootHint } from './root-hints.js'
import type { Roots } from './trusted-root.js'

/** The organization in the certificates of the public Sigstore instance. GitHub runs its own. */
const PUBLIC_INSTANCE = 'sigstore.dev'
export const GITHUB_INSTANCE = 'GitHub, Inc.'

/**
 * What a bundle holds, once its certificate, log entries and timestamps are verified.
 * - An attestation carries what was signed, so its signature is verified too.
 * - A signature over a file is NOT verified, because that needs the file's bytes. It becomes a
 *   `MessageClaim`, which gives out a `GoodSignature` only after it has been checked against a file.
 */
export type BundleContent =
  { verifiedEnvelope: Envelope } | { unverifiedSignature: BundleSignature; key: KeyObject }

type BundleSignature = Extract<Bundle['content'], { $case: 'messageSignature' }>['messageSignature']

function contentOf({ content }: Bundle, key: KeyObject): BundleContent {
  return content.$case === 'dsseEnvelope'
    ? { verifiedEnvelope: content.dsseEnvelope }
    : { unverifiedSignature: content.messageSignature, key }
}

/** Returns the bundle in the form that the library verifies, with our own signature checks. */
function entityOf(bundle: Bundle): SignedEntity {
  let entity: SignedEntity
  try {
    entity = toSignedEntity(bundle)
  } catch (error) {
    throw damagedBundle(errorMessage(error))
  }
  const { content } = bundle
  const { signature } = entity
  if (content.$case === 'messageSignature') {
    // The library would need the whole file in memory. `contentOf` marks this one as unverified.
    signature.verifySignature = () => true
    return entity
  }
  // The library tries only SHA-256 here, but cosign picks the hash that suits the key.
  const signed = dsse.preAuthEncoding(
    content.dsseEnvelope.payloadType,
    content.dsseEnvelope.payload
  )
  signature.verifySignature = (key) => isSignedBy(key, signature.signature, signed)
  signature.compareSignedDigest = (digest) =>
    HASHES.some((hash) => createHash(hash).update(signed).digest().equals(digest))
  return entity
}

/** Returns the organization that issued the certificate, such as `sigstore.dev`. */
function authorityOf(certificate: X509Certificate): string {
  try {
    const { issuer } = new Certificate(certificate.root.toDER())
    return /^O=(.*)$/m.exec(issuer)?.[1]?.replaceAll('\\', '') ?? ''
  } catch {
    throw damagedBundle('its certificate cannot be read')
  }
}

/** Returns whether a bundle's certificate names GitHub as its issuer. Nothing is verified. */
export function isFromGitHubInstance(json: unknown): boolean {
  try {
    const { key } = entityOf(readBundle(json))
    return key.$case === 'certificate' && authorityOf(key.certificate) === GITHUB_INSTANCE
  } catch (error) {
    rethrowUnlessFailure(error)
    return false
  }
}

/**
 * Returns how many log entries and certificate timestamps (SCTs) a bundle needs. The public
 * instance always needs one of each, and GitHub's needs none. Any other instance needs one of each
 * kind for which its root lists a log.
 */
function logRequirements(authority: string, { tlogs, ctlogs }: TrustMaterial): VerifierOptions {
  const threshold = (logs: unknown[]): number =>
    authority === PUBLIC_INSTANCE || (authority !== GITHUB_INSTANCE && logs.length > 0) ? 1 : 0
  return { tlogThreshold: threshold(tlogs), ctlogThreshold: threshold(ctlogs) }
}

function rootHint(roots: Roots, authority?: string): string {
  return authority === GITHUB_INSTANCE ? gitHubRootHint(roots) : otherRootHint(roots)
}

function knowsAllLogs({ tlogEntries }: SignedEntity, { tlogs }: TrustMaterial): boolean {
  return tlogEntries.every(({ logId }) => tlogs.some(({ logID }) => logID.equals(logId.keyId)))
}

/** The library's messages that may mean that the trusted root lacks a key. */
const POSSIBLY_MISSING_KEY = /certificate chain$|^timestamp could not be verified|^SCT verification/

function explainLibraryError(error: unknown, entity: SignedEntity, hint: string): Failure {
  if (error instanceof TypeError) {
    return damagedBundle('a part of it is absent or of the wrong type')
  }
  const reason = errorMessage(error)
  if (entity.tlogEntries.length === 0 && /^expected 1 (tlog|timestamps)/.test(reason)) {
    return badSignature(
      'The bundle has no entry in a transparency log, which its Sigstore instance requires.',
      'Ask the publisher to sign without turning the log off.'
    )
  }
  if (errorCode(error) === 'SIGNATURE_ERROR' || reason === 'DSSE payload hash mismatch') {
    return badSignature('The attestation does not match its signature: it was changed afterwards.')
  }
  return badSignature(
    `The Sigstore bundle does not verify: ${shorten(reason, 200)}.`,
    POSSIBLY_MISSING_KEY.test(reason) ? hint : undefined
  )
}

/**
 * Returns the result of `verify` for the first instance that accepts the whole bundle. If none
 * does, throws the first failure.
 */
function verifyWithAnyInstance<Result>(
  entity: SignedEntity,
  instances: readonly TrustMaterial[],
  verify: (instance: TrustMaterial) => Result,
  hint: string
): Result {
  let failure: Failure | undefined
  for (const instance of instances.filter((each) => knowsAllLogs(entity, each))) {
    try {
      return verify(instance)
    } catch (error) {
      failure ??= explainLibraryError(error, entity, hint)
    }
  }
  throw (
    failure ??
    badSignature('The bundle is in a transparency log that the trusted root lacks.', hint)
  )
}

/**
 * Returns the earliest signed time of a bundle that the library has verified. A log entry's time
 * counts only if it has an inclusion promise, because only that signs the time.
 */
function signingTime({ timestamps }: SignedEntity): Date {
  const times = timestamps.flatMap((stamp) => {
    if (stamp.$case === 'timestamp-authority') return stamp.timestamp.signingTime.getTime()
    return stamp.tlogEntry.inclusionPromise ? Number(stamp.tlogEntry.integratedTime) * 1000 : []
  })
  return new Date(Math.min(...times))
}

/**
 * Returns the instances that have the authority that issued the certificate. Throws if there is
 * none.
 */
export function instancesOf(certificate: X509Certificate, roots: Roots): TrustMaterial[] {
  const instances = roots.instances.filter(({ certificateAuthorities }) =>
    certificateAuthorities.some(({ certChain }) =>
      certChain.some(({ subject }) => subject.equals(certificate.issuer))
    )
  )
  if (instances.length > 0) return instances
  const authority = authorityOf(certificate)
  throw badSignature(
    `The bundle's certificate is from an authority that the trusted root lacks${authority && ` (${shorten(authority)})`}.`,
    rootHint(roots, authority)
  )
}

export interface KeylessResult {
  content: BundleContent
  identity: Identity
  runner: string | undefined
  /** The organization that issued the certificate. */
  authority: string
}

/**
 * Returns the content and the certified identity of a keyless bundle, or throws if it does not
 * verify. Returns undefined for a bundle that was made with a key and so has no certificate.
 */
export function authenticateKeyless(bundle: Bundle, roots: Roots): KeylessResult | undefined {
  const entity = entityOf(bundle)
  if (entity.key.$case !== 'certificate') return undefined
  const { certificate } = entity.key
  const authority = authorityOf(certificate)
  const verify = (instance: TrustMaterial): KeyObject =>
    new Verifier(instance, logRequirements(authority, instance)).verify(entity).key
  const key = verifyWithAnyInstance(
    entity,
    instancesOf(certificate, roots),
    verify,
    rootHint(roots, authority)
  )
  const identity = identityOf(certificate, signingTime(entity))
  return { content: contentOf(bundle, key), identity, runner: runnerOf(certificate), authority }
}

/**
 * Returns the bundle's content, or undefined if another key is known to have made it. The user
 * trusts the key itself, so no log entry or timestamp is required, but any that are present must
 * verify.
 */
export function authenticateWithKey(
  bundle: Bundle,
  roots: Roots,
  publicKey: KeyObject
): BundleContent | undefined {
  const entity = entityOf(bundle)
  const options = { tlogThreshold: 0, timestampThreshold: 0 }
  const finder = { publicKey: () => ({ publicKey, validFor: () => true }) }
  const verify = (instance: TrustMaterial): boolean => {
    try {
      new Verifier({ ...instance, ...finder }, options).verify(entity)
      return true
    } catch (error) {
      const isOtherKey =
        errorCode(error) === 'SIGNATURE_ERROR' || errorMessage(error) === 'key mismatch'
      if (isOtherKey) return false
      throw error
    }
  }
  const isByThisKey = verifyWithAnyInstance(entity, roots.instances, verify, rootHint(roots))
  return isByThisKey ? contentOf(bundle, publicKey) : undefined
}
