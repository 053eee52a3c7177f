/**
 * The digest algorithms that sumgate supports, and how their names are recognised.
 * CONTRIBUTING.md says how to add one.
 */

interface AlgorithmInfo {
  /** The length of a digest, in hex digits. */
  digits: number
  /** The name in messages and in the job summary. */
  title: string
  /** The name in BSD lines, as in `SHA256 (app.zip) = …`, and in the keys of a `.meta` file. */
  tag: string
  /** Other names that tools use, in lower case and without punctuation: `sha2256` is SHA2-256. */
  aliases: readonly string[]
}

export type Algorithm =
  | 'md5'
  | 'sha1'
  | 'sha224'
  | 'sha256'
  | 'sha384'
  | 'sha512'
  | 'sha3-224'
  | 'sha3-256'
  | 'sha3-384'
  | 'sha3-512'
  | 'blake2b'
  | 'blake2b-256'
  | 'blake2s'
  | 'blake3'
  | 'ripemd160'
  | 'crc32'

/**
 * The order matters. A digest that nothing labels is taken for the first algorithm of its length,
 * so 64 digits mean SHA-256. Put a new algorithm after the others of its length.
 */
export const ALGORITHM_INFO: Readonly<Record<Algorithm, AlgorithmInfo>> = {
  md5: { digits: 32, title: 'MD5', tag: 'MD5', aliases: [] },
  sha1: { digits: 40, title: 'SHA-1', tag: 'SHA1', aliases: [] },
  sha224: { digits: 56, title: 'SHA-224', tag: 'SHA224', aliases: ['sha2224'] },
  sha256: { digits: 64, title: 'SHA-256', tag: 'SHA256', aliases: ['sha2256'] },
  sha384: { digits: 96, title: 'SHA-384', tag: 'SHA384', aliases: ['sha2384'] },
  sha512: { digits: 128, title: 'SHA-512', tag: 'SHA512', aliases: ['sha2512'] },
  'sha3-224': { digits: 56, title: 'SHA3-224', tag: 'SHA3-224', aliases: [] },
  'sha3-256': { digits: 64, title: 'SHA3-256', tag: 'SHA3-256', aliases: [] },
  'sha3-384': { digits: 96, title: 'SHA3-384', tag: 'SHA3-384', aliases: [] },
  'sha3-512': { digits: 128, title: 'SHA3-512', tag: 'SHA3-512', aliases: [] },
  blake2b: { digits: 128, title: 'BLAKE2b', tag: 'BLAKE2b', aliases: ['blake2b512'] },
  'blake2b-256': { digits: 64, title: 'BLAKE2b-256', tag: 'BLAKE2b-256', aliases: [] },
  blake2s: { digits: 64, title: 'BLAKE2s', tag: 'BLAKE2s', aliases: ['blake2s256'] },
  blake3: { digits: 64, title: 'BLAKE3', tag: 'BLAKE3', aliases: ['blake3256'] },
  ripemd160: { digits: 40, title: 'RIPEMD-160', tag: 'RMD160', aliases: ['rmd160'] },
  crc32: { digits: 8, title: 'CRC-32', tag: 'CRC32', aliases: [] }
}

export const ALGORITHMS = Object.keys(ALGORITHM_INFO) as readonly Algorithm[]

const byName = new Map<string, Algorithm>()
const byDigits = new Map<number, Algorithm[]>()
for (const algorithm of ALGORITHMS) {
  const { aliases, digits } = ALGORITHM_INFO[algorithm]
  for (const name of [algorithm.replace('-', ''), ...aliases]) byName.set(name, algorithm)
  byDigits.set(digits, [...(byDigits.get(digits) ?? []), algorithm])
}

/** Returns the algorithm with this name, ignoring case, hyphens, underscores and spaces. */
export function algorithmNamed(name: string): Algorithm | undefined {
  return byName.get(name.toLowerCase().replace(/[-_ ]/g, ''))
}

/** Returns the algorithms whose digests have this many hex digits, with the default first. */
export function algorithmsOfLength(digits: number): readonly Algorithm[] {
  return byDigits.get(digits) ?? []
}

export function isDigestLength(digits: number): boolean {
  return byDigits.has(digits)
}

/**
 * An algorithm's name, with any `sums` before its number: `SHA512`, `sha-256`, `SHA2-512`, `md5`,
 * `SHASUMS256` or `SHA3SUMS-512`.
 */
