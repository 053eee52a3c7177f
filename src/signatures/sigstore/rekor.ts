/** Searches a Rekor v1 transparency log. The answers are not trusted, so callers verify them. */
import { KEY_LIMIT } from '../../core/limits.js'
import { collect } from '../../hashing/chunks.js'
import { RequestFailure } from '../../http/errors.js'
import { Http } from '../../http/http.js'
import { parseUrl, safeUrl } from '../../http/url.js'
import { parseJson } from './json.js'

const HEADERS = { accept: 'application/json', 'content-type': 'application/json' }
/** A log holds an entry once, or once in each of its shards. */
const MAX_RECORDS = 10

export class Rekor {
  private readonly http: Http
  /**
   * Caches the answers, because a list's local signature and its published one are usually the
   * same.
   */
  private readonly answers = new Map<string, Promise<unknown[]>>()

  constructor(signal: AbortSignal) {
    this.http = new Http(signal)
  }

  /** Returns the log's records of `entry`. */
  search(logUrl: string, entry: object): Promise<unknown[]> {
    const query = JSON.stringify({ entries: [entry] })
    const answer =
      this.answers.get(query) ?? this.fetchRecords(process.env.SUMGATE_REKOR_URL || logUrl, query)
    this.answers.set(query, answer)
    return answer
  }

  private async fetchRecords(logUrl: string, query: string): Promise<unknown[]> {
    const { http } = this
    const action = `get the time of a keyless signature from the Rekor log at ${safeUrl(logUrl)}`
    const url = parseUrl(`${logUrl.replace(/\/+$/, '')}/api/v1/log/entries/retrieve`)
    if (!url) throw new RequestFailure(`Cannot ${action}: it is not a valid URL.`)
    const request = { method: 'POST', url, headers: HEADERS, body: Buffer.from(query) } as const
    const body = await http.withRetry(action, () =>
      http.once(request, ({ chunks }) => collect(chunks, KEY_LIMIT))
    )
    const found = parseJson(body.toString())
    if (!Array.isArray(found)) {
      throw new RequestFailure(`Cannot ${action}: the answer is not a list.`)
    }
    return found
      .flatMap((byId): unknown[] => Object.values((byId ?? {}) as object))
      .slice(0, MAX_RECORDS)
  }
}
