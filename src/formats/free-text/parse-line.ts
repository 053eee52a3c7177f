/**
 * Finds the digests, the name and the size on one line, in any order:
 *
 *   app.zip | 1234 | <sha256>
 *   The SHA-256 of app.exe is <sha256>.
 */
import { algorithmOfLabel } from '../../detect/algorithm-names.js'
import type { Digest } from '../entry.js'
import { isFileLike, isUrl } from '../names.js'
import { parseByteCount } from '../size.js'
import {
  IDENTIFIER,
  markCrc,
  markIdentifiers,
  markHexInsideName,
  type TextTraits
} from './identifiers.js'
import { companionWords, fieldsOf, likeliestField } from './fields.js'
import {
  candidateSpans,
  findNamePhrase,
  findNameWords,
  isText,
  literalNameOf,
  textOfSpan,
  valueOfField,
  type NameCandidate
} from './name-words.js'
import { hasNoMarkup, type TableRow, type TextLine } from './text-line.js'
import { algorithmOf, fileIn, is, NAME_LABEL, wordsOf, type Word } from './words.js'

export interface ParsedLine extends TextLine {
  /** Empty once nothing more can be learnt from them, which saves memory in a long list. */
  words: Word[]
  /** Each is a digest, or a message that says what is wrong with it. */
  digests: (Digest | string)[]
  /** The distinct files that the line mentions. */
  names: string[]
  /** If the line names one file, the possible extents of that name, likeliest first. */
  candidates: NameCandidate[]
  /**
   * All of the line except the digest at its start or end. It is the name if such a file exists.
   */
  literalName?: NameCandidate
  /** The other pieces of text that could be a name. See fields.ts. */
  fields: string[]
  /** It has no clear name, but is written like a line that has one. See bare-names.ts. */
  hasShapeOfEntry?: boolean
  size?: number
  /** The words that are no name, digest, size, tag or label. */
  otherWords: Word[]
  /** No word has a file extension or a label such as `File:`, so any name is only a guess. */
  hasWeakName: boolean
}

/** A cell such as `linux/app` or `My App 1.0.zip`, of which no part is a name of its own. */
const SIMPLE_NAME = /^[a-z\d.@][\w.@+~/-]*$|^(?:[a-z][\w-]* ){1,8}[\w.-]+\.[a-z]\w*$/i

/** Returns the words of a name such as `Setup (x64).exe`, which its brackets have split. */
function nameWithBrackets(
  fields: readonly string[],
  words: readonly Word[],
  { visibleText }: TextLine
): Word[] | undefined {
  const field = likeliestField(fields) ?? ''
  if (!isFileLike(field) || !/\w[)\]]\S*$/.test(field)) return undefined
  const from = visibleText.indexOf(field)
  const name = words.filter(({ start, end }) => start >= from && end <= from + field.length)
  const isOnlyName = words.every((word) => !is('file')(word) || name.includes(word))
  return name.length > 0 && isOnlyName ? name : undefined
}

/**
 * Returns the size outside the name. A number counts if it is a column or is labelled as a size.
 */
function sizeBeside(
  name: readonly Word[],
  words: readonly Word[],
  isColumn: boolean
): number | undefined {
  const isSize = (word: Word, index: number): boolean =>
    word.kind === 'size' &&
    !name.includes(word) &&
    (isColumn ||
      /bytes?$/i.test(word.text) ||
      /^(?:size|length|bytes)$/i.test(words[index - 1]?.text ?? ''))
  return words.filter(isSize).flatMap(({ text }) => parseByteCount(text) ?? [])[0]
}

/** Returns the line's digests. A single tag applies to a single digest anywhere on the line. */
function digestsIn(words: readonly Word[]): (Digest | string)[] {
  const digests = words.flatMap(({ digest }) => digest ?? [])
  const [tag, ...more] = words.filter(is('tag')).flatMap((word) => algorithmOf(word) ?? [])
  const [digest, second] = digests
  if (!tag || more.length > 0 || second || typeof digest !== 'object') return digests
  const isSentence = words.filter(is('other')).length > 3
  return [
    {
      ...algorithmOfLabel(tag, digest.digest.length),
      ...(isSentence && !digest.algorithm && { isGuess: true }),
      ...digest
    }
  ]
}

