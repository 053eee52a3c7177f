import type { Pacer } from '../core/concurrency.js'
import { findingOf } from '../core/errors.js'
import { checkFileCount } from '../core/limits.js'
import type { Finding } from '../core/report.js'
import { UNDECODABLE_FILE } from '../files/system-errors.js'
import type { Kind } from '../sources/source.js'
import type { Tree } from '../sources/tree.js'
import type { Glob, GlobPosition } from './glob.js'

export interface WalkOptions {
  tree: Tree
  pacer: Pacer
  glob?: Glob
  /** A folder that the glob matches is reported itself, instead of the files in it. */
  foldersAsThemselves: boolean
  onFound: (path: string, kind: Kind) => void
  /** Called for a link that leads back to a folder above it. The walk does not follow it. */
  onLoop: (path: string) => void
  onEnter: (folder: string) => void
  /** Returns true for the name of a file or folder to pass over. */
  skips?: (name: string) => boolean
  /** After this many names, the tree no longer caches the listings. */
  maxCachedNames?: number
}

interface Visit {
  path: string
  /** How far the folder has matched the glob. Undefined if everything in it is wanted. */
  position: GlobPosition | undefined
  parent?: Visit
  identity?: string
}

function isLoop(visit: Visit): boolean {
  for (let above = visit.parent; above; above = above.parent) {
    if (above.identity === visit.identity) return true
  }
  return false
}

/**
 * Calls `onFound` for each match below `root`, and returns the number of names that it examined. A
 * folder that cannot be listed is reported with its error, so that it is never silently skipped.
 */
export async function walk(root: string, options: WalkOptions): Promise<number> {
  const { tree, pacer, glob, foldersAsThemselves, onFound, onLoop } = options
  const pending: Visit[] = [{ path: root, position: glob?.start }]
  let visited = 0
  let names = 0
  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    // Even without a loop, links can multiply the number of folders exponentially.
    checkFileCount(++visited)
    let listing: ReturnType<Tree['list']> | Finding
    try {
      visit.identity = tree.recordVisit(visit.path)
      if (isLoop(visit)) {
        onLoop(visit.path)
        continue
      }
      listing = tree.list(visit.path)
    } catch (error) {
      listing = findingOf(error)
    }
    if (!(listing instanceof Map)) {
      onFound(visit.path, listing)
      continue
    }
    if (pacer.shouldYield) await pacer.yieldToEventLoop()
    options.onEnter(visit.path)
    names += listing.size
    if (names > (options.maxCachedNames ?? Infinity)) tree.dropListing(visit.path)
    const { position } = visit
    for (const [name, listed] of listing) {
      if (options.skips?.(name)) continue
      const path = tree.childOf(visit.path, name)
      const kind = listed === 'link' ? tree.source.kindAt(path) : listed
      if (kind === undefined) continue
      const wanted = !position || position.matches(name, kind === 'folder')
      if (kind !== 'folder') {
        // An unreadable entry may be a folder with a match in it, so it is reported too.
        const mayHideMatch =
          kind !== 'file' && kind.code === 'unreadable' && kind !== UNDECODABLE_FILE
        if (wanted || (mayHideMatch && position?.enter(name))) onFound(path, kind)
        continue
      }
      const takesAll = wanted && !foldersAsThemselves
      if (wanted && !takesAll) onFound(path, kind)
      const inner = takesAll ? undefined : position?.enter(name)
      if (takesAll || inner) pending.push({ path, position: inner, parent: visit })
    }
  }
  return names
}
