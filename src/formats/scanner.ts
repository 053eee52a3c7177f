import { Failure } from '../core/errors.js'
import { ENTRY_COUNT_LIMIT, LINE_LIMIT, tooLarge } from '../core/limits.js'
import type { Problem } from '../core/report.js'
import { count, number } from '../core/message-parts.js'
import { lackingInFileName, meaningOf, type Meaning } from './algorithm-names.js'
import type { Digest, Doubt, Entry, Name } from './entry.js'
import { notChecked, partCovered } from './lacking.js'

/** Past this many bad lines in one file, the rest are counted but not described. */
const MOST_PROBLEMS = 1000

export interface Line {
  /** Without indentation. */
  text: string
  indent: number
  number: number
  /** Where the line starts in the whole text. */
  offset: number
}

export interface Origin {
  /** As findings name it. */
  file: string
  /** The number of the text's first line, where it was cut out of a signed file. */
  firstLine?: number
  /** What the text was decoded from. */
  bytes?: Buffer
  /** A lone `-` holds a file's place. */
  positional?: boolean
  /** Settles lines that can be read two ways: whether a file of this name is there. */
  isFile?: (name: string) => boolean
}

export interface Parsed {
  entries: Entry[]
  problems: Problem[]
  doubts?: Doubt[]
}

/** A dialect reads from the current line on and returns true, or touches nothing and returns false. */
export type Dialect = (line: Line, scanner: Scanner) => boolean | Promise<boolean>

/** Hands dialects the lines that are not blank, and takes what they find. */
export class Scanner {
  readonly entries: Entry[] = []
  /** How many errors were reported. */
  errors = 0
  private refusal: Problem | undefined
  private labels: readonly string[] = []
  /** By the number of digits. */
  private meanings: (Meaning | null)[] = []
  private labelsAreGuess = false
  private hasLacking = false
  private readonly problems: Problem[] = []
  private undescribed = 0
  private readonly ahead: Line[] = []
  private position = 0
  private nextNumber: number
  private readonly lineEnd: RegExp | string

  constructor(
    readonly text: string,
    readonly origin: Origin
  ) {
    this.nextNumber = origin.firstLine ?? 1
    const zeroTerminated = text.endsWith('\0') || text.endsWith('\0\n')
    this.lineEnd = zeroTerminated ? '\0' : text.includes('\r') ? /\r\n?|\n/g : '\n'
  }

  /** `sha256sum -z` escapes nothing. */
  get zeroTerminated(): boolean {
    return this.lineEnd === '\0'
  }

  isFile(name: string): boolean {
    return name !== '' && (this.origin.isFile?.(name) ?? false)
  }

  /** Whether the text ends in this line, without a line end. Inline text always gets one. */
  mayBeCut(line: number): boolean {
    const isEnded = /[\r\n\0]/.test(this.text.at(-1) ?? '')
    return line === this.nextNumber - 1 && (!isEnded || this.origin.positional === true)
  }

  /** The next line that has not been taken, or the one `skip` lines after it. */
  peek(skip = 0): Line | undefined {
    while (this.ahead.length <= skip) {
      const line = this.readLine()
      if (!line) return undefined
      this.ahead.push(line)
    }
    return this.ahead[skip]
  }

  take(): Line | undefined {
    return this.ahead.length > 0 ? this.ahead.shift() : this.readLine()
  }

  takeIf(wanted: (line: Line) => boolean): Line | undefined {
    const line = this.peek()
    return line && wanted(line) ? this.take() : undefined
  }

  /** For dialects that are not made of lines: all the text from `line` on. */
  takeRest(line: Line): string {
    this.ahead.length = 0
    this.position = this.text.length
    return this.text.slice(line.offset)
  }

  /** Names the algorithms of the digests without a tag from here on. */
  label(labels: readonly string[], isGuess = false): void {
    this.labelsAreGuess = isGuess
    this.labels = labels
    this.meanings = []
  }

  /** By the one label that fits, else by the list's name if that says what sumgate lacks. */
  meaningOfLength(digits: number): Meaning | null {
    let meaning = this.meanings[digits]
    if (meaning === undefined) {
      const fitting = this.labels.flatMap((label) => meaningOf(label, digits) ?? [])
      const isClear = new Set(fitting.map(({ algorithm }) => algorithm)).size === 1
      meaning = (isClear ? fitting[0] : lackingInFileName(this.origin.file)(digits)) ?? null
      if (meaning && (this.labelsAreGuess || !isClear)) meaning = { ...meaning, isGuess: true }
      this.meanings[digits] = meaning
    }
    return meaning
  }

