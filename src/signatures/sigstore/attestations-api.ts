/** Lists attestations through GitHub's API. The answers are not trusted, so callers verify them. */
import { uncompress } from 'snappyjs'
import { errorMessage } from '../../core/errors.js'
import { KEY_LIMIT, tooLarge } from '../../core/limits.js'
import { collect } from '../../hashing/chunks.js'
import { RequestFailure } from '../../http/errors.js'
import { GitHubClient } from '../../http/github/client.js'
import type { Http } from '../../http/http.js'
import { bundlesIn, damagedBundle } from './forms.js'
import { member, textAt } from './json.js'
import { startsLikeJson } from './detect.js'

const PERMISSION_HINT = 'The token needs the permission attestations: read in that repository.'

/** One attestation in an answer of the API. */
export interface ListedAttestation {
  /** The bundle's JSON or its URL. Two attestations with the same key have the same bundle. */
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
  return { key: inline ?? url ?? '', bundles }
}

export class AttestationsApi {
  private readonly client: GitHubClient
  /** The first failed request. It would fail for every other file too, so it is not repeated. */
  private failure: RequestFailure | undefined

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
  async *list(digest: string, predicate: string): AsyncGenerator<ListedAttestation> {
    if (this.failure) throw this.failure
    const query = new URLSearchParams({ predicate_type: predicate })
    for (const prefix of this.urlPrefixes()) {
      const pages = this.client.pages(
        `list the attestations in ${this.source}`,
        `${prefix}/attestations/${encodeURIComponent(digest)}?${String(query)}`,
        'attestations'
      )
      try {
        for await (const page of pages) {
          yield* page.map((item) => toListedAttestation(item, this.http))
        }
        return
      } catch (error) {
        if (!(error instanceof RequestFailure)) throw error
        if (error.status !== 404) throw (this.failure = error)
      }
    }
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
