/** `H  name`, `H *name` and `H name`: coreutils, shasum, GoReleaser, BagIt. */
import { isPartedDigest, PARTED_DIGEST, readDigest } from '../digest.js'
import { BAD_ESCAPE, NO_NAME, paddedName, unescapeName, type Name } from '../entry.js'
import type { Dialect, Scanner } from '../scanner.js'

const GENERAL = /^(\\?)(\S+)[ \t](.+)$/s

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
