/**
 * Decides whether a key may sign, and until when, by gpg's rules. This verifies several signatures,
 * so it is done only for a key that is actually used.
 */
import type { Finding } from '../../core/report.js'
import { HASHES, startHash } from './digest.js'
import {
  algorithmCanSign,
  verifyDigest,
  describeIfWeak,
  withLengthPrefix,
  type Key
} from './key-packet.js'
import type { Certificate, KeyStore } from './key-store.js'
import { keyIdOf, readSignature, SIGNATURE_TYPE, type Signature } from './signature-packet.js'

/** Either when a usable key expires (`Infinity` for never), or why the key cannot be used. */
export type KeyValidity =
  | { expires: number; warnings: Finding[] }
  | {
      /** Completes the sentence "the key …", as in "is revoked". */
      failure: string
      revoked?: boolean
      /** The key is for another use, such as encryption. */
      hasOtherUse?: boolean
      hint?: string
    }

const SIGNING_FLAG = 0x02

export const now = (): number => Date.now() / 1000
export const formatDate = (seconds: number): string =>
  new Date(seconds * 1000).toISOString().slice(0, 10)

function digestOver(signature: Signature, parts: Buffer[]): Buffer | undefined {
  const hash = startHash(signature)
  for (const part of [...parts, signature.trailer]) hash?.update(part)
  return hash?.digest()
}

async function isSigned(key: Key, signature: Signature, parts: Buffer[]): Promise<boolean> {
  const digest = digestOver(signature, parts)
  return digest !== undefined && verifyDigest(key, signature, digest)
}

/**
 * Returns whether `signature` is an acceptable signature by `key` over `parts`, which are keys and
 * user IDs in their hashed form.
 */
async function isValidCertification(
  key: Key,
  signature: Signature,
  parts: Buffer[]
): Promise<boolean> {
  if (signature.hasUnknownCriticalSubpacket || signature.created < key.created) return false
  return HASHES[signature.hashAlgorithm]?.tooWeak !== 'always' && isSigned(key, signature, parts)
}

/**
 * Returns whether the signature seems to be over `parts`, judging by the two digest bytes that it
 * states. This is cheap and needs no key, but it proves nothing.
 */
function digestPrefixMatches(signature: Signature, parts: Buffer[]): boolean {
  return digestOver(signature, parts)?.subarray(0, 2).equals(signature.digestStart) ?? false
}

/**
 * Returns the signatures newest first. Of two from the same second, the later one in the file wins.
 */
function newestFirst(signatures: readonly Signature[]): Signature[] {
  return signatures.toReversed().sort((a, b) => b.created - a.created)
}

/**
 * Returns the newest of `signatures` that verifies. To save time, only those whose digest prefix
 * matches are tried, if there are any.
 */
async function newestValid(
  key: Key,
  signatures: readonly Signature[],
  signedParts: (signature: Signature) => Buffer[]
): Promise<Signature | undefined> {
  const likely = signatures.filter((signature) =>
    digestPrefixMatches(signature, signedParts(signature))
  )
  for (const signature of newestFirst(likely.length > 0 ? likely : signatures)) {
    if (await isValidCertification(key, signature, signedParts(signature))) return signature
  }
  return undefined
}

const isUnexpired = ({ expires }: Signature): boolean => expires > now()
const isCertification = ({ type }: Signature): boolean =>
  SIGNATURE_TYPE.certifications.includes(type)

/**
 * Returns the self-signatures that set the primary key's flags and expiry, in order of precedence,
 * and the fingerprints of its designated revokers.
 */
async function selfSignatures(
  keys: KeyStore,
  { primary, userIds }: Certificate
): Promise<{ effective: Signature[]; revokers: string[] }> {
  const own = keys.signaturesBy(primary)
  const direct: Signature[] = []
  for (const signature of own.filter(({ type }) => type === SIGNATURE_TYPE.directKey)) {
    if (await isValidCertification(primary, signature, [primary.hashed])) direct.push(signature)
  }
  const certifications = own.filter(isCertification)
  const userIdRevocations = own.filter(({ type }) => type === SIGNATURE_TYPE.userIdRevocation)
  const active: Signature[] = []
  const inactive: Signature[] = []
  for (const userId of userIds) {
    const signedParts = ({ version }: Signature): Buffer[] => [
      primary.hashed,
      version === 3 ? userId : withLengthPrefix(0xb4, 4, userId)
    ]
    const newest = await newestValid(primary, certifications, signedParts)
    if (!newest) continue
    const later = userIdRevocations.filter(({ created }) => created >= newest.created)
    const isActive = isUnexpired(newest) && !(await newestValid(primary, later, signedParts))
    if (isActive) active.push(newest)
    else inactive.push(newest)
  }
  const effective = [
    ...newestFirst(direct.filter(isUnexpired)).slice(0, 1),
    // If every user ID is revoked or expired, use their signatures anyway. Otherwise revoking the
    // user IDs would remove the key's expiry.
    ...newestFirst(active.length > 0 ? active : inactive)
  ]
  return {
    effective,
    revokers: [...direct, ...active, ...inactive].flatMap(({ revokers }) => revokers)
  }
}

