/**
 * Reads a manifest in JSON or YAML. The simplest kind is a flat JSON object:
 *
 *   { "app.zip": "<sha256>", "app.exe": "<sha256>" }
 *
 * Any other is read by its row in known-formats.ts or, if it has none, by generic.ts.
 */
import { shorten } from '../../core/message-parts.js'
import { namesAnAlgorithm } from '../../detect/algorithm-names.js'
import { looksLikeDigest } from '../../detect/digest-text.js'
import { readDigest } from '../digest.js'
import { TRUNCATION_HINT } from '../entry.js'
import { jsonTree } from '../json-tree.js'
import type { Line } from '../line-cursor.js'
import type { Scanner } from '../scanner.js'
import { readUntagged, resemblesBase64 } from '../base64.js'
import { readGenericManifest } from './generic.js'
import { addRecord, algorithmIn, nameOf } from './record.js'
import { plainName, KNOWN_FORMATS, type ManifestFormat } from './known-formats.js'
import { ManifestSyntaxError, textOf, valuesOf, type TreeNode } from './tree.js'

const NAME_KEY = /^(?:file|path|tarball|.*(?:name|url))$/i
/** The keys that describe the release in a flat object, and are no files. */
const REMARK_KEY =
  /^[$_]?(?:\w*version|schema|tag|release|date|timestamp|(?:generated|created|updated)(?:[-_]?(?:at|on|by))?|comment|description|algorithm)$/i

function writtenName(file: TreeNode, { nameKeys }: ManifestFormat): string | undefined {
  return nameKeys.map((key) => textOf(file, key)).find(Boolean)
}

/** Returns the names that several different files have, such as `app` built for two platforms. */
function sharedNames(files: readonly TreeNode[], format: ManifestFormat): Set<string | undefined> {
  const digestByName = new Map<string | undefined, string | undefined>()
  const shared = new Set<string | undefined>()
  for (const file of format.pathKey ? files : []) {
    const name = writtenName(file, format)
    const digest = format.digests(file)[0]?.value.text
    if (digestByName.has(name) && digestByName.get(name) !== digest) shared.add(name)
    digestByName.set(name, digest)
  }
  return shared
}

function readKnownFormat(
  root: TreeNode,
  title: string,
  format: ManifestFormat,
  scanner: Scanner
): void {
  const files = format.files(root)
  const shared = sharedNames(files, format)
  const hasDigest = (file: TreeNode): boolean =>
    format.digests(file).some(({ value }) => value.text)
  const namesWithDigest = new Set(files.filter(hasDigest).map((file) => writtenName(file, format)))
  for (const file of files) {
    const { line } = file

    const written = writtenName(file, format)
    const digests = format.digests(file)
    if (format.nameKeys.some((key) => valuesOf(file, key).length > 1)) {
      scanner.malformed(line, `A file of this ${title} has two names.`)
    } else if (written === undefined && !format.allowsUnnamed) {
      scanner.malformed(line, `A file of this ${title} has no name.`)
    } else if (file === root && !hasDigest(file)) {
      scanner.malformed(line, `${written} has no digest. ${TRUNCATION_HINT}`)
    } else if (digests.length > 0 && !hasDigest(file) && namesWithDigest.has(written)) {
      // The file also has a record with a digest, which would otherwise hide this empty one.
      scanner.malformed(line, `One digest of ${written ?? 'a file'} is empty.`)
    } else {
      const name = written === undefined || written === '_' ? undefined : plainName(written)
      const others = name === undefined ? [] : (format.spellings?.(name, file) ?? [])
      const names = shared.has(written) && others[0] ? others : [name, ...others]
      addRecord(
        {
          line,
          name: nameOf(names),
          digests,
          sizes: format.sizes?.(file) ?? valuesOf(file, 'size')
        },
        scanner
      )
    }
  }
  if (files.length > 0) return
  const message = `This ${title} has no digest of a file.`
  scanner.report({ severity: 'error', code: 'nothing-checked', message })
}

