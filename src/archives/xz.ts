/** Decodes xz with XZ Embedded, which is compiled to WebAssembly. */
import * as xzModule from 'xz-decompress'
import { errorMessage, Failure } from '../core/errors.js'
import { ByteReader } from './byte-reader.js'
import { CutShort, damaged, Unsupported } from './errors.js'
import type { Chunks } from './types.js'

// Node gives this CommonJS module's exports as its default export, and ncc as named ones.
const xz =
  'XzReadableStream' in xzModule ? xzModule : (xzModule as { default: typeof xzModule }).default

/** Returns the failure for an error of the decoder, whose message ends in its `enum xz_ret`. */
function failureFor(error: unknown): unknown {
  if (error instanceof Failure) return error
  switch (/error code (\d+)$/.exec(errorMessage(error))?.[1]) {
    case undefined:
      return error
    case '3':
    case '4':
      return new Unsupported('xz with a dictionary above 64 MiB')
    case '2':
    case '6':
      return new Unsupported('xz with a filter such as --x86, or with a SHA-256 check')
    case '8':
      return new CutShort('its xz data has no end')
    default:
      return damaged('its xz data is corrupt')
  }
}

export async function* unxz(chunks: Chunks): AsyncGenerator<Uint8Array> {
  const reader = new ByteReader(chunks)
  const input = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const bytes = await reader.takeSome()
      if (bytes.length > 0) controller.enqueue(bytes)
      else controller.close()
    }
  })
  const output = new xz.XzReadableStream(input).getReader()
  try {
    for (let next = await output.read(); !next.done; next = await output.read()) yield next.value
  } catch (error) {
    throw failureFor(error)
  } finally {
    // The library decodes one stream at a time, so an abandoned one would block all others.
    await output.cancel().catch(() => undefined)
    await reader.close()
  }
}
