/**
 * Writes checksum lists, in one of these formats:
 *
 *   gnu   <sha256>  app.zip
 *   bsd   SHA256 (app.zip) = <sha256>
 *   bare  <sha256>
 *   json  { "app.zip": "<sha256>" }
 */
import { ALGORITHM_INFO, type Algorithm } from '../core/algorithms.js'

export interface EntryToWrite {
  name: string
  algorithm: Algorithm
  digest: string
}

export type ListFormat = 'gnu' | 'bsd' | 'bare' | 'json'

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r' }

/** Returns the line's leading backslash, if any, and the escaped name, as coreutils writes them. */
function escapeName(name: string): [mark: string, name: string] {
  // To every reader, a lone "-" means standard input.
  if (name === '-') return ['', './-']
  const escaped = name.replace(/[\\\n\r]/g, (character) => ESCAPES[character] ?? character)
  return [escaped === name ? '' : '\\', escaped]
}

export function gnuLine(digest: string, name: string): string {
  const [mark, escaped] = escapeName(name)
  return `${mark}${digest}  ${escaped}\n`
}

function bsdLine({ name, algorithm, digest }: EntryToWrite): string {
  const [mark, escaped] = escapeName(name)
  return `${mark}${ALGORITHM_INFO[algorithm].tag} (${escaped}) = ${digest}\n`
}

/** Returns a JSON object with the members in order. `JSON.stringify` puts numeric keys first. */
export function jsonObject(members: readonly (readonly [string, string | number])[]): string {
  const lines = members.map(([key, value]) => `  ${JSON.stringify(key)}: ${JSON.stringify(value)}`)
  return `{\n${lines.join(',\n')}\n}\n`
}

export function formatChecksums(entries: readonly EntryToWrite[], format: ListFormat): string {
  switch (format) {
    case 'gnu':
      return entries.map(({ digest, name }) => gnuLine(digest, name)).join('')
    case 'bsd':
      return entries.map(bsdLine).join('')
    case 'bare':
      return entries.map(({ digest }) => `${digest}\n`).join('')
    case 'json':
      return jsonObject(entries.map(({ name, digest }) => [name, digest]))
  }
}