/** Returns what the words of a line state. */
function parseWords(line: TextLine, above: Word[], traits: TextTraits): ParsedLine {
  const words = wordsOf(line)
  markHexInsideName(line, words)
  markCrc(line, words, traits)
  // After `<sha256>  ` comes a name, even if some of its words look like digests.
  const isGnuLine = typeof words[0]?.digest === 'object' && /^[\w+/=-]+ [ *]./.test(line.text)
  if (!isGnuLine) markIdentifiers(line, words, above, traits)
  for (const word of isGnuLine ? words.slice(1) : []) {
    const isColumn =
      /^(?:\s\s|\t)/.test(line.visibleText.slice(word.end, word.end + 2)) && word !== words.at(-1)
    const kind = IDENTIFIER.test(words[words.indexOf(word) - 1]?.text ?? '') ? 'id' : 'other'
    if (word.digest && !isColumn) Object.assign(word, { kind, digest: undefined })
  }

  const allFields = fieldsOf(line, words)
  const companions = new Set(companionWords(words, allFields))
  const fields = allFields.filter(
    (field) => ![...companions].some(({ text }) => fileIn(text) === field)
  )
  const found = findNameWords(
    line,
    words.filter((word) => !companions.has(word))
  )
  const bracketed = nameWithBrackets(fields, words, line)
  const { named } = found
  const hasWeakName = found.hasWeakName && !bracketed
  const isField = !hasWeakName && NAME_LABEL.test(words[0]?.text ?? '')
  const phrase = isField ? valueOfField(line, words) : findNamePhrase(line, words)
  const name = phrase ?? bracketed ?? (named.length === 1 ? named : [])
  const isPart = (word: Word): boolean => name.includes(word) || isUrl(word.text)
  const otherWords = words.filter((word) => is('other', 'short-hex', 'id')(word) && !isPart(word))
  const hasColumns =
    (hasNoMarkup(line) || line.kind === 'item') &&
    words.some(is('digest')) &&
    words.filter(isText).every(isPart)
  const candidateOf = (span: readonly Word[]): NameCandidate => ({
    name: fileIn(textOfSpan(span, line.visibleText)),
    size: sizeBeside(span, words, hasColumns && span.length > 0)
  })
  // The quotes and bars that stand for markup are no part of a name.
  const candidates = (name.length > 0 ? candidateSpans(name, words) : [])
    .filter(
      (span) =>
        span === name || hasNoMarkup(line) || !/["|]/.test(textOfSpan(span, line.visibleText))
    )
    .map(candidateOf)
  const names = candidates[0]?.name ? [candidates[0].name] : named.map(({ text }) => fileIn(text))
  const literalName = literalNameOf(line, words)
  const digests = digestsIn(words)
  const parsed = Object.assign(line, {
    words,
    digests,
    names,
    candidates,
    literalName,
    fields,
    size: candidateOf(name).size,
    otherWords,
    hasWeakName
  })

  const whole = literalName?.name?.trim() ?? ''
  const isMoreThanName = /\s\s|\t|\d \*|^`.*`$/.test(whole) || (!hasWeakName && !isFileLike(whole))
  if (!isGnuLine || !literalName || (candidates.length > 0 && isMoreThanName)) return parsed
  return Object.assign(parsed, {
    // With no other name on the line, a further digest can only be part of this one.
    digests: candidates.length > 0 ? digests : [literalName.digest as Digest],
    names: [whole],
    candidates: [literalName, ...candidates],
    size: undefined,
    fields: [],
    otherWords: [],
    hasWeakName: false
  })
}

/**
 * Returns what a table row states. The whole cell is the first candidate. It is also the likeliest,
 * unless it is unescaped text around a name, such as `app.zip (Windows)`.
 */
function parseRow(line: TextLine, row: TableRow, traits: TextTraits): ParsedLine {
  const { name, written, size, digests } = row
  const inCell = SIMPLE_NAME.test(name) ? undefined : parseWords(line, [], traits)
  const parts = inCell?.digests.length === 0 ? inCell.candidates.map((part) => part.name) : []
  const isWhole = isFileLike(name) || /^`[^`]*`$|[\\&]/.test(written)
  // The backslash in `dist\_app.zip` may be a separator and no escape.
  const asWritten = /^[^`]*\\/.test(written) ? [written] : []
  const names = [...(isWhole ? [name, ...parts] : [...parts, name]), ...asWritten]
  return Object.assign(line, {
    ...{ words: [], otherWords: [], fields: [], hasWeakName: false, digests, size },
    names: [names[0] as string],
    candidates: names.map((candidate) => ({ name: candidate, size })),
    literalName: names[0] === name ? undefined : { name, size }
  })
}

/** Adds what the line states to it. `above` has the words of the line that may introduce it. */
export function parseLine(line: TextLine, above: Word[], traits: TextTraits): ParsedLine {
  return line.row ? parseRow(line, line.row, traits) : parseWords(line, above, traits)
}
