/** Any other manifest: each object that has a digest under a telling key, and a name. */
import { namesAnAlgorithm } from '../../detect/algorithm-names.js'
import { isHex, looksLikeDigest } from '../digest.js'
import { isFileLike, isUrl, lastSegment, nameIn, percentDecoded } from '../names.js'
import type { Scanner } from '../scanner.js'
import { resemblesBase64 } from '../untagged.js'
import { digestKey, isSizeKey, nameKey } from './keys.js'
import { addRecord, algorithmIn, digestOfStated, digestsIn, nameOf, type Stated } from './record.js'
import type { Value } from './tree.js'

const GLEANED = { fromGenericManifest: true }
const NO_FILE = /\b(?:commit|git|rev|revision|tree|parent|source)\b/

/** Under `checksum` or `hash` there may also be a URL, a file's name or a flag. */
function isMeantAsDigest(stated: Stated): boolean {
  const { text = '' } = stated.value
  if (stated.tag !== undefined && namesAnAlgorithm(stated.tag)) {
    return !isUrl(text) && text !== 'true' && text !== 'false'
  }
  if (isUrl(text)) return false
  const isCutOff = /^[0-9a-f]{4,}(?:\.\.\.|…)$/i.test(text)
  if (
    isCutOff ||
    namesAnAlgorithm(/^([\w-]{3,16}):|^(\w{3,8})-/.exec(text)?.slice(1).join('') ?? '')
  ) {
    return !isFileLike(text)
  }
  if (stated.tag !== undefined) return looksLikeDigest(text)
  if (typeof digestOfStated(stated) !== 'string') return true
  return text === '' || isHex(text) || looksLikeDigest(text) || resemblesBase64(text)
}

function hasDigestText({ text = '' }: Value): boolean {
  return !isUrl(text) && !isFileLike(text) && (looksLikeDigest(text) || resemblesBase64(text))
}

function mayBeName(key: string): boolean {
  return (
    !digestKey(key) &&
    !NO_FILE.test(key) &&
    !/^(?:value|content|hex|note|id|key|sig\w*)$/i.test(key)
  )
}

/** Scoop gives several files as an array of URLs beside an array of digests. */
function inPairs({ members = [] }: Value): Value[] | undefined {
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
    members: pair.map(([key, { items = [] }]) => [key, items[at] as Value])
  }))
}

class Gleaner {
  /** With `anyKey`, a key is a name even where none beside it looks like one. */
  constructor(
    private readonly scanner: Scanner,
    private readonly anyKey: boolean
  ) {}

  /** `key` is the object's own, and `amongFiles` says that the keys beside it are files' names. */
  visit(value: Value, key?: string, amongFiles = false): void {
    for (const item of value.items ?? inPairs(value) ?? []) this.visit(item)
    const { members } = value
    if (!members) return
    const byOwner = new Map<string, Stated[]>()
    const rest: [string, Value][] = []
    const isList =
      this.anyKey || members.some(([name, member]) => isFileLike(name) && hasDigestText(member))
    for (const [name, member] of members) {
      const isName = isFileLike(name)
      if ((isName || (isList && mayBeName(name))) && !nameKey(name) && hasDigestText(member)) {
        this.visitFiles({ line: member.line, members: [[name, member]] }, algorithmIn(value))
        continue
      }
      const said = isName ? undefined : digestKey(name)
      if (said && this.namesFiles(member, value)) {
        this.visitFiles(member, said.tag ?? algorithmIn(value))
        continue
      }
      const stated = said ? digestsIn(member, said.tag).filter(isMeantAsDigest) : []
      if (!said || stated.length === 0) rest.push([name, member])
      else {
        const tag = said.owner === '' ? algorithmIn(value) : undefined
        const all = byOwner.get(said.owner) ?? []
        for (const digest of stated) all.push({ ...digest, tag: digest.tag ?? tag })
        byOwner.set(said.owner, all)
      }
    }
    const ownKey =
      key !== undefined && (amongFiles || isFileLike(key) || (this.anyKey && mayBeName(key)))
        ? key
        : undefined
    const isFile = this.takeRecords(value, byOwner, ownKey)
    const holdsFiles = !isFile && rest.some(([name, { members }]) => members && isFileLike(name))
    for (const [name, member] of rest) this.visit(member, name, holdsFiles)
  }

