/** Chooses each list's reading. Only files that may vote are counted, and none that is another list's. */
import { baseOf, below } from '../files/paths.js'
import type { List, FileIndex } from './types.js'
import { coveredPath } from './coverage.js'
import { resolveEntries, mayVote, type Resolution, type ResolveOptions } from './landing.js'
import { hasOnlyExactMatches, usesWholeNames, Owners, type Candidate } from './ownership.js'
import {
  baseNameBesideList,
  fallbackStrategies,
  defaultStrategy,
  type PathStrategy
} from './strategies.js'

export interface Choice extends Resolution {
  /** The list speaks for the files around it, and none of its names is looked for further away. */
  isLocal: boolean
  /** All its files are in its folder under their very names, so no name needs a guess. */
  isPlain?: boolean
}

function takesOver(next: Resolution, held: Resolution, list: List, fileIndex: FileIndex): boolean {
  if (next.matchCount <= held.matchCount) return false
  // Every name has its file, so dropping more of it could only find another's.
  if (held.matchCount > 0 && next.reading.stripsFolders && held.hits.every(Boolean)) return false
  // A file that a guess gives up is selected, so it fails as unlisted.
  if (held.matchCount === 0 || (held.reading.stripsFolders && fileIndex.selection)) return true
  // Assets have no folders, so there a name with one is no sign of a missing file.
  if (next.reading.stripsFolders && !held.reading.stripsFolders && !fileIndex.isFlat) return false
  const gained = new Set(next.hits.map((hit) => hit?.path))
  return held.hits.every((hit) => !mayVote(hit, list, fileIndex) || gained.has(hit.path))
}

function chooseAlone(
  list: List,
  fileIndex: FileIndex,
  rules?: (reading: PathStrategy) => ResolveOptions
): Resolution {
  const own = defaultStrategy(list, fileIndex)
  let held = resolveEntries(list, own, fileIndex, rules?.(own))
  const most = Math.min(list.entries.length, fileIndex.selection?.files.size ?? Infinity)
  if (held.matchCount === list.entries.length) return held
  for (const reading of fallbackStrategies(list, fileIndex)) {
    const isSettled = held.matchCount > 0 && !held.reading.stripsFolders && !fileIndex.isFlat
    if (reading.stripsFolders && (isSettled || held.matchCount >= most)) break
    const next = resolveEntries(list, reading, fileIndex, rules?.(reading))
    if (takesOver(next, held, list, fileIndex)) held = next
  }
  return held
}

/** Where all of the list's files are, if they all are there, though `files` may select none of them. */
function wholeLanding(list: List, fileIndex: FileIndex): Resolution | undefined {
  const resolution = chooseAlone(list, { ...fileIndex, selection: undefined })
  return resolution.matchCount === list.entries.length ? resolution : undefined
}

export function chooseReadings(
  lists: readonly List[],
  fileIndex: FileIndex,
  isLiteral: boolean
): Choice[] {
  const first = lists.map((list) =>
    isLiteral
      ? resolveEntries(list, defaultStrategy(list, fileIndex), fileIndex, { isLiteral })
      : chooseAlone(list, fileIndex)
  )
  const areSure = (): boolean =>
    lists.every((list, which) => hasOnlyExactMatches(list, first[which] as Resolution))
  if (lists.length === 1 || isLiteral || fileIndex.isFlat || areSure()) {
    return first.map((resolution) => ({ ...resolution, isLocal: isLiteral }))
  }

  const owners = new Owners(lists, first)
  const near = lists.filter(
    (_, which) => first[which]?.matchCount && !first[which].reading.searchesSelection
  )
  const atHome = near.filter(
    (list) => first[lists.indexOf(list)]?.reading.label === 'checksum-folder'
  )
  return lists.map((list, which) => {
    const resolution = first[which] as Resolution
    if (hasOnlyExactMatches(list, resolution)) return { ...resolution, isLocal: false }
    const isNamesake = (other: List): boolean =>
      other.folder !== list.folder && baseOf(other.path ?? '') === baseOf(list.path ?? '/')
    const mayStay = list.path !== undefined && near.length > 0
    const whole = mayStay ? wholeLanding(list, fileIndex) : undefined
    const isLocal = mayStay && (whole !== undefined || (list.isFromGlob && near.some(isNamesake)))
    // Without `files`, only its peers can show that a list which found nothing speaks for its folder.
    const staysHome =
      mayStay &&
      !fileIndex.selection &&
      atHome.some((other) => other.folder === list.folder || isNamesake(other))
    const [own, beside] = [defaultStrategy(list, fileIndex), baseNameBesideList(list, fileIndex)]
    const isBlocked = (candidate: Candidate): boolean => {
      const isAway = below(list.folder, candidate.hit.path) === undefined
      if (isAway && staysHome) return true
      // Where `files` does not cover the list's own folder, a shared file only gains a digest.
      const homes = isAway && list.path !== undefined ? [own, beside] : [own]
      return (
        owners.losesToAnotherList(candidate) &&
        (isLocal || homes.some((home) => coveredPath(candidate.entry, home, fileIndex)))
      )
    }
    const rules = (reading: PathStrategy): ResolveOptions => ({
      isBlocked: (entry, hit) => isBlocked({ list, entry, reading, hit })
    })
    return {
      ...chooseAlone(list, fileIndex, rules),
      isLocal,
      isPlain: whole && usesWholeNames(list, whole)
    }
  })
}
