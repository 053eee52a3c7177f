import type { Dispatcher } from 'undici'
import { MIB } from '../core/limits.js'
import { connectionError, proxyName } from './connection-errors.js'
import type { Connection, Request } from './connection.js'
import { AttemptError, type Headers } from './errors.js'

const DEFAULT_STALL_SECONDS = 30
/**
 * We cannot observe an upload's progress, so its timeout grows by the time that it needs at this
 * rate.
 */
const SLOWEST_UPLOAD_BYTES_PER_MS = 100
/**
 * An interval timer checks for a stall this many times per timeout. That is cheaper than resetting
 * a timer for every chunk.
 */
const CHECKS_PER_TIMEOUT = 8
/** The socket is paused while the reader is this far behind. */
const MAX_BUFFERED_BYTES = MIB
/**
 * A slower transfer counts as stalled. Any real network is far faster, even with 32 downloads at
 * once.
 */
const MIN_BYTES_PER_SECOND = 256

export interface HttpResponse {
  status: number
  /** The names are in lower case. */
  headers: Headers
  /** The URL after all redirects. Its query may be a secret, so show it only through `safeUrl`. */
  url: URL
  /** Whether the request or any of its redirects used http instead of https. */
  usedPlainHttp: boolean
  /**
   * The body as it was sent: `Content-Encoding` is not decoded. It can be read only until the
   * `ResponseReader` returns.
   */
  chunks: AsyncIterable<Uint8Array>
}

export type ResponseReader<Result> = (response: HttpResponse) => Promise<Result>

/** Whether so few bytes arrived in this time that the transfer counts as stalled. */
export function isTooSlow(bytes: number, ms: number): boolean {
  return bytes < (MIN_BYTES_PER_SECOND * ms) / 1000
}

export function stallTimeoutMs(): number {
  const seconds = Number(process.env.SUMGATE_STALL_SECONDS)
  return (seconds > 0 ? seconds : DEFAULT_STALL_SECONDS) * 1000
}

function readHeaders(raw: Buffer[]): Headers {
  const headers = Object.create(null) as Headers
  for (let index = 0; index < raw.length; index += 2) {
    const name = String(raw[index]).toLowerCase()
    const value = String(raw[index + 1])
    headers[name] = name in headers ? `${headers[name]}, ${value}` : value
  }
  return headers
}

/**
 * One request and its response. undici calls the `on…` methods, and the reader iterates over the
 * chunks. These are the socket's own buffers, with no Node stream in between.
 */
export class Exchange implements Dispatcher.DispatchHandlers, AsyncIterableIterator<Uint8Array> {
  status = 0
  headers: Headers = {}
  /** Whether the whole response has arrived, so that the connection can be reused. */
  isComplete = false
  /** The error that iterating threw, kept in case the reader swallows it. */
  thrownToReader: { error: unknown } | undefined
  private stopped: { error: unknown } | undefined
  private readonly queue: Buffer[] = []
  private bufferedBytes = 0
  private timeoutMs = 0
  private bytesSinceProgress = 0
  private isPaused = false
  private idleChecks = 0
  private timer: NodeJS.Timeout | undefined
  /** It is set only while somebody waits in `nextEvent`. */
  private wake: (() => void) | undefined
  private resume = (): void => {}

  constructor(readonly connection: Connection) {}

  /** Sends the request, and resolves when the status and the headers have arrived. */
  async start(request: Request): Promise<void> {
    this.timeoutMs = stallTimeoutMs() + (request.body?.length ?? 0) / SLOWEST_UPLOAD_BYTES_PER_MS
    this.timer = setInterval(
      () => this.checkForStall(),
      Math.min(this.timeoutMs / CHECKS_PER_TIMEOUT, 2 ** 30)
    )
    this.connection.send(request, this)
    while (!this.status && !this.stopped) await this.nextEvent()
    if (!this.status) throw this.stopped?.error
  }

  /** Ends the exchange. The reader gets the error of the first call. */
  stop(error: unknown): void {
    this.stopped ??= { error }
    clearInterval(this.timer)
    this.notify()
  }

  [Symbol.asyncIterator](): this {
    return this
  }

  async next(): Promise<IteratorResult<Uint8Array>> {
    try {
      for (;;) {
        const { stopped } = this
        // After a network error, first hand over the chunks that did arrive, so that a resumed
        // download need not fetch them again. Any other error, such as an abort, is thrown at once.
        if (stopped && !(stopped.error instanceof AttemptError)) throw stopped.error
        const value = this.queue.shift()
        if (value) {
          this.bufferedBytes -= value.length
          return { done: false, value }
        }
        if (stopped) throw stopped.error
        if (this.isComplete) return { done: true, value: undefined }
        if (this.isPaused) {
          this.isPaused = false
          this.resume()
        } else await this.nextEvent()
      }
    } catch (error) {
      this.thrownToReader = { error }
      throw error
    }
  }

  onConnect(): void {}

  onHeaders(status: number, raw: Buffer[], resume: () => void): boolean {
    // An informational response, such as 100 Continue, is followed by the real one.
    if (status < 200) return true
    this.status = status
    this.headers = readHeaders(raw)
    this.resume = resume
    this.idleChecks = 0
    this.notify()
    return true
  }

  onData(chunk: Buffer): boolean {
    if (chunk.length === 0) return true
    this.queue.push(chunk)
    this.bufferedBytes += chunk.length
    this.isPaused = this.bufferedBytes >= MAX_BUFFERED_BYTES
    this.bytesSinceProgress += chunk.length
    if (!isTooSlow(this.bytesSinceProgress, this.timeoutMs)) {
      this.bytesSinceProgress = this.idleChecks = 0
    }
    this.notify()
    return !this.isPaused
  }

  onComplete(): void {
    // If a body has no stated length and is not chunked, undici takes a connection reset for its
    // normal end. We must not accept such a body as complete.
    const isDelimited = this.headers['content-length'] ?? this.headers['transfer-encoding']
    if (this.connection.wasReset && !isDelimited) return this.onError(new Error('reset'))
    this.isComplete = true
    this.notify()
  }

  onError(error: Error): void {
    const { forwardProxy, target } = this.connection
    this.stop(
      this.status
        ? new AttemptError('the answer was cut short')
        : connectionError(error, forwardProxy ? proxyName(forwardProxy) : target.host)
    )
  }

  private nextEvent(): Promise<void> {
    return new Promise((resolve) => (this.wake = resolve))
  }

  private notify(): void {
    this.wake?.()
    this.wake = undefined
  }

  /**
   * Stops a stalled exchange. Only time spent waiting for the server counts, not a slow reader's.
   */
  private checkForStall(): void {
    if (!this.wake || ++this.idleChecks <= CHECKS_PER_TIMEOUT) return
    const { proxy } = this.connection
    const route = proxy ? ` through ${proxyName(proxy)}` : ''
    const seconds = Number((this.timeoutMs / 1000).toFixed(1))
    const symptom = this.bytesSinceProgress > 0 ? 'almost no data' : 'no answer'
    const details = { timedOut: true, hadNoResponse: !this.status }
    this.stop(new AttemptError(`${symptom} for ${seconds} seconds${route}`, details))
  }
}
