/**
 * Reads the table that sumgate writes for `format: markdown`. Its names are exact, even one such as
 * `1.2.3` that would be no file's name in other tables. free-text/ reads those.
 *
 *   | File | Size (bytes) | SHA-256 |
 *   | :-- | --: | :-- |
 *   | `app.zip` | 1234 | `<sha256>` |
 */
import { readDigest } from '../digest.js'
import type { Line } from '../line-cursor.js'
import type { Dialect } from '../scanner.js'
import { tableColumns, tableRow } from '../table.js'

export const ownTable: Dialect = (line, scanner) => {
  if (!line.text.startsWith('| File |')) return false
  const columns = tableColumns(line.text, scanner.peek()?.text)
  if (!columns || !tableRow(scanner.peek(1)?.text ?? '')) return false
  let last = scanner.take()?.number ?? 0
  // An empty line ends the table.
  const isRow = ({ text, number }: Line): boolean => number === last + 1 && text.startsWith('|')
  for (let next = scanner.takeIf(isRow); next; next = scanner.takeIf(isRow)) {
    last = next.number
    const row = tableRow(next.text.trimEnd())
    if (row?.digests.length !== columns.length) {
      scanner.malformed(
        last,
        'The row does not have a name, a size and digests like the first row.'
      )
      continue
    }
    for (const [index, digest] of row.digests.entries()) {
      scanner.add(last, { name: row.name, size: row.size }, readDigest(digest, columns[index]))
    }
  }
  return true
}
