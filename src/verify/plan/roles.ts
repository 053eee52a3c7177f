/** Gives every file exactly one role: it is checked, it is one of the run's own files, or a companion. */
import type { SelectedFile } from '../../select/selection.js'
import type { Inventory, RunFile } from '../evidence.js'

export interface Roles {
  /** Each of these gets a row in the report. */
  readonly files: readonly RunFile[]
  /** The run's own lists, their signatures and its report, where a glob or folder selects them. */
  readonly ownFiles: readonly SelectedFile[]
  /** Sidecars, `.meta` files and signatures that no entry and no line of `files` names. */
  readonly companions: readonly SelectedFile[]
}

function roleOf({ path, kind, named }: SelectedFile, inventory: Inventory): keyof Roles {
  if (named || inventory.lookalikes.has(path)) return 'files'
  if (inventory.otherBuild?.files.get(path)?.isRequired) return 'files'
  if (inventory.orphans.sidecars.has(path)) return 'companions'
  if (kind === 'file' && inventory.ownFiles.has(path)) return 'ownFiles'
  return inventory.companions.has(path) ? 'companions' : 'files'
}

export function assignRoles(inventory: Inventory): Roles {
  const { selection, listed, orphans, otherBuild } = inventory
  // Every file that an entry is for is checked, even if it is missing.
  const files: RunFile[] = [...listed.files]
  const others = { ownFiles: [] as SelectedFile[], companions: [] as SelectedFile[] }

  for (const selected of selection?.files.values() ?? []) {
    const { path, kind } = selected
    if (listed.fileAt(path, selected)) continue
    const role = roleOf(selected, inventory)
    if (role === 'files') files.push({ path, kind, selected })
    else others[role].push(selected)
  }

  // So is a file that is gone although its sidecar is still there.
  for (const [path, kind] of orphans.owners) {
    const hasRole = listed.fileAt(path) !== undefined || selection?.files.has(path)
    if (!hasRole) files.push({ path, kind, selected: undefined })
  }

  // And so is a file that only the other build has.
  for (const [path, { isRequired }] of otherBuild?.files ?? []) {
    const hasRole = selection?.files.has(path) || orphans.owners.has(path)
    if (isRequired && !hasRole) files.push({ path, kind: undefined, selected: undefined })
  }
  return { files, ...others }
}
