/** For entries such as `linux/app` and `mac/app`, of which one folder or a release can hold one. */
import { count, someOf } from '../../core/message-parts.js'
import { baseOf } from '../../files/paths.js'
import { baseNameOf, identityOf } from '../../resolve/spellings.js'
import type { Context } from './context.js'

/** Returns the names of the entries that found no file of their own, by their base name. */
function unmatchedNames({ evidence }: Context): Map<string, Set<string>> {
  const byBase = new Map<string, Set<string>>()
  for (const { list, files } of evidence.listed.lists) {
    list.entries.forEach((entry, at) => {
      const file = files[at]
      if (entry.name === null || (file?.kind && !file.ambiguous)) return
      const base = baseNameOf(entry.name)
      byBase.set(base, (byBase.get(base) ?? new Set<string>()).add(identityOf(entry)))
    })
  }
  return byBase
}

export function explainFlattening(context: Context): void {
  const { gaps, evidence } = context
  const unlistedCounts = new Map<string, number>()
  for (const { kind, path } of gaps) {
    if (kind !== 'unlisted') continue
    unlistedCounts.set(baseOf(path), (unlistedCounts.get(baseOf(path)) ?? 0) + 1)
  }
  let unmatched: Map<string, Set<string>> | undefined
  const hints = new Map<string, string>()
  for (const { path, check } of gaps) {
    const base = baseOf(path)
    const isAmbiguous = evidence.listed.fileAt(path)?.ambiguous !== undefined
    const filesLeft = unlistedCounts.get(base) ?? Number(isAmbiguous)
    if (filesLeft === 0) continue
    const names = (unmatched ??= unmatchedNames(context)).get(base)
    if (names && names.size > filesLeft) {
      const hint =
        hints.get(base) ??
        `${count(names.size, 'entry shares', 'entries share')} the base name ${base}: ${someOf([...names])}. In one folder, or as assets, they overwrite each other. Give each a name of its own, or keep the folders.`
      hints.set(base, hint)
      check.hint ??= hint
    } else if (isAmbiguous) check.hint ??= 'Run from the folder that the list’s names start in.'
  }
}
