/**
 * Finds the record that ends a zip. yauzl needs a zip that fills its file, but a launch script may
 * stand before one, as in a self-extracting archive, and a signature or padding may follow it.
 */
import { CutShort, damaged, Unsupported } from './errors.js'
import type { OpenInput } from './input.js'

export const LOCAL_HEADER = Buffer.from('PK\x03\x04', 'latin1')
export const LOCAL_HEADER_BYTES = 30
const END_RECORD = Buffer.from('PK\x05\x06', 'latin1')
const END_RECORD_BYTES = 22
const ZIP64_LOCATOR = 0x07064b50
const ZIP64_LOCATOR_BYTES = 20
const ZIP64_END_RECORD = 0x06064b50
const ZIP64_END_RECORD_BYTES = 56
const MAX_FIELD_BYTES = 0xffff

/** The end record is among this many last bytes, because only a comment may follow it. */
export const TAIL_BYTES = END_RECORD_BYTES + MAX_FIELD_BYTES

/** Positions in the file. */
export interface ZipLayout {
  /** Where the zip's own offsets count from. */
  start: number
  directoryStart: number
  directoryEnd: number
  end: number
}

export function noZipDirectory(): CutShort {
  return new CutShort('it lacks the central directory that ends a zip')
}

export function isZipStart(start: Buffer): boolean {
  const magic = start.subarray(0, 4)
  return magic.equals(LOCAL_HEADER) || magic.equals(END_RECORD)
}

/** Returns the position of the last whole end record in `tail`, or -1. */
export function findEndRecord(tail: Buffer): number {
  for (let at = tail.length - END_RECORD_BYTES; at >= 0; at--) {
    at = tail.lastIndexOf(END_RECORD, at)
    if (at >= 0 && at + END_RECORD_BYTES + tail.readUInt16LE(at + 20) <= tail.length) return at
  }
  return -1
}

/**
 * Whether the zip at `start` is the content of a member of another zip. If a jar is cut after a jar
 * that it stores, the inner one would otherwise pass for the whole, with some bytes before it.
 */
function isInsideAnotherZip(input: OpenInput, start: number): boolean {
  if (start === 0) return false
  if (input.read(0, 4).equals(LOCAL_HEADER)) return true
  const from = Math.max(0, start - LOCAL_HEADER_BYTES - 2 * MAX_FIELD_BYTES)
  const before = input.read(from, start - from)
  for (let at = before.length - LOCAL_HEADER_BYTES; at >= 0; at--) {
    at = before.lastIndexOf(LOCAL_HEADER, at)
    if (at < 0) break
    const length = LOCAL_HEADER_BYTES + before.readUInt16LE(at + 26) + before.readUInt16LE(at + 28)
    if (at + length === before.length) return true
  }
  return false
}

/** Returns where the zip is in the file, or undefined if the file has no end record. */
export function findZip(input: OpenInput): ZipLayout | undefined {
  const tailStart = Math.max(0, input.size - TAIL_BYTES)
  const tail = input.read(tailStart, TAIL_BYTES)
  const at = findEndRecord(tail)
  if (at < 0) return undefined
  const end = tailStart + at + END_RECORD_BYTES + tail.readUInt16LE(at + 20)
  let directoryEnd = tailStart + at
  let disk = tail.readUInt16LE(at + 4)
  let size = tail.readUInt32LE(at + 12)
  let offset = tail.readUInt32LE(at + 16)

  const zip64Start = directoryEnd - ZIP64_LOCATOR_BYTES - ZIP64_END_RECORD_BYTES
  const zip64 = zip64Start >= 0 && input.read(zip64Start, directoryEnd - zip64Start)
  if (zip64 && zip64.readUInt32LE(ZIP64_END_RECORD_BYTES) === ZIP64_LOCATOR) {
    if (zip64.readUInt32LE(0) !== ZIP64_END_RECORD) throw damaged('its Zip64 end record is corrupt')
    directoryEnd = zip64Start
    disk = zip64.readUInt32LE(16)
    size = Number(zip64.readBigUInt64LE(40))
    offset = Number(zip64.readBigUInt64LE(48))
  }
  if (disk !== 0) throw new Unsupported('a zip that is split into several files')
  const start = directoryEnd - size - offset
  if (start < 0) throw damaged('bytes are missing before its central directory')
  if (isInsideAnotherZip(input, start)) throw noZipDirectory()
  return { start, directoryStart: start + offset, directoryEnd, end }
}
