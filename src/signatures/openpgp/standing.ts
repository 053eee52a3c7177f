/** Whether a key may sign, and until when, by gpg's rules. Only a key that is used gets judged. */
import type { Finding } from '../../core/report.js'
import { HASHES, startHash } from './digest.js'
import { algorithmCanSign, signedDigest, weakKind, withLength, type Key } from './key-packet.js'
import type { Certificate, Keys } from './read-keys.js'
import { keyIdOf, readSignature, TYPE, type Signature } from './signature-packet.js'

export type Standing =
  | { expires: number; warnings: Finding[] }
  | {
      /** Completes "the key …". */
      fault: string
      revoked?: boolean
      hint?: string
    }

const MAY_SIGN = 0x02

export const now = (): number => Date.now() / 1000
export const day = (seconds: number): string => new Date(seconds * 1000).toISOString().slice(0, 10)

function digestOver(signature: Signature, parts: Buffer[]): Buffer | undefined {
  const hash = startHash(signature)
  for (const part of [...parts, signature.trailer]) hash?.update(part)
  return hash?.digest()
}

async function isSigned(key: Key, signature: Signature, parts: Buffer[]): Promise<boolean> {
  const digest = digestOver(signature, parts)
  return digest !== undefined && signedDigest(key, signature, digest)
}

async function certifies(key: Key, signature: Signature, parts: Buffer[]): Promise<boolean> {
  if (signature.hasUnknownDemand || signature.created < key.created) return false
  return HASHES[signature.hashAlgorithm]?.refused !== 'always' && isSigned(key, signature, parts)
}

/** The start of the digest tells what a signature is about, without any key or arithmetic. */
function isAbout(signature: Signature, parts: Buffer[]): boolean {
  return digestOver(signature, parts)?.subarray(0, 2).equals(signature.digestStart) ?? false
}

/** Of two from the same second, the later in the file comes first. */
function newestFirst(signatures: readonly Signature[]): Signature[] {
  return signatures.toReversed().sort((a, b) => b.created - a.created)
}

async function newestGood(
  key: Key,
  signatures: readonly Signature[],
  over: (signature: Signature) => Buffer[]
): Promise<Signature | undefined> {
  const likely = signatures.filter((signature) => isAbout(signature, over(signature)))
  for (const signature of newestFirst(likely.length > 0 ? likely : signatures)) {
    if (await certifies(key, signature, over(signature))) return signature
  }
  return undefined
}

const isCurrent = ({ expires }: Signature): boolean => expires > now()
const isCertification = ({ type }: Signature): boolean => TYPE.certifications.includes(type)

/** The self-signatures in force, in the order in which they have a say, and who may revoke. */
async function selfSignatures(
  keys: Keys,
  { primary, userIds }: Certificate
): Promise<{ inForce: Signature[]; revokers: string[] }> {
  const own = keys.madeBy(primary)
  const direct: Signature[] = []
  for (const signature of own.filter(({ type }) => type === TYPE.directKey)) {
    if (await certifies(primary, signature, [primary.hashed])) direct.push(signature)
  }
  const certifications = own.filter(isCertification)
  const withdrawals = own.filter(({ type }) => type === TYPE.userIdRevocation)
  const live: Signature[] = []
  const lapsed: Signature[] = []
  for (const userId of userIds) {
    const over = ({ version }: Signature): Buffer[] => [
      primary.hashed,
      version === 3 ? userId : withLength(0xb4, 4, userId)
    ]
    const newest = await newestGood(primary, certifications, over)
    if (!newest) continue
    const later = withdrawals.filter(({ created }) => created >= newest.created)
    const isLive = isCurrent(newest) && !(await newestGood(primary, later, over))
    ;(isLive ? live : lapsed).push(newest)
  }
  const inForce = [
    ...newestFirst(direct.filter(isCurrent)).slice(0, 1),
    // Withdrawing every user ID must not lift the key's expiry.
    ...newestFirst(live.length > 0 ? live : lapsed)
  ]
  return { inForce, revokers: [...direct, ...live, ...lapsed].flatMap(({ revokers }) => revokers) }
}

