/** Recognises the names of algorithms, including those that sumgate does not support. */
import {
  algorithmNamed,
  ALGORITHM_INFO,
  variantOfLength,
  type Algorithm
} from '../core/algorithms.js'

/** `SHA-512/256`, `BLAKE2sp`, `xxh64`, `GOST94-CryptoPro`, `whirlpool` */
const ALGORITHM_LIKE =
  /^(?:(?:sha|shake|md|blake|crc|adler|ripemd|rmd|gost|streebog|sm|xxh|xxhash|keccak|snefru|skein|has|edon-?r)[-_]?\d{1,3}[bsc]?p?(?:[-/_]\d{1,3}){0,2}(?:-cryptopro)?|whirlpool|tiger|tth|btih|ed2k|aich)$/i

/** The digest lengths, in hex digits, of unsupported algorithms whose names do not give them. */
const UNSUPPORTED_DIGITS: Readonly<Record<string, readonly number[]>> = {
  ...{ md2: [32], md4: [32], ed2k: [32], btih: [40], aich: [40], tiger: [48], tth: [48] },
  ...{ sm3: [64], gost94: [64], gost94cryptopro: [64], whirlpool: [128] },
  ...{ crc32c: [8], xxh3: [16], blake2sp: [64], blake2bp: [128] },
  ...{ shake128: [32, 64], shake256: [64, 128] }
}

export function namesAnAlgorithm(word: string): boolean {
  return algorithmNamed(word) !== undefined || ALGORITHM_LIKE.test(word)
}

/**
 * Returns the possible digest lengths of an unsupported algorithm in hex digits, such as `[16]` for
 * `xxh64`. The list is empty if the name does not tell.
 */
export function digitsOfUnsupported(name: string): readonly number[] {
  const plain = name.toLowerCase().replace(/[-_/ ]/g, '')
  if (Object.hasOwn(UNSUPPORTED_DIGITS, plain)) return UNSUPPORTED_DIGITS[plain] ?? []
  const bits = /(?:32|64|128|160|192|224|256|320|384|512)$/.exec(plain)?.[0]
  return bits && namesAnAlgorithm(name) ? [Number(bits) / 4] : []
}

/**
 * Returns the name of the algorithm that a word or a tool's name stands for: `sha256` for
 * `sha256sum`, `BLAKE3` for `b3sum`. A bare `b2` or `b3` does not count, since it may mean a beta.
 */
export function algorithmLabelOf(word: string): string | undefined {
  const name = word
    .replace(/[-_]?(?:check)?sums?$/i, '')
    .replace(/^b(?:lake)?2$/i, 'BLAKE2b')
    .replace(/^b3$/i, 'BLAKE3')
    .replace(/^sha-?3$/i, 'SHA3-256')
  return !/^b\d$/i.test(word) && namesAnAlgorithm(name) ? name : undefined
}

/** The algorithm that a label stands for. The fields are those of a parsed `Digest`. */
export interface LabelledAlgorithm {
  algorithm?: Algorithm
  /** The name of an algorithm that sumgate does not support. */
  unsupported?: string
  /** True if only a passing mention or the list's name suggests the algorithm. */
  isGuess?: boolean
}

/**
 * Returns the algorithm of a digest with this label and length, or undefined if they do not fit.
 */
export function algorithmOfLabel(label: string, digits: number): LabelledAlgorithm | undefined {
  const named = algorithmNamed(label)
  if (!named) {
    return digitsOfUnsupported(label).includes(digits) ? { unsupported: label } : undefined
  }
  const algorithm = ALGORITHM_INFO[named].digits === digits ? named : variantOfLength(named, digits)
  return algorithm && { algorithm }
}

/**
 * Returns a function that tells, for a digest's length, which unsupported algorithm the list is
 * named after, as `files.xxh32` and `MD4SUMS` are. This keeps MD4 from being checked as MD5.
 */
export function unsupportedInFileName(
  file: string
): (digits: number) => LabelledAlgorithm | undefined {
  const stem = file.replace(/^.*\//s, '').replace(/(?:\.(?:txt|asc))+$/i, '')
  // `xxh32` in `files.xxh32`, and `md4` in `tool-checksums-md4`. Otherwise it is the whole stem.
  const word = stem.replace(/^.*\.|^(?:.*[-_])?(?:checksums?|hashes|manifest)[-_]/is, '')
  const label = algorithmLabelOf(`${word.replace(/[-_]?(?:check)?sums?$/i, '')}sum`)
  return (digits) => {
    // `sm3.txt` may as well be named after a program.
    if (label === undefined || (word === stem && !/sums?$/i.test(stem))) return undefined
    const meaning = algorithmOfLabel(label, digits)
    if (meaning) return meaning.unsupported ? meaning : undefined
    // b2sum and b3sum write any length that they are asked for.
    return /^blake(?:2b|3)$/i.test(label) ? { unsupported: `${label}-${digits * 4}` } : undefined
  }
}
