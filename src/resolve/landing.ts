/** Where the entries of one list land under one reading. */
import { composed } from '../files/paths.js'
import type { Entry } from '../formats/entry.js'
import type { List, FileIndex, FoundFile } from './types.js'
import type { PathStrategy } from './strategies.js'
import { identityOf, spellingsOf, writtenName } from './spellings.js'

export interface Hit extends FoundFile {
  /** Reached by another spelling than the one written. */
  hasOtherSpelling?: boolean
  isRenamed?: boolean
}

export interface Resolution {
  reading: PathStrategy
  /** For each entry. */
  hits: (Hit | undefined)[]
  /** How many entries have a file that may vote: one that `files` selects, or any without it. */
  matchCount: number
  /** The entries that were kept from a file because it is another list's. */
  blocked: Set<Entry>
}

export interface ResolveOptions {
  /** Only the very name counts, as for `sha256sum -c`. */
  isLiteral?: boolean
  isBlocked?(entry: Entry, hit: Hit): boolean
}

export function mayVote(
  hit: Hit | undefined,
  list: List,
  { selection: walk }: FileIndex
): hit is Hit {
  if (!hit || hit.kind === 'folder' || hit.path === list.path) return false
  return !walk || 'index' in hit || walk.files.has(hit.path)
}

/** The system takes a name step by step, where a path is tidied as a whole. */
function canBeOpened(name: string, reading: PathStrategy, fileIndex: FileIndex): boolean {
  if (!name.includes('/')) return true
  return [...name.slice(0, 4096).matchAll(/(?<=[^/])\/+(?:\.\.(?=\/)|\.?$)/g)].every(
    ({ index }) =>
      fileIndex.isFlat || fileIndex.find(reading.pathOf(name.slice(0, index)))?.kind === 'folder'
  )
}

function locate(
  entry: Entry,
  reading: PathStrategy,
  fileIndex: FileIndex,
  isLiteral = false
): Hit | undefined {
  const written = writtenName(entry)
  if (reading.isAmbiguous?.(written)) return undefined
  if (isLiteral && !canBeOpened(written, reading, fileIndex)) return undefined
  const path = reading.pathOf(written)
  const walked = fileIndex.selection?.files.get(path)
  if (walked?.kind) return walked as FoundFile
  const direct = fileIndex.find(path)
  if (isLiteral) {
    const isFolded = direct?.path !== path && composed(direct?.path ?? '') === composed(path)
    const isSame = direct?.path.toLowerCase() === path.toLowerCase() && !isFolded
    return isSame ? { ...direct, hasOtherSpelling: direct.path !== path } : undefined
  }
  if (direct?.path === path && !fileIndex.selection) return direct

  const spellings = spellingsOf(entry)
  const hits = [...spellings, ...spellings.flatMap((name) => fileIndex.renamings(name))].flatMap(
    (name, index): Hit[] => {
      const found = !reading.isAmbiguous?.(name) && fileIndex.find(reading.pathOf(name))
      if (!found) return []
      const hasOtherSpelling = composed(found.path) !== composed(path)
      return [{ ...found, hasOtherSpelling, isRenamed: index >= spellings.length }]
    }
  )
  const usable = hits.filter(({ caseDiffers }) => !caseDiffers)
  return usable.find((hit) => fileIndex.selection?.files.has(hit.path)) ?? usable[0] ?? hits[0]
}

/** One file never stands for two names. The name that spells its path keeps it, if one does. */
function dropRivals(
  entries: readonly Entry[],
  hits: (Hit | undefined)[],
  stripsFolders: boolean
): void {
  const names = new Map<string, Set<string>>()
  hits.forEach((hit, index) => {
    if (!hit) return
    const known = names.get(hit.path) ?? new Set()
    const entry = entries[index] as Entry
    // Outside Windows, `d\a` and `d/a` may well be two files.
    names.set(hit.path, known.add(`${identityOf(entry)} ${entry.name?.includes('\\')}`))
  })
  hits.forEach((hit, index) => {
    if (!hit || !(stripsFolders || hit.hasOtherSpelling)) return
    if ((names.get(hit.path)?.size ?? 0) > 1) hits[index] = undefined
  })
}

export function resolveEntries(
  list: List,
  reading: PathStrategy,
  fileIndex: FileIndex,
  rules: ResolveOptions = {}
): Resolution {
  const blocked = new Set<Entry>()
  let hasRespelt = false
  const hits = list.entries.map((entry) => {
    const hit = locate(entry, reading, fileIndex, rules.isLiteral)
    if (hit?.hasOtherSpelling) hasRespelt = true
    if (!hit || !rules.isBlocked?.(entry, hit)) return hit
    blocked.add(entry)
    return undefined
  })
  if (hasRespelt || reading.stripsFolders) dropRivals(list.entries, hits, reading.stripsFolders)
  let matchCount = 0
  for (const hit of hits) if (mayVote(hit, list, fileIndex)) matchCount++
  return { reading, hits, matchCount, blocked }
}
