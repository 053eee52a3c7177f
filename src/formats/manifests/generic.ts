/**
 * Reads a JSON or YAML manifest of unknown format. Every object that has a digest under a key such
 * as `sha256` or `checksum`, and a file name, gives an entry:
 *
 *   { "builds": [{ "url": "https://example.com/app.zip", "sha256": "<sha256>" }] }
 *
 * The name may also be a key, as in `{ "app.zip": { "sha256": … } }`. These rules can overlook a
 * file, so the entries are marked `fromGenericManifest`.
 */
import { namesAnAlgorithm } from '../../detect/algorithm-names.js'
import { looksLikeDigest } from '../../detect/digest-text.js'
import { isHex } from '../digest.js'
import { isFileLike, isUrl, lastSegment, nameIn, percentDecoded } from '../names.js'
import type { Scanner } from '../scanner.js'
import { resemblesBase64 } from '../base64.js'
import { fileIn } from '../free-text/words.js'
import { digestKey, isSizeKey, nameKey } from './keys.js'
import {
  addRecord,
  algorithmIn,
  readStatedDigest,
  digestsIn,
  nameOf,
  type StatedDigest
} from './record.js'
import type { TreeNode } from './tree.js'

const FROM_GENERIC_MANIFEST = { fromGenericManifest: true }
/** Words that mark the digest of something other than a file, as in `commitHash`. */
const NOT_A_FILE = /\b(?:commit|git|rev|revision|tree|parent|source)\b/

/** Words that mark the digest of what a download holds, as in `extract_sha256`. */
const UNPACKED = /\b(?:extract(?:ed)?|unpacked|unzipped|(?:un|de)compressed|inner|raw)\b/

/** Returns a text, or the first of several URLs that are mirrors of one file, as in Helm's `urls`. */
function nameTextOf({ text, items = [] }: TreeNode): string | undefined {
  const bases = new Set(items.map((item) => lastSegment(nameIn(item.text ?? ''))))
  return text ?? (bases.size === 1 ? items[0]?.text : undefined)
}

/**
 * Returns whether a value was meant as a digest, even a damaged one. A key such as `checksum` may
 * also hold a URL, a file name or a boolean.
 */
function isMeantAsDigest(stated: StatedDigest): boolean {
  const { text = '' } = stated.value
  if (stated.tag !== undefined && namesAnAlgorithm(stated.tag)) {
    return !isUrl(text) && text !== 'true' && text !== 'false'
  }
  if (isUrl(text)) return false
  const isTruncated = /^[0-9a-f]{4,}(?:\.\.\.|…)$/i.test(text)
  if (
    isTruncated ||
    namesAnAlgorithm(/^([\w-]{3,16}):|^(\w{3,8})-/.exec(text)?.slice(1).join('') ?? '')
  ) {
    return !isFileLike(text)
  }
  if (stated.tag !== undefined) return looksLikeDigest(text)
  if (typeof readStatedDigest(stated) !== 'string') return true
  return text === '' || isHex(text) || looksLikeDigest(text) || resemblesBase64(text)
}

function hasDigestText({ text = '' }: TreeNode): boolean {
  return !isUrl(text) && !isFileLike(text) && (looksLikeDigest(text) || resemblesBase64(text))
}

function mayBeName(key: string): boolean {
  return (
    !digestKey(key) &&
    !NOT_A_FILE.test(key) &&
    !/^(?:value|content|hex|note|id|key|sig\w*)$/i.test(key)
  )
}

/**
 * Returns one object for each file if the value has an array of names and an array of digests of
 * the same length, as in Scoop's `{ "url": [a, b], "hash": [x, y] }`.
 */
