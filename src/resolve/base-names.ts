/**
 * The demands of `names: base-name`. People download a release's files into one folder, so they can
 * use a list only if its names have no folders, and each name fits one file.
 */
import { count, shorten, someOf } from '../core/message-parts.js'
import type { Finding } from '../core/report.js'
import { baseOf, composed } from '../files/paths.js'
import type { Entry } from '../formats/entry.js'
import type { FileIndex } from './types.js'
import { baseNameOf, spellingsOf } from './spellings.js'

/** Returns true for `linux/app`, `linux\app` and `/app`, and false for `app` and `./app`. */
export function hasFolder({ name }: Pick<Entry, 'name'>): boolean {
  return name !== null && /[\\/]/.test(name.replace(/^(?:\.\/)+/, ''))
}

/** Returns the error for a list or sidecar that has names with folders. */
export function findNamesWithFolders(entries: readonly Entry[]): Finding | undefined {
  const refused = entries.filter(hasFolder)
  const [first] = refused
  if (!first?.name) return undefined
  const [name, base] = [shorten(first.name, 200), shorten(baseNameOf(first.name), 200)]
  const others =
    refused.length > 1
      ? ` ${count(refused.length - 1, 'more name has', 'more names have')} one too.`
      : ''
  return {
    code: 'bad-name',
    message: `The name ${name} has a folder, so sha256sum -c would not find a downloaded ${base}.${others}`,
    hint: 'Write the names without folders, for example with mode: generate and names: base-name. To accept folders, set names: auto.',
    line: first.line
  }
}

/** Returns a function that gives an error for each entry whose name several selected files have. */
export function sharedNameFinder(index: FileIndex): (entries: readonly Entry[]) => Finding[] {
  const pathsByName = new Map<string, string[]>()
  for (const { path, kind } of index.selection?.files.values() ?? []) {
    const name = composed(baseOf(path))
    if (kind && !pathsByName.get(name)?.push(path)) pathsByName.set(name, [path])
  }
  return (entries) =>
    entries.flatMap((entry) => {
      if (entry.name === null) return []
      const name = spellingsOf(entry)
        .flatMap((spelling) => [spelling, ...index.renamings(spelling)])
        .map((spelling) => composed(baseNameOf(spelling)))
        .find((spelling) => pathsByName.has(spelling))
      const paths = name === undefined ? [] : (pathsByName.get(name) as string[])
      if (name === undefined || paths.length < 2) return []
      // One error for a name is enough, however many entries have it.
      pathsByName.set(name, [])
      return {
        code: 'conflict',
        message: `${count(paths.length, 'selected file')} are named ${name}: ${someOf(paths.sort())}.`,
        hint: 'In one folder, or as assets, they overwrite each other. Give each a different name, or select only one of them in files.',
        line: entry.line
      }
    })
}
