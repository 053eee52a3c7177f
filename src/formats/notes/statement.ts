/** What one line says: its digests, and the name and the size that stand with them. */
import { meaningOf } from '../../detect/algorithm-names.js'
import { readName } from '../dialects/gnu.js'
import { readDigest } from '../digest.js'
import type { Digest, Name } from '../entry.js'
import { COMPANION, isCompound, isFileLike, isUrl, lastSegment } from '../names.js'
import { bytesIn } from '../size.js'
import { IDENTIFIER, markCrc, markIdentifiers, markInnerRuns, type Habits } from './identifiers.js'
import { isBare, type Passage } from './passage.js'
import { algorithmOf, fileIn, is, NAME_LABEL, wordsOf, type Word } from './words.js'

/** One way to read a name. It has its own digest where it takes in the words of a tag. */
export type Way = Name & { digest?: Digest }

export interface Statement extends Passage {
  words: Word[]
  digests: (Digest | string)[]
  /** The different files that it speaks of. */
  names: string[]
  /** How to read the one name, likeliest first. */
  ways: Way[]
  /** All of the line but the digest at one end, which is the name if there is such a file. */
  written?: Way
  size?: number
  /** Its words that are no name, digest, column or label. */
  others: Word[]
  /** It has no name with an extension, and no label says that a word is one. */
  isWeak: boolean
}

const MOST_WORDS_BEFORE = 6
const isText = is('file', 'other', 'label', 'stump', 'id')

/** A labelled name goes before a mentioned one, a file before its signature, and all before a word. */
function namedIn({ seen }: Passage, words: readonly Word[]): { named: Word[]; isWeak: boolean } {
  const couldBe = ({ kind, text }: Word): boolean =>
    kind === 'other' && /^(?=.*[a-z])\w[\w.+/\\-]*$/i.test(fileIn(text))
  const labelled = words.filter((word, index) => {
    const label = words[index - 1]
    if (!label || !NAME_LABEL.test(label.text)) return false
    const isWhole = !/^ [\w.]/.test(seen.slice(word.end, word.end + 2))
    return (
      /[:=]/.test(seen.slice(label.end, word.start)) &&
      (is('file')(word) || (couldBe(word) && isWhole))
    )
  })
  const files = words.filter(is('file'))
  const isApart = ({ text, start }: Word): boolean =>
    isUrl(text) || seen.startsWith(`"${text}"`, start - 1)
  const isAlone = words.filter(is('other')).length === 1
  const strong = [
    labelled.filter(({ text }) => isCompound(fileIn(text))),
    files.filter(({ text }) => !COMPANION.test(text)),
    files,
    labelled
  ].find((named) => named.length > 0)
  const isWordForFile = (word: Word): boolean =>
    isCompound(fileIn(word.text))
      ? isAlone || isApart(word)
      : isAlone &&
        (isApart(word) || words.length === 1) &&
        /^[a-z]|file$|^[A-Z]{6,}$/.test(word.text)
  const named = strong ?? words.filter((word) => couldBe(word) && isWordForFile(word))
  const byBase = new Map(named.toReversed().map((word) => [lastSegment(fileIn(word.text)), word]))
  return {
    named: strong || byBase.size === 1 ? [...byBase.values()].reverse() : [],
    isWeak: !strong
  }
}

