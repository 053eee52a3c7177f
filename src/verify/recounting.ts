/** Hands the recount what the run was given and what it reports, with nothing in between. */
import type { FileRow } from '../core/report.js'
import type { Books } from './load/books.js'
import { recount } from './recount.js'
import type { Selection } from '../select/selection.js'
import type { Run } from '../run/run.js'
import { isInShare } from './shard.js'

export function countAgain(run: Run, books: Books, selection: Selection | undefined): void {
  const rows = new Map<string, FileRow>()
  for (const row of run.report.files) rows.set(row.path, row)
  const accounts = new Map(books.ledger.accounts.map((account) => [account.list.source, account]))
  const difference = recount({
    walked: selection?.files.keys(),
    covers: (path) => selection?.decidingLine(path)?.excludes === false,
    hasExclusions: selection?.patterns.some(({ excludes }) => excludes) ?? false,
    exists: (path) => (run.tree.opened(path)?.kind ?? 'folder') !== 'folder',
    inputs: books.inputs,
    sidecarOwners: new Set(books.sidecars.map(({ owner }) => owner)),
    lists: books.lists.map((source) => {
      const account = accounts.get(source)
      const reading = source.path === undefined ? 'working-directory' : 'checksum-folder'
      return {
        path: source.path,
        folder: source.folder,
        entries: source.entries,
        pathAt: (index) => account?.rows[index]?.path,
        isReadFromFolder: (account?.reading ?? reading) === reading
      }
    }),
    rowAt(path) {
      const shown = selection?.shown(path) ?? path
      return rows.get(shown) ?? (isInShare(run, shown) ? undefined : null)
    }
  })
  if (!difference) return
  const message = `The recount of files and entries differs from the run: ${difference}.`
  run.findings.error({ code: 'internal', message })
}
