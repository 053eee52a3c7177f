/** Chooses the one way in which a checksum file's names are turned into paths. */
import type { Reading } from '../core/report.js'
import { baseOf, childOf, composed, folderOf, listedPath } from '../files/paths.js'
import type { Entry } from '../formats/entry.js'
import { Selection } from '../select/selection.js'
import { downloadedName } from '../sources/release/names.js'
import { Tree, type Found } from '../sources/tree.js'
import type { ChecksumFile } from './checksum-files.js'
import type { Scope } from './scope.js'

/** Bounds on the fallbacks, each of which is one more pass over the entries. */
const MOST_LEVELS = 16
const MOST_FOLDERS = 8

export interface NameReader {
  reading: Reading
  /** Where a name may lead, likeliest first. */
  paths(name: string): string[]
  /** Set where names are simply read from this folder. */
  folder?: string
  /** The name fits more than one file, so it finds none. */
  isAmbiguous?(name: string): boolean
}

export interface Located extends Found {
  /** Reached by another spelling than the one written. */
  respelt?: true

  /** On disk, under the name that GitHub gave it. */
  rewritten?: true
}

export interface Resolved {
  reader: NameReader
  /** For each entry. */
  found: (Located | undefined)[]
}

const BAGIT_ESCAPES: Record<string, string> = { '%0A': '\n', '%0D': '\r', '%25': '%' }

export function spellingsOf(entry: Entry): string[] {
  const written = entry.spellings ?? [entry.name as string]
  const others = written.flatMap((name) => [
    name.replace(/%(?:0A|0D|25)/gi, (escape) => BAGIT_ESCAPES[escape.toUpperCase()] ?? escape),
    name.replaceAll('\\', '/')
  ])
  return [...new Set([...written, ...others])]
}

function locate(
  tree: Tree,
  reader: NameReader,
  entry: Entry,
  selection?: Selection
): Located | undefined {
  const written = entry.spellings?.[0] ?? (entry.name as string)
  if (reader.isAmbiguous?.(entry.name as string)) return undefined
  // Nearly every name is found just as it is written.
  const plain =
    reader.folder && written[0] !== '.' && selection?.files.get(childOf(reader.folder, written))
  if (plain && plain.kind) return plain as Located
  const likeliest = reader.paths(written)[0] ?? '.'
  const selected = selection?.files.get(likeliest)
  if (selected?.kind) return selected as Located
  const direct = tree.find(likeliest, true)
  if (direct?.path === likeliest) return direct

  let near: Located | undefined

  const spellings = spellingsOf(entry).flatMap(
    (name) => tree.source.rewriting?.spellings(name) ?? name
  )
  for (const name of spellings) {
    for (const path of reader.paths(name)) {
      const found = tree.find(path, true)
      if (!found) continue
      const asWritten =
        (name === written || name === entry.name) && composed(found.path) === composed(path)
      if (!found.caseDiffers) return asWritten ? found : { ...found, respelt: true }
      near ??= { ...found, respelt: true }
    }
  }
  if (near || tree.source.rewriting) return near
  for (const path of reader.paths(entry.name as string)) {
    const name = downloadedName(baseOf(path))
    const found = name && tree.exact(childOf(folderOf(path), name), true)
    if (found) return { ...found, respelt: true, rewritten: true }
  }
  return undefined
}

export function segmentsOf(name: string): string[] {
  return name.split(/[\\/]/).filter((segment) => segment !== '' && segment !== '.')
}

export function sharedFolderCount(entries: readonly Entry[]): number {
  let shared = segmentsOf(entries[0]?.name ?? '').slice(0, -1)
  for (const { name } of entries) {
    const folders = segmentsOf(name ?? '').slice(0, -1)
    const differsAt = shared.findIndex((folder, index) => folder !== folders[index])
    if (differsAt >= 0) shared = shared.slice(0, differsAt)
    if (shared.length === 0) break
  }
  return shared.length
}

/** Groups distinct paths by base name. */
function byBaseName(paths: Iterable<string>): Map<string, Set<string>> {
  const groups = new Map<string, Set<string>>()
  for (const path of paths) {
    const base = composed(baseOf(path))
    groups.set(base, (groups.get(base) ?? new Set<string>()).add(path))
  }
  return groups
}

