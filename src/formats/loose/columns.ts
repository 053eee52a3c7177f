/** A name and a digest in either order, with an algorithm or a size in any place. */
import { namesAnAlgorithm } from '../algorithm-names.js'
import { isHex, isPartedDigest, looksLikeDigest, readDigest } from '../digest.js'
import type { Digest } from '../entry.js'
import { isFileLike, unquoted } from '../names.js'
import type { Scanner } from '../scanner.js'
import { isWordy, readBase64, readUntagged } from '../untagged.js'

const MOST_WORDS = 48
const WORD = /[^\s:,|]+/g
/** Between columns in prose: `app.zip - H`, `app.zip (14 bytes) = H`. */
const FILLER = /^(?:[-–—=→]|->|=>|bytes|hash|checksum|digest|size)$/i
const SIZE = /^(?:0|[1-9]\d{0,14})$/

interface Word {
  text: string
  /** Without brackets around it. */
  bare: string
  start: number
  end: number
}

export interface Reading {
  /** Empty where the line has none. */
  name: string
  digests: (Digest | string)[]
  size?: number
  /** The name if the words that look like columns are part of it. */
  whole: string
  /** A size or an algorithm was taken from the name's side of the digest. */
  isShortened: boolean
  /** No other dialect reads the line, however long the name. */
  isNew: boolean
  /** The shorter name is the likelier one, where the disk has neither. */
  isLikely: boolean
}

function wordsOf(text: string, scanner: Scanner): Word[] {
  const words: Word[] = []
  for (const { 0: word, index } of text.matchAll(WORD)) {
    // A wheel's RECORD joins the algorithm to the digest, and a script may join the name.
    const key = /^([^=]+)=[^=]{8}/.exec(word)?.[1]
    const isKey = key && (namesAnAlgorithm(key) || isFileLike(key) || scanner.isFile(key))
    const parts = isKey && !scanner.isFile(word) ? [key, word.slice(key.length + 1)] : [word]
    parts.forEach((part, at) => {
      const start = index + at * (word.length - part.length)
      const bare = /^"(.*)"$/.exec(part)?.[1] ?? part.replace(/^[([]|[)\]]$/g, '')
      words.push({ text: part, bare, start, end: start + part.length })
    })
    if (words.length > MOST_WORDS) return []
  }
  return words
}

const isAlgorithm = (word: Word | undefined): boolean =>
  word !== undefined && namesAnAlgorithm(word.bare)
const isSize = ({ bare }: Word): boolean => SIZE.test(bare)
const isColumn = (word: Word): boolean =>
  isSize(word) || isAlgorithm(word) || FILLER.test(word.bare)

/** The places of the digests: long hex, else base64, else what is short or of an odd length. */
function findDigests(words: readonly Word[], scanner: Scanner): number[] {
  const places = (test: (word: string, index: number) => unknown): number[] =>
    words.flatMap(({ bare }, index) => (test(bare, index) ? index : []))
  const reads = (word: string, tag?: Word): boolean =>
    typeof readDigest(word, tag?.bare) !== 'string'
  const isTagged = (word: string, index: number): boolean =>
    isAlgorithm(words[index - 1]) &&
    (word.length > 20 || (isHex(word) && !SIZE.test(word))) &&
    reads(word, words[index - 1])
  const long = places((word, index) => (word.length >= 32 && reads(word)) || isTagged(word, index))
  if (long.length > 0) return long
  const base64 = places(
    (word) =>
      readBase64(word) &&
      !scanner.isFile(word) &&
      (!isWordy(word) || (words.length <= 4 && words.some(({ bare }) => scanner.isFile(bare))))
  )
  if (base64.length > 0) return base64
  const tag = words.find(isAlgorithm)
  const odd = places(
    (word) =>
      word.length >= 8 &&
      isHex(word.replace(/^XXH3_/, '')) &&
      (tag
        ? reads(word, tag)
        : word.length === 8 || /^XXH3_/.test(word) || scanner.meaningOfLength(word.length))
  )
  return odd.length === 1 ? odd : []
}

function digestsOf(run: readonly Word[], tag: Word | undefined): (Digest | string)[] {
  return run.flatMap(({ bare }, index) => {
    if (namesAnAlgorithm(bare) || FILLER.test(bare)) return []
    const before = run[index - 1]
    const own = isAlgorithm(before) ? before : index === 0 ? tag : undefined
    if (own) return readDigest(bare, own.bare)
    if (bare.startsWith('XXH3_')) return readDigest(bare.slice(5), 'XXH3')
    const digest = readUntagged(bare)
    // A length that sumgate lacks, which a label or the list's name explains.
    return typeof digest === 'string' && isHex(bare) && run.length === 1
      ? { digest: bare.toLowerCase() }
      : digest
  })
}

