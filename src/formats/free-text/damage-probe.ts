/**
 * Finds out early that a long list is badly damaged. The lines that no dialect accepts are read
 * together at the end, so without this, a million bad lines would all be kept in memory first.
 */
import { isDigestLength } from '../../core/algorithms.js'
import { MAX_PROBLEMS, Scanner } from '../scanner.js'
import type { TextTraits } from './identifiers.js'
import { readFreeText } from './read.js'
import type { TextLine } from './text-line.js'

/** After this many lines, the last `SAMPLE_LINES` of them are read on trial. */
const INTERVAL = 8192
const SAMPLE_LINES = 256

/** `1a2b3c4d5e  app.zip`, with a digest that is too short or has a wrong character. */
const LIKE_GNU_LINE = /^[0-9a-f]{8}\w* [ *]\S+$/i
const LONG_HEX_WORD = /(?<![\w/.@-])[0-9a-f]{24,140}(?![\w/.-])/i

/** Returns whether a line that gave no entry has a damaged digest, and so is more than prose. */
function hasDamagedDigest({ kind, text }: TextLine): boolean {
  const hex = LONG_HEX_WORD.exec(text)?.[0]
  const isCut = hex !== undefined && !isDigestLength(hex.length) && /[a-f]/i.test(hex)
  return kind !== 'comment' && (isCut || LIKE_GNU_LINE.test(text))
}

export class DamageProbe {
  private nextTrial = INTERVAL

  constructor(
    private readonly scanner: Scanner,
    private readonly traits: () => TextTraits
  ) {}

  isDue(lines: readonly TextLine[]): boolean {
    return lines.length >= this.nextTrial
  }

  /**
   * Returns whether the lines so far have as many errors as a report can describe. All of them are
   * tried only if the sample has an error, and only each time their number has doubled.
   */
  async isBadlyDamaged(lines: readonly TextLine[]): Promise<boolean> {
    this.nextTrial += INTERVAL
    if ((await this.countErrors(lines.slice(-SAMPLE_LINES))) === 0) return false
    this.nextTrial = 2 * lines.length
    return this.scanner.errors + (await this.countErrors(lines)) >= MAX_PROBLEMS
  }

  private async countErrors(lines: readonly TextLine[]): Promise<number> {
    const { text, origin, entries, pacer } = this.scanner
    const [first, last] = [lines[0] as TextLine, lines.at(-1) as TextLine]
    const trial = new Scanner(text.slice(first.offset, last.offset), origin, pacer)
    // Prose is an error only in a list without entries, and these may still follow.
    trial.push({ name: origin.file, digest: '', line: -2 })
    for (const entry of entries.slice(first.entriesAbove)) trial.push(entry)
    await readFreeText(
      lines.map((line) => ({ ...line })),
      trial,
      this.traits()
    )
    // These lines become errors only at the end, when the list turns out to have no other entries.
    const read = new Set(trial.entries.map(({ line }) => line))
    const damaged = lines.filter((line) => !read.has(line.number) && hasDamagedDigest(line))
    const bare = trial.entries.filter(({ name, alternatives }) => name === null && !alternatives)
    const strays = origin.positional ? 0 : new Set(bare.map(({ digest }) => digest)).size - 1
    return Math.max(trial.errors, damaged.length, strays)
  }
}
