/**
 * Chooses one path strategy for each list, in two passes. First, each list gets the strategy that
 * matches the most selected files. Then each list whose matches are not all exact is resolved
 * again, without the files that belong to other lists (see ownership.ts).
 */
import { baseOf } from '../files/paths.js'
import type { List, FileIndex } from './types.js'
import { coveredPath } from './coverage.js'
import {
  isSelectedFile,
  resolveEntries,
  type Resolution,
  type ResolveOptions
} from './resolution.js'
import {
  hasOnlyDirectMatches,
  hasOnlyExactMatches,
  isInListFolder,
  Ownership
} from './ownership.js'
import {
  baseNameBesideList,
  defaultStrategy,
  fallbackStrategies,
  type PathStrategy
} from './strategies.js'

/** The chosen resolution of a list, and what is known about where its files belong. */
export interface Choice extends Resolution {
  /** The list describes the files near it, so its entries are not expected in other folders. */
  isLocal: boolean
  /** All of its files, selected or not, lie where their whole names say. */
  isCompleteAsWritten?: boolean
}

/** What the first pass shows about all lists together. */
interface FirstPass {
  ownership: Ownership
  /** The lists that match a selected file without a search through the selection. */
  resolvedLocally: readonly List[]
  /** Those of them whose names are relative to their own folder. */
  resolvedFromOwnFolder: readonly List[]
}

/** Returns whether `next`, which comes from a later and less literal strategy, replaces `best`. */
function isBetter(next: Resolution, best: Resolution, list: List, fileIndex: FileIndex): boolean {
  if (next.matchCount <= best.matchCount) return false
  if (best.matchCount === 0) return true
  // All entries already match. Stripping more folders could only match the wrong file,
  // such as `linux/app` for the entry `mac/app`.
  if (next.strategy.stripsFolders && best.matches.every(Boolean)) return false
  // One guess may replace another. A selected file that loses its entry fails as `unlisted`.
  if (best.strategy.stripsFolders && fileIndex.selection) return true
  // Otherwise no file may lose its entry.
  const nextPaths = new Set(next.matches.map((match) => match?.path))
  return best.matches.every(
    (match) => !isSelectedFile(match, list, fileIndex) || nextPaths.has(match.path)
  )
}

/** Returns whether a strategy that strips folders may still improve on `best`. */
function mayStripFolders(best: Resolution, list: List, fileIndex: FileIndex): boolean {
  const maxMatches = Math.min(list.entries.length, fileIndex.selection?.files.size ?? Infinity)
  if (best.matchCount >= maxMatches) return false
  // Once a whole name such as `linux/app` has matched, `mac/tool` is missing, and is not `./tool`.
  // A release has no folders, so there `notes.txt` can match while `mac/tool` is the asset `tool`.
  const wholeNamesMatch = best.matchCount > 0 && !best.strategy.stripsFolders
  return !wholeNamesMatch || fileIndex.isFlat
}

/** Returns the best resolution of one list. It tries the strategies from the most literal on. */
function bestResolution(list: List, fileIndex: FileIndex, options?: ResolveOptions): Resolution {
  let best = resolveEntries(list, defaultStrategy(list, fileIndex), fileIndex, options)
  if (best.matchCount === list.entries.length) return best
  for (const strategy of fallbackStrategies(list, fileIndex)) {
    if (strategy.stripsFolders && !mayStripFolders(best, list, fileIndex)) break
    const next = resolveEntries(list, strategy, fileIndex, options)
    if (isBetter(next, best, list, fileIndex)) best = next
  }
  return best
}

/** Returns a resolution in which every entry has a file, selected or not, if there is one. */
function completeResolution(list: List, fileIndex: FileIndex): Resolution | undefined {
  const resolution = bestResolution(list, { ...fileIndex, selection: undefined })
  return resolution.matchCount === list.entries.length ? resolution : undefined
}

/** Returns true for lists such as `dist/linux/SHA256SUMS` and `dist/win/SHA256SUMS`. */
function haveSameNameInOtherFolder(one: List, other: List): boolean {
  if (one.path === undefined || other.path === undefined) return false
  return one.folder !== other.folder && baseOf(one.path) === baseOf(other.path)
}