  /** Records an entry or, where `digest` is the reason why there is none, a problem. */
  add(line: number, name: Name, digest: Digest | string, extra?: Partial<Entry>): true {
    if (typeof digest === 'string') return this.malformed(line, digest)
    if (name.name === '' || name.name?.includes('\0')) {
      return this.malformed(line, 'The name is empty or holds a NUL character.')
    }
    const isTagged = digest.algorithm !== undefined || digest.lacking !== undefined
    const entry = this.addPlain(line, name.name, digest.digest, isTagged ? digest : undefined)
    if (name.spellings) entry.spellings = name.spellings
    if (extra) Object.assign(entry, extra)
    return true
  }

  /** For a name and a digest that are known to be sound. */
  addPlain(line: number, name: string | null, digest: string, tag?: Meaning): Entry {
    if (this.entries.length >= ENTRY_COUNT_LIMIT) {
      const message = `More than ${number(ENTRY_COUNT_LIMIT)} entries, the limit for a checksum file.`
      throw new Failure({ code: 'limit', message, file: this.origin.file, line })
    }
    const meaning = tag ?? this.meaningOfLength(digest.length)
    const entry: Entry = { name, digest, algorithm: meaning?.algorithm, line }
    if (meaning?.isGuess) entry.isGuess = true
    if (meaning?.lacking !== undefined) {
      entry.lacking = meaning.lacking
      this.hasLacking = true
    }
    this.entries.push(entry)
    return entry
  }

  malformed(line: number, message: string): true {
    return this.report({ severity: 'error', code: 'malformed-line', message, line })
  }

  /** Ends the reading with one error for the whole text. */
  refuse(message: string, hint?: string, line?: number): void {
    const where = { file: this.origin.file, ...(line && { line }), ...(hint && { hint }) }
    this.refusal ??= { severity: 'error', code: 'not-a-checksum-file', message, ...where }
    this.ahead.length = 0
    this.position = this.text.length
  }

  report(problem: Problem): true {
    if (problem.severity === 'error') this.errors++
    if (this.problems.length < MOST_PROBLEMS) {
      this.problems.push({ ...problem, file: this.origin.file })
    } else if (problem.severity === 'error') this.undescribed++
    return true
  }

  finish(): Parsed {
    if (this.refusal) return { entries: [], problems: [this.refusal] }
    // Inline digests without names belong to different files.
    const isPositional = this.origin.positional && this.entries[0]?.name === null
    if (!this.hasLacking || isPositional) {
      return { entries: this.entries, problems: this.allProblems() }
    }
    const { kept, covered } = partCovered(this.entries)
    const warning = notChecked(covered)
    if (warning) this.report({ severity: 'warning', ...warning })
    return { entries: kept, problems: this.allProblems() }
  }

  private allProblems(): Problem[] {
    const problems = this.problems.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0))
    if (this.undescribed === 0) return problems
    const message = `${count(this.undescribed, 'more line')} cannot be read.`
    const { file } = this.origin
    return [...problems, { severity: 'error', code: 'malformed-line', message, file }]
  }

  private readLine(): Line | undefined {
    const { text, lineEnd } = this
    while (this.position < text.length) {
      const offset = this.position
      let end: number
      if (typeof lineEnd === 'string') {
        end = text.indexOf(lineEnd, offset)
        if (end < 0) end = text.length
        this.position = end + 1
      } else {
        lineEnd.lastIndex = offset
        const match = lineEnd.exec(text)
        end = match?.index ?? text.length
        this.position = match ? lineEnd.lastIndex : end
      }
      const number = this.nextNumber++
      // `trimStart` also drops the byte-order marks of files that were joined.
      const trimmed = text.slice(offset, end).trimStart()
      if (trimmed) return { text: trimmed, indent: end - offset - trimmed.length, number, offset }
    }
    return undefined
  }
}

/** Runs before any dialect, so that none ever sees an overlong line. */
export function checkLineLengths(text: string, { file, firstLine = 1 }: Origin): void {
  const limit = LINE_LIMIT.bytes
  // A character takes at most three bytes, so every line that is too long has one of these points.
  const step = Math.floor(limit / 3)
  const isEnd = (code: number): boolean => code === 10 || code === 13 || code === 0
  for (let point = step - 1; point < text.length; point += step) {
    let start = point
    let end = point
    while (start > 0 && !isEnd(text.charCodeAt(start - 1))) start--
    while (end < text.length && end - start <= limit && !isEnd(text.charCodeAt(end))) end++
    if (Buffer.byteLength(text.slice(start, end)) <= limit) continue
    throw tooLarge(LINE_LIMIT, { file, line: firstLine + countLineEnds(text, 0, start) })
  }
}

export function countLineEnds(text: string, start: number, end: number): number {
  let ends = 0
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index)
    if (code === 10 || (code === 13 && text.charCodeAt(index + 1) !== 10)) ends++
  }
  return ends
}
