/**
 * Finds the file that each entry of a list is for. Every entry ends up with a file, which may be
 * missing, unless `files` would not select it whether it exists or not.
 */
import type { Entry } from '../formats/entry.js'
import { chooseStrategies } from './choose.js'
import { isSelectedFile, type Choice, type Match } from './resolution.js'
import { Requirements } from './required.js'
import type {
  FileIndex,
  Kind,
  List,
  ListedFile,
  ListedFiles,
  ListEntry,
  ListResult,
  Names,
  SelectedPath
} from './types.js'

export class Resolver<L extends List> implements ListedFiles<L> {
  readonly files: ListedFile<L>[] = []
  readonly lists: ListResult<L>[] = []
  /** By `SelectedPath.index`, which saves a large run a second map of all its paths. */
  private readonly selectedFiles: (ListedFile<L> | undefined)[]
  private readonly otherFiles = new Map<string, ListedFile<L>>()

  constructor(private readonly index: FileIndex) {
    this.selectedFiles = new Array<ListedFile<L> | undefined>(index.selection?.files.size ?? 0)
  }

  fileAt(
    path: string,
    selected = this.index.selection?.files.get(path)
  ): ListedFile<L> | undefined {
    return selected ? this.selectedFiles[selected.index] : this.otherFiles.get(path)
  }

  async addNamedLists(lists: readonly L[], names: Names): Promise<void> {
    const choices = await chooseStrategies(lists, this.index, names)
    const requirements = new Requirements(lists, choices, this.index, names)
    lists.forEach((list, which) => {
      const choice = choices[which] as Choice
      const { matches, strategy, redirectedMatches, matchesWhenAlone } = choice
      const pathOf = (entry: Entry): string => strategy.pathOf(entry.name as string)

      const add = (entry: Entry, match: Match | undefined): ListedFile<L> | undefined => {
        const isSelected = isSelectedFile(match, list, this.index)
        if (isSelected && !match.caseDiffers) return this.addMatch(list, entry, match)
        if (pathOf(entry) === list.path) return undefined

        const required = requirements.pathFor(entry, list, choice)
        // Nobody can tell whether `files` selects a name that PowerShell cut short.
        if (!required && !isSelected && !(entry.isTruncated && !match)) return undefined
        const isRequiredHere = !required || required.strategy === strategy
        if (match && !match.caseDiffers && isRequiredHere) return this.addMatch(list, entry, match)
        const isAmbiguous = strategy.isAmbiguous?.(entry.name as string) ?? false
        return this.addMissing(list, entry, required?.path ?? pathOf(entry), isAmbiguous)
      }
      const files = list.entries.map((entry, position) => {
        const file = add(entry, redirectedMatches?.get(entry) ?? matches[position])
        const whenAlone = matchesWhenAlone?.get(entry)
        const fileWhenAlone =
          whenAlone && whenAlone.path !== file?.path
            ? this.addMatch(list, entry, whenAlone)
            : undefined
        return file ?? fileWhenAlone
      })
      this.lists.push({ list, reading: strategy.label, files, pathOf })
    })
  }

  /** For a list of bare digests. `pathsOf` gives the files of each, which is nearly always one. */
  addNamelessList(list: L, pathsOf: (entry: Entry) => (string | undefined)[]): void {
    const add = (entry: Entry, path: string): ListedFile<L> => {
      const found = this.index.selection?.files.get(path) ?? this.index.find(path)
      const isMiscased = found && 'caseDiffers' in found && found.caseDiffers
      return this.addEntry(list, entry, path, isMiscased ? undefined : found?.kind)
    }
    const files = list.entries.map((entry) => {
      const paths = [...new Set(pathsOf(entry))].filter((path) => path !== undefined)
      return paths.map((path) => add(entry, path))[0]
    })
    this.lists.push({ list, reading: 'no-names', files, pathOf: () => '.' })
  }

  private addMatch(list: L, entry: Entry, match: Match): ListedFile<L> {
    const selected = 'index' in match ? (match as SelectedPath) : undefined
    const file = this.addEntry(list, entry, match.path, match.kind, selected)
    if (match.isRenamed && !this.index.isFlat) file.listedAs = entry.name as string
    return file
  }

  private addMissing(list: L, entry: Entry, path: string, isAmbiguous: boolean): ListedFile<L> {
    const file = this.addEntry(list, entry, path, undefined)
    // A file may lie at that path although the entry did not match it: `app`, for the two entries
    // `linux/app` and `mac/app`.
    if (isAmbiguous || this.index.find(path)?.path === path) file.ambiguous ??= { list, entry }
    return file
  }

  private addEntry(
    list: L,
    entry: Entry,
    path: string,
    kind: Kind | undefined,
    selected = this.index.selection?.files.get(path)
  ): ListedFile<L> {
    const known = this.fileAt(path, selected)
    if (known) {
      ;(known.moreEntries ??= []).push({ list, entry })
      return known
    }
    const file = { path, kind, selected, list, entry }
    if (selected) this.selectedFiles[selected.index] = file
    else this.otherFiles.set(path, file)
    this.files.push(file)
    return file
  }
}

/** Returns all the entries that are for one file. */
export function entriesOf<L>(file: Readonly<ListedFile<L>>): readonly ListEntry<L>[] {
  return file.moreEntries ? [file, ...file.moreEntries] : [file]
}
