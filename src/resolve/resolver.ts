/**
 * Finds the file that each entry of a list is for. Every entry ends up with a file, which may be
 * missing, unless `files` would not select it whether it exists or not.
 */
import type { Entry } from '../formats/entry.js'
import { chooseStrategies, type Choice } from './choose.js'
import { isSelectedFile, type Match } from './resolution.js'
import { requiredPathsOf } from './required.js'
import type {
  FileIndex,
  Kind,
  List,
  ListedFile,
  ListedFiles,
  ListEntry,
  ListResult,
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

  /** With `isLiteral`, a name is looked for only where `sha256sum -c` would look. */
  addNamedLists(lists: readonly L[], isLiteral: boolean): void {
    const choices = chooseStrategies(lists, this.index, isLiteral)
    lists.forEach((list, which) => {
      const choice = choices[which] as Choice
      const { matches, strategy } = choice
      const requiredPathOf = requiredPathsOf(list, choice, choices, this.index, isLiteral)
      const pathOf = (entry: Entry): string => strategy.pathOf(entry.name as string)

      const files = list.entries.map((entry, position) => {
        const match = matches[position]
        const isSelected = isSelectedFile(match, list, this.index)
        if (isSelected && !match.caseDiffers) return this.addMatch(list, entry, match)
        if (pathOf(entry) === list.path) return undefined

        const required = requiredPathOf(entry)
        // Nobody can tell whether `files` selects a name that PowerShell cut short.
        if (!required && !isSelected && !(entry.isTruncated && !match)) return undefined
        const isUnderSameStrategy = !required || required.strategy === strategy
        if (match && !match.caseDiffers && isUnderSameStrategy) {
          return this.addMatch(list, entry, match)
        }
        const isAmbiguous = strategy.isAmbiguous?.(entry.name as string) ?? false
        return this.addMissing(list, entry, required?.path ?? pathOf(entry), isAmbiguous)
      })
      this.lists.push({ list, reading: strategy.label, files, pathOf })
    })
  }

  /** For a list of bare digests. `pathOf` gives the file of each, or undefined if it has none. */
  addNamelessList(list: L, pathOf: (entry: Entry) => string | undefined): void {
    const files = list.entries.map((entry) => {
      const path = pathOf(entry)
      if (path === undefined) return undefined
      const found = this.index.selection?.files.get(path) ?? this.index.find(path)
      const isMiscased = found && 'caseDiffers' in found && found.caseDiffers
      return this.addEntry(list, entry, path, isMiscased ? undefined : found?.kind)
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
