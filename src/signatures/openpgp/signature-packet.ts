/**
 * Parses a signature packet (RFC 9580, section 5.2). OpenPGP.js is not used for this, because it
 * reads no version 3 signature, and only one designated revoker.
 */
import { Cursor } from '../../detect/openpgp-packets.js'

/** The signature types, which say what a signature is about. */
export const SIGNATURE_TYPE = {
  binary: 0x00,
  text: 0x01,
  certifications: [0x10, 0x11, 0x12, 0x13] as readonly number[],
  subkeyBinding: 0x18,
  backSignature: 0x19,
  directKey: 0x1f,
  keyRevocation: 0x20,
  subkeyRevocation: 0x28,
  userIdRevocation: 0x30
} as const

const SUBPACKET = {
  created: 2,
  lifetime: 3,
  keyLifetime: 9,
  revoker: 12,
  issuer: 16,
  keyFlags: 27,
  embedded: 32,
  issuerFingerprint: 33
} as const

/** The subpackets that may be marked critical: those that gpg knows, and the AEAD preferences. */
const KNOWN_SUBPACKETS = new Set([
  2, 3, 4, 5, 6, 7, 9, 11, 12, 16, 21, 22, 24, 25, 26, 27, 29, 30, 32, 33, 34, 38, 39
])

export interface Signature {
  version: number
  type: number
  keyAlgorithm: number
  hashAlgorithm: number
  /** In seconds since 1970, like all times in this folder. */
  created: number
  /** `Infinity` if the signature does not expire. */
  expires: number
  /** The ID of the key that made the signature. Empty if the signature does not say. */
  issuer: string
  issuerFingerprint?: string
  /** Is hashed before the data. Only version 6 has a salt. */
  salt: Buffer
  /** Is hashed after the data. */
  trailer: Buffer
  /** The first two bytes of the signed digest. */
  digestStart: Buffer
  /** The cryptographic signature itself. */
  value: Buffer
  /** In a self-signature, the seconds from the key's creation to its expiry. */
  keyLifetime?: number
  keyFlags?: number
  /** In a self-signature, the fingerprints of other keys that may revoke this key. */
  revokers: string[]
  /** Signature packets inside this one, such as a subkey's back signature. */
  embedded: Buffer[]
  /**
   * The signer marked a subpacket as critical that is unknown here, so the signature must be
   * rejected.
   */
  hasUnknownCriticalSubpacket: boolean
}

interface Subpacket {
  type: number
  critical: boolean
  body: Buffer
}

export const hex = (data: Uint8Array): string => Buffer.from(data).toString('hex').toUpperCase()

/**
 * Returns the key ID: the last 16 digits of a version 4 fingerprint, or the first 16 of a newer
 * one.
 */
export function keyIdOf(fingerprint: string): string {
  return fingerprint.length === 40 ? fingerprint.slice(-16) : fingerprint.slice(0, 16)
}

function readSubpackets(area: Buffer): Subpacket[] {
  const found: Subpacket[] = []
  for (const cursor = new Cursor(area); cursor.remaining > 0;) {
    const whole = cursor.take(cursor.length())
    const first = whole.readUInt8(0)
    found.push({ type: first & 0x7f, critical: first >= 0x80, body: whole.subarray(1) })
  }
  return found
}

function readVersion3(cursor: Cursor): Signature {
  const trailer = cursor.take(cursor.number(1))
  return {
    version: 3,
    type: trailer.readUInt8(0),
    created: trailer.readUInt32BE(1),
    issuer: hex(cursor.take(8)),
    keyAlgorithm: cursor.number(1),
    hashAlgorithm: cursor.number(1),
    digestStart: cursor.take(2),
    value: cursor.take(),
    trailer,
    expires: Infinity,
    salt: Buffer.alloc(0),
    revokers: [],
    embedded: [],
    hasUnknownCriticalSubpacket: false
  }
}

/** Returns the bytes to hash after the data. `covered` is the signed part of the packet. */
export function trailerOf(covered: Uint8Array): Buffer {
  const end = Buffer.from([covered[0] ?? 0, 0xff, 0, 0, 0, 0])
  end.writeUInt32BE(covered.length, 2)
  return Buffer.concat([covered, end])
}

function readVersion4Or6(cursor: Cursor, body: Buffer, version: number): Signature | undefined {
  const [type, keyAlgorithm, hashAlgorithm] = [cursor.number(1), cursor.number(1), cursor.number(1)]
  const area = (): Subpacket[] => readSubpackets(cursor.take(cursor.number(version === 6 ? 4 : 2)))
  const hashed = area()
  const trailer = trailerOf(body.subarray(0, cursor.offset))
  // The second area is not signed, so anyone can change it. Only the issuer and embedded signatures
  // are taken from it, because those are verified anyway.
  const all = [...hashed, ...area()]
  const fields = (wanted: number, among = hashed): Buffer[] =>
    among.filter((field) => field.type === wanted).map((field) => field.body)
  const seconds = (wanted: number): number | undefined => fields(wanted)[0]?.readUInt32BE(0)

  const created = seconds(SUBPACKET.created)
  if (created === undefined) return undefined
  const [issuerFingerprint] = fields(SUBPACKET.issuerFingerprint, all).map((id) =>
    hex(id.subarray(1))
  )
  const [issuer = ''] = fields(SUBPACKET.issuer, all).map(hex)
  const [flags] = fields(SUBPACKET.keyFlags)
  return {
    version,
    type,
    keyAlgorithm,
    hashAlgorithm,
    created,
    expires: created + (seconds(SUBPACKET.lifetime) || Infinity),
    issuer: issuerFingerprint ? keyIdOf(issuerFingerprint) : issuer,
    issuerFingerprint,
    trailer,
    digestStart: cursor.take(2),
    salt: cursor.take(version === 6 ? cursor.number(1) : 0),
    value: cursor.take(),
    keyLifetime: seconds(SUBPACKET.keyLifetime) || undefined,
    keyFlags: flags && (flags[0] ?? 0),
    revokers: fields(SUBPACKET.revoker).map((revoker) => hex(revoker.subarray(2))),
    embedded: fields(SUBPACKET.embedded, all),
    hasUnknownCriticalSubpacket: all.some(
      (field) => field.critical && !KNOWN_SUBPACKETS.has(field.type)
    )
  }
}

/** Returns the parsed packet, or undefined if it is damaged or its version is not supported. */
export function readSignature(body: Buffer): Signature | undefined {
  const cursor = new Cursor(body)
  try {
    const version = cursor.number(1)
    if (version === 2 || version === 3) return readVersion3(cursor)
    return version === 4 || version === 6 ? readVersion4Or6(cursor, body, version) : undefined
  } catch (error) {
    if ((error as Error).name === 'RangeError') return undefined
    throw error
  }
}
