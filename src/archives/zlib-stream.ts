import { Readable, type Transform } from 'node:stream'
import { CHUNK_BYTES } from './input.js'
import type { Chunks } from './types.js'

/**
 * With zlib's default of 16 KiB, most of the time goes into passing chunks between threads. Room
 * for three chunks lets the decoder go on while the caller hashes the last one.
 */
export const ZLIB_OPTIONS = { chunkSize: CHUNK_BYTES, highWaterMark: 3 * CHUNK_BYTES }

/**
 * Yields what one of Node's decoders makes of the chunks. It works in another thread, while the
 * caller hashes. An error of the decoder, or of the chunks, is thrown as it is.
 */
export async function* decodeWith(decoder: Transform, chunks: Chunks): AsyncGenerator<Buffer> {
  const source = Readable.from(chunks, { highWaterMark: 1 })
  const closed = new Promise((resolve) => source.once('close', resolve))
  source.on('error', (error) => decoder.destroy(error)).pipe(decoder)
  try {
    yield* decoder as AsyncIterable<Buffer>
  } finally {
    // The caller may close the file next, so no read may be under way.
    source.destroy()
    await closed
  }
}
