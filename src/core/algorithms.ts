interface AlgorithmFacts {
  /** Length of a digest in hex digits. */
  digits: number
  /** As people write it. */
  title: string
  /** In BSD lines and `.meta` keys. */
  tag: string
  /** Other names that tools use, in lower case and without punctuation. */
  aliases: readonly string[]
}

export type Algorithm =
  | 'md5'
  | 'sha1'
  | 'sha224'
  | 'sha256'
  | 'sha384'
  | 'sha512'
  | 'sha3-256'
  | 'sha3-512'
  | 'blake2b'
  | 'blake2s'
  | 'crc32'

/** Of the algorithms that share a length, the first is the one that the length alone implies. */
export const FACTS: Readonly<Record<Algorithm, AlgorithmFacts>> = {
  md5: { digits: 32, title: 'MD5', tag: 'MD5', aliases: [] },
  sha1: { digits: 40, title: 'SHA-1', tag: 'SHA1', aliases: [] },
  sha224: { digits: 56, title: 'SHA-224', tag: 'SHA224', aliases: ['sha2224'] },
  sha256: { digits: 64, title: 'SHA-256', tag: 'SHA256', aliases: ['sha2256'] },
  sha384: { digits: 96, title: 'SHA-384', tag: 'SHA384', aliases: ['sha2384'] },
  sha512: { digits: 128, title: 'SHA-512', tag: 'SHA512', aliases: ['sha2512'] },
  'sha3-256': { digits: 64, title: 'SHA3-256', tag: 'SHA3-256', aliases: [] },
  'sha3-512': { digits: 128, title: 'SHA3-512', tag: 'SHA3-512', aliases: [] },
  blake2b: { digits: 128, title: 'BLAKE2b', tag: 'BLAKE2b', aliases: ['blake2b512'] },
  blake2s: { digits: 64, title: 'BLAKE2s', tag: 'BLAKE2s', aliases: ['blake2s256'] },
  crc32: { digits: 8, title: 'CRC-32', tag: 'CRC32', aliases: [] }
}

export const ALGORITHMS = Object.keys(FACTS) as readonly Algorithm[]

const byName = new Map<string, Algorithm>()
const byDigits = new Map<number, Algorithm[]>()
for (const algorithm of ALGORITHMS) {
  const { aliases, digits } = FACTS[algorithm]
  for (const name of [algorithm.replace('-', ''), ...aliases]) byName.set(name, algorithm)
  byDigits.set(digits, [...(byDigits.get(digits) ?? []), algorithm])
}

export function algorithmNamed(name: string): Algorithm | undefined {
  return byName.get(name.toLowerCase().replace(/[-_ ]/g, ''))
}

export function algorithmsOfLength(digits: number): readonly Algorithm[] {
  return byDigits.get(digits) ?? []
}

export function isDigestLength(digits: number): boolean {
  return byDigits.has(digits)
}

const IN_FILE_NAME =
  /(?<![a-z0-9])(sha3[-_]?(?:256|512)|sha[-_]?(?:1|224|256|384|512)|md5|blake2[bs]|crc32|b2)(?:sums?)?(?![a-z0-9])/gi

/** `SHA512SUMS`, `app.zip.md5`, `B2SUMS`, `manifest-sha256.txt`. The last mention wins. */
export function algorithmInFileName(fileName: string): Algorithm | undefined {
  for (const match of [...fileName.matchAll(IN_FILE_NAME)].reverse()) {
    // "b2" is also how versions spell a second beta.
    const isBeta = /^b2$/i.test(match[0]) && !/\.b2$/i.test(fileName)
    if (!isBeta) return algorithmNamed(match[1] ?? '') ?? 'blake2b'
  }
  return undefined
}

export function withAlgorithm(
  algorithms: readonly Algorithm[],
  extra: Algorithm
): readonly Algorithm[] {
  return algorithms.includes(extra) ? algorithms : [...algorithms, extra]
}
