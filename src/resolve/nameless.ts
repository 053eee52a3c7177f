/** Which file a list without names speaks for, such as `app.zip.sha256`. */
import { baseOf } from '../files/paths.js'
import type { FileIndex } from './types.js'

export { isListName } from '../detect/list-names.js'

/** The file that a list at this path is named after. */
export function fileNamedByList(path: string | undefined): string | undefined {
  const stem = path?.replace(/(?<=\.[^./]+)\.(?:txt|asc)$/i, '').replace(/(?<=[^/])\.[^./]+$/, '')
  return stem === path ? undefined : stem
}

export interface NamelessContext {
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
  index: FileIndex,
  { selected, isSpokenFor, isAlone, isLiteral }: NamelessContext
): string | undefined | null {
  const stem = fileNamedByList(listPath)
  const found = stem === undefined ? undefined : index.find(stem)
  const existing = found?.caseDiffers || found?.kind === 'folder' ? undefined : found?.path
  // `checksums.txt` is named after no file, unless there is one.
  const target =
    existing ?? (stem && !/(?:sums?|hashes|digests)$/i.test(baseOf(stem)) ? stem : undefined)
  const required = target && (index.selection ? index.selection.decide([target]) : target)
  const [only] = selected.length === 1 ? selected : []
  const mayUseOnly = only !== undefined && (isAlone || !target || !(existing ?? isSpokenFor(only)))
  if (required && (existing || isLiteral || !isAlone || !mayUseOnly)) return required
  if (mayUseOnly) return only
  const isOutsideSelection = index.selection && (selected.length === 0 || (target && !isAlone))
  return isOutsideSelection ? undefined : null
}
