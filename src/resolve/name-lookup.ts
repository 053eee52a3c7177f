/** What a name would mean in a list, before that list has a reading. */
import { baseOf, childOf } from '../files/paths.js'
import type { FileIndex } from './types.js'
import { baseNameOf } from './spellings.js'
import type { NameLookup } from './ambiguous-lines.js'

export function nameLookupFor(folder: string, index: FileIndex): NameLookup {
  const { selection: walk } = index
  const pathsOf = (name: string): string[] =>
    [name, name.replaceAll('\\', '/'), ...index.renamings(name)].flatMap((spelling) => [
      index.pathOf(folder, spelling),
      index.pathOf('.', spelling)
    ])
  const isFile = (path: string): boolean => {
    const found = index.find(path)
    return found?.kind === 'file' && !found.caseDiffers && (walk?.files.has(found.path) ?? true)
  }
  let baseNames: Set<string> | undefined
  const hasBaseName = (name: string): boolean => {
    baseNames ??= new Set(
      [...(walk?.files.values() ?? [])].flatMap(({ path, kind }) => (kind ? baseOf(path) : []))
    )
    return baseNames.has(baseNameOf(name))
  }
  return {
    has: (name) => name !== '' && (pathsOf(name).some(isFile) || hasBaseName(name)),
    covers(name) {
      if (!walk) return true
      const decision = walk.decide(pathsOf(name))
      const isCoveredIn = (other: string): boolean =>
        !!walk.decide([childOf(other, baseNameOf(name))])
      return decision === undefined ? walk.folders().some(isCoveredIn) : decision !== false
    }
  }
}
