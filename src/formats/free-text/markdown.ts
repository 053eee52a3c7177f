/** Markdown, and the little HTML that comes with it. Loaded only for text that has some. */
import MarkdownIt from 'markdown-it'
import { labelIn } from '../../detect/algorithm-names.js'
import { isFileLike } from '../names.js'
import { isLayout, type TextLine } from './text-line.js'
import { IDENTIFIER } from './identifiers.js'

const KINDS = { list_item_open: 'item', table_open: 'row', fence: 'fence' } as const
const BULLET = /^(?:(?:[-*+•>]|\d{1,3}[.)])\s+(?:\[[ x]\]\s+)?){1,4}/
const TAG =
  /^<\/?(?:[abip]|br|em|tt|li|[uo]l|t[dhr]|h\d|div|img|pre|su[bp]|kbd|code|samp|span|small|table|tbody|thead|center|strong|summary|details)\b/i

// Indentation means nothing in a list, and a backslash or an underscore belongs to a name.
const blocks = new MarkdownIt().disable(['code', 'lheading', 'reference', 'inline'])
const inline = new MarkdownIt({ html: true }).disable(['escape'])
inline.normalizeLink = (url) => url

const quoted = (text: string): string => (text.includes('"') ? text : `"${text.trim()}"`)

/** A link whose text is no file's name shows its target too. */
function stripMarkup(written: string): string {
  if (!/[`*<[&]/.test(written)) return written
  let text = ''
  const open: { at: number; target: string }[] = []
  for (const token of inline.parseInline(written, {})[0]?.children ?? []) {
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
  // No markup may hide a digest, except as part of an address.
  const runs = written.replace(/:\/\/[^\s"')]+/g, '').match(/[0-9a-f]{32,}/gi) ?? []
  const hidden = runs.filter((run) => !text.includes(run))
  return [text.replaceAll('""', ' ').trim(), ...hidden].join(' ')
}

/** Split here, because Markdown drops the cells that have no heading. */
function cellsOf(text: string): string[] {
  const inner = text.replace(/^[>\s]*\||\|\s*$/g, '')
  return inner.split(/(?<!\\)\|/).map((cell) => stripMarkup(cell.trim().replaceAll('\\|', '|')))
}

function labelOf(heading: string): string {
  const words = heading.replace(/\b(sha) (\d)/i, '$1$2').split(/[\s():"]+/)
  const tag = words.map(labelIn).find(Boolean)
  if (words.some((word) => IDENTIFIER.test(word))) return 'id: '
  if (/\balgo/i.test(heading)) return ''
  if (tag ?? /hash|digest|sums?\b/i.test(heading)) return `${tag ?? 'checksum'}: `
  if (/size|byte|length/i.test(heading)) return /\b[kmg]i?b\b/i.test(heading) ? '' : 'size: '
  return /file|name|asset|art[ie]fact|path|download/i.test(heading) ? 'file: ' : ''
}

export function readMarkdown(textLines: readonly TextLine[]): void {
  // An empty line stands for whatever lies between two passages.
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
    // A table may go without a header, and start with an entry.
    if (kind !== 'row' || /[0-9a-f]{16}|\w{20}/i.test(first.text)) continue
    labels.set(first.block, cellsOf(first.text).map(labelOf))
    first.kind = 'layout'
  }
  for (const textLine of textLines) {
    const cellAt = (cell: string, column: number): string | never[] =>
      /^(?:|[-–—]|n\/a)$/i.test(cell)
        ? []
        : (labels.get(textLine.block)?.[column] ?? '') + quoted(cell)
    textLine.visibleText =
      textLine.kind === 'row'
        ? cellsOf(textLine.text).flatMap(cellAt).join(' | ')
        : stripMarkup(textLine.visibleText.replace(BULLET, ''))
    if (isLayout(textLine.text) || isLayout(textLine.visibleText)) textLine.kind = 'layout'
  }
}
