/** `H  name`, `H *name` and `H name`: coreutils, shasum, GoReleaser, BagIt. */
import { isDigestLength } from '../../core/algorithms.js'
import { isPartedDigest, PARTED_DIGEST, readDigest } from '../digest.js'
import { BAD_ESCAPE, NO_NAME, paddedName, unescapeName, type Name } from '../entry.js'
import type { Dialect, Line, Scanner } from '../scanner.js'

const NOT_LOWER_HEX = new Uint8Array(128).map((_, code) =>
  Number(!/[0-9a-f]/.test(String.fromCharCode(code)))
)
const GENERAL = /^(\\?)(\S+)[ \t](.+)$/s

/** Whether the first or the last of several words could be a size, an algorithm or markup. */
function mayHaveColumn(name: string): boolean {
  if (name[0] === '`') return true
  if (!name.includes(' ') && !name.includes('\t')) return false
  return /^(?:\d+|[^\w\s]{1,2}|[0-9a-f]{32,}|[a-z-]{2,8}\d[\w-]{0,6})\s|\s(?:\d+%?|bytes\)?|\(?[a-z-]{2,8}\d[\w-]{0,6}\)?)$/i.test(
    name
  )
}

/** The line that `sha256sum` writes for an ordinary name, without the detour past other dialects. */
export function readPlainGnu({ text, number }: Line, scanner: Scanner): boolean {
  const digits = text.indexOf(' ')
  if (digits < 32 || !isDigestLength(digits) || text[digits + 1] !== ' ') return false
  // A table, because a regular expression mispredicts a branch on every other random digit.
  let strays = 0
  for (let index = 0; index < digits; index++) strays |= NOT_LOWER_HEX[text.charCodeAt(index)] ?? 1
  const name = text.slice(digits + 2)
  if (strays || !name || name === '-' || name[0] === '*' || name.length !== name.trim().length) {
    return false
  }
  if (mayHaveColumn(name)) return false
  return scanner.add(number, { name }, { digest: text.slice(0, digits) })
}

/** `rest` follows the first space. It may open with a mode mark, padding, or the name itself. */
function readName(rest: string): Name {
  const mark = rest[0]
  if (mark === ' ' || mark === '*') {
    const written = rest.slice(1)
    const { name, spellings } = paddedName(written)
    const padded = mark === ' ' && name.startsWith('*') && name.length > 1
    // Several spaces and then the binary mark.
    return padded
      ? { name, spellings: [...(spellings ?? [name]), name.slice(1)] }
      : { name, spellings }
  }
  const { name, spellings } = paddedName(rest)
  if (name.length > 1 && (mark === 'U' || mark === '?')) {
    return { name, spellings: [...(spellings ?? [name]), name.slice(1)] }
  }
  return { name, spellings }
}

/** Eight hex digits can also open a name, such as a date, whose digest then comes last. */
function startsWithName(rest: string, scanner: Scanner): boolean {
  const last = readDigest(rest.trimEnd().split(/[ \t]/).at(-1) ?? '')
  if (typeof last === 'string') return false
  return last.digest.length === 8 ? /\.sfv$/i.test(scanner.origin.file) : !/^[ *]/.test(rest)
}

export const gnu: Dialect = ({ text, number }, scanner) => {
  const [, escaped, word, written] = GENERAL.exec(text) ?? []
  if (word === undefined || written === undefined) return false
  const digest = readDigest(word)
  if (typeof digest === 'string') return false
  if (word.length === 8 && startsWithName(written, scanner)) return false
  if (isPartedDigest(word, /^\S*/.exec(written)?.[0] ?? '')) {
    return scanner.malformed(number, PARTED_DIGEST)
  }
  if (written.startsWith('^')) {
    return scanner.malformed(number, 'The ^ mark is shasum’s bits mode, which is not supported.')
  }
  const rest = escaped && !scanner.zeroTerminated ? unescapeName(written) : written
  if (rest === undefined) return scanner.malformed(number, BAD_ESCAPE)
  const name = readName(rest)
  const isStdin =
    name.name === '-' && !name.spellings?.some((text) => text !== '-' && scanner.isFile(text))
  return scanner.add(number, isStdin ? NO_NAME : name, digest)
}
