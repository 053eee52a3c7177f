/** The hint for a `checksums-file` that is not there, where a list is under another name. */
import { alternatives } from '../core/message-parts.js'
import { mayHoldChecksums } from '../detect/list-names.js'
import { isSignatureSuffix } from '../detect/suffixes.js'
import { baseOf, childOf, folderOf } from '../files/paths.js'
import type { Tree } from '../sources/tree.js'
import { differsBySlip, withoutPunctuation, withoutVersion } from './near-names.js'

const MAX_SUGGESTIONS = 3
const GORELEASER_LIST = /._v?\d.*_checksums\.txt$/

/** Lower is nearer. Undefined for a name that has nothing to do with the wanted one. */
function distance(
  name: string,
  wanted: string,
  has: (name: string) => boolean
): number | undefined {
  const stem = name.replace(/\.[^.]*$/, '')
  const suffix = name.slice(stem.length)
  if (isSignatureSuffix(suffix) ? has(stem) : name.includes('.sigstore')) return undefined
  const isSame = (key: (name: string) => string): boolean =>
    [name, name.replace(/\.(?:txt|asc)$/i, '')].some(
      (one) => key(one) === key(wanted) || key(one) === key(wanted.replace(/\.txt$/i, ''))
    )
  if (isSame(withoutPunctuation) || differsBySlip(name, wanted)) return 0
  if (isSame(withoutVersion)) return 1
  if (!mayHoldChecksums(name)) return undefined
  if (stem === wanted.replace(/\.[^.]*$/, '')) return 1
  // Another file's sidecar is no list of the release.
  return suffix && has(stem) ? undefined : 2
}

function closestNames(tree: Tree, path: string): string[] {
  const folder = folderOf(path)
  const listing = tree.source.prober ? undefined : tree.list(folder)
  if (!(listing instanceof Map)) return []
  const byDistance: string[][] = []
  for (const [name, kind] of listing) {
    const rank =
      kind === 'folder' ? undefined : distance(name, baseOf(path), (one) => listing.has(one))
    if (rank !== undefined) (byDistance[rank] ??= []).push(childOf(folder, name))
  }
  return byDistance.find(Boolean)?.sort() ?? []
}

/** `trees` are where the line was looked for. */
export function nearList(line: string, trees: readonly Tree[]): string | undefined {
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
