/** Turns a record, the object that describes one file in a manifest, into entries. */
import { shorten } from '../../core/message-parts.js'
import { readDigest } from '../digest.js'
import type { Digest, Entry, Name } from '../entry.js'
import { NO_DIGEST } from '../unsupported.js'
import type { Scanner } from '../scanner.js'
import { readSize } from '../size.js'
import { readUntagged } from '../base64.js'
import { digestKey } from './keys.js'
import type { TreeNode } from './tree.js'

/** `algorithm`, `alg`, `hashType`, `checksum_algorithm` and the like. */
const ALGORITHM_KEY =
  /^(?:(?:hash|checksum|digest)[-_]?(?:alg|algo|algorithm|type)|alg|algo|algorithm)$/i
/**
 * The key of the digest beside such an algorithm: `value`, `content`, `checksumValue` and so on.
 */
const VALUE_KEY = /^(?:(?:checksum|hash|digest)[-_]?value|value|content|hex|checksum|hash|digest)$/i

/** A value that should be a digest but has not been parsed yet, and the algorithm named for it. */
export interface StatedDigest {
  value: TreeNode
  tag?: string
}

/** Returns the value of an object's `algorithm` key, which applies to the digest beside it. */
export function algorithmIn({ members = [] }: TreeNode, key = ALGORITHM_KEY): string | undefined {
  return members.find(([name]) => key.test(name))?.[1].text
}

/**
 * Returns the digests in a value, which may be one digest, an array, `{ "sha256": … }` or `{
 * "algorithm": …, "value": … }`.
 */
export function digestsIn(value: TreeNode, tag?: string): StatedDigest[] {
  if (value.items) return value.items.flatMap((item) => digestsIn(item, tag))
  if (!value.members) return value.text === undefined ? [] : [{ value, tag }]
  const paired = value.members.filter(([key]) => VALUE_KEY.test(key))
  if (paired.length > 0) {
    const named = algorithmIn(value) ?? algorithmIn(value, /^(?:type|name)$/) ?? tag
    return paired.flatMap(([, member]) => digestsIn(member, named))
  }
  return value.members.flatMap(([key, member]) => digestsIn(member, digestKey(key)?.tag ?? key))
}

export function readStatedDigest({ value, tag }: StatedDigest): Digest | string {
  const text = value.text?.trim() ?? ''
  return tag === undefined ? readUntagged(text) : readDigest(text, tag)
}

export function nameOf(spellings: readonly (string | undefined)[]): Name {
  const names = [...new Set(spellings)].filter((name): name is string => Boolean(name))
  return { name: names[0] ?? null, ...(names.length > 1 && { spellings: names }) }
}

export interface FileRecord {
  line: number
  name: Name
  digests: StatedDigest[]
  sizes: TreeNode[]
}

/**
 * Adds an entry for each digest. A file without any gets a `NO_DIGEST` entry, so that it is not
 * overlooked.
 */
export function addRecord(
  { line, name, digests, sizes }: FileRecord,
  scanner: Scanner,
  extra?: Partial<Entry>
): void {
  const stated = sizes.map((size) => {
    if (size.text === '') scanner.malformed(size.line, 'The size is empty.')
    return readSize(size.text ?? '', size.line, scanner)
  })
  if (new Set(stated.map(({ size }) => size)).size > 1) {
    scanner.malformed(line, `${shorten(name.name ?? 'The file')} has two different sizes.`)
  }
  const facts = { ...stated[0], ...extra }
  if (digests.every(({ value }) => value.text === '')) {
    scanner.add(line, name, { digest: '-', unsupported: NO_DIGEST }, facts)
    return
  }
  for (const digest of digests) {
    scanner.add(digest.value.line, name, readStatedDigest(digest), facts)
  }
}
