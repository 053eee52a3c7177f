/** The readings under which an entry is owed a file, where it has landed on no selected one. */
import { below } from '../files/paths.js'
import type { Entry } from '../formats/entry.js'
import type { List, FileIndex } from './types.js'
import type { Choice } from './choose.js'
import { coverOf } from './cover.js'
import { mayVote } from './landing.js'
import { anywhere, fallbackStrategies, defaultStrategy, type PathStrategy } from './strategies.js'
import { writtenName } from './spellings.js'

export interface Debt {
  path: string
  reading: PathStrategy
}

interface Candidates {
  /** The first of these for which `files` has a line decides, for or against. */
  trusted: PathStrategy[]
  /** Where it cannot be told which of these is right, any one that `files` covers makes a debt. */
  possible: PathStrategy[]
}

function afterLanding(list: List, { reading, hits }: Choice, place: FileIndex): Candidates {
  const found = list.entries.flatMap((entry, index) => {
    const hit = hits[index]
    if (!hit || hit.kind === 'folder') return []
    const isHome = below(list.folder, hit.path) !== undefined
    const hasFolders = /[\\/]/.test(reading.kept(writtenName(entry)))
    return { isHome, hasFolders, votes: mayVote(hit, list, place) }
  })
  // Folders in a name that are also there on disk show that the reading is right.
  const isBorneOut = found.some(({ hasFolders, votes, isHome }) => hasFolders && (votes || isHome))
  const isAtHome =
    found.some(({ votes, isHome }) => votes && isHome) || place.parentFolders.length > 0
  return {
    trusted: reading.isFar && reading.label === 'base-name' ? [] : [reading],
    possible: [
      ...(isBorneOut && isAtHome ? [] : [defaultStrategy(list, place)]),
      ...(reading.isGuess && !isBorneOut ? anywhere(place) : [])
    ]
  }
}

/** Nothing shows how the list is to be read, but for how the other lists were. */
function withoutLanding(
  list: List,
  choice: Choice,
  others: Choice[],
  place: FileIndex
): Candidates {
  const readings = [...fallbackStrategies(list, place)]
  const usual = new Set(others.flatMap(({ votes, reading }) => (votes > 0 ? reading.label : [])))
  const [name = ''] = list.entries.map(writtenName)
  const keepsFolder = (reading: PathStrategy): boolean => /[\\/]/.test(reading.kept(name))
  const isHome = (reading: PathStrategy): boolean =>
    below(list.folder, reading.pathOf(name)) !== undefined
  const near = readings.filter(({ isFar }) => !isFar)
  const like = near.filter((one) => usual.has(one.label) && keepsFolder(one) && isHome(one))
  const trusted = [...like, choice.reading]
  if (!choice.staysNear || others.some(({ votes, reading }) => votes > 0 && reading.isFar)) {
    const all = readings.filter(({ isAmbiguous }) => !isAmbiguous)
    return { trusted, possible: [...all, ...anywhere(place)] }
  }
  const isPlausible = (one: PathStrategy): boolean =>
    usual.has(one.label) ||
    (!choice.isPlain && (keepsFolder(one) || (isHome(one) && list.folder !== '.')))
  return { trusted, possible: near.filter(isPlausible) }
}

/** Gives the place at which an entry must have a file, or undefined if it lies outside `files`. */
export function debtsOf(
  list: List,
  choice: Choice,
  all: Choice[],
  place: FileIndex,
  isLiteral: boolean
): (entry: Entry) => Debt | undefined {
  const { reading: chosen, votes, barred } = choice
  let candidates: Candidates | undefined
  return (entry) => {
    const asChosen = { path: chosen.pathOf(entry.name as string), reading: chosen }
    const own = barred.has(entry) && defaultStrategy(list, place)
    const atHome = own && coverOf(entry, own, place)
    if (atHome) return { path: atHome, reading: own }
    if (!place.selection) return asChosen
    if (isLiteral) candidates ??= { trusted: [chosen], possible: [] }
    candidates ??=
      votes > 0 ? afterLanding(list, choice, place) : withoutLanding(list, choice, all, place)
    for (const reading of candidates.trusted) {
      const path = coverOf(entry, reading, place)
      if (path !== undefined) return path === false ? undefined : { path, reading }
    }
    for (const reading of candidates.possible) {
      const path = coverOf(entry, reading, place)
      if (path) return { path, reading }
    }
    return undefined
  }
}
