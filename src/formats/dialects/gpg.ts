/** `gpg --print-md` and Apache's sidecars: `name: 60D6CC53 A80EDB18 …`, wrapped over lines. */
import { namesAnAlgorithm } from '../../detect/algorithm-names.js'
import { nonHexCount, readDigest } from '../digest.js'
import { NO_NAME } from '../entry.js'
import { isFileLike } from '../names.js'
import type { Dialect, Line } from '../scanner.js'

/** A fingerprint has the same groups. */
const KEY = /\b(?:fingerprint|key)\b/i
const LABEL = /^([A-Za-z][\w-]{1,15}) =/

/** One stray character still counts as groups, so that it is reported as the damage that it is. */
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

/** With `--print-mds`, the algorithm stands in front of the groups. */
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

  // Several digests without names follow each other with no indentation in between.
  const continues = (next: Line): boolean =>
    isContinuation(next) && (name !== null || next.indent > line.indent || !isGrouped(next.text))
  for (let next; groups.length < 512 && (next = scanner.takeIf(continues));) groups += next.text
  const labelOnly = name !== null && tag === undefined && namesAnAlgorithm(name)
  const digest = readDigest(groups.replace(/\s/g, ''), labelOnly ? name : tag)
  return scanner.add(line.number, name === null || labelOnly ? NO_NAME : { name }, digest)
}
