import type { Chunks } from './types.js'

const EMPTY = Buffer.alloc(0)

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
}

/** Takes exact numbers of bytes from a stream of chunks. It copies only what spans two chunks. */
export class ByteReader {
  /** How many bytes have been taken. */
  position = 0
  private chunk: Buffer = EMPTY
  private offset = 0
  private readonly iterator: Iterator<Uint8Array> | AsyncIterator<Uint8Array>

  constructor(chunks: Chunks) {
    this.iterator =
      Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]()
  }

  /** Returns the next `length` bytes if they have arrived. This saves the wait for a promise. */
  takeNow(length: number): Buffer | undefined {
    return this.offset + length <= this.chunk.length ? this.advance(length) : undefined
  }

  /** Returns the next `length` bytes, or fewer at the end of the stream. */
  async take(length: number): Promise<Buffer> {
    const ready = this.takeNow(length)
    if (ready) return ready
    const parts: Buffer[] = []
    for await (const part of this.stream(length)) parts.push(part)
    return Buffer.concat(parts)
  }

  /** Like `take`, but the bytes remain to be taken. */
  async peek(length: number): Promise<Buffer> {
    const bytes = await this.take(length)
    if (bytes.length <= this.offset) this.offset -= bytes.length
    else {
      this.chunk = Buffer.concat([bytes, this.chunk.subarray(this.offset)])
      this.offset = 0
    }
    this.position -= bytes.length
    return bytes
  }

  /** Returns between one and `max` bytes without copying, or none at the end of the stream. */
  async takeSome(max = Infinity): Promise<Buffer> {
    while (this.offset === this.chunk.length) {
      const next = await this.iterator.next()
      if (next.done) return EMPTY
      this.chunk = asBuffer(next.value)
      this.offset = 0
    }
    return this.advance(Math.min(max, this.chunk.length - this.offset))
  }

  /** Yields the next `length` bytes, or fewer at the end of the stream. */
  async *stream(length = Infinity): AsyncGenerator<Buffer> {
    for (let left = length; left > 0;) {
      const part = await this.takeSome(left)
      if (part.length === 0) return
      left -= part.length
      yield part
    }
  }

  async skip(length = Infinity): Promise<void> {
    const end = this.position + length
    while (this.position < end && (await this.takeSome(end - this.position)).length > 0);
  }

  /** Frees the file or the decoder behind the stream. */
  async close(): Promise<void> {
    await this.iterator.return?.()
  }

  private advance(length: number): Buffer {
    this.position += length
    return this.chunk.subarray(this.offset, (this.offset += length))
  }
}
