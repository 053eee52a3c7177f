/**
 * Reads CSV or TSV whose header names a file column and a digest column, such as the output of
 * PowerShell's `Export-Csv`:
 *
 *   "Algorithm","Hash","Path"
 *   "SHA256","<sha256>","app.zip"
 */
import { errorMessage } from '../../core/errors.js'
import { shorten } from '../../core/message-parts.js'
import { namesAnAlgorithm } from '../../detect/algorithm-names.js'
import { containsDigest, looksLikeDigest } from '../../detect/digest-text.js'
import { readDigest } from '../digest.js'
import { paddedName } from '../entry.js'
import type { Line } from '../line-cursor.js'
import type { Dialect, Scanner } from '../scanner.js'
import { readSize } from '../size.js'

/** Headings of the file column, best first, in lower case and without punctuation. */
const FILE_HEADINGS = [
  ...['path', 'filepath', 'relativepath', 'fullname', 'filename', 'file', 'files'],
  ...['assetname', 'asset', 'artifact', 'artefact', 'name']
]
const SIZE_HEADING = /^(?:file)?(?:size|length|bytes|size(?:in)?bytes|bytecount|contentlength)$/
/** Removing these from a heading such as `sha256checksum` leaves the algorithm. */
const DIGEST_WORDS = /file|hash|digest|checksum|sum$|value|hex/g

/** The number of columns, and the index of each known one, which is -1 if it is absent. */
interface Columns {
  count: number
  file: number
  size: number
  algorithm: number
  digests: { index: number; tag?: string }[]
}

function readHeader(text: string, delimiter: string): Columns | undefined {
  const headings = text.split(delimiter).map((cell) => cell.toLowerCase().replace(/[^a-z0-9]/g, ''))
  const file = FILE_HEADINGS.map((name) => headings.indexOf(name)).find((index) => index >= 0)
  const digests = headings.flatMap((heading, index) => {
    const tag = heading.replace(DIGEST_WORDS, '')
    if (tag === '') return /hash|digest|sum/.test(heading) ? [{ index }] : []
    if (tag === 'crc') return [{ index, tag: 'crc32' }]
    return namesAnAlgorithm(tag) ? [{ index, tag }] : []
  })
  if (file === undefined || digests.length === 0) return undefined
  return {
    count: headings.length,
    file,
    digests,
    size: headings.findIndex((heading) => SIZE_HEADING.test(heading)),
    algorithm: headings.findIndex((heading) => /^(?:hash)?(?:algorithm|algo|alg)$/.test(heading))
  }
}

/** Returns whether to skip a row. A row with a digest is never skipped, even after a `#`. */
function isBlankOrComment(cells: string[]): boolean {
  const [first = '', ...others] = cells.map((cell) => cell.trim())
  if (!first.startsWith('#')) return first === '' && others.every((cell) => cell === '')
  const isDigest = (cell: string): boolean =>
    looksLikeDigest(cell) || /^#?[0-9a-f]{7,8}$/i.test(cell)
  return !isDigest(first) && !others.some(isDigest)
}

function readRow(cells: string[], line: number, columns: Columns, scanner: Scanner): void {
  if (cells.some((cell) => cell.includes('\n') && /[0-9a-f]{32}|[,;\t][0-9a-f]{8}\b/i.test(cell))) {
    scanner.malformed(
      line,
      'A quoted cell continues over lines that hold a digest. Is a closing quote missing?'
    )
  }
  if (isBlankOrComment(cells)) return
  if (/^#\s/.test(cells[0] ?? '')) {
    const message = `This line was read as a comment, so its digest was not checked: ${shorten(cells.join())}`
    return scanner.addAmbiguousLine({
      line,
      when: 'unlisted-file-exists',
      names: cells.slice(0, 1),
      message,
      warning: message
    })
  }
  if (cells.slice(columns.count).some((cell) => cell.trim())) {
    scanner.malformed(
      line,
      'The row has more cells than the header. If a name has commas, put it in double quotes.'
    )
    return
  }
  const cell = (index: number): string => cells[index]?.trim() ?? ''
  const size = readSize(cell(columns.size), line, scanner)
  const given = columns.digests.filter(({ index }) => cell(index))
  for (const { index, tag } of given.length > 0 ? given : columns.digests.slice(0, 1)) {
    const digest = readDigest(cell(index), tag ?? (cell(columns.algorithm) || undefined))
    scanner.add(line, paddedName(cells[columns.file] ?? ''), digest, size)
  }
}

async function readTable(
  header: Line,
  delimiter: string,
  columns: Columns,
  scanner: Scanner
): Promise<true> {
  const { parse } = await import(/* webpackChunkName: "csv" */ 'csv-parse/sync')
  const text = (scanner.takeFenced(header) ?? scanner.takeRest(header)).replace(/\r\n?/g, '\n')
  let linesRead = 0
  try {
    parse(text, {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      on_record: (cells: string[], { lines }) => {
        const line = header.number + linesRead
        const isHeader =
          linesRead === 0 || readHeader(cells.join('\n'), '\n')?.count === columns.count
        if (!isHeader || cells.some(containsDigest)) readRow(cells, line, columns, scanner)
        linesRead = lines
        return null
      }
    })
  } catch (error) {
    if (!String((error as { code?: unknown }).code).includes('CSV_')) throw error
    const cause = shorten(errorMessage(error).split(':')[0] ?? '').toLowerCase()
    scanner.malformed(header.number + linesRead, `The table cannot be read from here on: ${cause}.`)
  }
  return true
}

export const csv: Dialect = (line, scanner) => {
  // Excel may state the delimiter on the first line, as `sep=;`.
  if (/^"?sep=[,;\t]"?\s*$/.test(line.text)) return true
  if (line.text.length > 4096) return false
  for (const delimiter of [',', ';', '\t']) {
    // A first column without a heading looks like indentation in a TSV file.
    const text = scanner.text.slice(line.offset, line.offset + line.indent + line.text.length)
    const columns = line.text.includes(delimiter) && readHeader(text, delimiter)
    if (columns) return readTable(line, delimiter, columns, scanner)
  }
  return false
}
