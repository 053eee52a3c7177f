/**
 * A list may have been written in another folder or on another machine. A strategy is one way to
 * turn all of its names into paths. For the name `build/out/app.zip` in `dist/SHA256SUMS`:
 *
 *     checksum-folder          dist/build/out/app.zip
 *     working-directory        build/out/app.zip
 *     without-shared-folders   dist/out/app.zip, then dist/app.zip
 *     base-name                dist/app.zip, or the only selected file that is called app.zip
 */
import type { Reading } from '../core/report.js'
import { baseOf, childOf, composed, folderOf } from '../files/paths.js'
import type { List, FileIndex, SelectedPaths } from './types.js'
import { baseNameOf, segmentsOf, sharedFolderCount } from './spellings.js'

// Each strategy costs one more pass over the entries, so their number is limited.
const MAX_STRIP_DEPTHS = 16
const MAX_SEARCHED_FOLDERS = 8

export interface PathStrategy {
  /** What the report gives as `reading`. Several strategies may share a label. */
  label: Reading
  /** It drops leading folders from names, so the file that it finds is only a guess. */
  stripsFolders: boolean
  /**
   * It looks wherever `files` points, and not only in the list's folder or the working directory.
   */
  searchesSelection: boolean
  /** Returns what is left of a name after the leading folders are dropped. */
  keptPart(name: string): string
  pathOf(name: string): string
  /** Returns whether several files fit the name. Such a name matches none of them. */
  isAmbiguous?: (name: string) => boolean
}

/** Returns the strategy that looks names up in `folder`, after `strip` has shortened them. */
function relativeTo(
  folder: string,
  label: Reading,
  fileIndex: FileIndex,
  strip?: (name: string) => string,
  searchesSelection = false
): PathStrategy {
  const keptPart = strip ?? ((name: string) => name)
  const pathOf = (name: string): string => fileIndex.pathOf(folder, keptPart(name))
  return { label, stripsFolders: strip !== undefined, searchesSelection, keptPart, pathOf }
}

/** Returns the strategy of `sha256sum -c`, run in the list's folder. */
export function defaultStrategy({ folder, path }: List, fileIndex: FileIndex): PathStrategy {
  return relativeTo(folder, path === undefined ? 'working-directory' : 'checksum-folder', fileIndex)
}

export function baseNameBesideList({ folder }: List, fileIndex: FileIndex): PathStrategy {
  return relativeTo(folder, 'base-name', fileIndex, baseNameOf)
}

/** It indexes every selected file, so all lists of a run share it. */
const uniqueBaseNameCache = new WeakMap<SelectedPaths, PathStrategy>()

/** Returns each path by its key. Null stands for a key that several paths have. */
function uniquePaths(
  { files }: SelectedPaths,
  keyOf: (baseName: string) => string
): (name: string) => string | null | undefined {
  const paths = new Map<string, string | null>()
  for (const { path, kind } of files.values()) {
    const key = keyOf(baseOf(path))
    if (kind) paths.set(key, paths.has(key) ? null : path)
  }
  return (name) => paths.get(keyOf(baseNameOf(name)))
}

/**
 * Returns the strategy that finds the only selected file with an entry's base name, in any folder.
 * If there is none, it gives a path in the first selected folder.
 */
export function uniqueBaseName(selection: SelectedPaths): PathStrategy {
  const cached = uniqueBaseNameCache.get(selection)
  if (cached) return cached
  const lookUp = uniquePaths(selection, composed)
  const [firstFolder = '.'] = selection.folders()
  const strategy: PathStrategy = {
    label: 'base-name',
    stripsFolders: true,
    searchesSelection: true,
    keptPart: baseNameOf,
    pathOf: (name) => lookUp(name) ?? childOf(firstFolder, baseNameOf(name)),
    isAmbiguous: (name) => lookUp(name) === null
  }
  uniqueBaseNameCache.set(selection, strategy)
  return strategy
}

/**
 * Returns the only strategy of `names: base-name`. It also leads to the folder of a file whose name
 * has another letter case, and `case-match` then rules on that file.
 */
export function baseNameInAnyCase(selection: SelectedPaths): PathStrategy {
  const exact = uniqueBaseName(selection)
  const lookUp = uniquePaths(selection, (name) => composed(name).toLowerCase())
  const pathOf = (name: string): string => {
    const [path, similar] = [exact.pathOf(name), lookUp(name)]
    return similar && similar !== path ? childOf(folderOf(similar), baseNameOf(name)) : path
  }
  return { ...exact, pathOf }
}

/** Yields the strategies to try after the default one. Those that keep whole names come first. */
export function* fallbackStrategies(list: List, fileIndex: FileIndex): Generator<PathStrategy> {
  if (list.folder !== '.') yield relativeTo('.', 'working-directory', fileIndex)
  // For a download of `https://host/v1/win-x64/node.exe`, this finds the entry `win-x64/node.exe`.
  for (const folder of fileIndex.parentFolders) {
    yield relativeTo(folder, 'without-shared-folders', fileIndex)
  }

  const sharedCount = sharedFolderCount(list.entries)
  const minDepth = Math.max(1, sharedCount - MAX_STRIP_DEPTHS + 1)
  function* withoutSharedFolders(folder: string, isSearch: boolean): Generator<PathStrategy> {
    for (let depth = minDepth; depth <= sharedCount; depth++) {
      const strip = (name: string): string => segmentsOf(name).slice(depth).join('/')
      yield relativeTo(folder, 'without-shared-folders', fileIndex, strip, isSearch)
    }
  }
  const localFolders = new Set([list.folder, '.'])
  for (const folder of localFolders) {
    yield* withoutSharedFolders(folder, false)
    yield relativeTo(folder, 'base-name', fileIndex, baseNameOf)
  }

  const { selection } = fileIndex
  if (!selection) return
  for (const folder of selection.folders().slice(0, MAX_SEARCHED_FOLDERS)) {
    if (!localFolders.has(folder)) yield* withoutSharedFolders(folder, true)
  }
  yield uniqueBaseName(selection)
}
