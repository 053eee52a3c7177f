/** The digest that an OpenPGP signature is made over. */
import { createHash, type Hash } from 'node:crypto'
import type { Signature } from './signature-packet.js'

interface HashAlgorithm {
  id: string
  name: string
  bits: number
  /** What it is too weak for. Old keys certify themselves with SHA-1, and gpg accepts that. */
  tooWeak?: 'always' | 'for data'
}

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

export function startHash(signature: Pick<Signature, 'hashAlgorithm' | 'salt'>): Hash | undefined {
  const algorithm = HASHES[signature.hashAlgorithm]
  return algorithm && createHash(algorithm.id).update(signature.salt)
}

export async function hashBytes(hash: Hash, chunks: AsyncIterable<Uint8Array>): Promise<Hash> {
  for await (const chunk of chunks) hash.update(chunk)
  return hash
}

/** Where the run of CR and NUL bytes that ends at `end` begins. */
function startOfPadding(data: Uint8Array, end: number): number {
  while (end > 0 && (data[end - 1] === CR || data[end - 1] === NUL)) end--
  return end
}

/** Writes `chunk` with CRLF line ends to `out`, and returns the length. */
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

/** Text mode as gpg has it: every line loses the CR and NUL bytes at its end, and LF becomes CRLF. */
export async function hashText(hash: Hash, chunks: AsyncIterable<Uint8Array>): Promise<Hash> {
  let out = Buffer.alloc(0)
  // Such a run may span any number of chunks, so the state before it is kept, and not its bytes.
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
