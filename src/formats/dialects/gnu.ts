/**
 * Reads the lines of coreutils, shasum, GoReleaser and BagIt that plain-line.ts did not accept:
 *
 *   <sha256> app.zip
 *   \<sha256>  name\nwith a line break
 *   <sha256>  -
 */
import { isSplitDigest, SPLIT_DIGEST_MESSAGE, readDigest } from '../digest.js'
import { BAD_ESCAPE_MESSAGE, NO_NAME, paddedName, unescapeName, type Name } from '../entry.js'
import type { Dialect } from '../scanner.js'

const DIGEST_AND_REST = /^(\\?)(\S+)[ \t](.+)$/s

/**
 * Returns the name in `rest`, the text after the digest and one space. It may start with a mode
 * mark (a space, `*`, or shasum's `U` or `?`), with padding, or with the name itself.
 */
export function readName(rest: string): Name {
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

/**
 * A name of several words may include columns such as a size, so it is left to free-text/. The
 * exception is an escaped or NUL-terminated line, which only a tool would write.
 */
export const gnu: Dialect = ({ text, number }, scanner) => {
  const [, escaped, word = '', written = ''] = DIGEST_AND_REST.exec(text) ?? []
  const isOneWord = word.length > 8 && /^[ *]?[^\s|:,`"(<[]+\s*$|^\s+$/.test(written)
  if (!escaped && !isOneWord && !scanner.zeroTerminated) return false
  const digest = readDigest(word)
  if (typeof digest === 'string' || (written.trim() === '' && !/^ ./.test(written))) return false
  // In `sha256-<base64> sha512-<base64>`, the second word is another digest and not a name.
  if (digest.algorithm && /^sha\d+-\S{40,}$/.test(written)) return false
  if (isSplitDigest(word, written.trimEnd())) return scanner.malformed(number, SPLIT_DIGEST_MESSAGE)
  if (written.startsWith('^')) {
    return scanner.malformed(number, 'The ^ mark is shasum’s bits mode, which is not supported.')
  }
  const rest = escaped && !scanner.zeroTerminated ? unescapeName(written) : written
  if (rest === undefined) return scanner.malformed(number, BAD_ESCAPE_MESSAGE)
  const name = readName(rest)
  if (name.name !== '-' && name.name?.trim()) return scanner.add(number, name, digest)
  // The name is `-` (standard input) or blank, so the entry has none, unless a file is really named
  // with those spaces.
  const blankNames = name.spellings?.filter((spelling) => spelling !== '-' && spelling !== '') ?? []
  const alternatives = blankNames.map((name) => scanner.entryOf(number, { name }, digest))
  return scanner.add(number, NO_NAME, digest, blankNames.length > 0 ? { alternatives } : {})
}
