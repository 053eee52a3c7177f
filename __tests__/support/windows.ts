/**
 * Runs the built Action, command and library in Windows Node.
 * scripts/test-windows.js provides the machine.
 */
import { spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import * as fs from 'node:fs'
import { basename, join, win32 } from 'node:path'
import { describe } from '@jest/globals'
import { parse } from 'yaml'
import { requireFreshBundle } from './bundle.js'
import { brief, checked } from './engine.js'
import { PROJECT, put, read } from './files.js'

const machine = JSON.parse(process.env.SUMGATE_TEST_WINDOWS ?? 'null')
const { inputs: INPUTS } = parse(read(PROJECT, 'action.yml'))

export const onWindows = machine ? describe : describe.skip
export const IS_WINE = process.platform !== 'win32'

/** Returns a new folder: `here` as the test names it, `there` as Windows does, `shown` as a report does. */
export function place(files = {}, where = 'folder') {
  const parent = machine.places[where]
  // An 8.3 name keeps only the start of the long name, so the random part comes first.
  const here = join(parent.here, `${randomBytes(5).toString('hex')} Work space`)
  fs.mkdirSync(here)
  put(here, files)
  const there = `${parent.there}\\${basename(here)}`
  const { root } = win32.parse(there)
  const shown = (where === 'share' ? root.toLowerCase() : root) + there.slice(root.length)
  return {
    here,
    there,
    shown: shown.replaceAll('\\', '/'),
    alias: `${machine.places.alias.there}\\${basename(here)}`
  }
}

export const longForm = (path) =>
  path.startsWith('\\\\') ? `\\\\?\\UNC${path.slice(1)}` : `\\\\?\\${path}`

/**
 * Starts Node in `cwd` with `script` of the project. Wine cannot write to a pipe, so files take the
 * output; and it names the working directory as it pleases, so the process changes to it itself.
 */
async function node(cwd, script, args = [], env = {}) {
  requireFreshBundle()
  const logs = place({ stdout: '', stderr: '' })
  const [stdout, stderr] = ['stdout', 'stderr'].map((name) =>
    fs.openSync(join(logs.here, name), 'w')
  )
  const [command, ...loader] = machine.node
  const [preload, main] = ['__tests__/support/windows-preload.cjs', script].map((path) =>
    win32.join(machine.project, path)
  )
  const child = spawn(command, [...loader, '--require', preload, main, ...args], {
    env: { ...process.env, ...machine.env, START_IN: cwd.there, ...env },
    stdio: ['ignore', stdout, stderr]
  })
  const status = await new Promise((resolve, reject) => {
    child.on('error', reject).on('close', resolve)
  })
  for (const fd of [stdout, stderr]) fs.closeSync(fd)
  return { status, stdout: read(logs.here, 'stdout'), stderr: read(logs.here, 'stderr') }
}

export async function cli(cwd, args, env) {
  const result = await node(cwd, 'dist/cli.js', [...args, '--json'], env)
  const report = result.stdout ? checked(JSON.parse(result.stdout)) : undefined
  return { ...result, report, outcome: report && brief(report) }
}

export async function action(cwd, inputs, more = {}) {
  const temp = place({ output: '', summary: '' })
  const env = {
    RUNNER_OS: 'Windows',
    RUNNER_TEMP: temp.there,
    GITHUB_OUTPUT: `${temp.there}\\output`,
    GITHUB_STEP_SUMMARY: `${temp.there}\\summary`
  }
  for (const name of Object.keys(inputs)) if (!INPUTS[name]) throw new Error(`No input ${name}`)
  for (const [name, input] of Object.entries(INPUTS)) {
    const byDefault = name === 'token' ? 'ghs_defaultToken' : input.default
    env[`INPUT_${name.toUpperCase()}`] = String(inputs[name] ?? byDefault ?? '')
  }
  const result = await node(cwd, 'dist/index.js', [], { ...env, ...more })
  const blocks = read(temp.here, 'output').matchAll(/([\w-]+)<<(\S+)\r\n([^]*?)\r\n\2\r?\n/gy)
  const outputs = Object.fromEntries([...blocks].map(([, name, , value]) => [name, value]))
  const isInTemp = outputs.report?.startsWith(temp.there)
  const path = isInTemp && join(temp.here, win32.basename(outputs.report))
  const report = path ? checked(JSON.parse(fs.readFileSync(path, 'utf8'))) : undefined
  const summary = read(temp.here, 'summary')
  return { ...result, outputs, summary, report, outcome: report && brief(report) }
}

/** Returns the outcome of one request, after checking that the Action and the command agree on it. */
export async function gate(cwd, inputs, env) {
  const { mode = 'verify', files, ...others } = inputs
  const flags = Object.entries(others).map(([name, value]) =>
    value === false ? `--no-${name}` : `--${name}=${value}`
  )
  const byCommand = await cli(cwd, [mode, ...flags, ...(files?.split('\n') ?? [])], env)
  const byAction = await action(cwd, inputs, env)
  const [first, second] = [byCommand, byAction].map(({ status, outcome }) =>
    JSON.stringify({ status, outcome })
  )
  if (first !== second || byCommand.status !== (byCommand.outcome?.ok ? 0 : 1)) {
    const logs = byCommand.stderr + byAction.stdout + byAction.stderr
    throw new Error(`Command line: ${first}\nAction: ${second}\n${logs}`)
  }
  return byCommand.outcome
}

/** Hands `windows-calls.js` a list of calls, and returns what each gave. One process makes them all. */
export async function calls(cwd, list) {
  const { here, there } = place({ calls: JSON.stringify(list) })
  const { status, stderr } = await node(cwd, '__tests__/support/windows-calls.js', [there])
  if (status !== 0) throw new Error(stderr)
  return JSON.parse(read(here, 'results'))
}

/** Returns the path of a folder, with its 8.3 name in place of its own. */
export async function shortForm(cwd, path) {
  const { dir, base } = win32.parse(path)
  const [listing] = await calls(cwd, [['listShortNames', dir]])
  const [, short] = new RegExp(`(\\S+~\\S+) +${base}`).exec(listing) ?? []
  if (!short) throw new Error(`This disk keeps no short names: ${path}`)
  return win32.join(dir, short)
}
