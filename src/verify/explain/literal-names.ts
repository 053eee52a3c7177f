/** Under `names: as-written`, says which reading would have found the files. */
import { shorten } from '../../core/message-parts.js'
import type { Reading } from '../../core/report.js'
import type { Listed } from '../load/books.js'
import { checkWith } from '../load/target.js'
import { Ledger } from '../../resolve/ledger.js'
import type { Gaps } from './gaps.js'

const HOW: Partial<Record<Reading, string>> = {
  'working-directory': 'from the working directory',
  'without-shared-folders': 'without their shared folders',
  'base-name': 'by base name'
}

export function explainLiteralNames({ books: { ledger }, targets, settings }: Gaps): void {
  if (settings.names !== 'as-written') return
  const named = ledger.accounts.filter(({ reading }) => reading !== 'no-names')
  const lenient = new Ledger<Listed>(ledger.place)
  lenient.enter(
    named.map(({ list }) => list),
    false
  )
  const byPath = new Map(targets.map((target) => [target.path, target]))
  lenient.accounts.forEach(({ list, rows, reading }, which) => {
    const literal = named[which]
    const how = reading === literal?.reading ? 'in another spelling' : HOW[reading]
    rows.forEach((row, index) => {
      const owed = literal?.rows[index]
      if (!row?.kind || row.path === owed?.path) return
      const name = shorten(list.entries[index]?.name ?? '', 300)
      const hint = `sha256sum -c, run in the list’s folder, would not find ${name}. With the names read ${how} (${reading}), it is ${row.path}. Write the list in the folder of its files, or set names: auto.`
      const missing = checkWith('missing', owed && byPath.get(owed.path))
      for (const check of [missing, checkWith('unlisted', byPath.get(row.path))]) {
        if (check) check.hint ??= hint
      }
    })
  })
}
