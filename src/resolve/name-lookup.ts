/** What a name would mean in a list, before that list has a reading. */
import { baseOf, childOf } from '../files/paths.js'
import type { FileIndex } from './types.js'
import { baseNameOf } from './spellings.js'
import type { NameLookup } from './ambiguous-lines.js'

export function nameLookupFor(folder: string, place: FileIndex): NameLookup {
  const { selection: walk } = place
  const pathsOf = (name: string): string[] =>
    [name, name.replaceAll('\\', '/'), ...place.renamings(name)].flatMap((spelling) => [
      place.pathOf(folder, spelling),
      place.pathOf('.', spelling)
    ])
  const isFile = (path: string): boolean => {
    const found = place.find(path)
    return found?.kind === 'file' && !found.caseDiffers && (walk?.files.has(found.path) ?? true)
  }
  let bases: Set<string> | undefined
  const hasBaseName = (name: string): boolean => {
    bases ??= new Set(
      [...(walk?.files.values() ?? [])].flatMap(({ path, kind }) => (kind ? baseOf(path) : []))
    )
    return bases.has(baseNameOf(name))
  }
  return {
    has: (name) => name !== '' && (pathsOf(name).some(isFile) || hasBaseName(name)),
    covers(name) {
      if (!walk) return true
      const line = walk.decide(pathsOf(name))
      const isCoveredIn = (other: string): boolean =>
        !!walk.decide([childOf(other, baseNameOf(name))])
      return line === undefined ? walk.folders().some(isCoveredIn) : line !== false
    }
  }
}
