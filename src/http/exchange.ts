import type { Dispatcher } from 'undici'
import { MIB } from '../core/limits.js'
import { connectionFault, proxyName } from './causes.js'
import type { Connection, Request } from './connection.js'
import { RequestFault, type Headers } from './fault.js'

const DEFAULT_STALL_SECONDS = 30
/** An upload cannot be watched byte by byte, so it gets the time that this rate would need. */
const SLOWEST_UPLOAD_BYTES_PER_MS = 100
/** Silence is found by looking this often within the patience, so that a chunk touches no timer. */
const LOOKS = 8
const MOST_BYTES_AHEAD = MIB

/** Sees a body as it is read, and ends it by throwing. */
export interface Watcher {
  chunk(size: number, total: number): void
  end(total: number): void
}

function stallMs(): number {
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
  watcher: Watcher | undefined
  /** The whole answer has arrived, so the connection can serve another request. */
  isComplete = false
  /** What the reader has been thrown. */
  thrown: { error: unknown } | undefined
  private stopped: { error: unknown } | undefined
  private readonly queue: Buffer[] = []
  private bytesAhead = 0
  private bytesRead = 0
  private isPaused = false
  private hasEnded = false
  private silentLooks = 0
  private timer: NodeJS.Timeout | undefined
  private wake: (() => void) | undefined
  private resume = (): void => {}

  constructor(readonly connection: Connection) {}

  /** Resolves once the status and the headers are there. */
  async start(request: Request): Promise<void> {
    const patience = stallMs() + (request.body?.length ?? 0) / SLOWEST_UPLOAD_BYTES_PER_MS
    this.timer = setInterval(() => this.look(patience), Math.min(patience / LOOKS, 2 ** 30))
    this.connection.send(request, this)
    while (!this.status && !this.stopped) await this.news()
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
        if (this.stopped) throw this.stopped.error
        const value = this.queue.shift()
        if (value) {
          this.bytesAhead -= value.length
          this.bytesRead += value.length
          this.watcher?.chunk(value.length, this.bytesRead)
          return { done: false, value }
        }
        if (this.isComplete) break
        if (this.isPaused) {
          this.isPaused = false
          this.resume()
        } else await this.news()
      }
      if (!this.hasEnded) this.watcher?.end(this.bytesRead)
      this.hasEnded = true
      return { done: true, value: undefined }
    } catch (error) {
      this.stop(error)
      this.thrown = { error }
      throw error
    }
  }

  onConnect(): void {}

  onHeaders(status: number, raw: Buffer[], resume: () => void): boolean {
    if (status < 200) return true
    this.status = status
    this.headers = readHeaders(raw)
    this.resume = resume
    this.notify()
    return true
  }

  onData(chunk: Buffer): boolean {
    if (chunk.length === 0) return true
    this.queue.push(chunk)
    this.bytesAhead += chunk.length
    this.isPaused = this.bytesAhead >= MOST_BYTES_AHEAD
    this.notify()
    return !this.isPaused
  }

  onComplete(): void {
    // undici takes a reset for the end of a body that states no length.
    const statesItsEnd = this.headers['content-length'] ?? this.headers['transfer-encoding']
    if (this.connection.wasReset && !statesItsEnd) return this.onError(new Error('reset'))
    this.isComplete = true
    this.notify()
  }

  onError(error: Error): void {
    const { relay, target } = this.connection
    this.stop(
      this.status
        ? new RequestFault('the answer was cut short')
        : connectionFault(error, relay ? proxyName(relay) : target.host)
    )
  }

  private news(): Promise<void> {
    return new Promise((resolve) => (this.wake = resolve))
  }

  private notify(): void {
    this.silentLooks = 0
    this.wake?.()
    this.wake = undefined
  }

  /** Time that the reader takes is not the server's silence. */
  private look(patience: number): void {
    if (!this.wake || ++this.silentLooks <= LOOKS) return
    const { proxy } = this.connection
    const way = proxy ? ` through ${proxyName(proxy)}` : ''
    const seconds = Number((patience / 1000).toFixed(1))
    this.stop(new RequestFault(`no answer for ${seconds} seconds${way}`, { stalled: true }))
  }
}
