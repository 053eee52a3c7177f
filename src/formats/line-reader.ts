/** Every line that is not as `sha256sum` writes it. */
import { number } from '../core/message-parts.js'
import { isComment, Labels } from './comments.js'
import { DISTINCT_DIALECTS, LINE_DIALECTS } from './dialects/index.js'
import { yaml } from './dialects/yaml.js'
import type { LooseReader } from './loose/reader.js'
import type { Dialect, Line, Scanner } from './scanner.js'

/** With this many lines of other text and hardly an entry, the rest is not worth reading. */
const MOST_STRAY_LINES = 10_000
const COMMENT_WEIGHT = 0.005
const CHARACTERS_PER_LINE = 200
/** A digest alone or before one word, or a BSD line: nothing that the loose forms could add to. */
const ORDINARY =
  /^\\?(?:[0-9a-f]{32,128}(?: [ *]?[^\s|:,`]+)?|(?!size)[a-z][\w/-]{1,23} {0,8}\(.*\) ?= ?[\w+/=]+)$/i

async function offer(dialects: readonly Dialect[], line: Line, scanner: Scanner): Promise<boolean> {
  for (const dialect of dialects) {
    const taken = dialect(line, scanner)
    if (taken && (await taken)) return true
  }
  return false
}

export class LineReader {
  private readonly labels: Labels
  private loose: LooseReader | undefined
  private isAtTop = true
  private strays = 0
  private doubtfulEntries = 0

  constructor(private readonly scanner: Scanner) {
    this.labels = new Labels(scanner)
  }

  async read(line: Line): Promise<void> {
    const { scanner } = this
    const { entries } = scanner
    const before = entries.length
    if (isComment(line, scanner)) {
      const mayBeName = /^#+ +\S.*\.\w+\W*$|^##+ +\S+\s*$/.test(line.text.slice(0, 512))
      if (mayBeName && (this.loose ?? (await this.loadLoose())).readHeading(line)) return
      this.labels.read(line.text, 'comment')
      // Docker numbers the lines of its log with #1, #2 and so on.
      return this.countStray(line, /^#\d/.test(line.text) ? 1 : COMMENT_WEIGHT)
    }
    const isFirst = this.isAtTop && before === 0
    this.isAtTop = false
    const isTaken =
      (isFirst && (await yaml(line, scanner))) ||
      (await offer(DISTINCT_DIALECTS, line, scanner)) ||
      (!ORDINARY.test(line.text) && (this.loose ?? (await this.loadLoose())).read(line)) ||
      (await offer(LINE_DIALECTS, line, scanner))
    if (!isTaken) (this.loose ?? (await this.loadLoose())).setAside(line)
    // A line of a log that ends in an identifier reads as a long name and a digest.
    const name = entries.length > before ? (entries.at(-1)?.name ?? '') : undefined
    if (name === undefined || (name.split(' ', 4).length === 4 && !scanner.isFile(name))) {
      this.doubtfulEntries += entries.length - before
      this.countStray(line, 1)
    }
  }

  finish(): void {
    this.loose?.finish()
  }

  private countStray(line: Line, weight: number): void {
    this.strays += weight * Math.ceil(line.text.length / CHARACTERS_PER_LINE)
    const soundEntries = this.scanner.entries.length - this.doubtfulEntries
    if (this.strays < MOST_STRAY_LINES || this.strays < soundEntries * 20) return
    const message = `This is other text, not a checksum file: up to line ${number(line.number)}, hardly a line is an entry.`
    this.scanner.refuse(message, 'Is it a log, or are the file and its checksum file swapped?')
  }

  private async loadLoose(): Promise<LooseReader> {
    const loaded = await import(/* webpackChunkName: "loose" */ './loose/reader.js')
    return (this.loose = new loaded.LooseReader(this.scanner, this.labels))
  }
}
