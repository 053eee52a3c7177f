import { checkFileCount } from '../core/limits.js'
import type { FileRow } from '../core/report.js'
import { isFailed, notRunRow } from '../core/rows.js'
import { sortByPath } from '../files/paths.js'
import { addRow, hasFailed, type Run } from './run.js'

const LONGEST_FAIL_FAST_ROUND = 4096

/**
 * Turns items into the report's rows. `judge` gets them all at once, except with `fail-fast`: then
 * it gets rounds of growing length, so that the report does not depend on which thread was first.
 * `oneByOne` is for work with effects, where nothing may happen after the first failure.
 */
export async function checkInBatches<Item extends { path: string }>(
  run: Run,
  items: Item[],
  options: { shown: (item: Item) => string; oneByOne?: boolean },
  judge: (round: Item[]) => Promise<FileRow[]>
): Promise<void> {
  checkFileCount(items.length)
  sortByPath(items)
  const { meter, settings } = run
  meter.phase = 'hashing'
  meter.totalFiles = items.length
  const stopped = (): boolean => settings.failFast && hasFailed(run)
  let done = 0
  while (done < items.length && !stopped()) {
    const growing = options.oneByOne ? 1 : Math.min(done + 1, LONGEST_FAIL_FAST_ROUND)
    const round = settings.failFast ? items.slice(done, done + growing) : items
    const rows = await judge(round)
    if (rows.length !== round.length) throw new Error('A file was left without a verdict.')
    for (const row of rows) {
      row.path = options.shown(items[done++] as Item)
      addRow(run.report, row)
      if (settings.failFast && isFailed(row)) break
    }
    meter.files = done
  }
  for (const item of items.slice(done)) addRow(run.report, notRunRow(options.shown(item)))
}
