/**
 * Detects stale bundles: those that a trusted signer made for other content than the file beside
 * them. This is for bundles that are published with a file, although the run does not rely on them.
 */
import { rethrowUnlessFailure } from '../../core/errors.js'
import { fingerprint, readKey } from '../pem/keys.js'
import type { SignedContent, Trust } from '../scheme.js'
import { claimsOf, type Claim, type LoadedTrust } from './claims.js'
import { bundlesIn } from './forms.js'
import { listAt, textAt } from './json.js'
import { SignedFile } from './signed-file.js'
import { isWeak } from './statement.js'

/**
 * Returns whether the claim is known to be by a trusted signer, and has a usable digest, even if it
 * does not fit the file. For a signature made with a key, only the bundle's key hint or its log
 * entry shows whose it is.
 */
function isAttributable(claim: Claim, bundle: unknown): boolean {
  if ('statement' in claim) return !claim.statement.subjects.every(isWeak)
  if (claim.isKeyless) return true
  const hint = Buffer.from(
    textAt(bundle, 'verificationMaterial', 'publicKey', 'hint') ?? '',
    'base64'
  )
  return (
    listAt(bundle, 'verificationMaterial', 'tlogEntries').length > 0 ||
    fingerprint(claim.message.key) === `sha256:${hint.toString('hex')}`
  )
}

function attributableClaims(bundle: unknown, loadedTrust: LoadedTrust): Claim[] {
  try {
    return claimsOf(bundle, loadedTrust).filter((claim) => isAttributable(claim, bundle))
  } catch (error) {
    rethrowUnlessFailure(error)
    return []
  }
}

/**
 * Returns whether `data` has claims by a trusted signer, and none of them is about this content.
 */
export async function areStale(
  data: Buffer,
  signed: SignedContent,
  keys: readonly Buffer[],
  trust: Trust
): Promise<boolean> {
  if (keys.length === 0 && trust.signers.length === 0) return false
  const loadedTrust = { ...trust, roots: await trust.roots(), keys: keys.map(readKey) }
  const claims = bundlesIn(data).flatMap((bundle) => attributableClaims(bundle, loadedTrust))
  const file = new SignedFile(signed)
  for (const claim of claims) if (await file.matchesClaimedDigest(claim)) return false
  return claims.length > 0
}
