/**
 * Removes Markdown and simple HTML from the lines, and finds lists, tables and code blocks:
 *
 *   | File                               | SHA-256    |
 *   | ---------------------------------- | ---------- |
 *   | [app.zip](https://example.com/a/1) | `<sha256>` |
 *
 * The module is loaded only for text that has markup.
 */
import MarkdownIt from 'markdown-it'
import { algorithmLabelOf } from '../../detect/algorithm-names.js'
import type { Pacer } from '../../core/concurrency.js'
import { isFileLike } from '../names.js'
import { isLayout, type TextLine } from './text-line.js'
import { IDENTIFIER } from './identifiers.js'
import { readRow } from './table-row.js'

type BlockToken = ReturnType<typeof blocks.parse>[number]

const KINDS = { list_item_open: 'item', table_open: 'row', fence: 'fence' } as const
/** Up to four list or quotation marks, each with an optional checkbox: `> 1. [x] `. */
const BULLET = /^(?:(?:[-*+•>]|\d{1,3}[.)])\s+(?:\[[ x]\]\s+)?){1,4}/
/** The HTML tags that are removed. Anything else in angle brackets stays as text. */
const TAG =
  /^<\/?(?:[abip]|br|em|tt|li|[uo]l|t[dhr]|h\d|div|img|pre|su[bp]|kbd|code|samp|span|small|table|tbody|thead|center|strong|summary|details)\b/i

// Indentation does not start a code block here. Outside a table, a backslash is part of a name.
const blocks = new MarkdownIt().disable(['code', 'lheading', 'reference', 'inline'])
const inline = new MarkdownIt({ html: true }).disable(['escape'])
inline.normalizeLink = (url) => url
const inlineInCell = new MarkdownIt({ html: true })
inlineInCell.normalizeLink = (url) => url
const decodeEntity = (entity: string): string => inline.utils.unescapeAll(entity)

// Keep only the tokens that start a block. Those of a large table's cells would fill the memory.
blocks.block.State = class extends blocks.block.State {
  override push(type: string, tag: string, nesting: -1 | 0 | 1): BlockToken {
    const token = super.push(type, tag, nesting)
    if (!(type in KINDS)) this.tokens.pop()
    return token
  }
}

const quoted = (text: string): string => (text.includes('"') ? text : `"${text.trim()}"`)

/**
 * Returns the visible text, with code, emphasis and link texts in quotes. A link's URL is added if
 * its text is no file name, as in `[Download](https://example.com/app.zip)`.
 */
