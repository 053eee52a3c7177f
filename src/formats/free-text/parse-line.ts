/**
 * Finds the digests, the name and the size on one line, in any order:
 *
 *   app.zip | 1234 | <sha256>
 *   The SHA-256 of app.exe is <sha256>.
 */
import { algorithmOfLabel } from '../../detect/algorithm-names.js'
import { readName } from '../dialects/gnu.js'
import { readDigest } from '../digest.js'
import type { Digest, Name } from '../entry.js'
import { COMMON_COMPANION_SUFFIX } from '../../detect/suffixes.js'
import { isCompound, isFileLike, isUrl, lastSegment } from '../names.js'
import { parseByteCount } from '../size.js'
import {
  IDENTIFIER,
  markCrc,
  markIdentifiers,
  markHexInsideName,
  type TextTraits
} from './identifiers.js'
import { hasNoMarkup, type TextLine } from './text-line.js'
import { algorithmOf, fileIn, is, NAME_LABEL, wordsOf, type Word } from './words.js'

/**
 * One possible name on a line. It has its own `digest` if that differs from the line's: when
 * `sha256` is taken as part of the name, it no longer is the digest's tag.
 */
export type NameCandidate = Name & { digest?: Digest }

export interface ParsedLine extends TextLine {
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
  size?: number
  /** The words that are no name, digest, size, tag or label. */
  otherWords: Word[]
  /** No word has a file extension or a label such as `File:`, so any name is only a guess. */
  hasWeakName: boolean
}

const MAX_WORDS_BEFORE_NAME = 6
const isText = is('file', 'other', 'label', 'short-hex', 'id')

/**
 * Returns the words that name files. It takes the first of these that the line has: a labelled
 * compound name (`File: app_linux`), a file name, a companion (`app.zip.asc`), any labelled word,
 * and last a single word that stands alone or in quotes.
 */
function findNameWords(
  { visibleText }: TextLine,
  words: readonly Word[]
): { named: Word[]; hasWeakName: boolean } {
  const couldBe = ({ kind, text }: Word): boolean =>
    kind === 'other' && /^(?=.*[a-z])\w[\w.+/\\-]*$/i.test(fileIn(text))
  const labelled = words.filter((word, index) => {
    const label = words[index - 1]
    if (!label || !NAME_LABEL.test(label.text)) return false
    const isWhole = !/^ [\w.]/.test(visibleText.slice(word.end, word.end + 2))
    return (
      /[:=]/.test(visibleText.slice(label.end, word.start)) &&
      (is('file')(word) || (couldBe(word) && isWhole))
    )
  })
  const files = words.filter(is('file'))
  const isSetApart = ({ text, start }: Word): boolean =>
    isUrl(text) || visibleText.startsWith(`"${text}"`, start - 1)
  const isAlone = words.filter(is('other')).length === 1
  const strong = [
    labelled.filter(({ text }) => isCompound(fileIn(text))),
    files.filter(({ text }) => !COMMON_COMPANION_SUFFIX.test(text)),
    files,
    labelled
  ].find((named) => named.length > 0)
  const isWordForFile = (word: Word): boolean =>
    isCompound(fileIn(word.text))
      ? isAlone || isSetApart(word)
      : isAlone &&
        (isSetApart(word) || words.length === 1) &&
        /^[a-z]|file$|^[A-Z]{6,}$/.test(word.text)
  const named = strong ?? words.filter((word) => couldBe(word) && isWordForFile(word))
  const byBase = new Map(named.toReversed().map((word) => [lastSegment(fileIn(word.text)), word]))
  return {
    named: strong || byBase.size === 1 ? [...byBase.values()].reverse() : [],
    hasWeakName: !strong
  }
}

/**
 * Returns the words of a name that may contain spaces, as in `My App 1.0.zip  <sha256>`. Returns
 * undefined if the text beside the digests and columns reads like a caption or a sentence.
 */
