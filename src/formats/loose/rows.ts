/** Decides which reading of a line in columns becomes its entries. */
import { shorten } from '../../core/message-parts.js'
import { labelIn } from '../algorithm-names.js'
import { nonHexCount } from '../digest.js'
import { checkLastColumns } from '../cut-short.js'
import { NO_NAME, type Entry } from '../entry.js'
import { isFileLike, lastSegment, nameIn } from '../names.js'
import type { Line, Scanner } from '../scanner.js'
import { readColumns, type Reading } from './columns.js'
import { withoutCaption } from './markup.js'

/** Squirrel's note that only some users get this release. */
const STAGED = /(?<=\d)[ \t]{1,8}#[ \t]{1,8}\d{1,3}%$/
const GROUPED_SIZE = /\b\d{1,3}(?:,\d{3}){1,4} bytes/
const DIGEST_LIKE = /^(?:[0-9a-f]{8}|[0-9a-z]{32,})$/i
/** rhash writes a CRC between the name and a longer digest, just where a size could be. */
const BEFORE_DIGEST = / {2}([0-9a-f]{8}) {2}[0-9a-f]{32}/gi

/** rhash prints up to thirty digests in a row, in an order that only its options tell. */
export function hasUnlabelledDigests(text: string): boolean {
  const words = text.split(/[\s,|]+/).filter(Boolean)
  const isUnlabelled = (word: string, index: number): boolean =>
    DIGEST_LIKE.test(word) && !labelIn((words[index - 1] ?? '').replace(/^\(|:$/g, ''))
  const digests = [...new Set(words.filter(isUnlabelled))]
  const lengths = digests.map(({ length }) => length).filter((length) => length > 8)
  const isAmbiguous = new Set(lengths).size < lengths.length
  if (digests.length < 3) return isAmbiguous && words.length === 3
  return isAmbiguous || digests.some((word) => nonHexCount(word) > 2 || word.length === 48)
}

interface Doubt {
  entries: Entry[]
  reading: Reading
}

export class Rows {
  /** Lines that read two ways, with neither name on the disk or the shorter one listed anyway. */
  private readonly doubts: Doubt[] = []
  private hasColumns = false
  private hasCrcColumn: boolean | undefined
  private readonly sizes = new Map<string, { size: number; line: number }>()

  constructor(private readonly scanner: Scanner) {}

  /** `isMarkedUp` where Markdown was taken out of `text`, so that no other dialect will read it. */
  read({ number }: Line, text: string, isMarkedUp: boolean): boolean {
    const { scanner } = this
    const reading = readColumns(
      text.replace(STAGED, '').replace(GROUPED_SIZE, (size) => size.replaceAll(',', '')),
      scanner
    )
    if (!reading) return false
    const { whole, digests, size, isShortened } = reading
    const name = isMarkedUp ? withoutCaption(reading.name, scanner) : reading.name
    const isOld = !reading.isNew && !isMarkedUp
    if (isOld && (!isShortened || scanner.isFile(whole) || this.isCrc(text, size))) return false
    const isThere = scanner.isFile(name)
    // `H  notes md5` has no algorithm, and `2024 H` no size.
    const isMisread =
      name === '' ? size !== undefined : digests.some((digest) => typeof digest === 'string')
    if (isMisread && !isThere && !isMarkedUp && (isOld || /^[^,|]*\s\w+$/.test(text))) return false
    const isShort = digests.some(
      (digest) => typeof digest !== 'string' && digest.digest.length < 32
    )
    // Eight hex digits are also a date, or a commit.
    if (
      isShort &&
      !isThere &&
      !this.isLabelled(reading) &&
      !/^\S+$/.test(isFileLike(name) ? name : '')
    ) {
      return false
    }
    if (!isThere && !isOld && this.isSentence(name)) return false
    const before = scanner.entries.length
    const named = name === '' || name === '-' ? NO_NAME : { name: isThere ? name : nameIn(name) }
    for (const digest of digests) {
      scanner.add(number, named, digest, size === undefined ? {} : { size })
    }
    this.hasColumns ||= isThere || !isOld
    if (isOld) this.doubts.push({ entries: scanner.entries.slice(before), reading })
    return true
  }

  /** `SIZE (name) = 14`, in FreeBSD's and NetBSD's `distinfo`, or `name: 14 bytes`. */
  readSize({ text, number }: Line): boolean {
    const [, name, value = ''] =
      /^size ?\((.+)\) ?=(.*)$/is.exec(text) ??
      /^(\S{1,255}\.[a-z]\w{0,15}):( +\d+ bytes\s*)$/i.exec(text) ??
      []
    if (name === undefined) return /^TIMESTAMP = \d+\s*$/.test(text)
    const size = Number(/^\s*(\d{1,15})(?: bytes)?\s*$/.exec(value)?.[1])
    if (Number.isNaN(size)) return this.scanner.malformed(number, 'The size is no number of bytes.')
    if ((this.sizes.get(name)?.size ?? size) !== size) {
      return this.scanner.malformed(number, `${shorten(name)} has two different sizes.`)
    }
    this.sizes.set(name, { size, line: number })
    return true
  }

  /** Words around the name of a file, which as a name would be selected by nothing. */
  private isSentence(name: string): boolean {
    const words = name.split(/[\s,:|()*]+/, 64).filter(Boolean)
    return words.length > 1 && words.some((word) => this.scanner.isFile(word))
  }

  finish(): void {
    this.settleDoubts()
    this.applySizes()
    if (this.hasColumns || this.doubts.length > 0 || this.sizes.size > 0) {
      checkLastColumns(this.scanner)
    }
  }

  private isLabelled({ digests: [digest] }: Reading): boolean {
    if (typeof digest !== 'object') return false
    const { algorithm, lacking, digest: digits } = digest
    return Boolean(algorithm ?? lacking ?? this.scanner.meaningOfLength(digits.length)?.lacking)
  }

  private isCrc(text: string, size: number | undefined): boolean {
    if (String(size).length !== 8 || text.search(BEFORE_DIGEST) < 0) return false
    if (this.hasCrcColumn === undefined) {
      const column = [...this.scanner.text.matchAll(BEFORE_DIGEST)].map((match) => match[1] ?? '')
      const isAlone = column.length === 1 && !/ {2}\d{1,7} {2}\w{32}/.test(this.scanner.text)
      this.hasCrcColumn = isAlone || column.some((word) => !/^[1-9]\d+$/.test(word))
    }
    return this.hasCrcColumn
  }

  /** A list has a column on all its lines or on none, so one name on the disk speaks for all. */
  private settleDoubts(): void {
    const { scanner, doubts } = this
    if (doubts.length === 0) return
    const doubtful = new Set(doubts.flatMap(({ entries }) => entries))
    const plain = new Set(
      scanner.entries.filter((entry) => !doubtful.has(entry)).map(({ name }) => name)
    )
    for (const { entries, reading } of doubts) {
      const { name, whole, size, isLikely } = reading
      const isCopy = size !== undefined && plain.has(name) && !isFileLike(name)
      const isSure = scanner.isFile(name) || (this.hasColumns && plain.size === 0)
      if (entries.length > 1 || (!isCopy && (isSure || isLikely))) continue
      for (const entry of entries) {
        entry.name = whole
        delete entry.size
      }
    }
  }

  private applySizes(): void {
    const unused = new Map(this.sizes)
    for (const entry of this.sizes.size > 0 ? this.scanner.entries : []) {
      const stated = this.sizes.get(entry.name ?? '')
      if (!stated || (entry.size ?? stated.size) !== stated.size) continue
      entry.size = stated.size
      unused.delete(entry.name ?? '')
    }
    for (const [name, { line }] of unused) {
      this.scanner.malformed(line, `A size without a digest, for ${shorten(name)}.`)
    }
  }
}

/** A wheel's `RECORD` has no digest for itself, its signatures or compiled modules. */
export function isRecordWithoutDigest(text: string): boolean {
  const name = /^(.+),,\s*$/.exec(text)?.[1] ?? ''
  return !/[0-9a-f]{32}|=/i.test(name) && /^RECORD(?:\.jws|\.p7s)?$|\.pyc$/.test(lastSegment(name))
}
