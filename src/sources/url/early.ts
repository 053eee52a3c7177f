import { MIB } from '../../core/limits.js'
import { collect } from '../../hashing/chunks.js'
import type { Answer, Reader } from '../../http/http.js'
import type { Expectation } from '../../http/transfer.js'

const IN_MEMORY = { bytes: MIB, of: 'an early download' }
/** An open answer takes one of the server's slots, which the list may be waiting for. */
const HOLD_MS = 3000

type Get = <Result>(read: Reader<Result>, expectation: Expectation) => Promise<Result>

/** A download that is asked for before anybody knows what to do with it. */
export class EarlyDownload {
  private readonly expectation: Expectation = {}
  private readonly ending: Promise<{ result: unknown } | { whole: Answer; data: Buffer } | void>
  private reader: Reader<unknown> | undefined
  private onTaken = (): void => {}

  constructor(private readonly get: Get) {
    this.ending = get((answer) => this.receive(answer), this.expectation)
    // Its failure belongs to whoever takes it.
    this.ending.catch(() => {})
  }

  /** Does what `get` would have done. It can be called once. */
  async take<Result>(read: Reader<Result>, expectation: Expectation): Promise<Result> {
    this.reader = read
    this.expectation.size = expectation.size
    this.expectation.onBytes = expectation.onBytes
    this.onTaken()
    const ending = await this.ending
    if (ending && 'result' in ending) return ending.result as Result
    if (!ending || ending.data.length !== (expectation.size ?? ending.data.length)) {
      return this.get(read, expectation)
    }
    expectation.onBytes?.(ending.data.length)
    return read({ ...ending.whole, chunks: once(ending.data) })
  }

  private async receive(answer: Answer): EarlyDownload['ending'] {
    if (!this.reader && Number(answer.headers['content-length']) <= IN_MEMORY.bytes) {
      return { whole: answer, data: await collect(answer.chunks, IN_MEMORY) }
    }
    if (!this.reader) {
      await new Promise<void>((resolve) => {
        this.onTaken = resolve
        setTimeout(resolve, HOLD_MS).unref()
      })
    }
    return this.reader && { result: await this.reader(answer) }
  }
}

async function* once(data: Buffer): AsyncGenerator<Uint8Array> {
  yield data
}
