/** Finds OpenPGP data in text, whatever prose surrounds it and whatever pasting did to it. */
import { withoutWideEncoding } from '../../detect/encoding.js'
import { tagOf, TAG } from '../../detect/openpgp-packets.js'

export interface Block {
  data: Buffer
  /** The text is not sound base64, or its checksum is wrong. */
  damaged: boolean
  /** Of the BEGIN line. Absent for binary data. */
  line?: number
}

const ARMOR_BOUNDARY = /-----(BEGIN|END) PGP [A-Z ]{1,24}-----/g
const HEADER = /^\s*[\w-]+:/
const NOT_BASE64 = /[^A-Za-z0-9+/=]|=[^=]/
const CHECKSUM = /=([A-Za-z0-9+/]{4})$/
/** A packet's first bit is set, which leaves the upper half of the alphabet. Hex is a fingerprint. */
const FIRST_LINE = /^(?![0-9A-F]{32})[g-z0-9+/][A-Za-z0-9+/]{31}/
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

/** From the first line of base64 on. Line ends may have become spaces or a literal `\n`. */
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
  // Lines may be narrower than any tool makes them.
  return start >= 0 ? words.slice(start) : isJoined ? [] : words
}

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

/** The blocks, and the text between them. A BEGIN line that opens no data is prose. */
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
    // Any two of the three make a block, though a damaged one.
    if (block.damaged && [isClosed, endsItsLine, hasData].filter(Boolean).length < 2) continue
    line += countLineFeeds(text, counted, boundary.index)
    counted = boundary.index
    blocks.push({ ...block, line })
    outside.push(text.slice(position, boundary.index))
    position = isClosed ? next.index + next[0].length : boundary.index + boundary[0].length
  }
  return { blocks, outside: [...outside, text.slice(position)] }
}

/** Whether the first byte opens a signature or a key. */
function isPackets(data: Buffer): boolean {
  const tag = tagOf(data[0])
  return tag === TAG.signature || tag === TAG.secretKey || tag === TAG.publicKey
}

/** The text of a key or signature file. Packets have none. */
export function textOf(data: Buffer): string {
  return isPackets(data) ? '' : withoutWideEncoding(data).toString('latin1')
}

/** Secrets are often stored with base64 around them. */
export function findPlainOrBase64<Found>(data: Buffer, find: (data: Buffer) => Found[]): Found[] {
  const found = find(data)
  const text = found.length > 0 ? '' : textOf(data)
  return text.length >= 40 && !/[^\w+/=\s-]/.test(text) ? find(Buffer.from(text, 'base64')) : found
}

export function textOutsideArmor(text: string): string[] {
  return findArmor(text).outside
}

export function findBlocks(file: Buffer): Block[] {
  return findPlainOrBase64(file, (data) =>
    isPackets(data) ? [{ data, damaged: false }] : findArmor(textOf(data)).blocks
  )
}
