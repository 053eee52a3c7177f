import { composed } from '../files/paths.js'
import type { Listing } from './source.js'

/** The key of the index that holds the names of all lengths. */
const ANY_LENGTH = -1

/** Returns the same text for names that differ only in letter case or Unicode form. */
export function foldCase(name: string): string {
  return composed(name).toLowerCase()
}

/** Looks up the names of one folder without regard to letter case. It is built as it is needed. */
export class CaseIndex {
  /** For each length, the stored names by their case-folded form. */
  private readonly byLength = new Map<number, Map<string, string[]>>()

  constructor(private readonly listing: Listing) {}

  /** Returns the stored names that differ from `name` at most in letter case and Unicode form. */
  namesLike(name: string): string[] {
    const key = foldCase(name)
    // A name that folds to ASCII keeps its length, so only names of that length need indexing. That
    // keeps one missing file cheap in a very large folder.
    const length = /^[ -~]*$/.test(key) ? key.length : ANY_LENGTH
    const index = this.byLength.get(length) ?? this.build(length)
    return index.get(key) ?? []
  }

  private build(length: number): Map<string, string[]> {
    const index = new Map<string, string[]>()
    for (const stored of this.listing.keys()) {
      if (length !== ANY_LENGTH && stored.length !== length) continue
      const key = foldCase(stored)
      const others = index.get(key)
      if (others) others.push(stored)
      else index.set(key, [stored])
    }
    this.byLength.set(length, index)
    return index
  }
}
