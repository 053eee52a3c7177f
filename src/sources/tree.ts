import { findingOf } from '../core/errors.js'
import type { Finding } from '../core/report.js'
import { baseOf, childOf, composed, folderOf, isAbove, pathFrom } from '../files/paths.js'
import { rootOf } from '../files/roots.js'
import type { FailedProbe, FileSource, Kind, Listing, ProbeOptions } from './source.js'

export interface Found {
  /** As it is spelt in the source. */
  path: string
  kind: Kind
  caseDiffers?: boolean
}

const ANY_LENGTH = -1

function hasNoParentListing(path: string): boolean {
  return path === '.' || path.endsWith('/') || baseOf(path) === '..'
}

/** The folders on the way to `folder`, outermost first, and then itself. */
function* foldersOf(folder: string): Generator<string> {
  const root = rootOf(folder)
  if (root) yield root
  for (let end = folder.indexOf('/', root.length); end > 0; end = folder.indexOf('/', end + 1)) {
    yield folder.slice(0, end)
  }
  if (folder !== root) yield folder
}

function foldCase(name: string): string {
  return composed(name).toLowerCase()
}

/**
 * Looks names up in cached folder listings. That costs no system call for each file, and gives
 * the same answer about letter case and Unicode form on every file system.
 */
export class Tree {
  private readonly listings = new Map<string, Listing | Finding>()
  private readonly caseIndexes = new Map<Listing, Map<number, Map<string, string[]>>>()
  /** The paths by which walks have entered each folder, by its identity. */
  private readonly walkedPaths = new Map<string, string[]>()
  private readonly folders = new Map<string, Found | undefined>()

  constructor(
    readonly source: FileSource,
    /** The working directory, from which names are read whatever the source. */
    readonly root: string,
    private readonly ignoreCase = false
  ) {}

  /** False where files that nobody names cannot be found, as at a URL. */
  get canList(): boolean {
    return this.source.prober === undefined
  }

  /** The name of the only file, if the source is a single download. */
  get onlyFile(): string | undefined {
    return this.source.prober?.onlyFile
  }

  /** Makes sure that `find` knows whether these files exist. A source that can list already does. */
  async probe(paths: readonly string[], options?: ProbeOptions): Promise<void> {
    await this.source.prober?.probe(paths, options)
  }

  /** Returns why `probe` could not tell whether a guessed file exists. */
  failedProbe(path: string): FailedProbe | undefined {
    return this.source.prober?.failedProbe(path)
  }

  /** Makes a source that cannot list treat this file as present until it is read. */
  assume(path: string): void {
    this.source.prober?.assume(path)
  }

  /** Starts to download `onlyFile`, if there is one. */
  prefetch(): void {
    this.source.prober?.prefetch()
  }

  pathOf(name: string, folder = '.'): string {
    return pathFrom(this.root, folder, name)
  }

  /** The way back down into the working directory must not give its files a second path. */
  childOf(folder: string, name: string): string {
    return isAbove(folder) ? this.pathOf(name, folder) : childOf(folder, name)
  }

  /** Where the source would keep a file that has this path in the working directory. */
  pathForLocalFile(path: string): string {
    return this.source.name === 'working-directory' ? path : baseOf(path)
  }

  list(folder: string): Listing | Finding {
    let listing = this.listings.get(folder)
    if (!listing) {
      try {
        listing = this.source.list(folder)
      } catch (error) {
        listing = findingOf(error)
      }
      this.listings.set(folder, listing)
    }
    return listing
  }

  /** Frees a listing that is unlikely to be asked for again. */
  forget(folder: string): void {
    this.listings.delete(folder)
  }

  /** What is there under this name, whatever its Unicode form but in this letter case. */
  exact(path: string, onlyListed = false): Found | undefined {
    const found = this.find(path, onlyListed)
    return found?.caseDiffers ? undefined : found
  }

  /** Like `exact`, but in another letter case too where the source itself ignores case. */
  opened(path: string): Found | undefined {
    const found = this.find(path)
    return found?.caseDiffers && !this.source.kindAt(path) ? undefined : found
  }

  /** `path`, with as much of it as exists spelt as the source spells it. */
  realSpelling(path: string): string {
    const existing = this.opened(path)
    if (existing) return existing.path
    let spelling = path
    for (const folder of foldersOf(folderOf(path))) {
      const found = this.findFolder(folder)
      if (!found || (found.caseDiffers && !this.source.kindAt(folder))) break
      if (found.path !== folder) spelling = childOf(found.path, path.slice(folder.length + 1))
    }
    return spelling
  }

