import type { AlgorithmLookup, Line } from '../scanner.js'

/** A line that no tool's dialect took, with the block that it stands in. */
export interface TextLine extends Line {
  /** What the labels above it say of a digest. */
  algorithmByLength: AlgorithmLookup
  /** How many entries the dialects had read before it. */
  entriesAbove: number
  kind: 'text' | 'item' | 'row' | 'fence' | 'comment' | 'layout'
  /** The same for all lines of a paragraph, item, table or fence. */
  block: number
  /** Without markup. What that set apart is in quotes, and a cell follows its column's label. */
  visibleText: string
}

/** A fence, a rule, or nothing at all. */
export function isLayout(text: string): boolean {
  return /^(?:[-=_*`~|:\s]{3,}|[>\s]*|(?:`{3,}|~{3,}) ?[a-z][a-z-]{0,15}\s*)$/i.test(text)
}

/** The line has no markup, as a line of a list has none. */
export function hasNoMarkup({ text, visibleText }: TextLine): boolean {
  return text.trimEnd() === visibleText
}
