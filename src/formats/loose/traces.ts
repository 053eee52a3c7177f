/** What is left of a digest in a line that is no entry. */
import { isDigestLength } from '../../core/algorithms.js'
import { shorten } from '../../core/message-parts.js'
import { namesAnAlgorithm } from '../algorithm-names.js'
import { endWords } from '../comments.js'
import {
  isGrouped,
  isHex,
  isPartedDigest,
  looksLikeDigest,
  nonHexCount,
  PARTED_DIGEST,
  readDigest
} from '../digest.js'
import { isFileLike, isUrl } from '../names.js'
import { isWordy, readBase64, resemblesBase64 } from '../untagged.js'
import { withoutMarkup } from './markup.js'

const COMMIT_LINK = /(?:\[[0-9a-f`]{7,42}\]\()?https?:\/\/\S{1,300}?\/commits?\/[0-9a-f]{7,40}\b/g
export const UNKNOWN_FORM = 'Not an entry in any known form: '

export function resemblesCrc(word: string): boolean {
  const { length } = [...word.slice(0, 20)]
  return length >= 7 && length <= 9 && nonHexCount(word) <= 1
}

export function wordsOf(text: string): string[] {
  return text
    .replace(COMMIT_LINK, '')
    .split(/[\s,;|`"'()[\]<>*=]+|:(?!\/\/)/)
    .map((word) => (word.length < 256 ? word.replace(/(?<!\.)[.!?]$/, '') : word))
    .filter(Boolean)
}

/** Names the cause where one of the words was evidently meant as a digest. */
export function diagnose(text: string): string {
  const unescaped = withoutMarkup(text).replace(/^\\/, '')
  const ends = endWords(unescaped)
  const words = unescaped.split(/[\s,:|]+/)
  if (words.some((word, index) => isPartedDigest(word, words[index + 1] ?? ''))) {
    return PARTED_DIGEST
  }
  const meant = words.find(looksLikeDigest) ?? ends.find(resemblesCrc)
  // A whole digest in quotes or after a key is not a damaged one.
  const inner = /(?:^\W|=)([0-9a-f]{32,128})\W{0,4}$/i.exec(meant ?? '')?.[1] ?? ''
  const digest = meant === undefined || isDigestLength(inner.length) ? undefined : readDigest(meant)
  if (typeof digest === 'string' && nonHexCount(meant ?? '') <= 4) return digest
  return `${UNKNOWN_FORM}${shorten(text.trim(), 160)}`
}

export function hasDigest(written: string): boolean {
  const text = written.replace(COMMIT_LINK, '')
  // Names in code and paths in a URL may be as long and as mixed as a digest.
  const words = wordsOf(text).filter((word) => !isUrl(word) && !isWordy(word))
  return (
    /[0-9a-f]{16}/i.test(text) ||
    isGrouped(text) ||
    /[a-z0-9+/]{21}=(?:[\s=,|`]|$)/i.test(text) ||
    words.some((word) => looksLikeDigest(word) || (!isFileLike(word) && resemblesBase64(word)))
  )
}

/** A few hex digits where a digest belongs: before an ellipsis, or beside a name or an algorithm. */
export function hasCutOffDigest(text: string, words: readonly string[]): boolean {
  if (/\b(?=[a-f]{0,15}\d)(?=\d{0,15}[a-f])[0-9a-f]{4,15}(?:…|\.\.\.(?![0-9a-f]{7}))/i.test(text)) {
    return true
  }
  const isStump = (word: string): boolean =>
    word.length >= 4 && isHex(word) && /\d/.test(word) && (/\D/.test(word) || word.length > 10)
  if (!words.some(isStump)) return false
  const isLong = words.some((word) => isStump(word) && word.length > 8 && /\D/.test(word))
  const hasAnchor = words.some((word) => isFileLike(word) || namesAnAlgorithm(word))
  return isLong
    ? hasAnchor || !/commit|rev|build|built/i.test(text)
    : hasAnchor && words.length <= 3
}

/** What is left when one character of a digest is lost or changed. */
export function readsAsBase64(text: string): boolean {
  const kept = text.replace(/[^\w+/-]/g, '')
  const isMixed = /[a-z].*[A-Z]|[A-Z].*[A-Z].*[a-z]/.test(kept.slice(0, 128))
  return resemblesBase64(kept) || (isMixed && text.length - kept.length <= 1 && !isWordy(kept))
}

/** Two runs that would be a digest with one more character between them. */
export function hasPartedBase64(text: string): boolean {
  const runs = text.split(/[^\w+/=-]|=(?=[\w+/-])/, 64)
  return runs.some((run, index) => {
    const mended = `${run}A${runs[index + 1] ?? ''}`
    return (
      readBase64(mended) !== undefined && (runs.filter(Boolean).length <= 6 || !isWordy(mended))
    )
  })
}
