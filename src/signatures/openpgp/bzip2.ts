import { CompressedDataPacket, config, type AnyPacket, type PacketList } from 'openpgp'

/** The parts of OpenPGP.js's `CompressedDataPacket` that its declared type leaves out. */
interface Compressed {
  read(body: Uint8Array, options: object): Promise<void>
  /** Packets that follow the literal data, such as the signature, are still in `stream`. */
  packets: PacketList<AnyPacket> & { stream?: ReadableStream<AnyPacket> | null }
}

/**
 * Returns the packets inside a bzip2-compressed packet. Node has no bzip2, and OpenPGP.js offers
 * its own only as part of reading a packet.
 */
export async function bunzipPackets(body: Buffer, maxBytes: number): Promise<Buffer> {
  const compressed = new CompressedDataPacket() as unknown as Compressed
  await compressed.read(body, { ...config, maxDecompressedMessageSize: maxBytes })
  const { packets } = compressed
  const reader = packets.stream?.getReader()
  for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
    packets.push(next.value)
  }
  return Buffer.from(packets.write())
}
