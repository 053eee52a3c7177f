import { MIB } from '../../core/limits.js'
import { collect } from '../../hashing/chunks.js'
import type { HttpResponse, ResponseReader } from '../../http/http.js'
import type { TransferOptions } from '../../http/transfer.js'

const BUFFER_LIMIT = { bytes: MIB, of: 'an early download' }
/** An open answer takes one of the server's slots, which the list may be waiting for. */
const MAX_HOLD_MS = 3000

type Get = <Result>(
  read: ResponseReader<Result>,
  transferOptions: TransferOptions
) => Promise<Result>

/** A download that is asked for before anybody knows what to do with it. */
export class PrefetchedDownload {
  private readonly transferOptions: TransferOptions = {}
  private readonly outcome: Promise<
    { result: unknown } | { buffered: HttpResponse; data: Buffer } | void
  >
  private reader: ResponseReader<unknown> | undefined
  private onTaken = (): void => {}

  constructor(private readonly get: Get) {
    this.outcome = get((response) => this.receive(response), this.transferOptions)
    // Its failure belongs to whoever takes it.
    this.outcome.catch(() => {})
  }

  /** Does what `get` would have done. It can be called once. */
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

  private async receive(response: HttpResponse): PrefetchedDownload['outcome'] {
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
