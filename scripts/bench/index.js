/**
 * `npm run bench [row or group…]`: times the whole process of the built Action beside the native tools.
 * SUMGATE_BENCH_DIST names another build to measure, and SUMGATE_BENCH_DATA a folder that keeps the data.
 * SUMGATE_BENCH_ROUNDS limits the timed runs of each command. With 0, the data is only created.
 * The exit code is 1 if a row is above its limit, or gave another verdict than it expects.
 */
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { availableParallelism, cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { node24 } from '../node24.js'
import { timeAll } from './measure.js'
import { rows } from './rows.js'
import { serve } from './server.js'

const ROUNDS = Number(process.env.SUMGATE_BENCH_ROUNDS ?? 5)
const TOOLS = {
  rhash: 'rhash',
  openssl: 'openssl',
  sha256sum: 'coreutils',
  b3sum: 'b3sum',
  curl: 'curl',
  gpg: 'gpg',
  gpgv: 'gpgv',
  '/usr/bin/time': 'time'
}

/** @type {(seconds: number) => string} */
const time = (seconds) => `${seconds.toFixed(seconds < 0.2 ? 3 : 2)} s`

/** @type {(row: import('./commands.js').Row, cwd: string) => Promise<string[]>} */
async function measure(row, cwd) {
  const { ours, peers = [], others = [], close } = await row.setUp()
  if (ROUNDS === 0) {
    close?.()
    return [row.title, 'prepared', '', '', '']
  }
  // Otherwise the first runs would compete with the OS flushing the new files.
  execFileSync('sync')
  const [own, ...rest] = await timeAll(
    [ours, ...peers, ...others],
    cwd,
    Math.min(row.rounds ?? ROUNDS, ROUNDS)
  ).finally(close)
  if (!own) throw new Error('Nothing was measured.')
  const ratio = own.seconds / Math.min(...rest.slice(0, peers.length).map(({ seconds }) => seconds))
  const isTooSlow = ratio > (row.limit ?? Infinity)
  if (isTooSlow) process.exitCode = 1
  return [
    row.title,
    time(own.seconds),
    `${Math.round(own.mebibytes)} MiB`,
    rest.map(({ label, seconds }) => `\`${label}\` ${time(seconds)}`).join(', '),
    peers.length > 0 ? `${ratio.toFixed(2)}×${isTooSlow ? `, ABOVE ${row.limit}×` : ''}` : ''
  ]
}

/** @type {(row: import('./commands.js').Row, error: unknown) => string[]} */
function failedRow({ name, title }, error) {
  console.error(`${name}: ${String(error)}`)
  process.exitCode = 1
  return [title, 'FAILED', '', '', '']
}

const absent = Object.entries(TOOLS).filter(([command]) => spawnSync(command, ['--help']).error)
if (absent.length > 0) {
  console.error(`The benchmark needs: apt-get install ${absent.map(([, name]) => name).join(' ')}`)
  process.exit(2)
}

const node = node24()
const kept = process.env.SUMGATE_BENCH_DATA
const cwd = kept ?? mkdtempSync(join(tmpdir(), 'sumgate-bench-'))
if (kept) mkdirSync(kept, { recursive: true })
else process.on('exit', () => rmSync(cwd, { recursive: true, force: true }))
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(130))

const all = rows(cwd, node)
const wanted = process.argv.slice(2)
const known = new Set(all.flatMap(({ name, group = 'tools' }) => [group, name]))
if (wanted.some((name) => !known.has(name))) {
  console.error(`The groups and rows are: ${[...known].join(', ')}.`)
  process.exit(2)
}
const version = execFileSync(node, ['--version'], { encoding: 'utf8' }).trim()
console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${version}\n`)
console.log('| Work | sumgate | Peak memory | Beside | Ratio |')
console.log('| --- | --- | --- | --- | --- |')
// No run may go online, not even by mistake.
const refusingServer = await serve((_path, response) => response.writeHead(418).end())
for (const name of ['GITHUB_API_URL', 'SUMGATE_TUF_MIRROR', 'SUMGATE_REKOR_URL']) {
  process.env[name] = refusingServer.url
}
for (const row of all) {
  const names = [row.name, row.group ?? 'tools']
  if (wanted.length > 0 && !names.some((name) => wanted.includes(name))) continue
  const isAbsent = row.needs && spawnSync('sh', ['-c', 'command -v "$0"', row.needs]).status !== 0
  const cells = isAbsent
    ? [row.title, `needs ${row.needs}`, '', '', '']
    : await measure(row, cwd).catch((error) => failedRow(row, error))
  console.log(`| ${cells.join(' | ')} |`)
}
refusingServer.close()
