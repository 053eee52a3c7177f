/** What one line says: its digests, and the name and the size that stand with them. */
import { labelIn } from '../algorithm-names.js'
import { readName } from '../dialects/gnu.js'
import { readDigest } from '../digest.js'
import type { Digest, Name } from '../entry.js'
import { isFileLike, isUrl, lastSegment, unquoted } from '../names.js'
import { bytesIn } from '../size.js'
import type { Passage } from './passage.js'
import { fileIn, IDENTIFIER, NAME_LABEL, wordsOf, type Word } from './words.js'

/** One way to read a name. It has its own digest where it takes in the words of a tag or another. */
export type Way = Name & { digest?: Digest }

export interface Statement extends Passage {
  words: Word[]
  digests: (Digest | string)[]
  /** The different files that it speaks of. */
  names: string[]
  /** How to read the one name, likeliest first. Without a name, what else the words could mean. */
  ways: Way[]
  size?: number
  /** Its words that are no name, digest, column or label. With a few, it is a sentence. */
  others: Word[]
  /** It has no name with an extension, and no label says that a word is one. */
  isWeak: boolean
}

/** What the whole text shows about runs of digits that may or may not be digests. */
export interface Habits {
  /** 40 digits are likelier a commit than a SHA-1. */
  hasCommits: boolean
  /** 8 digits are likelier a date or a commit than a CRC. */
  hasLongDigests: boolean
  /** 8 digits in front of a digest are a CRC, as rhash writes it, and not a size. */
  hasCrcColumn: boolean
}

export const COMPANION = /\.(?:asc|sig|minisig|pem|sigstore(?:\.json)?|sha\d+(?:sum)?|md5)$/
export const isCompound = (text: string): boolean =>
  /^(?=.*[a-z]{2}).*\w[-_./\\]\w/i.test(text.slice(0, 256))

const isColumn = ({ kind }: Word): boolean => /^(?:size|algorithm|filler)$/.test(kind)
const isDigest = ({ kind }: Word): boolean => kind === 'digest'
const isFile = ({ kind }: Word): boolean => kind === 'file'
const isBare = ({ text, seen }: Passage): boolean => text.trimEnd() === seen

/** Takes back the digests that identify something else, and finds those of eight digits. */
function settleDigests(passage: Passage, words: Word[], habits: Habits): void {
  const hasFile = words.some(isFile)
  const rest = words.filter(({ kind }) => /^(?:file|other|label)$/.test(kind))
  const isRow =
    rest.length === 1
      ? hasFile || !/^[A-Z][a-z]+$/.test(rest[0]?.text ?? '')
      : hasFile && words.at(-1)?.kind === 'size'
  const mayBeCommit = habits.hasCommits && !passage.labelling(40) && rest.length > 0 && !isRow
  words.forEach((word, index) => {
    if (!word.digest) return
    const before = words.slice(Math.max(index - 4, 0), index).filter((other) => !isColumn(other))
    const isOther =
      before.slice(hasFile ? -1 : 0).some(({ text }) => IDENTIFIER.test(text)) ||
      /@(?:sha\d+)?:?$/.test(passage.seen.slice(Math.max(word.start - 8, 0), word.start)) ||
      (mayBeCommit && word.text.length === 40 && !words.some(({ kind }) => kind === 'algorithm'))
    if (isOther) Object.assign(word, { kind: 'id', digest: undefined })
  })
  const hasDigest = words.some(isDigest)
  const isCrc = ({ text, digest }: Word, index: number): boolean => {
    if (digest || !/^[0-9a-f]{8}$/i.test(text)) return false
    if (hasDigest) return habits.hasCrcColumn && words[index + 1]?.kind === 'digest'
    if (!hasFile && /^20\d\d[01]\d[0-3]\d$/.test(text)) return false
    const isAtEnd = isBare(passage) && (index === 0 || index === words.length - 1)
    return habits.hasLongDigests ? isAtEnd && isRow && hasFile : isAtEnd || (isRow && hasFile)
  }
  const crc =
    /^[0-9a-f]{8} [ *]/i.test(passage.text) && !hasDigest ? words[0] : words.findLast(isCrc)
  if (crc) Object.assign(crc, { kind: 'digest', digest: readDigest(crc.text) })
}

