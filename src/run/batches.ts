import { checkFileCount } from '../core/limits.js'
import type { FileRow } from '../core/report.js'
import { isFailed, notRunRow } from '../core/rows.js'
import { sortByPath } from '../files/paths.js'
import { addRow, hasFailed, type Run } from './run.js'

const MAX_FAIL_FAST_BATCH = 4096

/**
 * Sorts the items, and adds the row that `check` returns for each to the report. `check` gets all
 * items at once, except with `fail-fast`. It then gets batches of 1, 2, 4 and so on, so that the
 * run stops early, and at the same file whichever thread is fastest. `oneByOne` is for work that
 * writes, where nothing may happen after the first failure.
 */
export async function checkInBatches<Item extends { path: string }>(
  run: Run,
  items: Item[],
  options: { shown: (item: Item) => string; oneByOne?: boolean },
  check: (batch: Item[]) => Promise<FileRow[]>
): Promise<void> {
  checkFileCount(items.length)
  sortByPath(items)
  const { meter, settings } = run
  meter.phase = 'hashing'
  meter.totalFiles = items.length
  const stopped = (): boolean => settings.failFast && hasFailed(run)
  let done = 0
  while (done < items.length && !stopped()) {
    const growing = options.oneByOne ? 1 : Math.min(done + 1, MAX_FAIL_FAST_BATCH)
    const batch = settings.failFast ? items.slice(done, done + growing) : items
    const rows = await check(batch)
    if (rows.length !== batch.length) throw new Error('A file was left without a verdict.')
    for (const row of rows) {
      row.path = options.shown(items[done++] as Item)
      addRow(run.report, row)
      if (settings.failFast && isFailed(row)) break
    }
    meter.files = done
  }
  for (const item of items.slice(done)) addRow(run.report, notRunRow(options.shown(item)))
}
