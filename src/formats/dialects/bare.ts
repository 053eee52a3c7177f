/** Digests without a name: `H`, `sha256:H`, `sha512-base64`, `SHA2-256= H`, `SHA256: H`. */
import { namesAnAlgorithm } from '../algorithm-names.js'
import { readDigest } from '../digest.js'
import { NO_NAME, type Digest } from '../entry.js'
import type { Dialect } from '../scanner.js'

const LABELLED = /^([A-Za-z][\w/-]{1,23}) {0,8}[=:][ \t]{0,8}(\S*)$/

/** Stands in an unnamed list for a file that has no digest to check. */
export const SKIP: Digest = { digest: '' }

export const bare: Dialect = (line, scanner) => {
  const text = line.text.trimEnd()
  if (text === '-' && scanner.origin.positional) return scanner.add(line.number, NO_NAME, SKIP)
  const [, label, value] = LABELLED.exec(text) ?? []
  if (label && value && namesAnAlgorithm(label) && !scanner.isFile(label)) {
    return scanner.add(line.number, NO_NAME, readDigest(value, label))
  }
  // What looks like padding can be a name made of blanks.
  if (scanner.isFile(line.text.slice(text.length + 2))) return false
  // Subresource Integrity may give several digests of one file on a line.
  const words = text.split(/[ \t]+/, 9)
  const digests = words.map((word) => readDigest(word))
  const fits = (digest: Digest | string): boolean =>
    typeof digest !== 'string' &&
    (words.length === 1 || (digest.algorithm ?? digest.lacking) !== undefined)
  if (words.length > 8 || !digests.every(fits)) return false
  for (const digest of digests) scanner.add(line.number, NO_NAME, digest)
  return true
}