/** All the words on one side of the digests, less the columns, if they read as one name. */
function phraseIn(passage: Passage, words: readonly Word[]): Word[] | undefined {
  const isPart = (word: Word): boolean => !isColumn(word) && !isDigest(word)
  const phrase = words.slice(words.findIndex(isPart), words.findLastIndex(isPart) + 1)
  const text = passage.seen.slice(phrase[0]?.start, phrase.at(-1)?.end)
  const isListLine = isBare(passage) && words.some(isDigest)
  if (!phrase.some(({ kind }) => kind === 'other' || kind === 'file') || !fileIn(text))
    return undefined
  if (phrase.length === 1)
    return isListLine ||
      (/^(?:.?[a-z].*|.*file|[A-Z]{6,}).?$/.test(text) &&
        !/^.?[A-Z][a-z]+.?$/.test(text.replace(/file/, '/'))) ||
      isCompound(text)
      ? phrase
      : undefined
  const isMore = ({ kind }: Word): boolean => /^(?:digest|id|algorithm)$/.test(kind)
  if (/[:|"<]\s|["<]|\s\s|\t/.test(text) || phrase.some(isMore) || phrase.slice(0, -1).some(isFile))
    return undefined
  const isShort = phrase.length <= 3 && phrase.every(({ kind }) => kind !== 'label')
  if (isFileLike(text)) return isShort || isListLine ? phrase : undefined
  return isShort && isListLine && !/^[A-Z][a-z]* .*\b[a-z]+$/.test(text) ? phrase : undefined
}

/** A labelled name goes before a mentioned one, and a file before its signature. */
function namedIn({ seen }: Passage, words: readonly Word[]): { named: Word[]; isWeak: boolean } {
  const couldBe = ({ kind, text }: Word): boolean =>
    kind === 'other' && /^[a-z][\w.+/\\-]*$/i.test(fileIn(text))
  const labelled = words.filter((word, index) => {
    const label = words[index - 1]
    if (!label || !NAME_LABEL.test(label.text) || !/[:=]/.test(seen.slice(label.end, word.start)))
      return false
    return isFile(word) || (couldBe(word) && !/^ [\w.]/.test(seen.slice(word.end, word.end + 2)))
  })
  const apart = words.filter(
    (word) => couldBe(word) && (isUrl(word.text) || seen.startsWith(`"${word.text}"`, word.start))
  )
  const ranks = [
    labelled.filter(({ text }) => isCompound(fileIn(text)) || isFileLike(text)),
    words.filter((word) => isFile(word) && !COMPANION.test(word.text)),
    words.filter(isFile),
    labelled,
    apart.filter(({ text }) => isCompound(fileIn(text))),
    apart.filter(({ text }) => /^[a-z]+$/.test(text))
  ]
  const rank = ranks.findIndex((named) => named.length > 0)
  const byBase = new Map(
    ranks[rank]?.toReversed().map((word) => [lastSegment(fileIn(word.text)), word])
  )
  const isWeak = rank < 0 || rank > 3
  return { named: isWeak && byBase.size > 1 ? [] : [...byBase.values()].reverse(), isWeak }
}

/** The name that the line has if all of it but the digest at one end is a name. */
function asWritten({ text }: Passage, words: readonly Word[]): Way | undefined {
  const [first, last] = [words[0], words.at(-1)]
  if (
    typeof first?.digest === 'object' &&
    text.startsWith(first.text) &&
    text.length > first.end + 1
  ) {
    return { ...readName(text.slice(first.end + 1)), digest: first.digest }
  }
  if (typeof last?.digest !== 'object' || !text.trimEnd().endsWith(last.text)) return undefined
  const name = text.slice(0, text.lastIndexOf(last.text)).trimEnd().replace(/ ?:$/, '')
  return name ? { name, digest: { digest: last.digest.digest } } : undefined
}

