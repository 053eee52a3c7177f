import type { Hash } from 'node:crypto'
import { type Failure, findingOf } from '../../core/errors.js'
import type { Finding } from '../../core/report.js'
import {
  badSignature,
  contentChanged,
  foreignKey,
  type GoodSignature,
  type Signed,
  type Verifier
} from '../scheme.js'
import { HASHES, hashBytes, hashText, startHash } from './digest.js'
import { fewestDigestBits, signedDigest, type Key } from './key-packet.js'
import { describe, type Certificate, type Keys } from './read-keys.js'
import { readSignatures } from './read-signatures.js'
import { TYPE, type Signature } from './signature-packet.js'
import { day, now, standingOf, type Standing } from './standing.js'

/** These bound the work that a hostile signature file can cause. */
const MOST_READS = 8
const MOST_TRIES = 256
const MOST_NAMED = 8

const LINE_ENDS: Finding = {
  code: 'weak-signature',
  message: 'The signature is in text mode, so it does not cover the line ends of the file.',
  hint: 'It still holds after LF becomes CRLF. Sign without --textmode.'
}

interface Holder {
  certificate: Certificate
  key: Key
  standing?: Promise<Standing>
}

type Digests = (signature: Signature) => Promise<Buffer>

/** Signatures that hash the content in the same way share one read of it. */
function digestsOf(signed: Signed): Digests {
  const states = new Map<string, Hash>()
  return async (signature) => {
    const isText = signature.type === TYPE.text && signed.form !== 'embedded'
    const way = `${isText} ${signature.hashAlgorithm} ${signature.salt.toString('hex')}`
    let state = states.get(way)
    if (!state) {
      if (states.size >= MOST_READS) throw badSignature('There are too many signatures to try.')
      const feed = isText ? hashText : hashBytes
      state = await signed.read((chunks) => feed(startHash(signature) as Hash, chunks))
      states.set(way, state)
    }
    return state.copy().update(signature.trailer).digest()
  }
}

/** Completes "cannot be accepted: …". */
function whyRefused(signature: Signature, key: Key): string | undefined {
  const hash = HASHES[signature.hashAlgorithm]
  if (!hash) return `its hash algorithm, number ${signature.hashAlgorithm}, is unknown`
  const kind = signature.version === 3 ? 'a version 3 signature' : 'made'
  if (hash.refused) return `it is ${kind} over ${hash.name}, which is too weak`
  if (hash.bits < fewestDigestBits(key)) return `${hash.name} is too short for the key's curve`
  if (signature.hasUnknownDemand) return 'it has a critical notation or field that is unknown here'
  if (signature.created < key.created) return 'it is dated before its key was made'
  return undefined
}

export class OpenPgpVerifier implements Verifier {
  private readonly holders = new Map<string, Holder[]>()

  constructor(private readonly keys: Keys) {
    for (const certificate of keys.certificates) {
      for (const key of [certificate.primary, ...certificate.subkeys]) {
        this.holders.set(key.id, [...(this.holders.get(key.id) ?? []), { certificate, key }])
      }
    }
  }

  /** One good signature is enough. Otherwise the first fault of a known key is the cause. */
  async verify(file: Buffer, signed: Signed): Promise<GoodSignature> {
    const signatures = readSignatures(file)
    const digests = digestsOf(signed)
    const known = signatures.filter(({ issuer }) => this.holders.has(issuer))
    let withWarnings: GoodSignature | undefined
    let fault: Failure | undefined
    for (const signature of known.slice(0, MOST_TRIES)) {
      for (const holder of await this.holdersOf(signature)) {
        try {
          const good = await this.check(signature, holder, digests)
          if (signature.type === TYPE.text && !signed.form) good.warnings.push(LINE_ENDS)
          if (good.warnings.length === 0) return good
          withWarnings ??= good
        } catch (error) {
          if (findingOf(error).code !== 'bad-signature') throw error
          fault ??= error as Failure
        }
      }
    }
    if (withWarnings) return withWarnings
    throw fault ?? this.explainUnknown(signatures)
  }

  private standing(holder: Holder): Promise<Standing> {
    return (holder.standing ??= standingOf(this.keys, holder.certificate, holder.key))
  }

  /** One key can be part of several certificates, and is revoked if any of them says so. */
  private async holdersOf({ issuer }: Signature): Promise<Holder[]> {
    const holders = this.holders.get(issuer) ?? []
    for (const holder of holders) if ('revoked' in (await this.standing(holder))) return [holder]
    return holders
  }

  private async check(
    signature: Signature,
    holder: Holder,
    digests: Digests
  ): Promise<GoodSignature & { warnings: Finding[] }> {
    const signer = holder.certificate.primary.fingerprint
    const standing = await this.standing(holder)
    const refuse = (why: string, hint?: string): Failure =>
      badSignature(`The signature by ${signer} cannot be accepted: ${why}.`, hint)
    if ('fault' in standing) throw refuse(`the key ${standing.fault}`, standing.hint)
    const why = whyRefused(signature, holder.key)
    if (why) throw refuse(why)
    if (!(await signedDigest(holder.key, signature, await digests(signature)))) {
      throw contentChanged(signer)
    }

    if (signature.expires <= now()) {
      throw badSignature(`The signature by ${signer} expired on ${day(signature.expires)}.`)
    }
    const { expires } = standing
    if (expires <= signature.created) {
      throw badSignature(
        `The key ${signer} had expired, on ${day(expires)}, before it signed.`,
        'If its owner has renewed it, get a newer export.'
      )
    }
    const warnings = [...standing.warnings]
    if (expires <= now()) {
      const message = `The key ${signer} expired on ${day(expires)}, after it signed.`
      warnings.push({ code: 'key-expired', message })
    }
    return { scheme: 'openpgp', signer, warnings }
  }

  private explainUnknown(signatures: Signature[]): Failure {
    const issuers = new Set(signatures.map(({ issuer }) => issuer))
    const skipped = [...this.keys.skipped, ...this.keys.oddSubkeys].find(({ id, others = [] }) =>
      [id, ...others].some((one) => one && issuers.has(one))
    )
    if (skipped) {
      return badSignature(
        `Signed by a key that cannot be used. ${describe(skipped)}.`,
        skipped.hint
      )
    }
    const names = signatures.map((one) => one.issuerFingerprint ?? (one.issuer || 'unnamed'))
    return foreignKey([...new Set(names)].slice(0, MOST_NAMED))
  }
}
