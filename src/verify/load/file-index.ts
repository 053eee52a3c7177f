/** Presents any source to the resolver in the same way. */
import { baseOf, childOf, folderOf, listedPath, foldersDownToRoot } from '../../files/paths.js'
import type { FileIndex, SelectedPaths } from '../../resolve/types.js'
import { AnyFolderSearch } from '../../select/any-folder.js'
import type { Selection } from '../../select/selection.js'
import { downloadedName } from '../../sources/release/names.js'
import type { Tree } from '../../sources/tree.js'

const MAX_PARENT_FOLDERS = 8

function selectedPathsOf(selection: Selection): SelectedPaths {
  const { files, matchesByLine: reached } = selection
  let folders: string[] | undefined
  const findFolders = (): string[] => {
    const found = new Set<string>()
    for (const { root } of reached.keys()) found.add(files.get(root)?.named ? folderOf(root) : root)
    // The folders of excluded files count too: a missing file could have been beside them.
    for (const paths of reached.values()) for (const path of paths) found.add(folderOf(path))
    return [...found]
  }
  let search: AnyFolderSearch | undefined
  // No line names a file `\0`, so only a line that excludes the whole folder excludes that.
  const isExcludedByName = (path: string): boolean =>
    !files.has(path) &&
    selection.search.tree.findExact(path)?.kind === 'file' &&
    selection.decide([childOf(folderOf(path), '\0')]) !== false
  return {
    files,
    folders: () => (folders ??= findFolders()),
    decide: (spellings) => selection.decide(spellings),
    pathInAnyFolder(spellings) {
      search ??= new AnyFolderSearch(selection, (folders ??= findFolders()))
      return search.pathFor(spellings)
    },
    excludedByName: () => [...new Set([...reached.values()].flat().filter(isExcludedByName))]
  }
}

/** For `https://host/v1/linux/tool`, returns `..` and `../..`: a list may name it `linux/tool`. */
function parentFoldersOf(tree: Tree, selection: Selection | undefined): string[] {
  const namesOnlyFiles = selection?.patterns.every(({ root }) => selection.files.get(root)?.named)
  if (tree.canList || !namesOnlyFiles) return []
  const depth = foldersDownToRoot(tree.root, '../'.repeat(MAX_PARENT_FOLDERS)).length - 2
  return Array.from({ length: depth }, (_, level) => '../'.repeat(level + 1).slice(0, -1))
}

export function fileIndexOf(tree: Tree, selection?: Selection): FileIndex {
  const { rewriting, hasFolders } = tree.source
  return {
    selection: selection && selectedPathsOf(selection),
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
    parentFolders: parentFoldersOf(tree, selection)
  }
}