function findNamePhrase(line: TextLine, words: readonly Word[]): Word[] | undefined {
  const phrase = words.slice(words.findIndex(isText), words.findLastIndex(isText) + 1)
  const text = line.visibleText.slice(phrase[0]?.start, phrase.at(-1)?.end)
  const isOneName =
    phrase.some(is('file', 'other')) &&
    !phrase.some(is('digest', 'id', 'tag')) &&
    !phrase.slice(0, -1).some(is('file')) &&
    !/[:|]\s|["<\t]|\s\s|:\/\//.test(text)
  const isPlain =
    hasNoMarkup(line) || (is('digest')(words[0]) && line.text.trimEnd().endsWith(line.visibleText))
  if (!isOneName || !isPlain || !words.some(is('digest'))) return undefined
  if (isFileLike(text)) {
    return phrase.some(is('label')) && /\b(?:is|of|for)\b/.test(text) ? undefined : phrase
  }
  // `Windows:` is a caption, and `Built with care` is a sentence.
  const isCaption =
    /^[\p{Lu}\p{Lo}\d]/u.test(text) &&
    !isCompound(text) &&
    /^ ?[:：]/.test(line.visibleText.slice(phrase.at(-1)?.end))
  return phrase.length > 3 || isCaption || /^[A-Z][a-z]* .*\b[a-z]+$/.test(text)
    ? undefined
    : phrase
}

/** Returns the words after a label such as `File:`, if together they look like a file name. */
function valueOfField({ visibleText }: TextLine, words: readonly Word[]): Word[] | undefined {
  const isWhole =
    /^\w+ ?:[^:|"]+$/.test(visibleText) && isFileLike(visibleText) && !words.some(is('digest'))
  return isWhole ? words.slice(1) : undefined
}

/** Returns the rest of a line that starts or ends with a digest, taken literally as a name. */
function literalNameOf({ text }: TextLine, words: readonly Word[]): NameCandidate | undefined {
  const [first, last] = [words[0], words.at(-1)]
  const digest = /^[0-9a-f]{8} [ *]/i.test(text) ? readDigest(text.slice(0, 8)) : first?.digest
  if (typeof digest === 'object' && first && text.startsWith(first.text)) {
    const rest = text.slice(first.end + 1)
    return rest ? { ...readName(rest), digest } : undefined
  }
  if (typeof last?.digest !== 'object' || !text.trimEnd().endsWith(last.text)) return undefined
  const name = text.slice(0, text.lastIndexOf(last.text)).trimEnd().replace(/ ?:$/, '')
  return name && name !== '-' ? { name, digest: { digest: last.digest.digest } } : undefined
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

/**
 * Returns the spans of words that could be the name: `name` itself, and then spans that start
 * earlier or later, or end one word later. For `app.zip` in `My app.zip`, one is `My app.zip`.
 */
function candidateSpans(name: readonly Word[], words: readonly Word[]): (readonly Word[])[] {
  const [from, to] = [words.indexOf(name[0] as Word), words.indexOf(name.at(-1) as Word) + 1]
  const spans = [name]
  const last = is('file')(name.at(-1)) ? to - 1 : from
  for (let start = Math.max(from - MAX_WORDS_BEFORE_NAME, 0); start <= last; start++) {
    if (start - from < MAX_WORDS_BEFORE_NAME || start === last) {
      spans.push(words.slice(start, to + 1), words.slice(start, to))
    }
  }
  return spans.filter(
    (span) => span === name || !span.some(({ kind, text }) => kind === 'digest' || isUrl(text))
  )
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

/** Returns what the line states. `above` is the previous line, which may introduce this one. */
export function parseLine(
  line: TextLine,
  above: ParsedLine | undefined,
  traits: TextTraits
): ParsedLine {
  const words = wordsOf(line)
  markHexInsideName(line, words)
  markCrc(line, words, traits)
  // After `<sha256>  ` comes a name, even if some of its words look like digests.
  const isGnuLine = typeof words[0]?.digest === 'object' && /^[\w+/=-]+ [ *]./.test(line.text)
  if (!isGnuLine) markIdentifiers(line, words, above?.words ?? [], traits)
  for (const word of isGnuLine ? words.slice(1) : []) {
    const isColumn =
      /^(?:\s\s|\t)/.test(line.visibleText.slice(word.end, word.end + 2)) && word !== words.at(-1)
    const kind = IDENTIFIER.test(words[words.indexOf(word) - 1]?.text ?? '') ? 'id' : 'other'
    if (word.digest && !isColumn) Object.assign(word, { kind, digest: undefined })
  }

  const { named, hasWeakName } = findNameWords(line, words)
  const isField = !hasWeakName && NAME_LABEL.test(words[0]?.text ?? '')
  const phrase = isField ? valueOfField(line, words) : findNamePhrase(line, words)
  const name = phrase ?? (named.length === 1 ? named : [])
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
  const candidates = name.length > 0 ? candidateSpans(name, words).map(candidateOf) : []
  const names = candidates[0]?.name ? [candidates[0].name] : named.map(({ text }) => fileIn(text))
  const literalName = literalNameOf(line, words)
  const digests = digestsIn(words)
  const parsed = {
    ...line,
    words,
    digests,
    names,
    candidates,
    literalName,
    size: candidateOf(name).size,
    otherWords,
    hasWeakName
  }

  const whole = literalName?.name?.trim() ?? ''
  const isMoreThanName = /\s\s|\t|\d \*|^`.*`$/.test(whole) || (!hasWeakName && !isFileLike(whole))
  if (!isGnuLine || !literalName || (candidates.length > 0 && isMoreThanName)) return parsed
  return {
    ...parsed,
    // With no other name on the line, a further digest can only be part of this one.
    digests: candidates.length > 0 ? digests : [literalName.digest as Digest],
    names: [whole],
    candidates: [literalName, ...candidates],
    size: undefined,
    otherWords: [],
    hasWeakName: false
  }
}

/** Returns the text that the words cover, including a bracket that pairs with one inside it. */
function textOfSpan(span: readonly Word[], visibleText: string): string {
  let [start, end] = [span[0]?.start ?? 0, span.at(-1)?.end ?? 0]
  const inner = visibleText.slice(start, end)
  if (/^[^([]*[)\]]/.test(inner) && /[([]/.test(visibleText[start - 1] ?? '')) start--
  if (
    /[)\]]/.test(visibleText[end] ?? '') &&
    /[([]/.test(inner.slice(inner.search(/[^)\]]{0,255}$/)))
  ) {
    end++
  }
  return visibleText.slice(start, end)
}
