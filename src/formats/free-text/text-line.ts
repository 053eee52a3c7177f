import type { Digest } from '../entry.js'
import type { Line } from '../line-cursor.js'
import type { AlgorithmLookup } from '../scanner.js'

/** The cells of a table row that has only a name, a size and digests. */
export interface TableRow {
  name: string
  /** The name's cell with its escapes and code marks. */
  written: string
  size?: number
  digests: Digest[]
}

/** A line that no dialect accepted, with its place in the document. */
export interface TextLine extends Line {
  /** What the headings above this line say about untagged digests. */
  algorithmByLength: AlgorithmLookup
  /** How many entries had been read before this line. */
  entriesAbove: number
  /**
   * `item` is a Markdown list item, `row` a table row, and `fence` a line in a code block. A
   * `layout` line has no content.
   */
  kind: 'text' | 'item' | 'row' | 'fence' | 'comment' | 'layout'
  /** An id that all lines of one paragraph, item, table or code block share. */
  block: number
  /**
   * The text without markup. Code, bold text and links are put in quotes, and a table cell follows
   * its column's label: `file: "app.zip" | size: "1234"`.
   */
  visibleText: string
  row?: TableRow
}

/** Returns whether the line is only a code fence, a horizontal rule or an empty quotation. */
export function isLayout(text: string): boolean {
  return /^(?:[-=_*`~|:\s]{3,}|[>\s]*|(?:`{3,}|~{3,}) ?[a-z][a-z-]{0,15}\s*)$/i.test(text)
}

/** Returns whether the line starts a table in TOML or a section in INI, as `[tools.app]` does. */
export function isSectionHeader({ text }: TextLine): boolean {
  return /^\[\[?[^[\]]+\]\]?\s*(?:#.*)?$/.test(text)
}

/** Returns whether the line has no markup, like a line of an ordinary checksum list. */
export function hasNoMarkup({ text, visibleText }: TextLine): boolean {
  return text.trimEnd() === visibleText
}
