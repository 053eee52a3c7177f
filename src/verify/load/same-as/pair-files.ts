/** Gives each file of the other build the path that its counterpart has in this run. */
import { UsageError } from '../../../core/errors.js'
import { below, childOf, containsPath } from '../../../files/paths.js'
import { nearestRealPath } from '../../../files/same-file.js'
import type { Run } from '../../../run/run.js'
import { existingOwnerOf } from '../../../select/leave-out.js'
import type { Selection } from '../../../select/selection.js'
import type { OtherBuild, OtherFile } from '../../evidence.js'
import type { OtherBuildFiles } from './find-files.js'

/** A single file is compared with the one selected file, whatever their names are. */
function onlySelectedFile(selection: Selection): string | undefined {
  let only: string | undefined
  for (const { path, named } of selection.files.values()) {
    if (!named && existingOwnerOf(selection, path)) continue
    if (only !== undefined) return undefined
    only = path
  }
  return only
}

/**
 * Returns the other build's files by the names that they have in this run. With `as-file`, the URL's
 * own name comes first, as in a list: `…/k3s-arm64` saved as `k3s` is compared with `k3s-arm64`.
 */
function byOwnName(
  { files, isFolder }: OtherBuildFiles,
  { onlyFile, nameInUrl }: Run['tree']
): ReadonlyMap<string, OtherFile> {
  const ofUrl = isFolder && nameInUrl && files.get(nameInUrl)
  return ofUrl && onlyFile ? new Map([[onlyFile, ofUrl]]) : files
}

/** Comparing files with themselves could never fail. Links and `..` do not hide that. */
function refuseSelfComparison(
  other: OtherBuildFiles,
  pairs: ReadonlyMap<string, OtherFile>,
  selection: Selection,
  { disk }: Run
): void {
  const real = (path: string): string => nearestRealPath(disk.absolute(path))
  const [otherRoot, ownRoot] = [real(other.path), real(selection.root)]
  const compared = [...pairs].filter(([path]) => selection.files.get(path)?.kind === 'file')
  const isAllLinked =
    compared.length > 0 && compared.every(([path, file]) => real(path) === real(file.path))
  if (isAllLinked || (other.isFolder && otherRoot === ownRoot)) {
    throw new UsageError(
      `files and same-as both lead to ${other.path}, so the build would be compared with itself.`
    )
  }
  const isSelected = (path: string): boolean => selection.files.has(path)
  const inside =
    containsPath(ownRoot, otherRoot) &&
    [...other.files.values()].find(({ path }) => isSelected(path))
  if (!inside) return
  throw new UsageError(
    `files also selects ${inside.path}, which belongs to same-as. Select only the build that you check, as in files: dist/**.`
  )
}

export function pairWithOtherBuild(
  other: OtherBuildFiles,
  selection: Selection,
  run: Run
): OtherBuild {
  const { tree, localTree } = run
  const isOnDisk = tree === localTree
  const root = isOnDisk ? selection.root : '.'
  const only = other.isFolder ? undefined : onlySelectedFile(selection)
  // With `same-as: .`, the build that is being checked is no part of the other one.
  const isInsideOther = isOnDisk && other.isFolder && !!below(other.path, root)
  const files = new Map<string, OtherFile>()
  for (const [name, file] of byOwnName(other, tree)) {
    if (isInsideOther && below(root, file.path) !== undefined) continue
    const written = only ?? childOf(root, name)
    // GitHub stores `my app.zip` as `my.app.zip`, and a disk may have another Unicode form.
    const path = selection.files.has(written) ? written : (tree.findExact(written)?.path ?? written)
    const isCovered = selection.files.has(path) || selection.decide([written, path])
    // Of two names that lead to one file, the second is missing.
    if (isCovered || !other.isFolder) files.set(files.has(path) ? written : path, file)
  }
  if (isOnDisk) refuseSelfComparison(other, files, selection, run)
  return { path: other.path, files }
}
