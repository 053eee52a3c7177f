/** Spawns the built Action as a runner does, and the built command as a shell does. */
import { spawn } from 'node:child_process'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import { requireFreshBundle } from './bundle.js'
import { checked } from './engine.js'
import { folder, PROJECT, read } from './files.js'

/** A test that uses these two without `start` or `copyOfDist` calls `requireFreshBundle` itself. */
export const DIST = join(PROJECT, 'dist')
export const ACTION = parse(read(PROJECT, 'action.yml'))
const NOBODY = 65534

export function copyOfDist() {
  requireFreshBundle()
  const dist = folder()
  fs.cpSync(DIST, dist, { recursive: true })
  return dist
}

let reachable
/** Returns the options that run a copy of dist/ as another user if we are root, who can read anything. */
function unprivileged() {
  if (process.getuid() !== 0) return {}
  if (!reachable) {
    const dist = copyOfDist()
    fs.copyFileSync(process.execPath, join(dist, 'node'))
    reachable = { dist, node: join(dist, 'node'), uid: NOBODY, gid: NOBODY }
  }
  return reachable
}

/** Returns how a script in dist/ ended. With `isEarlierRelease`, `dist` is not today's build. */
export function start(script, args, options = {}) {
  if (!options.isEarlierRelease) requireFreshBundle()
  const { cwd, env, input, nodeArgs = [], shell, onStart } = options
  const {
    dist = DIST,
    node = process.execPath,
    uid,
    gid
  } = options.notRoot ? unprivileged() : options
  const argv = [node, ...nodeArgs, join(dist, script), ...args]
  const [command, ...rest] = shell ? ['sh', '-c', shell, 'sh', ...argv] : argv
  const child = spawn(command, rest, { cwd, uid, gid, env: { ...process.env, ...env } })
  const text = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (part) => (text[name] += part))
  }
  child.stdin.on('error', () => {})
  // With null, standard input stays open for the test to write to.
  if (input !== null) child.stdin.end(input)
  onStart?.(child)
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status, signal) => resolve({ status, signal, ...text }))
  })
}

export const cli = (cwd, args, options) => start('cli.js', args, { cwd, ...options })

function parseOutputs(text) {
  const blocks = /([\w-]+)<<(\S+)\n([^]*?)\n\2\n/gy
  if (text.replace(blocks, '') !== '') throw new Error(`GITHUB_OUTPUT is malformed:\n${text}`)
  return Object.fromEntries([...text.matchAll(blocks)].map(([, name, , value]) => [name, value]))
}

/** Returns the commands that a runner finds in a log: `::name` at a line's start, or `##[name]`. */
function parseCommands(log) {
  return log.split(/\r\n?|\n/).flatMap((line) => {
    const [, name, properties = '', message] = /^\s*::([\w-]+)(?: (.*?))?::(.*)$/s.exec(line) ?? []
    const legacy = /##\[([\w-]+)/.exec(line)
    if (!name) return legacy ? [{ name: `##[${legacy[1]}]` }] : []
    const pairs = properties
      .split(',')
      .filter(Boolean)
      .map((pair) => pair.split('=').map(decodeURIComponent))
    return [{ name, message: decodeURIComponent(message), ...Object.fromEntries(pairs) }]
  })
}

export async function action(cwd, inputs, options = {}) {
  const { declared = ACTION } = options
  const temp = folder({ output: '', summary: '' })
  for (const name of ['.', 'output', 'summary']) fs.chmodSync(join(temp, name), 0o777)
  const env = {
    RUNNER_TEMP: temp,
    GITHUB_OUTPUT: join(temp, 'output'),
    GITHUB_STEP_SUMMARY: join(temp, 'summary')
  }
  for (const name of Object.keys(inputs)) {
    if (!declared.inputs[name]) throw new Error(`No input ${name}`)
  }
  for (const [name, input] of Object.entries(declared.inputs)) {
    const byDefault = name === 'token' ? 'ghs_defaultToken' : input.default
    env[`INPUT_${name.toUpperCase()}`] = String(inputs[name] ?? byDefault ?? '')
  }
  const result = await start('index.js', [], { cwd, ...options, env: { ...env, ...options.env } })
  const outputs = parseOutputs(read(temp, 'output'))
  const log = result.stdout + result.stderr
  const commands = parseCommands(log)
  return {
    ...result,
    log,
    outputs,
    commands,
    errors: commands.filter(({ name }) => name === 'error'),
    summary: read(temp, 'summary'),
    report: outputs.report
      ? checked(JSON.parse(fs.readFileSync(outputs.report, 'utf8')))
      : undefined
  }
}

/** Stops the process at a chosen file operation. See fault.js. */
export const withFault = (fault) => ({
  nodeArgs: ['--import', join(PROJECT, '__tests__/support/fault.js')],
  env: { FAULT: fault }
})
