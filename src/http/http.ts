import { setMaxListeners } from 'node:events'
import { KIB } from '../core/limits.js'
import { proxyName, proxyStatusError, statusLine } from './connection-errors.js'
import { Connection, isRead, type Request } from './connection.js'
import { Exchange, type ResponseReader } from './exchange.js'
import { RequestFailure, AttemptError, type Headers } from './fault.js'
import { AdaptiveLimiter } from './limiter.js'
import { proxyFor } from './proxy.js'
import { isRedirect, MAX_REDIRECTS, followRedirect, prepareRequest } from './redirect.js'
import { isTransient, Retrier, type RetryOptions } from './retry.js'
import { Transfer, type TransferOptions, type Send } from './transfer.js'
import { parseUrl, safeUrl } from './url.js'
import { waitsOf, type WaitBudget } from './waits.js'

export type { HttpResponse, ResponseReader } from './exchange.js'

const DEFAULT_HEADERS = { 'user-agent': 'sumgate', accept: '*/*', 'accept-encoding': 'identity' }
const MAX_ERROR_BODY_BYTES = 16 * KIB
const ERROR_BODY_WAIT_MS = 1000

function isSuccess(status: number, request: Request): boolean {
  if (!isRead(request)) return status < 300
  // The other 2xx bring a part of the file or none of it.
  return status === 200 || status === 203 || (status === 206 && !!request.headers?.range)
}

/** Of the body it takes what has come with the status, since the rest may never come. */
async function readStatusError(
  exchange: Exchange,
  { waitsForErrorBody }: Request
): Promise<AttemptError> {
  const { status, headers, connection } = exchange
  const { forwardProxy, target } = connection
  if (forwardProxy && status === 407) return proxyStatusError(forwardProxy, target, status)
  let text = ''
  const stop = (): void => exchange.stop(new AttemptError('the answer was not waited for'))
  // A bucket's 403 says in a few bytes whether it may mean that the file is absent.
  const mayBeBucketError =
    status === 403 &&
    (/xml/.test(headers['content-type'] ?? '') || Number(headers['content-length']) < KIB)
  const timer = setTimeout(stop, waitsForErrorBody || mayBeBucketError ? ERROR_BODY_WAIT_MS : 0)
  try {
    for await (const chunk of exchange) {
      text += Buffer.from(chunk).toString()
      if (text.length > MAX_ERROR_BODY_BYTES) break
    }
  } catch (error) {
    if (!(error instanceof AttemptError)) throw error
  } finally {
    clearTimeout(timer)
  }
  // Over plain http, a proxy's own refusal looks like the server's.
  const from = forwardProxy ? ` from ${target.host} or ${proxyName(forwardProxy)}` : ''
  return new AttemptError(statusLine(status) + from, {
    errorResponse: { status, headers, origin: target.origin, text }
  })
}

/** The requests of one run to one service, which share its connections and its limits. */
export class Http {
  readonly signal: AbortSignal
  readonly waitBudget: WaitBudget
  private readonly closing = new AbortController()
  private readonly limiter: AdaptiveLimiter
  private readonly retrier: Retrier
  private readonly active = new Set<Exchange>()
  private readonly idle = new Map<string, Connection[]>()

  /** `signal` is the run's own. `privateHeaders` go with each `get`, to its URL's origin only. */
  constructor(
    signal: AbortSignal,
    private readonly privateHeaders?: Headers
  ) {
    this.signal = AbortSignal.any([signal, this.closing.signal])
    setMaxListeners(0, this.signal)
    this.limiter = new AdaptiveLimiter(this.signal)
    this.waitBudget = waitsOf(signal)
    this.retrier = new Retrier(this.limiter, this.waitBudget, this.signal)
    this.signal.addEventListener('abort', () => {
      for (const exchange of this.active) exchange.stop(this.signal.reason)
      for (const connection of [...this.idle.values()].flat()) connection.close()
    })
  }

  /** Calls `read` again, from the first byte, if the download has to be repeated. */
  async get<Result>(
    address: URL | string,
    read: ResponseReader<Result>,
    transferOptions?: TransferOptions,
    retryOptions?: RetryOptions
  ): Promise<Result> {
    const url = parseUrl(String(address))
    const action = `download ${safeUrl(address)}`
    if (!url) throw new RequestFailure(`Cannot ${action}: it is not a valid URL.`)
    const { privateHeaders } = this
    const send: Send<Result> = (headers, readAttempt) =>
      this.once({ url, headers, privateHeaders }, readAttempt)
    return this.download(action, send, read, transferOptions, retryOptions)
  }

  /** Like `get`, for a request that the caller makes. */
  async download<Result>(
    action: string,
    send: Send<Result>,
    read: ResponseReader<Result>,
    transferOptions: TransferOptions = {},
    retryOptions?: RetryOptions
  ): Promise<Result> {
    const transfer = new Transfer(read, transferOptions)
    try {
      return await this.persist(action, () => transfer.attempt(send), retryOptions)
    } finally {
      await transfer.abandon()
    }
  }

  /** Repeats `attempt` while its faults may pass. `action` completes "Cannot …". */
  persist<Result>(
    action: string,
    attempt: () => Promise<Result>,
    retryOptions?: RetryOptions
  ): Promise<Result> {
    return this.retrier.withRetry(action, attempt, retryOptions)
  }

  /** One attempt. Throws `RequestFault` for whatever the network or the server did. */
  async once<Result>(original: Request, read: ResponseReader<Result>): Promise<Result> {
    let request = prepareRequest({
      ...original,
      headers: { ...DEFAULT_HEADERS, ...original.headers }
    })
    // No redirect leads from https to http, so the first step tells.
    const usedPlainHttp = request.url.protocol === 'http:'
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const exchange = await this.send(request)
      try {
        const { status, headers } = exchange
        if (isRedirect(status, request)) {
          request = followRedirect(request, headers.location)
          continue
        }
        const error = isSuccess(status, request)
          ? undefined
          : await readStatusError(exchange, request)
        if (!error || !isTransient(error)) this.limiter.recordResponse()
        if (error) throw error
        return await read({
          status,
          headers,
          url: request.url,
          usedPlainHttp,
          chunks: exchange
        }).finally(() => {
          // A reader that wraps or swallows the fault must not make a part pass for the whole.
          if (exchange.thrownToReader) throw exchange.thrownToReader.error
        })
      } finally {
        this.release(exchange, isRead(request))
      }
    }
    throw new AttemptError(`it redirects more than ${MAX_REDIRECTS} times`, { isPermanent: true })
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
    const idleConnection = mayReuse ? this.idle.get(url.origin)?.pop() : undefined
    const exchange = new Exchange(
      idleConnection ?? new Connection(new URL(url.origin), proxyFor(url))
    )
    this.active.add(exchange)
    try {
      await exchange.start(request)
      return exchange
    } catch (error) {
      this.release(exchange, false)
      if (!idleConnection || !(error instanceof AttemptError) || error.details.timedOut) throw error
      return this.send(request, false)
    }
  }

  private release(exchange: Exchange, mayKeep: boolean): void {
    this.active.delete(exchange)
    const { connection, isComplete } = exchange
    const { origin } = connection.target
    exchange.stop(new Error('An answer was read after its reader had returned.'))
    if (!mayKeep || !isComplete || this.signal.aborted) connection.close()
    else this.idle.set(origin, [...(this.idle.get(origin) ?? []), connection])
  }
}
