/** Finds the words on a line that look like a file's name. */
import { readName } from '../dialects/gnu.js'
import { readDigest } from '../digest.js'
import type { Digest, Name } from '../entry.js'
import { isCompound, isFileLike, isUrl, lastSegment } from '../names.js'
import { hasNoMarkup, type TextLine } from './text-line.js'
import { fileIn, is, NAME_LABEL, type Word } from './words.js'

/**
 * One possible name on a line. It has its own `digest` if that differs from the line's: when
 * `sha256` is taken as part of the name, it no longer is the digest's tag.
 */
export type NameCandidate = Name & { digest?: Digest }

const MAX_WORDS_BEFORE_NAME = 6
export const isText = is('file', 'other', 'label', 'short-hex', 'id')

/**
 * Returns the words that name files. It takes the first of these that the line has: a labelled
 * compound name (`File: app_linux`), a file name, any labelled word, and last a single word that
 * stands alone or in quotes. A download URL wins over a label that has no extension.
 */
export function findNameWords(
  { visibleText }: TextLine,
  words: readonly Word[]
): { named: Word[]; hasWeakName: boolean } {
  const couldBe = ({ kind, text }: Word): boolean =>
    kind === 'other' && /^(?=.*[a-z])(?:\.[/\\])?\w[\w.+/\\-]*$/i.test(fileIn(text))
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
    labelled.filter(is('file')),
    labelled.length > 0 ? files.filter(({ text }) => isUrl(text)) : [],
    labelled.filter(({ text }) => isCompound(fileIn(text))),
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
export function findNamePhrase(line: TextLine, words: readonly Word[]): Word[] | undefined {
  const phrase = words.slice(words.findIndex(isText), words.findLastIndex(isText) + 1)
  const text = line.visibleText.slice(phrase[0]?.start, phrase.at(-1)?.end)
  const isOneName =
    phrase.some(is('file', 'other')) &&
    !phrase.some(is('digest', 'id', 'tag')) &&
    !phrase.slice(0, -1).some(is('file')) &&
    !/[:|]\s|["<\t]|\s\s|:\/\//.test(text)
  const isPlain =
    hasNoMarkup(line) || (is('digest')(words[0]) && line.text.trimEnd().endsWith(line.visibleText))
  // In a bullet, `My App.dmg` is one name, but `Download app.dmg` is not.
  const isNameInMarkup = isFileLike(text) && phrase.length <= 3 && !is('label')(phrase[0])
  if (!isOneName || !words.some(is('digest')) || !(isPlain || isNameInMarkup)) return undefined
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
export function valueOfField(
  { visibleText }: TextLine,
  words: readonly Word[]
): Word[] | undefined {
  const isWhole =
    /^\w+ ?:[^:|"]+$/.test(visibleText) && isFileLike(visibleText) && !words.some(is('digest'))
  return isWhole ? words.slice(1) : undefined
}

/** Returns the rest of a line that starts or ends with a digest, taken literally as a name. */
export function literalNameOf(
  { text }: TextLine,
  words: readonly Word[]
): NameCandidate | undefined {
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
 * Returns the spans of words that could be the name: `name` itself, and then spans that start
 * earlier or later, or end one word later. For `app.zip` in `My app.zip`, one is `My app.zip`.
 */
export function candidateSpans(name: readonly Word[], words: readonly Word[]): (readonly Word[])[] {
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

/** Returns the text that the words cover, including a bracket that pairs with one inside it. */
export function textOfSpan(span: readonly Word[], visibleText: string): string {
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
