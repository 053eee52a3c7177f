/**
 * Decides which list a file belongs to, when several lists match it. An entry that loses a file
 * needs one of its own. several-lists.ts says whether it is still applied to the file that it lost.
 *
 * Say that `dist/linux/SHA256SUMS` and `dist/win/SHA256SUMS` both list `LICENSE`, and the Windows
 * copy was deleted. By base name, the Windows list finds `dist/linux/LICENSE`, whose digest is the
 * same. That file belongs to the Linux list, so the Windows entry must be reported as missing.
 */
import { baseOf, isAbove } from '../files/paths.js'
import type { Entry } from '../formats/entry.js'
import type { List } from './types.js'
import { isInListFolder, type Match, type Resolution } from './resolution.js'
import type { PathStrategy } from './strategies.js'
import { identityOf, segmentsOf, writtenName } from './spellings.js'

/** An entry, with the file that a strategy found for it. */
export interface Candidate {
  list: List
  entry: Entry
  strategy: PathStrategy
  match: Match
}

/** The rank of a file that is exactly where its name says. */
const EXACT = Infinity
/** A candidate is compared with only the best few for its file, since a thousand lists may match it. */
const MAX_RIVALS = 16

/** Returns true for lists such as `dist/linux/SHA256SUMS` and `dist/win/SHA256SUMS`. */
function areCounterparts(one: List, other: List): boolean {
  if (one.path === undefined || other.path === undefined) return false
  return one.folder !== other.folder && baseOf(one.path) === baseOf(other.path)
}

function isWholeNameInListFolder({ list, strategy, match }: Candidate): boolean {
  return !strategy.stripsFolders && isInListFolder(list, match.path)
}

/**
 * Returns whether the whole name leads to the file. For `dist/SHA256SUMS`, that holds for `app.zip`
 * and `../LICENSE` from the list's folder, and for `dist/app.zip` from the working directory. It
 * does not hold for `LICENSE` from the working directory, which may be an unrelated file.
 */
export function isDirect(candidate: Candidate): boolean {
  return candidate.strategy.label === 'checksum-folder' || isWholeNameInListFolder(candidate)
}

/**
 * Returns how many parts of the name were used: 2 for `linux/app`, and 0 for a match by base name.
 */
export function keptSegmentCount({ strategy, entry }: Candidate): number {
  if (strategy.label === 'base-name') return 0
  return segmentsOf(strategy.keptPart(writtenName(entry))).length
}

/** Returns 2 for `dist/linux`, 0 for the working directory, and -1 for `..`. */
function depthOf(folder: string): number {
  return segmentsOf(folder).length * (isAbove(folder) ? -1 : 1)
}

/**
 * Returns a number that is higher for a better candidate. From best to worst:
 * 1. A direct match in the written spelling.
 * 2. Another match in the list's folder. The deeper folder wins, so `dist/linux/SHA256SUMS` beats
 *    `dist/SHA256SUMS`. Within one folder a direct match wins, and then the one that keeps more of
 *    its name: for `linux/arm/app`, the name `build/linux/arm/app` beats `build/linux/app`.
 * 3. A match outside the list's folder.
 */
function rankOf(candidate: Candidate): number {
  const { list, match } = candidate
  if (isDirect(candidate) && !match.hasOtherSpelling) return EXACT
  if (!isInListFolder(list, match.path)) return -Infinity
  const kept = keptSegmentCount(candidate)
  // This is at most 1, so it never outweighs a deeper folder.
  const tieBreaker = isDirect(candidate) ? 1 : kept / (kept + 1)
  return 2 * depthOf(list.folder) + tieBreaker
}

function writtenPathOf({ strategy, entry }: Candidate): string {
  return strategy.pathOf(writtenName(entry).replaceAll('\\', '/'))
}

/**
 * Returns whether two candidates for one file seem to mean different files, so that one is wrong.
 */
