/** The input `shard` splits the files among the jobs of a matrix. */
import { hash } from 'node:crypto'
import { composed } from '../../files/paths.js'
import type { Settings } from '../../options/inputs.js'
import type { Selection } from '../../select/selection.js'
import type { RunFile } from '../evidence.js'

/**
 * Whether this job checks the file with this path in the report. The jobs of one matrix may run
 * different releases of sumgate, so the formula must never change.
 */
export function isInShard(shownPath: string, { shard }: Pick<Settings, 'shard'>): boolean {
  if (!shard) return true
  const number = hash('sha256', composed(shownPath), 'buffer').readUInt32BE(0)
  return (number % shard.count) + 1 === shard.index
}

export function filesOfShard(
  files: readonly RunFile[],
  selection: Selection | undefined,
  settings: Pick<Settings, 'shard'>
): readonly RunFile[] {
  if (!settings.shard) return files
  return files.filter(({ path }) => isInShard(selection?.displayPath(path) ?? path, settings))
}
