import { isRead, type Request } from '../connection.js'
import { AttemptError, RequestFailure, type ErrorResponse, type Headers } from '../errors.js'
import type { Http, ResponseReader } from '../http.js'
import { isTransient } from '../retry.js'
import type { Send, TransferOptions } from '../transfer.js'
import { parseUrl } from '../url.js'
import { sleep } from '../wait-budget.js'
import { unwrapOctokitError } from './fetch.js'
import { loadOctokit, type Octokit } from './octokit.js'
import { apiErrorMessage, nextPageQuery } from './responses.js'
import { WriteThrottle } from './write-throttle.js'

const API_VERSION = '2022-11-28'
const ALLOW_LIST_HINT = 'Add this machine’s address to the organisation’s IP allow list.'
const BAD_TOKEN_HINT = 'The token is wrong or has expired.'
const WITHOUT_TOKEN_NOTICE =
  'The token was refused, so GitHub is asked without it, at 60 requests an hour.'

export interface ClientOptions {
  /** `owner/name`, already validated. */
  repository: string
  token?: string
  /** The hint to show for each error status of the API. */
  hints?: Record<number, string>
  /** If the API rejects the token for a read, try that read without it. */
  mayBePublic?: boolean
}

export interface Call {
  method?: Request['method']
  /**
   * A path below the repository, such as `/releases/1`, or a whole URL that may receive the token.
   * It must be percent-encoded already.
   */
  url: string
  headers?: Headers
  /** An object is sent as JSON. */
  data?: Buffer | object
}

export interface Page<Data> {
  data: Data
  /** The query for the next page, if there is one. */
  next?: URLSearchParams
}

/** Sends a call once, with these headers for the token and the API version added. */
type SendCall<Result> = (apiHeaders: Headers) => Promise<Result>

/** GitHub takes a JSON Web Token, which has three parts, only as a bearer token. */
function authorizationFor(token: string): string {
  return token.split('.').length === 3 ? `bearer ${token}` : `token ${token}`
}

/** Returns the error's response if it came from the origin of `url`, and not from a redirect's. */
function responseFrom(url: string, error: unknown): ErrorResponse | undefined {
  const response = error instanceof AttemptError ? error.details.errorResponse : undefined
  return response?.origin === parseUrl(url)?.origin ? response : undefined
}

/**
 * Calls the REST API of one repository. Octokit makes the JSON calls, over `Http`. Downloads use
 * `Http` directly, because they are streamed and can resume. `Http` does all retrying.
 */
export class GitHubClient {
  readonly repository: string
  readonly hasToken: boolean
  // Octokit reads this variable only once, when it is imported, so we pass it the current value.
  readonly baseUrl = process.env.GITHUB_API_URL?.replace(/\/$/, '') || 'https://api.github.com'
  private readonly throttle = new WriteThrottle()
  private octokit: Promise<Octokit> | undefined
  private sendsVersion = true
  private readsWithoutToken = false

  constructor(
    readonly http: Http,
    private readonly options: ClientOptions
  ) {
    this.repository = options.repository
    this.hasToken = Boolean(options.token)
  }

  /**
   * Returns the response's JSON, which is an object or an array but is not validated further.
   * `action` completes "Cannot …" in the error.
   */
  async json<Data>(action: string, call: Call): Promise<Data> {
    return (await this.http.withRetry(action, () => this.jsonOnce<Data>(call))).data
  }

  /** Returns the result of a single attempt, for a caller that has work to do between attempts. */
  async jsonOnce<Data>(call: Call): Promise<Page<Data>> {
    const { data, link } = await this.callOctokit(call)
    // Octokit returns the text of a body that it cannot parse.
    if (typeof data !== 'object' || !data) throw new AttemptError('the answer is not valid JSON')
    return { data: data as Data, next: nextPageQuery(link) }
  }

  async delete(action: string, url: string): Promise<void> {
    await this.http.withRetry(action, () => this.callOctokit({ method: 'DELETE', url }))
  }

  /**
   * Yields the items of each page, and requests a page only when the caller asks for it. `key`
   * names the list where a page is an object, as in `{"attestations": […]}`.
   *
   * Octokit's `paginate` is not used: it takes a 409 for an empty last page, and sends the token
   * to whatever address a `Link` header names. We take only the query from that header.
   */
  async *pages<Item>(action: string, url: string, key?: string): AsyncGenerator<Item[]> {
    const [path, initialQuery] = url.split('?')
    const query = new URLSearchParams(initialQuery)
    query.set('per_page', '100')
    const requested = new Set<string>()
    while (!requested.has(String(query))) {
      requested.add(String(query))
      const call = { url: `${path}?${String(query)}` }
      const { data, next } = await this.http.withRetry(action, () =>
        this.jsonOnce<Record<string, unknown>>(call)
      )
      const items = key ? data[key] : data
      if (!Array.isArray(items) || !items.every((item) => typeof item === 'object' && item)) {
        throw new RequestFailure(`Cannot ${action}: the answer is not a list.`)
      }
      yield items as Item[]
      if (!next || items.length === 0) return
      for (const [name, value] of next) query.set(name, value)
    }
    throw new RequestFailure(
      `Cannot ${action}: the pages of the answer link to each other in a loop.`
    )
  }

