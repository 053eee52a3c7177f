/** Finds and verifies the attestation that GitHub itself makes of an immutable release. */
import { Failure, findingOf } from '../../core/errors.js'
import { shorten } from '../../core/message-parts.js'
import type { Finding } from '../../core/report.js'
import { unlessAbsent } from '../../http/errors.js'
import type { Release } from '../../sources/release/release.js'
import { badSignature, type GoodSignature } from '../scheme.js'
import { AttestationsApi } from './attestations-api.js'
import { authenticateKeyless, GITHUB_INSTANCE } from './authenticate.js'
import { readBundle } from './bundle.js'
import { keylessClaim } from './claims.js'
import { signerName } from './identity.js'
import { member, textAt } from './json.js'
import { isWeak, tooWeak } from './statement.js'
import type { Roots } from './trusted-root.js'

const ATTESTER = 'https://dotcom.releases.github.com'
const PREDICATES = ['v0.1', 'v0.2'].map((end) => `https://in-toto.io/attestation/release/${end}`)

export interface ReleaseAttestation {
  by: GoodSignature
  /** The subjects that are assets. Each has a name and a strong digest. */
  assets: unknown[]
}

interface ReleaseTag {
  repository: string
  tag: string
  /** The ID of the object that the tag's ref points to: a commit, or an annotated tag. */
  id: string
}

/**
 * Returns the attestation if GitHub made it for this release, or throws. GitHub signs with the same
 * identity for all repositories, so the repository and the tag in the statement must be checked
 * too.
 */
function verifyReleaseBundle(
  json: unknown,
  roots: Roots,
  { repository, tag, id }: ReleaseTag
): ReleaseAttestation {
  const bundle = readBundle(json)
  const keyless = authenticateKeyless(bundle, roots)
  const claim = keyless && keylessClaim(keyless)
  if (!claim || keyless.identity.subject !== ATTESTER || keyless.authority !== GITHUB_INSTANCE) {
    const who = keyless
      ? `${signerName(keyless.identity)}, certified by ${shorten(keyless.authority)}`
      : 'a key'
    throw badSignature(`The release’s attestation is signed by ${who}, not by GitHub itself.`)
  }
  if (!('statement' in claim)) {
    throw badSignature('What GitHub has for this release is a signature, not an attestation.')
  }
  const { predicateType, predicate, subjects } = claim.statement
  if (!PREDICATES.includes(predicateType)) {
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
    throw badSignature(`GitHub’s attestation is of the tag ${shorten(attestedTag)}, not of ${tag}.`)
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

function notAttested({ record, info }: Release): Failure {
  const which = `The release ${info.tag} of ${info.repository}`
  if (record.immutable && !record.draft) {
    return new Failure({
      code: 'unsigned',
      message: `${which} is immutable, but GitHub shows no attestation of it.`,
      hint: 'If it was published only just now, run again in a minute.'
    })
  }
  return new Failure({
    code: 'unsigned',
    message: `${which} is ${record.draft ? 'a draft and ' : ''}not immutable, so GitHub has not attested it.`,
    hint: 'A release is immutable only if its repository had turned that on before it was published. Check this one by its checksum file, or with attestation: provenance.'
  })
}

/**
 * Returns the verified attestation of a release, or throws. `tag` must be the tag that the user
 * asked for, and not the one in the API's answer, which is not trusted.
 */
export async function attestationOf(
  release: Release,
  tag: string,
  roots: Roots,
  token: string | undefined
): Promise<ReleaseAttestation> {
  const { client, record } = release
  const { repository } = client
  if (record.draft || record.immutable === false) throw notAttested(release)
  const url = `/git/ref/tags/${tag.split('/').map(encodeURIComponent).join('/')}`
  const ref = await unlessAbsent(client.json(`find the tag ${tag} of ${repository}`, { url }))
  const id = textAt(ref, 'object', 'sha') ?? ''
  if (!/^[0-9a-f]{40}$/.test(id)) {
    if (!record.immutable) throw notAttested(release)
    const message = `GitHub shows no tag ${tag} in ${repository}, by which to find its attestation.`
    throw new Failure({ code: 'unsigned', message })
  }
  const api = new AttestationsApi(client.http, repository, token)
  const failures: Finding[] = []
  // Several releases can have their tags on one commit, so try each attestation of it.
  for await (const listed of api.list(`sha1:${id}`, 'release')) {
    try {
      const [bundle] = await listed.bundles()
      return verifyReleaseBundle(bundle, roots, { repository, tag, id })
    } catch (error) {
      failures.push(findingOf(error))
    }
  }
  const failure = failures.find(({ code }) => code !== 'bad-signature') ?? failures[0]
  throw failure ? new Failure(failure) : notAttested(release)
}
