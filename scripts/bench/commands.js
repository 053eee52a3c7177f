/** Builds the commands that the benchmark compares. */
import { execFileSync } from 'node:child_process'
import { readFileSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { runnerEnvironment } from '../runner-env.js'

/**
 * @typedef {import('./measure.js').Command} Command
 * @typedef {(inputs: Record<string, string>, files: number, env?: Record<string, string>) => Command} Action
 * @typedef {object} Comparison
 * @property {Command} ours
 * @property {Command[]} [peers] The ratio is to the fastest of these.
 * @property {Command[]} [others] Shown, but not part of the ratio.
 * @property {() => void} [close]
 * @typedef {object} Row
 * @property {string} name
 * @property {string} title
 * @property {number} [rounds]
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
 * Returns a function that builds the Action's command. Exactly `files` files must pass in it.
 * @type {(cwd: string, node: string) => Action}
 */
export const actionIn = (cwd, node) => (inputs, files, env) => ({
  label: 'sumgate',
  argv: [node, resolve(DIST, 'index.js')],
  prepare: () => ({ ...env, ...runnerEnvironment(cwd, inputs) }),
  confirm() {
    const outputs = readFileSync(join(cwd, 'output'), 'utf8')
    if (/^passed<<.*\n(\d+)/m.exec(outputs)?.[1] !== String(files)) {
      throw new Error(`Not ${files} files passed.`)
    }
    rmSync(/^report<<.*\n(.*)/m.exec(outputs)?.[1] ?? '')
  }
})
