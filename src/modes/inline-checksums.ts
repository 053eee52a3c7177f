import { expectedByPath, type ExpectedByPath } from '../expect/from-inline.js'
import { Selection } from '../select/selection.js'
import type { Run } from './run.js'
import { readLists, scopeOf } from './stages.js'

/** Undefined when `checksums` cannot be read in full. The findings then say why. */
export async function readInlineChecksums(
  run: Run,
  selection: Selection
): Promise<ExpectedByPath | undefined> {
  const { checksums, asFile } = run.settings
  if (checksums === undefined) return new Map()
  const [list] = (await readLists(run, scopeOf(run))) ?? []
  if (!list || run.findings.hasError) return undefined
  const expected = expectedByPath(list, selection, run.findings, asFile)
  return run.findings.hasError ? undefined : expected
}
