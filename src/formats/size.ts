/** Reads a file size as a list states it: `1234`, `1,234`, `1234.00` or `1234 bytes`. */
import { shorten } from '../core/message-parts.js'
import type { Scanner } from './scanner.js'

/** Returns the number of bytes, or undefined for a rounded size such as "1.2 MB". */
export function parseByteCount(written: string): number | undefined {
  const text = written.replace(/ ?(?:bytes?|B)(?: \([^()]{1,20}\))?$/i, '')
  const digits = /^\d{1,3}(?:[,.' \u00a0\u202f]\d{3}){1,4}$/.test(text)
    ? text.replace(/\D/g, '')
    : text.replace(/[.,]00?$/, '')
  return /^\d{1,15}$/.test(digits) ? Number(digits) : undefined
}

/** Returns the size to add to an entry. Warns if the text is neither empty nor an exact size. */
export function readSize(text: string, line: number, scanner: Scanner): { size?: number } {
  const size = parseByteCount(text)
  if (size !== undefined) return { size }
  const message = `The size "${shorten(text)}" is not a number of bytes, and was not checked.`
  if (text) scanner.report({ severity: 'warning', code: 'ignored-line', message, line })
  return {}
}
