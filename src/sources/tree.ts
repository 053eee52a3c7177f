import { findingOf, rethrowUnlessFailure } from '../core/errors.js'
import type { Finding } from '../core/report.js'
import { baseOf, childOf, composed, folderOf, isAbove, pathFrom } from '../files/paths.js'
import { rootOf } from '../files/roots.js'
import { CaseIndex, foldCase } from './case-index.js'
import type { FailedProbe, FileSource, Kind, Listing, ProbeOptions } from './source.js'

export interface Found {
  /** The path as the source spells it, which may differ from the path that was asked for. */
  path: string
  kind: Kind
  /** The path was found only in another letter case, and the tree does not ignore case. */
  caseDiffers?: boolean
}

/** Whether no folder's listing can hold this path, as for `.`, `/` and `../..`. */
function hasNoParentListing(path: string): boolean {
  return path === '.' || path.endsWith('/') || baseOf(path) === '..'
}

/**
 * Yields the folders that lead to `folder`, and then itself: `a`, `a/b` and `a/b/c` for `a/b/c`.
 */
function* foldersOf(folder: string): Generator<string> {
  const root = rootOf(folder)
  if (root) yield root
  for (let end = folder.indexOf('/', root.length); end > 0; end = folder.indexOf('/', end + 1)) {
    yield folder.slice(0, end)
  }
  if (folder !== root) yield folder
}

/**
 * Finds files in a source through cached folder listings. This needs no system call for each file,
 * and treats letter case and Unicode form in the same way on every file system.
 *
 * The three lookups differ only in letter case. Asked for `App.zip` where the source has `app.zip`:
 * - `find` returns the file, with `caseDiffers` set.
 * - `findExact` returns undefined.
 * - `findAsOpened` returns the file only if the source would open it by that name, as Windows would.
 */
export class Tree {
  private readonly listings = new Map<string, Listing | Finding>()
  private readonly caseIndexes = new Map<Listing, CaseIndex>()
  /** For each folder's identity, the paths by which a walk has reached it. */
  private readonly walkedPaths = new Map<string, string[]>()
  /** The results of `findFolder`. */
  private readonly folders = new Map<string, Found | undefined>()

  constructor(
    readonly source: FileSource,
    /** The absolute folder against which names are resolved. For a URL it is a virtual one. */
    readonly root: string,
    private readonly ignoreCase = false
  ) {}

  /**
   * False if the source cannot list its folders, as at a URL. Only named files can be found then.
   */
  get canList(): boolean {
    return this.source.prober === undefined
  }

  /** The name of the only file, if the source is a single download. */
  get onlyFile(): string | undefined {
    return this.source.prober?.onlyFile
  }

