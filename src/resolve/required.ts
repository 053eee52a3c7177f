/**
 * Decides whether an entry that matches no selected file is missing, or is simply not part of the
 * run.
 *
 * With `files: dist/*.zip`, the entry `app.zip` of `dist/SHA256SUMS` is required, and `app.tar.gz`
 * is not. That depends on the entry's path, and so on the strategy, which is uncertain when files
 * are gone. So an entry is required if `files` covers it under any strategy that could be right.
 */
import type { Entry } from '../formats/entry.js'
import type { List, FileIndex } from './types.js'
import type { Choice } from './choose.js'
import { coveredPath } from './coverage.js'
import { isSelectedFile } from './resolution.js'
import { isInListFolder } from './ownership.js'
import {
  baseNameInEachSelectedFolder,
  defaultStrategy,
  fallbackStrategies,
  type PathStrategy
} from './strategies.js'
import { writtenName } from './spellings.js'

/** Where an entry must have a file, and the strategy that gave this path. */
export interface RequiredPath {
  path: string
  strategy: PathStrategy
}

/** The strategies that could be right for a list. */
interface PlausibleStrategies {
  /** The first of these under which a line of `files` matches decides, even by an exclusion. */
  trusted: PathStrategy[]
  /** If none did, the entry is required if `files` covers it under any of these. */
  possible: PathStrategy[]
}

function keepsFolders(strategy: PathStrategy, name: string): boolean {
  return /[\\/]/.test(strategy.keptPart(name))
}

/** Returns the plausible strategies for a list that matches at least one selected file. */
function judgeByMatches(list: List, choice: Choice, fileIndex: FileIndex): PlausibleStrategies {
  const chosen = choice.strategy
  const found = list.entries.flatMap((entry, index) => {
    const match = choice.matches[index]
    if (!match || match.kind === 'folder') return []
    return {
      isInFolder: isInListFolder(list, match.path),
      hasFolders: keepsFolders(chosen, writtenName(entry)),
      isSelected: isSelectedFile(match, list, fileIndex)
    }
  })
  // A bare name such as `LICENSE` can match by chance. One such as `linux/app` confirms the
  // strategy.
  const isConfirmed = found.some((one) => one.hasFolders && (one.isSelected || one.isInFolder))
  const isDownload = fileIndex.parentFolders.length > 0
  const isWithItsFiles = isDownload || found.some((one) => one.isSelected && one.isInFolder)
  // The search for a unique base name cannot say in which folder a missing file was.
  const isBaseNameSearch = chosen.searchesSelection && chosen.label === 'base-name'

  const possible: PathStrategy[] = []
  if (!isConfirmed || !isWithItsFiles) possible.push(defaultStrategy(list, fileIndex))
  const mayBeInAnyFolder = chosen.stripsFolders && !isConfirmed
  return {
    trusted: isBaseNameSearch ? [] : [chosen],
    possible: mayBeInAnyFolder ? possible.concat(baseNameInEachSelectedFolder(fileIndex)) : possible
  }
}

/**
 * Returns the plausible strategies for a list that matches no selected file. Either `files` leaves
 * all its files out, or they are all gone. The best evidence is how the other lists were resolved.
 */
function judgeByOtherLists(
  list: List,
  choice: Choice,
  allChoices: Choice[],
  fileIndex: FileIndex
): PlausibleStrategies {
  const usedByOthers = allChoices.flatMap((other) => (other.matchCount > 0 ? other.strategy : []))
  const usedLabels = new Set(usedByOthers.map(({ label }) => label))
  const [sampleName = ''] = list.entries.map(writtenName)
  const leadsIntoListFolder = (strategy: PathStrategy): boolean =>
    isInListFolder(list, strategy.pathOf(sampleName))
  const fallbacks = [...fallbackStrategies(list, fileIndex)]
  const localFallbacks = fallbacks.filter(({ searchesSelection }) => !searchesSelection)

  // If `dist/linux/SHA256SUMS` lists `dist/linux/app` from the working directory, then
  // `dist/win/app` in `dist/win/SHA256SUMS` is read in the same way, and not as
  // `dist/win/dist/win/app`.
  const likeOthers = localFallbacks.filter(
    (one) => usedLabels.has(one.label) && keepsFolders(one, sampleName) && leadsIntoListFolder(one)
  )
  const trusted = [...likeOthers, choice.strategy]

  const mayBeInAnyFolder = !choice.isLocal || usedByOthers.some((one) => one.searchesSelection)
  if (mayBeInAnyFolder) {
    // The search for a unique base name gives way to one strategy for each folder that it searches.
    const withFixedFolder = fallbacks.filter(({ isAmbiguous }) => !isAmbiguous)
    return { trusted, possible: [...withFixedFolder, ...baseNameInEachSelectedFolder(fileIndex)] }
  }

  const isPlausible = (strategy: PathStrategy): boolean => {
    if (usedLabels.has(strategy.label)) return true
    if (choice.isCompleteAsWritten) return false
    // A bare name in the working directory is too weak: `app` in `dist/win/SHA256SUMS` is not
    // `./app`.
    const leadsIntoSubfolder = list.folder !== '.' && leadsIntoListFolder(strategy)
    return leadsIntoSubfolder || keepsFolders(strategy, sampleName)
  }
  return { trusted, possible: localFallbacks.filter(isPlausible) }
}

/**
 * Returns a function that gives the path at which an entry of `list` must have a file, or undefined
 * if `files` does not cover the entry.
 */
export function requiredPathsOf(
  list: List,
  choice: Choice,
  allChoices: Choice[],
  fileIndex: FileIndex,
  isLiteral: boolean
): (entry: Entry) => RequiredPath | undefined {
  const chosen = choice.strategy
  const requireAt = (path: string, strategy: PathStrategy): RequiredPath => ({ path, strategy })
  const findPlausible = (): PlausibleStrategies => {
    if (isLiteral) return { trusted: [chosen], possible: [] }
    return choice.matchCount > 0
      ? judgeByMatches(list, choice, fileIndex)
      : judgeByOtherLists(list, choice, allChoices, fileIndex)
  }
  // It takes a pass over the entries, which a list whose entries all match never needs.
  let plausible: PlausibleStrategies | undefined

  return (entry) => {
    // The entry's match belongs to another list, so its own file is missing from where its name
    // says.
    if (choice.blocked.has(entry)) {
      const asWritten = defaultStrategy(list, fileIndex)
      const path = coveredPath(entry, asWritten, fileIndex)
      if (path) return requireAt(path, asWritten)
    }
    if (!fileIndex.selection) return requireAt(chosen.pathOf(entry.name as string), chosen)

    plausible ??= findPlausible()
    for (const strategy of plausible.trusted) {
      const path = coveredPath(entry, strategy, fileIndex)
      if (path === false) return undefined
      if (path !== undefined) return requireAt(path, strategy)
    }
    for (const strategy of plausible.possible) {
      const path = coveredPath(entry, strategy, fileIndex)
      if (path) return requireAt(path, strategy)
    }
    return undefined
  }
}
