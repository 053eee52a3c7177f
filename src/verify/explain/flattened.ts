/** Entries that share a base name, of which a flat folder or a release can hold only one. */
import { count, someOf } from '../../core/message-parts.js'
import { checkWith } from '../load/target.js'
import { baseOf } from '../../files/paths.js'
import { baseNameOf, identityOf } from '../../resolve/spellings.js'
import type { Gaps } from './gaps.js'

export function explainFlattening({ books: { ledger }, targets }: Gaps): void {
  const lost = new Map<string, Set<string>>()
  for (const { list, rows } of ledger.accounts) {
    list.entries.forEach((entry, index) => {
      const row = rows[index]
      if (entry.name === null || (row?.kind && !row.ambiguous)) return
      const base = baseNameOf(entry.name)
      lost.set(base, (lost.get(base) ?? new Set<string>()).add(identityOf(entry)))
    })
  }
  const strays = new Map<string, number>()
  for (const target of targets) {
    if (!checkWith('unlisted', target)) continue
    strays.set(baseOf(target.path), (strays.get(baseOf(target.path)) ?? 0) + 1)
  }
  for (const target of targets) {
    const base = baseOf(target.path)
    const check = checkWith('missing', target) ?? checkWith('unlisted', target)
    const names = [...(lost.get(base) ?? [])]
    const isAmbiguous = ledger.rowAt(target.path)?.ambiguous !== undefined
    const survivors = strays.get(base) ?? Number(isAmbiguous)
    if (!check || survivors === 0) continue
    if (names.length > survivors) {
      check.hint ??= `${count(names.length, 'entry shares', 'entries share')} the base name ${base}: ${someOf(names)}. In one folder, or as assets, they overwrite each other. Give each a name of its own, or keep the folders.`
    } else if (isAmbiguous) check.hint ??= 'Run from the folder that the list’s names start in.'
  }
}
