/**
 * Recognises comments, and reads the algorithm that a comment or heading names:
 *
 *   # BLAKE2B HASH
 *   <blake2b>  app.zip
 */
import { isDigestLength } from '../core/algorithms.js'
import { algorithmLabelOf } from '../detect/algorithm-names.js'
import { containsDigest } from '../detect/digest-text.js'
import type { Line } from './line-cursor.js'
import type { Scanner } from './scanner.js'

/** The words that a heading such as "SHA-256 checksums of the files" has besides its algorithm. */
const HEADING_WORD =
  /^(?:(?:check)?sums?|hash(?:es)?|digests?|files?|values?|algorithm|of|the|for|and|are|all)$/i
/** A quick test that rules out most lines: nearly every algorithm has a digit in its name. */
const MAY_NAME_ALGORITHM = /[a-z][-_]?\d|whirlpool|tiger/i
/** Marks a remark about another list or time, such as "see also MD5SUMS" or "was SHA-1". */
const REFERS_ELSEWHERE =
  /\b(?:see|also|todo|switch\w*|migrat\w+|instead|previously|formerly|was|not)\b/i
const MAX_LABEL_LENGTH = 200

/**
 * Returns whether the line is a comment. A line that starts with `#` or `;` is not one if the mark
 * seems to have replaced a digest's first character, as in `#<63 hex digits>  app.zip`. That is a
 * damaged entry, and must be reported.
 */
export function isComment(line: Line, scanner: Scanner): boolean {
  if (line.text[0] !== '#' && line.text[0] !== ';') return false
  const text = line.text.trimEnd()
  const digits = /^.([0-9a-f]{7,127})(?:[\s,:|]|$)/i.exec(text)?.[1]?.length ?? 0
  if (isDigestLength(digits + 1)) return false
  // The same test for base64. Each length below is one less than that of an encoded digest.
  const base64 = /^.((?=\S{0,87}[A-Z])(?=\S{0,87}[a-z])[\w+/-]{21,87}={0,2})(?:[\s,:|]|$)/.exec(
    text
  )
  if (base64 && [21, 23, 26, 27, 37, 39, 42, 43, 63, 85, 87].includes(base64[1]?.length ?? 0)) {
    if (!/^[0-9a-f]+$/i.test(base64[1] ?? '') && !/[a-z]{9}/.test(base64[1] ?? '')) return false
  }
  // In an SFV file only `;` starts a comment, so `#1.zip 1a2b3c4d` is an entry.
  return !(/\.sfv$/i.test(scanner.origin.file) && /^#\S.* [0-9a-f]{8}$/i.test(text))
}

/**
 * Applies the algorithm that a comment or heading names to the untagged digests below it. A heading
 * such as "SHA-256 checksums" holds until the next label. A mere mention such as "# Added BLAKE3"
 * counts as a guess, and ends at the next heading or line of prose.
 */
export class AlgorithmLabels {
  private isMention = false

  constructor(private readonly scanner: Scanner) {}

  read(text: string, kind: 'comment' | 'prose'): void {
    if (kind === 'prose' && (containsDigest(text) || text.includes('|'))) return
    const words =
      text.length > MAX_LABEL_LENGTH || !MAY_NAME_ALGORITHM.test(text) || containsDigest(text)
        ? []
        : text
            .replace(/<\/?\w+>/g, ' ')
            .split(/[\s#;:,*`()[\]=$>|]+/)
            .map((word) => word.replace(/^[-_]+|[-_.]+$/g, ''))
            .filter(Boolean)
    const isHeading = words.every((word) => algorithmLabelOf(word) ?? HEADING_WORD.test(word))
    // In "for the blake3 crate" or "blake3 1.5", the word names a program and not an algorithm.
    const isProgram = (index: number): boolean =>
      /^v?\d+\.\d/.test(words[index + 1] ?? '') ||
      (!isHeading && /\b(?:for|of)(?: the)?$/i.test(words.slice(0, index).join(' ')))
    const labels = words.flatMap((word, index) => {
      const label = algorithmLabelOf(word)
      return label === undefined || isProgram(index) ? [] : label
    })
    const introduces =
      (kind === 'comment' || /^\$ |:\**\s*$/.test(text)) && !REFERS_ELSEWHERE.test(text)
    if (labels.length > 0 && (isHeading || introduces)) {
      this.scanner.algorithmByLength = this.scanner.lookupFromLabels(labels, !isHeading)
      this.isMention = !isHeading
    } else if (this.isMention && (kind === 'prose' || text.startsWith('##'))) {
      this.scanner.algorithmByLength = this.scanner.lookupFromLabels([])
      this.isMention = false
    }
  }
}
