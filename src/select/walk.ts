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
  /** A folder that the glob matches is a result itself, and does not stand for its files. */
  foldersAsThemselves: boolean
  onFound: (path: string, kind: Kind) => void
  onLoop: (path: string) => void
  onEnter: (folder: string) => void
  /** Past this many names, the tree does not keep the listings. */
  maxCachedNames?: number
}

interface Visit {
  path: string
  /** Where it stands in the glob. Undefined if everything in it is wanted. */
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
 * Finds what is below `root`, and resolves to the number of names that it looked at. A folder that
 * cannot be listed is a result, never a gap.
 */
export async function walk(root: string, options: WalkOptions): Promise<number> {
  const { tree, pacer, glob, foldersAsThemselves, onFound, onLoop } = options
  const pending: Visit[] = [{ path: root, position: glob?.start }]
  let visited = 0
  let names = 0
  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    // Links can multiply folders without end in sight, even where they form no loop.
    checkFileCount(++visited)
    let listing: ReturnType<Tree['list']> | Finding
    try {
      visit.identity = tree.enter(visit.path)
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
    if (names > (options.maxCachedNames ?? Infinity)) tree.forget(visit.path)
    const { position } = visit
    for (const [name, listed] of listing) {
      const path = tree.childOf(visit.path, name)
      const kind = listed === 'link' ? tree.source.kindAt(path) : listed
      if (kind === undefined) continue
      const wanted = !position || position.matches(name, kind === 'folder')
      if (kind !== 'folder') {
        // What cannot be examined may be a folder, and hide a match.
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
