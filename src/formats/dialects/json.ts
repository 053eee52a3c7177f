/** A JSON object from name to digest. */
import { errorMessage } from '../../core/errors.js'
import { shorten } from '../../core/message-parts.js'
import { readDigest } from '../digest.js'
import { jsonMembers } from '../json-members.js'
import type { Dialect } from '../scanner.js'

export function startsJson(text: string): boolean {
  return /^\s*(?:\{\s*["}]|\[\s*[{"\]])/.test(text.slice(0, 4096))
}

export const json: Dialect = (line, scanner) => {
  if (!/^[{[]/.test(line.text)) return false
  if (!startsJson(scanner.text.slice(line.offset, line.offset + 4096))) return false
  const text = scanner.takeRest(line)
  let members
  try {
    members = jsonMembers(text)
  } catch (error) {
    return scanner.malformed(line.number, errorMessage(error))
  }
  for (const { key, value, lineOffset } of members) {
    const digest =
      typeof value === 'string'
        ? readDigest(value.trim())
        : `The value of "${shorten(key)}" is not a digest in quotes.`
    scanner.add(line.number + lineOffset, { name: key }, digest)
  }
  return true
}
