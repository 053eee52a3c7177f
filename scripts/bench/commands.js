/** Builds the commands that the benchmark compares. */
import { execFileSync } from 'node:child_process'
import { readFileSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { runnerEnvironment } from '../runner-env.js'

/**
 * @typedef {import('./measure.js').Command} Command
 * @typedef {{ code: string, passed?: number, failed?: number }} Failing A run that fails with this code.
 * @typedef {number | Failing} Verdict A number is a run that passes with that many files.
 * @typedef {Record<string, string | undefined>} Inputs
 * @typedef {(inputs: Inputs, verdict: Verdict, env?: Record<string, string>) => Command} Action
 * @typedef {object} Comparison
 * @property {Command} ours
 * @property {Command[]} [peers] The ratio is to the fastest of these.
 * @property {Command[]} [others] Shown, but not part of the ratio.
 * @property {() => void} [close]
 * @typedef {object} Row
 * @property {string} name
 * @property {string} title
 * @property {string} [group] A name that selects several rows.
 * @property {number} [rounds]
 * @property {number} [limit] The row is flagged if its ratio is higher.
 * @property {string} [needs] A tool without which the row is left out.
 * @property {() => Comparison | Promise<Comparison>} setUp
 */

const DIST = process.env.SUMGATE_BENCH_DIST ?? fileURLToPath(new URL('../../dist', import.meta.url))

/** @type {(label: string, ...more: string[]) => Command} */
export const tool = (label, ...more) => ({ label, argv: [...label.split(' '), ...more] })

/** @type {(label: string, script: string) => Command} */
export const shell = (label, script) => ({ label, argv: ['bash', '-o', 'pipefail', '-c', script] })

/**
 * Returns the command with `clean` run, and the disk flushed, before each timing.
 * @type {(command: Command, clean: () => void) => Command}
 */
export const fromCleanState = (command, clean) => ({
  ...command,
  prepare() {
    clean()
    execFileSync('sync')
    return command.prepare?.() ?? {}
  }
})

/**
 * Throws unless the run that has just ended gave this verdict. Removes its report.
 * @type {(cwd: string, verdict: Verdict) => void}
 */
function requireVerdict(cwd, verdict) {
  const outputs = readFileSync(join(cwd, 'output'), 'utf8')
  const output = (/** @type {string} */ name) =>
    new RegExp(`^${name}<<.*\n(.*)`, 'm').exec(outputs)?.[1] ?? ''
  const { code, ...counts } =
    typeof verdict === 'number'
      ? { code: undefined, ok: true, passed: verdict, failed: 0 }
      : { ok: false, passed: 0, ...verdict }
  const hasCode =
    !code || new RegExp(`"code": ?"${code}"`).test(readFileSync(output('report'), 'utf8'))
  rmSync(output('report'))
  for (const [name, value] of Object.entries(counts)) {
    if (output(name) !== String(value)) throw new Error(`${name} is ${output(name)}, not ${value}.`)
  }
  if (!hasCode) throw new Error(`The report does not have the code ${code}.`)
}

/**
 * Returns a function that builds the Action's command, which must give the expected verdict.
 * @type {(cwd: string, node: string) => Action}
 */
export const actionIn = (cwd, node) => (inputs, verdict, env) => {
  const given = Object.entries(inputs).flatMap(([name, value]) => (value ? [[name, value]] : []))
  return {
    label: 'sumgate',
    argv: [node, resolve(DIST, 'index.js')],
    status: typeof verdict === 'number' ? 0 : 1,
    prepare: () => ({ ...env, ...runnerEnvironment(cwd, Object.fromEntries(given)) }),
    confirm: () => requireVerdict(cwd, verdict)
  }
}
