/**
 * Reads the table that `Get-FileHash` prints by default:
 *
 *   Algorithm  Hash      Path
 *   ---------  ----      ----
 *   SHA256     <sha256>  C:\build\app.zip
 */
import { isSplitDigest, SPLIT_DIGEST_MESSAGE, readDigest } from '../digest.js'
import { NO_NAME } from '../entry.js'
import type { Line } from '../line-cursor.js'
import type { Dialect, Scanner } from '../scanner.js'

const HEADER = /^(?:Algorithm|Hash|Path)(?:[ \t]+(?:Algorithm|Hash|Path)){0,2}$/
const RULE = /^-[- \t]*$/

function isHeader(line: Line, next: Line | undefined): boolean {
  return (
    HEADER.test(line.text.trimEnd()) && line.text.includes('Hash') && RULE.test(next?.text ?? '')
  )
}

/** Only the path can hold spaces, so the other columns are taken as words from either end. */
function readRow(line: Line, columns: string[], scanner: Scanner): void {
  const cells = new Map<string, string>()
  const pathAt = columns.includes('Path') ? columns.indexOf('Path') : columns.length
  let rest = line.text.trimEnd()
  for (const column of columns.slice(0, pathAt)) {
    const word = /^\S*/.exec(rest)?.[0] ?? ''
    cells.set(column, word)
    rest = rest.slice(word.length).trimStart()
  }
  for (const column of columns.slice(pathAt + 1).reverse()) {
    const start = Math.max(rest.lastIndexOf(' '), rest.lastIndexOf('\t')) + 1
    cells.set(column, rest.slice(start))
    rest = rest.slice(0, start).trimEnd()
  }
  if (rest && pathAt === columns.length) {
    scanner.malformed(line.number, 'The row has more columns than the table.')
    return
  }
  const word = cells.get('Hash') ?? ''
  const isSplit = isSplitDigest(word, /^\S*/.exec(rest)?.[0] ?? '')
  const digest = isSplit ? SPLIT_DIGEST_MESSAGE : readDigest(word, cells.get('Algorithm'))
  const isTruncated = /\.\.\.$|…$|^\.\.\.[^/\\]|^…/.test(rest)
  scanner.add(
    line.number,
    rest ? { name: rest } : NO_NAME,
    digest,
    isTruncated ? { isTruncated } : {}
  )
}

export const powershellTable: Dialect = (line, scanner) => {
  if (!/^[AHP]/.test(line.text) || !isHeader(line, scanner.peek())) return false
  scanner.take()
  const columns = line.text.trim().split(/\s+/)
  const isRow = (next: Line): boolean => !isHeader(next, scanner.peek(1))
  for (let row = scanner.takeIf(isRow); row; row = scanner.takeIf(isRow)) {
    // Only `# text` is a comment. A `#` followed by digits may be a damaged digest.
    if (!/^#(?:\s|$)/.test(row.text)) readRow(row, columns, scanner)
  }
  return true
}
