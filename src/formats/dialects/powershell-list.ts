/**
 * Reads the output of `Get-FileHash | Format-List`. Long values may wrap onto further lines.
 *
 *   Algorithm : SHA256
 *   Hash      : <sha256>
 *   Path      : C:\build\app.zip
 */
import { readDigest } from '../digest.js'
import { NO_NAME } from '../entry.js'
import type { Line } from '../line-cursor.js'
import type { Dialect } from '../scanner.js'

const FIELD = /^(Algorithm|Hash|Path) {1,16}:(?: |$)/

export const powershellList: Dialect = (first, scanner) => {
  if (!FIELD.test(first.text)) return false
  const fields = new Map<string, string>()
  let digestLine = first.number
  const isNewField = ({ text }: Line): boolean => {
    const key = FIELD.exec(text)?.[1]
    return key !== undefined && !fields.has(key)
  }
  for (let line: Line | undefined = first; line; line = scanner.takeIf(isNewField)) {
    const [label = '', key = ''] = FIELD.exec(line.text) ?? []
    const valueColumn = line.indent + label.length
    const isWrapped = (next: Line): boolean => next.indent >= valueColumn && !FIELD.test(next.text)
    let value = line.text.slice(label.length)
    for (let next = scanner.takeIf(isWrapped); next; next = scanner.takeIf(isWrapped)) {
      value += next.text
    }
    fields.set(key, value.trim())
    if (key === 'Hash') digestLine = line.number
  }
  const name = fields.get('Path')
  const digest = readDigest(fields.get('Hash') ?? '', fields.get('Algorithm'))
  return scanner.add(digestLine, name ? { name } : NO_NAME, digest)
}
