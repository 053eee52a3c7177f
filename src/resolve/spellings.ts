/** Takes listed names apart, and gives their other spellings. Nothing here asks the disk. */
import { composed } from '../files/paths.js'
import type { Entry } from '../formats/entry.js'

/** A BagIt manifest writes these three characters of a name in percent-encoding. */
const BAGIT_ESCAPES: Record<string, string> = { '%0A': '\n', '%0D': '\r', '%25': '%' }

/**
 * Returns the entry's likeliest spelling. It can differ from `name`, such as by spaces at its ends.
 */
export function writtenName(entry: Entry): string {
  return entry.spellings?.[0] ?? (entry.name as string)
}

/** Returns whether the name can mean nothing but itself, as nearly all do. */
export function hasOneSpelling({ name, spellings }: Entry): boolean {
  return !spellings && !/[%\\]/.test(name as string)
}

/**
 * Returns all that the name may mean, likeliest first: `linux\app` gives itself and `linux/app`.
 */
export function spellingsOf(entry: Entry): string[] {
  if (hasOneSpelling(entry)) return [entry.name as string]
  const written = entry.spellings ?? [entry.name as string]
  const others = written.flatMap((name) => [
    name.replace(/%(?:0A|0D|25)/gi, (escape) => BAGIT_ESCAPES[escape.toUpperCase()] ?? escape),
    name.replaceAll('\\', '/')
  ])
  return [...new Set([...written, ...others])]
}

/** Returns the parts of a name from any OS: `./linux\app` gives `linux` and `app`. */
export function segmentsOf(name: string): string[] {
  return name.split(/[\\/]/).filter((segment) => segment !== '' && segment !== '.')
}

export function baseNameOf(name: string): string {
  const last = name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1)
  return last !== '' && last !== '.' ? last : (segmentsOf(name).at(-1) ?? name)
}

/** Returns a key that is equal for entries which mean the same file, such as `./app` and `app`. */
export function identityOf({ name }: Entry): string {
  return composed(segmentsOf(name ?? '').join('/'))
}

/** Returns how many leading folders all entries share: 2 for `ci/out/app` and `ci/out/win/app`. */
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
