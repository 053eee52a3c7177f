import { setMaxListeners } from 'node:events'
import { KIB } from '../core/limits.js'
import { proxyName, proxyStatusError, statusLine } from './connection-errors.js'
import { Connection, isRead, type Request } from './connection.js'
import { Exchange, type ResponseReader } from './exchange.js'
import { RequestFailure, AttemptError, type Headers } from './errors.js'
import { AdaptiveLimiter } from './limiter.js'
import { proxyFor } from './proxy.js'
import { isRedirect, MAX_REDIRECTS, followRedirect, prepareRequest } from './redirect.js'
import { isTransient, Retrier, type RetryOptions } from './retry.js'
import { Transfer, type TransferOptions, type Send } from './transfer.js'
import { parseUrl, safeUrl } from './url.js'
import { waitBudgetOf, type WaitBudget } from './wait-budget.js'

export type { HttpResponse, ResponseReader } from './exchange.js'

const DEFAULT_HEADERS = { 'user-agent': 'sumgate', accept: '*/*', 'accept-encoding': 'identity' }
const MAX_ERROR_BODY_BYTES = 16 * KIB
const ERROR_BODY_WAIT_MS = 1000

function isSuccess(status: number, request: Request): boolean {
  if (!isRead(request)) return status < 300
  // Other 2xx statuses, such as 204 or a 206 that we did not ask for, do not bring the whole file.
  return status === 200 || status === 203 || (status === 206 && !!request.headers?.range)
}

/**
 * Returns the error for a response with an error status. Usually it reads only as much of the body
 * as came with the headers, because the rest may never arrive.
 */
async function readStatusError(
  exchange: Exchange,
  { waitsForErrorBody }: Request
): Promise<AttemptError> {
  const { status, headers, connection } = exchange
  const { forwardProxy, target } = connection
  if (forwardProxy && status === 407) return proxyStatusError(forwardProxy, target, status)
  let text = ''
  const stop = (): void => exchange.stop(new AttemptError('the answer was not waited for'))
  // A store such as S3 answers 403 for a missing file too. Its short XML body tells us whether that
  // may be the case, so it is worth waiting for.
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
  // Over plain http, we cannot tell the proxy's own error status from the server's.
  const from = forwardProxy ? ` from ${target.host} or ${proxyName(forwardProxy)}` : ''
  return new AttemptError(statusLine(status) + from, {
    errorResponse: { status, headers, origin: target.origin, text }
  })
}

/**
 * An HTTP client for one service during one run. Its requests share connections and limits.
 *
 * A download passes through these parts, from the outside in:
 * - `Retrier` repeats failed attempts, and gets a permit for each from `AdaptiveLimiter`.
 * - `Transfer` resumes an interrupted body, and checks its size.
 * - `once` follows redirects, and turns an error status into an `AttemptError`.
 * - `Exchange` is one request and its response, with the timeout.
 * - `Connection` holds the socket, and deals with TLS and the proxy.
 */
export class Http {
  readonly signal: AbortSignal
  readonly waitBudget: WaitBudget
  private readonly closing = new AbortController()
  private readonly limiter: AdaptiveLimiter
  private readonly retrier: Retrier
  private readonly active = new Set<Exchange>()
  private readonly idle = new Map<string, Connection[]>()

  /**
   * `signal` must be the run's own, because it also identifies the run's `WaitBudget`.
   * `privateHeaders` are sent with each `get`, but only to the origin of its URL.
   */
  constructor(
    signal: AbortSignal,
    private readonly privateHeaders?: Headers
  ) {
    this.signal = AbortSignal.any([signal, this.closing.signal])
    setMaxListeners(0, this.signal)
    this.limiter = new AdaptiveLimiter(this.signal)
    this.waitBudget = waitBudgetOf(signal)
    this.retrier = new Retrier(this.limiter, this.waitBudget, this.signal)
    this.signal.addEventListener('abort', () => {
      for (const exchange of this.active) exchange.stop(this.signal.reason)
      for (const connection of [...this.idle.values()].flat()) connection.close()
    })
  }

  /**
   * Downloads a URL and returns the result of `read`. If the download cannot be resumed and has to
   * start over, `read` is called again, from the first byte.
   */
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

  /** Like `get`, but the caller sends each attempt, so that it can add headers of its own. */
  async download<Result>(
    action: string,
    send: Send<Result>,
    read: ResponseReader<Result>,
    transferOptions: TransferOptions = {},
    retryOptions?: RetryOptions
  ): Promise<Result> {
    const transfer = new Transfer(read, transferOptions)
    try {
      return await this.withRetry(action, () => transfer.attempt(send), retryOptions)
    } finally {
      await transfer.abandon()
    }
  }

  /**
   * Returns the result of `attempt`, which is repeated after transient errors. `action` completes
   * "Cannot …" in the error, as in `list the assets`.
   */
  withRetry<Result>(
    action: string,
    attempt: () => Promise<Result>,
    retryOptions?: RetryOptions
  ): Promise<Result> {
    return this.retrier.withRetry(action, attempt, retryOptions)
  }

  /**
   * Makes one attempt, following redirects, and returns the result of `read`. It throws an
   * `AttemptError` for anything that the network or the server did wrong.
   */
  async once<Result>(original: Request, read: ResponseReader<Result>): Promise<Result> {
    let request = prepareRequest({
      ...original,
      headers: { ...DEFAULT_HEADERS, ...original.headers }
    })
    // A redirect from https to http is refused, so only the first URL needs checking.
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
          // Even if the reader caught the error, a partial body must not pass as complete.
          if (exchange.thrownToReader) throw exchange.thrownToReader.error
        })
      } finally {
        this.release(exchange, isRead(request))
      }
    }
    throw new AttemptError(`it redirects more than ${MAX_REDIRECTS} times`, { isPermanent: true })
  }

  /**
   * Aborts all requests and closes all connections, as the run's signal does. An idle connection
   * does not keep the process alive, so a client that has finished need not be closed.
   */
  close(): void {
    this.closing.abort()
  }

  /**
   * Returns an exchange whose headers have arrived. A server may close an idle connection just as
   * we reuse it, and some proxies always do. A read is then sent again on a new connection, which
   * does not count as a retry. A write is not safe to repeat, so it always gets a new connection.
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
