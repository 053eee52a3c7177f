/**
 * Writes and reads the table of `format: markdown`, which has a column for each algorithm:
 *
 *   | File | Size (bytes) | SHA-256 |
 *   | :-- | --: | :-- |
 *   | `app.zip` | 1234 | `<sha256>` |
 */
import { ALGORITHM_INFO, type Algorithm } from '../core/algorithms.js'
import type { FileToList } from './entry.js'

/** Whether Markdown would remove a space from each end of this code span. */
function isPadded(code: string): boolean {
  return code.startsWith(' ') && code.endsWith(' ') && /[^ ]/.test(code)
}

/** Returns a table cell in which Markdown shows the text as it is, with no link, tag or mention. */
function codeCell(text: string): string {
  const longestRun = Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length))
  const fence = '`'.repeat(longestRun + 1)
  const space = /^`|`$/.test(text) || isPadded(text) ? ' ' : ''
  return fence + space + text.replaceAll('|', '\\|') + space + fence
}

export function markdownTable(
  files: readonly FileToList[],
  algorithms: readonly Algorithm[]
): string {
  const rows = [
    ['File', 'Size (bytes)', ...algorithms.map((algorithm) => ALGORITHM_INFO[algorithm].title)],
    [':--', '--:', ...algorithms.map(() => ':--')],
    ...files.map(({ name, size, digests }) => [
      codeCell(name),
      size,
      ...algorithms.map((algorithm) => `\`${digests[algorithm]}\``)
    ])
  ]
  return rows.map((cells) => `| ${cells.join(' | ')} |\n`).join('')
}

const HEADER = /^\| File \| Size \(bytes\)((?: \| [\w-]+)+) \|$/
const BELOW_HEADER = /^\| :-- \| --:(?: \| :--)+ \|$/
/** Captures the fence, the name, the size and the digests of a row like the one above. */
const ROW = /^\| (`+)(?!`)(.*[^`])\1 \| (\d{1,15})((?: \| `\w+`)+) \|$/s

/** Returns the algorithms' titles if these lines start such a table, and otherwise undefined. */
export function tableColumns(header: string, below = ''): string[] | undefined {
  return BELOW_HEADER.test(below) ? HEADER.exec(header)?.[1]?.split(' | ').slice(1) : undefined
}

/** Returns what a row says, or undefined if it is not written as `markdownTable` writes it. */
export function tableRow(
  text: string
): { name: string; size: number; digests: string[] } | undefined {
  const [, , cell, size, digests] = ROW.exec(text) ?? []
  if (cell === undefined || digests === undefined) return undefined
  const name = (isPadded(cell) ? cell.slice(1, -1) : cell).replaceAll('\\|', '|')
  return { name, size: Number(size), digests: digests.match(/\w+/g) ?? [] }
}
