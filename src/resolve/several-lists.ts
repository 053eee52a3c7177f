/**
 * Resolves several lists together. Each is first resolved as if it were the only one.
 *
 * Adding a list never removes a check. An entry still checks the file that it would match if its
 * list were alone. If that file belongs to another list (see ownership.ts), the entry's own path is
 * also reported as missing.
 *
 * There is one exception. If an entry has a file of its own, it does not check a file that another
 * list names exactly: with `files: dist/linux/**`, the entry `dist/mac/app` is not for
 * `dist/linux/app`.
 */
import { baseOf } from '../files/paths.js'
import type { Entry } from '../formats/entry.js'
import type { List, FileIndex } from './types.js'
import { bestResolution } from './best-resolution.js'
import { coveredPath } from './coverage.js'
import {
  isInListFolder,
  isSelectedFile,
  type Choice,
  type Match,
  type Resolution,
  type ResolveOptions
} from './resolution.js'
import {
  candidatesOf,
  hasOnlyExactMatches,
  isDirect,
  keptSegmentCount,
  Ownership,
  type Candidate
} from './ownership.js'
import { baseNameBesideList, defaultStrategy } from './strategies.js'

/** One list, resolved as if it were the only one. */
interface Alone {
  list: List
  resolution: Resolution
  /** The same without regard to `files`. Undefined if nothing could improve on `resolution`. */
  unrestricted: Resolution | undefined
  /** The entries' own files, where these differ from what they matched among the selected files. */
  ownMatches: Map<Entry, Candidate>
}

/** What all lists together show. */
interface Context {
  ownership: Ownership
  /** The paths to which a whole name leads, if its entry has no other file. */
  namedExactly: Set<string>
  /** Some list matches a selected file without a search through the selection. */
  isAnyLocal: boolean
  /** Returns whether such a list has the same name, as `dist/linux/SUMS` for `dist/win/SUMS`. */
  hasLocalCounterpart: (list: List) => boolean
  /** Returns whether a counterpart, or a list in the same folder, reads names from its own folder. */
  isLikeOneInItsFolder: (list: List) => boolean
}

function resolveAlone(list: List, fileIndex: FileIndex): Alone {
  const resolution = bestResolution(list, fileIndex)
  const ownMatches = new Map<Entry, Candidate>()
  if (hasOnlyExactMatches(list, resolution)) {
    return { list, resolution, unrestricted: undefined, ownMatches }
  }
  const unrestricted = fileIndex.selection
    ? bestResolution(list, { ...fileIndex, selection: undefined })
    : resolution
  const { strategy } = unrestricted
  list.entries.forEach((entry, index) => {
    const match = unrestricted.matches[index]
    if (match?.kind !== 'file' || match.caseDiffers) return
    if (match.path === resolution.matches[index]?.path || match.path === list.path) return
    const own = { list, entry, strategy, match }
    // A bare name such as `LICENSE` can match in the working directory by chance.
    const isByChance =
      !isDirect(own) && !isInListFolder(list, match.path) && keptSegmentCount(own) < 2
    if (!isByChance) ownMatches.set(entry, own)
  })
  return { list, resolution, unrestricted, ownMatches }
}

/** Returns a test for whether one of `lists` has the name of a list, in another folder. */
function counterpartTest(lists: readonly List[]): (list: List) => boolean {
  const foldersByName = new Map<string, Set<string>>()
  for (const { path, folder } of lists) {
    if (path === undefined) continue
    foldersByName.set(
      baseOf(path),
      (foldersByName.get(baseOf(path)) ?? new Set<string>()).add(folder)
    )
  }
  return ({ path, folder }) => {
    const folders = path === undefined ? undefined : foldersByName.get(baseOf(path))
    return folders !== undefined && folders.size > Number(folders.has(folder))
  }
}

function contextOf(all: readonly Alone[]): Context {
  const namedExactly = new Set<string>()
  for (const { list, resolution, ownMatches } of all) {
    if (resolution.strategy.stripsFolders) continue
    for (const { entry, match } of candidatesOf(list, resolution)) {
      if (!ownMatches.has(entry)) namedExactly.add(match.path)
    }
  }
  const local = all.filter(
    ({ resolution }) => resolution.matchCount > 0 && !resolution.strategy.searchesSelection
  )
  const fromOwnFolder = local.flatMap(({ list, resolution }) =>
    resolution.strategy.label === 'checksum-folder' ? list : []
  )
  const ownFolders = new Set(fromOwnFolder.map(({ folder }) => folder))
  const hasSuchCounterpart = counterpartTest(fromOwnFolder)
  return {
    ownership: new Ownership(all),
    namedExactly,
    isAnyLocal: local.length > 0,
    hasLocalCounterpart: counterpartTest(local.map(({ list }) => list)),
    isLikeOneInItsFolder: (list) => ownFolders.has(list.folder) || hasSuchCounterpart(list)
  }
}

