/**
 * Looks up a list's names before it is known which folder they are relative to. It therefore tries
 * every possibility: the list's folder, the working directory, and the base name alone.
 */
import { baseOf, childOf } from '../files/paths.js'
import type { FileIndex } from './types.js'
import { baseNameOf } from './spellings.js'
import type { NameLookup } from './ambiguous-lines.js'

/** Returns the lookup for a list that lies in `folder`. */
export function nameLookupFor(folder: string, index: FileIndex): NameLookup {
  const { selection } = index
  const pathsOf = (name: string): string[] =>
    [name, name.replaceAll('\\', '/'), ...index.renamings(name)].flatMap((spelling) => [
      index.pathOf(folder, spelling),
      index.pathOf('.', spelling)
    ])
  const isFile = (path: string): boolean => {
    const found = index.find(path)
    return (
      found?.kind === 'file' && !found.caseDiffers && (selection?.files.has(found.path) ?? true)
    )
  }
  let baseNames: Set<string> | undefined
  const hasBaseName = (name: string): boolean => {
    baseNames ??= new Set(
      [...(selection?.files.values() ?? [])].flatMap(({ path, kind }) => (kind ? baseOf(path) : []))
    )
    return baseNames.has(baseNameOf(name))
  }
  return {
    has: (name) => name !== '' && (pathsOf(name).some(isFile) || hasBaseName(name)),
    covers(name) {
      if (!selection) return true
      const decision = selection.decide(pathsOf(name))
      // If no line of `files` matches the path, the base name may still be selected in another
      // folder.
      return Boolean(decision ?? selection.pathInAnyFolder([baseNameOf(name)]))
    },
    excludes(name) {
      if (!selection) return false
      const isExcludedIn = (other: string): boolean =>
        selection.decide([childOf(other, baseNameOf(name))]) === false
      return selection.decide(pathsOf(name)) === false || selection.folders().some(isExcludedIn)
    }
  }
}
