/**
 * With `as-file`, a download has two names: the one in its URL, and the one that it has in the run.
 * Each list and sidecar is searched for the URL's name first.
 */
import { composed } from '../../files/paths.js'
import type { Entry } from '../../formats/entry.js'
import type { NameLookup } from '../../resolve/ambiguous-lines.js'
import { namesFile } from '../../resolve/by-name.js'
import { baseNameOf, segmentsOf, spellingsOf } from '../../resolve/spellings.js'
import type { Tree } from '../../sources/tree.js'

/** Returns `name` with `to` in place of its base name, if that is `from`. */
function renamed(name: string, from: string, to: string): string {
  const base = baseNameOf(name)
  return composed(base) === composed(from) ? name.slice(0, name.lastIndexOf(base)) + to : name
}

function renamedEntry(entry: Entry, from: string, to: string): Entry {
  const spelling = spellingsOf(entry).find((name) => renamed(name, from, to) !== name) ?? from
  return { ...entry, name: renamed(spelling, from, to), spellings: undefined }
}

/** Whether the entry has folders, and the URL's path ends in them, as `/v1/linux` for `linux/tool`. */
function isInUrlFolder({ name }: Entry, { root }: Tree): boolean {
  const folders = segmentsOf(name ?? '').slice(0, -1)
  return (
    folders.length > 0 && segmentsOf(root).slice(-folders.length).join('/') === folders.join('/')
  )
}

/** Returns a lookup that finds the download under either name. */
export function withBothNames(lookup: NameLookup, tree: Tree): NameLookup {
  const { onlyFile, nameInUrl } = tree
  if (!onlyFile || !nameInUrl) return lookup
  const either = (test: (name: string) => boolean) => (name: string) =>
    test(name) || test(renamed(name, nameInUrl, onlyFile))
  return { ...lookup, has: either(lookup.has), covers: either(lookup.covers) }
}

/**
 * Returns the entries with the download's two names exchanged, if one has the URL's name. For
 * `…/k3s-arm64` with `as-file: k3s`, the entry `k3s-arm64` becomes `k3s`. An entry `k3s`, which is
 * for another platform, becomes `k3s-arm64`, which the run does not select.
 */
export function withDownloadRenamed(entries: Entry[], tree: Tree): Entry[] {
  const { onlyFile, nameInUrl } = tree
  if (!onlyFile || !nameInUrl) return entries
  const entriesNamed = (file: string): Set<Entry> =>
    new Set(entries.filter((entry) => entry.name !== null && namesFile(entry, file)))
  const [ofUrl, ofAsFile] = [entriesNamed(nameInUrl), entriesNamed(onlyFile)]
  // For `…/linux/latest` with `as-file: tool`, the entry `mac/latest` must not displace `linux/tool`.
  const isOfOtherFolder = (entry: Entry): boolean =>
    segmentsOf(entry.name ?? '').length > 1 && !isInUrlFolder(entry, tree)
  const hasBetterEntry = [...ofAsFile].some((entry) => isInUrlFolder(entry, tree))
  if (ofUrl.size === 0 || (hasBetterEntry && [...ofUrl].every(isOfOtherFolder))) return entries
  return entries.map((entry) => {
    if (ofUrl.has(entry)) return renamedEntry(entry, nameInUrl, onlyFile)
    return ofAsFile.has(entry) ? renamedEntry(entry, onlyFile, nameInUrl) : entry
  })
}
