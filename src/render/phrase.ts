/** Text in which names and commands are marked, so that the summary can set them as code. */
import { number } from '../core/message-parts.js'

/** A piece of text that is not escaped yet. */
export interface Span {
  text: string
  isCode?: boolean
}

export type Phrase = readonly Span[]

/** `false` and `undefined` stand for nothing, so that a part can be written as `condition && …`. */
export type Part = Phrase | string | false | undefined

function spansOf(part: Part): Phrase {
  return typeof part === 'string' ? [{ text: part }] : part || []
}

export function code(text: string): Phrase {
  return [{ text, isCode: true }]
}

/** Returns the phrase of a template, as in say`Wrote ${code(path)}.` */
export function say(texts: TemplateStringsArray, ...parts: Part[]): Phrase {
  return texts.flatMap((text, index) => [{ text }, ...spansOf(parts[index])])
}

/** Returns the parts that are present, with the separator between them. */
export function joined(parts: readonly Part[], separator: string): Phrase {
  return parts
    .filter(Boolean)
    .flatMap((part, index) => (index > 0 ? [{ text: separator }, ...spansOf(part)] : spansOf(part)))
}

export const MAX_NAMES = 5

/** Returns the first five parts and a count of the rest: `a, b, c, d, e and 3 more`. */
export function someParts(parts: readonly Part[], total = parts.length): Phrase {
  const shown = parts.slice(0, MAX_NAMES)
  const last = total > shown.length ? `${number(total - shown.length)} more` : shown.pop()
  return joined([shown.length > 0 && joined(shown, ', '), last], ' and ')
}

/** Like `someParts`, for names that are set as code. */
export function someNames(names: readonly string[], total = names.length): Phrase {
  return someParts(names.slice(0, MAX_NAMES).map(code), total)
}

export function plainText(phrase: Phrase): string {
  return phrase.map(({ text }) => text).join('')
}
