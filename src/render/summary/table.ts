/**
 * The table, with a row for each file and a column for each check.
 *
 * A browser breaks a long word anywhere in a paragraph, but never in a table, which then scrolls
 * sideways. So digests and explanations stay outside the table, and long names are broken here.
 */
import { bytes, count, shorten } from '../../core/message-parts.js'
import type { FileRow, Status } from '../../core/report.js'
import { forHtml, visible } from '../escape.js'
import { storedAs } from '../sentences.js'
import { columnsOf, withOneDigestColumn, type Column } from './columns.js'
import { ICONS, MAX_TEXT_LENGTH, type Space } from './html.js'

/** Widths in pixels, at a font size of 16. The page is a window of 900, less its margins. */
const WIDTH = { page: 830, cellPadding: 27, icon: 42, capital: 12, letter: 8.5, nameLetter: 8.3 }
const MIN_NAME_LENGTH = 18

/** A report has these checks only if they did not pass. A file that was read has passed them. */
const IMPLIED_BY_READING = ['listed', 'exists', 'readable', 'sidecar']

/** Returns the rounded size, or the exact one if the size check failed: rounding could hide why. */
function sizeOf({ size, checks }: FileRow): string {
  if (size === undefined) return ''
  const isAtFault = checks.some(({ name, status }) => name === 'size' && status === 'failed')
  return isAtFault ? count(size, 'byte') : bytes(size)
}

/** Returns how many characters of a name fit on a line beside columns with these widest texts. */
function roomForNames(texts: readonly string[]): number {
  const { page, cellPadding, icon, capital, letter, nameLetter } = WIDTH
  let used = texts.length * cellPadding
  for (const character of texts.join('')) used += /[A-Zm]/.test(character) ? capital : letter
  return Math.floor((page - used - cellPadding - icon) / nameLetter)
}

function longest(texts: readonly string[]): string {
  return texts.reduce((one, other) => (other.length > one.length ? other : one), '')
}

/**
 * Returns a name as code. If a part of it is too long, and has no space or hyphen at which a browser
 * would break it, the name is split into lines. These end after a slash or `_` where they can.
 */
function nameHtml(path: string, room: number): string {
  const name = visible(shorten(path, MAX_TEXT_LENGTH))
  const fits = name.length <= room || longest(name.split(/(?<= |\w-(?=[a-z]))/i)).length <= room
  const half = Math.floor(room / 2)
  const line = new RegExp(
    `.{1,${room}}$|.{${half},${room - 1}}/|.{${half},${room - 1}}[-_]|.{${room}}`,
    'gu'
  )
  const lines = fits ? [name] : (name.match(line) ?? [])
  return lines.map((part) => `<code>${forHtml(part)}</code>`).join('<br>')
}

function statusIn({ checks, size }: FileRow, { names }: Column): Status | undefined {
  const own = checks.filter(({ name }) => names.includes(name))
  const isImplied = size !== undefined && IMPLIED_BY_READING.includes(names[0] ?? '')
  const check = own.find(({ status }) => status === 'failed') ?? own[0]
  return check?.status ?? (isImplied ? 'passed' : undefined)
}

function legendOf(table: string): string {
  const parts = [
    table.includes(`>${ICONS.skipped}`) && `${ICONS.skipped} means skipped.`,
    /<td align="\w+"><\/td>/.test(table) &&
      'An empty cell means that the file was not read, or that the check does not apply to it.'
  ].filter(Boolean)
  return parts.length > 0 ? `\n<p><sub>${parts.join(' ')}</sub></p>` : ''
}

/** Returns the table of as many rows as fit into the space, and their number. */
export function renderTable(
  rows: readonly FileRow[],
  space: Space
): { table: string; shown: number } {
  const hasSizes = rows.some(({ size }) => size !== undefined)
  const sizes = hasSizes ? [longest(['Size', ...rows.map(sizeOf)])] : []
  const roomBeside = (columns: readonly Column[]): number =>
    roomForNames([...sizes, ...columns.map(({ title }) => longest(title.split(' ')))])
  let columns = columnsOf(rows)
  if (roomBeside(columns) < MIN_NAME_LENGTH) columns = withOneDigestColumn(columns)
  const room = Math.max(roomBeside(columns), MIN_NAME_LENGTH / 2)

  const lines = space.fit(rows, (row) => {
    const target = storedAs(row)
    const stored = target === undefined ? '' : `<br>→&nbsp;${nameHtml(target, room)}`
    const size = hasSizes ? `<td align="right">${sizeOf(row).replace(' ', '&nbsp;')}</td>` : ''
    const marks = columns.map((column) => {
      const status = statusIn(row, column)
      return `<td align="center">${status ? ICONS[status] : ''}</td>`
    })
    return `<tr><td>${ICONS[row.status]}&nbsp;${nameHtml(row.path, room)}${stored}</td>${size}${marks.join('')}</tr>`
  })
  if (lines.length === 0) return { table: '', shown: 0 }
  const titles = [...(hasSizes ? ['Size'] : []), ...columns.map(({ title }) => title)]
  // Without `nowrap`, a narrow column would break `SHA-256` at its hyphen.
  const heads = titles.map((title) => `<th${title.includes('-') ? ' nowrap' : ''}>${title}</th>`)
  const head = `<tr><th align="left">File</th>${heads.join('')}</tr>`
  const table = ['<table>', head, ...lines, '</table>'].join('\n')
  return { table: table + legendOf(table), shown: lines.length }
}
