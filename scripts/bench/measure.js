import { spawn } from 'node:child_process'
import { closeSync, openSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/**
 * @typedef {object} Command
 * @property {string} label
 * @property {string[]} argv
 * @property {() => Record<string, string>} [prepare] Runs before the clock starts, and gives the environment.
 * @property {() => void} [confirm] Throws unless the run did the work.
 * @typedef {{ label: string, seconds: number, mebibytes: number }} Result
 */

/** @type {(command: Command, cwd: string) => Promise<Result>} */
async function timeOnce({ label, argv, prepare, confirm }, cwd) {
  const env = { ...process.env, ...prepare?.() }
  const [log, memory] = [join(cwd, 'log'), join(cwd, 'memory')]
  const output = openSync(log, 'w')
  const started = performance.now()
  const status = await new Promise((resolve, reject) => {
    spawn('/usr/bin/time', ['-f', '%M', '-o', memory, ...argv], {
      cwd,
      env,
      stdio: ['ignore', output, output]
    })
      .on('error', reject)
      .on('exit', resolve)
  })
  const seconds = (performance.now() - started) / 1000
  closeSync(output)
  if (status !== 0) {
    throw new Error(`${label} exited with ${status}:\n${readFileSync(log, 'utf8').slice(-2000)}`)
  }
  confirm?.()
  return { label, seconds, mebibytes: Number(readFileSync(memory, 'utf8')) / 1024 }
}

/**
 * Returns each command's best time and highest peak memory. The commands take turns, after one
 * round that warms the cache.
 * @type {(commands: Command[], cwd: string, rounds: number) => Promise<Result[]>}
 */
export async function timeAll(commands, cwd, rounds) {
  const results = commands.map(({ label }) => ({ label, seconds: Infinity, mebibytes: 0 }))
  for (let round = 0; round <= rounds; round++) {
    for (const [index, command] of commands.entries()) {
      const { seconds, mebibytes } = await timeOnce(command, cwd)
      const best = results[index]
      if (round === 0 || !best) continue
      best.seconds = Math.min(best.seconds, seconds)
      best.mebibytes = Math.max(best.mebibytes, mebibytes)
    }
  }
  return results
}
