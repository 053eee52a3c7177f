/** The entries and files outside `files` that may be the other half of a near miss. */
import { baseOf, childOf, folderOf, isOutside } from '../../files/paths.js'
import { algorithmFor } from '../../formats/digest.js'
import { companionOwner } from '../../detect/suffixes.js'
import type { Tree } from '../../sources/tree.js'
import type { Evidence } from '../evidence.js'
import type { Gap, NearMiss } from './to-explain.js'

const MAX_FOLDERS = 50

/** Yields the entries that `files` does not select, and that have no file under their own name. */
export function* unselectedEntries({ listed }: Evidence, tree: Tree): Generator<NearMiss['entry']> {
  for (const { list, files } of listed.lists) {
    const { entries, folder, preferred, file } = list
    for (const [at, entry] of entries.entries()) {
      const { name } = entry
      if (name === null || entry.unsupported !== undefined || files[at]) continue
      const exists = [folder, '.'].some((base) => tree.findExact(tree.pathOf(name, base)))
      if (exists && tree.canList) continue
      yield {
        path: name.replaceAll('\\', '/'),
        expected: [{ entry, algorithm: algorithmFor(entry, preferred), file }]
      }
    }
  }
}

/** Yields files that no entry and no line of `files` mentions, near where something is missing. */
export function* unselectedFiles(
  missing: readonly Gap[],
  { listed, selection }: Evidence,
  tree: Tree
): Generator<NearMiss['file']> {
  const lists = listed.lists.map(({ list }) => list)
  const listPaths = new Set(lists.map(({ path }) => path))
  const listFolders = new Set(lists.map(({ folder }) => folder))
  const listedNames = new Set(
    lists
      .filter(({ checksumFile }) => checksumFile.info.notSelected > 0)
      .flatMap(({ entries }) => entries.map(({ name }) => baseOf(name ?? '')))
  )
  const isMentioned = (path: string, name: string): boolean =>
    listPaths.has(path) ||
    listedNames.has(name) ||
    !!selection?.files.has(path) ||
    !!listed.fileAt(path) ||
    !!companionOwner(path)

  const missingNames = new Set(missing.map(({ path }) => baseOf(path)))
  const missingFolders = missing.map(({ path }) => folderOf(path))
  const near = new Set([...listFolders, ...missingFolders.filter((path) => !isOutside(path))])
  const pending = [...near]
  for (let at = 0; at < Math.min(pending.length, MAX_FOLDERS); at++) {
    const folder = pending[at] as string
    const listing = tree.list(folder)
    for (const [name, kind] of listing instanceof Map ? listing : []) {
      const path = childOf(folder, name)
      if (kind === 'folder' && near.has(folder) && !near.has(path)) pending.push(path)
      // One level further down, a file counts only if it has the very name of a missing one.
      const isCandidate = kind === 'file' && (near.has(folder) || missingNames.has(name))
      if (isCandidate && !isMentioned(path, name)) yield { path }
    }
  }
}
