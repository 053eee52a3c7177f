import { findingOf } from '../core/errors.js'
import type { Finding } from '../core/report.js'
import { baseOf, childOf, composed, folderOf, pathFrom } from '../files/paths.js'
import type { FileSource, Kind, Listing } from './source.js'

export interface Found {
  /** As it is spelt in the source. */
  path: string
  kind: Kind
  caseDiffers?: boolean
}

function isTop(path: string): boolean {
  return path === '.' || path.endsWith('/') || baseOf(path) === '..'
}

function folded(name: string): string {
  return composed(name).toLowerCase()
}

/**
 * Looks names up in cached folder listings. That costs no system call for each file, and gives
 * the same answer about letter case and Unicode form on every file system.
 */
export class Tree {
  private readonly listings = new Map<string, Listing | Finding>()
  private readonly foldedNames = new Map<Listing, Map<string, string[]>>()
  private readonly folders = new Map<string, Found | undefined>()

  constructor(
    readonly source: FileSource,
    /** The working directory, from which names are read whatever the source. */
    readonly root: string,
    private readonly ignoreCase = false
  ) {}

  pathOf(name: string, folder = '.'): string {
    return pathFrom(this.root, folder, name)
  }

  /** Where the source would keep a file that has this path in the working directory. */
  placeOf(path: string): string {
    return this.source.hasFolders ? path : baseOf(path)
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

  /** What is there under this name, whatever its Unicode form but in this letter case. */
  exact(path: string, onlyListed = false): Found | undefined {
    const found = this.find(path, onlyListed)
    return found?.caseDiffers ? undefined : found
  }

  /** Like `exact`, but falls back on the one name that differs only in letter case. */
  find(path: string, onlyListed = false): Found | undefined {
    if (isTop(path)) return this.ask(path, false)
    const folder = folderOf(path)
    const parent = this.findFolder(folder)
    if (!parent || parent.kind === 'file') return undefined
    const name = baseOf(path)
    const listing = this.list(parent.path)
    // A folder that cannot be listed may still let its files be opened.
    if (!(listing instanceof Map)) return this.ask(childOf(parent.path, name), parent.caseDiffers)

    const stored = listing.has(name) ? name : this.respell(listing, name)
    if (stored === undefined && onlyListed) return undefined
    // Only the OS knows what no listing shows: Windows' short names, folders mounted on demand.
    if (stored === undefined) return this.ask(childOf(parent.path, name), parent.caseDiffers)
    const storedPath =
      stored === name && parent.path === folder ? path : childOf(parent.path, stored)
    const caseDiffers =
      parent.caseDiffers ||
      (stored !== name &&
        !this.ignoreCase &&
        composed(stored) !== composed(name) &&
        folded(stored) === folded(name))
    const kind = listing.get(stored)
    if (kind === undefined || kind === 'link') return this.ask(storedPath, caseDiffers)
    return { path: storedPath, kind, caseDiffers }
  }

  private findFolder(folder: string): Found | undefined {
    const known = this.folders.get(folder)
    if (known || this.folders.has(folder)) return known
    // A listed name can hold thousands of folders, so stop at the first that is not there.
    let found: Found | undefined
    for (let end = 0; end >= 0;) {
      end = folder.indexOf('/', end + 1)
      const step = end < 0 ? folder : folderOf(folder.slice(0, end + 1))
      if (!this.folders.has(step)) this.folders.set(step, this.find(step))
      found = this.folders.get(step)
      if (!found) break
    }
    this.folders.set(folder, found)
    return found
  }

  private ask(path: string, caseDiffers?: boolean): Found | undefined {
    const kind = this.source.kindAt(path)
    return kind && { path, kind, caseDiffers }
  }

  private respell(listing: Listing, name: string): string | undefined {
    let index = this.foldedNames.get(listing)
    if (!index) {
      index = new Map()
      for (const stored of listing.keys()) {
        const key = folded(stored)
        const alike = index.get(key)
        if (alike) alike.push(stored)
        else index.set(key, [stored])
      }
      this.foldedNames.set(listing, index)
    }
    const alike = index.get(folded(name)) ?? []
    const wanted = composed(name)
    return (
      alike.find((stored) => composed(stored) === wanted) ??
      (alike.length === 1 ? alike[0] : this.source.rewriting?.storedName(name))
    )
  }
}
