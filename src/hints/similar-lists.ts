/** Suggests a list with a similar name when `checksums-file` is not found. */
import { alternatives } from '../core/message-parts.js'
import { mayHoldChecksums } from '../detect/list-names.js'
import { isSignatureSuffix } from '../detect/suffixes.js'
import { baseOf, childOf, folderOf } from '../files/paths.js'
import type { Tree } from '../sources/tree.js'
import { differsByTypo, withoutPunctuation, withoutVersion } from './similar-names.js'

const MAX_SUGGESTIONS = 3
/** `tool_1.2.3_checksums.txt` */
const GORELEASER_LIST = /._v?\d.*_checksums\.txt$/

/**
 * Returns how far `name` is from the wanted name: 0 for a typo, 1 for another version or extension,
 * 2 for any other list, and undefined if it is unrelated. `has` tells what is in the same folder.
 */
function distance(
  name: string,
  wanted: string,
  has: (name: string) => boolean
): number | undefined {
  const stem = name.replace(/\.[^.]*$/, '')
  const suffix = name.slice(stem.length)
  // Skip signatures. An `.asc` with no file beside it may be a clearsigned list, though.
  if (isSignatureSuffix(suffix) ? has(stem) : name.includes('.sigstore')) return undefined
  const isSame = (key: (name: string) => string): boolean =>
    [name, name.replace(/\.(?:txt|asc)$/i, '')].some(
      (one) => key(one) === key(wanted) || key(one) === key(wanted.replace(/\.txt$/i, ''))
    )
  if (isSame(withoutPunctuation) || differsByTypo(name, wanted)) return 0
  if (isSame(withoutVersion)) return 1
  if (!mayHoldChecksums(name)) return undefined
  if (stem === wanted.replace(/\.[^.]*$/, '')) return 1
  // Another file's sidecar is no list of the release.
  return suffix && has(stem) ? undefined : 2
}

/** Returns the files in the folder of `path` whose names are closest to it. */
function closestNames(tree: Tree, path: string): string[] {
  const folder = folderOf(path)
  const listing = tree.canList ? tree.list(folder) : undefined
  if (!(listing instanceof Map)) return []
  const byDistance: string[][] = []
  for (const [name, kind] of listing) {
    const rank =
      kind === 'folder' ? undefined : distance(name, baseOf(path), (one) => listing.has(one))
    if (rank !== undefined) (byDistance[rank] ??= []).push(childOf(folder, name))
  }
  return byDistance.find(Boolean)?.sort() ?? []
}

/**
 * Returns a hint that names the likely lists, if there are any. `trees` are where `line` was
 * sought.
 */
export function similarListHint(line: string, trees: readonly Tree[]): string | undefined {
  for (const tree of trees) {
    const path = tree.source.hasFolders ? tree.pathOf(line) : baseOf(tree.pathOf(line))
    const near = closestNames(tree, path).slice(0, MAX_SUGGESTIONS)
    const [first] = near
    if (!first) continue
    const where = tree.source.hasFolders ? '' : ` ${tree.source.where}`
    const glob = childOf(folderOf(first), '*_checksums.txt')
    const advice = GORELEASER_LIST.test(first)
      ? `GoReleaser puts the version in its name, so set checksums-file: ${glob}`
      : 'Give it in checksums-file.'
    return `The list may be ${alternatives(near)}${where}. ${advice}`
  }
  return undefined
}
