/** Reads a detached OpenPGP signature file. */
import { badSignature } from '../scheme.js'
import { findBlocks } from './armor.js'
import { mayHoldText } from './detect.js'
import { splitPackets, TAG } from '../../detect/openpgp-packets.js'
import { readSignature, SIGNATURE_TYPE, type Signature } from './signature-packet.js'

const MAX_PACKETS = 10_000
const NOT_A_SIGNATURE = 'This is not an OpenPGP, minisign or signify signature or a Sigstore bundle'

/** Returns the signature packets of all intact blocks, and whether the file also holds a key. */
export function signaturePackets(file: Buffer): { bodies: Buffer[]; isKey: boolean } {
  const packets = findBlocks(file).flatMap(({ data, damaged }) => {
    const split = splitPackets(data, MAX_PACKETS)
    return damaged || !split.isComplete ? [] : split.packets
  })
  return {
    bodies: packets.filter(({ tag }) => tag === TAG.signature).map(({ body }) => body),
    isKey: packets.some(({ tag }) => tag === TAG.publicKey || tag === TAG.secretKey)
  }
}

/**
 * Returns the signatures over data, at least one. Otherwise throws a failure that says what the
 * file is instead.
 */
export function readSignatures(file: Buffer): Signature[] {
  if (mayHoldText(file)) {
    throw badSignature(
      'This is a signed message with its own text, not a detached signature.',
      'Give a signed list as checksums-file. Sign any other file with gpg --detach-sign.'
    )
  }
  const { bodies, isKey } = signaturePackets(file)
  const all = bodies.flatMap((body) => readSignature(body) ?? [])
  const overData = all.filter(
    ({ type }) => type === SIGNATURE_TYPE.binary || type === SIGNATURE_TYPE.text
  )
  if (overData.length > 0) return overData
  if (isKey) throw badSignature(`${NOT_A_SIGNATURE}, but a key.`, 'A key goes in public-key.')
  if (all.length > 0) throw badSignature('This OpenPGP signature signs a key, not a file.')
  if (bodies.some((body) => body[0] === 5)) {
    throw badSignature('This is a version 5 signature, which is not supported.')
  }
  throw badSignature(`${NOT_A_SIGNATURE}, or it is damaged.`)
}
