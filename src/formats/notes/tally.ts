/** Whatever the rule made of a line, each whole digest on it must have ended somewhere. */
import { shorten } from '../../core/message-parts.js'
import type { Entry } from '../entry.js'
import { isUrl } from '../names.js'
import type { Scanner } from '../scanner.js'
import { isWordy, readBase64 } from '../untagged.js'
import type { Statement } from './statement.js'
import type { Word } from './words.js'

const CRC_DIGITS = 8
const MOST_HOLDERS = 32

/** The runs that are long enough to hold a whole digest, wherever they are glued on. */
function runsIn(text: string): string[] {
  const base64 = text
    .split(/\s+/)
    .flatMap((word) => (isWordy(word) ? [] : (readBase64(word)?.digest ?? [])))
  return [...(text.toLowerCase().match(/[0-9a-f]{32,}/g) ?? []), ...base64]
}

function namesOf(entry: Entry): string[] {
  return [entry, ...(entry.alternatives ?? [])].flatMap(({ name }) => name ?? [])
}

export class Tally {
  private readonly digests: Set<string>
  private readonly hasCrc: boolean
  private holders: Map<string, string[]> | undefined

  constructor(private readonly scanner: Scanner) {
    this.digests = new Set(scanner.entries.map(({ digest }) => digest))
    this.hasCrc = scanner.entries.some(({ digest }) => digest.length === CRC_DIGITS)
  }

  /** Whether the line has a digest that is no entry, repeat or identifier, and in no listed name. */
  hasUnchecked(line: Statement): boolean {
    return this.openIn(line).some((run) => this.namesHolding(run).length === 0)
  }

  /** For a line that was taken to speak of a file, which excuses no other digest on it. */
  judge(line: Statement): void {
    const { scanner } = this
    const { number, text } = line
    for (const run of new Set([...this.openIn(line), ...this.guessedCommitsIn(line)])) {
      const message = `A digest on this line was not checked: ${shorten(text.trim(), 160)}`
      const names = this.namesHolding(run)
      scanner.doubt({ line: number, when: 'unchosen', names, message })
      if (names.length === 0) return
    }
  }

  private guessedCommitsIn({ words }: Statement): string[] {
    return words
      .flatMap(({ isGuess, text }) => (isGuess ? runsIn(text) : []))
      .filter((run) => !this.digests.has(run))
  }

  private openIn({ words, seen }: Statement): string[] {
    const runsOf = ({ text, kind, digest, start }: Word, index: number): string[] => {
      if (kind === 'id' || isUrl(text)) return []
      // A very long word is kept only in part.
      const whole = seen.slice(start, words[index + 1]?.start)
      return typeof digest === 'object' ? [digest.digest] : runsIn(whole)
    }
    return words
      .flatMap(runsOf)
      .filter((run) => !this.digests.has(run) && (run.length !== CRC_DIGITS || this.hasCrc))
  }

  /** The ways to read an entry's name that have this run in them. */
  private namesHolding(run: string): string[] {
    if (!this.holders) {
      this.holders = new Map()
      for (const name of new Set(this.scanner.entries.flatMap(namesOf))) {
        for (const held of runsIn(name)) {
          const names = this.holders.get(held) ?? []
          // Many files may share a folder that is named by a digest, and one of them is enough.
          if (names.length < MOST_HOLDERS) this.holders.set(held, [...names, name])
        }
      }
    }
    return this.holders.get(run) ?? []
  }
}
