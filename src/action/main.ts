/** The Action's front end: reads the inputs, runs the engine, and reports to the runner. */
import { randomBytes } from 'node:crypto'
import { join, resolve } from 'node:path'
import type { Mode } from '../core/choices.js'
import { errorMessage, UsageError } from '../core/errors.js'
import { number } from '../core/message-parts.js'
import type { Progress } from '../core/progress.js'
import type { Finding, Report } from '../core/report.js'
import { emptyReport } from '../core/rows.js'
import { abortOnSignals } from '../engine/interrupt.js'
import { writeReport } from '../engine/report-file.js'
import { runWithOutcome, type Frontend } from '../engine/run.js'
import { headerSecrets } from '../engine/secrets.js'
import { AtomicWriter } from '../files/atomic.js'
import { INPUTS, type InputKey } from '../options/inputs.js'
import { isEmpty, resolveOptions, type RawOptions } from '../options/resolve.js'
import { forLog } from '../render/escape.js'
import { renderText } from '../render/log.js'
import { progressDescriber } from '../render/progress.js'
import { renderSummary } from '../render/summary/summary.js'
import { asWorkflowInput } from '../render/translate.js'
import { buildOutputs, MAX_SUBJECTS, OUTPUT_LIMIT_BYTES } from './outputs.js'
import { annotate, appendSummary, mask, print, readInputs, setOutputs } from './toolkit.js'

const MAX_LOGGED_FAILURES = 200
const PROGRESS_EVERY_MS = 3000

interface StepOutcome {
  report: Report
  reportPath: string
  /** The run reached a verdict on the files, so `fail-on-error: false` can keep the step green. */
  hasVerdict: boolean
  /** After a failure, the command that repeats the run on the user's machine. */
  repeat?: string
}

function temporaryReportPath(): string {
  const folder = process.env.RUNNER_TEMP || process.getBuiltinModule('node:os').tmpdir()
  return join(resolve(folder), `sumgate-report-${randomBytes(8).toString('hex')}.json`)
}

/** Returns one input's value even if other inputs are wrong, or undefined if it is wrong itself. */
function tryReadInput(
  inputs: RawOptions,
  key: InputKey & ('mode' | 'summary' | 'failOnError')
): unknown {
  const { read, default: byDefault } = INPUTS[key]
  try {
    return read(isEmpty(inputs[key]) ? byDefault : inputs[key], key)
  } catch {
    return undefined
  }
}

function progressLog(): (progress: Progress) => void {
  let lastLogged = Date.now()
  const describe = progressDescriber()
  return (progress) => {
    const line = describe(progress)
    if (Date.now() - lastLogged < PROGRESS_EVERY_MS) return
    lastLogged = Date.now()
    print(`${line}\n`)
  }
}

/**
 * Writes the report to a new temporary file, and returns its path, or '' if that fails too. Later
 * steps then have a report even if the run ended early or `report-file` could not be written.
 */
async function writeFallbackReport(report: Report): Promise<string> {
  const path = temporaryReportPath()
  return writeReport(new AtomicWriter(), path, report).then(
    () => path,
    () => ''
  )
}

async function commandToRepeat(inputs: RawOptions): Promise<string | undefined> {
  const { repeatCommand } = await import(/* webpackChunkName: "repeat" */ './repeat.js')
  return repeatCommand(inputs, resolveOptions(inputs))
}

async function runEngine(inputs: RawOptions, frontend: Frontend): Promise<StepOutcome> {
  const { signal, release } = abortOnSignals()
  try {
    const reportFile = isEmpty(inputs.reportFile) ? temporaryReportPath() : inputs.reportFile
    const options = { ...inputs, reportFile, signal, onProgress: progressLog() }
    const { report, reportPath } = await runWithOutcome(options, frontend)
    return {
      report,
      reportPath: reportPath ?? (await writeFallbackReport(report)),
      hasVerdict: report.problems.every(({ code }) => code !== 'internal'),
      repeat: report.ok ? undefined : await commandToRepeat(inputs)
    }
  } catch (error) {
    let finding: Finding = { code: 'internal', message: `Unexpected error: ${errorMessage(error)}` }
    if (error instanceof UsageError) finding = { code: 'usage', message: error.message }
    if (signal.aborted) finding = { code: 'cancelled', message: 'The run was cancelled.' }
    const report = emptyReport(
      (tryReadInput(inputs, 'mode') as Mode | undefined) ?? null,
      process.cwd()
    )
    report.problems.push({ severity: 'error', ...finding })
    return { report, reportPath: await writeFallbackReport(report), hasVerdict: false }
  } finally {
    release()
  }
}

export async function startAction(): Promise<void> {
  // If anything ends this process early, the step must fail.
  process.exitCode = 1
  const inputs = readInputs()
  headerSecrets(inputs.headers).forEach(mask)
  const sha256 = new Map<string, string>()
  const { report, reportPath, hasVerdict, repeat } = await runEngine(inputs, {
    ownsProcess: true,
    subjects: { maxFiles: MAX_SUBJECTS, sha256 },
    announce: (notice) => print(`${forLog(notice)}\n`),
    expandGlob: async (...request) =>
      (await import(/* webpackChunkName: "glob" */ './glob.js')).expandGlob(...request)
  })

  print(renderText(report, { spelling: asWorkflowInput, maxFailures: MAX_LOGGED_FAILURES }))
  if (repeat) print(`To repeat this on your machine:\n  ${repeat}\n`)
  if (!report.ok || report.problems.length > 0) {
    const loaded = await import(/* webpackChunkName: "annotations" */ './annotations.js')
    loaded.buildAnnotations(report).forEach(annotate)
  }
  const settings = report.ok ? resolveOptions(inputs) : undefined
  const { values, tooLong } = buildOutputs(report, reportPath, sha256, settings)
  if (tooLong.length > 0) {
    const message = `These outputs were left empty, because an output holds at most  ${number(OUTPUT_LIMIT_BYTES)} bytes: ${tooLong.join(', ')}. The JSON report has everything, and its path is in the output "report".`
    annotate({ level: 'notice', message })
  }
  try {
    if (process.env.GITHUB_STEP_SUMMARY && tryReadInput(inputs, 'summary') !== false) {
      appendSummary(renderSummary(report, repeat))
    }
  } catch (error) {
    annotate({
      level: 'warning',
      message: forLog(`Cannot write the job summary: ${errorMessage(error)}`)
    })
  }
  try {
    if (process.env.GITHUB_OUTPUT) setOutputs(values)
  } catch (error) {
    return annotate({
      level: 'error',
      message: forLog(`Cannot set the outputs: ${errorMessage(error)}`)
    })
  }
  if (report.ok || (hasVerdict && tryReadInput(inputs, 'failOnError') === false)) {
    process.exitCode = 0
  }
}
