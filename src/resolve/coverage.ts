/** Whether an entry must have a file. Only names and the lines of `files` are asked, never the disk. */
import { baseOf, composed, isOutside, LONGEST_PATH } from '../files/paths.js'
import type { Entry } from '../formats/entry.js'
import type { FileIndex } from './types.js'
import type { PathStrategy } from './strategies.js'
import { spellingsOf, writtenName } from './spellings.js'

/** The path that `files` covers, false where it excludes the entry, and undefined where it is silent. */
export function coveredPath(
  entry: Entry,
  reading: PathStrategy,
  fileIndex: FileIndex
): string | false | undefined {
  const { selection: walk, isFlat } = fileIndex
  if (!walk) {
    const path = reading.pathOf(writtenName(entry))
    return isOutside(path) ? undefined : path
  }
  const paths = [entry.name as string, ...spellingsOf(entry)]
    .flatMap((name) => [name, ...fileIndex.renamings(name)])
    .map((name) => reading.pathOf(name))
    .flatMap((path) => (isFlat ? [path, baseOf(path)] : path))
    .flatMap((path) =>
      /^[ -~]*$/.test(path) || path.length > LONGEST_PATH
        ? path
        : [path, composed(path), path.normalize('NFD')]
    )
  return walk.decide([...new Set(paths)])
}
