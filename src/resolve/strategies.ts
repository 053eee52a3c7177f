/** A reading turns all names of one list into paths in one way. These are the ones that there are. */
import type { Reading as Label } from '../core/report.js'
import { baseOf, childOf, composed } from '../files/paths.js'
import type { List, FileIndex, SelectedPaths } from './types.js'
import { baseNameOf, segmentsOf, sharedFolderCount } from './spellings.js'

/** Bounds on the guesses, each of which is one more pass over the entries. */
const MOST_LEVELS = 16
const MOST_FOLDERS = 8

export interface PathStrategy {
  label: Label
  /** It takes a name for something else than the path that it spells. */
  isGuess: boolean
  /** It looks in folders that only `files` points to. */
  isFar: boolean
  /** What it keeps of a name. */
  kept(name: string): string
  pathOf(name: string): string
  /** Several files could be meant, so the name finds none. */
  isAmbiguous?: (name: string) => boolean
}

const whole = (name: string): string => name

function from(
  place: FileIndex,
  folder: string,
  label: Label,
  kept = whole,
  isFar = false
): PathStrategy {
  const pathOf = (name: string): string => place.pathOf(folder, kept(name))
  return { label, isGuess: kept !== whole, isFar, kept, pathOf }
}

export function defaultStrategy({ folder, path }: List, place: FileIndex): PathStrategy {
  return from(place, folder, path === undefined ? 'working-directory' : 'checksum-folder')
}

export function besideList({ folder }: List, place: FileIndex): PathStrategy {
  return from(place, folder, 'base-name', baseNameOf)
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
    isGuess: true,
    isFar: true,
    kept: baseNameOf,
    pathOf: (name) => namesakeOf(name) ?? childOf(likeliest, baseNameOf(name)),
    isAmbiguous: (name) => namesakeOf(name) === null
  }
}

const amongWalks = new WeakMap<SelectedPaths, PathStrategy>()

/** All but the list's own, the most literal first. */
export function* fallbackStrategies(list: List, place: FileIndex): Generator<PathStrategy> {
  if (list.folder !== '.') yield from(place, '.', 'working-directory')
  for (const folder of place.parentFolders) yield from(place, folder, 'without-shared-folders')

  const shared = sharedFolderCount(list.entries)
  function* shortened(folder: string, isFar: boolean): Generator<PathStrategy> {
    for (let dropped = Math.max(1, shared - MOST_LEVELS + 1); dropped <= shared; dropped++) {
      const kept = (name: string): string => segmentsOf(name).slice(dropped).join('/')
      yield from(place, folder, 'without-shared-folders', kept, isFar)
    }
  }
  const near = new Set([list.folder, '.'])
  for (const folder of near) {
    yield* shortened(folder, false)
    yield from(place, folder, 'base-name', baseNameOf)
  }
  const { selection: walk } = place
  if (!walk) return
  for (const folder of walk.folders().slice(0, MOST_FOLDERS)) {
    if (!near.has(folder)) yield* shortened(folder, true)
  }
  const among = amongWalks.get(walk) ?? amongWalked(walk)
  amongWalks.set(walk, among)
  yield among
}

/** A file that is gone, and known only by its base name, could have been in any selected folder. */
export function anywhere(place: FileIndex): PathStrategy[] {
  const folders = place.selection?.folders() ?? []
  return folders.map((folder) => from(place, folder, 'base-name', baseNameOf, true))
}
