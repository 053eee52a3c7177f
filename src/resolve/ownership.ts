/** Where several lists land on one file: whose it is, and who is kept from it. */
import { below } from '../files/paths.js'
import type { Entry } from '../formats/entry.js'
import type { List } from './types.js'
import type { Hit, Resolution } from './landing.js'
import type { PathStrategy } from './strategies.js'
import { identityOf, segmentsOf, writtenName } from './spellings.js'

export interface Candidate {
  list: List
  entry: Entry
  reading: PathStrategy
  hit: Hit
}

const isAtHome = ({ list, hit }: Candidate): boolean => below(list.folder, hit.path) !== undefined
const isPlain = (candidate: Candidate): boolean =>
  !candidate.reading.stripsFolders && isAtHome(candidate)
const isOwn = (candidate: Candidate): boolean =>
  candidate.reading.label === 'checksum-folder' || isPlain(candidate)
const spelt = ({ reading, entry }: Candidate): string =>
  reading.pathOf(writtenName(entry).replaceAll('\\', '/'))

const keptParts = ({ reading, entry }: Candidate): number =>
  reading.label === 'base-name' ? 0 : segmentsOf(reading.keptPart(writtenName(entry))).length

/** The very name, then any file below the list's folder: the deeper that folder and the more is kept of the name, the better. */
function strengthOf(candidate: Candidate): number {
  if (isOwn(candidate) && !candidate.hit.hasOtherSpelling) return Infinity
  if (!isAtHome(candidate)) return 0
  const keptPart = keptParts(candidate)
  return 2 * candidate.list.folder.length + (isOwn(candidate) ? 1 : keptPart / (keptPart + 1))
}

/** Two lists may well describe one file: by one path, or side by side in two algorithms. */
function areRivals(one: Candidate, other: Candidate): boolean {
  if (one.list === other.list) return false
  if (isPlain(one) && isPlain(other) && spelt(one) === spelt(other)) return false
  if (one.list.folder !== other.list.folder) return true
  const isAlike = one.entry.digest.length === other.entry.digest.length
  return isAlike && identityOf(one.entry) !== identityOf(other.entry)
}

function* candidatesOf(list: List, { reading, hits }: Resolution): Generator<Candidate> {
  for (const [index, hit] of hits.entries()) {
    if (hit) yield { list, entry: list.entries[index] as Entry, reading, hit }
  }
}

/** No other list can have a better right to any of these files. */
export function hasOnlyExactMatches(list: List, resolution: Resolution): boolean {
  for (const candidate of candidatesOf(list, resolution))
    if (strengthOf(candidate) < Infinity) return false
  return resolution.matchCount > 0
}

/** Every file lies where its name, in whatever spelling, says. */
export function usesWholeNames(list: List, resolution: Resolution): boolean {
  return [...candidatesOf(list, resolution)].every(isOwn)
}

export class Owners {
  private readonly candidates = new Map<string, Candidate[]>()
  /** The lists that found a file which no other list did. */
  private readonly confirmed = new Set<List>()
  /** Those that found it by a name with folders, which shows that nothing was flattened. */
  private readonly keepFolders = new Set<List>()

  constructor(lists: readonly List[], resolutions: readonly Resolution[]) {
    lists.forEach((list, which) => {
      for (const candidate of candidatesOf(list, resolutions[which] as Resolution)) {
        const others = this.candidates.get(candidate.hit.path)
        if (others) others.push(candidate)
        else this.candidates.set(candidate.hit.path, [candidate])
      }
    })
    for (const [first, ...others] of this.candidates.values()) {
      if (!first || others.some(({ list }) => list !== first.list)) continue
      this.confirmed.add(first.list)
      if (keptParts(first) > 1) this.keepFolders.add(first.list)
    }
  }

  /** Whether the file is another list's. */
  losesToAnotherList(candidate: Candidate): boolean {
    // A pin repeats a list's entry on purpose, so it keeps no list from a file in that list's folder.
    const mayShare = isAtHome(candidate) && this.confirmed.has(candidate.list)
    const strength = strengthOf(candidate)
    const isBareGuess =
      candidate.reading.stripsFolders && isAtHome(candidate) && !this.confirmed.has(candidate.list)
    const isBetter = (other: Candidate): boolean =>
      strengthOf(other) > strength ||
      (strengthOf(other) === strength && isBareGuess && this.keepFolders.has(other.list))
    return !!this.candidates
      .get(candidate.hit.path)
      ?.some(
        (other) =>
          isBetter(other) &&
          areRivals(other, candidate) &&
          !(mayShare && other.list.path === undefined)
      )
  }
}
