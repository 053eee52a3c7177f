/** Recognizes a bare signature: the output of RSA, ECDSA or Ed25519 with no format around it. */

/** Returns the signature in a file that is either binary or base64. */
export function signatureBytes(file: Buffer): Buffer {
  const text = file.toString('latin1')
  return /[^A-Za-z0-9+/=\s]/.test(text) ? file : Buffer.from(text, 'base64')
}

/**
 * Returns whether the bytes are a DER sequence of the stated length that begins with an integer.
 */
export function isEcdsa(bytes: Buffer): boolean {
  const start = bytes[1] === 0x81 ? 3 : 2
  return bytes[0] === 0x30 && bytes[start - 1] === bytes.length - start && bytes[start] === 0x02
}

/**
 * Returns the header's length if the bytes begin like an OpenPGP signature packet, in the new
 * packet format (0xc2) or the old one (0x88 to 0x8b).
 */
function packetHeaderLength([tag, length = 0]: Buffer): number | undefined {
  if (tag === 0xc2) return length < 192 ? 2 : length < 224 ? 3 : 6
  return { 0x88: 2, 0x89: 3, 0x8a: 5, 0x8b: 1 }[tag ?? 0]
}

/**
 * Returns whether the bytes look like OpenPGP. Random bytes often begin with a valid packet tag, so
 * the version and the byte after it must fit too.
 */
export function isOpenPgp(bytes: Buffer): boolean {
  if (bytes.includes('-----BEGIN PGP ')) return true
  const start = packetHeaderLength(bytes)
  if (start === undefined) return false
  const [version = 0, next = 0] = bytes.subarray(start)
  return version === 3 ? next === 5 : version >= 4 && version <= 6 && next <= 1
}
