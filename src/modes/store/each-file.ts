import type { Context } from '../run.js'
import { UsageError } from '../../core/errors.js'
import { judgeInRounds } from '../judging/rounds.js'
import { leaveOut, noMatch } from '../../select/leave-out.js'
import { baseOf, below, holds, pathFrom, withSlashes } from '../../files/paths.js'
import { select, shownPath, type Selected, type Selection } from '../../select/select.js'
import { failed, rowOf } from '../../core/rows.js'
import type { Check, FileRow } from '../../core/report.js'
import { count } from '../../core/message-parts.js'
import { readInlineChecksums } from '../../expect/from-inline.js'
import { ADD_STEPS, type AddJob } from './add-steps.js'
import { LINK_STEPS, type LinkJob } from './link-steps.js'
import { newJob, runSteps, type Step, type StoreJob, type StoreRequest } from './steps.js'

export const STEPS = { add: ADD_STEPS, link: LINK_STEPS }

interface StoreMode<Job> {
  steps: readonly Step<Job>[]
  rivalOf?: (path: string) => string | undefined
  /** The absolute path of what a job that passed has written, if anything. */
  written: (job: Job) => string | false | undefined
}

function shownAbsolute({ root }: Context, path: string): string {
  return holds(root, path) ? pathFrom(root, '.', path) : withSlashes(path)
}

async function runForEach<Job extends StoreJob>(
  context: Context,
  selection: Selection,
  mode: StoreMode<Job>
): Promise<void> {
  const { settings, report, meter } = context
  const expectedByPath = await readInlineChecksums(context, selection)
  if (!expectedByPath) return
  for (const pattern of selection.unmatched()) context.error(noMatch(context, pattern))

  const judge = async (round: Selected[]): Promise<FileRow[]> => {
    const rows: FileRow[] = []
    const done = meter.files
    for (const { path, kind, named } of round) {
      context.signal.throwIfAborted()
      if (!named && typeof kind === 'object' && kind.code === 'unreadable') {
        rows.push(rowOf(path, [failed('readable', kind)]))
        continue
      }
      const job = newJob(context, {
        ...settings,
        file: context.disk.absolute(path),
        repo: settings.repoDir,
        expected: settings.checksums === undefined ? undefined : (expectedByPath.get(path) ?? null),
        rival: mode.rivalOf?.(path)
      }) as Job
      const checks = await runSteps(mode.steps, job)
      const row = rowOf(path, checks, job.content)
      if (job.target) row.target = shownAbsolute(context, job.target)
      if (job.notes.length > 0) row.notes = job.notes
      const written = row.status === 'passed' && mode.written(job)
      if (written) report.written.push(shownAbsolute(context, written))
      meter.files = done + rows.push(row)
      if (context.pacer.due) await context.pacer.rest()
    }
    return rows
  }
  const shown = ({ path }: Selected): string => shownPath(context, selection, path)
  await judgeInRounds(context, [...selection.files.values()], { shown, oneByOne: true }, judge)
}

/** A folder above the store would otherwise select, on a second run, what the first one stored. */
function leaveOutStore({ settings, root, report }: Context, selection: Selection): void {
  const store = pathFrom(root, '.', `${settings.repoDir}/${settings.entry ?? ''}`)
  for (const { path, pattern } of selection.files.values()) {
    if (!below(pattern.root, store) || !below(store, path)) continue
    selection.files.delete(path)
    report.leftOut.own++
  }
}

export async function add(context: Context): Promise<void> {
  const { files = [], asFile, fileSize } = context.settings
  const selection = await select(context, files)
  leaveOut(context, selection)
  leaveOutStore(context, selection)
  if ((asFile !== undefined || fileSize !== undefined) && selection.files.size > 1) {
    const input = asFile === undefined ? 'file-size' : 'as-file'
    throw new UsageError(
      `${input} needs exactly one file, but files gives ${count(selection.files.size, 'file')}.`
    )
  }
  const byName = new Map<string, string[]>()
  for (const path of selection.files.keys()) {
    // Two sources are enough to name a rival for each.
    byName.set(baseOf(path), [...(byName.get(baseOf(path)) ?? []), path].slice(0, 2))
  }
  await runForEach<AddJob>(context, selection, {
    steps: ADD_STEPS,
    rivalOf: (path) => byName.get(baseOf(path))?.find((other) => other !== path),
    written: (job) => job.copy && job.target
  })
}

export async function link(context: Context): Promise<void> {
  const selection = await select(context, context.settings.files ?? [], { asPaths: true })
  leaveOut(context, selection)
  await runForEach<LinkJob>(context, selection, {
    steps: LINK_STEPS,
    written: (job) => job.plan !== 'keep' && job.plan !== 'skip' && job.file
  })
}

/** The library's way in: one file, with a request that nobody has checked yet. */
export function runOne(context: Context, request: StoreRequest): Promise<Check[]> {
  return runSteps<StoreJob>(
    STEPS[context.settings.mode === 'add' ? 'add' : 'link'],
    newJob(context, request)
  )
}
