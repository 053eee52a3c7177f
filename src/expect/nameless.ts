/** Digests without names: inline ones in the order of `files`, and files such as `app.zip.sha256`. */
import { UsageError } from '../core/errors.js'
import { count } from '../core/message-parts.js'
import { baseOf } from '../files/paths.js'
import type { Entry } from '../formats/entry.js'
import { Selection } from '../select/selection.js'
import { Tree } from '../sources/tree.js'
import type { ChecksumFile } from './checksum-files.js'

/** Whether inline digests go by position. They cannot go by position and by name at once. */
export function isPositional(entries: readonly Entry[]): boolean {
  const unnamed = entries.find(({ name }) => name === null)
  if (unnamed && entries.some(({ name }) => name !== null)) {
    throw new UsageError(
      `checksums mixes named and unnamed digests: line ${unnamed.line} has no name. Use one or the other.`
    )
  }
  return unnamed !== undefined
}

/** Pairs each line of `files` with its digest. A glob that matches nothing is reported as such. */
export function pairWithFiles(
  entries: readonly Entry[],
  selection: Selection | undefined
): [path: string, entry: Entry][] {
  const patterns = [...(selection?.reached.keys() ?? [])]
  // One line may hold several digests of its file.
  const byLine = new Map<number, Entry[]>()
  for (const entry of entries) byLine.set(entry.line, [...(byLine.get(entry.line) ?? []), entry])
  if (!selection || patterns.length !== byLine.size) {
    throw new UsageError(
      `checksums has ${count(byLine.size, 'unnamed digest')}, but files has ${count(patterns.length, 'line')}. Give one digest for each line, or - to skip one.`
    )
  }
  const groups = [...byLine.values()]
  return patterns.flatMap((pattern, index) => {
    const [path, ...others] = selection.filesOf(pattern)
    const isUnmatched = selection.reached.get(pattern)?.length === 0
    if (others.length > 0 || (path === undefined && !isUnmatched)) {
      const files = count(path === undefined ? 0 : others.length + 1, 'file')
      throw new UsageError(
        `With unnamed checksums, each line of files must give one file, but ${pattern.line} gives ${files}.`
      )
    }
    if (path === undefined) return []
    return (groups[index] ?? []).map((entry): [string, Entry] => [path, entry])
  })
}

export function namesake(path: string | undefined): string | undefined {
  const stem = path?.replace(/(?<=\.[^./]+)\.(?:txt|asc)$/i, '').replace(/(?<=[^/])\.[^./]+$/, '')
  return stem === path ? undefined : stem
}

/** The file that a list without names speaks for. Undefined if `files` does not select it. */
export function subjectOf(
  tree: Tree,
  list: ChecksumFile,
  selection: Selection | undefined,
  lists: readonly ChecksumFile[]
): string | undefined {
  const stem = namesake(list.path)
  const named = stem && (tree.exact(stem)?.path ?? stem)
  if (named && (!selection || selection.covers(named))) return named
  const [only, ...others] = selection?.files.keys() ?? []
  const hasOwnList = only !== undefined && lists.some(({ path }) => namesake(path) === only)
  const belongsElsewhere = lists.length > 1 && named && (hasOwnList || tree.exact(named))
  if (belongsElsewhere) return undefined
  if (only !== undefined && others.length === 0) return only
  if (selection?.files.size === 0) return undefined
  throw new UsageError(
    `${baseOf(list.info.path)} has a digest but no name. Let files select the one file that it is for.`
  )
}
