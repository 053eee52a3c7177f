import { isSignatureSuffix } from '../core/suffixes.js'
import type { Settings } from './inputs.js'
import { refuse } from './refuse.js'
import { attestationSources } from './signer.js'

export function checkSigners(settings: Settings): void {
  const { ext, publicKey, signer, issuer, attestation, trustedRoot } = settings
  const hasSigner = signer ?? attestation
  refuse(
    isSignatureSuffix(ext) && !publicKey && !hasSigner,
    `ext: ${ext} checks a signature over each file, and needs public-key or signer.`
  )
  refuse(issuer && !hasSigner, 'issuer needs signer.')
  refuse(
    trustedRoot && !hasSigner && !publicKey,
    'trusted-root needs signer, attestation or public-key.'
  )
  const elsewhere = signer?.find(
    (rule) => 'subject' in rule && !rule.subject.startsWith('https://github.com/')
  )
  refuse(
    elsewhere && !issuer,
    `signer ${elsewhere?.line} is not on GitHub, and needs issuer, such as https://accounts.google.com.`
  )
  refuse(
    attestation && attestationSources(settings).length === 0,
    'attestation needs a repository to ask. Give signer as owner/repo, or repository.'
  )
}

export function checkRepository(settings: Settings): void {
  const { repository, release } = settings
  refuse(
    repository && repository !== process.env.GITHUB_REPOSITORY && !release && !settings.attestation,
    'repository needs release or attestation.'
  )
}
