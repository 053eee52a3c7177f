/** `checksums` in the modes where it only adds a digest to files that are selected anyway. */
import { count, shorten } from '../core/message-parts.js'
import { baseOf } from '../files/paths.js'
import { algorithmFor } from '../formats/digest.js'
import { SKIP, type Entry } from '../formats/entry.js'
import { segmentsOf, spellingsOf } from '../resolve/spellings.js'
import type { Selection } from '../select/selection.js'
import type { ChecksumFile } from './checksum-files.js'
import { INLINE } from './find-lists.js'
import { isPositional, pairWithFiles } from './positional.js'
import type { Expected } from '../formats/entry.js'

/** By path. An empty list is a file whose digest the user skipped with `-`. */
export type ExpectedByPath = Map<string, Expected[]>

function groupBy<Item>(items: Iterable<Item>, key: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>()
  for (const item of items) {
    const group = groups.get(key(item))
    if (group) group.push(item)
    else groups.set(key(item), [item])
  }
  return groups
}

/** A name means the selected path itself, else the files of that base name if it is listed once. */
function pairByName(entries: Entry[], selection: Selection, asFile?: string): [string, Entry][] {
  const { tree, findings } = selection.search
  const paths = [...selection.files.keys()]
  const byPath = groupBy(paths, (path) => path.normalize())
  const named = entries.map((entry) => ({
    entry,
    base: (segmentsOf(entry.name ?? '').at(-1) ?? '').normalize(),
    exact: spellingsOf(entry)
      .map((name) => byPath.get(tree.pathOf(name).normalize()))
      .find(Boolean)
  }))
  const taken = new Set(named.flatMap(({ exact }) => exact ?? []))
  const free = paths.filter((path) => !taken.has(path))
  const byBase = groupBy(free, (path) => baseOf(path).normalize())
  const listedByBase = groupBy(
    named.filter(({ exact }) => !exact),
    ({ base }) => base
  )

  const pairs: [string, Entry][] = []
  const unused: Entry[] = []
  for (const { entry, base, exact } of named) {
    const isUnique = (): boolean =>
      listedByBase.get(base)?.every((other) => other.entry.name === entry.name) ?? false
    const namesakes = base === asFile?.normalize() ? free : byBase.get(base)
    const matched = exact ?? (namesakes && isUnique() ? namesakes : [])
    for (const path of matched) pairs.push([path, entry])
    if (matched.length === 0) unused.push(entry)
  }
  const [first] = unused
  if (first) {
    // Beside a file without a digest, a digest without a file is most likely a misspelt name.
    const allCovered = new Set(pairs.map(([path]) => path)).size === paths.length
    findings.raise(allCovered ? 'warn' : 'fail', {
      code: 'no-match',
      message: `${count(unused.length, 'digest is', 'digests are')} for no selected file, such as the one for ${shorten(first.name ?? '', 200)}.`,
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
