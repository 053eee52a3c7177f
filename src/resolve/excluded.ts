/**
 * An entry that is known only by its base name could be for a file in any folder. With `dist/**` and
 * `!dist/*.zip`, the entry `y/a.zip` may be for a deleted `dist/arm/a.zip`. But if `dist/a.zip` is
 * there, the entry is for that file, which the user has excluded.
 */
import { baseOf, composed } from '../files/paths.js'
import type { Entry } from '../formats/entry.js'
import type { FileIndex, List } from './types.js'
import { baseNameOf, writtenName } from './spellings.js'

function countBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, number> {
  const counts = new Map<string, number>()
  for (const key of items.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1)
  return counts
}

const baseNameOfEntry = (entry: Entry): string => composed(baseNameOf(writtenName(entry)))
/** MD5SUMS and SHA256SUMS each have an entry for one file, so each digest length is counted apart. */
const lengthAndNameOf = (entry: Entry): string => `${entry.digest.length}/${baseNameOfEntry(entry)}`

/**
 * Returns a test for whether an entry is for an excluded file. There must be one such file for each
 * entry of that base name, or else one of the entries is for a file that is gone.
 */
export function excludedFileTest(
  lists: readonly List[],
  { selection }: FileIndex
): (entry: Entry) => boolean {
  let fileCounts: Map<string, number> | undefined
  let entryCounts: Map<string, number> | undefined
  return (entry) => {
    fileCounts ??= countBy(selection?.excludedByName() ?? [], (path) => composed(baseOf(path)))
    const fileCount = fileCounts.get(baseNameOfEntry(entry))
    if (!fileCount) return false
    entryCounts ??= countBy(
      lists.flatMap(({ entries }) => entries),
      lengthAndNameOf
    )
    return fileCount >= (entryCounts.get(lengthAndNameOf(entry)) ?? 0)
  }
}
