/**
 * Decides whether an entry that matches no selected file is missing, or is simply not part of the
 * run.
 *
 * With `files: dist/*.zip`, the entry `app.zip` of `dist/SHA256SUMS` is required, and `app.tar.gz`
 * is not. That depends on the entry's path, and so on the strategy, which is uncertain when files
 * are gone. So an entry is required if `files` covers it under any strategy that could be right.
 */
import type { Entry } from '../formats/entry.js'
import type { List, FileIndex, Names } from './types.js'
import { coveredPath, coveredPathInAnyFolder } from './coverage.js'
import { excludedFileTest } from './excluded.js'
import { isInListFolder, isSelectedFile, type Choice } from './resolution.js'
import { defaultStrategy, fallbackStrategies, type PathStrategy } from './strategies.js'
import { writtenName } from './spellings.js'

/** Where an entry must have a file, and the strategy that gave this path. */
export interface RequiredPath {
  path: string
  /** Undefined if only the entry's base name led to it. */
  strategy?: PathStrategy
}

/** The strategies that could be right for a list. */
interface PlausibleStrategies {
  /** The first of these under which a line of `files` matches decides, even by an exclusion. */
  decisive: PathStrategy[]
  /** If none did, the entry is required if `files` covers it under any of these. */
  possible: PathStrategy[]
  /** It is also required if `files` covers its base name in any selected folder. */
  mayBeInAnyFolder?: boolean
}

/** How the lists that match a selected file were resolved. */
interface UsedStrategies {
  labels: ReadonlySet<PathStrategy['label']>
  hasSearch: boolean
}

function keepsFolders(strategy: PathStrategy, name: string): boolean {
  return /[\\/]/.test(strategy.keptPart(name))
}

/** Returns the plausible strategies for a list that matches at least one selected file. */
function plausibleFromMatches(
  list: List,
  choice: Choice,
  fileIndex: FileIndex
): PlausibleStrategies {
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
  const isConfirmed = found.some(
    (one) => one.hasFolders && (one.isSelected || one.isInFolder || chosen.searchesSelection)
  )
  const isDownload = fileIndex.parentFolders.length > 0
  const isWithItsFiles = isDownload || found.some((one) => one.isSelected && one.isInFolder)
  // The search for a unique base name cannot say in which folder a missing file was.
  const isBaseNameSearch = chosen.searchesSelection && chosen.label === 'base-name'

  const possible: PathStrategy[] = []
  if (!isConfirmed || !isWithItsFiles) possible.push(defaultStrategy(list, fileIndex))
  const mayBeInAnyFolder = chosen.stripsFolders && !isConfirmed
  return { decisive: isBaseNameSearch ? [] : [chosen], possible, mayBeInAnyFolder }
}

/**
 * Returns the plausible strategies for a list that matches no selected file. Either `files` leaves
 * all its files out, or they are all gone. The best evidence is how the other lists were resolved.
 */
function plausibleFromOtherLists(
  list: List,
  choice: Choice,
  { labels: usedLabels, hasSearch }: UsedStrategies,
  fileIndex: FileIndex
): PlausibleStrategies {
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
  const decisive = [...likeOthers, choice.strategy]

  if (!choice.isConfinedToItsFolder || hasSearch) {
    const withFixedFolder = fallbacks.filter(({ isAmbiguous }) => !isAmbiguous)
    return { decisive, possible: withFixedFolder, mayBeInAnyFolder: true }
  }

  const isPlausible = (strategy: PathStrategy): boolean => {
    if (usedLabels.has(strategy.label)) return true
    if (choice.isCompleteAsWritten) return false
    // A bare name in the working directory is too weak: `app` in `dist/win/SHA256SUMS` is not
    // `./app`.
    const leadsIntoSubfolder = list.folder !== '.' && leadsIntoListFolder(strategy)
    return leadsIntoSubfolder || keepsFolders(strategy, sampleName)
  }
  return { decisive, possible: localFallbacks.filter(isPlausible) }
}

export class Requirements {
  private readonly used: UsedStrategies
  private readonly hasExcludedFile: (entry: Entry) => boolean
  /** Finding them takes a pass over the entries, which a list whose entries all match never needs. */
  private readonly plausibleByList = new Map<List, PlausibleStrategies>()

  constructor(
    lists: readonly List[],
    choices: readonly Choice[],
    private readonly fileIndex: FileIndex,
    private readonly names: Names
  ) {
    const used = choices.flatMap(({ matchCount, strategy }) => (matchCount > 0 ? strategy : []))
    this.used = {
      labels: new Set(used.map(({ label }) => label)),
      hasSearch: used.some(({ searchesSelection }) => searchesSelection)
    }
    this.hasExcludedFile = excludedFileTest(lists, fileIndex)
  }

  /** Returns where the entry must have a file, or undefined if `files` does not cover the entry. */
  pathFor(entry: Entry, list: List, choice: Choice): RequiredPath | undefined {
    const { fileIndex } = this
    const chosen = choice.strategy
    // The entry's match belongs to another list, so its own file is missing from where its name
    // says.
    if (choice.blocked.has(entry)) {
      const strategy = defaultStrategy(list, fileIndex)
      const path = coveredPath(entry, strategy, fileIndex)
      if (path) return { path, strategy }
    }
    if (choice.redirectedMatches?.has(entry)) return undefined
    if (!fileIndex.selection) return { path: chosen.pathOf(entry.name as string), strategy: chosen }

    const plausible = this.plausibleByList.get(list) ?? this.findPlausible(list, choice)
    this.plausibleByList.set(list, plausible)
    for (const strategy of plausible.decisive) {
      const path = coveredPath(entry, strategy, fileIndex)
      if (path === false) return undefined
      if (path !== undefined) return { path, strategy }
    }
    const isSearch = plausible.decisive.length === 0
    if (isSearch && !chosen.isAmbiguous?.(writtenName(entry)) && this.hasExcludedFile(entry)) {
      return undefined
    }
    const inAnyFolder = (): RequiredPath | undefined => {
      const path = plausible.mayBeInAnyFolder && coveredPathInAnyFolder(entry, fileIndex)
      return path ? { path } : undefined
    }
    const underAnyStrategy = (): RequiredPath | undefined => {
      for (const strategy of plausible.possible) {
        const path = coveredPath(entry, strategy, fileIndex)
        if (path) return { path, strategy }
      }
      return undefined
    }
    // If the list's other files were found by their base names, that gives the likelier path.
    return choice.matchCount > 0
      ? (inAnyFolder() ?? underAnyStrategy())
      : (underAnyStrategy() ?? inAnyFolder())
  }

  private findPlausible(list: List, choice: Choice): PlausibleStrategies {
    if (this.names === 'as-written') return { decisive: [choice.strategy], possible: [] }
    if (this.names === 'base-name') return { decisive: [], possible: [], mayBeInAnyFolder: true }
    return choice.matchCount > 0
      ? plausibleFromMatches(list, choice, this.fileIndex)
      : plausibleFromOtherLists(list, choice, this.used, this.fileIndex)
  }
}
