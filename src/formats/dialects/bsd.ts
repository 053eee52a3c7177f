/**
 * Reads the tagged lines of BSD tools, `sha256sum --tag` and OpenSSL:
 *
 *   SHA256 (app.zip) = <sha256>
 *   SHA2-256(app.exe)= <sha256>
 */
import { algorithmNamed } from '../../core/algorithms.js'
import { namesAnAlgorithm } from '../../detect/algorithm-names.js'
import { isHex, readDigest } from '../digest.js'
import { BAD_ESCAPE_MESSAGE, NO_NAME, unescapeName } from '../entry.js'
import type { Dialect } from '../scanner.js'

/** Matches `SHA256 (`. It captures a leading backslash, the tag, and the gap after the tag. */
const OPENING = /^(\\?)([A-Za-z][\w/-]{1,23})?([ \t]{0,8})\(/

/** Returns where the name ends, and the digest. A name may contain `) = `, so the last counts. */
function findClosing(text: string): { nameEnd: number; digest: string } | undefined {
  const nameEnd = Math.max(text.lastIndexOf(') ='), text.lastIndexOf(')='))
  if (nameEnd < 0) return undefined
  return { nameEnd, digest: text.slice(text.indexOf('=', nameEnd) + 1).trim() }
}

export const bsd: Dialect = ({ text, number }, scanner) => {
  const opening = OPENING.exec(text)
  const closing = opening && findClosing(text)
  if (!opening || !closing) return false
  const [prefix, escaped, tag, gap] = opening
  // `deadbeef (1) = x` is a CRC followed by the name `(1) = x`.
  if (tag && isHex(tag) && !namesAnAlgorithm(tag) && gap) return false
  const written = text.slice(prefix.length, closing.nameEnd)
  const name = escaped ? unescapeName(written) : written
  if (name === undefined) return scanner.malformed(number, BAD_ESCAPE_MESSAGE)
  const digest = readDigest(closing.digest, tag)
  const isStdin = name === '-' || (name === 'stdin' && !gap)
  if (!tag && !isStdin) return false
  if (tag && !algorithmNamed(tag) && !namesAnAlgorithm(tag) && !isHex(closing.digest)) return false
  return scanner.add(number, isStdin ? NO_NAME : { name }, digest)
}
