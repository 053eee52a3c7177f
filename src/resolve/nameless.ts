/** Finds the file for a checksum file that holds only a digest, such as `app.zip.sha256`. */
import { baseOf } from '../files/paths.js'
import type { FileIndex, List } from './types.js'

/**
 * Returns the file that a list is named after: `app.zip` for `app.zip.sha256` or
 * `app.zip.sha256.txt`. Returns undefined for a name without an extension.
 */
export function fileNamedByList(path: string | undefined): string | undefined {
  const stem = path?.replace(/(?<=\.[^./]+)\.(?:txt|asc)$/i, '').replace(/(?<=[^/])\.[^./]+$/, '')
  return stem === path ? undefined : stem
}

export interface NamelessContext {
  /** The selected paths, without the run's own files and without companions. */
  selected: readonly string[]
  /** Returns whether one of the nameless lists is named after this path. */
  hasOwnList: (path: string) => boolean
  /** True if the run has no other list. */
  isOnlyList: boolean
  /** True under `names: as-written`. */
  isLiteral: boolean
}

/**
 * Returns the file that a nameless list is for: the file that it is named after, or else the only
 * selected file. Returns undefined if its file is not selected, and null if the user must say which
 * file is meant.
 */
export function fileForNamelessList(
  listPath: string | undefined,
  index: FileIndex,
  { selected, hasOwnList, isOnlyList, isLiteral }: NamelessContext
): string | undefined | null {
  const stem = fileNamedByList(listPath)
  const found = stem === undefined ? undefined : index.find(stem)
  const existing = found?.caseDiffers || found?.kind === 'folder' ? undefined : found?.path
  // `checksums.txt` does not require a file `checksums`, but is used for one that exists. This test
  // is wider than `isListName` on purpose: `mysums.txt` must not report `mysums` as missing.
  const target =
    existing ?? (stem && !/(?:sums?|hashes|digests)$/i.test(baseOf(stem)) ? stem : undefined)
  const required = target && (index.selection ? index.selection.decide([target]) : target)
  const [only] = selected.length === 1 ? selected : []
  // If there are several lists, `a.sha256` may be used for the only selected file `b` only if `a`
  // is absent and no list is named after `b`.
  const mayUseOnly =
    only !== undefined && (isOnlyList || !target || !(existing ?? hasOwnList(only)))
  // The name wins, except for a renamed download: a single list, whose own file is absent.
  if (required && (existing || isLiteral || !isOnlyList || !mayUseOnly)) return required
  if (mayUseOnly) return only
  const isOutsideSelection = index.selection && (selected.length === 0 || (target && !isOnlyList))
  return isOutsideSelection ? undefined : null
}

/**
 * Returns the only selected file, if a nameless list would be for it when given alone. The list then
 * still checks it: `pinned.sha256` checks `app.zip` even if `app.zip.sha256` is given too. This does
 * not hold for a list whose own file exists, or for a glob's lists, which are one for each file.
 */
export function fileWhenAlone(
  { path, isFromGlob }: List,
  index: FileIndex,
  context: NamelessContext
): string | undefined {
  const stem = fileNamedByList(path)
  if (isFromGlob || (stem !== undefined && index.find(stem)?.kind === 'file')) return undefined
  const alone = fileForNamelessList(path, index, { ...context, isOnlyList: true })
  return alone === context.selected[0] ? alone : undefined
}
