/** Matching names where the files are known beforehand, so that no entry can require a file. */
import { baseOf, composed } from '../files/paths.js'
import type { Entry } from '../formats/entry.js'
import { baseNameOf, spellingsOf } from './spellings.js'

/** Whether a sidecar's entry names this file. Folders do not count: `build/a.zip` names `a.zip`. */
export function namesFile(entry: Entry, path: string): boolean {
  const base = composed(baseOf(path))
  return spellingsOf(entry).some((name) =>
    [name, baseNameOf(name)].some((end) => composed(end) === base)
  )
}

function groupBy<Item>(items: Iterable<Item>, key: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>()
  for (const item of items) {
    const group = groups.get(key(item))
    if (group) group.push(item)
    else groups.set(key(item), [item])
  }
  return groups
}

/**
 * Returns the paths that each entry is for, in `check`, `add` and `link`. A name means the path
 * that it spells, or else the paths with its base name, provided that no other entry has that base
 * name too. `alias` is a further base name that all the paths go by.
 */
export function matchEntries(
  entries: readonly Entry[],
  paths: readonly string[],
  pathOf: (name: string) => string,
  alias?: string
): { entry: Entry; paths: readonly string[] }[] {
  const byPath = groupBy(paths, composed)
  const candidates = entries.map((entry) => ({
    entry,
    base: composed(baseNameOf(entry.name ?? '')),
    exact: spellingsOf(entry)
      .map((name) => byPath.get(composed(pathOf(name))))
      .find(Boolean)
  }))
  const matchedExactly = new Set(candidates.flatMap(({ exact }) => exact ?? []))
  const otherPaths = paths.filter((path) => !matchedExactly.has(path))
  const pathsByBase = groupBy(otherPaths, (path) => composed(baseOf(path)))
  const entriesByBase = groupBy(
    candidates.filter(({ exact }) => !exact),
    ({ base }) => base
  )
  const sharedBases = new Set<string>()
  for (const [base, group] of entriesByBase) {
    if (group.some(({ entry }) => entry.name !== group[0]?.entry.name)) sharedBases.add(base)
  }
  return candidates.map(({ entry, base, exact }) => {
    if (exact) return { entry, paths: exact }
    const sameBase = alias && base === composed(alias) ? otherPaths : pathsByBase.get(base)
    return { entry, paths: sameBase && !sharedBases.has(base) ? sameBase : [] }
  })
}
