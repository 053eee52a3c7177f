/**
 * What the resolver works on. A path is relative to the working directory and uses `/`, as in
 * files/paths.ts.
 */
import type { Finding, Reading } from '../core/report.js'
import type { Entry } from '../formats/entry.js'

/** The input `names`. */
export type Names = 'auto' | 'as-written' | 'base-name'

/** What is at a path. A finding says why it cannot be read, as for a broken link. */
export type Kind = 'file' | 'folder' | Finding

export interface FoundFile {
  path: string
  kind: Kind
  /** It was found only in another letter case, which `case-match` forbids. */
  caseDiffers?: boolean
}

/** A path that the input `files` selects. */
export interface SelectedPath {
  path: string
  /** Undefined when a line of `files` names something that does not exist. */
  kind: Kind | undefined
  /** A line names it in full, rather than through a glob or a folder. */
  named: boolean
  /** Its position among the selected paths, from 0. */
  index: number
  /** Set if it was handed to the prehasher while the folders were walked. */
  prehashId?: number
}

export interface SelectedPaths {
  files: ReadonlyMap<string, SelectedPath>
  /** Returns the folders that hold selected files, and those that the lines of `files` start in. */
  folders(): readonly string[]
  /**
   * Returns what the last matching line of `files` says about a path, given all its spellings: the
   * spelling that it selects, false if it excludes the path, or undefined if no line matches. The
   * answer never depends on whether the file exists.
   */
  decide(spellings: readonly string[]): string | false | undefined
  /** Given all spellings of a base name, returns its path in the first folder that would select it. */
  pathInAnyFolder(spellings: readonly string[]): string | undefined
  /** Returns the files that an exclusion removes by their name, rather than with their folder. */
  excludedByName(): readonly string[]
}

/**
 * The files of a run, whatever their source. The resolver may ask it where an entry's file is. It
 * must not let the answer decide whether the entry needs a file, or deleting one would go unseen.
 */
export interface FileIndex {
  /** Undefined without `files`. Every entry then needs a file. */
  selection: SelectedPaths | undefined
  /** Returns the path that a listed name spells when it is read from `folder`. */
  pathOf(folder: string, name: string): string
  find(path: string): FoundFile | undefined
  /** Returns what an upload to GitHub may turn a name into, as `my.app.zip` for `my app.zip`. */
  renamings(name: string): string[]
  /** The source has no folders, as with a release's assets. */
  isFlat: boolean
  /** For a single download, `..`, `../..` and so on, as far as its URL has folders. */
  parentFolders: readonly string[]
}

/** A checksum file, or the input `checksums`. */
export interface List {
  /** Its own path among the run's files. Inline text and standard input have none. */
  path?: string
  /** The folder from which its names are read first. */
  folder: string
  entries: readonly Entry[]
  /** A glob found it, so it may be one of many lists that each cover their own folder. */
  isFromGlob: boolean
}

export interface ListEntry<L> {
  list: L
  entry: Entry
}

/**
 * A file that at least one entry is for, whether or not it exists. Nearly every file has just one
 * entry, so the first is held in place, which saves an array for each of a million files.
 */
export interface ListedFile<L> extends ListEntry<L> {
  path: string
  /** Undefined when it does not exist. */
  kind: Kind | undefined
  selected: SelectedPath | undefined
  moreEntries?: ListEntry<L>[]
  /** An entry that could mean this file or another of the same base name. That always fails. */
  ambiguous?: ListEntry<L>
  /** Its name in the list, where GitHub has renamed it. */
  listedAs?: string
}

/** What became of one list's entries. */
export interface ListResult<L> {
  list: L
  /** The strategy by which its names were turned into paths. */
  reading: Reading
  /** The file of each entry. Undefined if `files` does not select it, or it is the list itself. */
  files: readonly (Readonly<ListedFile<L>> | undefined)[]
  /** Returns the path that the strategy gives a named entry. */
  pathOf: (entry: Entry) => string
}

/** The resolver's result. */
export interface ListedFiles<L> {
  readonly files: readonly Readonly<ListedFile<L>>[]
  readonly lists: readonly ListResult<L>[]
  /** Pass `selected` if it is at hand, to save a look-up. */
  fileAt(path: string, selected?: SelectedPath): Readonly<ListedFile<L>> | undefined
}
