/**
 * Handles every line that plain-line.ts did not accept. It tries the dialects, and collects the
 * remaining lines for free-text/, which reads them together at the end.
 */
import { number } from '../core/message-parts.js'
import { isComment, AlgorithmLabels } from './comments.js'
import { checkLastColumns } from './truncation.js'
import { LINE_DIALECTS, DOCUMENT_DIALECTS } from './dialects/index.js'
import { applySizes } from './dialects/sizes.js'
import type { Entry } from './entry.js'
import { isLayout, type TextLine } from './free-text/text-line.js'
import { DamageProbe } from './free-text/damage-probe.js'
import { traitsOf, type TextTraits } from './free-text/identifiers.js'
import { readFreeText } from './free-text/read.js'
import type { Line } from './line-cursor.js'
import type { Dialect, Scanner } from './scanner.js'

/** After this many lines of other text with hardly an entry, the file is refused unread. */
const MAX_OTHER_LINES = 10_000
/** Towards that limit, 200 comments count as one line. */
const COMMENT_WEIGHT = 0.005
/** Towards that limit, a long line counts as several lines of this length. */
const CHARACTERS_PER_LINE = 200
const MAY_HAVE_DIGEST_OR_NAME = /[0-9a-f]{8}|\w\.\w|[\w+/]{20}/i
/** How many consecutive comments without a digest or a name are kept in memory. */
const MAX_PLAIN_COMMENTS = 16

async function tryDialects(
  dialects: readonly Dialect[],
  line: Line,
  scanner: Scanner
): Promise<boolean> {
  for (const dialect of dialects) {
    const taken = dialect(line, scanner)
    if (taken && (await taken)) return true
  }
  return false
}

/**
 * Returns whether a line could be an entry. It rules out the typical line of a log, which may hold
 * a hex identifier but has many words and no file name.
 */
function mayBeEntry(text: string): boolean {
  if (!/[0-9a-f]{8}|[\w+/]{22}/i.test(text)) return false
  return /^\w{8}|\w\.[a-z7]|\|/i.test(text) || text.split(/\s+/, 5).length < 5
}

/**
 * Removes each alternative whose name already has an entry with a digest of the same length. If
 * `app` is listed, the entry for `app 12` must not be taken for a second one for `app`.
 */
function dropTakenAlternatives(entries: readonly Entry[]): void {
  const nameOf = ({ name, fallback }: Entry): string | null => name ?? fallback?.name ?? null
  const keyOf = (entry: Entry): string => `${entry.digest.length} ${nameOf(entry)}`
  const ambiguous = entries.filter(({ alternatives }) => alternatives)
  const taken = new Set(ambiguous.length > 0 ? entries.map(keyOf) : [])
  for (const entry of ambiguous) {
    entry.alternatives = entry.alternatives?.filter(
      (alternative) =>
        !alternative.name || alternative.name === nameOf(entry) || !taken.has(keyOf(alternative))
    )
  }
}

export class LineReader {
  private readonly labels: AlgorithmLabels
  private readonly textLines: TextLine[] = []
  private readonly probe: DamageProbe
  private knownTraits: TextTraits | undefined
  private isAtTop = true
  private plainCommentsInARow = 0
  private otherLines = 0
  private likelyEntries = 0

  constructor(private readonly scanner: Scanner) {
    this.labels = new AlgorithmLabels(scanner)
    this.probe = new DamageProbe(scanner, () => this.traits())
  }

  async read(line: Line): Promise<void> {
    const { scanner } = this
    const { text } = line
    const isCommentLine = isComment(line, scanner)
    if (!isCommentLine) {
      const isFirst = this.isAtTop && scanner.entries.length === 0
      this.isAtTop = false
      if (isFirst && (await tryDialects(DOCUMENT_DIALECTS, line, scanner))) return
      if (await tryDialects(LINE_DIALECTS, line, scanner)) return
    }
    const kind = isCommentLine ? 'comment' : isLayout(text) ? 'layout' : 'text'
    const above = this.textLines.at(-1)
    const block = above?.number === line.number - 1 ? above.block : line.number
    const visibleText = (isCommentLine ? text.replace(/^[#;]+\s*/, '') : text).trimEnd()
    const { algorithmByLength, entries } = scanner
    // In a long run of plain comments, keep only the first ones and the last, which may be a
    // heading.
    const isPlainComment = isCommentLine && !MAY_HAVE_DIGEST_OR_NAME.test(text)
    this.plainCommentsInARow = isPlainComment ? this.plainCommentsInARow + 1 : 0
    if (this.plainCommentsInARow > MAX_PLAIN_COMMENTS) this.textLines.pop()
    this.textLines.push({
      text,
      indent: line.indent,
      number: line.number,
      offset: line.offset,
      kind,
      block,
      visibleText,
      algorithmByLength,
      entriesAbove: entries.length
    })
    if (!isCommentLine && mayBeEntry(text)) this.likelyEntries++
    // Docker numbers the lines of its log with #1, #2 and so on.
    else this.countOtherLine(line, isCommentLine && !/^#\d/.test(text) ? COMMENT_WEIGHT : 1)
    if (kind !== 'layout') this.labels.read(text, isCommentLine ? 'comment' : 'prose')
    const { probe, textLines } = this
    if (probe.isDue(textLines) && (await probe.isBadlyDamaged(textLines))) scanner.stop()
  }

  async finish(): Promise<void> {
    const { scanner, textLines } = this
    if (textLines.length > 0 && !scanner.isRefused) {
      await readFreeText(textLines, scanner, this.traits())
    }
    applySizes(scanner)
    dropTakenAlternatives(scanner.entries)
    if (scanner.sizes.size > 0 || textLines.length > 0) checkLastColumns(scanner)
  }

  private traits(): TextTraits {
    return (this.knownTraits ??= traitsOf(this.scanner.text))
  }

  private countOtherLine(line: Line, weight: number): void {
    this.otherLines += weight * Math.ceil(line.text.length / CHARACTERS_PER_LINE)
    const entries = this.scanner.entries.length + this.likelyEntries
    if (this.otherLines < MAX_OTHER_LINES || this.otherLines < entries * 20) return
    const message = `This is not a checksum file: up to line ${number(line.number)}, almost no line is a checksum entry.`
    this.scanner.refuse(message, 'Is it a log, or are the file and its checksum file swapped?')
  }
}