  /** `checksums` may hold the digests of one file, or a whole list. */
  private namesFiles({ members = [], items = [] }: Value, holder: Value): boolean {
    const isOfOneFile = holder.members?.some(([, { text = '' }]) => isFileLike(nameIn(text)))
    const isName = (key: string, member: Value): boolean =>
      isFileLike(key) || (!isOfOneFile && mayBeName(key) && hasDigestText(member))
    const isFile = (value: Value): boolean =>
      value.members?.some(([key, { text }]) => nameKey(key) && text && !namesAnAlgorithm(text)) ??
      false
    return (
      items.some(isFile) ||
      members.some(([key, member]) => (!nameKey(key) && isName(key, member)) || isFile(member))
    )
  }

  private visitFiles(list: Value, tag: string | undefined): void {
    for (const item of list.items ?? []) this.visit(item)
    for (const [key, member] of list.members ?? []) {
      const digests = member.text === undefined ? [] : [{ value: member, tag }]
      if (digests.length === 0) this.visit(member, key, true)
      else if (isFileLike(key) || digests.some(({ value }) => isMeantAsDigest({ value }))) {
        const record = { line: member.line, name: nameOf([nameIn(key)]), digests, sizes: [] }
        addRecord(record, this.scanner, GLEANED)
      }
    }
  }

  private takeRecords(value: Value, byOwner: Map<string, Stated[]>, key?: string): boolean {
    let found = false
    for (const [owner, digests] of byOwner) {
      let names = this.namesFor(value, owner, owner === '' ? key : undefined)
      const isOwn = owner === '' || (names.length === 0 && this.standsIn(value, owner, byOwner))
      if (isOwn && owner !== '') names = this.namesFor(value, '', key)
      if (names.length === 0) continue
      const sizes = (isOwn ? (value.members ?? []) : []).filter(([name]) => isSizeKey(name))
      const record = { line: value.line, name: nameOf(names), digests }
      addRecord({ ...record, sizes: sizes.map(([, size]) => size) }, this.scanner, GLEANED)
      found = true
    }
    return found
  }

  /** `binaryChecksum` is the file's, unless it has a plain one or other keys are about `binary`. */
  private standsIn({ members = [] }: Value, owner: string, byOwner: Map<string, unknown>): boolean {
    if (byOwner.size > 1 || NO_FILE.test(owner)) return false
    return !members.some(([key]) => nameKey(key)?.owner.startsWith(owner))
  }

  /** A package's name, or its title, counts only where nothing looks like a file's. */
  private namesFor({ members = [] }: Value, owner: string, key?: string): string[] {
    const keyed = members
      .flatMap(([name, { text }]) => {
        const said = text ? nameKey(name) : undefined
        return text && said ? [{ text, ...said }] : []
      })
      .sort((a, b) => a.rank - b.rank)
    const own = keyed.filter((name) => name.owner === owner).map(({ text }) => text)
    const written = key === undefined ? own : [key, ...own]
    const spellings = written.flatMap((text) =>
      isUrl(text) ? nameIn(text) : [text, percentDecoded(text)]
    )
    const likely = spellings.filter(isFileLike)
    if (likely.length > 0 || owner !== '') return likely
    // Under any other key, a name must be plain to see, and be the only one.
    const others = members.flatMap(([name, { text }]) => {
      const isAboutDigest = /sum|hash|digest|sig|asc|sha\d|md5/i.test(name)
      return text && !isAboutDigest && isFileLike(nameIn(text)) ? nameIn(text) : []
    })
    const isOnly = new Set(others.map(lastSegment)).size === 1
    return spellings.length > 0 || isOnly ? [...spellings, ...others].filter(Boolean) : []
  }
}

export function glean(root: Value, scanner: Scanner): void {
  new Gleaner(scanner, false).visit(root)
  if (scanner.entries.length + scanner.errors === 0) new Gleaner(scanner, true).visit(root)
}
