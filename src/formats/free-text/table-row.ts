/**
 * Reads a row of a Markdown table that has only a name, a size and digests. The headings say what
 * each cell is, so the name may be any text:
 *
 *   | File           | Size | SHA-256    |
 *   | -------------- | ---: | ---------- |
 *   | \_\_init\_\_.c | 1234 | `<sha256>` |
 */
import { readDigest } from '../digest.js'
import type { Digest } from '../entry.js'
import { parseByteCount } from '../size.js'
import type { TableRow } from './text-line.js'

/** A code span, a backslash escape, an entity such as `&amp;` or `&#10;`, or a `code` tag. */
const ENCODED =
  /(?<!`)(`{1,64})(?!`)(.{0,4096}?[^`])\1(?!`)|\\([!-/:-@[-`{-~])|&#?\w{1,32};|<\/?code>/gs
/** What is left of a link, an HTML tag or bold text. */
const OTHER_MARKUP = /[`<]|\*.*\*|\]\(|:\/\//s
const ROUNDED_SIZE = /^[\d.,]+ ?[kmgt]i?b$/i

/** Returns the character for an entity with a name, such as `&amp;`. */
type EntityDecoder = (entity: string) => string

function decodeEntity(entity: string, decodeNamed: EntityDecoder): string {
  // Markdown parsers replace control characters, but a file's name may have them.
  const code = entity[1] === '#' ? Number(`0${entity.slice(2, -1)}`) : NaN
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : decodeNamed(entity)
}

/** Returns the text that a cell shows, or undefined if it has a link or other markup. */
export function textOfCell(cell: string, decodeNamed: EntityDecoder): string | undefined {
  if (OTHER_MARKUP.test(cell.replace(ENCODED, ' '))) return undefined
  return cell.replace(ENCODED, (all, _ticks, code?: string, escaped?: string) => {
    if (code !== undefined) return /^ .*[^ ].* $/s.test(code) ? code.slice(1, -1) : code
    return escaped ?? (all.startsWith('&') ? decodeEntity(all, decodeNamed) : '')
  })
}

/**
 * Returns what the row states, or undefined if any cell is not what its column promises. `labels`
 * has `file`, `size`, `checksum` or an algorithm for each column that is understood.
 */
export function readRow(
  cells: readonly string[],
  labels: readonly string[],
  decodeNamed: EntityDecoder
): TableRow | undefined {
  if (cells.length !== labels.length) return undefined
  const digests: Digest[] = []
  let [name, written, size]: [string?, string?, number?] = []
  for (const [column, label] of labels.entries()) {
    const text = textOfCell(cells[column] as string, decodeNamed)
    if (!text || label === '' || label === 'id') return undefined
    if (label === 'file') {
      if (name !== undefined) return undefined
      ;[name, written] = [text, cells[column]]
    } else if (label === 'size') {
      const bytes = parseByteCount(text)
      if (size !== undefined || (bytes === undefined && !ROUNDED_SIZE.test(text))) return undefined
      size = bytes
    } else {
      const digest = readDigest(text, label === 'checksum' ? undefined : label)
      if (typeof digest === 'string') return undefined
      digests.push(digest)
    }
  }
  return name && written && digests.length > 0 ? { name, written, size, digests } : undefined
}
