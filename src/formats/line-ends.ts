/** Measures and counts the lines of a text without splitting it. */
import { LINE_LIMIT, tooLarge } from '../core/limits.js'
import type { Origin } from './scanner.js'

/** Throws if a line exceeds the limit. It runs first, so that no dialect sees such a line. */
export function checkLineLengths(text: string, { file, firstLine = 1 }: Origin): void {
  const limit = LINE_LIMIT.bytes
  // A UTF-16 unit takes at most three bytes, so a line that is too long has more than `step` units.
  // It is therefore enough to measure the line at every `step`th position.
  const step = Math.floor(limit / 3)
  const isEnd = (code: number): boolean => code === 10 || code === 13 || code === 0
  for (let point = step - 1; point < text.length; point += step) {
    let start = point
    let end = point
    while (start > 0 && !isEnd(text.charCodeAt(start - 1))) start--
    while (end < text.length && end - start <= limit && !isEnd(text.charCodeAt(end))) end++
    if (Buffer.byteLength(text.slice(start, end)) <= limit) continue
    throw tooLarge(LINE_LIMIT, { file, line: firstLine + countLineEnds(text, 0, start) })
  }
}

export function countLineEnds(text: string, start: number, end: number): number {
  let ends = 0
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index)
    if (code === 10 || (code === 13 && text.charCodeAt(index + 1) !== 10)) ends++
  }
  return ends
}
