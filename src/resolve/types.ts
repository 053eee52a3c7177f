/** What the ledger is drawn from, and what it holds. Paths are those of files/paths.ts. */
import type { Finding, Reading } from '../core/report.js'
import type { Entry } from '../formats/entry.js'

/** A finding says why what is there cannot be read. */
export type Kind = 'file' | 'folder' | Finding

export interface FoundFile {
  path: string
  kind: Kind
  /** It has the name only in another letter case, and `case-match` forbids that. */
  caseDiffers?: boolean
}

/** A path that `files` selects. */
export interface SelectedPath {
  path: string
  /** Undefined when a line names something that is not there. */
  kind: Kind | undefined
  /** A line names it outright. */
  named: boolean
  /** Counts the walked paths from 0. */
  index: number
}

export interface SelectedPaths {
  files: ReadonlyMap<string, SelectedPath>
  /** Where selected files are, or would be. */
  folders(): readonly string[]
  /**
   * By the last line of `files` that matches any of these spellings of one path: the spelling that
   * it covers, false for an exclusion, or undefined. The answer never depends on what exists.
   */
  decide(spellings: readonly string[]): string | false | undefined
}

/** Where the run's files are. It may say where a file is, never whether there must be one. */
export interface FileIndex {
  /** Undefined without `files`, and then every entry is covered. */
  selection: SelectedPaths | undefined
  pathOf(folder: string, name: string): string
  find(path: string): FoundFile | undefined
  /** What else a file of this name is called once it has been uploaded. */
  renamings(name: string): string[]
  /** A release has no folders. */
  isFlat: boolean
  /** The folders that the URL of a single download names, nearest first. */
  parentFolders: readonly string[]
}

export interface List {
  /** Where it lies among the run's files. Inline text and standard input lie nowhere. */
  path?: string
  folder: string
  /** Those with a name. */
  entries: readonly Entry[]
  /** A glob found it, so it may be one of many that speak each for their own folder. */
  isFromGlob: boolean
}

export interface Claim<Of> {
  list: Of
  entry: Entry
}

/** One file that gets a verdict. Nearly every row has one claim, which is held in the row itself. */
export interface Row<Of> extends Partial<Claim<Of>> {
  path: string
  /** Undefined when it is not there. */
  kind: Kind | undefined
  walked: SelectedPath | undefined
  more?: Claim<Of>[]
  /** An entry whose file cannot be told from others of its base name. No policy excuses that. */
  ambiguous?: Claim<Of>
  /** Its name in a list, where GitHub's rewriting made it another. */
  listedAs?: string
}

/** What became of one list's entries. */
export interface Account<Of> {
  list: Of
  reading: Reading
  /** For each entry. Undefined where it lies outside `files`, or names the list itself. */
  rows: (Row<Of> | undefined)[]
  /** The path that this reading gives an entry with a name. */
  pathOf: (entry: Entry) => string
}
