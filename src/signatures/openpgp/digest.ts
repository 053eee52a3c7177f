/** Computes the digest that an OpenPGP signature signs. */
import { createHash, type Hash } from 'node:crypto'
import { ALGORITHMS } from '../../core/algorithms.js'
import type { SignedContent } from '../scheme.js'
import type { Signature } from './signature-packet.js'

interface HashAlgorithm {
  /** The name in `node:crypto`. `name` is the one for messages. */
  id: string
  name: string
  bits: number
  /**
   * Where the hash is rejected. `for data` still allows it in a key's self-signatures, because old
   * keys use SHA-1 there and gpg accepts that.
   */
  tooWeak?: 'always' | 'for data'
}

/** The hash algorithms by their OpenPGP number. */
export const HASHES: Partial<Record<number, HashAlgorithm>> = {
  1: { id: 'md5', name: 'MD5', bits: 128, tooWeak: 'always' },
  2: { id: 'sha1', name: 'SHA-1', bits: 160, tooWeak: 'for data' },
  3: { id: 'ripemd160', name: 'RIPEMD-160', bits: 160, tooWeak: 'for data' },
  8: { id: 'sha256', name: 'SHA-256', bits: 256 },
  9: { id: 'sha384', name: 'SHA-384', bits: 384 },
  10: { id: 'sha512', name: 'SHA-512', bits: 512 },
  11: { id: 'sha224', name: 'SHA-224', bits: 224 },
  12: { id: 'sha3-256', name: 'SHA3-256', bits: 256 },
  14: { id: 'sha3-512', name: 'SHA3-512', bits: 512 }
}

const [NUL, LF, CR] = [0x00, 0x0a, 0x0d]

/**
 * Returns a new hash that has been fed the signature's salt, or undefined for an unknown algorithm.
 */
export function startHash(signature: Pick<Signature, 'hashAlgorithm' | 'salt'>): Hash | undefined {
  const algorithm = HASHES[signature.hashAlgorithm]
  return algorithm && createHash(algorithm.id).update(signature.salt)
}

export async function hashBytes(hash: Hash, chunks: AsyncIterable<Uint8Array>): Promise<Hash> {
  for await (const chunk of chunks) hash.update(chunk)
  return hash
}

/**
 * Returns the signature's hash after feeding it the content in binary mode. Without a salt, that is
 * the hash of the file itself, so a run that needs it anyway computes it once.
 */
export function hashContent(
  signature: Pick<Signature, 'hashAlgorithm' | 'salt'>,
  signed: SignedContent
): Promise<Hash> {
  const shared = ALGORITHMS.find((name) => name === HASHES[signature.hashAlgorithm]?.id)
  if (shared && signed.openHash && signature.salt.length === 0) return signed.openHash(shared)
  return signed.read((chunks) => hashBytes(startHash(signature) as Hash, chunks))
}

/** Returns the index at which the run of CR and NUL bytes that ends at `end` begins. */
function startOfPadding(data: Uint8Array, end: number): number {
  while (end > 0 && (data[end - 1] === CR || data[end - 1] === NUL)) end--
  return end
}

/** Returns the length of `chunk` after writing it to `out` with CRLF line ends. */
function convertLines(chunk: Uint8Array, out: Uint8Array): number {
  let length = 0
  for (let index = 0; index < chunk.length; index++) {
    const byte = chunk[index] as number
    if (byte === LF) {
      length = startOfPadding(out, length)
      out[length++] = CR
    }
    out[length++] = byte
  }
  return length
}

/**
 * Returns the hash after feeding it the content in text mode, as gpg does: each line loses its
 * trailing CR and NUL bytes, and LF becomes CRLF. The result may be a copy of `hash`, so use it
 * instead of the argument.
 */
export async function hashText(hash: Hash, chunks: AsyncIterable<Uint8Array>): Promise<Hash> {
  let out = Buffer.alloc(0)
  // A run of CR and NUL bytes can span many chunks, and only the byte after it shows whether it
  // ends a line. Keeping the hash's state from before the run avoids buffering the run.
  let beforePadding: Hash | undefined
  for await (const chunk of chunks) {
    const first = chunk.findIndex((byte) => byte !== CR && byte !== NUL)
    if (first >= 0) {
      if (beforePadding && chunk[first] === LF) hash = beforePadding
      beforePadding = undefined
    }
    if (out.length < chunk.length * 2) out = Buffer.allocUnsafe(chunk.length * 2)
    const length = convertLines(chunk, out)
    const padding = startOfPadding(out, length)
    hash.update(out.subarray(0, padding))
    if (padding === length) continue
    beforePadding ??= hash.copy()
    hash.update(out.subarray(padding, length))
  }
  return beforePadding ?? hash
}
