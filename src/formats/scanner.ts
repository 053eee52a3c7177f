import { Failure } from '../core/errors.js'
import { ENTRY_COUNT_LIMIT, LINE_LIMIT, tooLarge } from '../core/limits.js'
import type { Problem } from '../core/report.js'
import { count, number, shorten } from '../core/message-parts.js'
import { lackingInFileName, meaningOf, type Meaning } from '../detect/algorithm-names.js'
import type { Digest, AmbiguousLine, Entry, Name } from './entry.js'
import { notChecked, dropRedundantUnsupported } from './unsupported.js'

/** Past this many bad lines in one file, the rest are counted but not described. */
const MAX_PROBLEMS = 1000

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
}

export interface Parsed {
  entries: Entry[]
  problems: Problem[]
  ambiguousLines?: AmbiguousLine[]
}

/** What a digest of so many digits is, if it has no tag. */
export type AlgorithmLookup = (digits: number) => Meaning | null

/** A digest that a separator sets off inside a name, or that follows its extension. */
export const DIGEST_IN_NAME =
  /[0-9a-f]{32}[\s,|:]|[\s,|:=](?![0-9a-f]{32}[./])[0-9a-f]{32}|[\w+/]{21}==?\s|\.[a-z0-9]{0,7}[g-z][a-z0-9]{0,3}[0-9a-f]{32,128}$/i

export function joinedLinesMessage(text: string): string {
  return `A name holds a whole digest. Were two lines joined without a line end? ${shorten(text, 200)}`
}

/** A dialect reads from the current line on and returns true, or touches nothing and returns false. */
export type Dialect = (line: Line, scanner: Scanner) => boolean | Promise<boolean>

/** Hands dialects the lines that are not blank, and takes what they find. */
export class Scanner {
  readonly entries: Entry[] = []
  /** How many errors were reported. */
  errors = 0
  private refusal: Problem | undefined
  algorithmByLength: AlgorithmLookup
  /** Stated on lines of their own, by name. */
  readonly sizes = new Map<string, { size: number; line: number }>()
  private readonly ambiguousLines: AmbiguousLine[] = []
  private hasUnsupported = false
  private readonly problems: Problem[] = []
  private omittedErrors = 0
  private readonly peeked: Line[] = []
  private position = 0
  private nextNumber: number
  private readonly lineEnd: RegExp | string

  constructor(
    readonly text: string,
    readonly origin: Origin
  ) {
    this.nextNumber = origin.firstLine ?? 1
    this.algorithmByLength = this.lookupFromLabels([])
    const zeroTerminated = text.endsWith('\0') || text.endsWith('\0\n')
    this.lineEnd = zeroTerminated ? '\0' : text.includes('\r') ? /\r\n?|\n/g : '\n'
  }

  /** `sha256sum -z` escapes nothing. */
  get zeroTerminated(): boolean {
    return this.lineEnd === '\0'
  }

  get isRefused(): boolean {
    return this.refusal !== undefined
  }

  /** Whether the text ends in this line, without a line end. Inline text always gets one. */
  mayBeTruncated(line: number): boolean {
    const isEnded = /[\r\n\0]/.test(this.text.at(-1) ?? '')
    return line === this.nextNumber - 1 && (!isEnded || this.origin.positional === true)
  }

  /** The next line that has not been taken, or the one `skip` lines after it. */
  peek(skip = 0): Line | undefined {
    while (this.peeked.length <= skip) {
      const line = this.readLine()
      if (!line) return undefined
      this.peeked.push(line)
    }
    return this.peeked[skip]
  }

  take(): Line | undefined {
    return this.peeked.length > 0 ? this.peeked.shift() : this.readLine()
  }

  takeIf(wanted: (line: Line) => boolean): Line | undefined {
    const line = this.peek()
    return line && wanted(line) ? this.take() : undefined
  }

  /** For dialects that are not made of lines: all the text from `line` on. */
  takeRest(line: Line): string {
    this.peeked.length = 0
    this.position = this.text.length
    return this.text.slice(line.offset)
  }

