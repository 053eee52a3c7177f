/** For entries such as `linux/app` and `mac/app`, of which one folder or a release can hold one. */
import { count, someOf } from '../../core/message-parts.js'
import { baseOf } from '../../files/paths.js'
import type { Entry } from '../../formats/entry.js'
import { baseNameOf, identityOf } from '../../resolve/spellings.js'
import type { Context } from './context.js'

/** Returns the entries that found no file of their own, by their base name. */
function unmatchedEntries({ evidence }: Context): Map<string, Entry[]> {
  const byBase = new Map<string, Entry[]>()
  for (const { list, files } of evidence.listed.lists) {
    list.entries.forEach((entry, at) => {
      const file = files[at]
      if (entry.name === null || (file?.kind && !file.ambiguous)) return
      const base = baseNameOf(entry.name)
      if (!byBase.get(base)?.push(entry)) byBase.set(base, [entry])
    })
  }
  return byBase
}

/** Returns a hint if more names share this base name than there are files left for them. */
function hintFor(base: string, entries: readonly Entry[], filesLeft: number): string | undefined {
  const names = new Set(entries.map(identityOf))
  if (names.size <= filesLeft) return undefined
  return `${count(names.size, 'entry shares', 'entries share')} the base name ${base}: ${someOf([...names])}. In one folder, or as assets, they overwrite each other. Give each a different name, or keep the folders.`
}

export function explainFlattening(context: Context): void {
  const { gaps, evidence } = context
  const bases = gaps.map(({ path }) => baseOf(path))
  const unlistedCounts = new Map<string, number>()
  bases.forEach((base, at) => {
    if (gaps[at]?.kind === 'unlisted') unlistedCounts.set(base, (unlistedCounts.get(base) ?? 0) + 1)
  })
  let unmatched: Map<string, Entry[]> | undefined
  const hints = new Map<string, string | undefined>()
  gaps.forEach(({ path, check }, at) => {
    const base = bases[at] as string
    const isAmbiguous = evidence.listed.fileAt(path)?.ambiguous !== undefined
    const filesLeft = unlistedCounts.get(base) ?? Number(isAmbiguous)
    if (filesLeft === 0) return
    const entries = (unmatched ??= unmatchedEntries(context)).get(base)
    if (entries && entries.length > filesLeft && !hints.has(base)) {
      hints.set(base, hintFor(base, entries, filesLeft))
    }
    const hint = hints.get(base)
    if (hint) check.hint ??= hint
    else if (isAmbiguous) {
      check.hint ??= 'Run sumgate in the folder that the names in the list are relative to.'
    }
  })
}
