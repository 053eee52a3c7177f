/**
 * Reads the output of hashdeep:
 *
 *   %%%% HASHDEEP-1.0
 *   %%%% size,md5,sha256,filename
 *   1234,<md5>,<sha256>,app.zip
 */
import { readDigest } from '../digest.js'
import { paddedName } from '../entry.js'
import type { Line } from '../line-cursor.js'
import type { Dialect, Scanner } from '../scanner.js'

function readRow({ text, number }: Line, columns: string[], scanner: Scanner): void {
  const cells = text.split(',')
  const size = columns[0] === 'size' ? cells[0] : undefined
  if (cells.length < columns.length || (size !== undefined && !/^\d{1,15}$/.test(size))) {
    scanner.malformed(number, `The row does not have the columns ${columns.join(',')}.`)
    return
  }
  // The name comes last, and may hold commas.
  const name = paddedName(cells.slice(columns.length - 1).join(','))
  columns.slice(0, -1).forEach((column, index) => {
    if (column === 'size') return
    const digest = readDigest(cells[index] ?? '', column)
    scanner.add(number, name, digest, size === undefined ? {} : { size: Number(size) })
  })
}

export const hashdeep: Dialect = (line, scanner) => {
  if (!line.text.startsWith('%%%% ')) return false
  if (line.text.startsWith('%%%% HASHDEEP-')) return true
  const columns = line.text.slice(5).trim().split(',')
  const digestColumns = columns.slice(0, -1).filter((column) => column !== 'size')
  if (columns.at(-1) !== 'filename' || digestColumns.length === 0) {
    return scanner.malformed(
      line.number,
      'A hashdeep header must name an algorithm, and its last column must be filename.'
    )
  }
  const isRow = ({ text }: Line): boolean => !text.startsWith('%%%% ')
  for (let row = scanner.takeIf(isRow); row; row = scanner.takeIf(isRow)) {
    if (!/^#(?:[#\s]|$)/.test(row.text)) readRow(row, columns, scanner)
  }
  return true
}
