/** `checksums` in the modes where it only adds a digest to files that are selected anyway. */
import type { Context } from '../modes/run.js'
import { baseOf, pathFrom } from '../files/paths.js'
import type { Selection } from '../select/select.js'
import { SKIP } from '../formats/dialects/bare.js'
import { algorithmFor } from '../formats/digest.js'
import type { Entry } from '../formats/entry.js'
import { count, shorten } from '../core/message-parts.js'
import { INLINE, loadChecksumFiles } from './checksum-files.js'
import { isPositional, pairWithFiles } from './nameless.js'
import { segmentsOf, spellingsOf } from './readings.js'
import type { Expected } from './target.js'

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
function pairByName(context: Context, entries: Entry[], selection: Selection): [string, Entry][] {
  const { root, settings } = context
  const paths = [...selection.files.keys()]
  const byPath = groupBy(paths, (path) => path.normalize())
  const named = entries.map((entry) => ({
    entry,
    base: (segmentsOf(entry.name ?? '').at(-1) ?? '').normalize(),
    exact: spellingsOf(entry)
      .map((name) => byPath.get(pathFrom(root, '.', name).normalize()))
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
    const namesakes = base === settings.asFile?.normalize() ? free : byBase.get(base)
    const matched = exact ?? (namesakes && isUnique() ? namesakes : [])
    for (const path of matched) pairs.push([path, entry])
    if (matched.length === 0) unused.push(entry)
  }
  const [first] = unused
  if (first) {
    // Beside a file without a digest, a digest without a file is most likely a misspelt name.
    const allCovered = new Set(pairs.map(([path]) => path)).size === paths.length
    context.raise(allCovered ? 'warn' : 'fail', {
      code: 'no-match',
      message: `${count(unused.length, 'digest is', 'digests are')} for no selected file, such as the one for ${shorten(first.name ?? '', 200)}.`,
      file: INLINE,
      line: first.line
    })
  }
  return pairs
}

/** Undefined when `checksums` cannot be read in full. The problems then say why. */
export async function readInlineChecksums(
  context: Context,
  selection: Selection
): Promise<ExpectedByPath | undefined> {
  const expected: ExpectedByPath = new Map()
  if (context.settings.checksums === undefined) return expected
  const [list] = (await loadChecksumFiles(context)) ?? []
  if (!list || context.hasFailed) return undefined
  const pairs = isPositional(list.entries)
    ? pairWithFiles(list.entries, selection)
    : pairByName(context, list.entries, selection)
  for (const [path, entry] of pairs) {
    const digests = expected.get(path) ?? []
    expected.set(path, digests)
    if (entry.digest === SKIP.digest) continue
    digests.push({ entry, algorithm: algorithmFor(entry, list.preferred), file: INLINE })
  }
  return expected
}
