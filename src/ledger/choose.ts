/** Chooses each list's reading. Only files that may vote are counted, and none that is another list's. */
import { baseOf, below } from '../files/paths.js'
import type { Entry } from '../formats/entry.js'
import type { List, Place } from './books.js'
import { coverOf } from './cover.js'
import { land, mayVote, type Hit, type Landing, type Rules } from './landing.js'
import { otherReadings, ownReading, type Reading } from './readings.js'
import { identityOf } from './spellings.js'

export interface Choice extends Landing {
  /** The list speaks for the files around it, and none of its names is looked for further away. */
  staysNear: boolean
}

function takesOver(next: Landing, held: Landing, list: List, place: Place): boolean {
  if (next.votes <= held.votes) return false
  // A file that a guess gives up is selected, so it fails as unlisted.
  if (held.votes === 0 || (held.reading.isGuess && place.walk)) return true
  // Assets have no folders, so there a name with one is no sign of a missing file.
  if (next.reading.isGuess && !held.reading.isGuess && !place.isFlat) return false
  const gained = new Set(next.hits.map((hit) => hit?.path))
  return held.hits.every((hit) => !mayVote(hit, list, place) || gained.has(hit.path))
}

function chooseAlone(list: List, place: Place, rules?: (reading: Reading) => Rules): Landing {
  const own = ownReading(list, place)
  let held = land(list, own, place, rules?.(own))
  const most = Math.min(list.entries.length, place.walk?.files.size ?? Infinity)
  if (held.votes === list.entries.length) return held
  for (const reading of otherReadings(list, place)) {
    const isSettled = held.votes > 0 && !held.reading.isGuess && !place.isFlat
    if (reading.isGuess && (isSettled || held.votes >= most)) break
    const next = land(list, reading, place, rules?.(reading))
    if (takesOver(next, held, list, place)) held = next
  }
  return held
}

interface Owner {
  list: List
  entry: Entry
  strength: number
}

/** The very name in the list's folder, then any file below that folder (the deeper, the better). */
function strengthOf(list: List, { label, isGuess }: Reading, hit: Hit): number {
  const isOwn = !isGuess && (label === 'checksum-folder' || list.folder === '.')
  if (isOwn && !hit.isRespelt) return Infinity
  return below(list.folder, hit.path) === undefined ? 0 : list.folder.length
}

/** Lists in one folder may well describe one file: in two algorithms, or as a list and a pin. */
function isRival(owner: Owner, list: List, entry: Entry, reading: Reading): boolean {
  if (owner.list === list) return false
  if (owner.list.folder !== list.folder) return true
  const isPin = !reading.isGuess && (list.path === undefined || owner.list.path === undefined)
  const isAlike = owner.entry.digest.length === entry.digest.length
  return isAlike && !isPin && identityOf(owner.entry) !== identityOf(entry)
}

function ownersOf(lists: readonly List[], landings: readonly Landing[]): Map<string, Owner[]> {
  const owners = new Map<string, Owner[]>()
  landings.forEach(({ reading, hits }, which) => {
    const list = lists[which] as List
    hits.forEach((hit, index) => {
      if (!hit) return
      const entry = list.entries[index] as Entry
      const others = owners.get(hit.path) ?? []
      others.push({ list, entry, strength: strengthOf(list, reading, hit) })
      owners.set(hit.path, others)
    })
  })
  return owners
}

/** All of the list's files are where it points to, though `files` may select none of them. */
function isWhole(list: List, place: Place): boolean {
  const all = { ...place, walk: undefined }
  return chooseAlone(list, all).votes === list.entries.length
}

export function chooseReadings(lists: readonly List[], place: Place, isLiteral: boolean): Choice[] {
  const first = lists.map((list) =>
    isLiteral ? land(list, ownReading(list, place), place, { isLiteral }) : chooseAlone(list, place)
  )
  const isSure = ({ reading, votes, hits }: Landing, which: number): boolean =>
    votes > 0 &&
    hits.every((hit) => !hit || strengthOf(lists[which] as List, reading, hit) === Infinity)
  if (lists.length === 1 || isLiteral || place.isFlat || first.every(isSure)) {
    return first.map((landing) => ({ ...landing, staysNear: isLiteral }))
  }

  const owners = ownersOf(lists, first)
  const near = lists.filter((_, which) => first[which]?.votes && !first[which].reading.isFar)
  const allAreFar = near.length === 0
  return lists.map((list, which) => {
    const landing = first[which] as Landing
    if (isSure(landing, which)) return { ...landing, staysNear: false }
    const isPeer = (other: List): boolean =>
      other.folder !== list.folder && baseOf(other.path ?? '') === baseOf(list.path ?? '/')
    const staysNear =
      list.path !== undefined &&
      !allAreFar &&
      ((list.isFound && near.some(isPeer)) || isWhole(list, place))
    const own = ownReading(list, place)
    const rules = (reading: Reading): Rules => ({
      // Where `files` does not cover the list's own folder, a shared file only gains a digest.
      isBarred: (entry, hit) =>
        !!owners
          .get(hit.path)
          ?.some(
            (owner) =>
              owner.strength > strengthOf(list, reading, hit) &&
              isRival(owner, list, entry, reading)
          ) &&
        (staysNear || !!coverOf(entry, own, place))
    })
    return { ...chooseAlone(list, place, rules), staysNear }
  })
}
