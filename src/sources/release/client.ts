import { setTimeout as sleep } from 'node:timers/promises'
import { GitHub } from '@actions/github/lib/utils'
import { Failure } from '../../core/errors.js'
import type { Consumer } from '../source.js'
import { count, shorten } from '../../core/message-parts.js'
import { rateLimitWait, RequestFault, retryDelay } from './retry.js'

const DEFAULT_STALL_SECONDS = 30
/** An upload cannot be watched byte by byte, so it gets the time that this rate would need. */
const SLOWEST_UPLOAD_BYTES_PER_MS = 100
/** After this many requests in a row have been given up, the rest fail without waiting. */
const MOST_GIVEN_UP = 4

export class RequestFailure extends Failure {
  constructor(
    message: string,
    readonly status?: number,
    hint?: string
  ) {
    super({ code: 'request-failed', message, ...(hint && { hint }) })
  }
}

export interface Call {
  method?: 'GET' | 'POST' | 'PATCH' | 'DELETE'
  /** Below the repository's URL, or a whole URL. Already encoded. */
  url: string
  headers?: Record<string, string>
  data?: Buffer | object
}

export interface Answer {
  headers: Record<string, string | number | undefined>
  chunks: AsyncIterable<Uint8Array>
}

function stallMs(): number {
  const seconds = Number(process.env.SUMGATE_STALL_SECONDS)
  return (seconds > 0 ? seconds : DEFAULT_STALL_SECONDS) * 1000
}

/** Talks to one repository. Every body is streamed: Octokit would take a cut one for an empty success. */
export class Client {
  private readonly octokit: InstanceType<typeof GitHub>
  private pausedUntil = 0
  private givenUp: RequestFailure[] = []

  constructor(
    readonly repository: string,
    private readonly token: string | undefined,
    private readonly signal: AbortSignal
  ) {
    // Octokit's own copy of this variable dates from when it was imported.
    const baseUrl = process.env.GITHUB_API_URL?.replace(/\/$/, '') || 'https://api.github.com'
    const log = { debug() {}, info() {}, warn() {}, error() {} }
    this.octokit = new GitHub({ baseUrl, log, userAgent: 'sumgate', ...(token && { auth: token }) })
  }

  /** One attempt. Throws `RequestFault` for whatever the network or the server did. */
  async once<Result>(call: Call, use: (answer: Answer) => Promise<Result>): Promise<Result> {
    const { method = 'GET', url, headers, data } = call
    const controller = new AbortController()
    const abort = (): void => controller.abort()
    const patience =
      stallMs() + (Buffer.isBuffer(data) ? data.length / SLOWEST_UPLOAD_BYTES_PER_MS : 0)
    const timer = setTimeout(abort, patience)
    const fault = (error: unknown): RequestFault => {
      this.signal.throwIfAborted()
      if (!controller.signal.aborted) return RequestFault.from(error)
      return new RequestFault(`no answer for ${patience / 1000} seconds`, undefined, {}, true)
    }
    async function* watched(body: unknown): AsyncGenerator<Uint8Array> {
      try {
        for await (const chunk of (body || []) as AsyncIterable<Uint8Array>) {
          yield chunk
          timer.refresh()
        }
      } catch (error) {
        throw controller.signal.aborted
          ? fault(error)
          : new RequestFault('the answer was cut short')
      }
    }
    this.signal.throwIfAborted()
    this.signal.addEventListener('abort', abort)
    try {
      // Redirects are followed, and lose the token where they leave the API's origin.
      const response = await this.octokit
        .request({
          method,
          url: url.startsWith('/') ? `/repos/${this.repository}${url}` : url,
          headers: { ...headers, 'x-github-api-version': '2022-11-28' },
          ...(data && { data }),
          request: {
            signal: controller.signal,
            parseSuccessResponseBody: false,
            log: this.octokit.log
          }
        })
        .catch((error: unknown) => Promise.reject(fault(error)))
      timer.refresh()
      return await use({ headers: response.headers, chunks: watched(response.data) })
    } finally {
      clearTimeout(timer)
      this.signal.removeEventListener('abort', abort)
      abort()
    }
  }

