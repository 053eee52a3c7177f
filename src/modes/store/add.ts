/** The mode `add`: copies files into a store, and verifies each copy. */
import { UsageError } from '../../core/errors.js'
import { count } from '../../core/message-parts.js'
import { baseOf, below } from '../../files/paths.js'
import { leaveOut } from '../../select/leave-out.js'
import { belowRoot } from '../../select/pattern.js'
import type { Selection } from '../../select/selection.js'
import type { Run } from '../../run/run.js'
import { selectFiles } from '../../run/first-steps.js'
import { ADD_STEPS, type AddJob } from './add-steps.js'
import { runForEach } from './each-file.js'

/**
 * Deselects the files in the store. If a selected folder contains the store, a second run would
 * otherwise add what the first one stored.
 */
function leaveOutStore({ settings, tree, findings }: Run, selection: Selection): void {
  const stores = tree.pathsToFolder(tree.pathOf(`${settings.repoDir}/${settings.entry ?? ''}`))
  for (const { path, pattern } of selection.files.values()) {
    if (!stores.some((store) => below(store, path) && belowRoot(pattern, store))) continue
    selection.files.delete(path)
    findings.leftOutOwn(path)
  }
}

export async function add(run: Run): Promise<void> {
  const { files = [], asFile, fileSize } = run.settings
  const selection = await selectFiles(run, files, { anyCase: true })
  leaveOut(selection)
  leaveOutStore(run, selection)
  if ((asFile !== undefined || fileSize !== undefined) && selection.files.size > 1) {
    const input = asFile === undefined ? 'file-size' : 'as-file'
    throw new UsageError(
      `${input} needs exactly one file, but files gives ${count(selection.files.size, 'file')}.`
    )
  }
  const byName = new Map<string, string[]>()
  for (const path of selection.files.keys()) {
    // Files with the same base name conflict. Two paths are enough to name another one for each.
    byName.set(baseOf(path), [...(byName.get(baseOf(path)) ?? []), path].slice(0, 2))
  }
  await runForEach<AddJob>(run, selection, {
    steps: ADD_STEPS,
    conflictOf: (path) => byName.get(baseOf(path))?.find((other) => other !== path),
    written: (job) => job.copy && job.target
  })
}
