import { expectedByPath, type ExpectedByPath } from '../lists/inline-by-path.js'
import { disambiguate } from '../resolve/ambiguous-lines.js'
import type { Selection } from '../select/selection.js'
import type { Run } from './run.js'
import { readLists, scopeOf } from './first-steps.js'

/** Undefined when `checksums` cannot be read in full. The findings then say why. */
export async function readInlineChecksums(
  run: Run,
  selection: Selection
): Promise<ExpectedByPath | undefined> {
  const { checksums, asFile } = run.settings
  if (checksums === undefined) return new Map()
  const [list] = (await readLists(run, scopeOf(run))) ?? []
  if (!list) return undefined
  const has = (name: string): boolean =>
    name === asFile || selection.files.has(selection.search.tree.pathOf(name))
  const { entries, problems } = disambiguate(list, { has, covers: has })
  for (const problem of problems) run.findings.add(problem)
  return run.findings.hasError ? undefined : expectedByPath({ ...list, entries }, selection, asFile)
}
