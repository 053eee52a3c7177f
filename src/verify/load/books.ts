/** The ledger of one run, and what is needed to turn its rows into targets. */
import type { List, Row, SelectedPath } from '../../resolve/types.js'
import type { Ledger, Role } from '../../resolve/ledger.js'
import type { Sidecar } from '../../resolve/sidecars.js'
import { companionOwner, ownerBeside, ownPathsOf, warnOfEmptied } from '../../select/leave-out.js'
import type { Selection } from '../../select/selection.js'
import type { Speaker } from './algorithms.js'
import type { ChecksumFile } from '../../lists/checksum-files.js'
import type { Target } from './target.js'

export interface Listed extends List, Speaker {
  source: ChecksumFile
}

export type BookedRow = Row<Listed>

export interface Books {
  ledger: Ledger<Listed>
  lists: readonly ChecksumFile[]
  /** The paths of what the run reads as lists and signatures, and of its report. */
  inputs: ReadonlySet<string>
  /** Those in the walked folders, where the run reads sidecars. */
  sidecars: readonly Sidecar[]
  targetOf(row: BookedRow): Target
  /** Reads what lies beside these files, which is only worth it for those that will be judged. */
  complete?(targets: Target[]): Promise<void>
  /** Whether there is a file, and something to check it against. */
  isCheckable(row: BookedRow): boolean
}

export interface Roles {
  inputs: Set<string>
  roleOf: (file: { path: string; kind: unknown }) => Role
}

export function rolesIn(selection: Selection | undefined, own: readonly string[]): Roles {
  const inputs = selection ? ownPathsOf(selection, own) : new Set<string>()
  return {
    inputs,
    roleOf({ path, kind }) {
      if (kind !== 'file' || !selection) return undefined
      if (inputs.has(path)) return 'input'
      return ownerBeside(selection, path) === undefined ? undefined : 'companion'
    }
  }
}

export function reportLeftOut(ledger: Ledger<Listed>, selection: Selection): void {
  const { findings, ext } = selection.search
  const hasNoRow = (file: SelectedPath): boolean => !ledger.rowAt(file.path, file)
  const [inputs, companions] = [ledger.inputs.filter(hasNoRow), ledger.companions.filter(hasNoRow)]
  for (const { path } of inputs) findings.leftOutOwn(path)
  companions.forEach(() => findings.leftOutCompanion())
  const standsForGone = (path: string): boolean => {
    const row = ledger.rowAt(companionOwner(path, ext) ?? path)
    return row !== undefined && row.kind === undefined
  }
  warnOfEmptied(
    selection,
    [...inputs, ...companions].flatMap(({ path }) => selection.files.get(path) ?? []),
    (path) => selection.files.has(path) && (!!ledger.rowAt(path) || standsForGone(path))
  )
}
