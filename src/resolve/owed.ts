/** The readings under which an entry is owed a file, where it has landed on no selected one. */
import { below } from '../files/paths.js'
import type { Entry } from '../formats/entry.js'
import type { List, FileIndex } from './types.js'
import type { Choice } from './choose.js'
import { coveredPath } from './coverage.js'
import { mayVote } from './landing.js'
import {
  baseNameInEachSelectedFolder,
  fallbackStrategies,
  defaultStrategy,
  type PathStrategy
} from './strategies.js'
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

function afterLanding(list: List, { reading, hits }: Choice, fileIndex: FileIndex): Candidates {
  const found = list.entries.flatMap((entry, index) => {
    const hit = hits[index]
    if (!hit || hit.kind === 'folder') return []
    const isHome = below(list.folder, hit.path) !== undefined
    const hasFolders = /[\\/]/.test(reading.keptPart(writtenName(entry)))
    return { isHome, hasFolders, matchCount: mayVote(hit, list, fileIndex) }
  })
  // Folders in a name that are also there on disk show that the reading is right.
  const isBorneOut = found.some(
    ({ hasFolders, matchCount, isHome }) => hasFolders && (matchCount || isHome)
  )
  const isAtHome =
    found.some(({ matchCount, isHome }) => matchCount && isHome) ||
    fileIndex.parentFolders.length > 0
  return {
    trusted: reading.searchesSelection && reading.label === 'base-name' ? [] : [reading],
    possible: [
      ...(isBorneOut && isAtHome ? [] : [defaultStrategy(list, fileIndex)]),
      ...(reading.stripsFolders && !isBorneOut ? baseNameInEachSelectedFolder(fileIndex) : [])
    ]
  }
}

/** Nothing shows how the list is to be read, but for how the other lists were. */
function withoutLanding(
  list: List,
  choice: Choice,
  others: Choice[],
  fileIndex: FileIndex
): Candidates {
  const readings = [...fallbackStrategies(list, fileIndex)]
  const usual = new Set(
    others.flatMap(({ matchCount, reading }) => (matchCount > 0 ? reading.label : []))
  )
  const [name = ''] = list.entries.map(writtenName)
  const keepsFolder = (reading: PathStrategy): boolean => /[\\/]/.test(reading.keptPart(name))
  const isHome = (reading: PathStrategy): boolean =>
    below(list.folder, reading.pathOf(name)) !== undefined
  const near = readings.filter(({ searchesSelection }) => !searchesSelection)
  const like = near.filter((one) => usual.has(one.label) && keepsFolder(one) && isHome(one))
  const trusted = [...like, choice.reading]
  if (
    !choice.isLocal ||
    others.some(({ matchCount, reading }) => matchCount > 0 && reading.searchesSelection)
  ) {
    const all = readings.filter(({ isAmbiguous }) => !isAmbiguous)
    return { trusted, possible: [...all, ...baseNameInEachSelectedFolder(fileIndex)] }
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
  fileIndex: FileIndex,
  isLiteral: boolean
): (entry: Entry) => Debt | undefined {
  const { reading: chosen, matchCount, blocked } = choice
  let candidates: Candidates | undefined
  return (entry) => {
    const asChosen = { path: chosen.pathOf(entry.name as string), reading: chosen }
    const own = blocked.has(entry) && defaultStrategy(list, fileIndex)
    const atHome = own && coveredPath(entry, own, fileIndex)
    if (atHome) return { path: atHome, reading: own }
    if (!fileIndex.selection) return asChosen
    if (isLiteral) candidates ??= { trusted: [chosen], possible: [] }
    candidates ??=
      matchCount > 0
        ? afterLanding(list, choice, fileIndex)
        : withoutLanding(list, choice, all, fileIndex)
    for (const reading of candidates.trusted) {
      const path = coveredPath(entry, reading, fileIndex)
      if (path !== undefined) return path === false ? undefined : { path, reading }
    }
    for (const reading of candidates.possible) {
      const path = coveredPath(entry, reading, fileIndex)
      if (path) return { path, reading }
    }
    return undefined
  }
}
