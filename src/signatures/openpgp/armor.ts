/**
 * Finds OpenPGP data in a file, either binary or in ASCII armor (base64 between BEGIN and END
 * lines). It tolerates text around the armor, and line ends that were damaged by pasting.
 */
import { withoutWideEncoding } from '../../detect/encoding.js'
import { tagOf, TAG } from '../../detect/openpgp-packets.js'

export interface Block {
  data: Buffer
  /** The text is not valid base64, or its checksum is wrong. */
  damaged: boolean
  /** The number of the BEGIN line. Absent for binary data. */
  line?: number
}

/** A line such as `-----BEGIN PGP PUBLIC KEY BLOCK-----`. */
const ARMOR_BOUNDARY = /-----(BEGIN|END) PGP [A-Z ]{1,24}-----/g
/** An armor header, such as `Comment: release key`. */
const HEADER = /^\s*[\w-]+:/
const NOT_BASE64 = /[^A-Za-z0-9+/=]|=[^=]/
/** The CRC-24 that ends the data, such as `=njUN`. */
const CHECKSUM = /=([A-Za-z0-9+/]{4})$/
/**
 * The start of the data, such as `mQINBF…`. A packet's first bit is always set, so the first
 * character is in the upper half of the base64 alphabet. 32 hex digits are a fingerprint instead.
 */
const FIRST_LINE = /^(?![0-9A-F]{32})[g-z0-9+/][A-Za-z0-9+/]{31}/
/** The same where all lines were joined. It must be longer, since header words stand before it. */
const FIRST_OF_JOINED_LINES = /^[g-z0-9+/][A-Za-z0-9+/=]{59}/

let crcTable: Int32Array | undefined

function crc24(data: Buffer): number {
  const table = (crcTable ??= Int32Array.from({ length: 256 }, (_, byte) => {
    let crc = byte << 16
    for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc & 0x800000 ? 0x1864cfb : 0)
    return crc
  }))
  let crc = 0xb704ce
  for (let index = 0; index < data.length; index++) {
    crc = ((crc << 8) & 0xffffff) ^ (table[(crc >> 16) ^ (data[index] as number)] as number)
  }
  return crc
}

/**
 * Returns the words of an armor's body, from the first line of base64 on. Line ends may have become
 * spaces or a literal `\n`.
 */
function dataWords(body: string): string[] {
  const split = (ends: RegExp): string[] => body.split(ends).filter((line) => line.trim())
  let lines = split(/[\r\n]/)
  if (lines.length === 1) lines = split(/[\r\n]|\\[rn]/)
  const isJoined = lines.length === 1
  const words = lines
    .filter((line) => isJoined || !HEADER.test(line))
    .flatMap((line) => line.trim().split(/\s+/))
  const opening = isJoined ? FIRST_OF_JOINED_LINES : FIRST_LINE
  const start = words.findIndex((word) => opening.test(word) && !/[^\w+/=]/.test(word))
  // If nothing looks like a first line, the lines may have been wrapped very short.
  return start >= 0 ? words.slice(start) : isJoined ? [] : words
}

/**
 * Returns the decoded block. The checksum is optional, so without one the text itself is checked.
 */
function decode(words: string[]): Block {
  const last = words.findIndex((word) => CHECKSUM.test(word))
  const text = (last < 0 ? words : words.slice(0, last + 1)).join('')
  const checksum = last < 0 ? undefined : text.slice(-4)
  const base64 = checksum ? text.slice(0, -5) : text
  const data = Buffer.from(base64, 'base64')
  const isIntact = checksum
    ? Buffer.from(checksum, 'base64').readUIntBE(0, 3) === crc24(data)
    : FIRST_LINE.test(base64) && !NOT_BASE64.test(base64)
  return { data, damaged: !isIntact }
}

function countLineFeeds(text: string, start: number, end: number): number {
  let found = 0
  for (let index = start; index < end; index++) if (text.charCodeAt(index) === 0x0a) found++
  return found
}

/**
 * Returns the armored blocks and the text around them. A BEGIN line that is only mentioned in a
 * sentence counts as text.
 */
function findArmor(text: string): { blocks: Block[]; outside: string[] } {
  const boundaries = [...text.matchAll(ARMOR_BOUNDARY)]
  const blocks: Block[] = []
  const outside: string[] = []
  let [position, counted, line] = [0, 0, 1]
  for (const [index, boundary] of boundaries.entries()) {
    if (boundary[1] !== 'BEGIN') continue
    const next = boundaries[index + 1]
    const body = text.slice(boundary.index + boundary[0].length, next?.index)
    const words = dataWords(body)
    const isClosed = next?.[1] === 'END'
    const block = decode(words)
    const endsItsLine = /^[ \t]*[\r\n]/.test(body)
    const hasData = FIRST_LINE.test(words[0] ?? '')
    // Data that does not decode is still a (damaged) block if it has two of these three signs.
    if (block.damaged && [isClosed, endsItsLine, hasData].filter(Boolean).length < 2) continue
    line += countLineFeeds(text, counted, boundary.index)
    counted = boundary.index
    blocks.push({ ...block, line })
    outside.push(text.slice(position, boundary.index))
    position = isClosed ? next.index + next[0].length : boundary.index + boundary[0].length
  }
  return { blocks, outside: [...outside, text.slice(position)] }
}

/** Returns whether the first byte begins a binary signature or key. */
function isPackets(data: Buffer): boolean {
  const tag = tagOf(data[0])
  return tag === TAG.signature || tag === TAG.secretKey || tag === TAG.publicKey
}

/** Returns the text of a key or signature file, or an empty string for binary OpenPGP data. */
export function textOf(data: Buffer): string {
  return isPackets(data) ? '' : withoutWideEncoding(data).toString('latin1')
}

/**
 * Returns what `find` finds in `data`. If that is nothing and `data` is all base64, searches the
 * decoded data, because secrets are often stored that way.
 */
export function findPlainOrBase64<Found>(data: Buffer, find: (data: Buffer) => Found[]): Found[] {
  const found = find(data)
  const text = found.length > 0 ? '' : textOf(data)
  return text.length >= 40 && !/[^\w+/=\s-]/.test(text) ? find(Buffer.from(text, 'base64')) : found
}

/** Returns the pieces of text before, between and after the armored blocks. */
export function textOutsideArmor(text: string): string[] {
  return findArmor(text).outside
}

/** Returns the OpenPGP data in a file. A binary file is one block. */
export function findBlocks(file: Buffer): Block[] {
  return findPlainOrBase64(file, (data) =>
    isPackets(data) ? [{ data, damaged: false }] : findArmor(textOf(data)).blocks
  )
}
