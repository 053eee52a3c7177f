/** Comments and titles: the only lines that are no entries. An entry must never pass for one. */
import { isDigestLength } from '../core/algorithms.js'
import { shorten } from '../core/message-parts.js'
import { isHex, looksLikeDigest, nonHexCount, readDigest } from './digest.js'
import type { Line, Scanner } from './scanner.js'

const TOOL_ERROR = /^(?:\w{1,8}sum|openssl|rhash|gpg|hashdeep|Get-FileHash) ?: /i
const LOST_DIGEST =
  /^(?:[0-9a-f]{4,}|null|undefined) [ *]\S|^\S+\.[a-z]\w*:(?: +(?:null|undefined))?$/i
const DATE = /^20\d\d(?:0[1-9]|1[0-2])[0-3]\d$/

function resemblesCrc(word: string): boolean {
  const { length } = [...word.slice(0, 20)]
  return length >= 7 && length <= 9 && nonHexCount(word) <= 1
}

function endWords(text: string): [first: string, last: string] {
  const words = text.trim().split(/\s+/)
  return [words[0] ?? '', words.at(-1) ?? '']
}

/** The name that the line would have if it were `name H` or `name: H`. */
function leadingNames(text: string): string[] {
  const beforeLastWord = text.slice(0, text.length - endWords(text)[1].length).trimEnd()
  return [beforeLastWord.replace(/:$/, ''), text.slice(0, Math.max(text.lastIndexOf(':'), 0))]
}

export function isComment(line: Line, scanner: Scanner): boolean {
  const text = line.text.trimEnd()
  if (text[0] !== '#' && text[0] !== ';') return false
  // A comment mark in place of a digest's first digit is damage.
  const digits = /^.([0-9a-f]{7,127})(?:\s|$)/i.exec(text)?.[1]?.length ?? 0
  if (isDigestLength(digits + 1)) return false
  // Where the name comes first, it may itself start with the mark.
  if (leadingNames(text).some((name) => name.length > 1 && scanner.isFile(name))) return false
  const [first, last] = endWords(text)
  const isNameFirst = /^.[^\s#;]/.test(first) && first !== last && !text.includes('=')
  if (isNameFirst && typeof readDigest(last) !== 'string' && !looksLikeDigest(first)) {
    const message = `Taken as a comment, since no file has this name: ${shorten(text)}`
    scanner.report({ severity: 'warning', code: 'ignored-line', message, line: line.number })
  }
  return true
}

/** Names the cause where one of the words was evidently meant as a digest. */
export function diagnose({ text }: Line): string {
  const unescaped = text.replace(/^\\/, '')
  const ends = endWords(unescaped)
  const meant =
    [...ends, ...unescaped.split(/\s+/)].find(looksLikeDigest) ?? ends.find(resemblesCrc)
  const digest = meant === undefined ? undefined : readDigest(meant)
  if (typeof digest === 'string') return digest
  return `Not an entry in any known form: ${shorten(text.trim(), 160)}`
}

/** `Checksums of 20240115` reads as a name and a CRC, but not above digests of another kind. */
function takeDatedTitle(scanner: Scanner): Line[] {
  const [first, second] = scanner.entries
  if (!first?.name?.includes(' ') || !DATE.test(first.digest) || scanner.isFile(first.name)) {
    return []
  }
  if (!second || second.digest.length === 8) return []
  scanner.entries.shift()
  return [{ text: `${first.name} ${first.digest}`, number: first.line, indent: 0, offset: 0 }]
}

/** Judges the lines above the first entry, once all entries are known. */
export function judgeTitles(candidates: Line[], scanner: Scanner): void {
  const titles = [...candidates, ...takeDatedTitle(scanner)]
  if (titles.length === 0) return
  const { entries } = scanner
  // A CRC is so short that a damaged one looks like any word, so its lists are judged harder.
  const hasCrc = entries.some((entry) => entry.digest.length === 8)
  const isUnlistedFile = (name: string): boolean =>
    scanner.isFile(name) && entries.every((entry) => entry.name !== name && entry.name !== null)
  for (const title of titles) {
    const text = title.text.trim()
    const [first] = endWords(text)
    const names = [text, text.slice(first.length).trim().replace(/^\*/, ''), ...leadingNames(text)]
    if (names.some(isUnlistedFile) || LOST_DIGEST.test(text)) {
      scanner.malformed(title.number, `A name without a whole digest: ${shorten(text, 160)}`)
    } else if (
      entries.length === 0 ||
      TOOL_ERROR.test(text) ||
      (hasCrc && endWords(text).some((word) => isHex(word) || resemblesCrc(word)))
    ) {
      scanner.malformed(title.number, diagnose(title))
    } else {
      const message = `Taken as a title, not an entry: ${shorten(text)}`
      scanner.report({ severity: 'warning', code: 'ignored-line', message, line: title.number })
    }
  }
}
