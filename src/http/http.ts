import { setMaxListeners } from 'node:events'
import { KIB } from '../core/limits.js'
import { proxyName, proxyRefusal, statusLine } from './causes.js'
import { Connection, isRead, type Request } from './connection.js'
import { Exchange, type Reader } from './exchange.js'
import { RequestFailure, RequestFault, type Headers } from './fault.js'
import { Lanes } from './lanes.js'
import { proxyFor } from './proxy.js'
import { isRedirect, MOST_REDIRECTS, redirected, sendable } from './redirect.js'
import { mayPass, Retries, type Effort } from './retry.js'
import { Transfer, type Expectation, type Send } from './transfer.js'
import { parseUrl, safeUrl } from './url.js'
import { waitsOf, type Waits } from './waits.js'

export type { Answer, Reader } from './exchange.js'

const DEFAULT_HEADERS = { 'user-agent': 'sumgate', accept: '*/*', 'accept-encoding': 'identity' }
const REFUSAL_BYTES = 16 * KIB
const EXPLANATION_WAIT_MS = 1000

function isSuccess(status: number, request: Request): boolean {
  if (!isRead(request)) return status < 300
  // The other 2xx bring a part of the file or none of it.
  return status === 200 || status === 203 || (status === 206 && !!request.headers?.range)
}

/** Of the body it takes what has come with the status, since the rest may never come. */
async function refusalOf(exchange: Exchange, { explains }: Request): Promise<RequestFault> {
  const { status, headers, connection } = exchange
  const { relay, target } = connection
  if (relay && status === 407) return proxyRefusal(relay, target, status)
  let text = ''
  const stop = (): void => exchange.stop(new RequestFault('the answer was not waited for'))
  // A bucket's 403 says in a few bytes whether it may mean that the file is absent.
  const isBrief =
    status === 403 &&
    (/xml/.test(headers['content-type'] ?? '') || Number(headers['content-length']) < KIB)
  const timer = setTimeout(stop, explains || isBrief ? EXPLANATION_WAIT_MS : 0)
  try {
    for await (const chunk of exchange) {
      text += Buffer.from(chunk).toString()
      if (text.length > REFUSAL_BYTES) break
    }
  } catch (error) {
    if (!(error instanceof RequestFault)) throw error
  } finally {
    clearTimeout(timer)
  }
  // Over plain http, a proxy's own refusal looks like the server's.
  const from = relay ? ` from ${target.host} or ${proxyName(relay)}` : ''
  return new RequestFault(statusLine(status) + from, {
    refusal: { status, headers, origin: target.origin, text }
  })
}

/** The requests of one run to one service, which share its connections and its limits. */
export class Http {
  readonly signal: AbortSignal
  readonly waits: Waits
  private readonly closing = new AbortController()
  private readonly lanes: Lanes
  private readonly retries: Retries
  private readonly underWay = new Set<Exchange>()
  private readonly idle = new Map<string, Connection[]>()

  /** `signal` is the run's own. `privateHeaders` go with each `get`, to its URL's origin only. */
  constructor(
    signal: AbortSignal,
    private readonly privateHeaders?: Headers
  ) {
    this.signal = AbortSignal.any([signal, this.closing.signal])
    setMaxListeners(0, this.signal)
    this.lanes = new Lanes(this.signal)
    this.waits = waitsOf(signal)
    this.retries = new Retries(this.lanes, this.waits, this.signal)
    this.signal.addEventListener('abort', () => {
      for (const exchange of this.underWay) exchange.stop(this.signal.reason)
      for (const connection of [...this.idle.values()].flat()) connection.close()
    })
  }

  /** Calls `read` again, from the first byte, if the download has to be repeated. */
  async get<Result>(
    address: URL | string,
    read: Reader<Result>,
    expectation?: Expectation,
    effort?: Effort
  ): Promise<Result> {
    const url = parseUrl(String(address))
    const action = `download ${safeUrl(address)}`
    if (!url) throw new RequestFailure(`Cannot ${action}: it is not a valid URL.`)
    const { privateHeaders } = this
    const send: Send<Result> = (headers, take) => this.once({ url, headers, privateHeaders }, take)
    return this.download(action, send, read, expectation, effort)
  }

  /** Like `get`, for a request that the caller makes. */
  async download<Result>(
    action: string,
    send: Send<Result>,
    read: Reader<Result>,
    expectation: Expectation = {},
    effort?: Effort
  ): Promise<Result> {
    const transfer = new Transfer(read, expectation)
    try {
      return await this.persist(action, () => transfer.attempt(send), effort)
    } finally {
      await transfer.abandon()
    }
  }

  /** Repeats `attempt` while its faults may pass. `action` completes "Cannot …". */
  persist<Result>(
    action: string,
    attempt: () => Promise<Result>,
    effort?: Effort
  ): Promise<Result> {
    return this.retries.persist(action, attempt, effort)
  }

  /** One attempt. Throws `RequestFault` for whatever the network or the server did. */
  async once<Result>(first: Request, read: Reader<Result>): Promise<Result> {
    let request = sendable({ ...first, headers: { ...DEFAULT_HEADERS, ...first.headers } })
    // No redirect leads from https to http, so the first step tells.
    const plain = request.url.protocol === 'http:'
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      const exchange = await this.send(request)
      try {
        const { status, headers } = exchange
        if (isRedirect(status, request)) {
          request = redirected(request, headers.location)
          continue
        }
        const refusal = isSuccess(status, request) ? undefined : await refusalOf(exchange, request)
        if (!refusal || !mayPass(refusal)) this.lanes.answered()
        if (refusal) throw refusal
        return await read({ status, headers, url: request.url, plain, chunks: exchange }).finally(
          () => {
            // A reader that wraps or swallows the fault must not make a part pass for the whole.
            if (exchange.thrown) throw exchange.thrown.error
          }
        )
      } finally {
        this.release(exchange, isRead(request))
      }
    }
    throw new RequestFault(`it redirects more than ${MOST_REDIRECTS} times`, { final: true })
  }

  /** Ends every request and connection, as the signal does. An idle one never holds the process. */
  close(): void {
    this.closing.abort()
  }

  /**
   * The other side may close a kept connection just as it is used again, and some proxies always
   * do. That is no fault: a read is sent again on a new one, and a write never takes the risk.
   */
  private async send(request: Request, mayReuse = isRead(request)): Promise<Exchange> {
    this.signal.throwIfAborted()
    const { url } = request
    const kept = mayReuse ? this.idle.get(url.origin)?.pop() : undefined
    const exchange = new Exchange(kept ?? new Connection(new URL(url.origin), proxyFor(url)))
    this.underWay.add(exchange)
    try {
      await exchange.start(request)
      return exchange
    } catch (error) {
      this.release(exchange, false)
      if (!kept || !(error instanceof RequestFault) || error.details.stalled) throw error
      return this.send(request, false)
    }
  }

  private release(exchange: Exchange, mayKeep: boolean): void {
    this.underWay.delete(exchange)
    const { connection, isComplete } = exchange
    const { origin } = connection.target
    exchange.stop(new Error('An answer was read after its reader had returned.'))
    if (!mayKeep || !isComplete || this.signal.aborted) connection.close()
    else this.idle.set(origin, [...(this.idle.get(origin) ?? []), connection])
  }
}
