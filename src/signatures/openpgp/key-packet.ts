/**
 * Reads one key or subkey, and verifies signatures with it. OpenPGP.js does the cryptography.
 * `key-validity.ts` and `verify.ts` decide whether a key or a signature is acceptable.
 */
import { createHash } from 'node:crypto'
import { config, enums, PublicKeyPacket, SignaturePacket } from 'openpgp'
import { TAG, type Packet } from '../../detect/openpgp-packets.js'
import { hex, keyIdOf, type Signature } from './signature-packet.js'

export interface Key {
  fingerprint: string
  id: string
  version: number
  created: number
  /** The key in the form in which a signature over it hashes it. */
  hashed: Buffer
  parsed: PublicKeyPacket
  /** The body of the packet, if it is a private key. */
  secret?: Buffer
}

export interface UnreadableKey {
  id?: string
  /** Completes the sentence "The key …", as in "is damaged". */
  reason: string
}

/** The OpenPGP numbers of the public-key algorithms. 22, 27 and 28 below are EdDSA. */
const RSA = [1, 2, 3]
const [DSA, ECDSA] = [17, 19]
const SIGNING_ALGORITHMS = [1, 3, DSA, ECDSA, 22, 27, 28]
/** Some generators make a "2048-bit" modulus that is one bit short. */
const MIN_RSA_BITS = 2047

/** Turns off the library's list of weak hashes. `HASHES` in `digest.ts` decides that instead. */
const NO_POLICY = {
  ...config,
  rejectHashAlgorithms: new Set<enums.hash>(),
  rejectMessageHashAlgorithms: new Set<enums.hash>()
}

/** Returns the byte `prefix`, then the length of `body` in `size` bytes, then `body`. */
export function withLengthPrefix(prefix: number, size: 2 | 4, body: Uint8Array): Buffer {
  const head = Buffer.alloc(1 + size, prefix)
  head.writeUIntBE(body.length % 256 ** size, 1, size)
  return Buffer.concat([head, body])
}

/** Returns a key as it is hashed. The first byte is 0x99 for version 4 and 0x9b for version 6. */
function hashedForm(body: Uint8Array): Buffer {
  const version = body[0] ?? 0
  return withLengthPrefix(0x95 + version, version === 4 ? 2 : 4, body)
}

/** Returns why OpenPGP.js could not read a key, and its ID if that can still be computed. */
function explainUnreadable({ tag, body }: Packet): UnreadableKey {
  const version = body[0] ?? 0
  if ((version === 2 || version === 3) && body.length >= 10) {
    // The ID of a version 3 key is the last eight bytes of its RSA modulus.
    const end = 10 + Math.ceil(body.readUInt16BE(8) / 8)
    const id = hex(body.subarray(end - 8, end))
    return { id, reason: 'is a version 3 key, from PGP 2, which gpg no longer reads either' }
  }
  if (version < 4 || version > 6) return { reason: 'is damaged' }
  const isPublic = tag === TAG.publicKey || tag === TAG.publicSubkey
  const hash = createHash(version === 4 ? 'sha1' : 'sha256').update(hashedForm(body))
  return {
    id: isPublic ? keyIdOf(hex(hash.digest())) : undefined,
    reason:
      version === 5
        ? 'is a version 5 key, which is not supported'
        : `is damaged, or its curve or its algorithm (number ${body[5]}) is not supported`
  }
}

export async function readKey(packet: Packet): Promise<Key | UnreadableKey> {
  const parsed = new PublicKeyPacket()
  try {
    // A private key's packet begins with the public key, so this reads both kinds.
    await parsed.read(packet.body)
  } catch {
    return explainUnreadable(packet)
  }
  const fingerprint = parsed.getFingerprint().toUpperCase()
  return {
    fingerprint,
    id: keyIdOf(fingerprint),
    version: parsed.version,
    created: parsed.created.getTime() / 1000,
    hashed: hashedForm(parsed.write()),
    parsed,
    ...((packet.tag === TAG.secretKey || packet.tag === TAG.secretSubkey) && {
      secret: packet.body
    })
  }
}

export function algorithmCanSign({ parsed }: Key): boolean {
  return SIGNING_ALGORITHMS.includes(parsed.algorithm)
}

/** Returns a description such as `a DSA key`, or undefined if the key is strong enough. */
export function describeIfWeak({ parsed }: Key): string | undefined {
  const algorithm: number = parsed.algorithm
  if (algorithm === DSA) return 'a DSA key'
  const { bits = 0 } = parsed.getAlgorithmInfo()
  return RSA.includes(algorithm) && bits < MIN_RSA_BITS ? `an RSA key of ${bits} bits` : undefined
}

/**
 * Returns the shortest digest that gpg accepts with this key. For ECDSA it must be as long as the
 * curve, such as 384 bits for P-384, and 512 bits for P-521.
 */
export function minDigestBits({ parsed }: Key): number {
  const algorithm: number = parsed.algorithm
  if (algorithm !== ECDSA) return 0
  return Math.min(512, Number(/\d{3}/.exec(parsed.getAlgorithmInfo().curve ?? '')?.[0] ?? 0))
}

/**
 * Returns whether `key` signed `digest`. OpenPGP.js has no function for that. So this builds a
 * minimal version 4 packet around the signature's value, with the digest already filled in, and the
 * library has only the cryptography left to check.
 */
export async function verifyDigest(
  key: Key,
  signature: Signature,
  digest: Buffer
): Promise<boolean> {
  const { keyAlgorithm, value } = signature
  // A signature repeats the digest's first two bytes, but some signers get them wrong. They prove
  // nothing and gpg ignores them, so take them from the digest.
  const digestStart = digest.subarray(0, 2)
  if ((signature.version === 6) !== (key.version === 6)) return false
  // Only RSA signs the name of the hash. For other keys, claim SHA-512, which suits any key size.
  const hashAlgorithm = RSA.includes(keyAlgorithm) ? signature.hashAlgorithm : enums.hash.sha512
  const head = [4, enums.signature.binary, keyAlgorithm, hashAlgorithm]
  // One hashed subpacket (a creation time, which the library requires), and no unhashed ones.
  const subpackets = [0, 6, 5, 2, 0, 0, 0, 1, 0, 0]
  const packet = new SignaturePacket()
  try {
    packet.read(Buffer.concat([Buffer.from([...head, ...subpackets]), digestStart, value]))
    Object.assign(packet, { issuerKeyID: key.parsed.getKeyID(), hashed: new Uint8Array(digest) })
    await packet.verify(key.parsed, enums.signature.binary, {}, undefined, true, NO_POLICY)
    return true
  } catch {
    return false
  }
}
