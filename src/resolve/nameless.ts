/** Which file a list without names speaks for, such as `app.zip.sha256`. */
import { baseOf } from '../files/paths.js'
import type { FileIndex } from './types.js'

export { isListName } from '../detect/list-names.js'

/** The file that a list at this path is named after. */
export function fileNamedByList(path: string | undefined): string | undefined {
  const stem = path?.replace(/(?<=\.[^./]+)\.(?:txt|asc)$/i, '').replace(/(?<=[^/])\.[^./]+$/, '')
  return stem === path ? undefined : stem
}

export interface Company {
  /** The selected paths, less the run's inputs and the companions. */
  selected: readonly string[]
  /** Another list speaks of this path. */
  isSpokenFor: (path: string) => boolean
  isAlone: boolean
  isLiteral: boolean
}

/**
 * The file that it is named after, or else the one selected file. Undefined where it lies outside
 * `files`, and null where only the user can tell.
 */
export function fileForNamelessList(
  listPath: string | undefined,
  place: FileIndex,
  { selected, isSpokenFor, isAlone, isLiteral }: Company
): string | undefined | null {
  const stem = fileNamedByList(listPath)
  const found = stem === undefined ? undefined : place.find(stem)
  const there = found?.caseDiffers || found?.kind === 'folder' ? undefined : found?.path
  // `checksums.txt` is named after no file, unless there is one.
  const named =
    there ?? (stem && !/(?:sums?|hashes|digests)$/i.test(baseOf(stem)) ? stem : undefined)
  const owed = named && (place.selection ? place.selection.decide([named]) : named)
  const [only] = selected.length === 1 ? selected : []
  const isFree = only !== undefined && (isAlone || !named || !(there ?? isSpokenFor(only)))
  if (owed && (there || isLiteral || !isAlone || !isFree)) return owed
  if (isFree) return only
  const isAside = place.selection && (selected.length === 0 || (named && !isAlone))
  return isAside ? undefined : null
}
