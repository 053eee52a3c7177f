/** Reads the input `headers`. An error never quotes a value, because it may be a secret. */
import { UsageError } from '../core/errors.js'
import { lines, text } from './values.js'

/** Matches `Name: value` in printable ASCII, such as `Authorization: Bearer abc`. */
const HEADER_LINE = /^([\w!#$%&'*+.^`|~-]+):[ \t]*([\t -~]+)$/
/** Headers that control the connection or request part of a file. Only sumgate may set these. */
const RESERVED_HEADERS =
  /^(?:host|connection|keep-alive|upgrade|expect|te|content-length|transfer-encoding|range|if-range|proxy-authorization)$/

/** Returns the input as `Name: value` lines. The library may also pass an object or a `Map`. */
export function headerLines(raw: unknown, input: string): string[] {
  if (typeof raw !== 'object' || raw === null || Array.isArray(raw)) return lines(raw, input)
  const pairs = Symbol.iterator in raw ? [...(raw as Map<unknown, unknown>)] : Object.entries(raw)
  return pairs.map(([name, value]) => `${text(name, input)}: ${text(value, input)}`)
}

/** Returns each header's value under its name in lower case. */
export function headers(raw: unknown, input: string): Record<string, string> {
  const values = new Map<string, string>()
  for (const [index, line] of headerLines(raw, input).entries()) {
    const where = `Line ${index + 1} of ${input}`
    const [, written, value] = HEADER_LINE.exec(line.trim()) ?? []
    if (!written || !value) {
      throw new UsageError(
        `${where} is not "Name: value" in plain ASCII. A secret that is not set leaves a value empty.`
      )
    }
    const name = written.toLowerCase()
    if (RESERVED_HEADERS.test(name)) {
      throw new UsageError(`${where} sets ${name}, which sumgate sets itself.`)
    }
    if (values.has(name)) throw new UsageError(`${where} repeats the name of an earlier one.`)
    values.set(name, value)
  }
  return Object.fromEntries(values)
}
