/** What people and scripts write around and between digests. Loaded for the first such line. */
import { namesAnAlgorithm } from '../algorithm-names.js'
import type { Labels } from '../comments.js'
import { bsd } from '../dialects/bsd.js'
import { isHex, readDigest } from '../digest.js'
import { isFileLike } from '../names.js'
import type { Line, Scanner } from '../scanner.js'
import { Blocks } from './headed.js'
import { isLayout, withoutMarkup } from './markup.js'
import { Prose } from './prose.js'
import { hasUnlabelledDigests, isRecordWithoutDigest, Rows } from './rows.js'
import { readTable } from './table.js'

/** A bullet, a commit and its subject, as GoReleaser writes them. */
const CHANGELOG_LINE = /^[*-] [0-9a-f]{40}:? ([^\s*]\S* .+)$/
const MOST_NAME_WORDS = 16

function isBalanced(text: string): boolean {
  return text.split('(').length === text.split(')').length
}

/** After a SHA-1, this makes the line an entry and not a commit. */
function isNameWithColumns(text: string, scanner: Scanner): boolean {
  const words = text.split(/\s+/)
  const named = words.filter((word) => !/^\d+$/.test(word) && !namesAnAlgorithm(word))
  if (isFileLike(text) || (named.length === 1 && isFileLike(named[0] ?? ''))) return true
  // A name may have spaces, and a size or a remark after it. The disk decides.
  const starts = words.slice(0, MOST_NAME_WORDS).map((_, end) => words.slice(0, end + 1).join(' '))
  const isAlone = (start: string): boolean => /^\s*(?:$|[\d(])/.test(text.slice(start.length))
  const names = [text, named.join(' '), ...starts.filter(isAlone)]
  return names.some((name) => scanner.isFile(name))
}

export class LooseReader {
  private readonly prose: Prose
  private readonly rows: Rows
  private readonly blocks: Blocks
  private headsDigests = false
  /** Headings that are a name, but have no digest below them. */
  private readonly bareHeadings: Line[] = []

  constructor(
    private readonly scanner: Scanner,
    labels: Labels
  ) {
    this.prose = new Prose(scanner, labels)
    this.rows = new Rows(scanner)
    this.blocks = new Blocks(scanner, this.prose)
  }

  /** Leaves the line to the other dialects wherever they read it as it was meant. */
  read(line: Line): boolean {
    const { scanner, rows } = this
    const text = line.text.trimEnd()
    if (text === '-' && scanner.origin.positional) return false
    if (this.isEntryAsWritten(line.text)) return false
    if (isLayout(text) || isRecordWithoutDigest(text) || rows.readSize(line)) return true
    if (hasUnlabelledDigests(text)) {
      const message = 'A line has many digests without labels, so their algorithms are unknown.'
      scanner.refuse(message, 'Use the list with tags, as rhash --bsd writes it.', line.number)
      return true
    }
    if (readTable(line, scanner, this.prose) || this.blocks.read(line)) return true
    const [, subject] = CHANGELOG_LINE.exec(text) ?? []
    if (subject && !isNameWithColumns(subject, scanner)) {
      this.prose.add({ ...line, text: subject })
      return true
    }
    const seen = withoutMarkup(text)
    if (seen !== text && (!isHex(text.split(/\s/, 1)[0] ?? '') || /^\S+\s+`.+`$/.test(text))) {
      const taken =
        bsd({ ...line, text: seen.replace(/^([\w-]+\(.+\)): /, '$1= ') }, scanner) === true ||
        (isBalanced(seen) && rows.read(line, seen, true))
      if (!taken) this.prose.add(line)
      return true
    }
    if (rows.read(line, text, false)) return true
    if (!this.hidesFile(text)) return false
    this.prose.add(line)
    return true
  }

  /** A Markdown heading is a comment, unless it is the name for the digests below it. */
  readHeading(line: Line): boolean {
    if (this.scanner.origin.positional) return false
    const isTaken = this.blocks.read(line)
    const text = withoutMarkup(line.text.replace(/^#+/, '').trim())
    if (isTaken) this.headsDigests = true
    else if (isFileLike(text) || this.scanner.isFile(text)) {
      this.bareHeadings.push({ ...line, text })
    }
    return isTaken
  }

  setAside(line: Line): void {
    this.prose.add(line)
  }

  finish(): void {
    this.rows.finish()
    if (this.headsDigests) for (const line of this.bareHeadings) this.prose.add(line)
    this.prose.finish()
  }

  /**
   * Another dialect would take the line for a digest and a strange name. Nothing would select that
   * name, and so the file that is meant would go unchecked.
   */
  private hidesFile(text: string): boolean {
    const words = text.split(/[\s,:|]+/, 64).filter(Boolean)
    const [first = '', second = ''] = words
    if (words.length === 2 && namesAnAlgorithm(first)) {
      return /^\S+\s+[0-9a-f]{8}$/i.test(text) && typeof readDigest(second, first) === 'string'
    }
    const isDigest = (word: string): boolean => typeof readDigest(word) !== 'string'
    const others = words.filter((word) => !isDigest(word))
    // gpg parts its digests into groups.
    if (words.length - others.length > 3 || others.length < 2) return false
    const hasStump = others.some((word) => /^[0-9a-f]{7,}$/i.test(word))
    // What sha256sum wrote is a name, whatever words are in it.
    const isWritten = /^\S+ [ *]/.test(text) && isDigest(first)
    const isAmongWords = others.length > 2 || others.some((word) => /^\(.*\)$/.test(word))
    const isStrange = hasStump || (isAmongWords && !isWritten && others.length < words.length)
    return isStrange && others.some((word) => this.scanner.isFile(word))
  }

  /** A digest at one end, and all the rest is a file's name, whatever it looks like. */
  private isEntryAsWritten(text: string): boolean {
    const { scanner } = this
    const [, first = '', after = ''] = /^(\S+)[ \t][ *]?(.+)$/s.exec(text) ?? []
    if (first.startsWith('\\') && isHex(first.slice(1))) return true
    if (typeof readDigest(first) !== 'string') return scanner.isFile(after)
    const start = Math.max(text.trimEnd().lastIndexOf(' '), text.trimEnd().lastIndexOf('\t'))
    if (start < 0 || typeof readDigest(text.slice(start).trim()) === 'string') return false
    const before = text.slice(0, start).trimEnd()
    return scanner.isFile(before) || scanner.isFile(before.replace(/:$/, ''))
  }
}
