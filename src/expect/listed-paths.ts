/** What a reading leaves open about a listed name: where it is if absent, and whether it may have its file. */
import { isAbsolute, win32 } from 'node:path'
import { baseOf, below, childOf, folderOf, isOutside } from '../files/paths.js'
import type { Entry } from '../formats/entry.js'
import { Selection } from '../select/selection.js'
import { Tree } from '../sources/tree.js'
import type { ChecksumFile } from './checksum-files.js'
import { spellingsOf, type Located, type NameReader } from './readings.js'

/** Of all the paths that an absent file may have had, one that `files` covers, if there is one. */
export function placeOfMissing(
  reader: NameReader,
  entry: Entry,
  tree: Tree,
  selection?: Selection
): string {
  const name = entry.name as string
  const [likeliest = name] = reader.paths(name)
  if (!selection || selection.covers(likeliest)) return likeliest
  const paths = [name, ...spellingsOf(entry)]
    .flatMap((spelling) => reader.paths(spelling))
    .flatMap((path) => {
      const folder = tree.find(folderOf(path))?.path ?? folderOf(path)
      const placed = tree.source.hasFolders ? path : baseOf(path)
      return [
        path,
        childOf(folder, baseOf(path)),
        path.normalize(),
        path.normalize('NFD'),
        placed,
        tree.source.rewriting?.likelyName(placed) ?? placed
      ]
    })
  return [...new Set(paths)].find((path) => selection.covers(path)) ?? likeliest
}

/** Another spelling must not borrow a file that a different name in the list stands for. */
export function dropRivals(
  tree: Tree,
  entries: readonly Entry[],
  found: (Located | undefined)[]
): void {
  if (!found.some((located) => located?.respelt)) return
  const claims = new Map<string, Set<string | null>>()
  found.forEach((located, index) => {
    // Only an exact name outranks a respelt one, but GitHub's rewriting can merge any two.
    if (!located || (located.respelt && !located.rewritten && !tree.source.rewriting)) return
    const name = located.respelt ? (entries[index]?.name ?? null) : null
    claims.set(located.path, (claims.get(located.path) ?? new Set<string | null>()).add(name))
  })
  found.forEach((located, index) => {
    const rivals = located?.respelt ? claims.get(located.path) : undefined
    if (rivals && (rivals.has(null) || rivals.size > 1)) found[index] = undefined
  })
}

export function reachesOut(list: ChecksumFile, entry: Entry, path: string): boolean {
  const name = entry.name as string
  // Absolute on any OS, unless it turned out to be a file's very name.
  if (win32.isAbsolute(name) && (isAbsolute(name) || !path.endsWith(name))) return true
  return isOutside(path) && below(list.folder, path) === undefined
}
