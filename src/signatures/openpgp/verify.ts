/** Verifies a detached OpenPGP signature file, which may hold several signatures. */
import type { Hash } from 'node:crypto'
import { type Failure, findingOf } from '../../core/errors.js'
import type { Finding } from '../../core/report.js'
import {
  badSignature,
  contentChanged,
  signedByUnknownKey,
  type GoodSignature,
  type SignedContent,
  type Verifier
} from '../scheme.js'
import { HASHES, hashContent, hashText, startHash } from './digest.js'
import { minDigestBits, verifyDigest, type Key } from './key-packet.js'
import { describeSkipped, type Certificate, type KeyStore } from './key-store.js'
import { readSignatures } from './read-signatures.js'
import { SIGNATURE_TYPE, type Signature } from './signature-packet.js'
import { formatDate, now, keyValidity, type KeyValidity } from './key-validity.js'

/** These limits bound the work and the output that a hostile signature file can cause. */
const MAX_READS = 8
const MAX_SIGNATURES = 256
const MAX_KEYS_IN_MESSAGE = 8

const TEXT_MODE_WARNING: Finding = {
  code: 'weak-signature',
  message: 'The signature is in text mode, so it does not cover the line ends of the file.',
  hint: 'The signature stays valid if LF is changed to CRLF. Sign without --textmode.'
}

/** A primary key or subkey with the certificate that it belongs to. */
interface SigningKey {
  certificate: Certificate
  key: Key
  /** Computed on first use. */
  validity?: Promise<KeyValidity>
}

type DigestFor = (signature: Signature) => Promise<Buffer>

/**
 * Returns a function that computes the digest that a signature should have signed. Signatures with
 * the same mode, hash and salt share one read of the content.
 */
function cachedDigests(signed: SignedContent): DigestFor {
  const states = new Map<string, Hash>()
  return async (signature) => {
    // Text from an envelope is already in the form in which it was signed.
    const isText = signature.type === SIGNATURE_TYPE.text && signed.form !== 'embedded'
    const cacheKey = `${isText} ${signature.hashAlgorithm} ${signature.salt.toString('hex')}`
    let state = states.get(cacheKey)
    if (!state) {
      if (states.size >= MAX_READS) throw badSignature('There are too many signatures to try.')
      state = isText
        ? await signed.read((chunks) => hashText(startHash(signature) as Hash, chunks))
        : await hashContent(signature, signed)
      states.set(cacheKey, state)
    }
    return state.copy().update(signature.trailer).digest()
  }
}

/**
 * Returns why the signature is not acceptable, as the end of "cannot be accepted: …", or undefined.
 */
function rejectionReason(signature: Signature, key: Key): string | undefined {
  const hash = HASHES[signature.hashAlgorithm]
  if (!hash) return `its hash algorithm, number ${signature.hashAlgorithm}, is unknown`
  const kind = signature.version === 3 ? 'a version 3 signature' : 'made'
  if (hash.tooWeak) return `it is ${kind} over ${hash.name}, which is too weak`
  if (hash.bits < minDigestBits(key)) return `${hash.name} is too short for the key's curve`
  if (signature.hasUnknownCriticalSubpacket) {
    return 'it has a critical notation or field that is unknown here'
  }
  if (signature.created < key.created) return 'it is dated before its key was made'
  return undefined
}

export class OpenPgpVerifier implements Verifier {
  /** By key ID. */
  private readonly signingKeys = new Map<string, SigningKey[]>()

  constructor(private readonly keys: KeyStore) {
    for (const certificate of keys.certificates) {
      for (const key of [certificate.primary, ...certificate.subkeys]) {
        this.signingKeys.set(key.id, [
          ...(this.signingKeys.get(key.id) ?? []),
          { certificate, key }
        ])
      }
    }
  }