/** Any revocation counts, whatever its reason or date: a stolen key can backdate a signature. */
async function checkRevocations(
  keys: Keys,
  primary: Key,
  key: Key,
  revokers: string[]
): Promise<{ by?: Key; warnings: Finding[] }> {
  const type = key === primary ? TYPE.keyRevocation : TYPE.subkeyRevocation
  const parts = key === primary ? [key.hashed] : [primary.hashed, key.hashed]
  const entitled = [primary.fingerprint, ...revokers]
  const doubts = new Map<string, Finding>()
  for (const revocation of keys.revocations) {
    if (revocation.type !== type) continue
    const { issuer, issuerFingerprint } = revocation
    const makers = keys.withId(issuer)
    for (const maker of makers.filter(({ fingerprint }) => entitled.includes(fingerprint))) {
      if (await isSigned(maker, revocation, parts)) return { by: maker, warnings: [] }
    }
    if (!isAbout(revocation, parts)) continue
    const maker = issuerFingerprint ?? entitled.find((one) => keyIdOf(one) === issuer) ?? issuer
    const start = `The key ${key.fingerprint} may be revoked: it has a revocation by ${maker}`
    const code = 'revocation-not-checked'
    if (makers.length === 0) {
      const hint = 'Add that key to public-key, so that the revocation can be checked.'
      doubts.set(issuer, { code, message: `${start}, whose key is not given.`, hint })
    } else {
      const isEntitled = makers.some(({ fingerprint }) => entitled.includes(fingerprint))
      const why = isEntitled ? 'which does not verify' : 'which it does not name as its revoker'
      doubts.set(issuer, { code, message: `${start}, ${why}.` })
    }
  }
  return { warnings: [...doubts.values()] }
}

/** Without the subkey's own signature, anyone could adopt it and claim what it signs. */
async function signsBack(subkey: Key, binding: Signature, parts: Buffer[]): Promise<boolean> {
  const embedded = binding.embedded.flatMap((body) => readSignature(body) ?? [])
  const back = embedded.filter(({ type }) => type === TYPE.backSignature)
  return (await newestGood(subkey, back, () => parts)) !== undefined
}

function expiry(key: Key, signatures: Signature[]): number {
  return key.created + (signatures.find(({ keyLifetime }) => keyLifetime)?.keyLifetime ?? Infinity)
}

/** `key` is the certificate's primary key or one of its subkeys. */
export async function standingOf(
  keys: Keys,
  certificate: Certificate,
  key: Key
): Promise<Standing> {
  const { primary } = certificate
  const isSubkey = key !== primary
  const subject = isSubkey ? `has a subkey ${key.id} that ` : ''
  const { inForce, revokers } = await selfSignatures(keys, certificate)
  const warnings: Finding[] = []
  for (const one of new Set([primary, key])) {
    const { by, ...doubts } = await checkRevocations(keys, primary, one, revokers)
    const whom = by === primary ? '' : ` by its designated revoker ${by?.fingerprint}`
    if (by) return { fault: `${one === primary ? '' : subject}is revoked${whom}`, revoked: true }
    warnings.push(...doubts.warnings)
  }
  for (const one of [primary, key]) {
    const kind = weakKind(one)
    if (kind) return { fault: `${one === primary ? '' : subject}is ${kind}, which is too weak` }
  }
  if (inForce.length === 0) return { fault: 'has no valid self-signature' }
  if (key.created > now()) return { fault: `${subject}is dated in the future, ${day(key.created)}` }

  let own = inForce
  const parts = [primary.hashed, key.hashed]
  if (isSubkey) {
    const bindings = keys.madeBy(primary).filter(({ type }) => type === TYPE.subkeyBinding)
    const binding = await newestGood(primary, bindings.filter(isCurrent), () => parts)
    if (!binding) return { fault: `${subject}is not bound to it by a valid signature` }
    own = [binding]
  }
  // A key from before there were flags may do whatever its algorithm can.
  const flags = own.find(({ keyFlags }) => keyFlags !== undefined)?.keyFlags ?? MAY_SIGN
  if (!(flags & MAY_SIGN) || !algorithmCanSign(key)) {
    return { fault: `${subject}is not meant for signing` }
  }
  if (isSubkey && !(await signsBack(key, own[0] as Signature, parts))) {
    return {
      fault: `${subject}is not cross-certified`,
      hint: 'Its owner can repair that with cross-certify in gpg --edit-key.'
    }
  }
  return { expires: Math.min(expiry(primary, inForce), expiry(key, own)), warnings }
}
