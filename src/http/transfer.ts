/**
 * One download across all its attempts. Where the server supports `Range`, an interrupted body is
 * resumed and the reader notices nothing. Otherwise the reader is called again from the start.
 */
import { Failure } from '../core/errors.js'
import { count, number } from '../core/message-parts.js'
import { isTooSlow, type HttpResponse, type ResponseReader } from './exchange.js'
import { AttemptError, type Headers } from './errors.js'

/** Statuses with which servers reject a `Range` although they advertised support for it. */
const RANGE_ERROR_STATUSES = [400, 403, 404, 405, 406, 412, 416, 500, 501]

export interface TransferOptions {
  /**
   * The size that a list or the API states. A longer body is stopped, and a shorter one is retried.
   */
  size?: number
  onBytes?: (size: number) => void
}

/** Sends the request once, with these headers added. */
export type Send<Result> = (headers: Headers, read: ResponseReader<Result>) => Promise<Result>

/**
 * Returns the value for `If-Range`, which ensures that a later part is from the same file: a strong
 * ETag, or else `Last-Modified`. Returns undefined if the download cannot be resumed.
 */
function validatorOf(headers: Headers): string | undefined {
  if (headers['accept-ranges']?.toLowerCase() !== 'bytes') return undefined
  return headers.etag?.startsWith('"') ? headers.etag : headers['last-modified']
}

/**
 * A body made of one or more responses. When one is interrupted, the reader keeps waiting until
 * `feed` supplies the next or `fail` ends the download.
 */
class ResumableBody implements AsyncIterableIterator<Uint8Array> {
  offset = 0
  length: number | undefined
  /** The error that iterating threw, kept in case the reader swallows it. */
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

  /** Whether a 206 response with these headers holds the very next bytes of the same file. */
  isContinuedBy(headers: Headers): boolean {
    // bytes 1000-4999/5000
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

  /**
   * Supplies the chunks of the next response. The promise rejects if those are interrupted too and
   * the download can be resumed. It never resolves.
   */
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
        // A 206 response may end cleanly before the end of the file.
        if (!result.done || this.offset === (this.length ?? this.offset)) return result
        throw new AttemptError('the answer was cut short')
      } catch (error) {
        const isIncomplete = this.offset > 0 && this.offset < (this.length ?? Infinity)
        if (!(error instanceof AttemptError && isIncomplete && validatorOf(this.headers))) {
          throw error
        }
        await new Promise<void>((resume, fail) => {
          this.waiting = { resume, fail }
          this.onInterrupted(error)
        })
      }
    }
  }
}

export class Transfer<Result> {
  /** The call of `read` that is running, or that waits for an interrupted body to resume. */
  private reading: { body: ResumableBody; result: Promise<Result> } | undefined
  private furthestOffset = 0
  private previousShortLength: number | undefined

  constructor(
    private readonly read: ResponseReader<Result>,
    /** These are consulted while the body is read, so a prefetch can still add a size later. */
    private readonly transferOptions: TransferOptions
  ) {}

  /**
   * Returns the reader's result after one more request, for the rest of the file if it can resume.
   */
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

  /**
   * Whether the attempt got far enough to reset the count of retries. A few bytes do not suffice,
   * or a bad server could keep us busy forever, unless they are at least 1% of the file.
   */
  private hasProgressed({ details }: AttemptError, ms: number): boolean {
    const { offset = 0, length = Infinity } = this.reading?.body ?? {}
    const gained = offset - this.furthestOffset
    if (gained <= 0) return false
    this.furthestOffset = offset
    return !isTooSlow(gained, Math.max(ms, 1000)) || (!details.timedOut && gained >= length / 100)
  }

  /** Fails a reader that is waiting to resume, and waits until it has cleaned up. */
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
      throw new AttemptError(
        'the resumed download does not match the part that was already received'
      )
    }
    await this.abandon()
    const body = new ResumableBody(response.headers, this)
    const interrupted = body.feed(response.chunks)
    const result = this.read({ ...response, chunks: body }).finally(() => {
      this.reading = undefined
      // Even if the reader caught the error, a partial body must not pass as complete.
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
    // A broken connection can look like a clean end, so a short body is retried. If it ends at the
    // same byte twice, the file really is short, and the checks will report that.
    if (size === undefined || total >= size || total === this.previousShortLength) return
    this.previousShortLength = total
    throw new AttemptError(`it ended after ${number(total)} of ${number(size)} bytes`)
  }
}
