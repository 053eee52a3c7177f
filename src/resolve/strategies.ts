/** A reading turns all names of one list into paths in one way. These are the ones that there are. */
import type { Reading as Label } from '../core/report.js'
import { baseOf, childOf, composed } from '../files/paths.js'
import type { List, FileIndex, SelectedPaths } from './types.js'
import { baseNameOf, segmentsOf, sharedFolderCount } from './spellings.js'

/** Bounds on the guesses, each of which is one more pass over the entries. */
const MAX_STRIP_DEPTHS = 16
const MAX_SEARCHED_FOLDERS = 8

export interface PathStrategy {
  label: Label
  /** It takes a name for something else than the path that it spells. */
  stripsFolders: boolean
  /** It looks in folders that only `files` points to. */
  searchesSelection: boolean
  /** What it keeps of a name. */
  keptPart(name: string): string
  pathOf(name: string): string
  /** Several files could be meant, so the name finds none. */
  isAmbiguous?: (name: string) => boolean
}

const whole = (name: string): string => name

function from(
  fileIndex: FileIndex,
  folder: string,
  label: Label,
  keptPart = whole,
  searchesSelection = false
): PathStrategy {
  const pathOf = (name: string): string => fileIndex.pathOf(folder, keptPart(name))
  return { label, stripsFolders: keptPart !== whole, searchesSelection, keptPart, pathOf }
}

export function defaultStrategy({ folder, path }: List, fileIndex: FileIndex): PathStrategy {
  return from(fileIndex, folder, path === undefined ? 'working-directory' : 'checksum-folder')
}

export function baseNameBesideList({ folder }: List, fileIndex: FileIndex): PathStrategy {
  return from(fileIndex, folder, 'base-name', baseNameOf)
}

function amongWalked(walk: SelectedPaths): PathStrategy {
  const namesakes = new Map<string, string | null>()
  for (const { path, kind } of walk.files.values()) {
    const base = composed(baseOf(path))
    if (kind) namesakes.set(base, namesakes.has(base) ? null : path)
  }
  const namesakeOf = (name: string): string | null | undefined =>
    namesakes.get(composed(baseNameOf(name)))
  const [likeliest = '.'] = walk.folders()
  return {
    label: 'base-name',
    stripsFolders: true,
    searchesSelection: true,
    keptPart: baseNameOf,
    pathOf: (name) => namesakeOf(name) ?? childOf(likeliest, baseNameOf(name)),
    isAmbiguous: (name) => namesakeOf(name) === null
  }
}

const amongWalks = new WeakMap<SelectedPaths, PathStrategy>()

/** All but the list's own, the most literal first. */
export function* fallbackStrategies(list: List, fileIndex: FileIndex): Generator<PathStrategy> {
  if (list.folder !== '.') yield from(fileIndex, '.', 'working-directory')
  for (const folder of fileIndex.parentFolders)
    yield from(fileIndex, folder, 'without-shared-folders')

  const shared = sharedFolderCount(list.entries)
  function* shortened(folder: string, searchesSelection: boolean): Generator<PathStrategy> {
    for (let dropped = Math.max(1, shared - MAX_STRIP_DEPTHS + 1); dropped <= shared; dropped++) {
      const keptPart = (name: string): string => segmentsOf(name).slice(dropped).join('/')
      yield from(fileIndex, folder, 'without-shared-folders', keptPart, searchesSelection)
    }
  }
  const near = new Set([list.folder, '.'])
  for (const folder of near) {
    yield* shortened(folder, false)
    yield from(fileIndex, folder, 'base-name', baseNameOf)
  }
  const { selection: walk } = fileIndex
  if (!walk) return
  for (const folder of walk.folders().slice(0, MAX_SEARCHED_FOLDERS)) {
    if (!near.has(folder)) yield* shortened(folder, true)
  }
  const among = amongWalks.get(walk) ?? amongWalked(walk)
  amongWalks.set(walk, among)
  yield among
}

/** A file that is gone, and known only by its base name, could have been in any selected folder. */
export function baseNameInEachSelectedFolder(fileIndex: FileIndex): PathStrategy[] {
  const folders = fileIndex.selection?.folders() ?? []
  return folders.map((folder) => from(fileIndex, folder, 'base-name', baseNameOf, true))
}
