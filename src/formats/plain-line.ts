/**
 * The fast path for the lines that `sha256sum` writes for ordinary names:
 *
 *   <sha256>  app.zip
 *   <sha256> *app.exe
 *
 * Any line that could mean something else is left to line-reader.ts.
 */
import { isDigestLength } from '../core/algorithms.js'
import { isFileLike } from './names.js'
import type { Line } from './line-cursor.js'
import { DIGEST_IN_NAME, type Scanner } from './scanner.js'

const NOT_LOWER_HEX = new Uint8Array(128).map((_, code) =>
  Number(!/[0-9a-f]/.test(String.fromCharCode(code)))
)
const [SPACE, TILDE] = [0x20, 0x7e]
/** A first word that could be a column: `1234 app.zip`, `| app.zip` or `sha256 app.zip`. */
const FIRST_IS_COLUMN = /^(?:\d+|[^\w\s]{1,2}|[a-z-]{2,8}\d[\w-]{0,6})\s/i

function isPlainName(name: string): boolean {
  if (name !== name.trim() || name.includes('\0')) return false
  return (
    !/\s/.test(name) ||
    (isFileLike(name) && !FIRST_IS_COLUMN.test(name) && !DIGEST_IN_NAME.test(name))
  )
}

/** Returns whether the line is a plain one, and adds its entry if so. */
export function readPlainLine({ text, number, offset, indent }: Line, scanner: Scanner): boolean {
  // Characters are quicker to get from the whole text than from a slice of it.
  const all = scanner.text
  const start = offset + indent
  const end = start + text.length
  let at = start
  // A table, because a regular expression mispredicts a branch on every other random digit.
  while (at < end && NOT_LOWER_HEX[all.charCodeAt(at)] === 0) at++
  const digits = at - start
  if (digits < 32 || !isDigestLength(digits) || all[at] !== ' ') return false
  if (all[at + 1] !== ' ' && all[at + 1] !== '*') return false
  const name = text.slice(digits + 2)
  if (name === '' || name === '-' || all[at + 2] === '*' || all[at + 2] === '`') return false
  // A name of printable ASCII without spaces needs no further test.
  for (at += 2; at < end; at++) {
    const code = all.charCodeAt(at)
    if (code <= SPACE || code > TILDE) break
  }
  if (at < end && !isPlainName(name)) return false
  // A name that ends in a long run of hex digits may be two lines that were joined.
  for (at = end - 1; NOT_LOWER_HEX[all.charCodeAt(at) | 0x20] === 0 && at > start;) at--
  if (end - at > 32 && DIGEST_IN_NAME.test(name)) return false
  scanner.push(scanner.entryOf(number, { name }, { digest: text.slice(0, digits) }))
  return true
}
