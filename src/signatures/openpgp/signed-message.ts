/**
 * Unpacks what `gpg --sign` writes: packets that hold the content and its signature, usually
 * compressed.
 */
import { inflateRawSync, inflateSync } from 'node:zlib'
import { errorCode, errorMessage, Failure } from '../../core/errors.js'
import { tooLarge, type SizeLimit } from '../../core/limits.js'
import { splitPackets, TAG, type Packet } from '../../detect/openpgp-packets.js'

const MAX_PACKETS = 4096
/** The allowance for the packets around the content, on top of the content's size limit. */
const PACKET_OVERHEAD_BYTES = 1024 * 1024
const ENCRYPTION_TAGS = [1, 3, 9, 18, 20]

function notAChecksumFile(message: string, hint?: string): Failure {
  return new Failure({ code: 'not-a-checksum-file', message, ...(hint && { hint }) })
}

export function damagedMessage(): Failure {
  return notAChecksumFile(
    'This OpenPGP message is damaged or cut short, or something was added to it.'
  )
}

function packetsOf(data: Buffer): Packet[] {
  const { packets, isComplete: whole } = splitPackets(data, MAX_PACKETS)
  if (packets.some(({ tag }) => ENCRYPTION_TAGS.includes(tag))) {
    throw notAChecksumFile(
      'This OpenPGP message is encrypted.',
      'Sign the list without encrypting it.'
    )
  }
  if (!whole) throw damagedMessage()
  return packets
}

async function bunzip(body: Buffer, maxBytes: number): Promise<Buffer> {
  const { bunzipPackets } = await import(/* webpackChunkName: "openpgp" */ './bzip2.js')
  return bunzipPackets(body, maxBytes)
}

/**
 * Returns the decompressed data, and throws if bytes follow the compressed stream. A compressed
 * packet usually states no length, so appended bytes would otherwise go unnoticed.
 */
function inflate(algorithm: typeof inflateSync, data: Buffer, maxOutputLength: number): Buffer {
  const { buffer, engine } = algorithm(data, { maxOutputLength, info: true }) as unknown as {
    buffer: Buffer
    engine: { bytesWritten: number }
  }
  if (engine.bytesWritten < data.length) throw damagedMessage()
  return buffer
}

/**
 * Returns the content of a compressed packet. Its first byte is the algorithm: 0 for none, 1 for
 * ZIP, 2 for ZLIB and 3 for bzip2.
 */
async function decompress(body: Buffer, limit: SizeLimit): Promise<Buffer> {
  const maxBytes = limit.bytes + limit.bytes / 256 + PACKET_OVERHEAD_BYTES
  const data = body.subarray(1)
  try {
    if (body[0] === 0) return data
    if (body[0] === 1) return inflate(inflateRawSync, data, maxBytes)
    if (body[0] === 2) return inflate(inflateSync, data, maxBytes)
    if (body[0] === 3) return await bunzip(body, maxBytes)
  } catch (error) {
    const isLarge = errorCode(error) === 'ERR_BUFFER_TOO_LARGE'
    if (isLarge || /size exceeded/.test(errorMessage(error))) throw tooLarge(limit)
  }
  throw damagedMessage()
}

function serializePacket({ tag, body }: Packet): Buffer {
  const head = Buffer.from([0xc0 | tag, 0xff, 0, 0, 0, 0])
  head.writeUInt32BE(body.length, 2)
  return Buffer.concat([head, body])
}

/** Returns the content of a binary message, and its signatures as a detached signature file. */
export async function openMessage(
  data: Buffer,
  limit: SizeLimit
): Promise<{ signed: Buffer; signature: Buffer }> {
  let packets = packetsOf(data)
  if (packets.length === 1 && packets[0]?.tag === TAG.compressed) {
    packets = packetsOf(await decompress(packets[0].body, limit))
  }
  const signatures = packets.filter(({ tag }) => tag === TAG.signature)
  const [literal, ...others] = packets.filter(
    ({ tag }) => tag !== TAG.signature && tag !== TAG.onePassSignature
  )
  if (literal?.tag !== TAG.literal || others.length > 0) throw damagedMessage()
  if (signatures.length === 0) {
    throw new Failure({ code: 'unsigned', message: 'This OpenPGP message has no signature.' })
  }
  // Skip the format byte, the file name with its length byte, and the date. They are not signed.
  const signed = literal.body.subarray(2 + (literal.body[1] ?? 0) + 4)
  if (signed.length > limit.bytes) throw tooLarge(limit)
  return { signed, signature: Buffer.concat(signatures.map(serializePacket)) }
}
