/** Decodes xz with XZ Embedded, which is compiled to WebAssembly. */
import xz from 'xz-decompress'
import { errorMessage, Failure } from '../core/errors.js'
import { ByteReader } from './byte-reader.js'
import { CutShort, damaged, Unsupported } from './errors.js'
import type { Chunks } from './types.js'

/** The decoder's error codes (`enum xz_ret`) that do not mean damage. */
const UNSUPPORTED_BY_CODE: Record<string, string> = {
  2: 'xz with a SHA-256 check',
  3: 'xz that needs this much memory',
  4: 'xz with a dictionary above 64 MiB',
  6: 'xz with a filter or a check other than the default ones'
}

/**
 * Returns the input for one xz stream. A file may hold several, but the decoder stops after the
 * first without saying where. A stream ends in `YZ`, so each piece ends there at the latest, and
 * what the decoder does not ask for stays in `reader`.
 */
function inputOfOneStream(reader: ByteReader): ReadableStream<Uint8Array> {
  return new ReadableStream(
    {
      async pull(controller) {
        const bytes = await reader.takeSome()
        if (bytes.length === 0) throw new CutShort('its xz data has no end')
        // A `Z` at the start may belong to a `Y` at the end of the previous piece.
        const found = bytes.indexOf('YZ')
        const length = bytes[0] === 0x5a ? 1 : found < 0 ? bytes.length : found + 2
        reader.giveBack(bytes.length - length)
        controller.enqueue(bytes.subarray(0, length))
      }
    },
    { highWaterMark: 0 }
  )
}

/** Skips the zero bytes that may follow a stream, and returns whether anything else is left. */
async function skipPadding(reader: ByteReader): Promise<boolean> {
  for await (const bytes of reader.stream()) {
    const start = bytes.findIndex((byte) => byte !== 0)
    if (start < 0) continue
    reader.giveBack(bytes.length - start)
    return true
  }
  return false
}

export async function* unxz(chunks: Chunks): AsyncGenerator<Uint8Array> {
  const reader = new ByteReader(chunks)
  try {
    do {
      const output = new xz.XzReadableStream(inputOfOneStream(reader)).getReader()
      try {
        for (let next = await output.read(); !next.done; next = await output.read())
          yield next.value
      } finally {
        // The library decodes one stream at a time, so an abandoned one would block all others.
        await output.cancel().catch(() => undefined)
      }
    } while (await skipPadding(reader))
  } catch (error) {
    const code =
      error instanceof Failure ? undefined : /error code (\d+)$/.exec(errorMessage(error))?.[1]
    if (code === undefined) throw error
    const what = UNSUPPORTED_BY_CODE[code]
    throw what ? new Unsupported(what) : damaged('its xz data is corrupt')
  } finally {
    await reader.close()
  }
}
