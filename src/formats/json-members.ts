import { errorMessage } from '../core/errors.js'
import { shorten } from '../core/message-parts.js'
import { countLineEnds } from './scanner.js'

export interface Member {
  key: string
  value: unknown
  /** Lines between the start of the text and the key. */
  lineOffset: number
}

export function startsJson(text: string): boolean {
  return /^\s*(?:\{\s*["}]|(?:\[\s*)+[{"\]])/.test(text.slice(0, 4096))
}

export function endOfString(text: string, opening: number): number {
  let index = opening + 1
  while (text[index] !== '"') index += text[index] === '\\' ? 2 : 1
  return index + 1
}

/** The end of the value that starts at or after `start`: the comma or brace that follows it. */
function endOfValue(text: string, start: number): number {
  let depth = 0
  for (let index = start; ; index++) {
    const character = text[index]
    if (character === '"') index = endOfString(text, index) - 1
    else if (character === '{' || character === '[') depth++
    else if (depth === 0 && (character === ',' || character === '}')) return index
    else if (character === '}' || character === ']') depth--
  }
}

/**
 * The members of a JSON object, with their lines. `JSON.parse` alone would drop the first of two
 * members with one name, and a conflict with it; here it only proves that the text is well formed.
 */
export function jsonMembers(text: string): Member[] {
  try {
    JSON.parse(text.trim())
  } catch (error) {
    throw new Error(`Not valid JSON: ${shorten(errorMessage(error), 160)}.`, { cause: error })
  }
  if (!text.trimStart().startsWith('{')) {
    throw new Error('The JSON is an array. It must be one object, from names to values.')
  }
  const members: Member[] = []
  let lineOffset = 0
  let counted = 0
  for (let start = text.indexOf('"'); start >= 0;) {
    const keyEnd = endOfString(text, start)
    const valueStart = text.indexOf(':', keyEnd) + 1
    const valueEnd = endOfValue(text, valueStart)
    lineOffset += countLineEnds(text, counted, start)
    counted = start
    const key = JSON.parse(text.slice(start, keyEnd)) as string
    members.push({ key, value: JSON.parse(text.slice(valueStart, valueEnd)), lineOffset })
    start = text.indexOf('"', valueEnd)
  }
  return members
}
