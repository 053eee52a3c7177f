/**
 * Reads and writes `.meta` files, which describe one file each:
 *
 *   Filename=app.zip
 *   SHA256=<sha256>
 *   Size=1234
 *
 * The same fields may also be one JSON object.
 */
import { sortByPath } from '../files/paths.js'
import { algorithmNamed } from '../core/algorithms.js'
import type { Problem } from '../core/report.js'
import { shorten } from '../core/message-parts.js'
import { namesAnAlgorithm } from '../detect/algorithm-names.js'
import { readDigest } from './digest.js'
import { NO_NAME, type Entry } from './entry.js'
import { detectWrongType } from '../detect/wrong-type.js'
import { jsonTree, startsJson } from './json-tree.js'
import { ManifestSyntaxError, type TreeNode } from './manifests/tree.js'
import { checkLineLengths } from './line-ends.js'
import { Scanner, type Origin } from './scanner.js'
import { jsonObject } from './write.js'

export type MetaField = readonly [key: string, value: string | number]

const OWN_KEYS = [
  ...['filename', 'size', 'builddate', 'pgpkey', 'pgpsignature'],
  ...['gitbranch', 'gitcommit', 'gitoriginurl', 'gitversion']
]

/** Returns whether sumgate uses this key itself. Keys are compared without regard to case. */
export function isReservedKey(key: string): boolean {
  return OWN_KEYS.includes(key.toLowerCase()) || namesAnAlgorithm(key)
}

/** Returns the JSON form of a key: `buildDate` for `BuildDate`, and `pgpKey` for `PGPKey`. */
function lowerCamelCase(key: string): string {
  if (algorithmNamed(key)) return key.toLowerCase()
  return key.replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/, (capitals) => capitals.toLowerCase())
}

/** Returns the fields as a `.meta` file has them: sorted, and with the keys of that format. */
export function fieldsAsWritten(
  fields: readonly MetaField[],
  format: 'text' | 'json'
): MetaField[] {
  const sorted = sortByPath(fields.map(([path, value]) => ({ path, value })))
  return sorted.map(({ path: key, value }) => [
    format === 'json' ? lowerCamelCase(key) : key,
    value
  ])
}

export function formatMeta(fields: readonly MetaField[], format: 'text' | 'json'): string {
  const written = fieldsAsWritten(fields, format)
  if (format === 'json') return jsonObject(written)
  return written.map(([key, value]) => `${key}=${value}\n`).join('')
}

interface Located<Value> {
  value: Value
  line: number
}

export interface Meta {
  filename?: Located<string>
  size?: Located<number>
  signature?: Located<string>
  digests: Entry[]
  /**
   * The file seems to come from ebash's `emetadata --json`, which writes the size as a string. That
   * tool lower-cases every all-capital word, even in values.
   */
  lowersCapitals: boolean
  problems: Problem[]
}

type RawField = [key: string, value: TreeNode]

function readFields(scanner: Scanner): RawField[] {
  const { text, origin } = scanner
  const firstLine = origin.firstLine ?? 1
  if (startsJson(text)) {
    try {
      const { members } = jsonTree(text, origin.file, firstLine)
      if (members) return members
      scanner.malformed(
        firstLine,
        'The JSON is an array. It must be one object, from names to values.'
      )
    } catch (error) {
      if (!(error instanceof ManifestSyntaxError)) throw error
      scanner.malformed(firstLine, error.message)
    }
    return []
  }
  const fields: RawField[] = []
  for (let line = scanner.take(); line; line = scanner.take()) {
    if (line.text.startsWith('#')) continue
    const equals = line.text.indexOf('=')
    const key = line.text.slice(0, equals).trim()
    if (equals > 0) fields.push([key, { text: line.text.slice(equals + 1), line: line.number }])
    else scanner.malformed(line.number, `This is not a Key=Value line: ${shorten(line.text)}`)
  }
  return fields
}

/** Stores a field in `meta` or `scanner`. Returns a message if its value is invalid. */
function takeField(
  [key, { text: value, isUnquoted, line }]: RawField,
  meta: Meta,
  scanner: Scanner
): string | undefined {
  const name = key.toLowerCase()
  const isChecked = ['filename', 'size', 'pgpsignature'].includes(name) || namesAnAlgorithm(key)
  if (!isChecked) return undefined
  if (value === undefined || (isUnquoted && /^[tf]/.test(value))) return `${key} is not text.`
  const text = value.trim()
  const keep = <Value>(earlier: Located<Value> | undefined, next: Value): Located<Value> => {
    if (earlier && earlier.value !== next) {
      const message = `${key} is given twice, with different values.`
      scanner.report({ severity: 'error', code: 'conflict', message, line })
    }
    return { value: next, line }
  }
  if (name === 'filename') {
    meta.filename = keep(meta.filename, value)
  } else if (name === 'size') {
    if (!/^\d{1,15}$/.test(text)) return `${key} is not a whole number of bytes.`
    meta.size = keep(meta.size, Number(text))
    meta.lowersCapitals = !isUnquoted && startsJson(scanner.text)
  } else if (name === 'pgpsignature') {
    if (text === '') return `${key} is empty.`
    meta.signature = keep(meta.signature, text)
  } else {
    const digest = readDigest(text, key)
    if (typeof digest === 'string') return `${key}: ${digest}`
    scanner.add(line, NO_NAME, digest)
  }
  return undefined
}

export function parseMeta(text: string, origin: Origin): Meta {
  const meta: Meta = { digests: [], lowersCapitals: false, problems: [] }
  const wrongType = /"(?:size|filename)"/i.test(text) ? undefined : detectWrongType(text)
  if (wrongType) {
    return { ...meta, problems: [{ severity: 'error', ...wrongType, file: origin.file }] }
  }
  checkLineLengths(text, origin)
  const scanner = new Scanner(text, origin)
  for (const field of readFields(scanner)) {
    const problem = takeField(field, meta, scanner)
    if (problem) scanner.malformed(field[1].line, problem)
  }
  const { entries, problems } = scanner.finish()
  return { ...meta, digests: entries, problems }
}
