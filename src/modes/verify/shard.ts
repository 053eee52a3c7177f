import { hash } from 'node:crypto'
import { checkFileCount } from '../../core/limits.js'
import type { Expectations } from '../../expect/expectations.js'
import type { Target } from '../../expect/target.js'
import { composed } from '../../files/paths.js'
import type { Run } from '../run.js'

/**
 * The shard, counted from 1, that checks a path. Jobs of one matrix may run different releases of
 * sumgate, so this must never change.
 */
export function shardOf(path: string, count: number): number {
  return (hash('sha256', composed(path), 'buffer').readUInt32BE(0) % count) + 1
}

/** The targets that this run judges. The report gets what the shard is a share of. */
export function takeShare(
  { settings: { shard, attestation }, report }: Pick<Run, 'settings' | 'report'>,
  expectations: Expectations,
  shown: (target: Target) => string
): { targets: Target[]; emptyShare: boolean } {
  const all = expectations.targets
  if (!shard) return { targets: all, emptyShare: false }
  checkFileCount(all.length)
  const targets = all.filter((target) => shardOf(shown(target), shard.count) === shard.index)
  report.shard = { ...shard, filesInAllShards: all.length }
  const hasCheckable = (some: Target[]): boolean =>
    some.some((target) => (attestation ? target.kind === 'file' : expectations.isCheckable(target)))
  // Where the set has files that nobody can check, the shards that hold them go red.
  const emptyShare =
    targets.length === 0 ? all.length > 0 : !hasCheckable(targets) && hasCheckable(all)
  return { targets, emptyShare }
}