function zipParallelArrays({ members = [] }: TreeNode): TreeNode[] | undefined {
  const arrays = members.filter(
    ([, { items }]) => items?.length && items.every(({ text }) => text !== undefined)
  )
  const names = arrays.find(([key]) => nameKey(key))
  const digests = arrays.find(([key]) => digestKey(key))
  if (!names || !digests) return undefined
  const pair = [names, digests]
  const length = Math.max(...pair.map(([, { items = [] }]) => items.length))
  if (pair.some(([, { items }]) => items?.length !== length)) return undefined
  return Array.from({ length }, (_, at) => ({
    line: digests[1].line,
    members: pair.map(([key, { items = [] }]) => [key, items[at] as TreeNode])
  }))
}

class GenericManifestReader {
  /** With `anyKeyIsName`, a key such as `app` may be a file name although it has no extension. */
  constructor(
    private readonly scanner: Scanner,
    private readonly anyKeyIsName: boolean
  ) {}

  /**
   * Adds the entries in `value` and below it. `key` is the key under which it stands, and
   * `amongFiles` says that the keys beside that one are file names.
   */
  visit(value: TreeNode, key?: string, amongFiles = false): void {
    for (const item of value.items ?? zipParallelArrays(value) ?? []) this.visit(item)
    const { members } = value
    if (!members) return
    const bySubject = new Map<string, StatedDigest[]>()
    const rest: [string, TreeNode][] = []
    const isList =
      this.anyKeyIsName ||
      members.some(([name, member]) => isFileLike(name) && hasDigestText(member))
    for (const [name, member] of members) {
      const isName = isFileLike(name)
      if ((isName || (isList && mayBeName(name))) && !nameKey(name) && hasDigestText(member)) {
        this.visitFiles({ line: member.line, members: [[name, member]] }, algorithmIn(value))
        continue
      }
      const parsedKey = isName ? undefined : digestKey(name)
      if (parsedKey && this.isListOfFiles(member, value)) {
        this.visitFiles(member, parsedKey.tag ?? algorithmIn(value))
        continue
      }
      const stated = parsedKey ? digestsIn(member, parsedKey.tag).filter(isMeantAsDigest) : []
      if (!parsedKey || stated.length === 0) rest.push([name, member])
      else {
        const tag = parsedKey.subject === '' ? algorithmIn(value) : undefined
        const all = bySubject.get(parsedKey.subject) ?? []
        for (const digest of stated) all.push({ ...digest, tag: digest.tag ?? tag })
        bySubject.set(parsedKey.subject, all)
      }
    }
    const ownKey =
      key !== undefined && (amongFiles || isFileLike(key) || (this.anyKeyIsName && mayBeName(key)))
        ? key
        : undefined
    const isFile = this.addRecords(value, bySubject, ownKey)
    const holdsFiles = !isFile && rest.some(([name, { members }]) => members && isFileLike(name))
    for (const [name, member] of rest) this.visit(member, name, holdsFiles)
  }

  /**
   * Returns whether the value of a key such as `checksums` lists files (`{ "a.zip": … }`), and not
   * the digests of one file (`{ "sha256": … }`).
   */
  private isListOfFiles({ members = [], items = [] }: TreeNode, parent: TreeNode): boolean {
    const isOfOneFile = parent.members?.some(([, { text = '' }]) => isFileLike(nameIn(text)))
    const isName = (key: string, member: TreeNode): boolean =>
      isFileLike(key) || (!isOfOneFile && mayBeName(key) && hasDigestText(member))
    const isFile = (value: TreeNode): boolean =>
      value.members?.some(([key, { text }]) => nameKey(key) && text && !namesAnAlgorithm(text)) ??
      false
    return (
      items.some(isFile) ||
      members.some(([key, member]) => (!nameKey(key) && isName(key, member)) || isFile(member))
    )
  }

  private visitFiles(list: TreeNode, tag: string | undefined): void {
    for (const item of list.items ?? []) this.visit(item)
    for (const [key, member] of list.members ?? []) {
      const digests = member.text === undefined ? [] : [{ value: member, tag }]
      if (digests.length === 0) this.visit(member, key, true)
      else if (isFileLike(key) || digests.some(({ value }) => isMeantAsDigest({ value }))) {
        const record = { line: member.line, name: nameOf([nameIn(key)]), digests, sizes: [] }
        addRecord(record, this.scanner, FROM_GENERIC_MANIFEST)
      }
    }
  }

