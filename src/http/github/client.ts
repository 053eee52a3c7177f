import type { GitHub } from '@actions/github/lib/utils'
import { isRead, type Request } from '../connection.js'
import { RequestFailure, RequestFault, type Headers } from '../fault.js'
import type { Http, Reader } from '../http.js'
import { proxyFor } from '../proxy.js'
import { mayPass } from '../retry.js'
import type { Expectation, Send } from '../transfer.js'
import { parseUrl } from '../url.js'
import { pause } from '../waits.js'
import { explanation, readJson, type Page } from './answers.js'
import { WritePace } from './pace.js'

const API_VERSION = '2022-11-28'
const ALLOW_LIST = 'Add this machine’s address to the organisation’s IP allow list.'
const WITHOUT_TOKEN =
  'The token was refused, so GitHub is asked without it, at 60 requests an hour.'
const QUIET = { debug() {}, info() {}, warn() {}, error() {} }

export interface Access {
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
  private readonly pace = new WritePace()
  private octokit: Promise<Octokit> | undefined
  private namesVersion = true
  private readsWithoutToken = false

  constructor(
    readonly http: Http,
    private readonly access: Access
  ) {
    this.repository = access.repository
    this.hasToken = Boolean(access.token)
  }

  /** One attempt, for `http.persist`. */
  async once<Result>(call: Call, read: Reader<Result>): Promise<Result> {
    if (!this.access.mayBePublic || !this.hasToken || !isRead(call)) return this.send(call, read)
    if (this.readsWithoutToken) return this.send(call, read, false)
    try {
      return await this.send(call, read)
    } catch (error) {
      if (!this.isRefusal(error, [401, 403]) || mayPass(error)) throw error
      // An IP allow list refuses a token what it gives to everybody.
      const take: Reader<Result> = (answer) => {
        if (!this.readsWithoutToken) this.http.waits.announce?.(WITHOUT_TOKEN)
        this.readsWithoutToken = true
        return read(answer)
      }
      return this.send(call, take, false).catch((second: unknown) => {
        // The low rate limit of those without a token must not hide what is wrong with ours.
        throw this.isRefusal(second, [401, 403, 404, 429]) ? error : second
      })
    }
  }

  /** By the API itself, and not by the storage behind it. */
  private isRefusal(error: unknown, statuses: number[]): error is RequestFault {
    if (!(error instanceof RequestFault)) return false
    const { status = 0, origin } = error.details.refusal ?? {}
    return statuses.includes(status) && origin === parseUrl(this.baseUrl)?.origin
  }

  private async send<Result>(call: Call, read: Reader<Result>, withToken = true): Promise<Result> {
    if (!isRead(call)) {
      await pause(this.pace.book(performance.now()), this.http.signal)
    }
    const { namesVersion } = this
    const request = await this.prepare(call, namesVersion)
    if (!withToken) delete request.headers?.authorization
    try {
      return await this.http.once(request, read)
    } catch (error) {
      // What the storage behind a redirect says has nothing to do with the token or the version.
      const refusal = error instanceof RequestFault ? error.details.refusal : undefined
      if (refusal?.origin !== request.url.origin) throw error
      if (refusal.status === 410 && namesVersion) {
        // A version that has ended gets 410, and a request that names none goes on working.
        this.namesVersion = false
        return this.send(call, read, withToken)
      }
      const { token, hints } = this.access
      const causes = [(error as RequestFault).message, explanation(refusal.text, token)]
      const byDefault = refusal.status === 401 ? 'The token is wrong or has expired.' : undefined
      const isAllowList = /IP allow list/i.test(refusal.text)
      const hint = isAllowList ? ALLOW_LIST : (hints?.[refusal.status] ?? byDefault)
      throw new RequestFault(causes.filter(Boolean).join(': '), { refusal, hint })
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
    const [path, written] = url.split('?')
    const query = new URLSearchParams(written)
    query.set('per_page', '100')
    for (const asked = new Set<string>(); !asked.has(String(query));) {
      asked.add(String(query))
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
    read: Reader<Result>,
    expectation: Expectation = {}
  ): Promise<Result> {
    const send: Send<Result> = (headers, take) =>
      this.once({ url, headers: { ...headers, accept: 'application/octet-stream' } }, take)
    return this.http.download(action, send, read, expectation)
  }

  private page<Data>(action: string, call: Call): Promise<Page<Data>> {
    return this.http.persist(action, () => this.once(call, readJson<Data>))
  }

  private async load(): Promise<Octokit> {
    const api = parseUrl(this.baseUrl)
    if (!api) throw new RequestFault('GITHUB_API_URL is not a valid URL', { final: true })
    // The toolkit reads the proxy as it loads, and would crash on a bad one without naming it.
    proxyFor(api)
    const { GitHub } = await import(/* webpackChunkName: "octokit" */ '@actions/github/lib/utils')
    const { token } = this.access
    const { baseUrl } = this
    return new GitHub({ baseUrl, log: QUIET, userAgent: 'sumgate', ...(token && { auth: token }) })
  }

  /** Octokit is not given the answer: it would decode a body, and take a cut one for an empty one. */
  private async prepare(call: Call, namesVersion: boolean): Promise<Request> {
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
      headers: { ...headers, ...(namesVersion && { 'x-github-api-version': API_VERSION }) },
      ...(data && { data }),
      request: { fetch }
    })
    if (!request) throw new RequestFault('the address is not a valid URL', { final: true })
    return request
  }
}
