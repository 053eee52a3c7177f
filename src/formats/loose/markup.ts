/** Markdown, and the little HTML that comes with it. */
import { isFileLike } from '../names.js'
import type { Scanner } from '../scanner.js'

const BULLET = /^(?:(?:[-*+•>]|\d{1,3}[.)])\s+(?:\[[ x]\]\s+)?){1,4}/
const LINK = /!?\[([^[\]]{0,512})\]\(([^()\s]{0,2048})(?: "[^"]{0,256}")?\)/g
const TAG =
  /<\/?(?:code|tt|b|i|em|strong|sub|sup|small|kbd|samp|pre|p|li|ul|br ?\/?|summary|details)>/gi

/** A fence, a rule, or tags alone: a line that says nothing. */
export function isLayout(text: string): boolean {
  return (
    /^(?:`{3,}|~{3,})[ \t]*[a-z][a-z-]{0,15}\s*$/i.test(text) ||
    /^(?:[-=_*`~\s]{3,}|[>\s]*)$/.test(text.replace(TAG, ''))
  )
}

/** The text that a reader sees. */
export function withoutMarkup(text: string): string {
  return text
    .replace(BULLET, '')
    .replace(LINK, '$1')
    .replace(/<(https?:[^\s<>]{1,2048})>/g, '$1')
    .replace(TAG, ' ')
    .replace(/\*\*([^*]+)\*\*/g, '$1')
    .split(/`{1,3}([^`]+)`{1,3}/)
    .map((part, index) => (index % 2 === 1 ? part : part.replace(/\\([_*[\]()])/g, '$1')))
    .join('')
    .trim()
}

export function linkTargets(text: string): string[] {
  return [...text.matchAll(LINK)].map((match) => match[2] ?? '')
}

/** Release notes say more than the name: `Linux: app.zip (1.2 MB)`, `SHA-256 of app.zip`. */
export function withoutCaption(written: string, scanner: Scanner): string {
  if (scanner.isFile(written)) return written
  const name = written
    .replace(/ \([^()]{1,40}\)$/, '')
    .replace(/^[^:./]{1,40}: +|^(?:[\w-]{1,16} ){0,3}(?:of|for) /, '')
    .replace(/^([*_])(.+)\1$/, '$2')
  return scanner.isFile(name) || (isFileLike(name) && !name.includes(' ')) ? name : written
}
