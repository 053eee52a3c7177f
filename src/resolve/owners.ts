/** Where several lists land on one file: whose it is, and who is kept from it. */
import { below } from '../files/paths.js'
import type { Entry } from '../formats/entry.js'
import type { List } from './types.js'
import type { Hit, Landing } from './landing.js'
import type { PathStrategy } from './strategies.js'
import { identityOf, segmentsOf, writtenName } from './spellings.js'

export interface Bid {
  list: List
  entry: Entry
  reading: PathStrategy
  hit: Hit
}

const isAtHome = ({ list, hit }: Bid): boolean => below(list.folder, hit.path) !== undefined
const isPlain = (bid: Bid): boolean => !bid.reading.isGuess && isAtHome(bid)
const isOwn = (bid: Bid): boolean => bid.reading.label === 'checksum-folder' || isPlain(bid)
const spelt = ({ reading, entry }: Bid): string =>
  reading.pathOf(writtenName(entry).replaceAll('\\', '/'))

const keptParts = ({ reading, entry }: Bid): number =>
  reading.label === 'base-name' ? 0 : segmentsOf(reading.kept(writtenName(entry))).length

/** The very name, then any file below the list's folder: the deeper that folder and the more is kept of the name, the better. */
function strengthOf(bid: Bid): number {
  if (isOwn(bid) && !bid.hit.isRespelt) return Infinity
  if (!isAtHome(bid)) return 0
  const kept = keptParts(bid)
  return 2 * bid.list.folder.length + (isOwn(bid) ? 1 : kept / (kept + 1))
}

/** Two lists may well describe one file: by one path, or side by side in two algorithms. */
function areRivals(one: Bid, other: Bid): boolean {
  if (one.list === other.list) return false
  if (isPlain(one) && isPlain(other) && spelt(one) === spelt(other)) return false
  if (one.list.folder !== other.list.folder) return true
  const isAlike = one.entry.digest.length === other.entry.digest.length
  return isAlike && identityOf(one.entry) !== identityOf(other.entry)
}

function* bidsOf(list: List, { reading, hits }: Landing): Generator<Bid> {
  for (const [index, hit] of hits.entries()) {
    if (hit) yield { list, entry: list.entries[index] as Entry, reading, hit }
  }
}

/** No other list can have a better right to any of these files. */
export function isSure(list: List, landing: Landing): boolean {
  for (const bid of bidsOf(list, landing)) if (strengthOf(bid) < Infinity) return false
  return landing.votes > 0
}

/** Every file lies where its name, in whatever spelling, says. */
export function needsNoGuess(list: List, landing: Landing): boolean {
  return [...bidsOf(list, landing)].every(isOwn)
}

export class Owners {
  private readonly bids = new Map<string, Bid[]>()
  /** The lists that found a file which no other list did. */
  private readonly borneOut = new Set<List>()
  /** Those that found it by a name with folders, which shows that nothing was flattened. */
  private readonly keepFolders = new Set<List>()

  constructor(lists: readonly List[], landings: readonly Landing[]) {
    lists.forEach((list, which) => {
      for (const bid of bidsOf(list, landings[which] as Landing)) {
        const others = this.bids.get(bid.hit.path)
        if (others) others.push(bid)
        else this.bids.set(bid.hit.path, [bid])
      }
    })
    for (const [first, ...others] of this.bids.values()) {
      if (!first || others.some(({ list }) => list !== first.list)) continue
      this.borneOut.add(first.list)
      if (keptParts(first) > 1) this.keepFolders.add(first.list)
    }
  }

  /** Whether the file is another list's. */
  outbid(bid: Bid): boolean {
    // A pin repeats a list's entry on purpose, so it keeps no list from a file in that list's folder.
    const mayShare = isAtHome(bid) && this.borneOut.has(bid.list)
    const strength = strengthOf(bid)
    const isBareGuess = bid.reading.isGuess && isAtHome(bid) && !this.borneOut.has(bid.list)
    const isBetter = (other: Bid): boolean =>
      strengthOf(other) > strength ||
      (strengthOf(other) === strength && isBareGuess && this.keepFolders.has(other.list))
    return !!this.bids
      .get(bid.hit.path)
      ?.some(
        (other) =>
          isBetter(other) && areRivals(other, bid) && !(mayShare && other.list.path === undefined)
      )
  }
}
