/**
 * Reads Debian's `Release`, `.changes` and `.dsc` files. Fields without checksums are skipped.
 *
 *   Source: app
 *   Checksums-Sha256:
 *    <sha256> 1234 app_1.0.tar.gz
 */
import { namesAnAlgorithm } from '../../detect/algorithm-names.js'
import { looksLikeDigest } from '../../detect/digest-text.js'
import { readDigest } from '../digest.js'
import type { Line } from '../line-cursor.js'
import type { Dialect, Scanner } from '../scanner.js'

const FIELD = /^([A-Za-z][A-Za-z0-9-]{0,63}):(?:\s|$)/
/** `<sha256> 1234 app_1.0.tar.gz` */
const ROW = /^(\S+)[ \t]+(\d{1,15})[ \t]+(\S.*)$/s
/** A checksum field and the start of its first row: `SHA256:\n <sha256> 1234 `. */
const SECTION =
  /(?:^|[\r\n])[ \t]{0,16}(?:MD5Sum|SHA\d{1,3}|Checksums-\w{1,12}|Files):[ \t]{0,16}[\r\n]{1,4}[ \t]{1,32}\S{8,256}[ \t]{1,32}\d{1,15}[ \t]/i

/** Whether each text has such a field. It is cached because the test searches the whole text. */
const isDebian = new WeakMap<Scanner, boolean>()

/** Returns the algorithm of a checksum field, or undefined for any other field. */
function sectionTag(field: string): string | undefined {
  if (/^(?:files|md5sum)$/i.test(field)) return 'md5'
  const tag = field.replace(/^checksums-/i, '')
  return tag !== field || namesAnAlgorithm(tag) ? tag : undefined
}

function readRow({ text, number }: Line, field: string, scanner: Scanner): void {
  const tag = sectionTag(field)
  const [, word, size, rest] = ROW.exec(text.trimEnd()) ?? []
  if (tag === undefined) {
    const isEntry = /^[0-9a-f]{31,}\s+\S/i.test(text)
    if (isEntry) {
      scanner.malformed(number, `This entry is under ${field}, which is not a checksum field.`)
    }
  } else if (word === undefined || rest === undefined) {
    scanner.malformed(number, `A line under ${field} needs a digest, a size and a name.`)
  } else {
    // In a .changes file, Files has a section and a priority in front of the name.
    const words = rest.split(' ')
    const name = /^files$/i.test(field) && words.length === 3 ? (words[2] as string) : rest
    scanner.add(number, { name }, readDigest(word, tag), { size: Number(size) })
  }
}

export const debian: Dialect = (line, scanner) => {
  const [label, field] = FIELD.exec(line.text) ?? []
  if (label === undefined || field === undefined) return false
  if (!isDebian.has(scanner)) isDebian.set(scanner, SECTION.test(scanner.text))
  if (!isDebian.get(scanner)) return false
  // `app: <sha256>` is an entry in another format, and must not be skipped as a field.
  const value = line.text.slice(label.length).trim()
  const isDigest = !/[\s./]/.test(value) && looksLikeDigest(value)

  if (isDigest && !/(?:^|-)commit$/i.test(field)) return false
  if (value && sectionTag(field)) {
    scanner.malformed(
      line.number,
      `${field} has text after its colon, but its entries must start on the next line.`
    )
  }
  const isRow = (next: Line): boolean => next.indent > line.indent
  for (let row = scanner.takeIf(isRow); row; row = scanner.takeIf(isRow)) {
    readRow(row, field, scanner)
  }
  return true
}
