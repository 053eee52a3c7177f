import {
  enums,
  PacketList,
  readKeys,
  readSignature,
  Signature,
  verify,
  type Key,
  type SignaturePacket
} from 'openpgp'
import { errorMessage, Failure, findingOf } from '../../core/errors.js'
import {
  badSignature,
  contentChanged,
  foreignKey,
  type GoodSignature,
  type Signed,
  type Verifier
} from '../scheme.js'
import { findBlocks } from './armor.js'
import { drain, withStreamedMessage } from './stream.js'

/** Bounds the work that a hostile signature file can cause: each try reads the whole file. */
const MOST_TRIES = 8

// Extending a key's life replaces its self-signature with one newer than what it has signed.
const CONFIG = { allowInsecureVerificationWithReformattedKeys: true }
// Null turns openpgp's own comparisons with the clock off; `checkDates` makes them instead.
const NO_DATE = null as unknown as Date

export function fingerprint(key: Key): string {
  return key.getFingerprint().toUpperCase()
}

export async function readKeyBlocks(blocks: readonly Buffer[], input: string): Promise<Key[]> {
  const keys: Key[] = []
  for (const binaryKeys of blocks) {
    try {
      keys.push(...(await readKeys({ binaryKeys })))
    } catch {
      // The library's message could quote a part of the key.
      const message = `${input} holds an OpenPGP block that is damaged, or that is not a key.`
      throw new Failure({ code: 'bad-key', message })
    }
  }
  return keys
}

async function readPackets(file: Buffer): Promise<SignaturePacket[]> {
  const packets: SignaturePacket[] = []
  try {
    for (const binarySignature of findBlocks(file)) {
      const signature = await readSignature({ binarySignature })
      packets.push(...signature.packets.filterByTag(enums.packet.signature))
    }
  } catch {
    packets.length = 0
  }
  const overData = packets.filter(
    ({ signatureType }) =>
      signatureType === enums.signature.binary || signatureType === enums.signature.text
  )
  if (overData.length > 0) return overData
  throw badSignature('This is no OpenPGP, minisign or signify signature, or it is damaged.')
}

/** Any revocation counts, whatever its reason or date: a stolen key can backdate a signature. */
async function isRevoked(key: Key, packet: SignaturePacket): Promise<boolean> {
  if (await key.isRevoked(undefined, undefined, NO_DATE)) return true
  for (const subkey of key.getSubkeys(packet.issuerKeyID)) {
    if (await subkey.isRevoked(undefined as never, key.keyPacket, NO_DATE)) return true
  }
  return false
}

async function checkDates(key: Key, packet: SignaturePacket): Promise<GoodSignature> {
  const signer = fingerprint(key)
  const day = (time: number): string => new Date(time).toISOString().slice(0, 10)
  const signatureEnd = Number(packet.getExpirationTime())
  if (signatureEnd <= Date.now()) {
    throw badSignature(`The signature by ${signer} expired on ${day(signatureEnd)}.`)
  }
  const subkeys = key.getSubkeys(packet.issuerKeyID)
  const ends = [key.getExpirationTime(), ...subkeys.map((sub) => sub.getExpirationTime(NO_DATE))]
  const keyEnd = Math.min(...(await Promise.all(ends)).map((end) => Number(end ?? Infinity)))
  if (keyEnd <= Number(packet.created)) {
    throw badSignature(`The key ${signer} had expired, on ${day(keyEnd)}, before it signed.`)
  }
  if (keyEnd > Date.now()) return { scheme: 'openpgp', signer }
  const message = `The key ${signer} expired on ${day(keyEnd)}, after it signed.`
  return { scheme: 'openpgp', signer, warnings: [{ code: 'key-expired', message }] }
}

async function verifyPacket(
  copies: Key[],
  packet: SignaturePacket,
  signed: Signed
): Promise<GoodSignature> {
  // An old export of a key must not hide its renewal.
  let key = copies[0] as Key
  for (const copy of copies.slice(1)) {
    if (fingerprint(copy) === fingerprint(key)) key = await key.update(copy)
  }
  for (const copy of copies) {
    if (await isRevoked(copy, packet)) {
      throw badSignature(`Signed by the key ${fingerprint(copy)}, which is revoked.`)
    }
  }
  const packets = new PacketList<SignaturePacket>()
  packets.push(packet)
  const signature = new Signature(packets)
  const fault = await signed.read((chunks) =>
    withStreamedMessage(chunks, async (message) => {
      const options = { format: 'binary', date: NO_DATE, config: CONFIG } as const
      const result = await verify({ message, signature, verificationKeys: key, ...options })
      // openpgp hashes a clone of the stream, which advances only as the original is read.
      await drain(result.data)
      const verified = result.signatures[0]?.verified ?? Promise.reject(new Error('not verified'))
      return verified.then(() => undefined, errorMessage)
    })
  )
  if (fault === undefined) return checkDates(key, packet)
  if (/digest did not match|verification failed/i.test(fault)) {
    throw contentChanged(fingerprint(key))
  }
  throw badSignature(`The signature by ${fingerprint(key)} cannot be accepted: ${fault}.`)
}

/** One good signature is enough. Otherwise the first fault of a known key is the cause. */
export async function verifyOpenPgp(
  keys: readonly Key[],
  file: Buffer,
  signed: Signed
): Promise<GoodSignature> {
  const packets = await readPackets(file)
  const faults: Failure[] = []
  for (const packet of packets) {
    const copies = keys.filter((key) => key.getKeys(packet.issuerKeyID).length > 0)
    if (copies.length === 0 || faults.length >= MOST_TRIES) continue
    try {
      return await verifyPacket(copies, packet, signed)
    } catch (error) {
      if (findingOf(error).code !== 'bad-signature') throw error
      faults.push(error as Failure)
    }
  }
  const issuer = ({ issuerFingerprint, issuerKeyID }: SignaturePacket): string =>
    (issuerFingerprint
      ? Buffer.from(issuerFingerprint).toString('hex')
      : issuerKeyID.toHex()
    ).toUpperCase()
  throw faults[0] ?? foreignKey(packets.slice(0, MOST_TRIES).map(issuer))
}

export async function loadVerifier(blocks: readonly Buffer[]): Promise<Verifier> {
  const keys = await readKeyBlocks(blocks, 'public-key')
  if (keys.some((key) => key.isPrivate())) {
    throw new Failure({
      code: 'bad-key',
      message: 'public-key holds a private key.',
      hint: 'Verifying needs only the public one: gpg --armor --export <fingerprint>.'
    })
  }
  return { verify: (signature, signed) => verifyOpenPgp(keys, signature, signed) }
}
