/** Reads the members of a zip, and tests each against its size and CRC-32, as `unzip -t` does. */
import zlib from 'node:zlib'
import type { Pacer } from '../core/concurrency.js'
import { errorCode, type Failure } from '../core/errors.js'
import { KIB } from '../core/limits.js'
import { MAX_PATH_LENGTH } from '../files/paths.js'
import { damaged, quoted } from './errors.js'
import { buffered, chunksOf, closeUnchanged, type Input, type OpenInput } from './input.js'
import type { Attributes, MemberWithContent } from './types.js'
import { attributesOf, type ZipEntry } from './zip-directory.js'
import { LOCAL_HEADER, LOCAL_HEADER_BYTES } from './zip-end.js'
import { decodeWith, ZLIB_OPTIONS } from './zlib-stream.js'

/** A member up to this size is inflated in one call. Setting up a stream would take longer. */
const SMALL_MEMBER_BYTES = 512 * KIB
/** With this flag, the CRC-32 follows the data, and is not in the local header. */
const DATA_DESCRIPTOR_FLAG = 8

const corrupt = ({ member }: ZipEntry): Failure =>
  damaged(`the content of ${quoted(member.name)} is corrupt`)

function rethrowAsCorrupt(error: unknown, entry: ZipEntry): never {
  const code = errorCode(error) ?? ''
  throw code.startsWith('Z_') || code === 'ERR_BUFFER_TOO_LARGE' ? corrupt(entry) : error
}

/**
 * Returns the position of a member's data. Some programs unpack by the local headers, so those must
 * agree with the central directory.
 */
function dataStartOf(input: OpenInput, entry: ZipEntry): number {
  const { start, rawName, member } = entry
  const header = input.read(start, LOCAL_HEADER_BYTES + rawName.length)
  const agrees =
    LOCAL_HEADER.compare(header, 0, 4) === 0 &&
    header.readUInt16LE(8) === (entry.isDeflated ? 8 : 0) &&
    (header.readUInt16LE(6) & DATA_DESCRIPTOR_FLAG || header.readUInt32LE(14) === entry.crc32) &&
    header.readUInt16LE(26) === rawName.length &&
    header.toString('latin1', LOCAL_HEADER_BYTES) === rawName
  if (!agrees) {
    throw damaged(`the header of ${quoted(member.name)} contradicts the central directory`)
  }
  const dataStart = start + header.length + header.readUInt16LE(28)
  if (dataStart + entry.compressedSize <= entry.limit) return dataStart
  throw damaged(`${quoted(member.name)} overlaps what follows it`)
}

function readSmall(input: OpenInput, entry: ZipEntry): Buffer {
  const { size } = entry.member
  let data = input.read(dataStartOf(input, entry), entry.compressedSize)
  try {
    if (entry.isDeflated && data.length > 0) {
      const chunkSize = Math.max(size + 1, zlib.constants.Z_MIN_CHUNK)
      data = zlib.inflateRawSync(data, { chunkSize, maxOutputLength: size + 1 })
    }
  } catch (error) {
    rethrowAsCorrupt(error, entry)
  }
  if (data.length !== size || zlib.crc32(data) !== entry.crc32) throw corrupt(entry)
  return data
}

async function* readLarge(input: OpenInput, entry: ZipEntry, pacer: Pacer): AsyncGenerator<Buffer> {
  const start = dataStartOf(input, entry)
  const stored = chunksOf(input, pacer, start, start + entry.compressedSize)
  const chunks = entry.isDeflated ? decodeWith(zlib.createInflateRaw(ZLIB_OPTIONS), stored) : stored
  let [size, crc32] = [0, 0]
  try {
    for await (const chunk of chunks) {
      if ((size += chunk.length) > entry.member.size) break
      crc32 = zlib.crc32(chunk, crc32)
      yield chunk
    }
  } catch (error) {
    rethrowAsCorrupt(error, entry)
  }
  if (size !== entry.member.size || crc32 !== entry.crc32) throw corrupt(entry)
}

export async function* readZip(
  input: Input,
  entries: readonly ZipEntry[],
  pacer: Pacer
): AsyncGenerator<MemberWithContent> {
  const opened = buffered(input())
  try {
    for (const entry of entries) {
      if (pacer.shouldYield) await pacer.yieldToEventLoop()
      const { member } = entry
      const attributes = (): Attributes => attributesOf(entry)
      if (member.type === 'symlink') {
        const isTooLong = Math.max(member.size, entry.compressedSize) > 2 * MAX_PATH_LENGTH
        if (isTooLong) throw damaged(`the link ${quoted(member.name)} is longer than any path`)
        yield {
          member: { ...member, target: readSmall(opened, entry).toString() },
          content: [],
          attributes
        }
      } else if (Math.max(member.size, entry.compressedSize) <= SMALL_MEMBER_BYTES) {
        yield { member, content: [readSmall(opened, entry)], attributes }
      } else {
        const chunks = readLarge(opened, entry, pacer)
        try {
          // This iterator has no `return`, so a caller that stops early leaves the rest to test.
          yield {
            member,
            content: { [Symbol.asyncIterator]: () => ({ next: () => chunks.next() }) },
            attributes
          }
          while (!(await chunks.next()).done);
        } finally {
          await chunks.return(undefined)
        }
      }
    }
  } finally {
    closeUnchanged(opened)
  }
}
