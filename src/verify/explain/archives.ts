/** Says how two local archives differ, when `same-as` finds that they do. */
import { sortByPath } from '../../files/paths.js'
import { describeDifference } from '../../hints/archives/difference.js'
import { Budget } from '../../hints/budget.js'
import { MIB } from '../../core/limits.js'
import { Disk } from '../../sources/disk.js'
import type { FailedFile } from '../check/to-explain.js'
import type { Context } from './context.js'

/** This hint is what a failed comparison is run for, so it may read more than others do. */
const MAX_COMPARED_BYTES = 2048 * MIB
const MAX_COMPARED_FILES = 200

/** Returns the mismatches that it has not explained. */
export async function explainDifferentArchives(context: Context): Promise<readonly FailedFile[]> {
  const { mismatches, evidence, pacer } = context
  const disk = context.tree.source
  if (!(disk instanceof Disk)) return mismatches
  const budget = new Budget(MAX_COMPARED_BYTES)
  const explained = new Set<FailedFile>()
  for (const file of sortByPath([...mismatches]).slice(0, MAX_COMPARED_FILES)) {
    const other = evidence.otherBuild?.files.get(file.path)?.path
    const check = file.checks.find(({ code }) => code === 'mismatch')
    if (other === undefined || !check) continue
    const size = file.content.size + (disk.sizeOf(other) ?? 0)
    if (size > budget.left) continue
    const hint = await describeDifference(
      { absolute: disk.absolute(file.path), shown: file.path },
      { absolute: disk.absolute(other), shown: other },
      pacer
    )
    if (!hint) continue
    budget.spend(size)
    check.hint = hint
    explained.add(file)
  }
  return mismatches.filter((file) => !explained.has(file))
}