function areInConflict(one: Candidate, other: Candidate): boolean {
  if (one.list === other.list) return false
  // `linux/app` in `dist/SHA256SUMS` and `app` in `dist/linux/SHA256SUMS` spell the same path.
  const areWholeNames = !one.strategy.stripsFolders && !other.strategy.stripsFolders
  if (areWholeNames && writtenPathOf(one) === writtenPathOf(other)) {
    // But `LICENSE` in `win/SHA256SUMS` is hardly the one that `./SHA256SUMS` lists.
    const isByChance = (candidate: Candidate): boolean =>
      !isWholeNameInListFolder(candidate) && keptSegmentCount(candidate) === 1
    return areCounterparts(one.list, other.list) && [one, other].some(isByChance)
  }
  if (one.list.folder !== other.list.folder) return true
  // Lists in one folder share a file if they name it alike, or differ as MD5SUMS and SHA256SUMS do.
  const haveSameDigestLength = one.entry.digest.length === other.entry.digest.length
  return haveSameDigestLength && identityOf(one.entry) !== identityOf(other.entry)
}

export function* candidatesOf(list: List, resolution: Resolution): Generator<Candidate> {
  const strategy = resolution.strategy
  for (const [index, match] of resolution.matches.entries()) {
    if (match) yield { list, entry: list.entries[index] as Entry, strategy, match }
  }
}

/**
 * Returns whether the list matches a selected file, and no other list can outrank any of its
 * matches.
 */
export function hasOnlyExactMatches(list: List, resolution: Resolution): boolean {
  for (const candidate of candidatesOf(list, resolution)) {
    if (rankOf(candidate) !== EXACT) return false
  }
  return resolution.matchCount > 0
}

/** The files that each list matches when it is resolved as if it were the only list. */
export class Ownership {
  private readonly candidatesByPath = new Map<string, Candidate[]>()
  /** The lists that match a file which no other list matches. That confirms their strategy. */
  private readonly confirmed = new Set<List>()
  /**
   * Those that match such a file by a name with folders, which shows that nothing was flattened.
   */
  private readonly confirmedWithFolders = new Set<List>()

  constructor(lists: readonly { list: List; resolution: Resolution }[]) {
    for (const { list, resolution } of lists) {
      for (const candidate of candidatesOf(list, resolution)) {
        const others = this.candidatesByPath.get(candidate.match.path)
        if (others) others.push(candidate)
        else this.candidatesByPath.set(candidate.match.path, [candidate])
      }
    }
    for (const [first, ...others] of this.candidatesByPath.values()) {
      if (!first || others.some(({ list }) => list !== first.list)) continue
      this.confirmed.add(first.list)
      if (keptSegmentCount(first) > 1) this.confirmedWithFolders.add(first.list)
    }
    for (const candidates of this.candidatesByPath.values()) {
      if (candidates.length <= MAX_RIVALS) continue
      // Two infinite ranks give NaN, which `sort` takes for a tie.
      candidates.sort((one, other) => rankOf(other) - rankOf(one)).length = MAX_RIVALS
    }
  }

  /** Returns whether another list matches the candidate's file too. */
  isShared({ list, match }: Candidate): boolean {
    return this.candidatesByPath.get(match.path)?.some((other) => other.list !== list) ?? false
  }

  /** Returns the candidates of other lists that have a better claim to the candidate's file. */
  betterClaims(candidate: Candidate): Candidate[] {
    const others = this.candidatesByPath.get(candidate.match.path) ?? []
    return others.filter((other) => this.losesTo(candidate, other))
  }

  private losesTo(candidate: Candidate, other: Candidate): boolean {
    if (!areInConflict(other, candidate)) return false
    const isInFolder = isInListFolder(candidate.list, candidate.match.path)
    const isConfirmed = this.confirmed.has(candidate.list)
    // Users repeat an entry in `checksums` on purpose, to pin it. So an inline list does not take
    // a file from a confirmed list in whose folder that file lies.
    const isOtherInline = other.list.path === undefined
    if (isOtherInline && isInFolder && isConfirmed) return false

    const [rank, otherRank] = [rankOf(candidate), rankOf(other)]
    if (rank !== otherRank) return rank < otherRank
    // On a tie, an unconfirmed guess loses to a list that shows that the folders still exist. If
    // the other list found `linux/LICENSE`, then `build/linux/arm/LICENSE` is not `./LICENSE`.
    const isUnconfirmedGuess = candidate.strategy.stripsFolders && isInFolder && !isConfirmed
    return isUnconfirmedGuess && this.confirmedWithFolders.has(other.list)
  }
}
