/** Parses JSON into a tree that keeps line numbers and repeated keys. */
import { errorMessage } from '../core/errors.js'
import { NESTING_LIMIT } from '../core/limits.js'
import { shorten } from '../core/message-parts.js'
import { ManifestSyntaxError, tooDeep, type TreeNode } from './manifests/tree.js'
import { countLineEnds } from './line-ends.js'

/** Returns whether the text starts with a JSON object, or an array of objects or strings. */
export function startsJson(text: string): boolean {
  return /^\s*(?:\{\s*["}]|(?:\[\s*)+[{"\]])/.test(text.slice(0, 4096))
}

function endOfString(text: string, opening: number): number {
  let index = opening + 1
  while (text[index] !== '"') index += text[index] === '\\' ? 2 : 1
  return index + 1
}

/**
 * Returns the tree of a JSON text. `JSON.parse` only validates the text, because it forgets line
 * numbers and keeps only the last of two equal keys, which could hide a digest.
 */
export function jsonTree(text: string, file: string, firstLine: number): TreeNode {
  try {
    JSON.parse(text.trim())
  } catch (error) {
    throw new ManifestSyntaxError(
      `The text is not valid JSON: ${shorten(errorMessage(error), 160)}.`,
      firstLine
    )
  }
  const tokens = /[^\s,:"[\]{}]+|["[\]{}]/g
  let line = firstLine
  let counted = 0
  const next = (): string => {
    const { 0: token, index } = tokens.exec(text) as RegExpExecArray
    line += countLineEnds(text, counted, index)
    if (token === '"') tokens.lastIndex = endOfString(text, index)
    counted = tokens.lastIndex
    return text.slice(index, counted)
  }
  const read = (token: string, depth: number): TreeNode => {
    const value: TreeNode = { line }
    if (token !== '{' && token !== '[') {
      if (token === 'null') return value
      if (!token.startsWith('"')) return { line, text: token, isUnquoted: true }
      return { line, text: JSON.parse(token) as string }
    }
    if (depth > NESTING_LIMIT) throw tooDeep(file, line)
    if (token === '[') value.items = []
    else value.members = []
    for (let first = next(); first !== ']' && first !== '}'; first = next()) {
      value.items?.push(read(first, depth + 1))
      value.members?.push([JSON.parse(first) as string, read(next(), depth + 1)])
    }
    return value
  }
  return read(next(), 1)
}
