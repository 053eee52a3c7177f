/** Comments, and the algorithms that they name. An entry must never pass for a comment. */
import { isDigestLength } from '../core/algorithms.js'
import { shorten } from '../core/message-parts.js'
import { labelIn } from './algorithm-names.js'
import { holdsDigest, looksLikeDigest, readDigest } from './digest.js'
import type { Line, Scanner } from './scanner.js'

/** All that a heading such as "SHA-256 checksums of the files" has besides its algorithm. */
const HEADING_WORD =
  /^(?:(?:check)?sums?|hash(?:es)?|digests?|files?|values?|algorithm|of|the|for|and|are|all)$/i
const MAY_NAME_ONE = /[a-z][-_]?\d|whirlpool|tiger/i
/** The algorithm is that of another list, or of another time. */
const ELSEWHERE = /\b(?:see|also|todo|switch\w*|migrat\w+|instead|previously|formerly|was|not)\b/i
const LONGEST_LABEL = 200

export function endWords(text: string): [first: string, last: string] {
  const words = text.trim().split(/\s+/)
  return [words[0] ?? '', words.at(-1) ?? '']
}

/** The name that the line would have if it were `name H` or `name: H`. */
export function leadingNames(text: string): string[] {
  const beforeLastWord = text.slice(0, text.length - endWords(text)[1].length).trimEnd()
  return [beforeLastWord.replace(/:$/, ''), text.slice(0, Math.max(text.lastIndexOf(':'), 0))]
}

export function isComment(line: Line, scanner: Scanner): boolean {
  if (line.text[0] !== '#' && line.text[0] !== ';') return false
  const text = line.text.trimEnd()
  // A comment mark in place of a digest's first digit is damage.
  const digits = /^.([0-9a-f]{7,127})(?:[\s,:|]|$)/i.exec(text)?.[1]?.length ?? 0
  if (isDigestLength(digits + 1)) return false
  const base64 = /^.((?=\S{0,87}[A-Z])(?=\S{0,87}[a-z])[\w+/-]{21,87}={0,2})(?:[\s,:|]|$)/.exec(
    text
  )
  if (base64 && [21, 23, 26, 27, 37, 39, 42, 43, 63, 85, 87].includes(base64[1]?.length ?? 0)) {
    if (!/^[0-9a-f]+$/i.test(base64[1] ?? '') && !/[a-z]{9}/.test(base64[1] ?? '')) return false
  }
  // Where the name comes first, it may itself start with the mark.
  const names = [...leadingNames(text), text.split(/[\s,|]/, 1)[0] ?? '']
  if (names.some((name) => name.length > 1 && scanner.isFile(name))) return false
  const [first, last] = endWords(text)
  const isNameFirst = /^.[^\s#;]/.test(first) && first !== last && !text.includes('=')
  if (isNameFirst && typeof readDigest(last) !== 'string' && !looksLikeDigest(first)) {
    const message = `Taken as a comment, since no file has this name: ${shorten(text)}`
    scanner.report({ severity: 'warning', code: 'ignored-line', message, line: line.number })
  }
  return true
}

/**
 * Lets comments and headings label the digests below them. One that only mentions an algorithm,
 * as "Added BLAKE3" does, holds no further than the next heading or prose.
 */
export class Labels {
  private isMention = false

  constructor(private readonly scanner: Scanner) {}

  read(text: string, kind: 'comment' | 'prose'): void {
    const words =
      text.length > LONGEST_LABEL || !MAY_NAME_ONE.test(text) || holdsDigest(text)
        ? []
        : text
            .replace(/<\/?\w+>/g, ' ')
            .split(/[\s#;:,*`()[\]=$>|]+/)
            .map((word) => word.replace(/^[-_]+|[-_.]+$/g, ''))
            .filter(Boolean)
    const isHeading = words.every((word) => labelIn(word) ?? HEADING_WORD.test(word))
    // In "for the blake3 crate" or "blake3 1.5", it is the name of a program.
    const isProgram = (index: number): boolean =>
      /^v?\d+\.\d/.test(words[index + 1] ?? '') ||
      (!isHeading && /\b(?:for|of)(?: the)?$/i.test(words.slice(0, index).join(' ')))
    const labels = words.flatMap((word, index) => {
      const label = labelIn(word)
      return label === undefined || isProgram(index) ? [] : label
    })
    const introduces = (kind === 'comment' || /^\$ |:\**\s*$/.test(text)) && !ELSEWHERE.test(text)
    if (labels.length > 0 && (isHeading || introduces)) {
      this.scanner.label(labels, !isHeading)
      this.isMention = !isHeading
    } else if (this.isMention && (kind === 'prose' || text.startsWith('##'))) {
      this.scanner.label([])
      this.isMention = false
    }
  }
}
