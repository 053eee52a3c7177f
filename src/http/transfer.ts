/** One download over however many attempts: its reader sees one unbroken body, or starts again. */
import { Failure } from '../core/errors.js'
import { count, number } from '../core/message-parts.js'
import { isTooSlow, type HttpResponse, type ResponseReader } from './exchange.js'
import { AttemptError, type Headers } from './fault.js'

/** What servers say to a `Range` that they offered and cannot serve. */
const RANGE_ERROR_STATUSES = [400, 403, 404, 405, 406, 412, 416, 500, 501]

export interface TransferOptions {
  /** What a record says. A longer body is stopped, and a shorter one is asked for again. */
  size?: number
  onBytes?: (size: number) => void
}

/** Sends the request once, with these headers added. */
export type Send<Result> = (headers: Headers, read: ResponseReader<Result>) => Promise<Result>

/** What proves a later part to be of the same file. Undefined where the server offers no parts. */
function validatorOf(headers: Headers): string | undefined {
  if (headers['accept-ranges']?.toLowerCase() !== 'bytes') return undefined
  return headers.etag?.startsWith('"') ? headers.etag : headers['last-modified']
}

/** A body whose reader is left waiting at a cut, until the rest arrives or is given up. */
class ResumableBody implements AsyncIterableIterator<Uint8Array> {
  offset = 0
  length: number | undefined
  /** What the reader has been thrown. */
  thrownToReader: { error: unknown } | undefined
  private chunks: AsyncIterator<Uint8Array> | undefined
  private onInterrupted: (error: AttemptError) => void = () => {}
  private waiting: { resume(): void; fail(error: unknown): void } | undefined

  constructor(
    readonly headers: Headers,
    private readonly observer: {
      onChunk(size: number, total: number): void
      onEnd(total: number): void
    }
  ) {
    const length = Number(headers['content-length'])
    if (length >= 0) this.length = length
  }

  /** Whether a 206 holds the very next bytes of the same file. */
  isContinuedBy(headers: Headers): boolean {
    const [, first, total] = /^bytes (\d+)-\d+\/(\d+)$/.exec(headers['content-range'] ?? '') ?? []
    const isSame = (name: string): boolean =>
      headers[name] === undefined || headers[name] === this.headers[name]
    this.length ??= Number(total)
    return (
      Number(first) === this.offset &&
      Number(total) === this.length &&
      headers['content-encoding'] === this.headers['content-encoding'] &&
      ['etag', 'last-modified'].every(isSame)
    )
  }

  /** Rejects if these chunks are cut too. */
  feed(chunks: AsyncIterable<Uint8Array>): Promise<never> {
    this.chunks = chunks[Symbol.asyncIterator]()
    this.waiting?.resume()
    return new Promise((_resolve, reject) => (this.onInterrupted = reject))
  }

  fail(error: unknown): void {
    this.waiting?.fail(error)
  }

  [Symbol.asyncIterator](): this {
    return this
  }

  async next(): Promise<IteratorResult<Uint8Array>> {
    try {
      if (this.thrownToReader) throw this.thrownToReader.error
      const result = await this.nextWithResume()
      if (result.done) this.observer.onEnd(this.offset)
      else this.observer.onChunk(result.value.length, (this.offset += result.value.length))
      return result
    } catch (error) {
      this.thrownToReader = { error }
      throw error
    }
  }

  private async nextWithResume(): Promise<IteratorResult<Uint8Array>> {
    for (;;) {
      try {
        const result = await (this.chunks as AsyncIterator<Uint8Array>).next()
        // A part may end before the file does.
        if (!result.done || this.offset === (this.length ?? this.offset)) return result
        throw new AttemptError('the answer was cut short')
      } catch (error) {
        const isIncomplete = this.offset > 0 && this.offset < (this.length ?? Infinity)
        if (!(error instanceof AttemptError && isIncomplete && validatorOf(this.headers)))
          throw error
        await new Promise<void>((resume, fail) => {
          this.waiting = { resume, fail }
          this.onInterrupted(error)
        })
      }
    }
  }
}

export class Transfer<Result> {
  /** The reader that is under way, or that waits at a cut. */
  private reading: { body: ResumableBody; result: Promise<Result> } | undefined
  private furthestOffset = 0
  private previousShortLength: number | undefined

  constructor(
    private readonly read: ResponseReader<Result>,
    /** It is looked at as the body is read, so a size may be added until then. */
    private readonly transferOptions: TransferOptions
  ) {}

  async attempt(send: Send<Result>): Promise<Result> {
    const interrupted = this.reading?.body
    const range = interrupted && {
      range: `bytes=${interrupted.offset}-`,
      'if-range': validatorOf(interrupted.headers)
    }
    const started = Date.now()
    try {
      return await send(range ?? {}, (response) => this.onResponse(response))
    } catch (error) {
      if (!(error instanceof AttemptError)) throw error
      if (interrupted && RANGE_ERROR_STATUSES.includes(error.details.errorResponse?.status ?? 0)) {
        await this.abandon()
        throw new AttemptError(`${error.message} for the rest of the file`)
      }
      if (!this.hasProgressed(error, Date.now() - started)) throw error
      throw new AttemptError(error.message, { madeProgress: true })
    }
  }

  /** A few bytes for each connection are no progress, unless the whole file is that small. */
  private hasProgressed({ details }: AttemptError, ms: number): boolean {
    const { offset = 0, length = Infinity } = this.reading?.body ?? {}
    const gained = offset - this.furthestOffset
    if (gained <= 0) return false
    this.furthestOffset = offset
    return !isTooSlow(gained, Math.max(ms, 1000)) || (!details.timedOut && gained >= length / 100)
  }

  /** Ends a reader that waits at a cut, and waits until it has cleaned up. */
  async abandon(): Promise<void> {
    const { reading } = this
    reading?.body.fail(new AttemptError('the answer was cut short'))
    await reading?.result.catch(() => {})
  }

  private async onResponse(response: HttpResponse): Promise<Result> {
    if (response.status === 206) {
      const { reading } = this
      if (reading?.body.isContinuedBy(response.headers)) {
        return Promise.race([reading.body.feed(response.chunks), reading.result])
      }
      await this.abandon()
      throw new AttemptError('the rest of the file does not fit its start')
    }
    await this.abandon()
    const body = new ResumableBody(response.headers, this)
    const interrupted = body.feed(response.chunks)
    const result = this.read({ ...response, chunks: body }).finally(() => {
      this.reading = undefined
      // A reader that wraps or swallows the fault must not make a part pass for the whole.
      if (body.thrownToReader) throw body.thrownToReader.error
    })
    this.reading = { body, result }
    return Promise.race([interrupted, result])
  }

  onChunk(length: number, total: number): void {
    const { size, onBytes } = this.transferOptions
    onBytes?.(length)
    if (size === undefined || total <= size) return
    const message = `The download is longer than its stated ${count(size, 'byte')}, and was stopped.`
    throw new Failure({ code: 'mismatch', message })
  }

  onEnd(total: number): void {
    const { size } = this.transferOptions
    // A cut can look like a clean end. Twice at the same byte, it is the file that is short.
    if (size === undefined || total >= size || total === this.previousShortLength) return
    this.previousShortLength = total
    throw new AttemptError(`it ended after ${number(total)} of ${number(size)} bytes`)
  }
}
