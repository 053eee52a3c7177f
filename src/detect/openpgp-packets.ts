/**
 * Splits OpenPGP data into packets (RFC 9580, section 4). sumgate does this itself, so that one
 * packet of an unknown kind does not make the others unreadable.
 */

export const TAG = {
  publicKeySessionKey: 1,
  signature: 2,
  passwordSessionKey: 3,
  onePassSignature: 4,
  secretKey: 5,
  publicKey: 6,
  secretSubkey: 7,
  compressed: 8,
  encryptedData: 9,
  marker: 10,
  literal: 11,
  trust: 12,
  userId: 13,
  publicSubkey: 14,
  protectedData: 18,
  aeadData: 20,
  padding: 21
} as const

export interface Packet {
  tag: number
  body: Buffer
}

export interface Packets {
  packets: Packet[]
  /** False if the packets are followed by other data, by a damaged packet or by too many more. */
  isComplete: boolean
}

/** Reads big-endian fields, and throws a `RangeError` at the end of the data. */
export class Cursor {
  offset = 0

  constructor(private readonly data: Buffer) {}

  /** The number of bytes that have not been read. */
  get remaining(): number {
    return this.data.length - this.offset
  }

  number(size: number): number {
    const value = this.data.readUIntBE(this.offset, size)
    this.offset += size
    return value
  }

  take(size = this.remaining): Buffer {
    if (size > this.remaining) throw new RangeError('The packet is cut short.')
    return this.data.subarray(this.offset, (this.offset += size))
  }

  /** Returns a length in the new format, which takes one, two or five bytes. */
  length(first = this.number(1)): number {
    if (first < 192) return first
    return first === 255 ? this.number(4) : ((first - 192) << 8) + this.number(1) + 192
  }
}

/**
 * Returns the packet type that a header's first byte gives, or undefined if it starts no header.
 */
export function tagOf(first = 0): number | undefined {
  if (first < 0x80) return undefined
  return first & 0x40 ? first & 0x3f : (first >> 2) & 0x0f
}

interface BodyLength {
  /** Undefined if the body runs to the end of the data, which the old format allows. */
  bytes: number | undefined
  /** True if the body comes in parts, and another length follows this part. */
  isPartial: boolean
}

/** Returns the length that follows a packet's first byte, or a part of its body. */
function readLength(cursor: Cursor, firstByte: number): BodyLength {
  const isOldFormat = !(firstByte & 0x40)
  if (isOldFormat) {
    const lengthBytes = [1, 2, 4][firstByte & 3]
    return { bytes: lengthBytes && cursor.number(lengthBytes), isPartial: false }
  }
  const lead = cursor.number(1)
  const isPartial = lead >= 224 && lead < 255
  return { bytes: isPartial ? 2 ** (lead & 0x1f) : cursor.length(lead), isPartial }
}

/** Returns a packet's body, with its parts joined. */
function readBody(cursor: Cursor, firstByte: number): Buffer {
  const parts: Buffer[] = []
  for (;;) {
    const { bytes, isPartial } = readLength(cursor, firstByte)
    const part = cursor.take(bytes)
    if (!isPartial) return parts.length === 0 ? part : Buffer.concat([...parts, part])
    // The format forbids a tiny first part, and millions of them would fill the memory.
    if (parts.length > 1024 + cursor.offset / 512) {
      throw new RangeError('The packet has too many parts.')
    }
    parts.push(part)
  }
}

function rethrowUnlessCutShort(error: unknown): undefined {
  if ((error as Error).name !== 'RangeError') throw error
}

export interface PacketHeader {
  tag: number
  bodyStart: number
  /** Undefined if the header does not give the length of the whole body. */
  bodyEnd: number | undefined
}

/** Returns the header at the start of `data`, if there is one. The body need not be complete. */
export function firstHeader(data: Buffer): PacketHeader | undefined {
  const tag = tagOf(data[0])
  if (!tag) return undefined
  const cursor = new Cursor(data)
  try {
    const { bytes, isPartial } = readLength(cursor, cursor.number(1))
    const bodyStart = cursor.offset
    const bodyEnd = bytes === undefined || isPartial ? undefined : bodyStart + bytes
    return { tag, bodyStart, bodyEnd }
  } catch (error) {
    return rethrowUnlessCutShort(error)
  }
}

/**
 * Returns the packets in `data`, without markers and padding. It stops at the first damaged one.
 */
export function splitPackets(data: Buffer, maxPackets = 1_000_000): Packets {
  const cursor = new Cursor(data)
  const packets: Packet[] = []
  try {
    for (let seen = 0; cursor.remaining > 0; seen++) {
      const first = cursor.number(1)
      const tag = tagOf(first)
      if (!tag || seen >= maxPackets) return { packets, isComplete: false }
      const body = readBody(cursor, first)
      if (tag !== TAG.marker && tag !== TAG.padding) packets.push({ tag, body })
    }
  } catch (error) {
    rethrowUnlessCutShort(error)
    return { packets, isComplete: false }
  }
  return { packets, isComplete: true }
}
