import { hash } from 'node:crypto'
import { composed } from '../../files/paths.js'

/**
 * The shard, counted from 1, that checks a path. Jobs of one matrix may run different releases of
 * sumgate, so this must never change.
 */
export function shardOf(path: string, count: number): number {
  return (hash('sha256', composed(path), 'buffer').readUInt32BE(0) % count) + 1
}
