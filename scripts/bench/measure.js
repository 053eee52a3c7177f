import { spawn } from 'node:child_process'
import { closeSync, openSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/**
 * @typedef {object} Command
 * @property {string} label
 * @property {string[]} argv
 * @property {number} [status] The exit code that it must have, if that is not 0.
 * @property {() => Record<string, string>} [prepare] Runs before the clock starts, and gives the environment.
 * @property {() => void} [confirm] Throws unless the run did the work.
 * @typedef {{ label: string, seconds: number, mebibytes: number }} Result
 */

/** A command is not run again once its timed runs have taken this long. */
const ENOUGH_SECONDS = 6

/** @type {(command: Command, cwd: string) => Promise<Result & { cpuSeconds: number }>} */
async function timeOnce({ label, argv, status: expected = 0, prepare, confirm }, cwd) {
  const env = { ...process.env, ...prepare?.() }
  const [log, memory] = [join(cwd, 'log'), join(cwd, 'memory')]
  const output = openSync(log, 'w')
  const started = performance.now()
  const status = await new Promise((resolve, reject) => {
    spawn('/usr/bin/time', ['-q', '-f', '%M %U %S', '-o', memory, ...argv], {
      cwd,
      env,
      stdio: ['ignore', output, output]
    })
      .on('error', reject)
      .on('exit', resolve)
  })
  const seconds = (performance.now() - started) / 1000
  closeSync(output)
  if (status !== expected) {
    throw new Error(`${label} exited with ${status}:\n${readFileSync(log, 'utf8').slice(-2000)}`)
  }
  confirm?.()
  const [kibibytes = 0, user = 0, system = 0] = readFileSync(memory, 'utf8').split(' ').map(Number)
  return { label, seconds, mebibytes: kibibytes / 1024, cpuSeconds: user + system }
}

/**
 * Returns each command's best time and highest peak memory. The commands take turns, after one
 * round that warms the cache. That round counts only for a slow command that did not wait for the
 * disk.
 * @type {(commands: Command[], cwd: string, rounds: number) => Promise<Result[]>}
 */
export async function timeAll(commands, cwd, rounds) {
  const results = commands.map(({ label }) => ({ label, seconds: Infinity, mebibytes: 0 }))
  const spent = commands.map(() => 0)
  for (let round = 0; round <= rounds; round++) {
    for (const [index, command] of commands.entries()) {
      const [best, spentSoFar = 0] = [results[index], spent[index]]
      if (!best || spentSoFar >= ENOUGH_SECONDS) continue
      const { seconds, mebibytes, cpuSeconds } = await timeOnce(command, cwd)
      if (round === 0 && (seconds < ENOUGH_SECONDS || cpuSeconds < seconds * 0.95)) continue
      spent[index] = spentSoFar + seconds
      best.seconds = Math.min(best.seconds, seconds)
      best.mebibytes = Math.max(best.mebibytes, mebibytes)
    }
  }
  return results
}
