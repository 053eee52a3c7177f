import {
  algorithmNamed,
  algorithmsOfLength,
  ALGORITHMS,
  FACTS,
  isDigestLength,
  type Algorithm
} from '../core/algorithms.js'
import { shorten } from '../core/message-parts.js'
import type { Digest } from './entry.js'

const HEX = /^[0-9a-f]+$/i
const PREFIXED = /^([a-z][a-z0-9_-]{1,15}):(\S+)$/i
const INTEGRITY = /^(sha(?:1|256|384|512)|md5)-(\S+)$/i
const ALGORITHM_LIKE =
  /^(?:(?:sha|shake|md|blake|crc|ripemd|rmd|gost|sm|xxh|keccak)-?\d{1,3}[bsc]?(?:[-/_]\d{1,3}){0,2}|whirlpool|tiger)$/i

export function isHex(text: string): boolean {
  return HEX.test(text)
}

export function nonHexCount(text: string): number {
  return text.match(/[^0-9a-f]/giu)?.length ?? 0
}

/** Also true of algorithms that sumgate lacks, so that they can be refused by name. */
export function namesAnAlgorithm(word: string): boolean {
  return algorithmNamed(word) !== undefined || ALGORITHM_LIKE.test(word)
}

export function unsupported(tag: string): string {
  return `The algorithm ${shorten(tag)} is not supported. sumgate has ${ALGORITHMS.join(', ')}.`
}

function nearest(digits: number): Algorithm {
  const distance = (algorithm: Algorithm): number => Math.abs(FACTS[algorithm].digits - digits)
  return ALGORITHMS.reduce((best, next) => (distance(next) < distance(best) ? next : best))
}

function fromBase64(text: string, algorithm: Algorithm): string | undefined {
  const data = Buffer.from(text, 'base64')
  // Node skips what it cannot decode, so only text that it would write itself is taken.
  const canonical = data.toString('base64')
  const intact = text === canonical || text === canonical.replace(/=+$/, '')
  return intact && data.length * 2 === FACTS[algorithm].digits ? data.toString('hex') : undefined
}

function fault(text: string, algorithm: Algorithm | undefined): string {
  if (text === '') return 'The digest is empty.'
  if (/\.\.\.$|…$/.test(text)) {
    return 'The digest was cut short to fit a table. In PowerShell, use Format-List or Export-Csv.'
  }
  const stray = /[^0-9a-f]/iu.exec(text)
  if (stray) {
    return `The digest has "${stray[0]}" at position ${stray.index + 1}, which is not a hex digit.`
  }
  const { title, digits } = FACTS[algorithm ?? nearest(text.length)]
  return `The digest has ${text.length} digits; ${title} has ${digits}.`
}

function readTagged(text: string, tag: string): Digest | string {
  const algorithm = algorithmNamed(tag)
  if (!algorithm) return unsupported(tag)
  if (text.length === FACTS[algorithm].digits && isHex(text)) {
    return { digest: text.toLowerCase(), algorithm }
  }
  const digest = isHex(text) ? undefined : fromBase64(text, algorithm)
  return digest ? { digest, algorithm } : fault(text, algorithm)
}

/** Hex, `sha256:hex` or `sha512-base64`; after a tag, base64 too. A string says what is wrong. */
export function readDigest(text: string, tag?: string): Digest | string {
  if (tag === undefined && isDigestLength(text.length) && isHex(text)) {
    return { digest: text.toLowerCase() }
  }
  const [, prefix, rest] = PREFIXED.exec(text) ?? INTEGRITY.exec(text) ?? []
  if (prefix !== undefined && rest !== undefined && namesAnAlgorithm(prefix)) {
    if (tag === undefined || algorithmNamed(tag) === algorithmNamed(prefix)) {
      return readTagged(rest, prefix)
    }
    return `The digest is marked both ${shorten(tag)} and ${prefix}.`
  }
  return tag === undefined ? fault(text, undefined) : readTagged(text, tag)
}

/** Whether a word was meant as a digest, damaged or not. CRC-32 is too short to tell. */
export function looksLikeDigest(word: string): boolean {
  if (/[0-9a-f]{16}/i.test(word) || /^[0-9a-z]{30,}$/i.test(word)) return true
  return (
    /^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.test(word) && namesAnAlgorithm(word.split(/[-:]/)[0] ?? '')
  )
}

export function holdsDigest(text: string): boolean {
  return (
    text.split(/\s+/).some(looksLikeDigest) ||
    /(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.test(text) ||
    /[a-z0-9+/]{21}=/i.test(text)
  )
}

/** Two hex runs that one stray character parted are a damaged digest, not a digest and a name. */
export function isPartedDigest(first: string, second: string): boolean {
  const digits = first.length + 1 + second.length
  return digits > 8 && isDigestLength(digits) && isHex(first) && isHex(second)
}

export const PARTED_DIGEST = 'The digest has a space in place of one of its digits.'

/** For a digest without a tag: the first of `preferred` that fits, else what its length implies. */
export function algorithmFor(
  { digest, algorithm }: Digest,
  preferred: readonly Algorithm[]
): Algorithm {
  if (algorithm) return algorithm
  for (const candidate of preferred) if (FACTS[candidate].digits === digest.length) return candidate
  return algorithmsOfLength(digest.length)[0] as Algorithm
}