  /** Notes that a walk has reached `folder`, and gives its identity. */
  enter(folder: string): string {
    const identity = this.source.identity(folder)
    const paths = this.walkedPaths.get(identity)
    if (paths) paths.push(folder)
    else this.walkedPaths.set(identity, [folder])
    return identity
  }

  /** Every path by which walks may have reached a folder: links and drives give it several. */
  pathsToFolder(folder: string): string[] {
    const spelling = this.realSpelling(folder)
    try {
      return [
        ...new Set([spelling, ...(this.walkedPaths.get(this.source.identity(spelling)) ?? [])])
      ]
    } catch (error) {
      findingOf(error)
      return [spelling]
    }
  }

  /** The same for a file. */
  pathsToFile(path: string): string[] {
    if (!this.source.hasFolders || !this.source.kindAt(path)) return [path]
    const name = baseOf(this.realSpelling(path))
    return this.pathsToFolder(folderOf(path)).map((folder) => childOf(folder, name))
  }

  /** Like `exact`, but falls back on the one name that differs only in letter case. */
  find(path: string, onlyListed = false): Found | undefined {
    if (hasNoParentListing(path) || !this.canList) return this.askSource(path, false)
    const folder = folderOf(path)
    const parent = this.findFolder(folder)
    if (!parent || parent.kind === 'file') return undefined
    const name = baseOf(path)
    const listing = this.list(parent.path)
    // A folder that cannot be listed may still let its files be opened.
    if (!(listing instanceof Map))
      return this.askSource(childOf(parent.path, name), parent.caseDiffers)

    const stored = listing.has(name) ? name : this.findStoredName(listing, name)
    if (stored === undefined && onlyListed) return undefined
    // Only the OS knows what no listing shows: a folder mounted on demand, say.
    if (stored === undefined) return this.askSource(childOf(parent.path, name), parent.caseDiffers)
    const storedPath =
      stored === name && parent.path === folder ? path : this.childOf(parent.path, stored)
    const caseDiffers =
      parent.caseDiffers ||
      (stored !== name &&
        !this.ignoreCase &&
        composed(stored) !== composed(name) &&
        foldCase(stored) === foldCase(name))
    const kind = listing.get(stored)
    if (kind === undefined || kind === 'link') return this.askSource(storedPath, caseDiffers)
    return { path: storedPath, kind, caseDiffers }
  }

  private findFolder(folder: string): Found | undefined {
    const known = this.folders.get(folder)
    if (known || this.folders.has(folder)) return known
    // A listed name can hold thousands of folders, so stop at the first that is not there.
    let found: Found | undefined
    for (const step of foldersOf(folder)) {
      if (!this.folders.has(step)) {
        // Not every root can be examined, and what lies below it may be there all the same.
        this.folders.set(
          step,
          step === rootOf(step) ? { path: step, kind: 'folder' } : this.find(step)
        )
      }
      found = this.folders.get(step)
      if (!found) break
    }
    this.folders.set(folder, found)
    return found
  }

  private askSource(path: string, caseDiffers?: boolean): Found | undefined {
    const kind = this.source.kindAt(path)
    return kind && { path, kind, caseDiffers }
  }

  /** The listed names that differ from `name` at most in letter case and Unicode form. */
  private namesIgnoringCase(listing: Listing, name: string): string[] {
    const key = foldCase(name)
    // What folds to ASCII keeps its length, so one absent name need not cost an index of them all.
    const length = /^[ -~]*$/.test(key) ? key.length : ANY_LENGTH
    const indexes = this.caseIndexes.get(listing) ?? new Map<number, Map<string, string[]>>()
    let index = indexes.get(length)
    if (!index) {
      index = new Map()
      for (const stored of listing.keys()) {
        if (length !== ANY_LENGTH && stored.length !== length) continue
        const others = index.get(foldCase(stored))
        if (others) others.push(stored)
        else index.set(foldCase(stored), [stored])
      }
      this.caseIndexes.set(listing, indexes.set(length, index))
    }
    return index.get(key) ?? []
  }

  private findStoredName(listing: Listing, name: string): string | undefined {
    const namesIgnoringCase = this.namesIgnoringCase(listing, name)
    const wanted = composed(name)
    return (
      namesIgnoringCase.find((stored) => composed(stored) === wanted) ??
      (namesIgnoringCase.length === 1
        ? namesIgnoringCase[0]
        : this.source.rewriting?.storedName(name))
    )
  }
}
