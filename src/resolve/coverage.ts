/**
 * Decides whether `files` covers an entry. Only the name and the lines of `files` count, so the
 * answer is the same after the entry's file has been deleted.
 */
import { baseOf, isOutside, unicodeFormsOf } from '../files/paths.js'
import type { Entry } from '../formats/entry.js'
import type { FileIndex } from './types.js'
import type { PathStrategy } from './strategies.js'
import { baseNameOf, spellingsOf, writtenName } from './spellings.js'

function namesOf(entry: Entry, fileIndex: FileIndex): string[] {
  const spellings = new Set([entry.name as string, ...spellingsOf(entry)])
  return [...spellings].flatMap((name) => [name, ...fileIndex.renamings(name)])
}

/** Returns a path at which `files` covers the entry's base name, in any of the selected folders. */
export function coveredPathInAnyFolder(entry: Entry, fileIndex: FileIndex): string | undefined {
  const baseNames = new Set(namesOf(entry, fileIndex).map(baseNameOf))
  return fileIndex.selection?.pathInAnyFolder([...baseNames])
}

/**
 * Returns the entry's path under `strategy`, in the spelling that a line of `files` covers. Returns
 * false if a line excludes it, and undefined if no line matches. With `dist/**` and `!dist/*.txt`,
 * `dist/app.zip` gives itself, `dist/notes.txt` gives false, and `src/main.c` gives undefined.
 * Without `files`, everything in the working directory is covered.
 */
export function coveredPath(
  entry: Entry,
  strategy: PathStrategy,
  fileIndex: FileIndex
): string | false | undefined {
  const { selection, isFlat } = fileIndex
  if (!selection) {
    const path = strategy.pathOf(writtenName(entry))
    return isOutside(path) ? undefined : path
  }
  const paths = namesOf(entry, fileIndex)
    .map((name) => strategy.pathOf(name))
    // In a release, the entry `linux/app.zip` can only be the asset `app.zip`.
    .flatMap((path) => (isFlat ? [path, baseOf(path)] : path))
    .flatMap(unicodeFormsOf)
  return selection.decide([...new Set(paths)])
}
