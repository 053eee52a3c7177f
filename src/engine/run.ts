import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { sortByPath } from '../files/paths.js'
import { causeOf } from '../files/system-errors.js'
import { verify } from '../modes/verify/verify.js'
import type { Settings } from '../options/inputs.js'
import { resolveOptions, type RawOptions } from '../options/resolve.js'
import type { Mode, Options } from '../options/types.js'

import type { Report } from '../core/report.js'
import { count } from '../core/message-parts.js'
import { Context, type Host } from '../modes/run.js'
import { errorMessage, Failure, UsageError } from '../core/errors.js'
import { checkReportFile, writeReportFile } from './report-file.js'

const PROGRESS_INTERVAL_MS = 100

export type RunOptions = RawOptions & Pick<Options, 'signal' | 'onProgress'>

// Modes other than the default are loaded when they run, so that they add nothing to its start-up.
const MODE_LOADERS: Record<Mode, () => Promise<(context: Context) => Promise<void>>> = {
  verify: () => Promise.resolve(verify),
  generate: async () =>
    (await import(/* webpackChunkName: "writers" */ '../modes/write/generate.js')).generate,
  metadata: async () =>
    (await import(/* webpackChunkName: "writers" */ '../modes/write/metadata.js')).metadata,
  check: async () =>
    (await import(/* webpackChunkName: "check" */ '../modes/check/check.js')).check,
  add: async () =>
    (await import(/* webpackChunkName: "store" */ '../modes/store/each-file.js')).add,
  link: async () =>
    (await import(/* webpackChunkName: "store" */ '../modes/store/each-file.js')).link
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

/** Gives `work` a context, and ends the run's threads and timers however it ends. */
export async function withContext<Result>(
  options: RunOptions,
  host: Host,
  work: (context: Context) => Promise<Result>
): Promise<Result> {
  const { signal, onProgress, ...inputs } = options
  const settings = resolveOptions(inputs)
  signal?.throwIfAborted()
  const controller = new AbortController()
  const context = new Context(settings, workingDirectory(settings), controller.signal, host)
  const abort = (): void => controller.abort(signal?.reason)
  const tell = (): void => {
    try {
      onProgress?.(context.meter.snapshot())
    } catch (error) {
      controller.abort(error)
    }
  }
  signal?.addEventListener('abort', abort)
  const timer = onProgress && setInterval(tell, PROGRESS_INTERVAL_MS)
  try {
    const result = await work(context)
    tell()
    controller.signal.throwIfAborted()
    return result
  } finally {
    clearInterval(timer)
    signal?.removeEventListener('abort', abort)
    await context.disk.hasher.close()
  }
}

/** Whatever goes wrong, short of wrong usage or an abort, becomes a problem in the report. */
async function attempt(context: Context, work: () => Promise<void>): Promise<void> {
  try {
    await work()
  } catch (error) {
    context.signal.throwIfAborted()
    if (error instanceof UsageError) throw error
    const message = `Unexpected error: ${errorMessage(error)}`
    context.error(error instanceof Failure ? error.finding : { code: 'internal', message })
  }
}

function conclude(context: Context): void {
  const { report } = context
  const { passed, skipped } = report.counts
  if (!context.hasFailed && passed === 0 && !context.emptyShare) {
    const why =
      skipped > 0 ? `${count(skipped, 'file was', 'files were')} skipped` : 'no file is left'
    context.error({ code: 'nothing-checked', message: `Nothing was checked: ${why}.` })
  }
  sortByPath(report.files)
  report.ok = !context.hasFailed
}

export function execute(options: RunOptions, host: Host = {}): Promise<Report> {
  return withContext(options, host, async (context) => {
    const { settings, report } = context
    checkReportFile(context)
    await attempt(context, async () => {
      if (settings.release !== undefined) {
        const { openRelease } = await import(
          /* webpackChunkName: "release" */ '../sources/release/open.js'
        )
        await openRelease(context, settings.release)
      }
      const runMode = await MODE_LOADERS[settings.mode]()
      await runMode(context)
    })
    // The workers wind down while the report is written.
    void context.disk.hasher.close()
    conclude(context)
    const { reportFile } = settings
    if (reportFile !== undefined) {
      await attempt(context, () => writeReportFile(context, reportFile))
      report.ok = !context.hasFailed
    }
    return report
  })
}
