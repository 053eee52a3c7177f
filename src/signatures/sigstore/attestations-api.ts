/** Lists attestations through GitHub's API. The answers are not trusted, so callers verify them. */
import { createHash } from 'node:crypto'
import { uncompress } from 'snappyjs'
import { errorMessage, rethrowUnlessFailure } from '../../core/errors.js'
import { KEY_LIMIT, tooLarge } from '../../core/limits.js'
import { collect } from '../../hashing/chunks.js'
import { RequestFailure } from '../../http/errors.js'
import { GitHubClient } from '../../http/github/client.js'
import type { Http } from '../../http/http.js'
import { unverifiedStatement } from './as-list.js'
import { bundlesIn, damagedBundle } from './forms.js'
import { member, textAt } from './json.js'
import { startsLikeJson } from './detect.js'
import { predicateTypesOf } from './statement.js'

const PERMISSION_HINT = 'The token needs the permission attestations: read in that repository.'

/** One attestation in an answer of the API. */
export interface ListedAttestation {
  /** A digest of the bundle's JSON or of its URL. Two attestations with the same key have the same bundle. */
  key: string
  bundles(): Promise<unknown[]>
}

/** Returns the JSON of a downloaded bundle, which GitHub usually compresses with Snappy. */
function decompress(data: Buffer): Buffer {
  if (startsLikeJson(data)) return data
  try {
    return uncompress(data, KEY_LIMIT.bytes)
  } catch (error) {
    if (errorMessage(error).includes('too big')) throw tooLarge(KEY_LIMIT)
    throw damagedBundle('what GitHub sent is neither JSON nor Snappy')
  }
}

function toListedAttestation(item: unknown, http: Http): ListedAttestation {
  const bundle = member(item, 'bundle')
  const url = textAt(item, 'bundle_url')
  const inline = bundle ? JSON.stringify(bundle) : undefined
  const bundles = async (): Promise<unknown[]> => {
    if (inline) return bundlesIn(Buffer.from(inline))
    if (!url) throw damagedBundle('GitHub gave neither the bundle nor its address')
    // The URL needs no authorization, and its host must not receive the token.
    return bundlesIn(decompress(await http.get(url, ({ chunks }) => collect(chunks, KEY_LIMIT))))
  }
  const key = createHash('sha256')
    .update(inline ?? url ?? '')
    .digest('hex')
  let loaded: Promise<unknown[]> | undefined
  return { key, bundles: () => (loaded ??= bundles()) }
}

export class AttestationsApi {
  private readonly client: GitHubClient
  /** The first failed request. It would fail for every other file too, so it is not repeated. */
  private failure: RequestFailure | undefined
  private isFilterRefused = false
  private readonly predicateTypes = new Map<string, Promise<string | undefined>>()

  /** `source` is `owner/name`, or `owner/*` for all of an owner's repositories. */
  constructor(
    private readonly http: Http,
    private readonly source: string,
    token: string | undefined
  ) {
    const hints = { 403: PERMISSION_HINT }
    this.client = new GitHubClient(http, { repository: source, token, hints, mayBePublic: true })
  }

  /**
   * Yields the attestations of a digest such as `sha256:9f86…`. A 404 means that there are none.
   */
  async *list(digest: string, predicate: string): AsyncGenerator<ListedAttestation, void> {
    if (this.failure) throw this.failure
    for (const prefix of this.urlPrefixes()) {
      try {
        return yield* this.listAt(`${prefix}/attestations/${encodeURIComponent(digest)}`, predicate)
      } catch (error) {
        if (!(error instanceof RequestFailure)) throw error
        if (error.status !== 404) throw (this.failure = error)
      }
    }
  }

  /** The API has answered 422 to a predicate with `@` or `_`. We then do its filtering ourselves. */
  private async *listAt(url: string, predicate: string): AsyncGenerator<ListedAttestation, void> {
    if (!this.isFilterRefused) {
      try {
        return yield* this.items(
          `${url}?${String(new URLSearchParams({ predicate_type: predicate }))}`
        )
      } catch (error) {
        if (!(error instanceof RequestFailure) || error.status !== 422) throw error
        this.isFilterRefused = true
      }
    }
    for await (const listed of this.items(url)) {
      const type = await this.statedPredicateType(listed)
      if (type === undefined || predicateTypesOf(predicate).includes(type)) yield listed
    }
  }

  private async *items(url: string): AsyncGenerator<ListedAttestation, void> {
    const action = `list the attestations in ${this.source}`
    for await (const page of this.client.pages(action, url, 'attestations')) {
      yield* page.map((item) => toListedAttestation(item, this.http))
    }
  }

  /** Returns undefined if the bundle cannot be read. The caller then reports why. */
  private statedPredicateType(listed: ListedAttestation): Promise<string | undefined> {
    const type =
      this.predicateTypes.get(listed.key) ??
      listed
        .bundles()
        .then(([bundle]) => unverifiedStatement(bundle).predicateType)
        .catch(rethrowUnlessFailure)
    this.predicateTypes.set(listed.key, type)
    return type
  }

  /**
   * Returns the URL prefixes to try. An empty one means the client's own repository. An owner may
   * be an organization or a user, so both are tried.
   */
  private urlPrefixes(): string[] {
    const [owner, name] = this.source.split('/')
    if (name !== '*') return ['']
    return ['orgs', 'users'].map((kind) => `${this.client['baseUrl']}/${kind}/${owner}`)
  }
}
