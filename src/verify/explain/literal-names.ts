/** Under `names: as-written`, says how `names: auto` would have found the files. */
import { shorten } from '../../core/message-parts.js'
import type { Reading } from '../../core/report.js'
import { Resolver } from '../../resolve/resolver.js'
import type { LoadedList } from '../evidence.js'
import type { Context } from './context.js'

const DESCRIPTIONS: Partial<Record<Reading, string>> = {
  'working-directory': 'from the working directory',
  'without-shared-folders': 'without their shared folders',
  'base-name': 'by base name'
}

export async function explainLiteralNames({ evidence, gaps, settings }: Context): Promise<void> {
  if (settings.names !== 'as-written') return
  const literalResults = evidence.listed.lists.filter(({ reading }) => reading !== 'no-names')
  const lenient = new Resolver<LoadedList>(evidence.index)
  await lenient.addNamedLists(
    literalResults.map(({ list }) => list),
    'auto'
  )
  const gapAt = new Map(gaps.map((gap) => [gap.path, gap]))
  lenient.lists.forEach(({ list, files, reading }, which) => {
    const literal = literalResults[which]
    const how = reading === literal?.reading ? 'in another spelling' : DESCRIPTIONS[reading]
    files.forEach((found, at) => {
      const literalPath = literal?.files[at]?.path
      if (!found?.kind || found.path === literalPath) return
      const name = shorten(list.entries[at]?.name ?? '', 300)
      const hint = `sha256sum -c, run in the list’s folder, would not find ${name}. With the names read ${how} (${reading}), it is ${found.path}. Write the list in the folder of its files, or set names: auto.`
      const missing = literalPath === undefined ? undefined : gapAt.get(literalPath)
      const unlisted = gapAt.get(found.path)
      if (missing?.kind === 'missing') missing.check.hint ??= hint
      if (unlisted?.kind === 'unlisted') unlisted.check.hint ??= hint
    })
  })
}
