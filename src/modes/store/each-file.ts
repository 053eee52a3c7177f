/** What add and link share: running their steps for each selected file. */
import type { FileRow } from '../../core/report.js'
import { failed, rowOf } from '../../core/rows.js'
import { containsPath, pathFrom, withSlashes } from '../../files/paths.js'
import { noMatch } from '../../select/leave-out.js'
import type { Selection, SelectedFile } from '../../select/selection.js'
import { readInlineChecksums } from '../../run/inline-checksums.js'
import { checkInBatches } from '../../run/batches.js'
import type { Run } from '../../run/run.js'
import { newJob, runSteps, type Step, type StoreJob } from './steps.js'

export interface StoreMode<Job> {
  steps: readonly Step<Job>[]
  /** Returns another selected file that would get the same name in the store. */
  conflictOf?: (path: string) => string | undefined
  /** Returns the absolute path that a passed job wrote, if it wrote anything. */
  written: (job: Job) => string | false | undefined
}

/** Returns an absolute path as the report shows it: relative, if it is in the working directory. */
function shownAbsolute({ root }: Run, path: string): string {
  return containsPath(root, path) ? pathFrom(root, '.', path) : withSlashes(path)
}

export async function runForEach<Job extends StoreJob>(
  run: Run,
  selection: Selection,
  mode: StoreMode<Job>
): Promise<void> {
  const { settings, report, meter } = run
  const expectedByPath = await readInlineChecksums(run, selection)
  if (!expectedByPath) return
  for (const pattern of selection.unmatched()) run.findings.error(noMatch(run.tree, pattern))

  const processBatch = async (batch: SelectedFile[]): Promise<FileRow[]> => {
    const rows: FileRow[] = []
    const done = meter.files
    for (const { path, kind, named } of batch) {
      run.signal.throwIfAborted()
      if (!named && typeof kind === 'object' && kind.code === 'unreadable') {
        rows.push(rowOf(path, [failed('readable', kind)]))
        continue
      }
      const job = newJob(run, {
        ...settings,
        file: run.disk.absolute(path),
        repo: settings.repoDir,
        expected: settings.checksums === undefined ? undefined : (expectedByPath.get(path) ?? null),
        conflictsWith: mode.conflictOf?.(path)
      }) as Job
      const checks = await runSteps(mode.steps, job)
      const row = rowOf(path, checks, job.content)
      if (job.target) row.target = shownAbsolute(run, job.target)
      if (job.notes.length > 0) row.notes = job.notes
      const written = row.status === 'passed' && mode.written(job)
      if (written) report.written.push(shownAbsolute(run, written))
      meter.files = done + rows.push(row)
      if (run.pacer.shouldYield) await run.pacer.yieldToEventLoop()
    }
    return rows
  }
  const shown = ({ path }: SelectedFile): string => selection.displayPath(path)
  await checkInBatches(run, [...selection.files.values()], { shown, oneByOne: true }, processBatch)
}
