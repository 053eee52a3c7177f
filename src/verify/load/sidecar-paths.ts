/** Where the sidecars of a run are, by their names alone. */
import { baseOf, folderOf } from '../../files/paths.js'
import type { Settings } from '../../options/inputs.js'
import type { SidecarPath } from '../../resolve/orphans.js'
import type { Selection } from '../../select/selection.js'

/** Returns `ext`, or else a suffix for each algorithm, such as `.sha256`. */
export function sidecarSuffixes(settings: Pick<Settings, 'ext' | 'algorithm'>): string[] {
  const { ext, algorithm = ['sha256'] } = settings
  return ext ? [ext] : algorithm.map((name) => `.${name}`)
}

/** Returns every sidecar in the folders that were walked, and in those of the named files. */
export function findSidecars(selection: Selection, suffixes: readonly string[]): SidecarPath[] {
  const { tree } = selection.search
  const folders = new Set(selection.listedFolders)
  for (const { path, named } of selection.files.values()) if (named) folders.add(folderOf(path))
  const isExcludedByName = (path: string): boolean => {
    const line = selection.decidingLine(path)
    return line !== undefined && line.excludes && !line.wildcards
  }

  const sidecars: SidecarPath[] = []
  for (const folder of folders) {
    const listing = tree.list(folder)
    if (!(listing instanceof Map)) continue
    for (const [name, kind] of listing) {
      const suffix = suffixes.find(
        (end) => name.slice(-end.length).toLowerCase() === end.toLowerCase()
      )
      if (!suffix || name.length === suffix.length || kind === 'folder') continue
      const path = tree.childOf(folder, name)
      const owner = path.slice(0, -suffix.length)
      // `app.SHA256` counts only under `case-match: false`.
      if (!name.endsWith(suffix) && tree.findExact(owner + suffix)?.path !== path) continue
      // With `!app.sha256`, that file beside a folder `app` is the folder's list, and no sidecar.
      if (listing.get(baseOf(owner)) === 'folder' && isExcludedByName(path)) continue
      if (kind !== 'link' || tree.findExact(path)?.kind !== 'folder') sidecars.push({ path, owner })
    }
  }
  return sidecars
}

export function findFilesWithSidecar(selection: Selection, suffixes: readonly string[]): string[] {
  const { tree } = selection.search
  return [...selection.files.keys()].filter((path) =>
    suffixes.some((suffix) => tree.findExact(path + suffix, true))
  )
}
