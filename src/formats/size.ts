import { shorten } from '../core/message-parts.js'
import type { Scanner } from './scanner.js'

/** A spreadsheet groups the digits. Undefined for a size such as "1.2 MB", which is for people. */
export function parseByteCount(written: string): number | undefined {
  const text = written.replace(/ ?(?:bytes?|B)(?: \([^()]{1,20}\))?$/i, '')
  const digits = /^\d{1,3}(?:[,.' \u00a0\u202f]\d{3}){1,4}$/.test(text)
    ? text.replace(/\D/g, '')
    : text.replace(/[.,]00?$/, '')
  return /^\d{1,15}$/.test(digits) ? Number(digits) : undefined
}

export function readSize(text: string, line: number, scanner: Scanner): { size?: number } {
  const size = parseByteCount(text)
  if (size !== undefined) return { size }
  const message = `The size "${shorten(text)}" is not a number of bytes, and was not checked.`
  if (text) scanner.report({ severity: 'warning', code: 'ignored-line', message, line })
  return {}
}
