/** The state that all parsers share: a cursor over the lines, and the results so far. */
import type { Pacer } from '../core/concurrency.js'
import { Failure } from '../core/errors.js'
import { ENTRY_COUNT_LIMIT } from '../core/limits.js'
import type { Problem } from '../core/report.js'
import { count, number, shorten } from '../core/message-parts.js'
import {
  unsupportedInFileName,
  algorithmOfLabel,
  type LabelledAlgorithm
} from '../detect/algorithm-names.js'
import type { Digest, AmbiguousLine, Entry, Name } from './entry.js'
import { LineCursor, type Line } from './line-cursor.js'
import { unsupportedWarning, dropRedundantUnsupported } from './unsupported.js'

/** Past this many bad lines in one file, reading stops. Lines that were read are only counted. */
export const MAX_PROBLEMS = 1000

/** Where a text comes from. */
export interface Origin {
  /** The list's name, as findings show it. */
  file: string
  /** The number of the text's first line, if the text was extracted from a signed file. */
  firstLine?: number
  /** The bytes that the text was decoded from. */
  bytes?: Buffer
  /**
   * The text is an inline list, whose digests may be matched to files by position. A lone `-` then
   * skips a file.
   */
  positional?: boolean
}

export interface ParsedList {
  entries: Entry[]
  problems: Problem[]
  ambiguousLines?: AmbiguousLine[]
}

/** Returns the algorithm of an untagged digest with this many hex digits, or null if unknown. */
export type AlgorithmLookup = (digits: number) => LabelledAlgorithm | null

/**
 * Matches a name that contains a whole digest, as when two lines were joined: `a.zip<sha256>
 * b.zip` or `a.zip <sha256>`. It does not match `cache/<sha256>/a.zip`.
 */
export const DIGEST_IN_NAME =
  /[0-9a-f]{32}[\s,|:]|[\s,|:=](?![0-9a-f]{32}[./])[0-9a-f]{32}|[\w+/]{21}==?\s|\.[a-z0-9]{0,7}[g-z][a-z0-9]{0,3}[0-9a-f]{32,128}$/i

export function joinedLinesMessage(text: string): string {
  return `A file name contains a whole digest. Were two lines joined without a line break? ${shorten(text, 200)}`
}

/**
 * The reader of one list format. If `line` is in that format, it adds the results to `scanner`,
 * takes any further lines that belong to it, and returns true. Otherwise it must change nothing,
 * and returns false. CONTRIBUTING.md says how to add one.
 */
export type Dialect = (line: Line, scanner: Scanner) => boolean | Promise<boolean>

/** Hands out the lines that are not blank, and collects the entries and problems found in them. */
export class Scanner extends LineCursor {
  readonly entries: Entry[] = []
  /** How many errors were reported. */
  errors = 0
  private refusal: Problem | undefined
  /** What the latest heading or comment says about untagged digests. */
  algorithmByLength: AlgorithmLookup
  /** The sizes that stand on lines of their own, by file name. */
  readonly sizes = new Map<string, { size: number; line: number }>()
  private readonly ambiguousLines: AmbiguousLine[] = []
  private hasUnsupported = false
  private readonly problems: Problem[] = []
  private omittedErrors = 0
  /** The last line that was read, if reading stopped early. */
  private stoppedAt: number | undefined

  constructor(
    text: string,
    readonly origin: Origin,
    readonly pacer?: Pacer
  ) {
    super(text, origin.firstLine ?? 1)
    this.algorithmByLength = this.lookupFromLabels([])
  }

  get isRefused(): boolean {
    return this.refusal !== undefined
  }

  /**
   * Returns whether this is the last line read and the text has no final line end. Inline text
   * always gets a line end, so there the line end proves nothing.
   */
  mayBeTruncated(line: number): boolean {
    const isEnded = /[\r\n\0]/.test(this.text.at(-1) ?? '')
    return line === this.lastLineRead && (!isEnded || this.origin.positional === true)
  }

  /**
   * Returns the lookup for the algorithms that a heading names. If exactly one of them has a
   * digest's length, it is used. Otherwise the list's file name may name an unsupported algorithm,
   * as `MD4SUMS` does, and that counts as a guess.
   */
  lookupFromLabels(labels: readonly string[], isGuess = false): AlgorithmLookup {
    const meanings: (LabelledAlgorithm | null)[] = []
    return (digits) => {
      let meaning = meanings[digits]
      if (meaning !== undefined) return meaning
      const fitting = labels.flatMap((label) => algorithmOfLabel(label, digits) ?? [])
      const isClear = new Set(fitting.map(({ algorithm }) => algorithm)).size === 1
      meaning = (isClear ? fitting[0] : unsupportedInFileName(this.origin.file)(digits)) ?? null
      if (meaning && (isGuess || !isClear)) meaning = { ...meaning, isGuess: true }
      return (meanings[digits] = meaning)
    }
  }

  /**
   * Adds an entry, or reports a malformed line if `digest` is an error message. Like `malformed`,
   * it returns true, so that a dialect can return its result.
   */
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

  /** Returns an entry without adding it. An untagged digest gets the current label's algorithm. */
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

  /** Adds an entry without validating its name. */
  push(entry: Entry): void {
    if (this.entries.length >= ENTRY_COUNT_LIMIT) {
      const message = `The list has more than ${number(ENTRY_COUNT_LIMIT)} entries, the limit for a checksum file.`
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

  /** Stops parsing. The result is then this one error, without any entries. */
  refuse(message: string, hint?: string, line?: number): void {
    const where = { file: this.origin.file, ...(line && { line }), ...(hint && { hint }) }
    this.refusal ??= { severity: 'error', code: 'not-a-checksum-file', message, ...where }
    this.skipRest()
  }

  /** Skips the rest of a list that has too many bad lines. The result then has no entries. */
  stop(): void {
    if (this.isAllRead) return
    this.stoppedAt = this.lastLineRead
    this.skipRest()
  }

  report(problem: Problem): true {
    if (problem.severity === 'error' && ++this.errors > MAX_PROBLEMS) this.stop()
    if (this.problems.length < MAX_PROBLEMS) {
      this.problems.push({ ...problem, file: this.origin.file })
    } else if (problem.severity === 'error') this.omittedErrors++
    return true
  }

  finish(): ParsedList {
    if (this.refusal) return { entries: [], problems: [this.refusal] }
    if (this.stoppedAt !== undefined) return { entries: [], problems: this.allProblems() }
    const ambiguousLines = this.entries.length > 0 ? this.ambiguousLines : []
    // Inline digests without names belong to different files, so none makes another redundant.
    const isPositional = this.origin.positional && this.entries[0]?.name === null
    if (!this.hasUnsupported || isPositional) {
      return { entries: this.entries, problems: this.allProblems(), ambiguousLines }
    }
    const { kept, dropped } = dropRedundantUnsupported(this.entries)
    const warning = unsupportedWarning(dropped)
    if (warning) this.report({ severity: 'warning', ...warning })
    return { entries: kept, problems: this.allProblems(), ambiguousLines }
  }

  private allProblems(): Problem[] {
    const problems = this.problems.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0))
    if (this.omittedErrors === 0 && this.stoppedAt === undefined) return problems
    const message =
      this.stoppedAt === undefined
        ? `${count(this.omittedErrors, 'more line')} cannot be read.`
        : `Too many lines cannot be read, so sumgate stopped at line ${number(this.stoppedAt)} and checked no file of this list.`
    const { file } = this.origin
    return [...problems, { severity: 'error', code: 'malformed-line', message, file }]
  }
}
