/** A Markdown table with one or several columns of digests. */
import { shorten } from '../../core/message-parts.js'
import { labelIn, namesAnAlgorithm } from '../algorithm-names.js'
import { readDigest } from '../digest.js'
import { CUT_SHORT, NO_NAME, type Digest, type Name } from '../entry.js'
import { isFileLike, isUrl, nameIn } from '../names.js'
import type { Line, Scanner } from '../scanner.js'
import { bytesIn } from '../size.js'
import { isWordy, readUntagged } from '../untagged.js'
import { linkTargets, withoutCaption, withoutMarkup } from './markup.js'
import type { Prose } from './prose.js'
import { hasDigest } from './traces.js'

const RULE_CELL = /^:?-+:?$/
const NOTHING = /^(?:|[-–—]|n\/a)$/i

interface Column {
  role: 'digest' | 'name' | 'size' | 'algorithm' | 'identifier' | 'other'
  tag?: string
}

function cellsOf(text: string): string[] {
  const cells = text.trim().split(/(?<!\\)\|/)
  if (cells[0] === '') cells.shift()
  if (cells.at(-1) === '') cells.pop()
  return cells.map((cell) => cell.trim().replaceAll('\\|', '|'))
}

function columnOf(cell: string): Column {
  const heading = withoutMarkup(cell)
  const words = heading.replace(/\b(sha) (\d)/i, '$1$2').split(/[\s():]+/)
  const tag = words.map(labelIn).find(Boolean)
  if (/commit|revision|fingerprint|\bkey\b/i.test(heading)) return { role: 'identifier' }
  if (/\balgo/i.test(heading)) return { role: 'algorithm' }
  if (tag ?? /hash|digest|sums?\b/i.test(heading)) return { role: 'digest', tag }
  if (/size|byte|length/i.test(heading)) {
    return { role: /\b[kmg]i?b\b/i.test(heading) ? 'other' : 'size' }
  }
  return { role: /file|name|asset|art[ie]fact|path|download/i.test(heading) ? 'name' : 'other' }
}

/** One digest, or several that each have a label. */
function digestsIn(cell: string, tag: string | undefined): (Digest | string)[] {
  const labelled = cell.replace(/:\s+/g, ':').split(/\s+/)
  if (labelled.every((word) => word.includes(':'))) {
    return labelled.map((word) => readDigest(word, tag))
  }
  return [tag === undefined ? readUntagged(cell) : readDigest(cell, tag)]
}

class Table {
  constructor(
    private readonly columns: readonly Column[],
    private readonly isClosed: boolean,
    private readonly scanner: Scanner,
    private readonly prose: Prose
  ) {}

  /** Whether the cell is meant as a digest. Under a digest's heading there may be a link to one. */
  isDigest(text: string, index: number): boolean {
    const { role, tag } = this.columns[index] ?? { role: 'other' }
    if (role === 'digest' && typeof readDigest(text, tag) !== 'string') return /\d/.test(text)
    // What is left of a digest counts too, or the other columns would pass without it.
    const isRest = /^(?=.*\d)\S{8,}$/.test(text) && !/\.(?:sha\w*|md5|txt|asc|sig)$/i.test(text)
    if (role === 'digest') {
      return hasDigest(text) || (isRest && !namesAnAlgorithm(text) && !isUrl(text))
    }
    if (role === 'identifier' || role === 'name' || this.scanner.isFile(text)) return false
    return text.length > 8 && !isWordy(text) && typeof readUntagged(text) !== 'string'
  }

