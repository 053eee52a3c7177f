/**
 * A reader for each type of input. Each accepts the Action's text as well as the library's values.
 */
import { UsageError } from '../core/errors.js'
import { alternatives, shorten } from '../core/message-parts.js'

/** Returns the validated value, or throws a `UsageError` that names `input`. */
export type Reader<Value> = (raw: unknown, input: string) => Value

export function invalidValue(input: string, raw: unknown, wanted: string): UsageError {
  const isPlain = typeof raw === 'string' || typeof raw === 'number' || typeof raw === 'boolean'
  const shown = isPlain ? `"${shorten(String(raw))}"` : 'that value'
  return new UsageError(`${input} cannot be ${shown}. Use ${wanted}.`)
}

/** Returns the value as untrimmed text. An error never quotes it, because it may be a secret. */
export function verbatim(raw: unknown, input: string): string {
  if (typeof raw !== 'string' && typeof raw !== 'number') {
    throw new UsageError(`${input} must be text.`)
  }
  if (String(raw).includes('\0')) throw new UsageError(`${input} cannot hold a NUL character.`)
  return String(raw)
}

export function text(raw: unknown, input: string): string {
  return verbatim(raw, input).trim()
}

/** Returns the lines of a text that are not blank, or the items of an array. Neither is trimmed. */
export function lines(raw: unknown, input: string): string[] {
  if (Array.isArray(raw)) {
    const items = raw.map((item) => verbatim(item, input))
    if (items.includes('')) throw new UsageError(`${input} cannot hold an empty item.`)
    return items
  }
  return verbatim(raw, input)
    .split(/\r?\n/)
    .filter((line) => line.trim() !== '')
}

/** Like `lines`, but a text stays one item, because a key can span several lines. */
export function blocks(raw: unknown, input: string): string[] {
  return Array.isArray(raw) ? lines(raw, input) : [verbatim(raw, input)]
}

export function boolean(raw: unknown, input: string): boolean {
  if (typeof raw === 'boolean') return raw
  const word = typeof raw === 'string' ? raw.trim() : ''
  if (['true', 'True', 'TRUE'].includes(word)) return true
  if (['false', 'False', 'FALSE'].includes(word)) return false
  throw invalidValue(input, raw, 'true or false')
}

/** Returns a reader that ignores case, hyphens and underscores: `SHA-256` gives `sha256`. */
export function choice<Choice extends string>(choices: readonly Choice[]): Reader<Choice> {
  const normalize = (word: string): string => word.trim().toLowerCase().replace(/[-_]/g, '')
  return (raw, input) => {
    const found = choices.find(
      (word) => typeof raw === 'string' && normalize(word) === normalize(raw)
    )
    if (found === undefined) throw invalidValue(input, raw, alternatives(choices))
    return found
  }
}

/** Returns a reader for several choices, which are separated by commas or line breaks. */
export function choiceList<Choice extends string>(choices: readonly Choice[]): Reader<Choice[]> {
  return (raw, input) => {
    const words = lines(raw, input).flatMap((line) => line.split(','))
    const chosen = words.filter((word) => word.trim()).map((word) => choice(choices)(word, input))
    if (chosen.length === 0) throw invalidValue(input, raw, alternatives(choices))
    return [...new Set(chosen)]
  }
}

export function byteCount(raw: unknown, input: string): number {
  const digits = text(raw, input)
  if (/^\d{1,15}$/.test(digits)) return Number(digits)
  throw invalidValue(input, raw, 'a whole number of bytes')
}

export function wholeNumber(raw: unknown, input: string): number {
  const digits = text(raw, input)
  if (/^\d{1,9}$/.test(digits)) return Number(digits)
  throw invalidValue(input, raw, 'a whole number')
}

/** Returns a file suffix, adding the dot where it is missing: `sha256` gives `.sha256`. */
export function suffix(raw: unknown, input: string): string {
  const value = text(raw, input)
  if (value === '.' || /[/\\*?\s]/.test(value)) {
    throw invalidValue(input, raw, 'a suffix such as .sha256')
  }
  return /^[a-z0-9]/i.test(value) ? `.${value}` : value
}

export function shard(raw: unknown, input: string): { index: number; count: number } {
  const [, index = 0, count = 0] = /^(\d{1,6}) *\/ *(\d{1,6})$/.exec(text(raw, input)) ?? []
  if (Number(index) >= 1 && Number(index) <= Number(count)) {
    return { index: Number(index), count: Number(count) }
  }
  throw invalidValue(input, raw, 'a part and a total, such as 2/8, counted from 1')
}

export function repository(raw: unknown, input: string): string {
  const value = text(raw, input)
  if (/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.test(value)) return value
  throw invalidValue(input, raw, 'owner/name')
}

function pairsOf(raw: object): [unknown, unknown][] {
  return Symbol.iterator in raw ? [...(raw as Map<unknown, unknown>)] : Object.entries(raw)
}

/**
 * Returns the checksums as text, so that one parser serves every front end. An array becomes one
 * digest a line, with `-` for null. An object or a `Map` becomes JSON.
 */
export function checksums(raw: unknown, input: string): string {
  if (typeof raw === 'string') return raw
  if (Array.isArray(raw)) {
    return lines(
      raw.map((digest: unknown) => (digest === null ? '-' : digest)),
      input
    ).join('\n')
  }
  if (typeof raw !== 'object' || raw === null) {
    throw invalidValue(input, raw, 'text, an array or an object')
  }
  const members = pairsOf(raw).map((pair) =>
    pair.map((part) => JSON.stringify(verbatim(part, input))).join(': ')
  )
  return `{${members.join(',\n')}}`
}

export function fields(raw: unknown, input: string): [tag: string, value: string][] {
  if (typeof raw === 'object' && raw !== null && !Array.isArray(raw)) {
    return pairsOf(raw).map(([tag, value]) => [text(tag, input), verbatim(value, input)])
  }
  return lines(raw, input).map((line) => {
    const equals = line.indexOf('=')
    if (equals < 0) throw invalidValue(input, line, 'tag=value, one on each line')
    return [line.slice(0, equals).trim(), line.slice(equals + 1)]
  })
}
