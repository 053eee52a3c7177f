import { isDigestLength } from '../core/algorithms.js'
import type { Line, Scanner } from './scanner.js'

const NOT_LOWER_HEX = new Uint8Array(128).map((_, code) =>
  Number(!/[0-9a-f]/.test(String.fromCharCode(code)))
)
const NEEDS_A_LOOK = /[\s\0]/
/** The first or the last of several words could be a size, an algorithm or a separator. */
const FIRST_IS_COLUMN = /^(?:\d+|[^\w\s]{1,2}|[0-9a-f]{32,}|[a-z-]{2,8}\d[\w-]{0,6})\s/i
const LAST_IS_COLUMN = /\s(?:\d+%?|bytes\)?|\(?[a-z-]{2,8}\d[\w-]{0,6}\)?)$/i

function isPlainName(name: string): boolean {
  if (name === '' || name === '-' || name[0] === '*' || name[0] === '`') return false
  if (!NEEDS_A_LOOK.test(name)) return true
  if (name !== name.trim() || name.includes('\0')) return false
  return !FIRST_IS_COLUMN.test(name) && !LAST_IS_COLUMN.test(name)
}

/** The line that `sha256sum` writes for an ordinary name, without the detour past the dialects. */
export function readPlainLine({ text, number }: Line, scanner: Scanner): boolean {
  const digits = text.indexOf(' ')
  const mark = text[digits + 1]
  if (digits < 32 || !isDigestLength(digits) || (mark !== ' ' && mark !== '*')) return false
  // A table, because a regular expression mispredicts a branch on every other random digit.
  let strays = 0
  for (let index = 0; index < digits; index++) strays |= NOT_LOWER_HEX[text.charCodeAt(index)] ?? 1
  const name = text.slice(digits + 2)
  if (strays || !isPlainName(name)) return false
  scanner.addPlain(number, name, text.slice(0, digits))
  return true
}
