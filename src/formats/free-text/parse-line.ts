/** What one line says: its digests, and the name and the size that stand with them. */
import { meaningOf } from '../../detect/algorithm-names.js'
import { readName } from '../dialects/gnu.js'
import { readDigest } from '../digest.js'
import type { Digest, Name } from '../entry.js'
import { COMPANION, isCompound, isFileLike, isUrl, lastSegment } from '../names.js'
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

/** One way to read a name. It has its own digest where it takes in the words of a tag. */
export type NameCandidate = Name & { digest?: Digest }

export interface ParsedLine extends TextLine {
  words: Word[]
  digests: (Digest | string)[]
  /** The different files that it speaks of. */
  names: string[]
  /** How to read the one name, likeliest first. */
  candidates: NameCandidate[]
  /** All of the line but the digest at one end, which is the name if there is such a file. */
  literalName?: NameCandidate
  size?: number
  /** Its words that are no name, digest, column or label. */
  otherWords: Word[]
  /** It has no name with an extension, and no label says that a word is one. */
  hasWeakName: boolean
}

const MAX_WORDS_BEFORE_NAME = 6
const isText = is('file', 'other', 'label', 'short-hex', 'id')

/** A labelled name goes before a mentioned one, a file before its signature, and all before a word. */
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
    files.filter(({ text }) => !COMPANION.test(text)),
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

/** On a line of a list, what is left beside the digests and the columns may be one name of any shape. */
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
  // A capital and a colon make a caption, and a capital and small words a sentence.
  const isCaption =
    /^[\p{Lu}\p{Lo}\d]/u.test(text) &&
    !isCompound(text) &&
    /^ ?[:：]/.test(line.visibleText.slice(phrase.at(-1)?.end))
  return phrase.length > 3 || isCaption || /^[A-Z][a-z]* .*\b[a-z]+$/.test(text)
    ? undefined
    : phrase
}

/** After `File:` the rest of the line is the name, whatever words it has. */
function valueOfField({ visibleText }: TextLine, words: readonly Word[]): Word[] | undefined {
  const isWhole =
    /^\w+ ?:[^:|"]+$/.test(visibleText) && isFileLike(visibleText) && !words.some(is('digest'))
  return isWhole ? words.slice(1) : undefined
}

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

/** A number is a size where a word says so, or where it is a column on a line of a list. */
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

/** The name's words, and then the runs that the words next to it, or fewer of its own, would make. */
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

/** A tag further off labels the line's one digest too, if it fits. */
function digestsIn(words: readonly Word[]): (Digest | string)[] {
  const digests = words.flatMap(({ digest }) => digest ?? [])
  const [tag, ...more] = words.filter(is('tag')).flatMap((word) => algorithmOf(word) ?? [])
  const [digest, second] = digests
  if (!tag || more.length > 0 || second || typeof digest !== 'object') return digests
  const isSentence = words.filter(is('other')).length > 3
  return [
    {
      ...meaningOf(tag, digest.digest.length),
      ...(isSentence && !digest.algorithm && { isGuess: true }),
      ...digest
    }
  ]
}

export function parseLine(
  line: TextLine,
  above: ParsedLine | undefined,
  traits: TextTraits
): ParsedLine {
  const words = wordsOf(line)
  markHexInsideName(line, words)
  markCrc(line, words, traits)
  // After what sha256sum writes comes a name, whatever words are in it.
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

/** The words as they stand in the line, with the brackets that they open or close. */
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
