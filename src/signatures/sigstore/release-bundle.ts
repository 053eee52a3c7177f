/** Verifies that a bundle is GitHub's own attestation of one release. */
import { shorten } from '../../core/message-parts.js'
import { unlessAbsent } from '../../http/errors.js'
import type { GitHubClient } from '../../http/github/client.js'
import { enterpriseHost } from '../../options/signer.js'
import { badSignature, type GoodSignature } from '../scheme.js'
import { authenticateKeyless, GITHUB_INSTANCE } from './authenticate.js'
import { readBundle } from './bundle.js'
import { keylessClaim } from './claims.js'
import { signerName } from './identity.js'
import { member, textAt } from './json.js'
import { isWeak, predicateTypesOf, tooWeak } from './statement.js'
import type { Roots } from './trusted-root.js'

/** Captures the trust domain in `https://dotcom.releases.github.com`. GHE.com has others. */
const ATTESTER = /^https:\/\/([\w-]+)\.releases\.github\.com$/
const GITHUB_COM = 'dotcom'

export interface ReleaseAttestation {
  by: GoodSignature
  /** The subjects that are assets. Each has a name and a strong digest. */
  assets: unknown[]
}

export interface ReleaseTag {
  repository: string
  tag: string
  /** The ID of the object that the tag's ref points to: a commit, or an annotated tag. */
  id: string
}

/**
 * Throws unless the trust domain is that of the server that has the release. Another GitHub server
 * may have a repository of the same name.
 */
async function checkTrustDomain(domain: string, client: GitHubClient): Promise<void> {
  if (domain === GITHUB_COM && !enterpriseHost() && !client.baseUrl.endsWith('.ghe.com')) return
  const url = `${client.baseUrl}/meta`
  const meta = await unlessAbsent(client.json('ask the server for its trust domain', { url }))
  const own = textAt(meta, 'domains', 'artifact_attestations', 'trust_domain') || GITHUB_COM
  if (domain === own) return
  throw badSignature(
    `The release’s attestation is from another GitHub server: its trust domain is ${domain}, not ${shorten(own)}.`
  )
}

/**
 * Returns the attestation if GitHub made it for this release, or throws. GitHub signs with the same
 * identity for all repositories, so the repository and the tag in the statement must be checked
 * too.
 */
export async function verifyReleaseBundle(
  json: unknown,
  roots: Roots,
  { repository, tag, id }: ReleaseTag,
  client: GitHubClient
): Promise<ReleaseAttestation> {
  const bundle = readBundle(json)
  const keyless = authenticateKeyless(bundle, roots)
  const claim = keyless && keylessClaim(keyless)
  const [, domain] = ATTESTER.exec(keyless?.identity.subject ?? '') ?? []
  if (!claim || !domain || keyless.authority !== GITHUB_INSTANCE) {
    const who = keyless
      ? `${signerName(keyless.identity)}, certified by ${shorten(keyless.authority)}`
      : 'a key'
    throw badSignature(`The release’s attestation is signed by ${who}, not by GitHub itself.`)
  }
  await checkTrustDomain(domain, client)
  if (!('statement' in claim)) {
    throw badSignature('What GitHub has for this release is a signature, not an attestation.')
  }
  const { predicateType, predicate, subjects } = claim.statement
  if (!predicateTypesOf('release').includes(predicateType)) {
    throw badSignature(
      `GitHub’s attestation has the predicate ${shorten(predicateType, 200)}, not that of a release in v0.1 or v0.2.`
    )
  }
  const [attestedRepository = '', attestedTag = ''] = ['repository', 'tag'].map((key) =>
    textAt(predicate, key)
  )
  if (attestedRepository.toLowerCase() !== repository.toLowerCase()) {
    throw badSignature(
      `GitHub’s attestation is of a release in the repository ${shorten(attestedRepository)}, not in ${repository}.`,
      'If the repository was renamed or moved since, give the name that it had then.'
    )
  }
  if (attestedTag !== tag) {
    throw badSignature(
      `GitHub’s attestation is of the tag ${shorten(attestedTag || '(none)')}, not of ${tag}.`
    )
  }
  const assets = subjects.filter((subject) => textAt(subject, 'name'))
  const isTag = (subject: unknown): boolean =>
    !textAt(subject, 'name') && Object.values(member(subject, 'digest') ?? {}).includes(id)
  if (!subjects.some(isTag)) {
    throw badSignature(
      `The tag ${tag} now leads to ${id}, which GitHub’s attestation does not name.`
    )
  }
  const weak = assets.find(isWeak)
  if (weak) throw tooWeak(weak)
  return { by: claim.by, assets }
}
