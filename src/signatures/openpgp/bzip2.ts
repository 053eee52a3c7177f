import { CompressedDataPacket, config, type AnyPacket, type PacketList } from 'openpgp'

interface Compressed {
  read(body: Uint8Array, options: object): Promise<void>
  /** What follows the text is left in `stream`. */
  packets: PacketList<AnyPacket> & { stream?: ReadableStream<AnyPacket> | null }
}

/** Node has no bzip2, and OpenPGP.js offers its own only as part of reading a packet. */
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
