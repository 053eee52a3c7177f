import { listedPath } from '../files/paths.js'
import { Tree } from '../sources/tree.js'
import type { ChecksumFile } from './checksum-files.js'
import { namesake } from './nameless.js'

function pathsIn(tree: Tree, names: Iterable<string>, folder = '.'): string[] {
  return [...names].map((name) => listedPath(tree.root, folder, name.replaceAll('\\', '/')))
}

/** Takes every name that the lists and `files` give to be there, until it is asked for. */
export function assumeNamed(
  tree: Tree,
  lists: readonly ChecksumFile[],
  lines: readonly string[] = []
): void {
  const { unlisted } = tree.source
  if (!unlisted || unlisted.onlyFile) return
  for (const { entries, folder, path } of lists) {
    const names = entries.flatMap(({ name }) => name ?? [])
    for (const listed of pathsIn(tree, names, folder)) unlisted.assume(listed)
    const subject = names.length === 0 && lines.length === 0 && namesake(path)
    if (subject) unlisted.assume(subject)
  }
  const plain = lines
    .map((line) => line.trim())
    .filter((line) => !/^[!#]|[*?]|\[.+\]|\/$/.test(line))
  for (const path of pathsIn(tree, plain)) if (!tree.exact(path)) unlisted.assume(path)
}
