/** Escapes users' text, so that it cannot act as a terminal code, a runner command or markup. */

const NAMED: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }

// Control characters can move the cursor or start a line. Bidirectional ones can disguise a name.
// eslint-disable-next-line no-control-regex -- these are what is being made visible
export const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g

/**
 * Returns the text with each unprintable character written as an escape, such as `\n` or `\x1b`.
 */
export function visible(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0)
    const hex = code.toString(16)
    return (
      NAMED[character] ?? (code < 256 ? `\\x${hex.padStart(2, '0')}` : `\\u${hex.padStart(4, '0')}`)
    )
  })
}

/**
 * Returns text that is safe in a log. A runner obeys `##[command]` anywhere in a line, so that is
 * escaped. It obeys `::command::` only at the start, so callers never begin a line with users'
 * text.
 */
export function forLog(text: string): string {
  return visible(text).replaceAll('##[', '##\\[')
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/**
 * Returns text that is safe in an HTML block of the job summary. Markdown is not read there, but
 * its special characters are escaped too, as a precaution.
 */
export function forHtml(text: string): string {
  return visible(text).replace(/[&<>"|`[]/g, (mark) => ENTITIES[mark] ?? `&#${mark.charCodeAt(0)};`)
}
