/** Every line that is not as `sha256sum` writes it: a tool's dialect, or else part of the notes. */
import { number } from '../core/message-parts.js'
import { isComment, Labels } from './comments.js'
import { checkLastColumns } from './cut-short.js'
import { DIALECTS, DOCUMENTS } from './dialects/index.js'
import { applySizes } from './dialects/sizes.js'
import type { Entry } from './entry.js'
import { isLayout, type Passage } from './notes/passage.js'
import { readNotes } from './notes/read.js'
import type { Dialect, Line, Scanner } from './scanner.js'

/** With this many lines of other text and hardly an entry, the rest is not worth reading. */
const MOST_STRAY_LINES = 10_000
const COMMENT_WEIGHT = 0.005
const CHARACTERS_PER_LINE = 200
const MAY_MATTER = /[0-9a-f]{8}|\w\.\w|[\w+/]{20}/i
const MOST_MUTES = 16

async function offer(dialects: readonly Dialect[], line: Line, scanner: Scanner): Promise<boolean> {
  for (const dialect of dialects) {
    const taken = dialect(line, scanner)
    if (taken && (await taken)) return true
  }
  return false
}

/** A line of a log may end in an identifier, but has no file's name before it. */
function mayBeEntry(text: string): boolean {
  if (!/[0-9a-f]{8}|[\w+/]{22}/i.test(text)) return false
  return /^\w{8}|\w\.[a-z7]|\|/i.test(text) || text.split(/\s+/, 5).length < 5
}

/** Another way to read a line must not borrow a file that has a digest of that kind already. */
function dropTakenWays(entries: readonly Entry[]): void {
  const keyOf = ({ name, digest }: Entry): string => `${digest.length} ${name}`
  const twoWays = entries.filter(({ alternatives }) => alternatives)
  const taken = new Set(twoWays.length > 0 ? entries.map(keyOf) : [])
  for (const entry of twoWays) {
    entry.alternatives = entry.alternatives?.filter(
      (way) => !way.name || way.name === entry.name || !taken.has(keyOf(way))
    )
  }
}

export class LineReader {
  private readonly labels: Labels
  private readonly passages: Passage[] = []
  private isAtTop = true
  private mutes = 0
  private strays = 0
  private likelyEntries = 0

  constructor(private readonly scanner: Scanner) {
    this.labels = new Labels(scanner)
  }

  async read(line: Line): Promise<void> {
    const { scanner } = this
    const { text } = line
    const isRemark = isComment(line, scanner)
    if (!isRemark) {
      const isFirst = this.isAtTop && scanner.entries.length === 0
      this.isAtTop = false
      if (isFirst && (await offer(DOCUMENTS, line, scanner))) return
      if (await offer(DIALECTS, line, scanner)) return
    }
    const kind = isRemark ? 'comment' : isLayout(text) ? 'layout' : 'text'
    const above = this.passages.at(-1)
    const block = above?.number === line.number - 1 ? above.block : line.number
    const seen = (isRemark ? text.replace(/^[#;]+\s*/, '') : text).trimEnd()
    const { labelling, entries } = scanner
    // Of comments that say nothing, only the last ones could be a heading.
    const isMute = isRemark && !MAY_MATTER.test(text)
    this.mutes = isMute ? this.mutes + 1 : 0
    if (this.mutes > MOST_MUTES) this.passages.pop()
    this.passages.push({ ...line, kind, block, seen, labelling, entriesAbove: entries.length })
    if (!isRemark && mayBeEntry(text)) this.likelyEntries++
    // Docker numbers the lines of its log with #1, #2 and so on.
    else this.countStray(line, isRemark && !/^#\d/.test(text) ? COMMENT_WEIGHT : 1)
    if (kind !== 'layout') this.labels.read(text, isRemark ? 'comment' : 'prose')
  }

  async finish(): Promise<void> {
    const { scanner, passages } = this
    if (passages.length > 0 && !scanner.isRefused) await readNotes(passages, scanner)
    applySizes(scanner)
    dropTakenWays(scanner.entries)
    if (scanner.sizes.size > 0 || passages.length > 0) checkLastColumns(scanner)
  }

  private countStray(line: Line, weight: number): void {
    this.strays += weight * Math.ceil(line.text.length / CHARACTERS_PER_LINE)
    const entries = this.scanner.entries.length + this.likelyEntries
    if (this.strays < MOST_STRAY_LINES || this.strays < entries * 20) return
    const message = `This is other text, not a checksum file: up to line ${number(line.number)}, hardly a line is an entry.`
    this.scanner.refuse(message, 'Is it a log, or are the file and its checksum file swapped?')
  }
}
