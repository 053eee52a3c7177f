/** Enters the sidecars of a run into its ledger. */
import { mapConcurrently } from '../../core/concurrency.js'
import { baseOf, folderOf } from '../../files/paths.js'
import { Ledger } from '../../resolve/ledger.js'
import { enterOrphans, type Sidecar } from '../../resolve/sidecars.js'
import type { Selection } from '../../select/selection.js'
import { cameInTheClear, discoverSidecars, exposedSidecar } from '../../lists/at-url.js'
import { rolesIn, type Books, type Listed } from './books.js'
import { placeOf } from './place.js'
import { isOptional, readSidecars, sidecarSuffixes, type SidecarInputs } from './read-sidecars.js'
import type { Scope } from '../../lists/scope.js'
import { newTarget } from './target.js'

/** Every sidecar in the folders that the walk entered, and beside the files that are named. */
export function gatherSidecars(selection: Selection, suffixes: readonly string[]): Sidecar[] {
  const { tree } = selection.search
  const folders = new Set(selection.entered)
  for (const { path, named } of selection.files.values()) if (named) folders.add(folderOf(path))
  const sidecars: Sidecar[] = []
  for (const folder of folders) {
    const listing = tree.list(folder)
    for (const [name, kind] of listing instanceof Map ? listing : []) {
      const suffix = suffixes.find(
        (end) => name.slice(-end.length).toLowerCase() === end.toLowerCase()
      )
      if (!suffix || name.length === suffix.length || kind === 'folder') continue
      const path = tree.childOf(folder, name)
      const owner = path.slice(0, -suffix.length)
      const isIt = name.endsWith(suffix) || tree.exact(owner + suffix)?.path === path
      // Excluded by its very name, `app.sha256` beside the folder `app` is that folder's list.
      const line =
        listing instanceof Map &&
        listing.get(baseOf(owner)) === 'folder' &&
        selection.decidingLine(path)
      if (line && line.excludes && !line.wildcards) continue
      if (isIt && (kind !== 'link' || tree.exact(path)?.kind !== 'folder')) {
        sidecars.push({ path, owner })
      }
    }
  }
  return sidecars
}

export function booksFromSidecars(
  selection: Selection,
  inputs: SidecarInputs,
  own: readonly string[],
  scope: Scope
): Books {
  const { tree, pacer, findings } = scope
  const suffixes = sidecarSuffixes(inputs)
  const sidecars = gatherSidecars(selection, suffixes)
  const ledger = new Ledger<Listed>(placeOf(tree, selection))
  const orphans = enterOrphans(ledger, sidecars)
  const roles = rolesIn(selection, own)
  ledger.close((file) => (orphans.has(file.path) ? 'companion' : roles.roleOf(file)))
  const isGuess = isOptional(inputs, scope)
  let hasWarned = false
  return {
    ledger,
    lists: [],
    inputs: roles.inputs,
    sidecars,
    targetOf: ({ path, kind }) => newTarget(path, kind),
    isCheckable: ({ path, kind }) =>
      kind === 'file' && suffixes.some((suffix) => tree.exact(path + suffix)),
    async complete(targets) {
      await mapConcurrently(targets, tree.source.concurrency, pacer, async (target) => {
        if (tree.source.prober && target.kind === 'file') {
          await discoverSidecars(target.path, suffixes, isGuess, scope)
        }
        await readSidecars(target, inputs, scope)
      })
      const exposed = hasWarned ? undefined : exposedSidecar(targets, suffixes, tree)
      if (exposed) findings.warn({ ...cameInTheClear('The sidecar'), file: exposed })
      hasWarned ||= exposed !== undefined
    }
  }
}
