/**
 * Cuts a line into fields: the pieces of text between its digests, tags and separators. Any field
 * may be a file's name, whatever it looks like, so each is offered to resolve/ambiguous-lines.ts.
 *
 *   - **Setup (x64).exe** for Windows (SHA-256: <sha256>)
 *
 * This line has the fields `Setup (x64).exe` and `for Windows`.
 */
import { companionOwner, hasAmbiguousSuffix, isBundleName } from '../../detect/suffixes.js'
import { isCompound, isUrl, lastSegment } from '../names.js'
import type { TextLine } from './text-line.js'
import { fileIn, is, isLabel, NAME_LABEL, type Word } from './words.js'

/** A masked word, a quote, a column gap, `: `, ` - `, ` = ` or `, `. */
const SEPARATOR = /[\0"`|\t：]|\s\s|[:,;=](?=[\s\0"']|$)|\s[-–—=>→]+(?=[\s\0]|$)/
/** A field that only says what another is: `size`, `12`, or the text of a link to a signature. */
const NO_NAME = /^(?:[^\p{L}]*|size|length|bytes|id|sig|signature|asc|[gp]pg|pgp|sbom|here|link)$/iu
/** `app.sbom.json`, `app.spdx`, `sbom.cdx.xml` or `app.intoto.jsonl` */
const SBOM = /(?:^|[._-])(?:s?bom|spdx|cdx|cyclonedx|intoto)(?:\.(?:jsonl?|xml))?$/i
/** Four words or more, or several that end in an ordinary word, as `It should be` does. */
const SENTENCE = /^(?:\S+ ){3}| [a-z]+$/
const MAX_FIELDS = 32
const MAX_FIELD_LENGTH = 1024

/** Returns the field without the punctuation and the unpaired or enclosing brackets around it. */
function trimField(field: string): string {
  return field
    .replace(/^[\s*'<:,=]+/, '')
    .replace(/[\s*'>:,;=([]{1,16}$/, '')
    .replace(/(?<=[^.])\.$/, '')
    .replace(/^[([]([^()[\]]*)[)\]]?$|^([^()[\]]*)[)\]]$/, '$1$2')
    .trim()
}

/** Returns the line's fields. A download URL counts as the name of its file. */
export function fieldsOf({ visibleText }: TextLine, words: readonly Word[]): string[] {
  const isMasked = (word: Word): boolean =>
    is('digest', 'id', 'tag')(word) ||
    isUrl(word.text) ||
    (is('size')(word) && /b/i.test(word.text))
  const masked = words.filter(isMasked)
  const pieces = [...masked, undefined].map((word, index) =>
    visibleText.slice(masked[index - 1]?.end, word?.start)
  )
  const downloads = masked.flatMap(({ text }) => (isUrl(text) ? fileIn(text) : []))
  const fields = pieces
    .join('\0')
    .split(SEPARATOR)
    .flatMap((field) => (field.length > MAX_FIELD_LENGTH ? [] : trimField(field)))
  return [...new Set([...fields, ...downloads])]
    .filter((field) => !NO_NAME.test(field) && !NAME_LABEL.test(field))
    .slice(0, MAX_FIELDS)
}

/** Returns the fields and then their single words, for a line on which nothing looks like a name. */
export function withSingleWords(fields: readonly string[]): string[] {
  const words = fields.flatMap((field) => field.split(' ').map(trimField))
  // `Setup (x64).exe` in a sentence has two words.
  const pairs = fields.flatMap((field) => field.match(/\S+ [([]\S+\.\w+/g) ?? [])
  return [...new Set([...fields, ...pairs, ...words])].filter(Boolean).slice(0, MAX_FIELDS)
}

/**
 * Returns the field that is likeliest to be a name: the only one that is neither a label nor a
 * sentence, or else the only compound one, as `app-linux` is in `app-linux) echo <sha256>`. A
 * remark in brackets after it is removed.
 */
export function likeliestField(fields: readonly string[]): string | undefined {
  const short = fields.filter((field) => !isLabel(field) && !SENTENCE.test(field))
  const likely = short.length > 1 ? short.filter(isCompound) : short
  return likely.length === 1 ? likely[0]?.replace(/ \([^()]*\)$/, '') : undefined
}

/** Returns whether a name is that of a signature, a certificate, a sidecar or an SBOM. */
export function describesAnotherFile(name: string): boolean {
  const isCompanion = companionOwner(name) !== undefined
  return isCompanion || isBundleName(name) || hasAmbiguousSuffix(name) || SBOM.test(name)
}

/**
 * Returns the words that name a signature or an SBOM of another name on the line, as `app.zip.asc`
 * does beside `app.zip`. The digest is never for such a file, unless it is the only name.
 */
export function companionWords(words: readonly Word[], fields: readonly string[]): Word[] {
  const files = words.filter(is('file'))
  const companions = files.filter(({ text }) => describesAnotherFile(fileIn(text)))
  if (companions.length === 0 || companions.length < files.length) return companions
  const bases = [...fields, ...files.slice(0, MAX_FIELDS).map(({ text }) => fileIn(text))].map(
    lastSegment
  )
  const hasOtherName = !!likeliestField(fields.filter((field) => !describesAnotherFile(field)))
  return companions.filter(({ text }) => {
    const name = lastSegment(fileIn(text))
    const isLinkedSbom = isUrl(text) && SBOM.test(name) && hasOtherName
    return isLinkedSbom || bases.some((base) => name.startsWith(`${base}.`))
  })
}
