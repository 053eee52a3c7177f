/** Recognises base64 digests that have no tag, and tells them from words and from damaged hex. */
import { isDigestLength } from '../core/algorithms.js'
import { fromBase64, nonHexCount, readDigest } from './digest.js'
import type { Digest } from './entry.js'

const CHARACTER_CLASSES = [/[a-z]/, /[A-Z]/, /\d/]

/**
 * Returns how often the text changes between lower case, upper case and digits, from 0 to 1. Random
 * base64 changes at about two places in three. Words seldom do.
 */
function changeRate(text: string): number {
  const kinds = [...text.replace(/[^a-z0-9]/gi, '')].map((character) =>
    CHARACTER_CLASSES.findIndex((kind) => kind.test(character))
  )
  return kinds.filter((kind, index) => index > 0 && kind !== kinds[index - 1]).length / text.length
}

function isMixedCase(text: string): boolean {
  return /[a-z]/.test(text) && /[A-Z]/.test(text)
}

/** Returns whether the text is mostly made of words, as `ApplyPerformanceConfig` is. */
export function looksLikeWords(text: string): boolean {
  const words = text.match(/[A-Z]?[a-z]{3,}|[A-Z][a-z]{2}|(?:On|To|Is|Of|In)(?=[A-Z])/g) ?? []
  const pronounceable = words.filter((word) => /[aeiouy]/i.test(word)).join('')
  return pronounceable.length > 0.65 * text.replace(/[^a-z0-9]/gi, '').length
}

/** Returns whether the text has a run that looks like random base64, even an incomplete digest. */
export function resemblesBase64(text: string): boolean {
  const runs = text.match(/[\w+/-]{20,}/g) ?? []
  return runs.some(
    (run) =>
      run.length < 200 && isMixedCase(run) && changeRate(run) > (run.length < 32 ? 0.42 : 0.3)
  )
}

/** Returns the digest if the text is base64 of a digest's length, and not merely damaged hex. */
export function readBase64(text: string): Digest | undefined {
  if (text.length < 22 || text.length > 88 || text.includes(' ') || nonHexCount(text) <= 2) {
    return undefined
  }
  const digest = fromBase64(text)
  if (!digest || !isDigestLength(digest.length)) return undefined
  return text.endsWith('=') || (isMixedCase(text) && changeRate(text) > 0.2)
    ? { digest }
    : undefined
}

/** Returns what `readDigest` does, but also accepts base64 without a tag. */
export function readUntagged(text: string): Digest | string {
  const digest = readDigest(text)
  return typeof digest === 'string' ? (readBase64(text) ?? digest) : digest
}
