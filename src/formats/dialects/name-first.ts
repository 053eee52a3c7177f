/** The digest last: `name: H`, `name  H`, SFV's `name CRC32`, and rhash's `name  H1  H2`. */
import { isPartedDigest, looksLikeDigest, PARTED_DIGEST, readDigest } from '../digest.js'
import type { Digest, Name } from '../entry.js'
import type { Dialect } from '../scanner.js'

const MOST_DIGESTS = 11

function splitLastWord(text: string): [before: string, word: string] {
  const start = Math.max(text.lastIndexOf(' '), text.lastIndexOf('\t')) + 1
  return [text.slice(0, start).trimEnd(), text.slice(start)]
}

function readName(written: string): Name {
  if (!written.endsWith(':') || written.length === 1) return { name: written }
  const name = written.slice(0, -1).trimEnd()
  const unquoted = /^"(.+)"$|^'(.+)'$/s.exec(name)
  const inner = unquoted?.[1] ?? unquoted?.[2]
  return inner ? { name: inner, spellings: [name, inner] } : { name }
}

export const nameFirst: Dialect = ({ text, number }, scanner) => {
  const [start, word] = splitLastWord(text.trimEnd())
  let rest = start
  const last = readDigest(word)
  if (typeof last === 'string' || rest === '') return false
  // A damaged digest in front of a name that happens to end in hex is not a long name.
  const first = /^\S*/.exec(rest)?.[0] ?? ''
  if (first.length >= 30 && !/[./:]/.test(first) && looksLikeDigest(first)) return false
  if (isPartedDigest(splitLastWord(rest)[1], word)) return scanner.malformed(number, PARTED_DIGEST)

  const digests: Digest[] = [last]
  while (digests.length < MOST_DIGESTS && last.digest.length > 8) {
    const [before, previous] = splitLastWord(rest)
    const isCrc =
      /^[0-9a-f]{8}$/i.test(previous) && rest.endsWith(`  ${previous}`) && !scanner.isFile(rest)
    const isDigest = isCrc || (looksLikeDigest(previous) && !/[./]/.test(previous))
    const digest = before && isDigest && readDigest(previous)
    if (!digest || previous.endsWith(':')) break
    if (typeof digest === 'string') return scanner.malformed(number, digest)
    digests.unshift(digest)
    rest = before
  }
  for (const digest of digests) scanner.add(number, readName(rest), digest)
  return true
}
