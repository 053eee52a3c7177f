/** A sidecar, `.meta` file or signature is an entry too: for the file that it is named after. */
import type { List } from './types.js'
import type { Ledger } from './ledger.js'

export interface Sidecar {
  path: string
  /** The path without the suffix. */
  owner: string
}

/** Opens a row for each file that is gone though its sidecar is there. Gives those sidecars. */
export function enterOrphans<Of extends List>(
  ledger: Ledger<Of>,
  sidecars: readonly Sidecar[]
): Set<string> {
  const { place } = ledger
  const orphans = new Set<string>()
  for (const { path, owner } of sidecars) {
    const walked = place.selection?.files.get(path)
    if (walked?.named || place.selection?.files.get(owner)?.kind) continue
    const found = place.find(owner)
    // Under another spelling, the file may have a sidecar of its own.
    const isIts =
      found &&
      !found.caseDiffers &&
      (found.path === owner || place.find(found.path + path.slice(owner.length))?.path === path)
    if (isIts && found.kind !== 'folder') continue
    orphans.add(path)
    const line = place.selection?.decide([owner])
    if (line ?? walked) ledger.open(owner, isIts ? found.kind : undefined)
  }
  return orphans
}