  /** The name that `onlyFile` has in its URL, if `as-file` gives it another. */
  get nameInUrl(): string | undefined {
    return this.source.prober?.nameInUrl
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

  /** Returns the normalised path for a name that is written relative to `folder`. */
  pathOf(name: string, folder = '.'): string {
    return pathFrom(this.root, folder, name)
  }

  /**
   * Returns the path of an entry in a folder. In the working directory `/work/app`, the entry `app`
   * of `..` is `.` and not `../app`, so that no file gets a second path.
   */
  childOf(folder: string, name: string): string {
    return isAbove(folder) ? this.pathOf(name, folder) : childOf(folder, name)
  }

  /**
   * Returns the path that a local file would have in this source. A remote one keeps only its name.
   * It lies outside an archive, whose member of the same name is another file.
   */
  pathForLocalFile(path: string): string {
    if (this.source.name === 'archive') return `../${baseOf(path)}`
    return this.source.name === 'working-directory' ? path : baseOf(path)
  }

  /** Returns the folder's cached listing, or the finding that says why it cannot be listed. */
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
  dropListing(folder: string): void {
    this.listings.delete(folder)
  }

  /** Like `find`, but the letter case must match. The Unicode form may still differ. */
  findExact(path: string, onlyListed = false): Found | undefined {
    const found = this.find(path, onlyListed)
    return found?.caseDiffers ? undefined : found
  }

  /** Like `findExact`, but also accepts another letter case if the source itself ignores case. */
  findAsOpened(path: string): Found | undefined {
    const found = this.find(path)
    return found?.caseDiffers && !this.source.kindAt(path) ? undefined : found
  }

  /**
   * Returns `path` with its existing part spelt as the source spells it. On a disk that ignores
   * case and has a folder `dist`, `DIST/new.txt` becomes `dist/new.txt`.
   */
  realSpelling(path: string): string {
    const existing = this.findAsOpened(path)
    if (existing) return existing.path
    let spelling = path
    for (const folder of foldersOf(folderOf(path))) {
      const found = this.findFolder(folder)
      if (!found || (found.caseDiffers && !this.source.kindAt(folder))) break
      if (found.path !== folder) spelling = childOf(found.path, path.slice(folder.length + 1))
    }
    return spelling
  }

  /** Records that a walk has reached `folder`, and returns the folder's identity. */
  recordVisit(folder: string): string {
    const identity = this.source.identity(folder)
    const paths = this.walkedPaths.get(identity)
    if (paths) paths.push(folder)
    else this.walkedPaths.set(identity, [folder])
    return identity
  }

  /**
   * Returns the folder's path, and all others by which a walk has reached it, as through a link.
   */
  pathsToFolder(folder: string): string[] {
    const spelling = this.realSpelling(folder)
    try {
      return [
        ...new Set([spelling, ...(this.walkedPaths.get(this.source.identity(spelling)) ?? [])])
      ]
    } catch (error) {
      rethrowUnlessFailure(error)
      return [spelling]
    }
  }

  /** Like `pathsToFolder`, for a file. */
  pathsToFile(path: string): string[] {
    if (!this.source.hasFolders || !this.source.kindAt(path)) return [path]
    const name = baseOf(this.realSpelling(path))
    return this.pathsToFolder(folderOf(path)).map((folder) => childOf(folder, name))
  }

  /**
   * Returns what is at `path`, or undefined. If no entry has exactly that name, it tries another
   * Unicode form, then another letter case, then the name that an upload would have given it. With
   * `onlyListed`, it does not ask the source about a name that the folder's listing lacks, which
   * saves a system call.
   */
  find(path: string, onlyListed = false): Found | undefined {
    if (hasNoParentListing(path) || !this.canList) return this.askSource(path, false)
    const folder = folderOf(path)
    const parent = this.findFolder(folder)
    if (!parent || parent.kind === 'file') return undefined
    const name = baseOf(path)
    const listing = this.list(parent.path)
    // A folder that cannot be listed may still let its files be opened.
    if (!(listing instanceof Map)) {
      return this.askSource(childOf(parent.path, name), parent.caseDiffers)
    }

    const stored = listing.has(name) ? name : this.findStoredName(listing, name)
    if (stored === undefined && onlyListed) return undefined
    // A name can exist without being listed, such as a folder that is mounted on demand.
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
    // A name in a checksum file can be thousands of folders deep, so stop at the first missing one.
    let found: Found | undefined
    for (const step of foldersOf(folder)) {
      if (!this.folders.has(step)) {
        // Assume that a root exists. Some cannot be examined although the paths below them can.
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

  /** Returns what the source has at exactly this path, without using the listings. */
  private askSource(path: string, caseDiffers?: boolean): Found | undefined {
    const kind = this.source.kindAt(path)
    return kind && { path, kind, caseDiffers }
  }

  /**
   * Returns the listed name that `name` stands for. Of several in other letter cases, none is
   * chosen.
   */
  private findStoredName(listing: Listing, name: string): string | undefined {
    const index = this.caseIndexes.get(listing) ?? new CaseIndex(listing)
    this.caseIndexes.set(listing, index)
    const candidates = index.namesLike(name)
    const wanted = composed(name)
    return (
      candidates.find((stored) => composed(stored) === wanted) ??
      (candidates.length === 1 ? candidates[0] : this.source.rewriting?.storedName(name))
    )
  }
}
