/** Holds a file, or the list made from an attestation, to the bundles that are said to cover it. */
import { setImmediate as rest } from 'node:timers/promises'
import { Failure, findingOf } from '../../core/errors.js'
import { KEY_LIMIT } from '../../core/limits.js'
import { shorten } from '../../core/message-parts.js'
import type { Digests, Finding } from '../../core/report.js'
import { collect, digestChunks, digesting } from '../../hashing/chunks.js'
import { attemptsWith, changedOrForeign, keyThatSigned } from '../pem/attempts.js'
import { readKey } from '../pem/keys.js'
import {
  badSignature,
  contentChanged,
  type GoodSignature,
  type Signed,
  type SignedBy,
  type Trust
} from '../scheme.js'
import { allegedSubjects, listOf } from './as-list.js'
import { claimsOf, type Claim, type Message, type Trusted } from './claims.js'
import { bundlesIn } from './forms.js'
import { member } from './json.js'
import {
  digestOfSubject,
  entryOf,
  nameOfSubject,
  ofOtherContent,
  SUBJECT_ALGORITHMS,
  type Statement
} from './statement.js'

/** Compares claims with a file, and reads it only when the last read cannot answer. */
class SignedFile {
  private digests: Digests = {}

  constructor(private readonly signed: Signed) {}

  check(claim: Claim): Promise<void> {
    const { signer } = claim.by
    return 'message' in claim
      ? this.checkMessage(claim.message, signer)
      : this.checkStatement(claim.statement, signer)
  }

  private async checkMessage(message: Message, signer: string): Promise<void> {
    const { algorithm, digest, signature, key } = message
    if (digest && (this.digests[algorithm] ?? digest) !== digest) throw contentChanged(signer)
    const isGood = await this.signed.read((chunks) => {
      const passing = digesting(chunks, [algorithm], ({ digests }) => (this.digests = digests))
      return keyThatSigned(attemptsWith(key, [algorithm]), signature, passing)
    })
    if (digest && this.digests[algorithm] !== digest) throw contentChanged(signer)
    if (isGood) return
    if (!digest) throw changedOrForeign()
    throw badSignature(
      `The bundle has this file's digest, but no good signature by ${signer} over it.`,
      key.asymmetricKeyType === 'ed25519'
        ? 'Ed25519ph, which cosign uses, cannot be read.'
        : undefined
    )
  }

  private async checkStatement({ subjects }: Statement, signer: string): Promise<void> {
    const algorithmsOf = (subject: unknown): (typeof SUBJECT_ALGORITHMS)[number][] =>
      SUBJECT_ALGORITHMS.filter((algorithm) => digestOfSubject(subject, algorithm) !== undefined)
    const needed = [...new Set(subjects.flatMap(algorithmsOf))]
    if (needed.length === 0) {
      throw badSignature(`The attestation by ${signer} has no SHA-256, SHA-384 or SHA-512 digest.`)
    }
    if (needed.some((algorithm) => !this.digests[algorithm])) {
      this.digests = (await this.signed.read((chunks) => digestChunks(chunks, needed))).digests
    }
    const isThisFile = (subject: unknown): boolean =>
      algorithmsOf(subject).length > 0 &&
      algorithmsOf(subject).every((name) => digestOfSubject(subject, name) === this.digests[name])
    if (subjects.some(isThisFile)) return
    throw ofOtherContent(signer, subjects)
  }
}

/** A fault of one bundle leaves room for the next. One in reading the file does not. */
function faultOfBundle(error: unknown): Finding {
  const finding = findingOf(error)
  if (finding.code !== 'bad-signature') throw error
  return finding
}

async function verifyFile(
  bundles: unknown[],
  file: Signed,
  trusted: Trusted
): Promise<GoodSignature> {
  const signedFile = new SignedFile(file)
  // What a trusted signer's bundle says of the file tells more than a stranger's name.
  const misfits: Finding[] = []
  const untrusted: Finding[] = []
  for (const bundle of bundles) {
    let claims: Claim[] = []
    try {
      claims = claimsOf(bundle, trusted)
    } catch (error) {
      untrusted.push(faultOfBundle(error))
    }
    for (const claim of claims) {
      try {
        await signedFile.check(claim)
        return claim.by
      } catch (error) {
        misfits.push(faultOfBundle(error))
      }
    }
    await rest()
  }
  throw new Failure((misfits[0] ?? untrusted[0]) as Finding)
}

/** Every entry must be a subject of a good bundle, so that none borrows its neighbour's signature. */
async function verifyList(bundles: unknown[], trusted: Trusted): Promise<GoodSignature> {
  const good: GoodSignature[] = []
  const vouchedFor = new Set<string>()
  const byDigest = new Map<string, SignedBy>()
  const faults = new Map<unknown, Finding>()
  for (const bundle of bundles) {
    try {
      for (const claim of claimsOf(bundle, trusted)) {
        if (!('statement' in claim)) continue
        good.push(claim.by)
        for (const subject of claim.statement.subjects) {
          vouchedFor.add(entryOf(subject))
          for (const digest of Object.values(member(subject, 'digest') ?? {})) {
            byDigest.set(String(digest).toLowerCase(), claim.by)
          }
        }
      }
    } catch (error) {
      faults.set(bundle, faultOfBundle(error))
    }
    await rest()
  }
  for (const [index, bundle] of bundles.entries()) {
    const stray = allegedSubjects(bundle).filter((subject) => !vouchedFor.has(entryOf(subject)))
    if (stray.length === 0 && good.length > 0) continue
    const fault = faults.get(bundle) ?? badSignature('Its subjects are not signed.').finding
    if (bundles.length === 1) throw new Failure(fault)
    const which = `Bundle ${index + 1} of ${bundles.length}, for ${shorten(nameOfSubject(stray[0]))}`
    throw new Failure({ ...fault, message: `${which}: ${fault.message}` })
  }
  const warnings = new Map(good.flatMap((by) => by.warnings ?? []).map((one) => [one.message, one]))
  return {
    ...(good[0] as GoodSignature),
    warnings: [...warnings.values()],
    ...(good.length > 1 && { byDigest })
  }
}

export async function verifyBundles(
  signature: Buffer,
  signed: Signed,
  keys: readonly Buffer[],
  trust: Trust
): Promise<GoodSignature> {
  const bundles = bundlesIn(signature)
  const trusted = { ...trust, roots: await trust.roots(), keys: keys.map(readKey) }
  if (signed.form !== 'embedded') return verifyFile(bundles, signed, trusted)
  const text = await signed.read((chunks) => collect(chunks, KEY_LIMIT))
  // Another scheme's envelope may have a bundle where its own signature belongs.
  if (!text.equals(listOf(bundles))) throw badSignature('The bundle does not cover this text.')
  return verifyList(bundles, trusted)
}
