/**
 * Reads sizes that stand on lines of their own, as in FreeBSD's `distinfo`:
 *
 *   SHA256 (app.zip) = <sha256>
 *   SIZE (app.zip) = 1234
 *   app.zip: 1234 bytes
 */
import { shorten } from '../../core/message-parts.js'
import type { Dialect, Scanner } from '../scanner.js'

/**
 * Lines that are skipped: `TIMESTAMP = 1767000000` in `distinfo`, and the files that a Python
 * wheel's `RECORD` lists without a digest, such as `app.dist-info/RECORD,,` and `app.pyc,,`.
 */
const NO_ENTRY =
  /^TIMESTAMP = \d+\s*$|^(?![^]*[0-9a-f]{32})[^=,]*(?:\bRECORD(?:\.jws|\.p7s)?|\.pyc),,\s*$/

export const sizes: Dialect = ({ text, number }, scanner) => {
  const [, name, value = ''] =
    /^size ?\((.+)\) ?=(.*)$/is.exec(text) ??
    /^(\S{1,255}\.[a-z]\w{0,15}):( +\d+ bytes\s*)$/i.exec(text) ??
    []
  if (name === undefined) return NO_ENTRY.test(text)
  const size = Number(/^\s*(\d{1,15})(?: bytes)?\s*$/.exec(value)?.[1])
  if (Number.isNaN(size)) return scanner.malformed(number, 'The size is not a number of bytes.')
  if ((scanner.sizes.get(name)?.size ?? size) !== size) {
    return scanner.malformed(number, `${shorten(name)} has two different sizes.`)
  }
  scanner.sizes.set(name, { size, line: number })
  return true
}

/** Gives each size to the entries of that name, and reports a size that fits no entry. */
export function applySizes(scanner: Scanner): void {
  if (scanner.sizes.size === 0) return
  const unused = new Map(scanner.sizes)
  for (const entry of scanner.entries) {
    const stated = scanner.sizes.get(entry.name ?? '')
    if (!stated || (entry.size ?? stated.size) !== stated.size) continue
    entry.size = stated.size
    unused.delete(entry.name ?? '')
  }
  for (const [name, { line }] of unused) {
    scanner.malformed(line, `${shorten(name)} has a size, but no digest.`)
  }
}
