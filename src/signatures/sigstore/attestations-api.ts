/** GitHub's API for attestations. Nothing that it answers is trusted. */
import { uncompress } from 'snappyjs'
import { errorMessage } from '../../core/errors.js'
import { KEY_LIMIT, tooLarge } from '../../core/limits.js'
import { collect } from '../../hashing/chunks.js'
import { RequestFailure } from '../../http/fault.js'
import { GitHubClient } from '../../http/github/client.js'
import type { Http } from '../../http/http.js'
import { bundlesIn, damagedBundle } from './forms.js'
import { member, textAt } from './json.js'
import { startsLikeJson } from './layout.js'

const PERMISSION_HINT = 'The token needs the permission attestations: read in that repository.'

/** One attestation of an answer. Equal keys mean equal bundles. */
export interface ListedAttestation {
  key: string
  bundles(): Promise<unknown[]>
}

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
    // The address carries its own permission, and is on a host that must not see the token.
    return bundlesIn(decompress(await http.get(url, ({ chunks }) => collect(chunks, KEY_LIMIT))))
  }
  return { key: inline ?? url ?? '', bundles }
}

export class AttestationsApi {
  private readonly client: GitHubClient
  /** A refusal or an outage would be the same for every other file. */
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

  /** `digest` begins with its algorithm, as in `sha256:`. */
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
        for await (const page of pages)
          yield* page.map((item) => toListedAttestation(item, this.http))
        return
      } catch (error) {
        if (!(error instanceof RequestFailure)) throw error
        if (error.status !== 404) throw (this.failure = error)
      }
    }
  }

  /** A name does not tell an organisation from a user. */
  private urlPrefixes(): string[] {
    const [owner, name] = this.source.split('/')
    if (name !== '*') return ['']
    return ['orgs', 'users'].map((kind) => `${this.client['baseUrl']}/${kind}/${owner}`)
  }
}
