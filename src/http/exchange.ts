import type { Dispatcher } from 'undici'
import { MIB } from '../core/limits.js'
import { connectionError, proxyName } from './connection-errors.js'
import type { Connection, Request } from './connection.js'
import { AttemptError, type Headers } from './fault.js'

const DEFAULT_STALL_SECONDS = 30
/** An upload cannot be watched byte by byte, so it gets the time that this rate would need. */
const SLOWEST_UPLOAD_BYTES_PER_MS = 100
/** Silence is found by looking this often within the patience, so that a chunk touches no timer. */
const CHECKS_PER_TIMEOUT = 8
const MAX_BUFFERED_BYTES = MIB
/** Far below any real line, even when all lanes share it. */
const MIN_BYTES_PER_SECOND = 256

export interface HttpResponse {
  status: number
  /** With names in lower case. */
  headers: Headers
  /** After the redirects. Its query may be a secret: show it with `safeUrl`. */
  url: URL
  /** Some step of the way was not https. */
  usedPlainHttp: boolean
  /** As they were sent, whatever `Content-Encoding` says. They can be read until the reader returns. */
  chunks: AsyncIterable<Uint8Array>
}

export type ResponseReader<Result> = (response: HttpResponse) => Promise<Result>

/** So little in so much time is as good as nothing. */
export function isTooSlow(bytes: number, ms: number): boolean {
  return bytes < (MIN_BYTES_PER_SECOND * ms) / 1000
}

function stallTimeoutMs(): number {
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

/** One request and its answer. It hands on the socket's own buffers, with no stream in between. */
export class Exchange implements Dispatcher.DispatchHandlers, AsyncIterableIterator<Uint8Array> {
  status = 0
  headers: Headers = {}
  /** The whole answer has arrived, so the connection can serve another request. */
  isComplete = false
  /** What the reader has been thrown. */
  thrownToReader: { error: unknown } | undefined
  private stopped: { error: unknown } | undefined
  private readonly queue: Buffer[] = []
  private bufferedBytes = 0
  private timeoutMs = 0
  private bytesSinceProgress = 0
  private isPaused = false
  private idleChecks = 0
  private timer: NodeJS.Timeout | undefined
  private wake: (() => void) | undefined
  private resume = (): void => {}

  constructor(readonly connection: Connection) {}

  /** Resolves once the status and the headers are there. */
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
        // What came before a cut is good, and need not be asked for again.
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
    if (!isTooSlow(this.bytesSinceProgress, this.timeoutMs))
      this.bytesSinceProgress = this.idleChecks = 0
    this.notify()
    return !this.isPaused
  }

  onComplete(): void {
    // undici takes a reset for the end of a body that states no length.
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

  /** Time that the reader takes is not the server's silence. */
  private checkForStall(): void {
    if (!this.wake || ++this.idleChecks <= CHECKS_PER_TIMEOUT) return
    const { proxy } = this.connection
    const route = proxy ? ` through ${proxyName(proxy)}` : ''
    const seconds = Number((this.timeoutMs / 1000).toFixed(1))
    const symptom = this.bytesSinceProgress > 0 ? 'next to no data' : 'no answer'
    const details = { timedOut: true, hadNoResponse: !this.status }
    this.stop(new AttemptError(`${symptom} for ${seconds} seconds${route}`, details))
  }
}
