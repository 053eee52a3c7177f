/**
 * Writes checksum lists, in one of these formats:
 *
 *   gnu   <sha256>  app.zip
 *   bsd   SHA256 (app.zip) = <sha256>
 *   bare  <sha256>
 *   json  { "app.zip": "<sha256>" }
 *
 * table.ts has the format `markdown`.
 */
import { ALGORITHM_INFO, type Algorithm } from '../core/algorithms.js'
import type { FileToList } from './entry.js'
import { markdownTable } from './table.js'

export type ListFormat = 'gnu' | 'bsd' | 'bare' | 'json' | 'markdown'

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

function bsdLine({ name, digests }: FileToList, algorithm: Algorithm): string {
  const [mark, escaped] = escapeName(name)
  return `${mark}${ALGORITHM_INFO[algorithm].tag} (${escaped}) = ${digests[algorithm]}\n`
}

/** Returns a JSON object with the members in order. `JSON.stringify` puts numeric keys first. */
export function jsonObject(members: readonly (readonly [string, string | number])[]): string {
  const lines = members.map(([key, value]) => `  ${JSON.stringify(key)}: ${JSON.stringify(value)}`)
  return `{\n${lines.join(',\n')}\n}\n`
}

/** Returns the text of a list. Only `bsd` and `markdown` have room for more than one algorithm. */
export function formatChecksums(
  files: readonly FileToList[],
  algorithms: readonly Algorithm[],
  format: ListFormat
): string {
  const digestOf = ({ digests }: FileToList): string =>
    digests[algorithms[0] as Algorithm] as string
  switch (format) {
    case 'gnu':
      return files.map((file) => gnuLine(digestOf(file), file.name)).join('')
    case 'bsd':
      return files.flatMap((file) => algorithms.map((one) => bsdLine(file, one))).join('')
    case 'bare':
      return files.map((file) => `${digestOf(file)}\n`).join('')
    case 'json':
      return jsonObject(files.map((file) => [file.name, digestOf(file)]))
    case 'markdown':
      return markdownTable(files, algorithms)
  }
}
