/**
 * Reads the output of `gpg --print-md`, which Apache projects use for sidecars. The digest is in
 * groups, and may wrap:
 *
 *   app.zip: 60D6CC53 A80EDB18 0A1B2C3D 4E5F6071 8293A4B5 C6D7E8F9 0A1B2C3D
 *            4E5F6071
 */
import { namesAnAlgorithm } from '../../detect/algorithm-names.js'
import { nonHexCount, readDigest } from '../digest.js'
import { NO_NAME } from '../entry.js'
import { isFileLike } from '../names.js'
import type { Line } from '../line-cursor.js'
import type { Dialect } from '../scanner.js'

/** A key's fingerprint is printed in the same groups, and must not be read as a digest. */
const KEY = /\b(?:fingerprint|key)\b/i
const LABEL = /^([A-Za-z][\w-]{1,15}) =/

/**
 * Returns whether the text is hex in groups. One wrong character is allowed, so that a damaged
 * digest is still recognised and reported.
 */
function isGrouped(text: string): boolean {
  if (text.length > 256) return false
  const groups = text.trim().split(/ +/)
  const regular = groups.filter((group) => /^(?:[0-9a-f]{2}){1,4}$/i.test(group))
  const sizes = new Set(regular.map((group) => group.length))
  const digits = groups.join('')
  return regular.length >= 3 && sizes.size <= 3 && digits.length >= 24 && nonHexCount(digits) <= 1
}

function isContinuation({ text }: Line): boolean {
  return text.length <= 256 && /^[0-9a-f]{2,8}(?: {1,2}[0-9a-f]{2,8})* *$/i.test(text)
}

/** Returns the tag and the groups of `SHA256 = 60D6CC53 …`, as `--print-mds` writes it. */
function splitLabel(text: string): { tag?: string; groups: string } {
  const [labelled, tag] = LABEL.exec(text) ?? []
  if (labelled && tag && namesAnAlgorithm(tag)) return { tag, groups: text.slice(labelled.length) }
  return { groups: text }
}

export const gpg: Dialect = (line, scanner) => {
  const colon = line.text.lastIndexOf(':')
  const name = colon > 0 ? line.text.slice(0, colon) : null
  let { tag, groups } = splitLabel(line.text.slice(colon + 1).trim())
  // After a long name, the digest starts on the next line.
  const onNextLine = name !== null && groups.trim() === ''
  if (onNextLine) {
    const next = splitLabel(scanner.peek()?.text ?? '')
    tag ??= next.tag
    groups = next.groups
  }
  const before = scanner.text.slice(Math.max(line.offset - 80, 0), line.offset)
  if (!isGrouped(groups) || (KEY.test(name ?? before) && !isFileLike(name ?? ''))) return false
  if (onNextLine) scanner.take()

  // Without a name, an unindented line that is a whole digest starts the next entry.
  const continues = (next: Line): boolean =>
    isContinuation(next) && (name !== null || next.indent > line.indent || !isGrouped(next.text))
  for (let next; groups.length < 512 && (next = scanner.takeIf(continues));) groups += next.text
  const labelOnly = name !== null && tag === undefined && namesAnAlgorithm(name)
  const digest = readDigest(groups.replace(/\s/g, ''), labelOnly ? name : tag)
  return scanner.add(line.number, name === null || labelOnly ? NO_NAME : { name }, digest)
}
