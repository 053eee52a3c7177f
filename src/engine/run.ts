/**
 * Runs one job for any front end: reads the options, opens the source, runs the mode, decides the
 * verdict, and writes the report. Start reading at `runWithOutcome`.
 */
import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { Pacer } from '../core/concurrency.js'
import { errorMessage, Failure, UsageError } from '../core/errors.js'
import { Findings } from '../core/findings.js'
import { count } from '../core/message-parts.js'
import { Meter } from '../core/progress.js'
import type { Report } from '../core/report.js'
import { emptyReport } from '../core/rows.js'
import { AtomicWriter } from '../files/atomic.js'
import { sortByPath } from '../files/paths.js'
import { causeOf } from '../files/system-errors.js'
import { waitBudgetOf } from '../http/wait-budget.js'
import { hasFailed, type Host, type Run } from '../run/run.js'
import { emptyInputWarnings } from '../options/empty.js'
import type { Settings } from '../options/inputs.js'
import { resolveOptions, type RawOptions } from '../options/resolve.js'
import type { Options } from '../options/types.js'
import { Disk } from '../sources/disk.js'
import type { Saving } from '../sources/saving/saving.js'
import { Tree } from '../sources/tree.js'
import { describeDownloads } from './downloads.js'
import { MODE_LOADERS } from './modes.js'
import { checkReportFile, writeReportFile } from './report-file.js'
import { redactorFor } from './secrets.js'
import { withChosenSource } from './sources.js'

const PROGRESS_INTERVAL_MS = 100

export type RunOptions = RawOptions & Pick<Options, 'signal' | 'onProgress'>

/** What the Action and the command line, which can print, add to a `Host`. */
export interface Frontend extends Host {
  /** Prints a line at once, such as the reason for a long wait. */
  announce?: (notice: string) => void
}

export interface Outcome {
  report: Report
  /** Where the report was written. Absent if none was asked for, or if it could not be. */
  reportPath?: string
}

function workingDirectory(settings: Settings): string {
  const root = resolve(settings.workingDirectory ?? '.')
  let cause = 'it is not a folder'
  try {
    if (statSync(root).isDirectory()) return root
  } catch (error) {
    cause = causeOf(error)
  }
  throw new UsageError(`working-directory ${root} cannot be used: ${cause}.`)
}

/** Returns a run whose files are on the disk. `withChosenSource` may replace its source later. */
function localRun(settings: Settings, signal: AbortSignal, host: Host): Run {
  const root = workingDirectory(settings)
  const report = emptyReport(settings.mode, root)
  const [meter, pacer] = [new Meter(), new Pacer(signal)]
  const disk = new Disk(root, meter, pacer, host.expandGlob)
  const tree = new Tree(disk, root, settings.mode === 'verify' && !settings.caseMatch)
  const findings = new Findings(
    report,
    ({ code }) =>
      (settings.failOnWarning || (host.strict === true && code === 'ignored-line')) &&
      !settings.allowWarnings?.includes(code)
  )
  const writer = new AtomicWriter(signal, (finding) => findings.warn(finding))
  return {
    settings,
    host,
    root,
    signal,
    report,
    findings,
    meter,
    pacer,
    writer,
    disk,
    tree,
    localTree: tree
  }
}

/** Returns the result of `work` on a new local run, whose threads and timers are always stopped. */
export async function withRun<Result>(
  options: RunOptions,
  host: Host,
  work: (run: Run) => Promise<Result>
): Promise<Result> {
  const { signal, onProgress, ...inputs } = options
  const settings = resolveOptions(inputs)
  signal?.throwIfAborted()
  const controller = new AbortController()
  const run = localRun(settings, controller.signal, host)
  const abort = (): void => controller.abort(signal?.reason)
  const reportProgress = (): void => {
    try {
      onProgress?.(run.meter.snapshot())
    } catch (error) {
      controller.abort(error)
    }
  }
  signal?.addEventListener('abort', abort)
  const timer = onProgress && setInterval(reportProgress, PROGRESS_INTERVAL_MS)
  try {
    const result = await work(run)
    reportProgress()
    controller.signal.throwIfAborted()
    return result
  } finally {
    clearInterval(timer)
    signal?.removeEventListener('abort', abort)
    await run.disk.close()
    // Ends the connections that are still open.
    controller.abort()
  }
}

/**
 * Returns the result of `work`. If it throws, the error is added to the report and the result is
 * undefined. Only a usage error or an abort is rethrown.
 */
