/**
 * Reads a text that is only one digest, as most sidecars are:
 *
 *   <sha256>
 *
 * It also reads the lone `-` that skips a file in an inline list.
 */
import { readDigest } from '../digest.js'
import { NO_NAME, SKIP } from '../entry.js'
import type { Dialect } from '../scanner.js'

export const bare: Dialect = ({ text, number, offset }, scanner) => {
  const word = text.trimEnd()
  if (word === '-' && scanner.origin.positional) return scanner.add(number, NO_NAME, SKIP)
  const digest = offset === 0 && !scanner.peek() && readDigest(word)
  return typeof digest === 'object' && scanner.add(number, NO_NAME, digest)
}
