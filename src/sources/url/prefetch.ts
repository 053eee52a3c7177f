import { MIB } from '../../core/limits.js'
import { collect } from '../../hashing/chunks.js'
import type { HttpResponse, ResponseReader } from '../../http/http.js'
import type { TransferOptions } from '../../http/transfer.js'

const BUFFER_LIMIT = { bytes: MIB, of: 'an early download' }
/**
 * How long a response is held open. It uses one of the server's connections, and the request for
 * the checksum file may be waiting for that one.
 */
const MAX_HOLD_MS = 3000

type Get = <Result>(
  read: ResponseReader<Result>,
  transferOptions: TransferOptions
) => Promise<Result>

type Outcome =
  /** `take` came in time, and its reader has read the response. */
  | { result: unknown }
  /** The body was small enough to be kept in memory. */
  | { buffered: HttpResponse; data: Buffer }
  /** `take` did not come in time, and the response was dropped. */
  | undefined

/**
 * A download that starts while the checksum file is still on its way, before we know which
 * algorithms to hash it with. A small body is buffered. A larger one is held open for a short time,
 * and is requested again if `take` comes later than that.
 */
export class PrefetchedDownload {
  private readonly transferOptions: TransferOptions = {}
  private readonly outcome: Promise<Outcome>
  private reader: ResponseReader<unknown> | undefined
  private onTaken = (): void => {}

  constructor(private readonly get: Get) {
    this.outcome = get((response) => this.receive(response), this.transferOptions)
    // `take` reports the error. If it is never called, the rejection must not count as unhandled.
    this.outcome.catch(() => {})
  }

  /** Returns what `get` would have returned for these arguments. Call it only once. */
  async take<Result>(
    read: ResponseReader<Result>,
    transferOptions: TransferOptions
  ): Promise<Result> {
    this.reader = read
    this.transferOptions.size = transferOptions.size
    this.transferOptions.onBytes = transferOptions.onBytes
    this.onTaken()
    const outcome = await this.outcome
    if (outcome && 'result' in outcome) return outcome.result as Result
    if (!outcome || outcome.data.length !== (transferOptions.size ?? outcome.data.length)) {
      return this.get(read, transferOptions)
    }
    transferOptions.onBytes?.(outcome.data.length)
    return read({ ...outcome.buffered, chunks: asChunks(outcome.data) })
  }

  private async receive(response: HttpResponse): Promise<Outcome> {
    if (!this.reader && Number(response.headers['content-length']) <= BUFFER_LIMIT.bytes) {
      return { buffered: response, data: await collect(response.chunks, BUFFER_LIMIT) }
    }
    if (!this.reader) {
      await new Promise<void>((resolve) => {
        this.onTaken = resolve
        setTimeout(resolve, MAX_HOLD_MS).unref()
      })
    }
    return this.reader && { result: await this.reader(response) }
  }
}

async function* asChunks(data: Buffer): AsyncGenerator<Uint8Array> {
  yield data
}
