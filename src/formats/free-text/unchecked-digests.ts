/**
 * A safety net for the heuristics in this folder. However a line was parsed, each complete digest
 * on it must be in an entry, be an identifier, be part of a listed name, or be reported.
 */
import { shorten } from '../../core/message-parts.js'
import type { Entry } from '../entry.js'
import { isUrl } from '../names.js'
import type { Scanner } from '../scanner.js'
import { looksLikeWords, readBase64 } from '../base64.js'
import type { ParsedLine } from './parse-line.js'
import type { Word } from './words.js'

const CRC_DIGITS = 8
const SHORTEST_DIGEST = 22
const MAX_NAMES_PER_DIGEST = 32

/** Returns each run of 32 or more hex digits, even inside a word, and each base64 digest as hex. */
function digestLikeRuns(text: string): string[] {
  if (text.length < SHORTEST_DIGEST) return []
  const base64 = text
    .split(/\s+/)
    .flatMap((word) => (looksLikeWords(word) ? [] : (readBase64(word)?.digest ?? [])))
  return [...(text.toLowerCase().match(/[0-9a-f]{32,}/g) ?? []), ...base64]
}

/** Returns whether all of the line's digests are valid, and no other word could hide one. */
export function hasOnlyOwnDigests({ digests, words, visibleText }: ParsedLine): boolean {
  const isHarmless = ({ text, digest, isGuess, start }: Word, index: number): boolean =>
    !isGuess &&
    (digest !== undefined ||
      isUrl(text) ||
      digestLikeRuns(visibleText.slice(start, words[index + 1]?.start)).length === 0)
  return (
    digests.length > 0 &&
    digests.length === words.filter(({ digest }) => digest).length &&
    digests.every((digest) => typeof digest === 'object') &&
    words.every(isHarmless)
  )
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

  /**
   * Returns whether the line has a digest that is in no entry, no identifier and no listed name.
   */
  hasUnchecked(line: ParsedLine): boolean {
    return this.unaccountedRuns(line).some((run) => this.namesContaining(run).length === 0)
  }

  /**
   * Warns of further digests on a line that was used for an entry. A digest that is part of a
   * possible name is accepted if that name is chosen in the end.
   */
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

  /** Returns the words that were taken for commits only because they have 40 digits. */
  private guessedCommitsIn({ words }: ParsedLine): string[] {
    return words
      .flatMap(({ isGuess, text }) => (isGuess ? digestLikeRuns(text) : []))
      .filter((run) => !this.digests.has(run))
  }

  /** Returns the digests on the line that no entry has, apart from identifiers and URLs. */
  private unaccountedRuns({ words, visibleText }: ParsedLine): string[] {
    const runsOf = ({ text, kind, digest, start }: Word, index: number): string[] => {
      if (kind === 'id' || isUrl(text)) return []
      // `Word.text` is shortened if it is very long, so take the word from the line.
      const whole = visibleText.slice(start, words[index + 1]?.start)
      return typeof digest === 'object' ? [digest.digest] : digestLikeRuns(whole)
    }
    return words
      .flatMap(runsOf)
      .filter((run) => !this.digests.has(run) && (run.length !== CRC_DIGITS || this.hasCrc))
  }

  /** Returns the listed names, including alternatives, that contain this run. */
  private namesContaining(run: string): string[] {
    if (!this.namesByRun) {
      this.namesByRun = new Map()
      for (const name of new Set(this.scanner.entries.flatMap(namesOf))) {
        for (const runInName of digestLikeRuns(name)) {
          const names = this.namesByRun.get(runInName) ?? []
          // Many files may share a folder that is named after a digest, so keep only a few.
          if (names.length < MAX_NAMES_PER_DIGEST) this.namesByRun.set(runInName, [...names, name])
        }
      }
    }
    return this.namesByRun.get(run) ?? []
  }
}
