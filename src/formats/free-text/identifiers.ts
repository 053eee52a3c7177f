/**
 * Uses the context to correct the kind of a hex word. Forty digits may be a SHA-1 or a commit, and
 * eight may be a CRC-32, a date or a size. The `mark` functions change the words in place.
 */
import { readDigest } from '../digest.js'
import { isCompound } from '../names.js'
import { hasNoMarkup, type TextLine } from './text-line.js'
import { is, type Word } from './words.js'

/** A word that introduces something other than a file's digest: `commit`, `key-id`, `--rev`. */
export const IDENTIFIER =
  /^-{0,2}(?:\w{0,12}[-_]|git)?(?:commit|rev|revision|key|keyid|(?:finger|thumb)print|cert|certificate|signer|serial|[ug]uid|id)s?(?:[-_]?(?:id|sha\d*|hash))?$/i
/** Signs of a container image: the word "docker", or a reference such as `example.io/app:1.0`. */
const IMAGE =
  /\b(?:images?|docker|container|oci)\b|\w\.(?:io|com|dev|aws)\/[\w/.-]{1,200}(?::\w|@)/i

/** What the text as a whole suggests about its hex words. */
export interface TextTraits {
  /**
   * Forty digits are likelier a commit than a SHA-1: there is a change log, or another algorithm.
   */
  hasCommits: boolean
  /** The text has longer digests, so eight digits are likelier a date or a commit than a CRC. */
  hasLongDigests: boolean
  /** 8 digits in front of a digest are a CRC, as rhash writes it, and not a size. */
  hasCrcColumn: boolean
}

/** Of a longer text, only this many characters at each end are searched. */
const SAMPLE_LENGTH = 2 << 20

export function traitsOf(whole: string): TextTraits {
  const text =
    whole.length > 2 * SAMPLE_LENGTH
      ? `${whole.slice(0, SAMPLE_LENGTH)}\n${whole.slice(-SAMPLE_LENGTH)}`
      : whole
  const crcs = text.match(/ {2}[0-9a-f]{8}(?= {2}[0-9a-f]{32})/gi) ?? []
  const isAlone = crcs.length === 1 && !/ {2}\d{1,7} {2}\w{32}/.test(text)
  // In an SFV line or comment, a long hex run is part of a name and not a digest.
  const withoutCrcLines = text.replace(/^(?:;.*|.* [0-9a-f]{8})$/gim, '')
  return {
    hasCommits: /\b(?:[0-9a-f]{32}|[0-9a-f]{56,128})\b|^#+ .{0,20}(?:change|commit)/im.test(text),
    hasLongDigests: /[0-9a-f]{32}|[\w+/]{22}=/i.test(withoutCrcLines),
    hasCrcColumn: isAlone || crcs.some((word) => !/ [1-9]\d+$/.test(word))
  }
}

/** Returns whether the line is a name with columns, and not a commit message in a change log. */
function isRow(line: TextLine, words: readonly Word[]): boolean {
  const [first, second] = words.filter(is('file', 'other', 'label'))
  if (!first) return true
  if (!second) return isCompound(first.text) || (hasNoMarkup(line) && !/^[A-Z].*:/.test(line.text))
  const last = words.at(-1)
  return words.some(is('file')) && (is('size')(last) || (hasNoMarkup(line) && is('digest')(last)))
}

/**
 * Marks as `id` the hex words that identify a commit, a key, a signature or an image. `above` is
 * the previous line, which may introduce a word that stands alone.
 */
export function markIdentifiers(
  line: TextLine,
  words: Word[],
  above: Word[],
  traits: TextTraits
): void {
  const hasFile = words.some(is('file'))
  const mayBeCommit =
    traits.hasCommits &&
    !line.algorithmByLength(40) &&
    !words.some(is('tag')) &&
    !isRow(line, words)
  const isIntroducedAbove = words.length === 1 && !above.some(is('digest', 'id', 'file'))
  words.forEach((word, index) => {
    if (!is('digest', 'short-hex')(word)) return
    const near = isIntroducedAbove ? above.slice(-4) : words.slice(Math.max(index - 5, 0), index)
    const before = near.filter((other) => !is('tag', 'filler')(other)).slice(hasFile ? -1 : 0)
    const prefix = line.visibleText.slice(Math.max(word.start - 8, 0), word.start)
    const isIdentifier =
      before.some(({ text }) => IDENTIFIER.test(text)) ||
      (word.text.length > 132 && before.some(({ text }) => /^signature$/i.test(text))) ||
      /@(?:sha\d+:)?$/.test(prefix) ||
      (prefix.endsWith('sha256:') && !hasFile && IMAGE.test(line.visibleText))
    if (isIdentifier || (mayBeCommit && /^[0-9a-f]{40}$/i.test(word.text))) {
      Object.assign(word, { kind: 'id', digest: undefined, isGuess: !isIdentifier })
    }
  })
}

/**
 * Marks a digest inside a name as an ordinary word, as the MD5 in `build <md5> final.zip <sha256>`.
 */
export function markHexInsideName(line: TextLine, words: Word[]): void {
  const end = words.findIndex(is('file'))
  const [name, columns] = [words.slice(0, end + 1), words.slice(end + 1)]
  const isRow =
    hasNoMarkup(line) &&
    is('other', 'label')(name[0]) &&
    !name.some(is('tag')) &&
    !/[:,|\t]|\s\s/.test(line.visibleText.slice(0, name.at(-1)?.end)) &&
    columns.every(is('digest', 'short-hex', 'size')) &&
    /[0-9a-f]{8}$/i.test(columns.at(-1)?.text ?? '')
  for (const word of isRow ? name.filter(is('digest')) : []) {
    Object.assign(word, { kind: 'other', digest: undefined })
  }
}

/**
 * Marks at most one word of eight hex digits as a CRC-32, as in the SFV line `app.zip 1a2b3c4d`.
 */
export function markCrc(line: TextLine, words: Word[], traits: TextTraits): void {
  const hasDigest = words.some(is('digest'))
  const hasFile = words.some(is('file'))
  const isOneFile = hasFile && words.filter(is('file', 'other', 'label')).length === 1
  const isCrc = (word: Word, index: number): boolean => {
    if (!is('short-hex', 'size')(word) || !/^[0-9a-f]{8}$/i.test(word.text)) return false
    if (hasDigest) return traits.hasCrcColumn && is('digest')(words[index + 1])
    if (!hasFile && /^20\d\d[01]\d[0-3]\d$/.test(word.text)) return false
    const isAtEnd = hasNoMarkup(line) && (index === 0 || index === words.length - 1)
    return traits.hasLongDigests ? isAtEnd && isOneFile : isAtEnd || isOneFile
  }
  const hasOther =
    words.some(is('file', 'other', 'label')) &&
    words.some(({ digest }) => typeof digest === 'object')
  const crc = /^[0-9a-f]{8} [ *]/i.test(line.text) && !hasOther ? words[0] : words.findLast(isCrc)
  if (crc) Object.assign(crc, { kind: 'digest', digest: readDigest(crc.text) })
}
