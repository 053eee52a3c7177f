/** Inline digests without names, which go with the lines of `files` in their order. */
import { UsageError } from '../core/errors.js'
import { count } from '../core/message-parts.js'
import type { Entry } from '../formats/entry.js'
import type { Selection } from '../select/selection.js'

/** Whether the inline digests have no names. Throws if only some have one. */
export function isPositional(entries: readonly Entry[]): boolean {
  const unnamed = entries.find(({ name }) => name === null)
  if (unnamed && entries.some(({ name }) => name !== null)) {
    throw new UsageError(
      `checksums mixes named and unnamed digests: line ${unnamed.line} has no name. Use one or the other.`
    )
  }
  return unnamed !== undefined
}

/** Pairs the file of each line of `files` with its digests. A glob that matches nothing has no pair. */
export function pairWithFiles(
  entries: readonly Entry[],
  selection: Selection | undefined,
  isLeftOut: (path: string) => boolean = () => false
): [path: string, entry: Entry][] {
  const patterns = [...(selection?.matchesByLine.keys() ?? [])]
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
    const [path, ...others] = selection.filesOf(pattern).filter((one) => !isLeftOut(one))
    const isUnmatched = selection.matchesByLine.get(pattern)?.length === 0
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
