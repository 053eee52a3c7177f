/** Users' text stays text. Everything that is printed passes through here. */

const NAMED: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }

// Controls move a cursor or start a line; the bidirectional ones make a name read as another.
// eslint-disable-next-line no-control-regex -- these are what is being made visible
export const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g

export function visible(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0)
    const hex = code.toString(16)
    return (
      NAMED[character] ?? (code < 256 ? `\\x${hex.padStart(2, '0')}` : `\\u${hex.padStart(4, '0')}`)
    )
  })
}

/** A runner obeys `##[command]` anywhere in a line. `::command::` counts only at its start. */
export function forLog(text: string): string {
  return visible(text).replaceAll('##[', '##\\[')
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/** For text inside an HTML block, where Markdown is not read. Its marks are escaped all the same. */
export function forHtml(text: string): string {
  return visible(text).replace(/[&<>"|`[]/g, (mark) => ENTITIES[mark] ?? `&#${mark.charCodeAt(0)};`)
}
