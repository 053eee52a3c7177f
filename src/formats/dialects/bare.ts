/** A text that is one digest, as most sidecars are, and the `-` that holds a file's place. */
import { readDigest } from '../digest.js'
import { NO_NAME, SKIP } from '../entry.js'
import type { Dialect } from '../scanner.js'

export const bare: Dialect = ({ text, number, offset }, scanner) => {
  const word = text.trimEnd()
  if (word === '-' && scanner.origin.positional) return scanner.add(number, NO_NAME, SKIP)
  const digest = offset === 0 && !scanner.peek() && readDigest(word)
  return typeof digest === 'object' && scanner.add(number, NO_NAME, digest)
}