/** Returns the choice for a list whose matches are not all exact, in view of the other lists. */
function resolveAmongOthers(alone: Alone, fileIndex: FileIndex, context: Context): Choice {
  const { list, resolution, unrestricted } = alone
  const { ownership, namedExactly } = context
  const isInline = list.path === undefined

  // With `files: dist/linux/**`, `dist/win/SHA256SUMS` matches no selected file. It is still known
  // to describe `dist/win` if all its files are there, or if it is one of a glob's lists for each
  // folder, and `dist/linux/SHA256SUMS` has found its files locally.
  const mayBeLocal = !isInline && context.isAnyLocal
  const isComplete = mayBeLocal && unrestricted?.matchCount === list.entries.length
  const isOnePerFolder = list.isFromGlob && context.hasLocalCounterpart(list)

  // Without `files`, any file can match. If `dist/win/LICENSE` is gone, its entry would find the
  // checkout's `./LICENSE`. So a list is kept to its folder if similar lists describe theirs.
  const isKeptToFolder = mayBeLocal && !fileIndex.selection && context.isLikeOneInItsFolder(list)

  const asWritten = defaultStrategy(list, fileIndex)
  const besideList = baseNameBesideList(list, fileIndex)
  const isBesideItsList = (other: Candidate): boolean =>
    other.list.path !== undefined && !other.strategy.searchesSelection
  const isForOwnFile = (found: Candidate): boolean => {
    const own = alone.ownMatches.get(found.entry)
    if (!own || own.match.path === found.match.path) return false
    // A file elsewhere is no substitute for one that `files` covers where the name says.
    if (coveredPath(found.entry, asWritten, fileIndex)) return false
    if (!own.strategy.stripsFolders) return namedExactly.has(found.match.path)
    // Where all lists have a build machine's paths, no name is exact, and the better one counts.
    const isSpecific =
      list.folder !== '.' || keptSegmentCount(own) > 1 || context.hasLocalCounterpart(list)
    return (
      isSpecific &&
      isInListFolder(list, own.match.path) &&
      ownership.betterClaims(found).some(isBesideItsList)
    )
  }

  const lacksOwnFile = (found: Candidate): boolean => {
    const isElsewhere = !isInListFolder(list, found.match.path)
    if (isElsewhere && isKeptToFolder && !ownership.isShared(found)) return true
    if (ownership.betterClaims(found).length === 0) return false
    // `files` must cover a path of the entry's own, where it can be missing. With `files: dist/**`,
    // `app.zip` in `sums/MD5SUMS` has none, so it just adds a digest to `dist/app.zip`.
    const ownStrategies = isElsewhere && !isInline ? [asWritten, besideList] : [asWritten]
    return ownStrategies.some((own) => coveredPath(found.entry, own, fileIndex))
  }

  const redirectedMatches = new Map<Entry, Match>()
  const matchesWhenAlone = new Map<Entry, Match>()
  for (const found of candidatesOf(list, resolution)) {
    const { entry, match } = found
    if (!isSelectedFile(match, list, fileIndex) || match.caseDiffers) continue
    const isFar = found.strategy.searchesSelection || !isInListFolder(list, match.path)
    if (isForOwnFile(found)) {
      redirectedMatches.set(entry, (alone.ownMatches.get(entry) as Candidate).match)
      continue
    }
    // Among a glob's lists for each folder, a file that is reported as missing is the entry's own.
    if (!(isOnePerFolder && isFar && lacksOwnFile(found))) matchesWhenAlone.set(entry, match)
  }

  const isBlocked: ResolveOptions['isBlocked'] = (entry, match, strategy) => {
    const found = { list, entry, strategy, match }
    return isForOwnFile(found) || lacksOwnFile(found)
  }
  return {
    ...bestResolution(list, fileIndex, { isBlocked }),
    isConfinedToItsFolder: isComplete || isOnePerFolder,
    isCompleteAsWritten: isComplete && [...candidatesOf(list, unrestricted)].every(isDirect),
    redirectedMatches,
    matchesWhenAlone
  }
}

export function resolveSeveralLists(lists: readonly List[], fileIndex: FileIndex): Choice[] {
  const all = lists.map((list) => resolveAlone(list, fileIndex))
  let context: Context | undefined
  return all.map((alone) =>
    alone.unrestricted
      ? resolveAmongOthers(alone, fileIndex, (context ??= contextOf(all)))
      : { ...alone.resolution, isConfinedToItsFolder: false }
  )
}