async function recordingErrors<Result>(
  run: Run,
  work: () => Promise<Result>
): Promise<Result | undefined> {
  try {
    return await work()
  } catch (error) {
    run.signal.throwIfAborted()
    if (error instanceof UsageError) throw error
    const message = `Unexpected error: ${errorMessage(error)}`
    run.findings.error(error instanceof Failure ? error.finding : { code: 'internal', message })
    return undefined
  }
}

/** A sidecar that a second run of `generate` has written again is in `written` instead. */
function dropRewrittenCompanions(report: Report): void {
  if (!report.companions || report.written.length === 0) return
  const written = new Set(report.written)
  report.companions = report.companions.filter(({ path }) => !written.has(path))
  if (report.companions.length === 0) delete report.companions
}

/**
 * Decides the verdict and sorts the rows. A run in which no file passed fails, unless it is a shard
 * that happened to get none of the files.
 */
function decideVerdict(run: Run, isShardEmpty: boolean): void {
  const { report, findings, settings } = run
  if (findings.fatalWarnings > 0) {
    const rule = settings.failOnWarning ? 'fail-on-warning' : '--strict'
    const message = `${count(findings.fatalWarnings, 'warning fails', 'warnings fail')} the run, because ${rule} is set.`
    findings.error({ code: 'fail-on-warning', message })
  }
  const { passed, skipped } = report.counts
  if (!hasFailed(run) && passed === 0 && !isShardEmpty) {
    const why =
      skipped > 0 ? `${count(skipped, 'file was', 'files were')} skipped` : 'no file is left'
    findings.error({ code: 'nothing-checked', message: `Nothing was checked: ${why}.` })
  }
  sortByPath(report.files)
  dropRewrittenCompanions(report)
  report.ok = !hasFailed(run)
}

/** Gives the downloads that passed their final names in `save-to`, and lists them in the report. */
async function commitDownloads({ report }: Run, saving: Saving): Promise<void> {
  report.written = await saving.commit(
    report.files.flatMap(({ path, status }) => (status === 'passed' ? path : []))
  )
}

/** Returns the report and where it was written. Rejects only on wrong usage or an abort. */
export async function runWithOutcome(options: RunOptions, host: Frontend = {}): Promise<Outcome> {
  const redactor = await redactorFor(options)
  const hide = redactor?.hide ?? String
  let saving: Saving | undefined
  let outcome: Outcome | undefined
  const stages = async (local: Run): Promise<Outcome> => {
    const { settings, report } = local
    waitBudgetOf(local.signal).announce = (notice) => host.announce?.(hide(notice))
    checkReportFile(local)
    for (const warning of emptyInputWarnings(options, settings.mode)) local.findings.warn(warning)
    const modeOutcome = await recordingErrors(local, async () => {
      // An empty input can fail the run this early. It must then write nothing, because the output
      // could be unsigned or in the wrong place.
      if (hasFailed(local)) return undefined
      if (settings.archive) {
        const loaded = await import(/* webpackChunkName: "archives" */ './archives.js')
        return loaded.runOnArchives(local, settings.archive, await MODE_LOADERS[settings.mode]())
      }
      const run = await withChosenSource(local)
      saving = run.saving
      const result = await (await MODE_LOADERS[settings.mode]())(run)
      await describeDownloads(run)
      return result
    })
    // The worker threads shut down while the report is written.
    void local.disk.close()
    decideVerdict(local, modeOutcome?.isShardEmpty ?? false)
    if (report.ok) {
      await recordingErrors(local, async () => saving && commitDownloads(local, saving))
    }
    report.ok = !hasFailed(local)
    redactor?.hideIn(report)
    const reportPath = await recordingErrors(local, () => writeReportFile(local))
    // If the write failed, its error is new in the report and may hold a secret too.
    if (!reportPath && settings.reportFile) redactor?.hideIn(report)
    report.ok = !hasFailed(local)
    // A run that fails keeps no downloads: `saving.end` undoes them below.
    if (saving && !report.ok) report.written = []
    return { report, reportPath }
  }
  try {
    return (outcome = await withRun(options, host, stages))
  } catch (error) {
    if (redactor && error instanceof UsageError) throw new UsageError(hide(error.message))
    throw error
  } finally {
    await saving?.end(outcome?.report.ok ?? false)
  }
}

export async function execute(options: RunOptions, host?: Frontend): Promise<Report> {
  return (await runWithOutcome(options, host)).report
}
