import { createGunzip } from 'node:zlib'
import { errorCode, errorMessage } from '../core/errors.js'
import { CutShort, damaged } from './errors.js'
import type { Chunks } from './types.js'
import { decodeWith, ZLIB_OPTIONS } from './zlib-stream.js'

export async function* gunzip(chunks: Chunks): AsyncGenerator<Buffer> {
  try {
    yield* decodeWith(createGunzip(ZLIB_OPTIONS), chunks)
  } catch (error) {
    const code = errorCode(error)
    if (code === 'Z_BUF_ERROR') throw new CutShort('its gzip data has no end')
    throw code?.startsWith('Z_')
      ? damaged(`its gzip data is corrupt (${errorMessage(error)})`)
      : error
  }
}