  /** Repeats `attempt` while its faults may pass. `action` completes "Cannot …". */
  async persist<Result>(action: string, attempt: () => Promise<Result>): Promise<Result> {
    const faults: RequestFault[] = []
    for (let delay = 0; ;) {
      const cause = this.givenUp[MOST_GIVEN_UP - 1]?.message
      if (cause) {
        throw new RequestFailure(`Did not ${action}, because GitHub keeps failing. ${cause}`)
      }
      const wait = Math.max(delay, this.pausedUntil - Date.now())
      if (wait > 0) await sleep(wait, undefined, { signal: this.signal })
      try {
        const result = await attempt()
        this.givenUp = []
        return result
      } catch (error) {
        if (!(error instanceof RequestFault)) throw error
        faults.push(error)
        const next = retryDelay(faults)
        if (next === undefined) throw this.giveUp(action, error, faults.length)
        // A rate limit holds for every request of the run.
        if (rateLimitWait(error, faults.length) !== undefined) this.pausedUntil = Date.now() + next
        delay = next
      }
    }
  }

  json<Result>(action: string, call: Call): Promise<{ data: Result; hasMore: boolean }> {
    return this.persist(action, () => this.once(call, readJson<Result>))
  }

  /** Pages are asked for by number, so that the token follows no URL from a header. */
  async all<Item>(action: string, url: string): Promise<Item[]> {
    const items: Item[] = []
    for (let page = 1; ; page++) {
      const { data, hasMore } = await this.json<Item[]>(action, {
        url: `${url}?per_page=100&page=${page}`
      })
      if (!Array.isArray(data)) {
        throw new RequestFailure(`Cannot ${action}: the answer is not a list.`)
      }
      items.push(...data)
      if (!hasMore || data.length === 0) return items
    }
  }

  download<Result>(name: string, id: number, consume: Consumer<Result>): Promise<Result> {
    const headers = { accept: 'application/octet-stream', 'accept-encoding': 'identity' }
    return this.persist(`download ${name}`, () =>
      this.once({ url: `/releases/assets/${id}`, headers }, ({ chunks }) => consume(chunks))
    )
  }

  private giveUp(action: string, fault: RequestFault, attempts: number): RequestFailure {
    const { status } = fault
    const said = this.token ? fault.message.replaceAll(this.token, '***') : fault.message
    const cause = `${status ? `HTTP ${status}, ` : ''}${shorten(said.replace(/\s+/g, ' '), 300)}`
    const tries = attempts > 1 ? ` (${count(attempts, 'attempt')})` : ''
    const wait = rateLimitWait(fault, attempts)
    let hint: string | undefined
    if (wait !== undefined) {
      hint = `This is GitHub's rate limit. Run again in ${count(Math.ceil(wait / 60_000), 'minute')}.`
    } else if (status === 401) hint = 'The token is wrong or has expired.'
    else if (status === 403) hint = 'A draft and an upload need permissions: contents: write.'
    const failure = new RequestFailure(`Cannot ${action}: ${cause}${tries}.`, status, hint)
    if (fault.stalled || wait !== undefined || (status ?? 0) >= 500) this.givenUp.push(failure)
    return failure
  }
}

export async function readJson<Result>({
  headers,
  chunks
}: Answer): Promise<{ data: Result; hasMore: boolean }> {
  const parts: Uint8Array[] = []
  for await (const chunk of chunks) parts.push(chunk)
  try {
    const data = JSON.parse(Buffer.concat(parts).toString()) as Result
    return { data, hasMore: /rel="next"/.test(String(headers.link)) }
  } catch {
    throw new RequestFault('the answer is not valid JSON')
  }
}