const SPELLING = new RegExp(
  [
    /sha[-_]?[23](?:[-_]?sums?)?[-_]?(?:224|256|384|512)/,
    /sha(?:[-_]?sums?)?[-_]?(?:1|224|256|384|512)|sha3/,
    /blake[-_]?2(?:b[-_]?(?:256|512)|s[-_]?256|b|s(?!um))?|blake[-_]?3|b[23]/,
    /md5|r(?:ipe)?md[-_]?160|crc[-_]?32/
  ]
    .map(({ source }) => source)
    .join('|'),
  'gi'
)
/** What may stand before an algorithm's name in one word, as in `checksumsha512` and `filemd5`. */
const PREFIX = /(?:^|[^a-z0-9]|sums?|hash(?:es)?|digests?|files?|manifest)$/i
/** What may follow it in one word, as in `SHA512SUMS`, `md5checksums` and `sha1hashes`. */
const SUFFIX = /^(?:(?:check|hash)?sums?|hash(?:es)?|digests?|list|manifest)?(?![a-z0-9])/i
const SHORT_NAMES: Readonly<Record<string, Algorithm>> = {
  b2: 'blake2b',
  blake2: 'blake2b',
  b3: 'blake3',
  sha3: 'sha3-256'
}
/** A program's name and version, as in `blake3-1.5.0.txt`, `sha-1.2.txt` and `SHASUMS-256.0.txt`. */
const PROGRAM_AND_VERSION =
  /^(?:(?:blake-?[23]|b3sum|sha3|r(?:ipe)?md160)[-_]v?\d+|sha[-_]1|sha[-_]?sums?[-_]?\d+|blake[-_][23])\.\d/i

/** Whether a name such as `SHA512` that stands between these two texts is not part of other words. */
function standsApart(before: string, name: string, after: string): boolean {
  // `toolsha512sums` can mean nothing else, but `natasha1` and the commit ID `4fb2` can.
  const isUnmistakable = /^sha\d{3}$/i.test(name)
  const isLong = name.length > 2
  const startsCapitalized = /[a-z0-9]$/.test(before) && /^[A-Z]/.test(name)
  const starts = isLong
    ? isUnmistakable || startsCapitalized || PREFIX.test(before)
    : !/[a-z0-9]$/i.test(before)
  // A new word follows in `Sha512Linux`, but not in `CRC32Csum`.
  return starts && (SUFFIX.test(after) || (isLong && /^[A-Z](?!sum)[a-z]{2}/.test(after)))
}

/**
 * Returns the algorithm that a file is named after, as in `SHA512SUMS`, `SHASUMS512.txt`, `B2SUMS`
 * or `app.zip.md5`. If the name mentions several, the last one counts.
 */
export function algorithmInFileName(fileName: string): Algorithm | undefined {
  for (const { 0: spelling, index } of [...fileName.matchAll(SPELLING)].reverse()) {
    const [before, after] = [fileName.slice(0, index), fileName.slice(index + spelling.length)]
    const name = spelling.toLowerCase().replace(/[-_]|sums?/g, '')
    // `b2` in `app-1.0-b2.txt` means a second beta, and `sha3` or `blake2` alone names a family.
    // These short words count only as the extension, or with `sum` after them.
    const isExtension = before.endsWith('.') && after === ''
    const isAmbiguous = name in SHORT_NAMES && !isExtension && !/^sum/i.test(after)
    if (isAmbiguous || PROGRAM_AND_VERSION.test(spelling + after)) continue
    if (standsApart(before, spelling, after)) return algorithmNamed(name) ?? SHORT_NAMES[name]
  }
  return undefined
}

/**
 * Returns the algorithm of the same family that has this length, if any. `b2sum` and `sha3sum`
 * write several lengths under one name, so `blake2b` with 64 digits gives `blake2b-256`.
 */
export function variantOfLength(algorithm: Algorithm, digits: number): Algorithm | undefined {
  const family = /^(?:blake2b|sha3-)/.exec(algorithm)?.[0]
  return family
    ? ALGORITHMS.find((name) => name.startsWith(family) && ALGORITHM_INFO[name].digits === digits)
    : undefined
}

/** Returns `algorithms` with `extra` at the end, unless it is already among them. */
export function withAlgorithm(
  algorithms: readonly Algorithm[],
  extra: Algorithm
): readonly Algorithm[] {
  return algorithms.includes(extra) ? algorithms : [...algorithms, extra]
}
