/** The command line's front end: runs the engine, prints the report, and sets the exit code. */
import { once } from 'node:events'
import { constants } from 'node:os'
import { addAbortSignal } from 'node:stream'
import { errorCode, errorMessage, UsageError } from '../core/errors.js'
import type { Report } from '../core/report.js'
import { emptyReport } from '../core/rows.js'
import { abortOnSignals } from '../engine/interrupt.js'
import { execute, type Frontend } from '../engine/run.js'
import { redactorFor } from '../engine/secrets.js'
import { causeOf } from '../files/system-errors.js'
import { forLog } from '../render/escape.js'
import { reportJson } from '../render/json.js'
import { renderText } from '../render/log.js'
import { asFlag, Translator } from '../render/translate.js'
import { parseArguments, type Invocation } from './arguments.js'
import { helpCommand, NoArguments } from './help.js'
import { ProgressBar, textOptionsFor } from './terminal.js'

const EXIT = { passed: 0, failed: 1, usage: 2 }

function print(text: string): void {
  if (process.stdout.writable) process.stdout.write(text)
}

async function printJson(report: Report): Promise<void> {
  const { stdout } = process
  for (const part of reportJson(report)) {
    if (stdout.writable && !stdout.write(part)) await once(stdout, 'drain').catch(() => undefined)
  }
}

/**
 * Makes a failed write to standard output fail the command. A closed pipe, as in
 * `sumgate … | head`, is the exception and keeps the verdict.
 */
function watchOutput(): void {
  process.stderr.on('error', () => {})
  process.stdout.on('error', (error) => {
    if (errorCode(error) === 'EPIPE') return
    process.stderr.write(`sumgate: Cannot write to standard output: ${forLog(causeOf(error))}.\n`)
    process.once('exit', () => (process.exitCode ||= EXIT.failed))
  })
}

async function printReport(
  report: Report,
  { options, json, quiet, stdout }: Invocation
): Promise<void> {
  if (json) return printJson(report)
  if (quiet || (stdout && report.ok && report.problems.length === 0)) return
  const stream = stdout ? process.stderr : process.stdout
  const brief = stdout || options.summary === false
  stream.write(renderText(report, { ...textOptionsFor(stream), spelling: asFlag, brief }))
}

async function runCommand(invocation: Invocation, signal: AbortSignal): Promise<number> {
  const { options, quiet, stdout, strict } = invocation
  const bar = new ProgressBar(process.stderr)
  const frontend: Frontend = {
    ownsProcess: true,
    strict,
    announce(notice) {
      bar.clear()
      if (!quiet) process.stderr.write(`sumgate: ${forLog(notice)}\n`)
    },
    // Opened only if it is read, since an open standard input keeps the process alive.
    stdin: {
      [Symbol.asyncIterator]: () => addAbortSignal(signal, process.stdin)[Symbol.asyncIterator]()
    }
  }
  if (stdout) {
    frontend.print = (text) => {
      bar.clear()
      print(text)
    }
  }
  const onProgress = quiet ? undefined : bar.draw
  const report = await execute({ ...options, signal, onProgress }, frontend).finally(() =>
    bar.clear()
  )
  await printReport(report, invocation)
  if (invocation.notice) process.stderr.write(`sumgate: ${forLog(invocation.notice)}\n`)
  const ignoresFailure =
    options.failOnError === false && report.problems.every(({ code }) => code !== 'internal')
  return report.ok || ignoresFailure ? EXIT.passed : EXIT.failed
}

/**
 * Returns the parsed arguments. An error in them comes before the engine can hide secrets, so any
 * that the message quotes are hidden here.
 */
async function invocationOf(args: readonly string[]): Promise<Invocation | undefined> {
  try {
    return parseArguments(args, print)
  } catch (error) {
    const redactor = error instanceof UsageError && (await redactorFor({ url: args }))
    throw redactor ? new UsageError(redactor.hide(errorMessage(error))) : error
  }
}

export async function startCli(args: readonly string[]): Promise<void> {
  process.exitCode = EXIT.failed
  watchOutput()
  const { signal, release } = abortOnSignals()
  try {
    const invocation = await invocationOf(args)
    process.exitCode = invocation ? await runCommand(invocation, signal) : EXIT.passed
  } catch (error) {
    if (signal.aborted) {
      process.stderr.write('sumgate: Interrupted.\n')
      process.exitCode = 128 + constants.signals[signal.reason as NodeJS.Signals]
    } else if (error instanceof NoArguments) {
      process.stderr.write(error.usage)
      process.exitCode = EXIT.usage
    } else if (error instanceof UsageError) {
      const message = new Translator(asFlag, () => args).text(error.message)
      process.stderr.write(`sumgate: ${forLog(message)}\nSee ${helpCommand(args)}.\n`)
      const problem = { severity: 'error', code: 'usage', message: error.message } as const
      if (args.includes('--json')) {
        await printJson({ ...emptyReport(null, process.cwd()), problems: [problem] })
      }
      process.exitCode = EXIT.usage
    } else {
      process.stderr.write(`sumgate: Unexpected error: ${forLog(errorMessage(error))}\n`)
    }
  } finally {
    release()
  }
}