export function statementOf(passage: Passage, habits: Habits): Statement {
  const { seen } = passage
  const words = wordsOf(passage)
  // After what sha256sum writes comes a name, whatever words are in it.
  const isListed = typeof words[0]?.digest === 'object' && /^[\w+/=:-]+ [ *]./.test(passage.text)
  if (!isListed) settleDigests(passage, words, habits)
  for (const word of isListed ? words.slice(1) : []) {
    const isSecond = word === words[1] && seen.startsWith('  ', word.end)
    if (word.digest && !isSecond) Object.assign(word, { kind: 'other', digest: undefined })
  }
  const marks = words.filter(isDigest)
  const { named, isWeak } = namedIn(passage, words)
  const phrase =
    !isWeak && NAME_LABEL.test(words[0]?.text ?? '') ? undefined : phraseIn(passage, words)
  const runs = phrase ? [phrase] : named.map((word) => [word])
  const [run = [], second] = runs
  const others = words.filter(
    (word) => /^(?:other|stump|id)$/.test(word.kind) && !run.includes(word) && !isUrl(word.text)
  )

  const wayOf = (part: readonly Word[]): Way => {
    const text = unquoted(seen.slice(part[0]?.start, part.at(-1)?.end))
    const name = fileIn(
      part.length === 1 && !(phrase && isBare(passage)) ? (part[0]?.text ?? '') : text
    )
    // A number alone is a size only as a column, and after a label only if that says no more.
    const isSize = (word: Word, index: number): boolean =>
      word.kind === 'size' &&
      !part.includes(word) &&
      (/^(?:size|length|bytes)$/i.test(words[index - 1]?.text ?? '') || /bytes?$/i.test(word.text)
        ? others.length === 0 || (part.length > 0 && marks.length > 0)
        : phrase !== undefined && marks.length > 0 && passage.kind !== 'row')
    const sizes = words.filter(isSize).flatMap(({ text }) => bytesIn(text) ?? [])
    return { name, size: sizes[0] }
  }
  // The words next to a name may be part of it.
  const ways = second || run.length === 0 ? [] : [wayOf(run)]
  const [from, to] = [words.indexOf(run[0] as Word), words.indexOf(run.at(-1) as Word) + 1]
  for (let start = Math.max(from - 6, 0); ways.length > 0 && start < to; start++) {
    for (const end of new Set([Math.min(to + 1, words.length), to])) {
      const part = words.slice(start, end)
      if (!part.some(isDigest) && (start <= from || (!isListed && !isWeak))) ways.push(wayOf(part))
    }
  }
  const tags = words.filter((word) => word.kind === 'algorithm' && !run.includes(word))
  const tag =
    marks.length === 1 && tags.length === 1 && (phrase ?? passage.kind === 'row') && tags[0]
  const digests = marks.map(({ text, digest = '' }) =>
    tag && typeof digest === 'object' ? readDigest(text, labelIn(tag.text)) : digest
  )
  const names = runs.map((part) => wayOf(part).name ?? '')
  const statement = {
    ...passage,
    words,
    digests,
    names,
    ways,
    size: wayOf(run).size,
    others,
    isWeak
  }

  const written = asWritten(passage, words)
  if (!written) return statement
  const name = written.name?.trim() ?? ''
  const hasColumns =
    /\s\s|\t|\d \*|^`.*`$/.test(name) || (!isWeak && !isFileLike(name) && others.length === 0)
  if (
    !isListed ||
    (hasColumns && ways.length > 0 && digests.every((digest) => typeof digest === 'object'))
  ) {
    return {
      ...statement,
      ways: [
        ...ways.map((way) => (way.name === written.name ? { ...written, ...way } : way)),
        written
      ]
    }
  }
  const [digest] = digests
  const sound = typeof digest === 'object' ? ways.map((way) => ({ ...way, digest })) : []
  return {
    ...statement,
    digests: [written.digest as Digest],
    names: [name],
    ways: [written, ...sound],
    size: undefined,
    others: [],
    isWeak: false
  }
}