  /** The text from `line` up to the Markdown fence that closes it, if there is one. */
  takeFenced({ offset }: Line): string | undefined {
    const end = this.text.slice(offset).search(/^[ \t]{0,8}(?:```|~~~)/m)
    while (end >= 0 && this.takeIf((line) => line.offset < offset + end));
    return end < 0 ? undefined : this.text.slice(offset, offset + end)
  }

  /** By the one label that fits, else by the list's name if that says what sumgate lacks. */
  lookupFromLabels(labels: readonly string[], isGuess = false): AlgorithmLookup {
    const meanings: (Meaning | null)[] = []
    return (digits) => {
      let meaning = meanings[digits]
      if (meaning !== undefined) return meaning
      const fitting = labels.flatMap((label) => meaningOf(label, digits) ?? [])
      const isClear = new Set(fitting.map(({ algorithm }) => algorithm)).size === 1
      meaning = (isClear ? fitting[0] : lackingInFileName(this.origin.file)(digits)) ?? null
      if (meaning && (isGuess || !isClear)) meaning = { ...meaning, isGuess: true }
      return (meanings[digits] = meaning)
    }
  }

  /** Records an entry or, where `digest` is the reason why there is none, a problem. */
  add(line: number, name: Name, digest: Digest | string, extra?: Partial<Entry>): true {
    if (typeof digest === 'string') return this.malformed(line, digest)
    if (name.name === '' || name.name?.includes('\0')) {
      return this.malformed(line, 'The name is empty or holds a NUL character.')
    }
    this.push(Object.assign(this.entryOf(line, name, digest), extra))
    if (name.name !== null && DIGEST_IN_NAME.test(name.name)) {
      const message = joinedLinesMessage(name.name)
      const candidates = [name, ...(extra?.alternatives ?? [])]
      const names = candidates
        .flatMap((candidate) => candidate.spellings ?? candidate.name ?? [])
        .filter((one) => DIGEST_IN_NAME.test(one))
      this.addAmbiguousLine({ line, when: 'no-file-exists', names, message })
    }
    return true
  }

  entryOf(line: number, { name, spellings, size }: Name, stated: Digest): Entry {
    const { digest, algorithm, unsupported } = stated
    const meaning =
      (algorithm ?? unsupported) === undefined ? this.algorithmByLength(digest.length) : stated
    const entry: Entry = { name, digest, algorithm: meaning?.algorithm, line }
    if (size !== undefined) entry.size = size
    if (spellings) entry.spellings = spellings
    if (meaning?.isGuess) entry.isGuess = true
    if (meaning?.unsupported !== undefined) entry.unsupported = meaning.unsupported
    return entry
  }

  push(entry: Entry): void {
    if (this.entries.length >= ENTRY_COUNT_LIMIT) {
      const message = `More than ${number(ENTRY_COUNT_LIMIT)} entries, the limit for a checksum file.`
      throw new Failure({ code: 'limit', message, file: this.origin.file, line: entry.line })
    }
    this.hasUnsupported ||= entry.unsupported !== undefined
    this.entries.push(entry)
  }

  addAmbiguousLine(ambiguous: Omit<AmbiguousLine, 'file'>): void {
    this.ambiguousLines.push({ ...ambiguous, file: this.origin.file })
  }

  malformed(line: number, message: string): true {
    return this.report({ severity: 'error', code: 'malformed-line', message, line })
  }

  /** Ends the reading with one error for the whole text. */
  refuse(message: string, hint?: string, line?: number): void {
    const where = { file: this.origin.file, ...(line && { line }), ...(hint && { hint }) }
    this.refusal ??= { severity: 'error', code: 'not-a-checksum-file', message, ...where }
    this.peeked.length = 0
    this.position = this.text.length
  }

  report(problem: Problem): true {
    if (problem.severity === 'error') this.errors++
    if (this.problems.length < MAX_PROBLEMS) {
      this.problems.push({ ...problem, file: this.origin.file })
    } else if (problem.severity === 'error') this.omittedErrors++
    return true
  }

  finish(): Parsed {
    if (this.refusal) return { entries: [], problems: [this.refusal] }
    const ambiguousLines = this.entries.length > 0 ? this.ambiguousLines : []
    // Inline digests without names belong to different files.
    const isPositional = this.origin.positional && this.entries[0]?.name === null
    if (!this.hasUnsupported || isPositional) {
      return { entries: this.entries, problems: this.allProblems(), ambiguousLines }
    }
    const { kept, dropped } = dropRedundantUnsupported(this.entries)
    const warning = notChecked(dropped)
    if (warning) this.report({ severity: 'warning', ...warning })
    return { entries: kept, problems: this.allProblems(), ambiguousLines }
  }

  private allProblems(): Problem[] {
    const problems = this.problems.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0))
    if (this.omittedErrors === 0) return problems
    const message = `${count(this.omittedErrors, 'more line')} cannot be read.`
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
