/**
 * Reads a single digest, and chooses its algorithm. Throughout the parsers, a result of the type
 * `Digest | string` is either the digest or a message that says what is wrong with it. A "tag" is
 * an algorithm's name that is written beside the digest.
 */
import {
  algorithmNamed,
  algorithmsOfLength,
  ALGORITHMS,
  ALGORITHM_INFO,
  isDigestLength,
  variantOfLength,
  type Algorithm
} from '../core/algorithms.js'
import { shorten } from '../core/message-parts.js'
import { Failure } from '../core/errors.js'
import { digitsOfUnsupported, namesAnAlgorithm } from '../detect/algorithm-names.js'
import type { Digest, Entry } from './entry.js'
import { unsupportedFailure } from './unsupported.js'

const HEX = /^[0-9a-f]+$/i
/** `sha256:<hex>`, as OCI and GitHub write it. */
const PREFIXED = /^([a-z][a-z0-9_-]{1,15}):(\S+)$/i
/** `sha512-<base64>`, as in Subresource Integrity and npm. */
const INTEGRITY = /^(sha(?:1|256|384|512)|md5)-(\S+)$/i

export function isHex(text: string): boolean {
  return HEX.test(text)
}

export function nonHexCount(text: string): number {
  return text.match(/[^0-9a-f]/giu)?.length ?? 0
}

function nearestAlgorithm(digits: number): Algorithm {
  const distance = (algorithm: Algorithm): number =>
    Math.abs(ALGORITHM_INFO[algorithm].digits - digits)
  return ALGORITHMS.reduce((best, next) => (distance(next) < distance(best) ? next : best))
}

/** Returns the hex form of standard or URL-safe base64, padded or not, or undefined if invalid. */
export function fromBase64(text: string): string | undefined {
  const data = Buffer.from(text, 'base64')
  // Node skips invalid characters, so the text is accepted only if it encodes back to itself.
  const bare = data.toString(/[-_]/.test(text) ? 'base64url' : 'base64').replace(/=+$/, '')
  const padded = bare.padEnd(Math.ceil(bare.length / 4) * 4, '=')
  return text === bare || text === padded ? data.toString('hex') : undefined
}

function describeBadDigest(text: string, algorithm: Algorithm | undefined): string {
  if (text === '') return 'The digest is empty.'
  if (/\.\.\.$|…$/.test(text)) {
    return 'The digest was cut short to fit a table. In PowerShell, use Format-List or Export-Csv.'
  }
  const nonHex = /[^0-9a-f]/iu.exec(text)
  if (nonHex) {
    return `The digest has "${nonHex[0]}" at position ${nonHex.index + 1}, which is not a hex digit.`
  }
  const { title, digits } = ALGORITHM_INFO[algorithm ?? nearestAlgorithm(text.length)]
  return `The digest has ${text.length} digits; ${title} has ${digits}.`
}

/** Returns a digest in an unsupported algorithm. Only its characters and length are validated. */
function readUnsupported(text: string, tag: string): Digest | string {
  if (!/^[\w+/=-]{8,}$/.test(text)) {
    return `This is not a valid ${shorten(tag)} digest: ${shorten(text)}`
  }
  const lengths = digitsOfUnsupported(tag)
  if (isHex(text) && lengths.length === 1 && lengths[0] !== text.length) {
    return `The digest has ${text.length} digits; ${tag} has ${lengths[0]}.`
  }
  return { digest: text.toLowerCase(), unsupported: tag }
}

function readTagged(text: string, tag: string): Digest | string {
  // Only BLAKE2b has 128 digits, so there the letter may be left out.
  const algorithm = text.length === 128 && /^blake2$/i.test(tag) ? 'blake2b' : algorithmNamed(tag)
  if (!algorithm) return readUnsupported(text, tag)
  if (text.length === ALGORITHM_INFO[algorithm].digits && isHex(text)) {
    return { digest: text.toLowerCase(), algorithm }
  }
  const digest = isHex(text) ? undefined : fromBase64(text)
  if (digest?.length === ALGORITHM_INFO[algorithm].digits) return { digest, algorithm }
  const isBase64 = text.length > 16 && nonHexCount(text) > text.length / 3
  return isBase64 && !/\.\.\.$|…$/.test(text)
    ? `This is not a complete ${ALGORITHM_INFO[algorithm].title} digest, in hex or in base64: ${shorten(text)}`
    : describeBadDigest(text, algorithm)
}

/**
 * Returns the digest in `text`, or a message that says what is wrong with it. Accepts hex,
 * `sha256:<hex>` and `sha512-<base64>`. With a `tag`, it also accepts plain base64.
 */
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
  return tag === undefined ? describeBadDigest(text, undefined) : readTagged(text, tag)
}

/**
 * Returns whether two words are one digest in which a space replaced a digit. For example, 32 and
 * 31 hex digits are a damaged SHA-256, and not an MD5 followed by a name.
 */
export function isSplitDigest(first: string, second: string): boolean {
  const digits = first.length + 1 + second.length
  return digits > 8 && isDigestLength(digits) && isHex(first) && isHex(second)
}

export const SPLIT_DIGEST_MESSAGE = 'The digest has a space in place of one of its digits.'

/**
 * Returns the algorithm with which to check a digest. The one that the list states comes first,
 * unless it is only a guess. Then comes the first of `preferred` that has the digest's length, then
 * one of the same family, and then the usual algorithm of that length.
 *
 * Throws a Failure for an unsupported algorithm, so that it is never tried as another.
 */
export function algorithmFor(entry: Digest, preferred: readonly Algorithm[]): Algorithm {
  const { digest, algorithm } = entry
  const overruling = entry.isGuess && algorithmReplacingGuess(entry, preferred)
  if (overruling) return overruling
  if (entry.unsupported !== undefined) throw new Failure(unsupportedFailure([entry as Entry]))
  if (algorithm) return algorithm
  for (const candidate of preferred) {
    if (ALGORITHM_INFO[candidate].digits === digest.length) return candidate
  }
  for (const candidate of preferred) {
    const sibling = variantOfLength(candidate, digest.length)
    if (sibling) return sibling
  }
  return algorithmsOfLength(digest.length)[0] as Algorithm
}

/** Returns the preferred algorithm that replaces a guessed one, if any has the digest's length. */
export function algorithmReplacingGuess(
  entry: Digest,
  preferred: readonly Algorithm[]
): Algorithm | undefined {
  return entry.isGuess
    ? preferred.find((name) => ALGORITHM_INFO[name].digits === entry.digest.length)
    : undefined
}