/** On a line of a list, what is left beside the digests and the columns may be one name of any shape. */
function phraseIn(line: Passage, words: readonly Word[]): Word[] | undefined {
  const phrase = words.slice(words.findIndex(isText), words.findLastIndex(isText) + 1)
  const text = line.seen.slice(phrase[0]?.start, phrase.at(-1)?.end)
  const isOneName =
    phrase.some(is('file', 'other')) &&
    !phrase.some(is('digest', 'id', 'tag')) &&
    !phrase.slice(0, -1).some(is('file')) &&
    !/[:|]\s|["<\t]|\s\s|:\/\//.test(text)
  const isPlain =
    isBare(line) || (is('digest')(words[0]) && line.text.trimEnd().endsWith(line.seen))
  if (!isOneName || !isPlain || !words.some(is('digest'))) return undefined
  if (isFileLike(text)) {
    return phrase.some(is('label')) && /\b(?:is|of|for)\b/.test(text) ? undefined : phrase
  }
  // A capital and a colon make a caption, and a capital and small words a sentence.
  const isCaption =
    /^[\p{Lu}\p{Lo}\d]/u.test(text) &&
    !isCompound(text) &&
    /^ ?[:：]/.test(line.seen.slice(phrase.at(-1)?.end))
  return phrase.length > 3 || isCaption || /^[A-Z][a-z]* .*\b[a-z]+$/.test(text)
    ? undefined
    : phrase
}

/** After `File:` the rest of the line is the name, whatever words it has. */
function valueOfField({ seen }: Passage, words: readonly Word[]): Word[] | undefined {
  const isWhole = /^\w+ ?:[^:|"]+$/.test(seen) && isFileLike(seen) && !words.some(is('digest'))
  return isWhole ? words.slice(1) : undefined
}

function asWritten({ text }: Passage, words: readonly Word[]): Way | undefined {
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
  return words.filter(isSize).flatMap(({ text }) => bytesIn(text) ?? [])[0]
}

/** The name's words, and then the runs that the words next to it, or fewer of its own, would make. */
function runsAround(name: readonly Word[], words: readonly Word[]): (readonly Word[])[] {
  const [from, to] = [words.indexOf(name[0] as Word), words.indexOf(name.at(-1) as Word) + 1]
  const runs = [name]
  const last = is('file')(name.at(-1)) ? to - 1 : from
  for (let start = Math.max(from - MOST_WORDS_BEFORE, 0); start <= last; start++) {
    if (start - from < MOST_WORDS_BEFORE || start === last) {
      runs.push(words.slice(start, to + 1), words.slice(start, to))
    }
  }
  return runs.filter(
    (run) => run === name || !run.some(({ kind, text }) => kind === 'digest' || isUrl(text))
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

export function statementOf(
  line: Passage,
  above: Statement | undefined,
  habits: Habits
): Statement {
  const words = wordsOf(line)
  markInnerRuns(line, words)
  markCrc(line, words, habits)
  // After what sha256sum writes comes a name, whatever words are in it.
  const isListed = typeof words[0]?.digest === 'object' && /^[\w+/=-]+ [ *]./.test(line.text)
  if (!isListed) markIdentifiers(line, words, above?.words ?? [], habits)
  for (const word of isListed ? words.slice(1) : []) {
    const isColumn =
      /^(?:\s\s|\t)/.test(line.seen.slice(word.end, word.end + 2)) && word !== words.at(-1)
    const kind = IDENTIFIER.test(words[words.indexOf(word) - 1]?.text ?? '') ? 'id' : 'other'
    if (word.digest && !isColumn) Object.assign(word, { kind, digest: undefined })
  }

  const { named, isWeak } = namedIn(line, words)
  const isField = !isWeak && NAME_LABEL.test(words[0]?.text ?? '')
  const phrase = isField ? valueOfField(line, words) : phraseIn(line, words)
  const name = phrase ?? (named.length === 1 ? named : [])
  const isPart = (word: Word): boolean => name.includes(word) || isUrl(word.text)
  const others = words.filter((word) => is('other', 'stump', 'id')(word) && !isPart(word))
  const hasColumns =
    (isBare(line) || line.kind === 'item') &&
    words.some(is('digest')) &&
    words.filter(isText).every(isPart)
  const wayOf = (run: readonly Word[]): Way => ({
    name: fileIn(spanOf(run, line.seen)),
    size: sizeBeside(run, words, hasColumns && run.length > 0)
  })
  const ways = name.length > 0 ? runsAround(name, words).map(wayOf) : []
  const names = ways[0]?.name ? [ways[0].name] : named.map(({ text }) => fileIn(text))
  const written = asWritten(line, words)
  const digests = digestsIn(words)
  const statement = {
    ...line,
    words,
    digests,
    names,
    ways,
    written,
    size: wayOf(name).size,
    others,
    isWeak
  }

  const whole = written?.name?.trim() ?? ''
  const isMoreThanName = /\s\s|\t|\d \*|^`.*`$/.test(whole) || (!isWeak && !isFileLike(whole))
  if (!isListed || !written || (ways.length > 0 && isMoreThanName)) return statement
  return {
    ...statement,
    // With no other name on the line, a further digest can only be part of this one.
    digests: ways.length > 0 ? digests : [written.digest as Digest],
    names: [whole],
    ways: [written, ...ways],
    size: undefined,
    others: [],
    isWeak: false
  }
}

/** The words as they stand in the line, with the brackets that they open or close. */
function spanOf(run: readonly Word[], seen: string): string {
  let [start, end] = [run[0]?.start ?? 0, run.at(-1)?.end ?? 0]
  const inner = seen.slice(start, end)
  if (/^[^([]*[)\]]/.test(inner) && /[([]/.test(seen[start - 1] ?? '')) start--
  if (/[)\]]/.test(seen[end] ?? '') && /[([]/.test(inner.slice(inner.search(/[^)\]]{0,255}$/)))) {
    end++
  }
  return seen.slice(start, end)
}
