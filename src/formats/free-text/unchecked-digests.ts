/** Whatever the rule made of a line, each whole digest on it must have ended somewhere. */
import { shorten } from '../../core/message-parts.js'
import type { Entry } from '../entry.js'
import { isUrl } from '../names.js'
import type { Scanner } from '../scanner.js'
import { looksLikeWords, readBase64 } from '../base64.js'
import type { ParsedLine } from './parse-line.js'
import type { Word } from './words.js'

const CRC_DIGITS = 8
const MAX_NAMES_PER_DIGEST = 32

/** The runs that are long enough to hold a whole digest, wherever they are glued on. */
function digestLikeRuns(text: string): string[] {
  const base64 = text
    .split(/\s+/)
    .flatMap((word) => (looksLikeWords(word) ? [] : (readBase64(word)?.digest ?? [])))
  return [...(text.toLowerCase().match(/[0-9a-f]{32,}/g) ?? []), ...base64]
}

function namesOf(entry: Entry): string[] {
  return [entry, ...(entry.alternatives ?? [])].flatMap(({ name }) => name ?? [])
}

export class UncheckedDigests {
  private readonly digests: Set<string>
  private readonly hasCrc: boolean
  private namesByRun: Map<string, string[]> | undefined

  constructor(private readonly scanner: Scanner) {
    this.digests = new Set(scanner.entries.map(({ digest }) => digest))
    this.hasCrc = scanner.entries.some(({ digest }) => digest.length === CRC_DIGITS)
  }

  /** Whether the line has a digest that is no entry, repeat or identifier, and in no listed name. */
  hasUnchecked(line: ParsedLine): boolean {
    return this.unaccountedRuns(line).some((run) => this.namesContaining(run).length === 0)
  }

  /** For a line that was taken to speak of a file, which excuses no other digest on it. */
  report(line: ParsedLine): void {
    const { scanner } = this
    const { number, text } = line
    for (const run of new Set([...this.unaccountedRuns(line), ...this.guessedCommitsIn(line)])) {
      const message = `A digest on this line was not checked: ${shorten(text.trim(), 160)}`
      const names = this.namesContaining(run)
      scanner.addAmbiguousLine({ line: number, when: 'no-name-is-listed', names, message })
      if (names.length === 0) return
    }
  }

  private guessedCommitsIn({ words }: ParsedLine): string[] {
    return words
      .flatMap(({ isGuess, text }) => (isGuess ? digestLikeRuns(text) : []))
      .filter((run) => !this.digests.has(run))
  }

  private unaccountedRuns({ words, visibleText }: ParsedLine): string[] {
    const runsOf = ({ text, kind, digest, start }: Word, index: number): string[] => {
      if (kind === 'id' || isUrl(text)) return []
      // A very long word is kept only in part.
      const whole = visibleText.slice(start, words[index + 1]?.start)
      return typeof digest === 'object' ? [digest.digest] : digestLikeRuns(whole)
    }
    return words
      .flatMap(runsOf)
      .filter((run) => !this.digests.has(run) && (run.length !== CRC_DIGITS || this.hasCrc))
  }

  /** The ways to read an entry's name that have this run in them. */
  private namesContaining(run: string): string[] {
    if (!this.namesByRun) {
      this.namesByRun = new Map()
      for (const name of new Set(this.scanner.entries.flatMap(namesOf))) {
        for (const runInName of digestLikeRuns(name)) {
          const names = this.namesByRun.get(runInName) ?? []
          // Many files may share a folder that is named by a digest, and one of them is enough.
          if (names.length < MAX_NAMES_PER_DIGEST) this.namesByRun.set(runInName, [...names, name])
        }
      }
    }
    return this.namesByRun.get(run) ?? []
  }
}
