/** A sidecar, `.meta` file or signature says that its file must exist, just as an entry does. */
import type { FileIndex, Kind } from './types.js'

export interface SidecarPath {
  /** Such as `dist/app.zip.sha256`. */
  path: string
  /** The path without the suffix, such as `dist/app.zip`. */
  owner: string
}

export interface Orphans {
  /** The sidecars whose file is gone. */
  sidecars: ReadonlySet<string>
  /** The absent files that must get a row. The value is `folder` if a folder has that name. */
  owners: ReadonlyMap<string, Kind | undefined>
}

export function findOrphans(sidecars: readonly SidecarPath[], index: FileIndex): Orphans {
  const orphans = { sidecars: new Set<string>(), owners: new Map<string, Kind | undefined>() }
  const { selection } = index
  for (const { path, owner } of sidecars) {
    const selected = selection?.files.get(path)
    if (selected?.named || selection?.files.get(owner)?.kind) continue
    const found = index.find(owner)
    // A file with the name in another Unicode form may have a sidecar of its own in that form.
    const isOwner =
      found &&
      !found.caseDiffers &&
      (found.path === owner || index.find(found.path + path.slice(owner.length))?.path === path)
    if (isOwner && found.kind !== 'folder') continue
    orphans.sidecars.add(path)
    // Where no line of `files` matches the file itself, it is enough that one selects its sidecar.
    const isRequired = selection?.decide([owner]) ?? selected
    if (isRequired) orphans.owners.set(owner, isOwner ? found.kind : undefined)
  }
  return orphans
}
