/** Picks the strategy for one list, as if there were no other: the one that matches the most files. */
import type { List, FileIndex } from './types.js'
import {
  isSelectedFile,
  resolveEntries,
  type Resolution,
  type ResolveOptions
} from './resolution.js'
import { mayMatchSelection } from './possible-match.js'
import { defaultStrategy, fallbackStrategies } from './strategies.js'

/** Returns whether `next`, which comes from a later and less literal strategy, replaces `best`. */
function isBetter(next: Resolution, best: Resolution, list: List, fileIndex: FileIndex): boolean {
  if (next.matchCount <= best.matchCount) return false
  if (best.matchCount === 0) return true
  // All entries already match. Stripping more folders could only match the wrong file,
  // such as `linux/app` for the entry `mac/app`.
  if (next.strategy.stripsFolders && best.matches.every(Boolean)) return false
  // One guess may replace another. A selected file that loses its entry fails as `unlisted`.
  if (best.strategy.stripsFolders && fileIndex.selection) return true
  // Otherwise no file may lose its entry.
  const nextPaths = new Set(next.matches.map((match) => match?.path))
  return best.matches.every(
    (match) => !isSelectedFile(match, list, fileIndex) || nextPaths.has(match.path)
  )
}

/** Returns whether a strategy that strips folders may still improve on `best`. */
function mayStripFolders(best: Resolution, list: List, fileIndex: FileIndex): boolean {
  const maxMatches = Math.min(list.entries.length, fileIndex.selection?.files.size ?? Infinity)
  if (best.matchCount >= maxMatches) return false
  // Once a whole name such as `linux/app` has matched, `mac/tool` is missing, and is not `./tool`.
  // A release has no folders, so there `notes.txt` can match while `mac/tool` is the asset `tool`.
  const wholeNamesMatch = best.matchCount > 0 && !best.strategy.stripsFolders
  return !wholeNamesMatch || fileIndex.isFlat
}

/** Returns the best resolution of one list. It tries the strategies from the most literal on. */
export function bestResolution(
  list: List,
  fileIndex: FileIndex,
  options?: ResolveOptions
): Resolution {
  let best = resolveEntries(list, defaultStrategy(list, fileIndex), fileIndex, options)
  if (best.matchCount === list.entries.length) return best
  let isWorthSearching: boolean | undefined
  for (const strategy of fallbackStrategies(list, fileIndex)) {
    if (strategy.stripsFolders && !mayStripFolders(best, list, fileIndex)) break
    if (strategy.searchesSelection && !(isWorthSearching ??= mayMatchSelection(list, fileIndex))) {
      break
    }
    const next = resolveEntries(list, strategy, fileIndex, options)
    if (isBetter(next, best, list, fileIndex)) best = next
  }
  return best
}
