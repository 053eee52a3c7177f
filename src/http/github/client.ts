import type { GitHub } from '@actions/github/lib/utils'
import { isRead, type Request } from '../connection.js'
import { RequestFailure, AttemptError, type Headers } from '../fault.js'
import type { Http, ResponseReader } from '../http.js'
import { proxyFor } from '../proxy.js'
import { isTransient } from '../retry.js'
import type { TransferOptions, Send } from '../transfer.js'
import { parseUrl } from '../url.js'
import { sleep } from '../waits.js'
import { apiErrorMessage, readJson, type Page } from './responses.js'
import { WriteThrottle } from './write-throttle.js'

const API_VERSION = '2022-11-28'
const ALLOW_LIST_HINT = 'Add this machine’s address to the organisation’s IP allow list.'
const WITHOUT_TOKEN_NOTICE =
  'The token was refused, so GitHub is asked without it, at 60 requests an hour.'
const QUIET = { debug() {}, info() {}, warn() {}, error() {} }

export interface ClientOptions {
  /** `owner/name`, already checked. */
  repository: string
  token?: string
  /** What to advise when the API answers with a status. */
  hints?: Record<number, string>
  /** A read for which the token is refused is tried without it. */
  mayBePublic?: boolean
}

export interface Call {
  method?: Request['method']
  /** Below the repository's URL, or a whole URL that may be sent the token. Already encoded. */
  url: string
  headers?: Headers
  data?: Buffer | object
}

type Octokit = InstanceType<typeof GitHub>

/** Talks to one repository. Octokit makes each request, and the HTTP layer carries it. */
export class GitHubClient {
  readonly repository: string
  readonly hasToken: boolean
  // Octokit's own copy of this variable dates from when it was imported.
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

  /** One attempt, for `http.persist`. */
  async once<Result>(call: Call, read: ResponseReader<Result>): Promise<Result> {
    if (!this.options.mayBePublic || !this.hasToken || !isRead(call)) return this.send(call, read)
    if (this.readsWithoutToken) return this.send(call, read, false)
    try {
      return await this.send(call, read)
    } catch (error) {
      if (!this.isApiError(error, [401, 403]) || isTransient(error)) throw error
      // An IP allow list refuses a token what it gives to everybody.
      const take: ResponseReader<Result> = (response) => {
        if (!this.readsWithoutToken) this.http.waitBudget.announce?.(WITHOUT_TOKEN_NOTICE)
        this.readsWithoutToken = true
        return read(response)
      }
      return this.send(call, take, false).catch((second: unknown) => {
        // The low rate limit of those without a token must not hide what is wrong with ours.
        throw this.isApiError(second, [401, 403, 404, 429]) ? error : second
      })
    }
  }

  /** By the API itself, and not by the storage behind it. */
  private isApiError(error: unknown, statuses: number[]): error is AttemptError {
    if (!(error instanceof AttemptError)) return false
    const { status = 0, origin } = error.details.errorResponse ?? {}
    return statuses.includes(status) && origin === parseUrl(this.baseUrl)?.origin
  }

  private async send<Result>(
    call: Call,
    read: ResponseReader<Result>,
    withToken = true
  ): Promise<Result> {
    if (!isRead(call)) {
      await sleep(this.throttle.reserve(performance.now()), this.http.signal)
    }
    const { sendsVersion } = this
    const request = await this.prepare(call, sendsVersion)
    if (!withToken) delete request.headers?.authorization
    try {
      return await this.http.once(request, read)
    } catch (error) {
      // What the storage behind a redirect says has nothing to do with the token or the version.
      const errorResponse = error instanceof AttemptError ? error.details.errorResponse : undefined
      if (errorResponse?.origin !== request.url.origin) throw error
      if (errorResponse.status === 410 && sendsVersion) {
        // A version that has ended gets 410, and a request that names none goes on working.
        this.sendsVersion = false
        return this.send(call, read, withToken)
      }
      const { token, hints } = this.options
      const causes = [(error as AttemptError).message, apiErrorMessage(errorResponse.text, token)]
      const byDefault =
        errorResponse.status === 401 ? 'The token is wrong or has expired.' : undefined
      const isAllowList = /IP allow list/i.test(errorResponse.text)
      const hint = isAllowList ? ALLOW_LIST_HINT : (hints?.[errorResponse.status] ?? byDefault)
      throw new AttemptError(causes.filter(Boolean).join(': '), { errorResponse, hint })
    }
  }