function stripMarkup(written: string, parser = inline): string {
  if (!/[`*<[&]|\\[^a-z\d]/i.test(written)) return written
  let text = ''
  const open: { at: number; target: string }[] = []
  for (const token of parser.parseInline(written, {})[0]?.children ?? []) {
    const { type, content, markup } = token
    const tag = type === 'html_inline' && TAG.test(content) ? content : ''
    const nesting = /^<\/?(?:a|b|td|code|strong)\b/i.test(tag) ? (tag[1] === '/' ? -1 : 1) : 0
    if (markup.startsWith('_')) text += markup
    else if (token.nesting + nesting > 0) {
      const target = token.attrGet('href') ?? /href="([^"]*)/.exec(tag)?.[1] ?? ''
      open.push({ at: text.length, target: String(target) })
    } else if (token.nesting + nesting < 0) {
      const { at = text.length, target = '' } = open.pop() ?? {}
      const span = text.slice(at)
      text = text.slice(0, at) + quoted(span)
      if (target && !isFileLike(span.replaceAll('"', ''))) text += ` ${target} `
    } else if (type === 'code_inline') text += quoted(content)
    else text += type === 'image' || tag ? ' ' : content
  }
  // Markup must not hide a digest, so append any that was removed, unless it was part of a URL.
  const runs = written.replace(/:\/\/[^\s"')]+/g, '').match(/[0-9a-f]{32,}/gi) ?? []
  const hidden = runs.filter((run) => !text.includes(run))
  return [text.replaceAll('""', ' ').trim(), ...hidden].join(' ')
}

/** Returns a row's cells. markdown-it is not used, because it drops cells that have no heading. */
function cellsOf(text: string): string[] {
  const inner = text.replace(/^[>\s]*\||\|\s*$/g, '')
  return inner.split(/(?<!\\)\|/).map((cell) => cell.trim().replaceAll('\\|', '|'))
}

/** Returns a cell's visible text. In `dist\_internal\app.dll`, no backslash is an escape. */
function stripCell(cell: string): string {
  return stripMarkup(cell, /(?<!\\)\\[a-z\d]/i.test(cell) ? inline : inlineInCell)
}

/** Returns the label to put before a column's cells, such as `size`, or an empty string. */
function labelOf(heading: string): string {
  const words = heading.replace(/\b(sha) (\d)/i, '$1$2').split(/[\s():"]+/)
  const tag = words.map(algorithmLabelOf).find(Boolean)
  if (words.some((word) => IDENTIFIER.test(word))) return 'id'
  if (/\balgo/i.test(heading)) return ''
  if (tag ?? /hash|digest|sums?\b/i.test(heading)) return tag ?? 'checksum'
  if (/size|byte|length/i.test(heading)) return /\b[kmg]i?b\b/i.test(heading) ? '' : 'size'
  return /file|name|asset|art[ie]fact|path|download/i.test(heading) ? 'file' : ''
}

/** Sets the `row` and `visibleText` of a line in a table. */
function readCells(line: TextLine, labels: readonly string[] = []): void {
  const cells = cellsOf(line.text)
  line.row = readRow(cells, labels, decodeEntity)
  const cellAt = (cell: string, column: number): string | never[] => {
    const label = labels[column]
    if (line.row && label !== 'file') return []
    const text = stripCell(cell)
    return /^(?:|[-–—]|n\/a)$/i.test(text) ? [] : (label ? `${label}: ` : '') + quoted(text)
  }
  line.visibleText = cells.flatMap(cellAt).join(' | ')
}

/** Sets the `kind`, `block` and `visibleText` of each line. */
export async function readMarkdown(textLines: readonly TextLine[], pacer?: Pacer): Promise<void> {
  // One empty line stands for each gap, where blank lines or entries were.
  const lines = textLines.flatMap((textLine, index) =>
    textLines[index - 1]?.number === textLine.number - 1 ? textLine : [undefined, textLine]
  )
  const source = lines.map((line) => (line ? ' '.repeat(Math.min(line.indent, 3)) + line.text : ''))
  const labels = new Map<number, string[]>()
  const text = source.map((line) => line.replace(/[\r\n]/g, ' ')).join('\n')
  for (const { type, map } of blocks.parse(text, {})) {
    const kind = KINDS[type as keyof typeof KINDS] as TextLine['kind'] | undefined
    const inside = kind && map ? lines.slice(...map).filter((line) => line !== undefined) : []
    const [first] = inside
    if (!first) continue
    for (const line of inside) {
      if (line.kind === 'comment' || (kind === 'row' && !line.text.includes('|'))) continue
      Object.assign(line, { kind, block: -first.number })
    }
    // A table's first row is its header, unless it seems to have a digest.
    if (kind !== 'row' || /[0-9a-f]{16}|\w{20}/i.test(first.text)) continue
    labels.set(first.block, cellsOf(first.text).map(stripCell).map(labelOf))
    first.kind = 'layout'
  }
  for (const textLine of textLines) {
    if (pacer?.shouldYield) await pacer.yieldToEventLoop()
    if (textLine.kind === 'row') readCells(textLine, labels.get(textLine.block))
    else textLine.visibleText = stripMarkup(textLine.visibleText.replace(BULLET, ''))
    if (textLine.row) continue
    if (isLayout(textLine.text) || isLayout(textLine.visibleText)) textLine.kind = 'layout'
  }
}
