/** Finds the attestation that GitHub itself makes of an immutable release, and waits for a new one. */
import { Failure, findingOf } from '../../core/errors.js'
import { count, shorten } from '../../core/message-parts.js'
import type { Finding } from '../../core/report.js'
import { unlessAbsent } from '../../http/errors.js'
import type { GitHubClient } from '../../http/github/client.js'
import { sleep } from '../../http/wait-budget.js'
import type { Release } from '../../sources/release/release.js'
import type { Trust } from '../scheme.js'
import { unverifiedStatement } from './as-list.js'
import { AttestationsApi } from './attestations-api.js'
import { envelopeOf } from './forms.js'
import { textAt } from './json.js'
import { verifyReleaseBundle, type ReleaseAttestation, type ReleaseTag } from './release-bundle.js'

const MINUTE_MS = 60_000
/** GitHub attests a release some time after it is published. A release this young is waited for. */
const JUST_PUBLISHED_MS = 15 * MINUTE_MS
const MAX_WAIT_MS = 3 * MINUTE_MS
const FIRST_POLL_MS = 2000
const MAX_POLL_MS = 15_000

/** The digest by which GitHub files an attestation, for each length of a git object's ID. */
const ALGORITHM_BY_LENGTH: Partial<Record<number, string>> = { 40: 'sha1', 64: 'sha256' }

function notAttested({ record, info }: Release, otherTags: Iterable<string> = []): Failure {
  const which = `The release ${info.tag} of ${info.repository}`
  if (record.immutable && !record.draft) {
    const tags = [...otherTags].join(', ')
    const others = tags && ` The same commit has one only for ${shorten(tags, 200)}.`
    return new Failure({
      code: 'unsigned',
      message: `${which} is immutable, but GitHub shows no attestation of it.${others}`,
      hint: 'If it was published only just now, run again in a few minutes.'
    })
  }
  return new Failure({
    code: 'unsigned',
    message: `${which} is ${record.draft ? 'a draft and ' : ''}not immutable, so GitHub has not attested it.`,
    hint: 'A release is immutable only if its repository had turned that on before it was published. Check this one by its checksum file, or with attestation: provenance.'
  })
}

function wasJustPublished({ record }: Release): boolean {
  const age = Date.now() - Date.parse(textAt(record, 'published_at') ?? '')
  return record.immutable === true && age < JUST_PUBLISHED_MS
}

/** Searches the attestations of a tag's commit, as often as it is asked. */
class Search {
  /** The tags of other releases on that commit, such as a release candidate. */
  readonly otherTags = new Set<string>()
  private readonly api: AttestationsApi

  constructor(
    private readonly client: GitHubClient,
    private readonly wanted: ReleaseTag,
    private readonly roots: Trust['roots'],
    token: string | undefined
  ) {
    this.api = new AttestationsApi(client.http, client.repository, token)
  }

  /** Returns undefined if the release has no attestation. Throws if it has only bad ones. */
  async find(digest: string): Promise<ReleaseAttestation | undefined> {
    const { client, wanted } = this
    const failures: Finding[] = []
    for await (const listed of this.api.list(digest, 'release')) {
      try {
        const [bundle] = await listed.bundles()
        // This is read unverified, which is safe because it can only rule a bundle out.
        const tag = envelopeOf(bundle)
          ? textAt(unverifiedStatement(bundle).predicate, 'tag')
          : undefined
        if (tag !== undefined && tag !== wanted.tag) this.otherTags.add(tag)
        else return await verifyReleaseBundle(bundle, await this.roots([bundle]), wanted, client)
      } catch (error) {
        failures.push(findingOf(error))
      }
    }
    const failure = failures.find(({ code }) => code !== 'bad-signature') ?? failures[0]
    if (failure) throw new Failure(failure)
    return undefined
  }

  /** Repeats `find` until it has a result or the time is up. */
  async waitFor(digest: string): Promise<ReleaseAttestation | undefined> {
    const { waitBudget, signal } = this.client.http
    waitBudget.announce?.(
      `Waiting up to ${count(MAX_WAIT_MS / MINUTE_MS, 'minute')} for GitHub to attest the release ${this.wanted.tag}, which was only just published.`
    )
    const deadline = Date.now() + MAX_WAIT_MS
    for (let pause = FIRST_POLL_MS; Date.now() < deadline; pause *= 2) {
      await sleep(Math.min(pause, MAX_POLL_MS, deadline - Date.now()), signal)
      const found = await this.find(digest)
      if (found) return found
    }
    return undefined
  }
}

/**
 * Returns the verified attestation of a release, or throws. `tag` must be the tag that the user
 * asked for, and not the one in the API's answer, which is not trusted.
 */
export async function attestationOf(
  release: Release,
  tag: string,
  roots: Trust['roots'],
  token: string | undefined
): Promise<ReleaseAttestation> {
  const { client, record } = release
  const { repository } = client
  if (record.draft || record.immutable === false) throw notAttested(release)
  const url = `/git/ref/tags/${tag.split('/').map(encodeURIComponent).join('/')}`
  const ref = await unlessAbsent(client.json(`find the tag ${tag} of ${repository}`, { url }))
  const id = textAt(ref, 'object', 'sha') ?? ''
  const algorithm = /^[0-9a-f]+$/.test(id) && ALGORITHM_BY_LENGTH[id.length]
  if (!algorithm) {
    if (!record.immutable) throw notAttested(release)
    const message = `GitHub shows no tag ${tag} in ${repository}, by which to find its attestation.`
    throw new Failure({ code: 'unsigned', message })
  }
  const search = new Search(client, { repository, tag, id }, roots, token)
  const digest = `${algorithm}:${id}`
  let found = await search.find(digest)
  if (!found && wasJustPublished(release)) found = await search.waitFor(digest)
  if (!found) throw notAttested(release, search.otherTags)
  return found
}
