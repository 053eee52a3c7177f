import { hash } from 'node:crypto'
import { checkFileCount } from '../core/limits.js'
import type { BookedRow, Books } from './load/books.js'
import { composed } from '../files/paths.js'
import type { Run } from '../run/run.js'

/**
 * The shard, counted from 1, that checks a path. Jobs of one matrix may run different releases of
 * sumgate, so this must never change.
 */
function shardOf(path: string, count: number): number {
  return (hash('sha256', composed(path), 'buffer').readUInt32BE(0) % count) + 1
}

export function isInShare({ settings: { shard } }: Pick<Run, 'settings'>, shown: string): boolean {
  return !shard || shardOf(shown, shard.count) === shard.index
}

/** The rows that this run judges. The report gets what the shard is a share of. */
export function takeShare(
  run: Pick<Run, 'settings' | 'report'>,
  books: Books,
  shown: (row: BookedRow) => string
): { rows: BookedRow[]; emptyShare: boolean } {
  const { shard, attestation, signature } = run.settings
  const all = books.ledger.rows
  if (!shard) return { rows: all, emptyShare: false }
  checkFileCount(all.length)
  const rows = all.filter((row) => isInShare(run, shown(row)))
  run.report.shard = { ...shard, filesInAllShards: all.length }
  const needsNoDigest = attestation ?? (books.lists.length === 0 ? signature : undefined)
  const hasCheckable = (some: BookedRow[]): boolean =>
    some.some((row) => (needsNoDigest ? row.kind === 'file' : books.isCheckable(row)))
  // Where the set has files that nobody can check, the shards that hold them go red.
  const emptyShare = rows.length === 0 ? all.length > 0 : !hasCheckable(rows) && hasCheckable(all)
  return { rows, emptyShare }
}