  /** `action` completes "Cannot …". The data is an object or an array, and is not checked further. */
  async json<Data>(action: string, call: Call): Promise<Data> {
    return (await this.page<Data>(action, call)).data
  }

  /**
   * Asks for a page only when the one before has been taken. `key` names the list in an answer
   * that is an object. Of a `Link` only the query is used, so that the token follows no header.
   */
  async *pages<Item>(action: string, url: string, key?: string): AsyncGenerator<Item[]> {
    const [path, initialQuery] = url.split('?')
    const query = new URLSearchParams(initialQuery)
    query.set('per_page', '100')
    for (const requested = new Set<string>(); !requested.has(String(query));) {
      requested.add(String(query))
      const { data, next } = await this.page<Record<string, unknown>>(action, {
        url: `${path}?${String(query)}`
      })
      const items = key ? data[key] : data
      if (!Array.isArray(items) || !items.every((item) => typeof item === 'object' && item)) {
        throw new RequestFailure(`Cannot ${action}: the answer is not a list.`)
      }
      yield items as Item[]
      if (!next || items.length === 0) return
      for (const [name, value] of next) query.set(name, value)
    }
    throw new RequestFailure(`Cannot ${action}: the pages of the answer go round in a circle.`)
  }

  async all<Item>(action: string, url: string, key?: string): Promise<Item[]> {
    const items: Item[] = []
    for await (const page of this.pages<Item>(action, url, key)) items.push(...page)
    return items
  }

  download<Result>(
    action: string,
    url: string,
    read: ResponseReader<Result>,
    transferOptions: TransferOptions = {}
  ): Promise<Result> {
    const send: Send<Result> = (headers, take) =>
      this.once({ url, headers: { ...headers, accept: 'application/octet-stream' } }, take)
    return this.http.download(action, send, read, transferOptions)
  }

  private page<Data>(action: string, call: Call): Promise<Page<Data>> {
    return this.http.persist(action, () => this.once(call, readJson<Data>))
  }

  private async load(): Promise<Octokit> {
    const api = parseUrl(this.baseUrl)
    if (!api) throw new AttemptError('GITHUB_API_URL is not a valid URL', { isPermanent: true })
    // The toolkit reads the proxy as it loads, and would crash on a bad one without naming it.
    proxyFor(api)
    const { GitHub } = await import(/* webpackChunkName: "octokit" */ '@actions/github/lib/utils')
    const { token } = this.options
    const { baseUrl } = this
    return new GitHub({ baseUrl, log: QUIET, userAgent: 'sumgate', ...(token && { auth: token }) })
  }

  /** Octokit is not given the answer: it would decode a body, and take a cut one for an empty one. */
  private async prepare(call: Call, sendsVersion: boolean): Promise<Request> {
    const { method = 'GET', url, headers, data } = call
    const octokit = await (this.octokit ??= this.load())
    let request: Request | undefined
    const fetch = (address: string, sent: { headers: Headers; body?: Buffer | string }): object => {
      const url = parseUrl(address)
      const body = typeof sent.body === 'string' ? Buffer.from(sent.body) : sent.body
      request = url && { method, url, headers: sent.headers, body, explains: true }
      return { status: 204, headers: [] }
    }
    await octokit.request({
      method,
      // Octokit takes ":name" for a placeholder.
      url: url.startsWith('/') ? `/repos/${this.repository}${url.replaceAll(':', '%3A')}` : url,
      headers: { ...headers, ...(sendsVersion && { 'x-github-api-version': API_VERSION }) },
      ...(data && { data }),
      request: { fetch }
    })
    if (!request) throw new AttemptError('the address is not a valid URL', { isPermanent: true })
    return request
  }
}
