/**
 * Decodes zstd with Node's own decoder. Some versions of it accept a cut frame, or stop after the
 * first one. So this file finds where each frame ends (RFC 8878), and decodes one at a time.
 */
import type { Transform } from 'node:stream'
import { errorCode, errorMessage } from '../core/errors.js'
import { ByteReader } from './byte-reader.js'
import { CutShort, damaged, Unsupported } from './errors.js'
import type { Chunks } from './types.js'
import { decodeWith, ZLIB_OPTIONS } from './zlib-stream.js'

const FRAME_MAGIC = 0xfd2fb528
/** A frame with one of the 16 numbers from here on holds only metadata. */
const SKIPPABLE_MAGIC = 0x184d2a50
const RUN_LENGTH_BLOCK = 1

interface Zlib {
  createZstdDecompress?: (options: object) => Transform
}

export function isZstd(start: Buffer): boolean {
  const magic = start.length >= 4 ? start.readUInt32LE() : 0
  return magic === FRAME_MAGIC || (magic & ~0xf) === SKIPPABLE_MAGIC
}

const cutShort = (): CutShort => new CutShort('its zstd data has no end')

async function exactly(reader: ByteReader, length: number): Promise<Buffer> {
  const bytes = await reader.take(length)
  if (bytes.length < length) throw cutShort()
  return bytes
}

/** Yields the bytes of one frame, up to its last block and its checksum. */
async function* frameBytes(reader: ByteReader): AsyncGenerator<Buffer> {
  const start = await exactly(reader, 5)
  const flags = start.readUInt8(4)
  const isOneSegment = (flags >> 5) & 1
  const windowBytes = 1 - isOneSegment
  const dictionaryBytes = [0, 1, 2, 4][flags & 3] as number
  const sizeBytes = [isOneSegment, 2, 4, 8][flags >> 6] as number
  yield Buffer.concat([start, await exactly(reader, windowBytes + dictionaryBytes + sizeBytes)])
  for (let isLast = false; !isLast;) {
    const header = await exactly(reader, 3)
    const bits = header.readUIntLE(0, 3)
    isLast = (bits & 1) === 1
    const size = ((bits >> 1) & 3) === RUN_LENGTH_BLOCK ? 1 : bits >> 3
    const checksumBytes = isLast && flags & 4 ? 4 : 0
    yield Buffer.concat([header, await exactly(reader, size + checksumBytes)])
  }
}

async function skipFrame(reader: ByteReader): Promise<void> {
  const size = (await exactly(reader, 8)).readUInt32LE(4)
  const end = reader.position + size
  await reader.skip(size)
  if (reader.position < end) throw cutShort()
}

export async function* unzstd(chunks: Chunks): AsyncGenerator<Buffer> {
  const { createZstdDecompress } = process.getBuiltinModule('node:zlib') as Zlib
  if (!createZstdDecompress) {
    throw new Unsupported(`zstd on Node ${process.versions.node}`, 'Use Node 22.15 or later.')
  }
  const reader = new ByteReader(chunks)
  try {
    for (let magic = await reader.peek(4); magic.length > 0; magic = await reader.peek(4)) {
      if (magic.length < 4) throw cutShort()
      if (!isZstd(magic)) throw damaged('other bytes follow its zstd data')
      if (magic.readUInt32LE() !== FRAME_MAGIC) await skipFrame(reader)
      else yield* decodeWith(createZstdDecompress(ZLIB_OPTIONS), frameBytes(reader))
    }
  } catch (error) {
    const code = errorCode(error) ?? ''
    if (code.endsWith('windowTooLarge')) throw new Unsupported('zstd with a window above 128 MiB')
    if (code.endsWith('dictionary_wrong')) throw new Unsupported('zstd that needs a dictionary')
    throw /^Z(?:STD)?_/.test(code)
      ? damaged(`its zstd data is corrupt (${errorMessage(error)})`)
      : error
  } finally {
    await reader.close()
  }
}