  /** Returns the items of all pages. */
  async all<Item>(action: string, url: string, key?: string): Promise<Item[]> {
    const items: Item[] = []
    for await (const page of this.pages<Item>(action, url, key)) items.push(...page)
    return items
  }

  /** Like `Http.get`, for the bytes at a path below the repository. */
  download<Result>(
    action: string,
    path: string,
    read: ResponseReader<Result>,
    transferOptions: TransferOptions = {}
  ): Promise<Result> {
    const url = new URL(`${this.baseUrl}/repos/${this.repository}${path}`)
    const send: Send<Result> = (rangeHeaders, readAttempt) =>
      this.withTokenFallback({ url: path }, (apiHeaders) => {
        const headers = { ...rangeHeaders, ...apiHeaders, accept: 'application/octet-stream' }
        return this.http.once({ url, headers, waitsForErrorBody: true }, readAttempt)
      })
    return this.http.download(action, send, read, transferOptions)
  }

  /** Returns the parsed body and the `Link` header of one attempt. */
  private async callOctokit(call: Call): Promise<{ data: unknown; link?: string }> {
    const { method = 'GET', url, headers, data } = call
    const octokit = await (this.octokit ??= loadOctokit(this.http, this.baseUrl))
    return this.withTokenFallback(call, async (apiHeaders) => {
      try {
        const response = await octokit.request({
          method,
          // Octokit would take the ":abc" of "sha256:abc" for a placeholder.
          url: url.startsWith('/') ? `/repos/${this.repository}${url.replaceAll(':', '%3A')}` : url,
          headers: { ...headers, ...apiHeaders },
          ...(data && { data })
        })
        return { data: response.data as unknown, link: response.headers.link }
      } catch (error) {
        throw unwrapOctokitError(error)
      }
    })
  }

  /**
   * Makes one attempt, and repeats a read without the token if the API rejects that. An
   * organisation with an IP allow list answers 403 to a token even for a public release.
   */
  private async withTokenFallback<Result>(call: Call, send: SendCall<Result>): Promise<Result> {
    const { token, mayBePublic } = this.options
    if (!mayBePublic || !token || !isRead(call)) return this.attempt(call, send, token)
    if (this.readsWithoutToken) return this.attempt(call, send, undefined)
    try {
      return await this.attempt(call, send, token)
    } catch (error) {
      if (!this.isApiError(error, [401, 403]) || isTransient(error)) throw error
      const result = await this.attempt(call, send, undefined).catch((second: unknown) => {
        // The first error says what is wrong with the token. A 404, or the low rate limit for
        // anonymous requests, would only hide that.
        throw this.isApiError(second, [401, 403, 404, 429]) ? error : second
      })
      if (!this.readsWithoutToken) this.http.waitBudget.announce?.(WITHOUT_TOKEN_NOTICE)
      this.readsWithoutToken = true
      return result
    }
  }

  /** Whether the API itself, and not the storage behind it, answered with one of these statuses. */
  private isApiError(error: unknown, statuses: number[]): error is AttemptError {
    return statuses.includes(responseFrom(this.baseUrl, error)?.status ?? 0)
  }

  /** Sends the call with the token and the API version, and adds GitHub's explanation to an error. */
  private async attempt<Result>(
    call: Call,
    send: SendCall<Result>,
    token: string | undefined
  ): Promise<Result> {
    if (!isRead(call)) await sleep(this.throttle.reserve(performance.now()), this.http.signal)
    const { sendsVersion } = this
    try {
      return await send({
        ...(token && { authorization: authorizationFor(token) }),
        ...(sendsVersion && { 'x-github-api-version': API_VERSION })
      })
    } catch (error) {
      // An error from the storage behind a redirect has nothing to do with the token or the version.
      const response = responseFrom(call.url.startsWith('/') ? this.baseUrl : call.url, error)
      if (!response) throw error
      if (response.status !== 410 || !sendsVersion) {
        throw this.explained(error as AttemptError, response)
      }
      // A retired API version gets 410, while a request that names no version keeps working.
      this.sendsVersion = false
      return this.attempt(call, send, token)
    }
  }

  /** Returns the error with GitHub's own message and a hint added. */
  private explained({ message }: AttemptError, errorResponse: ErrorResponse): AttemptError {
    const { token, hints } = this.options
    const { status, text } = errorResponse
    const statusHint = hints?.[status] ?? (status === 401 ? BAD_TOKEN_HINT : undefined)
    const hint = /IP allow list/i.test(text) ? ALLOW_LIST_HINT : statusHint
    const causes = [message, apiErrorMessage(text, token)].filter(Boolean)
    return new AttemptError(causes.join(': '), { errorResponse, hint })
  }
}
