/**
 * Tells from the text alone that a line is an entry, although its name has no extension. Such a
 * line then needs its file, even if it stands far from the other entries.
 */
import { isCompound, isFileLike } from '../names.js'
import { likeliestField, withSingleWords } from './fields.js'
import type { ParsedLine } from './parse-line.js'
import { isLabel } from './words.js'

/** Words that introduce the digest of something that is no file of the release. */
const CAPTION = /^(?:images?|docker|container|sources|build|tree)$/i

const mayBeName = (word: string): boolean =>
  (!/\s/.test(word) || isFileLike(word)) && !isLabel(word) && !CAPTION.test(word)

/** Returns the line's text with marks in place of its name and its digests. */
const shapeOf = ({ text }: ParsedLine, name: string): string =>
  text
    .replace(/[0-9a-f]{32,}/gi, '\n')
    .replace(name, '\0')
    .trimEnd()

/**
 * Returns whether the line has only a digest and a word that could be a name, as
 * `- kubectl: <sha256>` has. A capitalised word such as `Mirror:` is likelier a caption.
 */
export function hasBareName({ fields, digests, hasShapeOfEntry }: ParsedLine): boolean {
  if (hasShapeOfEntry) return true
  const name = digests.length > 0 && fields.length === 1 ? likeliestField(fields) : undefined
  if (name === undefined || !mayBeName(name)) return false
  return isCompound(name) || /^[^\p{Lu}\p{Lo}]|file$|^[A-Z]{6,}$/u.test(name)
}

/**
 * Finds the names on lines that differ from an entry only in one word and the digest, and keeps
 * that word as their only field. Beside `The SHA-256 of app.zip is <sha256>`, the line
 * `The SHA-256 of kubectl is <sha256>` names `kubectl`.
 */
export function markLinesShapedLikeEntries(lines: readonly ParsedLine[]): void {
  const withDigests = lines.filter(({ digests }) => digests.length > 0)
  const nameless = withDigests.filter(
    ({ names, fields }) => names.length === 0 && fields.length > 0
  )
  const named = nameless.length > 0 ? withDigests.filter(({ names }) => names.length === 1) : []
  const shapes = new Set(named.map((line) => shapeOf(line, line.names[0] as string)))
  for (const line of shapes.size > 0 ? nameless : []) {
    const name = withSingleWords(line.fields).find(
      (word) => mayBeName(word) && shapes.has(shapeOf(line, word))
    )
    if (name !== undefined) Object.assign(line, { fields: [name], hasShapeOfEntry: true })
  }
}
