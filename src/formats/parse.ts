/** Text to entries. */
import type { Pacer } from '../engine/concurrency.js'
import { isDigestLength } from '../hashing/algorithms.js'
import type { Problem } from '../report/types.js'
import { shorten } from '../report/words.js'
import { DIALECTS } from './dialects/index.js'
import { readPlainGnu } from './dialects/gnu.js'
import { startsJson } from './dialects/json.js'
import { holdsDigest, isHex, looksLikeDigest, nonHexCount, readDigest } from './digest.js'
import type { Entry } from './entry.js'
import { recogniseImpostor } from './impostors.js'
import { checkLineLengths, Scanner, type Line, type Origin } from './scanner.js'

const MOST_TITLE_LINES = 8

export interface Parsed {
  entries: Entry[]
  problems: Problem[]
}

/** A comment mark in place of a digest's first digit is damage, not a comment. */
function isComment({ text }: Line): boolean {
  if (text[0] !== '#' && text[0] !== ';') return false
  const digits = /^.([0-9a-f]{7,127})(?:\s|$)/i.exec(text)?.[1]?.length ?? 0
  return !isDigestLength(digits + 1)
}

/** Names the cause where one of the words was evidently meant as a digest. */
function diagnose({ text }: Line): string {
  const words = text.replace(/^\\/, '').trim().split(/\s+/)
  const ends = [words[0] ?? '', words.at(-1) ?? '']
  const meant = [...ends, ...words].find(looksLikeDigest) ?? ends.find(resemblesCrc)
  const digest = meant === undefined ? undefined : readDigest(meant)
  if (typeof digest === 'string') return digest
  return `Not an entry in any known form: ${shorten(text.trim(), 160)}`
}

function resemblesCrc(word: string): boolean {
  return word.length >= 7 && word.length <= 9 && nonHexCount(word) <= 1
}

function judgeTitles(titles: Line[], scanner: Scanner): void {
  const { entries } = scanner
  // A CRC is so short that a damaged one looks like any word, so its lists are judged harder.
  const hasCrc = entries.some((entry) => entry.digest.length === 8)
  for (const title of titles) {
    const words = title.text.trim().split(/\s+/)
    const suspect =
      hasCrc &&
      [words[0] ?? '', words.at(-1) ?? ''].some((word) => isHex(word) || resemblesCrc(word))
    if (suspect || entries.length === 0) {
      scanner.malformed(title.number, diagnose(title))
      continue
    }
    const message = `Taken as a title, not an entry: ${shorten(title.text.trim())}`
    scanner.report({ severity: 'warning', code: 'ignored-line', message, line: title.number })
  }
}

async function offer(line: Line, scanner: Scanner): Promise<boolean> {
  for (const dialect of DIALECTS) {
    const taken = dialect(line, scanner)
    if (taken && (await taken)) return true
  }
  return false
}

/** Every line that is neither blank nor a comment ends up in an entry or in a problem. */
export async function parseChecksums(text: string, origin: Origin, pacer?: Pacer): Promise<Parsed> {
  const impostor = recogniseImpostor(text)
  if (impostor) {
    return { entries: [], problems: [{ severity: 'error', ...impostor, file: origin.file }] }
  }
  // Programs write JSON on one line, however long it is.
  if (!startsJson(text)) checkLineLengths(text, origin)

  const scanner = new Scanner(text, origin)
  const titles: Line[] = []
  let lines = 0
  for (let line = scanner.take(); line; line = scanner.take()) {
    if (++lines % 4096 === 0 && pacer?.due) await pacer.rest()
    if (readPlainGnu(line, scanner) || isComment(line) || (await offer(line, scanner))) continue
    const atTop = scanner.entries.length === 0 && titles.length < MOST_TITLE_LINES
    if (atTop && !holdsDigest(line.text)) titles.push(line)
    else scanner.malformed(line.number, diagnose(line))
  }
  if (titles.length > 0) judgeTitles(titles, scanner)
  return { entries: scanner.entries, problems: scanner.allProblems() }
}
