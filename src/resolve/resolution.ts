/** Looks up the file of each entry of one list, under one strategy. */
import { below, composed, MAX_PATH_LENGTH } from '../files/paths.js'
import type { Entry } from '../formats/entry.js'
import type { List, FileIndex, FoundFile } from './types.js'
import type { PathStrategy } from './strategies.js'
import { hasOneSpelling, identityOf, spellingsOf, writtenName } from './spellings.js'

/** What was found for an entry. It may be a folder, or a file that `files` does not select. */
export interface Match extends FoundFile {
  /** The path is not spelt as in the list, such as `linux/app` for the name `linux\app`. */
  hasOtherSpelling?: boolean
  /** It has the name that GitHub gives an upload, such as `my.app.zip` for `my app.zip`. */
  isRenamed?: boolean
}

/** What one strategy finds for one list. */
export interface Resolution {
  strategy: PathStrategy
  /** One element for each entry, in the list's order. */
  matches: (Match | undefined)[]
  /** How many entries match a selected file. Strategies are compared by this number. */
  matchCount: number
  /** The entries that were denied their match, because the file belongs to another list. */
  blocked: Set<Entry>
}

/** The chosen resolution of a list, and what is known about where its files belong. */
export interface Choice extends Resolution {
  /** The list describes the files near it, so its entries are not expected in other folders. */
  isConfinedToItsFolder: boolean
  /** All of its files, selected or not, lie where their whole names say. */
  isCompleteAsWritten?: boolean
  /** Each of these entries matched another list's file, and gets this file of its own instead. */
  redirectedMatches?: ReadonlyMap<Entry, Match>
  /** What the other entries would match if this were the only list. They still check that file. */
  matchesWhenAlone?: ReadonlyMap<Entry, Match>
}

export interface ResolveOptions {
  /** Accept only the name as it is written, as `sha256sum -c` does. */
  isLiteral?: boolean
  isBlocked?: (entry: Entry, match: Match, strategy: PathStrategy) => boolean
}

/**
 * Finds what follows a part that must be a folder: `/..` in `a/../b`, `/` in `a/`, `/.` in `a/.`.
 */
const AFTER_REQUIRED_FOLDER = /(?<=[^/])\/+(?:\.\.(?=\/)|\.?$)/g

/**
 * Returns whether the match is a file that `files` selects. Without `files`, every file counts as
 * selected. A folder or the list itself never does.
 */
export function isSelectedFile(
  match: Match | undefined,
  list: List,
  { selection }: FileIndex
): match is Match {
  if (!match || match.kind === 'folder' || match.path === list.path) return false
  // A match with an `index` came from the selection, so it needs no second look-up.
  return !selection || 'index' in match || selection.files.has(match.path)
}

export function isInListFolder(list: List, path: string): boolean {
  return below(list.folder, path) !== undefined
}

/**
 * Returns whether the OS could open the name. `nope/../app.zip` and `app.zip/` both normalise to
 * `app.zip`, but the OS refuses them unless `nope` or `app.zip` is a folder.
 */
function canBeOpened(name: string, strategy: PathStrategy, fileIndex: FileIndex): boolean {
  if (!name.includes('/') || fileIndex.isFlat) return true
  return [...name.slice(0, MAX_PATH_LENGTH).matchAll(AFTER_REQUIRED_FOLDER)].every(
    ({ index }) => fileIndex.find(strategy.pathOf(name.slice(0, index)))?.kind === 'folder'
  )
}

/**
 * Returns `found` if its path is `path` in any letter case, since `case-match` rules on that.
 * Another Unicode form of the name does not count.
 */
function literalMatch(found: FoundFile | undefined, path: string): Match | undefined {
  if (!found || found.path.toLowerCase() !== path.toLowerCase()) return undefined
  const hasOtherSpelling = found.path !== path
  if (hasOtherSpelling && composed(found.path) === composed(path)) return undefined
  return { ...found, hasOtherSpelling }
}

/**
 * Returns the best match among all spellings of the entry's name. A selected file comes first, then
 * any other file, and last one whose letter case `case-match` forbids.
 */
function matchAnySpelling(
  entry: Entry,
  writtenPath: string,
  strategy: PathStrategy,
  fileIndex: FileIndex
): Match | undefined {
  const spellings = spellingsOf(entry)
  const renamings = spellings.flatMap((name) => fileIndex.renamings(name))
  const matches = [...spellings, ...renamings].flatMap((name, index): Match[] => {
    const found = !strategy.isAmbiguous?.(name) && fileIndex.find(strategy.pathOf(name))
    if (!found) return []
    const hasOtherSpelling = composed(found.path) !== composed(writtenPath)
    return [{ ...found, hasOtherSpelling, isRenamed: index >= spellings.length }]
  })
  const usable = matches.filter(({ caseDiffers }) => !caseDiffers)
  return usable.find(({ path }) => fileIndex.selection?.files.has(path)) ?? usable[0] ?? matches[0]
}

function findMatch(
  entry: Entry,
  strategy: PathStrategy,
  fileIndex: FileIndex,
  isLiteral = false
): Match | undefined {
  const name = writtenName(entry)
  if (strategy.isAmbiguous?.(name)) return undefined
  if (isLiteral && !canBeOpened(name, strategy, fileIndex)) return undefined
  const path = strategy.pathOf(name)
  const selected = fileIndex.selection?.files.get(path)
  if (selected?.kind) return selected as FoundFile
  const found = fileIndex.find(path)
  if (isLiteral) return literalMatch(found, path)
  // With `files`, this file is not selected, and one under another spelling may be.
  if (found?.path === path && !fileIndex.selection) return found
  if (!found && hasOneSpelling(entry) && fileIndex.renamings(name).length === 0) return undefined
  return matchAnySpelling(entry, path, strategy, fileIndex)
}

/**
 * Removes inexact matches where different names found the same file. By base name, `linux/app` and
 * `mac/app` both find `app`, so both lose it. An exact match stays: of the names `my app.zip` and
 * `my.app.zip`, the second keeps the file `my.app.zip`.
 */
function dropCollisions(
  entries: readonly Entry[],
  matches: (Match | undefined)[],
  stripsFolders: boolean
): void {
  const namesByPath = new Map<string, Set<string>>()
  matches.forEach((match, index) => {
    if (!match) return
    const entry = entries[index] as Entry
    // Outside Windows, `d\a` and `d/a` can be two files, so they count as different names.
    const name = `${identityOf(entry)} ${entry.name?.includes('\\')}`
    namesByPath.set(match.path, (namesByPath.get(match.path) ?? new Set<string>()).add(name))
  })
  matches.forEach((match, index) => {
    const isInexact = match && (stripsFolders || match.hasOtherSpelling)
    if (isInexact && (namesByPath.get(match.path)?.size ?? 0) > 1) matches[index] = undefined
  })
}

export function resolveEntries(
  list: List,
  strategy: PathStrategy,
  fileIndex: FileIndex,
  { isLiteral, isBlocked }: ResolveOptions = {}
): Resolution {
  const blocked = new Set<Entry>()
  let mayCollide = strategy.stripsFolders
  const matches = list.entries.map((entry) => {
    const match = findMatch(entry, strategy, fileIndex, isLiteral)
    if (match?.hasOtherSpelling) mayCollide = true
    if (!match || !isBlocked?.(entry, match, strategy)) return match
    blocked.add(entry)
    return undefined
  })
  if (mayCollide) dropCollisions(list.entries, matches, strategy.stripsFolders)
  let matchCount = 0
  for (const match of matches) if (isSelectedFile(match, list, fileIndex)) matchCount++
  return { strategy, matches, matchCount, blocked }
}
