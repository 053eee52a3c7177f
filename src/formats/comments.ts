/** Comments, and the algorithms that they name. An entry must never pass for a comment. */
import { isDigestLength } from '../core/algorithms.js'
import { labelIn } from '../detect/algorithm-names.js'
import { holdsDigest } from './digest.js'
import type { Line, Scanner } from './scanner.js'

/** All that a heading such as "SHA-256 checksums of the files" has besides its algorithm. */
const HEADING_WORD =
  /^(?:(?:check)?sums?|hash(?:es)?|digests?|files?|values?|algorithm|of|the|for|and|are|all)$/i
const MAY_NAME_ALGORITHM = /[a-z][-_]?\d|whirlpool|tiger/i
/** The algorithm is that of another list, or of another time. */
const REFERS_ELSEWHERE =
  /\b(?:see|also|todo|switch\w*|migrat\w+|instead|previously|formerly|was|not)\b/i
const MAX_LABEL_LENGTH = 200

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
  // SFV has only one mark, so a name may start with the other.
  return !(/\.sfv$/i.test(scanner.origin.file) && /^#\S.* [0-9a-f]{8}$/i.test(text))
}

/**
 * Lets comments and headings label the digests below them. One that only mentions an algorithm,
 * as "Added BLAKE3" does, holds no further than the next heading or prose.
 */
export class AlgorithmLabels {
  private isMention = false

  constructor(private readonly scanner: Scanner) {}

  read(text: string, kind: 'comment' | 'prose'): void {
    if (kind === 'prose' && (holdsDigest(text) || text.includes('|'))) return
    const words =
      text.length > MAX_LABEL_LENGTH || !MAY_NAME_ALGORITHM.test(text) || holdsDigest(text)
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
