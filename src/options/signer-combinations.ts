/** The rules for combining `signer`, `attestation`, `public-key` and related inputs. */
import { isSignatureSuffix } from '../detect/suffixes.js'
import type { Settings } from './inputs.js'
import { refuse } from './refuse.js'
import {
  attestationSources,
  enterpriseIssuer,
  acceptsKeyAttestation,
  certificateConstraints
} from './signer.js'

/**
 * GitHub itself signs a release's attestation, which lists every asset. Inputs that ask for another
 * signer would have no effect, so they are refused.
 */
function checkReleaseAttestation(settings: Settings): void {
  const { release, signer, publicKey, issuer, signature, ext } = settings
  refuse(!release, 'attestation: release needs release, such as a tag.')
  const others = {
    signer,
    'public-key': publicKey,
    issuer,
    signature,
    ext: ext !== '.sha256' && ext
  }
  const [ineffective] = [
    ...Object.entries(others).flatMap(([name, value]) => (value ? name : [])),
    ...certificateConstraints(settings)
  ]
  refuse(
    ineffective,
    `${ineffective} has no effect with attestation: release, which GitHub itself signs. Check it in a step of its own.`
  )
}

export function checkSigners(settings: Settings): void {
  const { ext, publicKey, signer, issuer, attestation, trustedRoot, checksumsFile } = settings
  refuse(
    settings.keyFingerprint && !publicKey,
    'key-fingerprint needs public-key: the key’s text, its file or its https URL. sumgate does not get keys from a key server.'
  )
  if (attestation === 'release') return checkReleaseAttestation(settings)
  const hasSigner = signer ?? attestation
  refuse(
    isSignatureSuffix(ext) && !publicKey && !hasSigner,
    `ext: ${ext} checks a signature over each file, and needs public-key or signer.`
  )
  refuse(issuer && !hasSigner, 'issuer needs signer.')
  const [narrowing] = certificateConstraints(settings)
  refuse(narrowing && !hasSigner, `${narrowing} needs signer or attestation.`)
  refuse(
    trustedRoot && !hasSigner && !publicKey,
    'trusted-root needs signer, attestation or public-key.'
  )
  const outsideGitHub = signer?.find(
    (rule) =>
      'subject' in rule &&
      !rule.subject.startsWith('https://github.com/') &&
      !enterpriseIssuer(rule)
  )
  refuse(
    outsideGitHub && !issuer,
    `signer ${outsideGitHub?.line} is not on GitHub, and needs issuer, such as https://accounts.google.com.`
  )
  // The attestation may be in a bundle beside the files, and then no repository has to be asked.
  const mayHaveBundle = (checksumsFile ?? ext) && (signer ?? acceptsKeyAttestation(settings))
  refuse(
    attestation && !mayHaveBundle && attestationSources(settings).length === 0,
    'attestation needs a repository in which to look for attestations. Set signer to owner/repo, or give repository.'
  )
}

export function checkRepository(settings: Settings): void {
  const { repository, release } = settings
  refuse(
    repository && repository !== process.env.GITHUB_REPOSITORY && !release && !settings.attestation,
    'repository needs release or attestation.'
  )
}
