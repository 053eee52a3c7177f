/** Recognizes the kind of an OpenPGP file without loading OpenPGP.js. */
import { splitPackets, TAG } from '../../detect/openpgp-packets.js'

export const BEGIN_CLEARSIGNED = '-----BEGIN PGP SIGNED MESSAGE-----'
export const BEGIN_MESSAGE = '-----BEGIN PGP MESSAGE-----'
export const BEGIN_SIGNATURE = '-----BEGIN PGP SIGNATURE-----'

const SIGNATURE_VERSIONS = [3, 4, 5, 6]

/**
 * Returns whether binary data is a signed message or a detached signature, or undefined if it is
 * neither. Text can begin with the same byte as a packet, so the first byte of the packet's body
 * must fit too.
 */
export function binaryKind(data: Buffer): 'message' | 'signature' | undefined {
  if ((data[0] ?? 0) < 0x80) return undefined
  const { packets } = splitPackets(data, 64)
  const [first] = packets
  const firstBodyByte = first?.body[0] ?? -1
  if (first?.tag === TAG.compressed) {
    return firstBodyByte >= 0 && firstBodyByte <= 3 ? 'message' : undefined
  }
  if (!first || !SIGNATURE_VERSIONS.includes(firstBodyByte)) return undefined
  if (first.tag === TAG.onePassSignature) return 'message'
  if (first.tag !== TAG.signature) return undefined
  return packets.some(({ tag }) => tag === TAG.literal) ? 'message' : 'signature'
}

/** Returns whether `data` looks like a signed message, which holds its own text. */
export function mayHoldText(data: Buffer): boolean {
  const kind = binaryKind(data)
  if (kind) return kind === 'message'
  const start = data.indexOf('-----BEGIN PGP ')
  return (
    start >= 0 && (data.includes(BEGIN_CLEARSIGNED, start) || data.includes(BEGIN_MESSAGE, start))
  )
}

export function isDetachedSignature(data: Buffer): boolean {
  const kind = binaryKind(data)
  if (kind) return kind === 'signature'
  return (
    data.toString('latin1', 0, 128).trimStart().startsWith(BEGIN_SIGNATURE) && !mayHoldText(data)
  )
}

/** Returns whether `data` is gpg's key database, such as `pubring.kbx`. */
export function isKeybox(data: Buffer): boolean {
  return data.toString('latin1', 8, 12) === 'KBXf' && data[4] === 1
}
