import { COMMON_COMPANION_SUFFIX } from '../../detect/suffixes.js'
import type { Entry } from '../entry.js'
import { lastSegment } from '../names.js'
import type { ParsedLine } from './parse-line.js'

export const normalizeName = (name: string): string =>
  name.replaceAll('\\', '/').replace(/^\.\//, '').normalize()
const extensionOf = (name: string): string => /\.\w+$/.exec(name.slice(-20))?.[0] ?? '/'

/** The names that have an entry in a list, for comparing with the names on its other lines. */
export class ListedNames {
  readonly names = new Set<string>()
  /** The base names and the extensions of `names`. */
  readonly suffixes = new Set<string>()

  constructor(
    entries: readonly Entry[],
    private readonly listName: string
  ) {
    for (const entry of entries) {
      // A single digest with a word beside it is likelier to have no name at all.
      const fallback = entry.fallback && entries.length > 1 ? [entry.fallback] : []
      for (const { name } of entry.name === null ? fallback : (entry.alternatives ?? [entry])) {
        if (name === null) continue
        this.names.add(normalizeName(name))
        this.suffixes.add(lastSegment(normalizeName(name))).add(extensionOf(name))
      }
    }
  }

  get isEmpty(): boolean {
    return this.names.size === 0
  }

  hasExtensionOf(name: string): boolean {
    return this.suffixes.has(extensionOf(name))
  }

  /**
   * Returns whether a name has no entry. The list's own name and the companions of listed files
   * count as listed. So does `app.zip` in a title above the entry `dist/app.zip`, but on a `line`
   * that is indented or below an entry it is another file.
   */
  lacks(name: string, line?: ParsedLine): boolean {
    const isBelow = line !== undefined && (line.indent > 0 || line.entriesAbove > 0)
    const isListed = (known: string): boolean =>
      this.names.has(known) || (!isBelow && this.suffixes.has(known))
    const isListItself = `${lastSegment(name)}.`.startsWith(`${lastSegment(this.listName)}.`)
    return (
      !this.isEmpty &&
      !isListItself &&
      ![normalizeName(name), normalizeName(name).replace(COMMON_COMPANION_SUFFIX, '')].some(
        isListed
      )
    )
  }
}