/** Each way to take columns off the ends of `side`, the fewest first. */
function* shortenings(side: readonly Word[]): Generator<[name: Word[], columns: Word[]]> {
  for (let taken = 0; taken < Math.min(side.length, 6); taken++) {
    for (let front = 0; front <= taken; front++) {
      const end = side.length - (taken - front)
      const columns = [...side.slice(0, front), ...side.slice(end)]
      if (columns.every(isColumn)) yield [side.slice(front, end), columns]
    }
  }
}

/** Undefined unless the line is made of digests, further columns and one name. */
export function readColumns(text: string, scanner: Scanner): Reading | undefined {
  const words = wordsOf(text, scanner)
  const places = findDigests(words, scanner)
  const [first] = places
  if (first === undefined) return undefined
  const last = places.at(-1) ?? first
  const run = words.slice(first, last + 1)
  const isInRun = (word: Word, index: number): boolean =>
    places.includes(first + index) || isAlgorithm(word) || FILLER.test(word.bare)
  if (!run.every(isInRun)) return undefined

  const [left, right] = [words.slice(0, first), words.slice(last + 1)]
  // After base64, this is padding that has come loose.
  if (right[0]?.text === '=' && !isHex(run.at(-1)?.bare ?? '')) return undefined
  const textOf = (side: readonly Word[]): string => {
    const written = text.slice(side[0]?.start ?? 0, side.at(-1)?.end ?? 0)
    const isMarked = side[0] === right[0] && !scanner.isFile(written)
    return unquoted(isMarked ? written.replace(/^\*/, '') : written)
  }
  const isNameOnLeft = left.every(isColumn)
    ? right.every(isColumn) && left.some(({ text }) => scanner.isFile(text))
    : true
  const [side, opposite] = isNameOnLeft ? [left, right] : [right, left]
  if (!opposite.every(isColumn)) return undefined

  const ways = [...shortenings(side)].filter(([, columns]) =>
    [isSize, isAlgorithm].every((kind) => [...opposite, ...columns].filter(kind).length <= 1)
  )
  const way =
    side.length === 0
      ? [[], []]
      : (ways.find(([name]) => scanner.isFile(textOf(name))) ?? ways.at(-1))
  if (!way) return undefined
  const [nameWords = [], taken = []] = way
  const [inner, digit] = isNameOnLeft ? [nameWords.at(-1), run[0]] : [nameWords[0], run.at(-1)]
  const name = textOf(nameWords)
  const holdsRest =
    isPartedDigest(inner?.bare ?? '', digit?.bare ?? '') ||
    nameWords.some(({ bare }) => !/[./]/.test(bare) && looksLikeDigest(bare))
  if (holdsRest && !scanner.isFile(name)) return undefined

  const columns = [...opposite, ...taken]
  const size = columns.find(isSize)
  const gap = isNameOnLeft
    ? text.slice(side.at(-1)?.end, run[0]?.start)
    : text.slice(run.at(-1)?.end, side[0]?.start)
  const isPlainGap = isNameOnLeft ? /^\s*:?\s+$/.test(gap) : /^\s*$/.test(gap)
  const isPlainDigest = run.every(({ text }) => typeof readDigest(text) !== 'string')
  // `sha256:H` is one word to the other dialects.
  const isPrefixed =
    /^\S+:$/.test(text.slice(left.at(-1)?.start, run[0]?.start)) && isAlgorithm(left.at(-1))
  const isOpen = opposite.length === (isPrefixed && !isNameOnLeft ? 1 : 0) && !/^\||\|$/.test(text)
  const sizeLeads = size !== undefined && size === side[0]
  return {
    name,
    digests: digestsOf(run, columns.find(isAlgorithm)),
    ...(size && { size: Number(size.bare) }),
    whole: !isNameOnLeft && run.length > 1 ? text.slice(run[1]?.start) : textOf(side),
    isShortened: taken.length > 0 || (!isNameOnLeft && run.length > 1),
    isNew: !(isPlainGap && isPlainDigest && isOpen),
    // `H  2024 report.pdf` is what sha256sum writes, and `H  notes 2` may be too.
    isLikely:
      /\s\s|\t/.test(textOf(side)) ||
      (sizeLeads
        ? gap !== '  ' && nameWords.length === 1
        : size
          ? isFileLike(name)
          : taken.some((word) => !/^[a-z]+$/i.test(word.bare)))
  }
}
