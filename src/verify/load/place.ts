/** The run's tree and selection, as the ledger sees them. */
import { baseOf, childOf, folderOf, listedPath, wayDown } from '../../files/paths.js'
import type { FileIndex, SelectedPaths } from '../../resolve/types.js'
import type { Selection } from '../../select/selection.js'
import { downloadedName } from '../../sources/release/names.js'
import type { Tree } from '../../sources/tree.js'

const MOST_ABOVE = 8

function walkOf(selection: Selection): SelectedPaths {
  const { files, reached } = selection
  let folders: string[] | undefined
  const findFolders = (): string[] => {
    const found = new Set<string>()
    for (const { root } of reached.keys()) found.add(files.get(root)?.named ? folderOf(root) : root)
    // Excluded files count too: their line would have covered one that is gone.
    for (const paths of reached.values()) for (const path of paths) found.add(folderOf(path))
    return [...found]
  }
  return {
    files,
    folders: () => (folders ??= findFolders()),
    decide: (spellings) => selection.decide(spellings)
  }
}

export function placeOf(tree: Tree, selection: Selection | undefined): FileIndex {
  const { rewriting, hasFolders, prober: unlisted } = tree.source
  const namesFiles =
    unlisted && selection?.patterns.every(({ root }) => selection.files.get(root)?.named)
  const depth = namesFiles ? wayDown(tree.root, '../'.repeat(MOST_ABOVE)).length - 2 : 0
  return {
    selection: selection && walkOf(selection),
    pathOf: (folder, name) => listedPath(tree.root, folder, name),
    find: (path) => tree.find(path, true),
    renamings(name) {
      const base = baseOf(name)
      const renamed = rewriting
        ? rewriting.spellings(base).flatMap((sent) => [sent, rewriting.likelyName(sent)])
        : [downloadedName(base) ?? base]
      return renamed.flatMap((other) => (other === base ? [] : childOf(folderOf(name), other)))
    },
    isFlat: !hasFolders,
    parentFolders: Array.from({ length: depth }, (_, level) => '../'.repeat(level + 1).slice(0, -1))
  }
}