/** Returns the choice for one list in the second pass, which takes the other lists into account. */
function resolveAmongOthers(list: List, fileIndex: FileIndex, firstPass: FirstPass): Choice {
  const { ownership, resolvedLocally, resolvedFromOwnFolder } = firstPass
  const isInline = list.path === undefined
  const isCounterpart = (other: List): boolean => haveSameNameInOtherFolder(list, other)

  // With `files: dist/linux/**`, `dist/win/SHA256SUMS` matches no selected file. It is still known
  // to describe `dist/win` if all its files are there, or if it is one of a glob's lists for each
  // folder, and `dist/linux/SHA256SUMS` has found its files locally.
  const mayBeLocal = !isInline && resolvedLocally.length > 0
  const complete = mayBeLocal ? completeResolution(list, fileIndex) : undefined
  const isOnePerFolder = list.isFromGlob && resolvedLocally.some(isCounterpart)
  const isLocal = mayBeLocal && (complete !== undefined || isOnePerFolder)

  // Without `files`, any file can match. If `dist/win/LICENSE` is gone, its entry would find the
  // checkout's `./LICENSE`. So a list is kept to its folder if similar lists describe theirs.
  const isKeptToFolder =
    mayBeLocal &&
    !fileIndex.selection &&
    resolvedFromOwnFolder.some((other) => other.folder === list.folder || isCounterpart(other))

  const asWritten = defaultStrategy(list, fileIndex)
  const besideList = baseNameBesideList(list, fileIndex)
  const isBlocked: ResolveOptions['isBlocked'] = (entry, match, strategy) => {
    const isElsewhere = !isInListFolder(list, match.path)
    if (isElsewhere && isKeptToFolder) return true
    if (!ownership.losesToAnotherList({ list, entry, strategy, match })) return false
    if (isLocal) return true
    // Block the match only if `files` covers a path of the entry's own, where it can be missing.
    // With `files: dist/**`, `app.zip` in `sums/MD5SUMS` has none, so it just adds a digest to
    // `dist/app.zip`, which `dist/SHA256SUMS` lists too.
    const ownStrategies = isElsewhere && !isInline ? [asWritten, besideList] : [asWritten]
    return ownStrategies.some((own) => coveredPath(entry, own, fileIndex))
  }

  return {
    ...bestResolution(list, fileIndex, { isBlocked }),
    isLocal,
    isCompleteAsWritten: complete && hasOnlyDirectMatches(list, complete)
  }
}

/** Returns one choice for each list. `isLiteral` is `names: as-written`, which has no fallbacks. */
export function chooseStrategies(
  lists: readonly List[],
  fileIndex: FileIndex,
  isLiteral: boolean
): Choice[] {
  if (isLiteral) {
    return lists.map((list) => ({
      ...resolveEntries(list, defaultStrategy(list, fileIndex), fileIndex, { isLiteral }),
      isLocal: true
    }))
  }

  const choices = lists.map((list) => ({ ...bestResolution(list, fileIndex), isLocal: false }))
  // The lists of a release all lie side by side, so no folder shows which one a file belongs to.
  if (lists.length === 1 || fileIndex.isFlat) return choices
  const isFinal = lists.map((list, index) => hasOnlyExactMatches(list, choices[index] as Choice))
  if (isFinal.every(Boolean)) return choices

  const listsResolvedBy = (test: (strategy: PathStrategy) => boolean): List[] =>
    lists.filter((_, index) => {
      const choice = choices[index] as Choice
      return choice.matchCount > 0 && test(choice.strategy)
    })
  const firstPass: FirstPass = {
    ownership: new Ownership(lists, choices),
    resolvedLocally: listsResolvedBy(({ searchesSelection }) => !searchesSelection),
    resolvedFromOwnFolder: listsResolvedBy(({ label }) => label === 'checksum-folder')
  }
  return lists.map((list, index) =>
    isFinal[index] ? (choices[index] as Choice) : resolveAmongOthers(list, fileIndex, firstPass)
  )
}