/**
 * Returns whether the object maps names to digests. `{ "name": …, "sha256": … }` does not: it
 * describes one file.
 */
function isFlat({ members }: TreeNode): boolean {
  const isName = (key: string, text: string): boolean =>
    NAME_KEY.test(key) && !/[0-9a-f]{16}|^[0-9a-f]{8}$/i.test(text.split(/[./]/, 1)[0] ?? '')
  return (
    members?.every(
      ([key, { text, items, members }]) =>
        !(items ?? members) && !(text !== undefined && isName(key, text))
    ) ?? false
  )
}

/** Returns whether a member such as `"version": "2.0"` is a remark, and not a damaged entry. */
function isRemark(key: string, { text }: TreeNode): boolean {
  if (!text || !REMARK_KEY.test(key) || looksLikeDigest(text) || resemblesBase64(text)) return false
  return !/^(?=.*[a-f])[0-9a-f]{8}$/i.test(text)
}

function readFlat(root: TreeNode, scanner: Scanner): void {
  const stated = algorithmIn(root)
  const tag = stated !== undefined && namesAnAlgorithm(stated) ? stated : undefined
  const members = root.members ?? []
  const hasEntries = members.some(([name, value]) => !isRemark(name, value))
  for (const [name, value] of members) {
    const { text, isUnquoted, line } = value
    const message = `The value of "${shorten(name)}" is not a digest in quotes.`
    const digest =
      text === undefined || isUnquoted
        ? message
        : tag
          ? readDigest(text.trim(), tag)
          : readUntagged(text.trim())
    if (hasEntries && typeof digest === 'string' && isRemark(name, value)) {
      scanner.addAmbiguousLine({ line, when: 'unlisted-file-exists', names: [name], message })
    } else scanner.add(line, { name }, digest)
  }
}

function readTree(root: TreeNode, syntax: string, scanner: Scanner): void {
  if (syntax === 'json' && isFlat(root)) return readFlat(root, scanner)
  const known = Object.entries(KNOWN_FORMATS).find(([, format]) => format.matches(root))
  if (known) return readKnownFormat(root, ...known, scanner)
  readGenericManifest(root, scanner)
  if (scanner.entries.length > 0 || scanner.errors > 0) return
  scanner.malformed(root.line, 'No object has both a file’s name and a digest under a known key.')
}

/**
 * Returns false if a YAML manifest seems to be truncated. YAML has no closing bracket, so the main
 * sign is that the last file lacks a size that all the earlier files have.
 */
function isLastEntryComplete({ entries, text }: Scanner): boolean {
  // The text ends in a base64 SHA-512 that has lost its `==`.
  if (/\s[\w+/]{86}$/.test(text.slice(-87))) return false
  const last = entries.at(-1)
  const lastLine =
    text
      .trimEnd()
      .slice(-4096)
      .split(/[\r\n]/)
      .at(-1) ?? ''
  if (!last || last.size !== undefined || !/^[\s-]/.test(lastLine)) return true
  if (entries.some(({ name, size }) => name === last.name && size !== undefined)) return true
  const earlier = entries.filter(({ name }) => name !== last.name)
  return earlier.length === 0 || earlier.some(({ size }) => size === undefined)
}

export async function readManifest(
  syntax: 'json' | 'yaml',
  text: string,
  { number }: Pick<Line, 'number'>,
  scanner: Scanner
): Promise<true> {
  const treeOf =
    syntax === 'json'
      ? jsonTree
      : (await import(/* webpackChunkName: "yaml" */ './yaml-tree.js')).yamlTree
  try {
    readTree(treeOf(text, scanner.origin.file, number), syntax, scanner)
  } catch (error) {
    if (!(error instanceof ManifestSyntaxError)) throw error
    return scanner.malformed(error.line, error.message)
  }
  if (syntax === 'json' || isLastEntryComplete(scanner)) return true
  return scanner.malformed(
    scanner.entries.at(-1)?.line ?? number,
    `The last file’s entry is incomplete. ${TRUNCATION_HINT}`
  )
}
