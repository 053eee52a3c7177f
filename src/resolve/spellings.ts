/** The other ways to write one name. They are worked out from its text alone. */
import { composed } from '../files/paths.js'
import type { Entry } from '../formats/entry.js'

const BAGIT_ESCAPES: Record<string, string> = { '%0A': '\n', '%0D': '\r', '%25': '%' }

export function writtenName(entry: Entry): string {
  return entry.spellings?.[0] ?? (entry.name as string)
}

export function spellingsOf(entry: Entry): string[] {
  const written = entry.spellings ?? [entry.name as string]
  const others = written.flatMap((name) => [
    name.replace(/%(?:0A|0D|25)/gi, (escape) => BAGIT_ESCAPES[escape.toUpperCase()] ?? escape),
    name.replaceAll('\\', '/')
  ])
  return [...new Set([...written, ...others])]
}

export function segmentsOf(name: string): string[] {
  return name.split(/[\\/]/).filter((segment) => segment !== '' && segment !== '.')
}

export function baseNameOf(name: string): string {
  return segmentsOf(name).at(-1) ?? name
}

/** Equal for two entries that mean one file, such as `./a` and `a`. */
export function identityOf({ name }: Entry): string {
  return composed(segmentsOf(name ?? '').join('/'))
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