function* fallbackReaders(
  root: string,
  list: ChecksumFile,
  entries: readonly Entry[],
  selection: Selection | undefined
): Generator<NameReader> {
  const selected = [...(selection?.files.values() ?? [])].filter(({ kind }) => kind)
  const selectedFolders = new Set([
    ...(selection?.patterns ?? []).flatMap((pattern) => {
      if (pattern.excludes) return []
      return selection?.files.get(pattern.root)?.named ? folderOf(pattern.root) : pattern.root
    }),
    ...selected.map(({ path }) => folderOf(path))
  ])
  const nearby = [...selectedFolders].slice(0, MOST_FOLDERS)

  const shared = sharedFolderCount(entries)
  for (let dropped = shared; dropped > Math.max(0, shared - MOST_LEVELS); dropped--) {
    for (const folder of new Set([list.folder, '.', ...nearby])) {
      const paths = (name: string): string[] => [
        listedPath(root, folder, segmentsOf(name).slice(dropped).join('/'))
      ]
      yield { reading: 'without-shared-folders', paths }
    }
  }

  const base = (name: string): string => segmentsOf(name).at(-1) ?? name
  const listed = byBaseName(entries.map(({ name }) => segmentsOf(name ?? '').join('/')))
  const listedTwice = (name: string): boolean => (listed.get(composed(base(name)))?.size ?? 0) > 1
  for (const folder of new Set([list.folder, '.'])) {
    const paths = (name: string): string[] => [listedPath(root, folder, base(name))]
    yield { reading: 'base-name', paths, isAmbiguous: listedTwice }
  }
  if (!selection) return
  const onDisk = byBaseName(selected.map(({ path }) => path))
  const formerFolders = new Set(nearby)
  for (const [pattern, [reached]] of selection.reached) {
    if (!selection.files.get(pattern.root)?.named) {
      formerFolders.add(pattern.root).add(reached ? folderOf(reached) : pattern.root)
    }
  }
  const namesakes = (name: string): string[] => [...(onDisk.get(composed(base(name))) ?? [])]
  yield {
    reading: 'base-name',
    // A file that is gone could have been in any of the selected folders.
    paths: (name) => [
      ...namesakes(name).slice(0, 1),
      ...[...formerFolders].map((folder) => childOf(folder, base(name)))
    ],
    isAmbiguous: (name) => listedTwice(name) || (onDisk.get(composed(base(name)))?.size ?? 0) > 1
  }
}

export async function resolveNames(
  list: ChecksumFile,
  entries: readonly Entry[],
  selection: Selection | undefined,
  { tree, pacer }: Pick<Scope, 'tree' | 'pacer'>
): Promise<Resolved> {
  const { root } = tree
  const attempt = async (reader: NameReader): Promise<Resolved> => {
    const found: Resolved['found'] = []
    for (const entry of entries) {
      found.push(locate(tree, reader, entry, selection))
      if (found.length % 4096 === 0 && pacer.due) await pacer.rest()
    }
    return { reader, found }
  }
  const isFile = (found: Located | undefined): found is Located =>
    found !== undefined && found.kind !== 'folder' && found.path !== list.path
  const score = ({ found }: Resolved, favourSelected: boolean): number => {
    const weights = new Map<string, number>()
    for (const { path, caseDiffers } of found.filter(isFile)) {
      const selected = favourSelected && selection?.files.has(path)
      weights.set(path, (caseDiffers ? 0.5 : 1) * (selected ? 1.001 : 1))
    }
    return [...weights.values()].reduce((sum, weight) => sum + weight, 0)
  }
  const best = (candidates: Resolved[], rate: (candidate: Resolved) => number): Resolved => {
    const rates = candidates.map(rate)
    return candidates[rates.indexOf(Math.max(...rates))] as Resolved
  }

  const plain: Resolved[] = []
  for (const folder of new Set([list.folder, '.'])) {
    const reading =
      list.path !== undefined && plain.length === 0 ? 'checksum-folder' : 'working-directory'
    const resolved = await attempt({
      reading,
      folder,
      paths: (name) => [listedPath(root, folder, name)]
    })
    if (resolved.found.every((found) => isFile(found) && !found.caseDiffers)) return resolved
    plain.push(resolved)
  }
  let chosen = best(plain, (candidate) => score(candidate, false))
  // Assets have no folders, so there a name with one is no sign of a missing file.
  if (chosen.found.some(isFile) && tree.source.hasFolders) return chosen

  let chosenScore = score(chosen, true)
  for (const reader of fallbackReaders(root, list, entries, selection)) {
    const candidate = await attempt(reader)
    const candidateScore = score(candidate, true)
    if (candidateScore > chosenScore) [chosen, chosenScore] = [candidate, candidateScore]
  }
  if (chosenScore > 0 || !selection) return chosen
  // Every file is gone. Take the reading under which `files` would have noticed.
  const covered = ({ reader }: Resolved): number =>
    entries.filter(({ name }) => reader.paths(name ?? '').some((path) => selection.covers(path)))
      .length
  const plainest = best(plain, covered)
  if (covered(plainest) > 0) return plainest
  const others = [...fallbackReaders(root, list, entries, selection)].map((reader) => ({
    reader,
    found: []
  }))
  return best([plainest, ...others], covered)
}
