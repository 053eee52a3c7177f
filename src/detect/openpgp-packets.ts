/** OpenPGP's framing. It is read here so that one odd packet does not cost its neighbours. */

export const TAG = {
  signature: 2,
  onePassSignature: 4,
  secretKey: 5,
  publicKey: 6,
  secretSubkey: 7,
  compressed: 8,
  marker: 10,
  literal: 11,
  userId: 13,
  publicSubkey: 14,
  padding: 21
} as const

export interface Packet {
  tag: number
  body: Buffer
}

export interface Packets {
  packets: Packet[]
  /** False when something that is no packet follows them. */
  whole: boolean
}

/** Reads big-endian fields, and throws a `RangeError` at the end of the data. */
export class Cursor {
  offset = 0

  constructor(private readonly data: Buffer) {}

  get left(): number {
    return this.data.length - this.offset
  }

  number(size: number): number {
    const value = this.data.readUIntBE(this.offset, size)
    this.offset += size
    return value
  }

  take(size = this.left): Buffer {
    if (size > this.left) throw new RangeError('The packet is cut short.')
    return this.data.subarray(this.offset, (this.offset += size))
  }

  /** A length of one, two or five bytes. */
  length(first = this.number(1)): number {
    if (first < 192) return first
    return first === 255 ? this.number(4) : ((first - 192) << 8) + this.number(1) + 192
  }
}

export function tagOf(first = 0): number | undefined {
  if (first < 0x80) return undefined
  return first & 0x40 ? first & 0x3f : (first >> 2) & 0x0f
}

function readBody(cursor: Cursor, first: number): Buffer {
  if (!(first & 0x40)) {
    const lengthBytes = [1, 2, 4][first & 3]
    return cursor.take(lengthBytes && cursor.number(lengthBytes))
  }
  const parts: Buffer[] = []
  let next = cursor.number(1)
  for (; next >= 224 && next < 255; next = cursor.number(1)) {
    const part = cursor.take(2 ** (next & 0x1f))
    // The format forbids a tiny first part, and millions of them would fill the memory.
    if (parts.length > 1024 + cursor.offset / 512) throw new RangeError('Too many parts.')
    parts.push(part)
  }
  const last = cursor.take(cursor.length(next))
  return parts.length === 0 ? last : Buffer.concat([...parts, last])
}

export function splitPackets(data: Buffer, most = 1_000_000): Packets {
  const cursor = new Cursor(data)
  const packets: Packet[] = []
  try {
    for (let seen = 0; cursor.left > 0; seen++) {
      const first = cursor.number(1)
      const tag = tagOf(first)
      if (!tag || seen >= most) return { packets, whole: false }
      const body = readBody(cursor, first)
      if (tag !== TAG.marker && tag !== TAG.padding) packets.push({ tag, body })
    }
  } catch (error) {
    if ((error as Error).name !== 'RangeError') throw error
    return { packets, whole: false }
  }
  return { packets, whole: true }
}
