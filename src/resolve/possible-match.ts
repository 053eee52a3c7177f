/** Saves the search through the selected folders for a list that cannot match in any of them. */
import { composed } from '../files/paths.js'
import { baseNameOf, hasOneSpelling } from './spellings.js'
import type { FileIndex, List, SelectedPaths } from './types.js'

/** Base names that may stand for another: `..`, and on Windows `C:app` and `LONGNA~1`. */
const INDIRECT_NAME = /^\.*$|[:~]/

/** It holds every selected file, so all lists of a run share it. */
const keysCache = new WeakMap<SelectedPaths, ReadonlySet<string>>()

function keyOf(name: string): string {
  return composed(baseNameOf(name)).toLowerCase()
}

function selectedKeys(selection: SelectedPaths): ReadonlySet<string> {
  const keys = keysCache.get(selection) ?? new Set(Array.from(selection.files.keys(), keyOf))
  keysCache.set(selection, keys)
  return keys
}

/**
 * Returns false only if no strategy can match any entry to a selected file. Strategies change the
 * folders of a name and keep its base name, so `ci/app.zip` needs a selected file called `app.zip`,
 * in any letter case or Unicode form. A name that has other spellings counts as a possible match.
 */
export function mayMatchSelection({ entries }: List, fileIndex: FileIndex): boolean {
  const { selection, isFlat } = fileIndex
  // A release also finds an asset under the name that it had before its upload.
  if (!selection || isFlat) return true
  const keys = selectedKeys(selection)
  return entries.some((entry) => {
    const name = entry.name as string
    const key = keyOf(name)
    if (keys.has(key) || INDIRECT_NAME.test(key)) return true
    return !hasOneSpelling(entry) || fileIndex.renamings(name).length > 0
  })
}
