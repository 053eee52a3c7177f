/**
 * Verifies Sigstore bundles against a file, or against the list that was made from their subjects.
 */
import { setImmediate as yieldToEventLoop } from 'node:timers/promises'
import { Failure } from '../../core/errors.js'
import { KEY_LIMIT } from '../../core/limits.js'
import { shorten } from '../../core/message-parts.js'
import { collect } from '../../hashing/chunks.js'
import { readKey } from '../pem/keys.js'
import { verifyBare } from '../pem/verify.js'
import {
  badSignature,
  UnknownKey,
  withFewestWarnings,
  type GoodSignature,
  type SignedContent,
  type SignedBy,
  type Trust
} from '../scheme.js'
import { unverifiedSubjects, listOf } from './as-list.js'
import { claimsOf, verifyClaim, type Claim, type LoadedTrust } from './claims.js'
import { bundlesIn } from './forms.js'
import { loggedBundles, readPair } from './keyless-pair.js'
import { isKeylessPair } from './detect.js'
import { SignedFile } from './signed-file.js'
import { entryOf, knownDigests, nameOfSubject, strongDigests } from './statement.js'

type VerifyContext = LoadedTrust & Pick<Trust, 'onAttested' | 'searchLog'>

/**
 * Returns the error if it concerns only one bundle, so that the next can be tried. Rethrows any
 * other error, such as a failure to read the file.
 */
function bundleFailure(error: unknown): Failure {
  if (error instanceof Failure && error.finding.code === 'bad-signature') return error
  throw error
}

/** Returns who signed the file. One good bundle is enough. */
async function verifyFile(
  bundles: unknown[],
  file: SignedFile,
  loadedTrust: VerifyContext
): Promise<GoodSignature> {
  const good: GoodSignature[] = []
  // A trusted bundle that does not match the file is reported in preference to an untrusted one.
  const mismatches: Failure[] = []
  const untrusted: Failure[] = []
  for (const bundle of bundles) {
    let claims: Claim[] = []
    try {
      claims = claimsOf(bundle, loadedTrust)
    } catch (error) {
      untrusted.push(bundleFailure(error))
    }
    for (const claim of claims) {
      let by: GoodSignature
      try {
        by = await verifyClaim(claim, file)
      } catch (error) {
        mismatches.push(bundleFailure(error))
        continue
      }
      // Stop early unless a later bundle could be better: it may have no warnings, or the predicate
      // that `attestation` asks for.
      if (!by.warnings?.length && !loadedTrust.onAttested) return by
      good.push(by)
      if ('message' in claim) continue
      const { predicateType } = claim.statement
      loadedTrust.onAttested?.(await file.digests(['sha256']), { by, predicateType })
    }
    await yieldToEventLoop()
  }
  const best = withFewestWarnings(good)
  if (best) return best
  throw (mismatches[0] ?? untrusted[0]) as Failure
}

/**
 * Returns who signed a list that was made from attestations. Every entry must be a subject of a
 * good bundle. Otherwise anyone could append a bundle of their own to a file that has a good one.
 */
async function verifyList(bundles: unknown[], loadedTrust: VerifyContext): Promise<GoodSignature> {
  const good: GoodSignature[] = []
  const signatureByEntry = new Map<string, GoodSignature>()
  const byDigest = new Map<string, SignedBy>()
  const failures = new Map<unknown, Failure>()
  for (const bundle of bundles) {
    try {
      for (const claim of claimsOf(bundle, loadedTrust)) {
        if (!('statement' in claim)) continue
        const { by, statement } = claim
        good.push(by)
        for (const subject of statement.subjects) {
          const entry = entryOf(subject)
          const best = withFewestWarnings([signatureByEntry.get(entry) ?? by, by]) ?? by
          signatureByEntry.set(entry, best)
          for (const [, digest] of knownDigests(subject)) byDigest.set(digest.toLowerCase(), best)
          const { predicateType } = statement
          loadedTrust.onAttested?.(strongDigests(subject), { by, predicateType })
        }
      }
    } catch (error) {
      failures.set(bundle, bundleFailure(error))
    }
    await yieldToEventLoop()
  }
  for (const [index, bundle] of bundles.entries()) {
    const unsignedSubjects = unverifiedSubjects(bundle).filter(
      (subject) => !signatureByEntry.has(entryOf(subject))
    )
    if (unsignedSubjects.length === 0 && good.length > 0) continue
    const failure = failures.get(bundle) ?? badSignature('Its subjects are not signed.')
    if (bundles.length === 1) throw failure
    const which = `Bundle ${index + 1} of ${bundles.length}, for ${shorten(nameOfSubject(unsignedSubjects[0]))}`
    const finding = { ...failure.finding, message: `${which}: ${failure.message}` }
    throw failure instanceof UnknownKey ? new UnknownKey(finding) : new Failure(finding)
  }
  const usedSignatures = [...new Set(signatureByEntry.values())]
  const warnings = usedSignatures.flatMap((by) => by.warnings ?? [])
  return {
    ...((usedSignatures[0] ?? good[0]) as GoodSignature),
    warnings: [...new Map(warnings.map((one) => [one.message, one])).values()],
    ...(good.length > 1 && { byDigest })
  }
}

/**
 * Returns who signed, for a `.sig` that was joined with a certificate. The user's keys are tried
 * first, because a signature by one of them needs no request to the log.
 */
async function verifyPair(
  data: Buffer,
  signed: SignedContent,
  loadedTrust: VerifyContext
): Promise<GoodSignature> {
  const { keys, roots, searchLog } = loadedTrust
  const pair = readPair(data)
  if (!searchLog) return verifyBare(keys, pair.signature, signed)
  const byKey = await verifyBare(keys, pair.signature, signed).catch(bundleFailure)
  if (!(byKey instanceof Failure)) return byKey
  const file = new SignedFile(signed)
  return verifyFile(await loggedBundles(pair, file, roots, searchLog), file, loadedTrust)
}

/** Returns who signed the content, or throws. `signature` holds bundles or a keyless pair. */
export async function verifyBundles(
  signature: Buffer,
  signed: SignedContent,
  keys: readonly Buffer[],
  trust: Trust
): Promise<GoodSignature> {
  const isPair = isKeylessPair(signature)
  const bundles = isPair ? [] : bundlesIn(signature)
  // Without a signer, no certificate is accepted, so GitHub's root is not worth fetching.
  const roots = await trust.roots(trust.signers.length > 0 ? bundles : [])
  const loadedTrust = { ...trust, roots, keys: keys.map(readKey) }
  if (isPair) return verifyPair(signature, signed, loadedTrust)
  if (signed.form !== 'embedded') {
    return verifyFile(bundles, new SignedFile(signed, trust.onAttested && ['sha256']), loadedTrust)
  }
  const text = await signed.read((chunks) => collect(chunks, KEY_LIMIT))
  // The text must be the list made from these bundles. Otherwise a good bundle could be put in the
  // place of the signature in another scheme's envelope, around any text.
  if (!text.equals(listOf(bundles))) throw badSignature('The bundle does not cover this text.')
  return verifyList(bundles, loadedTrust)
}