  /**
   * Adds the digests of one object under the names that belong to them. Returns whether any did.
   */
  private addRecords(
    value: TreeNode,
    bySubject: Map<string, StatedDigest[]>,
    key?: string
  ): boolean {
    let found = false
    for (const [subject, digests] of bySubject) {
      let names = this.namesFor(value, subject, subject === '' ? key : undefined)
      const isOwn =
        subject === '' || (names.length === 0 && this.describesOwnFile(value, subject, bySubject))
      if (isOwn && subject !== '') names = this.namesFor(value, '', key)
      if (names.length === 0) continue
      const sizes = (isOwn ? (value.members ?? []) : []).filter(([name]) => isSizeKey(name))
      const record = { line: value.line, name: nameOf(names), digests }
      addRecord(
        { ...record, sizes: sizes.map(([, size]) => size) },
        this.scanner,
        FROM_GENERIC_MANIFEST
      )
      found = true
    }
    return found
  }

  /**
   * Returns whether a key such as `binaryChecksum` is the digest of the object's own file. It is
   * not if the object also has a digest of another subject, or a key such as `binaryUrl`. A digest
   * of the unpacked content is no rival.
   */
  private describesOwnFile(
    { members = [] }: TreeNode,
    subject: string,
    bySubject: Map<string, unknown>
  ): boolean {
    const hasRival = [...bySubject.keys()].some(
      (other) => other !== subject && !UNPACKED.test(other)
    )
    if (hasRival || NOT_A_FILE.test(subject)) return false
    return !members.some(([key]) => nameKey(key)?.subject.startsWith(subject))
  }

  /**
   * Returns the possible names for the digests of `subject`, likeliest first. A name without an
   * extension may be a package's name or a title, so it is used only if there is no better one.
   */
  private namesFor({ members = [] }: TreeNode, subject: string, key?: string): string[] {
    const keyed = members
      .flatMap(([name, member]) => {
        const text = nameTextOf(member)
        const parsedKey = text ? nameKey(name) : undefined
        return text && parsedKey ? [{ text, ...parsedKey }] : []
      })
      .sort((a, b) => a.rank - b.rank)
    const own = keyed.filter((name) => name.subject === subject).map(({ text }) => text)
    const written = key === undefined ? own : [key, ...own]
    const spellings = written.flatMap((text) =>
      isUrl(text) ? nameIn(text) : [text, percentDecoded(text)]
    )
    const likely = spellings.filter(isFileLike)
    if (likely.length > 0 || subject !== '') return likely
    // A value under any other key counts only if it looks like a file name. Without a name from
    // above, it must also be the only such value. A download URL wins over other text.
    const values = members.flatMap(([name, { text }]) => {
      const isAboutDigest = /sum|hash|digest|sig|asc|sha\d|md5/i.test(name)
      return text && !isAboutDigest && isFileLike(nameIn(text)) ? text : []
    })
    const urls = spellings.length > 0 ? [] : values.filter((text) => isUrl(text) && fileIn(text))
    const others = (urls.length > 0 ? urls : values).map(nameIn)
    const isOnly = new Set(others.map(lastSegment)).size === 1
    return spellings.length > 0 || isOnly ? [...spellings, ...others].filter(Boolean) : []
  }
}

/**
 * Adds the entries of a manifest. If a first pass finds nothing, a second accepts more keys as
 * names.
 */
export function readGenericManifest(root: TreeNode, scanner: Scanner): void {
  new GenericManifestReader(scanner, false).visit(root)
  if (scanner.entries.length + scanner.errors === 0) {
    new GenericManifestReader(scanner, true).visit(root)
  }
}
