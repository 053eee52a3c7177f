/** Words that name an algorithm, whether sumgate has it or not, and what they say of a digest. */
import { algorithmNamed, FACTS, siblingOfLength, type Algorithm } from '../core/algorithms.js'

const ALGORITHM_LIKE =
  /^(?:(?:sha|shake|md|blake|crc|adler|ripemd|rmd|gost|streebog|sm|xxh|xxhash|keccak|snefru|skein|has|edon-?r)[-_]?\d{1,3}[bsc]?p?(?:[-/_]\d{1,3}){0,2}(?:-cryptopro)?|whirlpool|tiger|tth|btih|ed2k|aich)$/i

/** Hex digits of the algorithms that sumgate lacks, where the name does not end in its bits. */
const UNSUPPORTED_DIGITS: Readonly<Record<string, readonly number[]>> = {
  ...{ md2: [32], md4: [32], ed2k: [32], btih: [40], aich: [40], tiger: [48], tth: [48] },
  ...{ sm3: [64], gost94: [64], gost94cryptopro: [64], whirlpool: [128] },
  ...{ crc32c: [8], xxh3: [16], blake2sp: [64], blake2bp: [128] },
  ...{ shake128: [32, 64], shake256: [64, 128] }
}

export function namesAnAlgorithm(word: string): boolean {
  return algorithmNamed(word) !== undefined || ALGORITHM_LIKE.test(word)
}

/** Empty where the name does not tell. */
export function digitsOfLacking(name: string): readonly number[] {
  const plain = name.toLowerCase().replace(/[-_/ ]/g, '')
  if (Object.hasOwn(UNSUPPORTED_DIGITS, plain)) return UNSUPPORTED_DIGITS[plain] ?? []
  const bits = /(?:32|64|128|160|192|224|256|320|384|512)$/.exec(plain)?.[0]
  return bits && namesAnAlgorithm(name) ? [Number(bits) / 4] : []
}

/** As `algorithmNamed` takes it, but also from a tool's name: `b3sum`, `sha256sum`, `xxh64sum`. */
export function labelIn(word: string): string | undefined {
  const name = word
    .replace(/[-_]?(?:check)?sums?$/i, '')
    .replace(/^b(?:lake)?2$/i, 'BLAKE2b')
    .replace(/^b3$/i, 'BLAKE3')
    .replace(/^sha-?3$/i, 'SHA3-256')
  return !/^b\d$/i.test(word) && namesAnAlgorithm(name) ? name : undefined
}

/** The algorithm that a label stands for. The fields are those of a parsed `Digest`. */
export interface Meaning {
  algorithm?: Algorithm
  /** The name of an algorithm that sumgate does not support. */
  unsupported?: string
  /** True if only a passing mention or the list's name suggests the algorithm. */
  isGuess?: boolean
}

/** What a label means for a digest without a tag. Undefined where the length does not fit. */
export function meaningOf(label: string, digits: number): Meaning | undefined {
  const named = algorithmNamed(label)
  if (!named) return digitsOfLacking(label).includes(digits) ? { unsupported: label } : undefined
  const algorithm = FACTS[named].digits === digits ? named : siblingOfLength(named, digits)
  return algorithm && { algorithm }
}

/** The algorithm that sumgate lacks, if the list is named after one: `files.xxh32`, `MD4SUMS`. */
export function lackingInFileName(file: string): (digits: number) => Meaning | undefined {
  const stem = file.replace(/^.*\//s, '').replace(/(?:\.(?:txt|asc))+$/i, '')
  const word = stem.replace(/^.*\.|^(?:.*[-_])?(?:checksums?|hashes|manifest)[-_]/is, '')
  const label = labelIn(`${word.replace(/[-_]?(?:check)?sums?$/i, '')}sum`)
  return (digits) => {
    // `sm3.txt` may as well be named after a program.
    if (label === undefined || (word === stem && !/sums?$/i.test(stem))) return undefined
    const meaning = meaningOf(label, digits)
    if (meaning) return meaning.unsupported ? meaning : undefined
    // b2sum and b3sum write any length that they are asked for.
    return /^blake(?:2b|3)$/i.test(label) ? { unsupported: `${label}-${digits * 4}` } : undefined
  }
}
