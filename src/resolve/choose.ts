/** Chooses each list's reading. Only files that may vote are counted, and none that is another list's. */
import { baseOf, below } from '../files/paths.js'
import type { List, FileIndex } from './types.js'
import { coverOf } from './cover.js'
import { land, mayVote, type Landing, type Rules } from './landing.js'
import { isSure, needsNoGuess, Owners, type Bid } from './owners.js'
import { besideList, fallbackStrategies, defaultStrategy, type PathStrategy } from './strategies.js'

export interface Choice extends Landing {
  /** The list speaks for the files around it, and none of its names is looked for further away. */
  staysNear: boolean
  /** All its files are in its folder under their very names, so no name needs a guess. */
  isPlain?: boolean
}

function takesOver(next: Landing, held: Landing, list: List, place: FileIndex): boolean {
  if (next.votes <= held.votes) return false
  // Every name has its file, so dropping more of it could only find another's.
  if (held.votes > 0 && next.reading.isGuess && held.hits.every(Boolean)) return false
  // A file that a guess gives up is selected, so it fails as unlisted.
  if (held.votes === 0 || (held.reading.isGuess && place.selection)) return true
  // Assets have no folders, so there a name with one is no sign of a missing file.
  if (next.reading.isGuess && !held.reading.isGuess && !place.isFlat) return false
  const gained = new Set(next.hits.map((hit) => hit?.path))
  return held.hits.every((hit) => !mayVote(hit, list, place) || gained.has(hit.path))
}

function chooseAlone(
  list: List,
  place: FileIndex,
  rules?: (reading: PathStrategy) => Rules
): Landing {
  const own = defaultStrategy(list, place)
  let held = land(list, own, place, rules?.(own))
  const most = Math.min(list.entries.length, place.selection?.files.size ?? Infinity)
  if (held.votes === list.entries.length) return held
  for (const reading of fallbackStrategies(list, place)) {
    const isSettled = held.votes > 0 && !held.reading.isGuess && !place.isFlat
    if (reading.isGuess && (isSettled || held.votes >= most)) break
    const next = land(list, reading, place, rules?.(reading))
    if (takesOver(next, held, list, place)) held = next
  }
  return held
}

/** Where all of the list's files are, if they all are there, though `files` may select none of them. */
function wholeLanding(list: List, place: FileIndex): Landing | undefined {
  const landing = chooseAlone(list, { ...place, selection: undefined })
  return landing.votes === list.entries.length ? landing : undefined
}

export function chooseReadings(
  lists: readonly List[],
  place: FileIndex,
  isLiteral: boolean
): Choice[] {
  const first = lists.map((list) =>
    isLiteral
      ? land(list, defaultStrategy(list, place), place, { isLiteral })
      : chooseAlone(list, place)
  )
  const areSure = (): boolean => lists.every((list, which) => isSure(list, first[which] as Landing))
  if (lists.length === 1 || isLiteral || place.isFlat || areSure()) {
    return first.map((landing) => ({ ...landing, staysNear: isLiteral }))
  }

  const owners = new Owners(lists, first)
  const near = lists.filter((_, which) => first[which]?.votes && !first[which].reading.isFar)
  const atHome = near.filter(
    (list) => first[lists.indexOf(list)]?.reading.label === 'checksum-folder'
  )
  return lists.map((list, which) => {
    const landing = first[which] as Landing
    if (isSure(list, landing)) return { ...landing, staysNear: false }
    const isNamesake = (other: List): boolean =>
      other.folder !== list.folder && baseOf(other.path ?? '') === baseOf(list.path ?? '/')
    const mayStay = list.path !== undefined && near.length > 0
    const whole = mayStay ? wholeLanding(list, place) : undefined
    const staysNear = mayStay && (whole !== undefined || (list.isFromGlob && near.some(isNamesake)))
    // Without `files`, only its peers can show that a list which found nothing speaks for its folder.
    const staysHome =
      mayStay &&
      !place.selection &&
      atHome.some((other) => other.folder === list.folder || isNamesake(other))
    const [own, beside] = [defaultStrategy(list, place), besideList(list, place)]
    const isBarred = (bid: Bid): boolean => {
      const isAway = below(list.folder, bid.hit.path) === undefined
      if (isAway && staysHome) return true
      // Where `files` does not cover the list's own folder, a shared file only gains a digest.
      const homes = isAway && list.path !== undefined ? [own, beside] : [own]
      return (
        owners.outbid(bid) && (staysNear || homes.some((home) => coverOf(bid.entry, home, place)))
      )
    }
    const rules = (reading: PathStrategy): Rules => ({
      isBarred: (entry, hit) => isBarred({ list, entry, reading, hit })
    })
    return {
      ...chooseAlone(list, place, rules),
      staysNear,
      isPlain: whole && needsNoGuess(list, whole)
    }
  })
}
