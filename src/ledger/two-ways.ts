/** What a text leaves open, settled by what the run has. */
import type { Problem } from '../core/report.js'
import type { Doubt, Entry } from '../formats/entry.js'

/** What a name means in the list that is being read. */
export interface Surroundings {
  /** A file of this name is there. */
  has(name: string): boolean
  /** The run would check a file of this name, whether or not there is one. */
  covers(name: string): boolean
}

/** The disk says which file a line means. With none there, a name that is owed goes first. */
export function chooseWay(entry: Entry, around: Surroundings): Entry {
  if (!entry.alternatives) return entry
  const ways = [entry, ...entry.alternatives]
  const namesOf = ({ spellings, name }: Entry): string[] => spellings ?? (name ? [name] : [])
  return (
    ways.find((way) => namesOf(way).some((name) => around.has(name))) ??
    ways.find((way) => way.name === null || namesOf(way).some((name) => around.covers(name))) ??
    entry
  )
}

export function settleDoubts(
  doubts: readonly Doubt[],
  entries: readonly Entry[],
  around: Surroundings
): Problem[] {
  if (doubts.length === 0) return []
  const listed = new Set(entries.map(({ name }) => name))
  const isHidden = (name: string): boolean =>
    !listed.has(name) && around.has(name) && around.covers(name)
  return doubts.flatMap(({ names, finding }) =>
    names.some(isHidden) ? { severity: 'error', ...finding } : []
  )
}
