/** The input `checksums` in `check`, `add` and `link`, where it only adds digests to chosen files. */
import { count, shorten } from '../core/message-parts.js'
import { algorithmFor } from '../formats/digest.js'
import { SKIP, type Entry, type Expected } from '../formats/entry.js'
import { matchEntries } from '../resolve/by-name.js'
import type { Selection } from '../select/selection.js'
import type { ChecksumFile } from './checksum-files.js'
import { INLINE } from './location.js'
import { isPositional, pairWithFiles } from './positional.js'

/** An empty array stands for a file whose digest the user skipped with `-`. */
export type ExpectedByPath = Map<string, Expected[]>

/** Returns each entry with the path that it is for, and reports the entries that are for none. */
function pairByName(entries: Entry[], selection: Selection, asFile?: string): [string, Entry][] {
  const { tree, findings } = selection.search
  const paths = [...selection.files.keys()]
  const matches = matchEntries(entries, paths, (name) => tree.pathOf(name), asFile)
  const pairs = matches.flatMap(({ entry, paths }) =>
    paths.map((path): [string, Entry] => [path, entry])
  )
  const unused = matches.filter(({ paths }) => paths.length === 0).map(({ entry }) => entry)
  const [first] = unused
  if (first) {
    // If a file lacks a digest too, the unused entry most likely misspells that file's name.
    const allCovered = new Set(pairs.map(([path]) => path)).size === paths.length
    findings.raise(allCovered ? 'warn' : 'fail', {
      code: 'no-match',
      message: `${count(unused.length, 'digest does', 'digests do')} not belong to any selected file, such as the one for ${shorten(first.name ?? '', 200)}.`,
      file: INLINE,
      line: first.line
    })
  }
  return pairs
}

/** `asFile` is the name that the files will have in a store, which a digest may go by too. */
export function expectedByPath(
  list: ChecksumFile,
  selection: Selection,
  asFile?: string
): ExpectedByPath {
  const expected: ExpectedByPath = new Map()
  const { entries } = list
  const pairs = isPositional(entries)
    ? pairWithFiles(entries, selection)
    : pairByName(entries, selection, asFile)
  for (const [path, entry] of pairs) {
    const digests = expected.get(path) ?? []
    expected.set(path, digests)
    if (entry.digest === SKIP.digest) continue
    digests.push({ entry, algorithm: algorithmFor(entry, list.preferred), file: INLINE })
  }
  return expected
}