/**
 * Returns the key that revoked `key`, or else warnings about revocations that cannot be confirmed.
 * A revocation counts whatever its reason or date, because a thief can backdate a signature.
 */
async function checkRevocations(
  keys: KeyStore,
  primary: Key,
  key: Key,
  revokers: string[]
): Promise<{ revokedBy?: Key; warnings: Finding[] }> {
  const type = key === primary ? SIGNATURE_TYPE.keyRevocation : SIGNATURE_TYPE.subkeyRevocation
  const parts = key === primary ? [key.hashed] : [primary.hashed, key.hashed]
  const authorized = [primary.fingerprint, ...revokers]
  const unchecked = new Map<string, Finding>()
  for (const revocation of keys.revocations) {
    if (revocation.type !== type) continue
    const { issuer, issuerFingerprint } = revocation
    const issuerKeys = keys.withId(issuer)
    const authorizedKeys = issuerKeys.filter(({ fingerprint }) => authorized.includes(fingerprint))
    for (const revoker of authorizedKeys) {
      if (await isSigned(revoker, revocation, parts)) return { revokedBy: revoker, warnings: [] }
    }
    if (!digestPrefixMatches(revocation, parts)) continue
    const revoker = issuerFingerprint ?? authorized.find((one) => keyIdOf(one) === issuer) ?? issuer
    const start = `The key ${key.fingerprint} may be revoked: it has a revocation by ${revoker}`
    const code = 'revocation-not-checked'
    if (issuerKeys.length === 0) {
      const hint = 'Add that key to public-key, so that the revocation can be checked.'
      unchecked.set(issuer, { code, message: `${start}, whose key is not given.`, hint })
    } else {
      const isAuthorized = authorizedKeys.length > 0
      const reason = isAuthorized
        ? 'which does not verify'
        : 'which it does not name as its revoker'
      unchecked.set(issuer, { code, message: `${start}, ${reason}.` })
    }
  }
  return { warnings: [...unchecked.values()] }
}

/**
 * Returns whether the subkey has signed its binding to the primary key. Without that, anyone could
 * attach another person's subkey to their own key and claim its signatures.
 */
async function hasBackSignature(
  subkey: Key,
  binding: Signature,
  parts: Buffer[]
): Promise<boolean> {
  const embedded = binding.embedded.flatMap((body) => readSignature(body) ?? [])
  const back = embedded.filter(({ type }) => type === SIGNATURE_TYPE.backSignature)
  return (await newestValid(subkey, back, () => parts)) !== undefined
}

/** Returns when `key` expires, according to the first of `signatures` that gives a lifetime. */
function expiry(key: Key, signatures: Signature[]): number {
  return key.created + (signatures.find(({ keyLifetime }) => keyLifetime)?.keyLifetime ?? Infinity)
}

/** Returns the validity of `key`, which is the certificate's primary key or one of its subkeys. */
export async function keyValidity(
  keys: KeyStore,
  certificate: Certificate,
  key: Key
): Promise<KeyValidity> {
  const { primary } = certificate
  const isSubkey = key !== primary
  const subject = isSubkey ? `has a subkey ${key.id} that ` : ''
  const { effective, revokers } = await selfSignatures(keys, certificate)
  const warnings: Finding[] = []
  for (const one of new Set([primary, key])) {
    const { revokedBy, ...unchecked } = await checkRevocations(keys, primary, one, revokers)
    if (revokedBy) {
      const byWhom =
        revokedBy === primary ? '' : ` by its designated revoker ${revokedBy.fingerprint}`
      return { failure: `${one === primary ? '' : subject}is revoked${byWhom}`, revoked: true }
    }
    warnings.push(...unchecked.warnings)
  }
  for (const one of [primary, key]) {
    const kind = describeIfWeak(one)
    if (kind) return { failure: `${one === primary ? '' : subject}is ${kind}, which is too weak` }
  }
  if (effective.length === 0) return { failure: 'has no valid self-signature' }
  if (key.created > now()) {
    return { failure: `${subject}is dated in the future, ${formatDate(key.created)}` }
  }

  // A primary key gets its flags and expiry from its self-signatures, a subkey from its binding.
  let own = effective
  const parts = [primary.hashed, key.hashed]
  if (isSubkey) {
    const bindings = keys
      .signaturesBy(primary)
      .filter(({ type }) => type === SIGNATURE_TYPE.subkeyBinding)
    const binding = await newestValid(primary, bindings.filter(isUnexpired), () => parts)
    if (!binding) return { failure: `${subject}is not bound to it by a valid signature` }
    own = [binding]
  }
  // A very old key has no usage flags, and may do whatever its algorithm can.
  const flags = own.find(({ keyFlags }) => keyFlags !== undefined)?.keyFlags ?? SIGNING_FLAG
  if (!(flags & SIGNING_FLAG) || !algorithmCanSign(key)) {
    return { failure: `${subject}is not meant for signing`, hasOtherUse: true }
  }
  if (isSubkey && !(await hasBackSignature(key, own[0] as Signature, parts))) {
    return {
      failure: `${subject}is not cross-certified`,
      hint: 'Its owner can repair that with cross-certify in gpg --edit-key.'
    }
  }
  return { expires: Math.min(expiry(primary, effective), expiry(key, own)), warnings }
}