  /**
   * Returns who signed. One good signature is enough, and one without warnings is preferred. If
   * none is good, throws the first failure of a signature by a known key. A caller that has
   * already hashed the content passes `digestFor`.
   */
  async verify(
    file: Buffer,
    signed: SignedContent,
    digestFor = cachedDigests(signed)
  ): Promise<GoodSignature> {
    const signatures = readSignatures(file)
    const known = signatures.filter(({ issuer }) => this.signingKeys.has(issuer))
    let withWarnings: GoodSignature | undefined
    let failure: Failure | undefined
    for (const signature of known.slice(0, MAX_SIGNATURES)) {
      for (const signingKey of await this.signingKeysFor(signature)) {
        try {
          const good = await this.check(signature, signingKey, digestFor)
          if (signature.type === SIGNATURE_TYPE.text && !signed.form) {
            good.warnings.push(TEXT_MODE_WARNING)
          }
          if (good.warnings.length === 0) return good
          withWarnings ??= good
        } catch (error) {
          if (findingOf(error).code !== 'bad-signature') throw error
          failure ??= error as Failure
        }
      }
    }
    if (withWarnings) return withWarnings
    throw failure ?? this.explainUnknownKey(signatures)
  }

  private validity(signingKey: SigningKey): Promise<KeyValidity> {
    return (signingKey.validity ??= keyValidity(this.keys, signingKey.certificate, signingKey.key))
  }

  /**
   * Returns the keys that may have made a signature. One key can belong to several certificates. If
   * any of them revokes it, only that one is returned, so that the signature fails.
   */
  private async signingKeysFor({ issuer }: Signature): Promise<SigningKey[]> {
    const signingKeys = this.signingKeys.get(issuer) ?? []
    for (const signingKey of signingKeys) {
      if ('revoked' in (await this.validity(signingKey))) return [signingKey]
    }
    return signingKeys
  }

  private async check(
    signature: Signature,
    signingKey: SigningKey,
    digestFor: DigestFor
  ): Promise<GoodSignature & { warnings: Finding[] }> {
    const signer = signingKey.certificate.primary.fingerprint
    const validity = await this.validity(signingKey)
    const rejection = (reason: string, hint?: string): Failure =>
      badSignature(`The signature by ${signer} cannot be accepted: ${reason}.`, hint)
    if ('failure' in validity) throw rejection(`the key ${validity.failure}`, validity.hint)
    const reason = rejectionReason(signature, signingKey.key)
    if (reason) throw rejection(reason)
    if (!(await verifyDigest(signingKey.key, signature, await digestFor(signature)))) {
      throw contentChanged(signer)
    }

    if (signature.expires <= now()) {
      throw badSignature(`The signature by ${signer} expired on ${formatDate(signature.expires)}.`)
    }
    const { expires } = validity
    if (expires <= signature.created) {
      throw badSignature(
        `The key ${signer} had expired, on ${formatDate(expires)}, before it signed.`,
        'If its owner has renewed it, get a newer export.'
      )
    }
    const warnings = [...validity.warnings]
    if (expires <= now()) {
      const message = `The key ${signer} expired on ${formatDate(expires)}, after it signed.`
      warnings.push({ code: 'key-expired', message })
    }
    return { scheme: 'openpgp', signer, warnings }
  }

  /** Returns the failure for signatures whose keys were skipped or not given. */
  private explainUnknownKey(signatures: Signature[]): Failure {
    const issuers = new Set(signatures.map(({ issuer }) => issuer))
    const skipped = [...this.keys.skipped, ...this.keys.unreadableSubkeys].find(
      ({ id, subkeyIds = [] }) => [id, ...subkeyIds].some((one) => one && issuers.has(one))
    )
    if (skipped) {
      return badSignature(
        `Signed by a key that cannot be used. ${describeSkipped(skipped)}.`,
        skipped.hint
      )
    }
    const names = signatures.map((one) => one.issuerFingerprint ?? (one.issuer || 'unnamed'))
    return signedByUnknownKey([...new Set(names)].slice(0, MAX_KEYS_IN_MESSAGE))
  }
}
