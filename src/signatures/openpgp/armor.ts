/** Finds OpenPGP blocks in whatever a secret or a file has made of them. */
import { withoutWideEncoding } from '../../formats/decode.js'

const BLOCK_EDGE = /-----(?:BEGIN|END) PGP [A-Z ]{1,24}-----/

function isPackets(data: Buffer): boolean {
  // A first byte that opens a signature, a secret key or a public key, in either packet format.
  const first = data[0] ?? 0
  const tag = first & 0x40 ? first & 0x3f : (first >> 2) & 0x0f
  return (first & 0x80) !== 0 && [2, 5, 6].includes(tag)
}

/** Tolerates indentation, any line ends, and line ends that became spaces or a literal `\n`. */
function unarmor(body: string): Buffer {
  const lines = body.split(/\r\n?|\n|\\r|\\n/).filter((line) => line.trim())
  const isJoined = lines.length === 1
  const words = (isJoined ? lines : lines.filter((line) => !line.includes(': '))).flatMap((line) =>
    line.trim().split(/\s+/)
  )
  // Among joined lines, the headers end where the first full line of base64 begins.
  const start = isJoined ? words.findIndex((word) => /^[A-Za-z0-9+/]{60,}$/.test(word)) : 0
  const base64 = words.slice(Math.max(start, 0)).filter((word) => !/^=\S{4}$/.test(word))
  return Buffer.from(base64.join(''), 'base64')
}

/** The text of a key or signature file. Packets have none. */
export function textOf(data: Buffer): string {
  return isPackets(data) ? '' : withoutWideEncoding(data).toString('latin1')
}

/** Secrets are often stored with base64 around them. */
export function alsoUnwrapped(data: Buffer, find: (data: Buffer) => Buffer[]): Buffer[] {
  const found = find(data)
  const text = found.length > 0 ? '' : textOf(data)
  return /^[\w+/=\s-]{40,}$/.test(text) ? find(Buffer.from(text, 'base64')) : found
}

export function outsideBlocks(text: string): string[] {
  return text.split(BLOCK_EDGE).filter((_part, index) => index % 2 === 0)
}

/** Packets, one buffer for each block. */
export function findBlocks(file: Buffer): Buffer[] {
  return alsoUnwrapped(file, (data) => {
    if (isPackets(data)) return [data]
    const parts = textOf(data).split(BLOCK_EDGE)
    return parts.flatMap((part, index) => (index % 2 === 1 ? [unarmor(part)] : []))
  })
}
