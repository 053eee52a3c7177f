/** Reports the selected files that get no row, because they are the run's own files or companions. */
import { companionOwner } from '../../detect/suffixes.js'
import { warnIfAllLeftOut } from '../../select/leave-out.js'
import type { Selection } from '../../select/selection.js'
import type { Roles } from '../plan/roles.js'

export function reportLeftOut({ files, ownFiles, companions }: Roles, selection: Selection): void {
  const { findings, ext } = selection.search
  for (const { path } of ownFiles) findings.leftOutOwn(path)
  companions.forEach(() => findings.leftOutCompanion())

  const leftOut = [...ownFiles, ...companions]
  const leftOutPaths = new Set(leftOut.map(({ path }) => path))
  let missing: Set<string> | undefined
  // The sidecar of a missing file leads to a row too: that of the missing file.
  const isOfMissingFile = (path: string): boolean => {
    missing ??= new Set(files.filter(({ kind }) => !kind).map((file) => file.path))
    return missing.has(companionOwner(path, ext) ?? path)
  }
  warnIfAllLeftOut(
    selection,
    leftOut,
    (path) => selection.files.has(path) && (!leftOutPaths.has(path) || isOfMissingFile(path))
  )
}