  /** `inUse` has the columns in which some row has a digest. */
  readRow(line: Line, inUse: ReadonlySet<number>): void {
    const { scanner, columns } = this
    const cells = cellsOf(line.text)
    const texts = cells.map(withoutMarkup)
    const given = [...inUse].filter((index) => !NOTHING.test(texts[index] ?? ''))
    const name = this.nameOf(cells, inUse)
    const isCut =
      this.isClosed && !line.text.trimEnd().endsWith('|') && scanner.mayBeCut(line.number)
    const isWhole = cells.length === columns.length && !isCut
    // A row may also be a heading over the rows below it.
    if (given.length === 0 && !isFileLike(name.name ?? '') && (isWhole || scanner.peek())) {
      return this.prose.add(line)
    }
    if (!isWhole) {
      scanner.malformed(line.number, `The row does not have the cells of its table. ${CUT_SHORT}`)
      return
    }
    if (given.length === 0) {
      scanner.malformed(line.number, `A name without a digest: ${shorten(name.name ?? '')}`)
      return
    }
    const textOf = (role: Column['role']): string =>
      texts[columns.findIndex((column) => column.role === role)] ?? ''
    const size = bytesIn(textOf('size'))
    const stated = texts.find((text) => namesAnAlgorithm(text) && text !== name.name)
    for (const index of given) {
      const text = texts[index] ?? ''
      const tag = columns[index]?.tag ?? (textOf('algorithm') || stated)
      for (const digest of digestsIn(text, tag)) {
        scanner.add(line.number, name, digest, size === undefined ? {} : { size })
      }
    }
    const unread = texts.filter((text, index) => {
      const role = columns[index]?.role
      if (inUse.has(index) || role === 'identifier' || text === name.name) return false
      const isUnreadSize = role === 'size' && size === undefined && !NOTHING.test(text)
      return isUnreadSize || /[0-9a-f]{32}/i.test(text)
    })
    if (unread.length > 0) this.prose.add({ ...line, text: unread.join(' | ') })
  }

  /** The column that is headed as the name's, unless only another has what looks like a file. */
  private nameOf(cells: readonly string[], inUse: ReadonlySet<number>): Name {
    const candidates = (role: Column['role']): string[] =>
      cells
        .filter((_, index) => this.columns[index]?.role === role && !inUse.has(index))
        .flatMap((cell) => [withoutMarkup(cell), ...linkTargets(cell)])
        .map((text) => withoutCaption(nameIn(text), this.scanner))
        .filter((text) => !NOTHING.test(text))
    const [headed, others] = [candidates('name'), candidates('other')]
    const pick = (names: string[]): string | undefined =>
      names.find((name) => this.scanner.isFile(name)) ?? names.find(isFileLike)
    const name =
      pick(headed) ?? pick(others) ?? headed[0] ?? others.find((text) => !namesAnAlgorithm(text))
    return name === undefined ? NO_NAME : { name }
  }
}

export function readTable(header: Line, scanner: Scanner, prose: Prose): boolean {
  const rule = header.text.includes('|') ? (scanner.peek()?.text ?? '') : ''
  if (!rule.includes('|') || !cellsOf(rule).every((cell) => RULE_CELL.test(cell))) return false
  if (!rule.includes('-')) return false
  // A table may go without a header, and start with an entry.
  if (hasDigest(header.text)) return false
  scanner.take()
  const columns = cellsOf(header.text).slice(0, cellsOf(rule).length).map(columnOf)
  const table = new Table(columns, /\|\s*$/.test(header.text), scanner, prose)
  let end = header.number + 1
  const rows: Line[] = []
  const isRow = ({ text, number }: Line): boolean =>
    text.includes('|') && (number === end + 1 || !/^[-|:\s]+$/.test(scanner.peek(1)?.text ?? ''))
  for (let row = scanner.takeIf(isRow); row; row = scanner.takeIf(isRow)) {
    rows.push(row)
    end = row.number
  }
  const inUse = new Set<number>()
  for (const { text } of rows) {
    cellsOf(text).forEach((cell, index) => {
      if (!inUse.has(index) && table.isDigest(withoutMarkup(cell), index)) inUse.add(index)
    })
  }
  if (inUse.size === 0) for (const line of [header, ...rows]) prose.add(line)
  else for (const row of rows) table.readRow(row, inUse)
  return true
}
