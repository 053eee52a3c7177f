/** What can be told of a bare signature without a key. */

export function signatureBytes(file: Buffer): Buffer {
  const text = file.toString('latin1')
  return /[^A-Za-z0-9+/=\s]/.test(text) ? file : Buffer.from(text, 'base64')
}

/** A DER sequence that is as long as it says, and begins with an integer. */
export function isEcdsa(bytes: Buffer): boolean {
  const start = bytes[1] === 0x81 ? 3 : 2
  return bytes[0] === 0x30 && bytes[start - 1] === bytes.length - start && bytes[start] === 0x02
}

/** The length of the header of an OpenPGP signature packet, in either packet format. */
function packetHeaderLength([tag, length = 0]: Buffer): number | undefined {
  if (tag === 0xc2) return length < 192 ? 2 : length < 224 ? 3 : 6
  return { 0x88: 2, 0x89: 3, 0x8a: 5, 0x8b: 1 }[tag ?? 0]
}

/** Looks past the packet's tag at its version and kind, since random bytes often begin with a tag. */
export function isOpenPgp(bytes: Buffer): boolean {
  if (bytes.includes('-----BEGIN PGP ')) return true
  const start = packetHeaderLength(bytes)
  if (start === undefined) return false
  const [version = 0, next = 0] = bytes.subarray(start)
  return version === 3 ? next === 5 : version >= 4 && version <= 6 && next <= 1
}
