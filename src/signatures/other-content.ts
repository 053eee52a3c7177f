/**
 * Looks for the content that a bad signature was really made for: a neighbouring file, or a list
 * without its last lines. The results are only ever hints, and the work for them is bounded.
 */
import { rethrowUnlessFailure } from '../core/errors.js'
import { MIB } from '../core/limits.js'
import { BUNDLE_SUFFIXES, companionOwner } from '../detect/suffixes.js'
import { baseOf, childOf, folderOf } from '../files/paths.js'
import type { Tree } from '../sources/tree.js'
import type { SignedContent } from './scheme.js'

const MAX_NEIGHBOURS = 8
const MAX_READS_IN_A_RUN = 16
const MAX_BYTES_ON_DISK = 512 * MIB
const MAX_BYTES_TO_DOWNLOAD = 64 * MIB
/** Only this many names of a folder are compared with the file's. */
const MAX_NAMES = 10_000
const MAX_ADDED_LINES = 100
const MAX_BYTES_OF_PREFIXES = 64 * MIB

/** Resolves if the signature is good for the content, and throws a `Failure` if it is not. */
type Verify<Content> = (content: Content) => Promise<unknown>

async function fits<Content>(verify: Verify<Content>, content: Content): Promise<boolean> {
  return verify(content).then(
    () => true,
    (error: unknown) => rethrowUnlessFailure(error) ?? false
  )
}

/** Returns how many characters two names share at their start and at their end. */
function likeness(a: string, b: string): number {
  const shorter = Math.min(a.length, b.length)
  let [start, end] = [0, 0]
  while (start < shorter && a[start] === b[start]) start++
  while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end)) end++
  return start + end
}

/** Tries signatures on other files. All searches of one instance share one budget. */
export class Neighbours {
  private readsLeft = MAX_READS_IN_A_RUN
  private bytesLeft: number

  constructor(private readonly tree: Tree) {
    const isLocal = tree.source.name === 'working-directory'
    this.bytesLeft = isLocal ? MAX_BYTES_ON_DISK : MAX_BYTES_TO_DOWNLOAD
  }

  /** Returns a hint if the signature of `path` is good for another file in its folder. */
  async hintFor(path: string, verify: Verify<SignedContent>): Promise<string | undefined> {
    const { source } = this.tree
    for (const other of this.readsLeft > 0 ? this.likeliest(path) : []) {
      const size = source.kindAt(other) === 'file' ? source.sizeOf(other) : undefined
      if (size === undefined || size > this.bytesLeft || this.readsLeft === 0) continue
      this.readsLeft--
      this.bytesLeft -= size
      if (await fits(verify, { read: (consume) => source.stream(other, consume) })) {
        return `The signature is good for ${other}, so it was made for that file. Get the signature of ${baseOf(path)}, or sign it again.`
      }
    }
    return undefined
  }

  /** Returns the folder's files with the most similar names, without signatures and sidecars. */
  private likeliest(path: string): string[] {
    const [folder, name] = [folderOf(path), baseOf(path)]
    const listing = this.tree.canList ? this.tree.list(folder) : undefined
    if (!(listing instanceof Map)) return []
    const ranked: { other: string; score: number }[] = []
    for (const [other, kind] of listing) {
      if (ranked.length === MAX_NAMES) break
      if (
        other === name ||
        kind === 'folder' ||
        companionOwner(other, undefined, BUNDLE_SUFFIXES)
      ) {
        continue
      }
      ranked.push({ other, score: likeness(name, other) })
    }
    return ranked
      .sort((a, b) => b.score - a.score || (a.other < b.other ? -1 : 1))
      .slice(0, MAX_NEIGHBOURS)
      .map(({ other }) => childOf(folder, other))
  }
}

/** Returns how many lines were added to the end of a text after it was signed, or undefined. */
export async function linesAddedAfterSigning(
  text: Buffer,
  verify: Verify<Buffer>
): Promise<number | undefined> {
  let [end, bytesLeft] = [text.length, MAX_BYTES_OF_PREFIXES]
  for (let added = 1; added <= MAX_ADDED_LINES && end > 1; added++) {
    end = text.lastIndexOf('\n', end - 2) + 1
    bytesLeft -= end
    if (end === 0 || bytesLeft < 0) break
    if (await fits(verify, text.subarray(0, end))) return added
  }
  return undefined
}
