/**
 * `npm run bench [row…]`: times the whole process of the built Action beside the native tools.
 * SUMGATE_BENCH_DIST names another build to measure, and SUMGATE_BENCH_DATA a folder that keeps the data.
 */
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { availableParallelism, cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { node24 } from '../node24.js'
import { timeAll } from './measure.js'
import { rows } from './rows.js'
import { serve } from './server.js'

const ROUNDS = 5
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
  // Otherwise the first runs would compete with the OS flushing the new files.
  execFileSync('sync')
  const [own, ...rest] = await timeAll(
    [ours, ...peers, ...others],
    cwd,
    row.rounds ?? ROUNDS
  ).finally(close)
  if (!own) throw new Error('Nothing was measured.')
  const ratio = own.seconds / Math.min(...rest.slice(0, peers.length).map(({ seconds }) => seconds))
  return [
    row.title,
    time(own.seconds),
    `${Math.round(own.mebibytes)} MiB`,
    rest.map(({ label, seconds }) => `\`${label}\` ${time(seconds)}`).join(', '),
    peers.length > 0 ? `${ratio.toFixed(2)}×` : ''
  ]
}

const absent = Object.entries(TOOLS).filter(([command]) => spawnSync(command, ['--help']).error)
if (absent.length > 0) {
  console.error(`The benchmark needs: apt-get install ${absent.map(([, name]) => name).join(' ')}`)
  process.exit(2)
}

const node = node24()
const kept = process.env.SUMGATE_BENCH_DATA
const cwd = kept ?? mkdtempSync(join(tmpdir(), 'sumgate-bench-'))
if (!kept) process.on('exit', () => rmSync(cwd, { recursive: true, force: true }))
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(130))

const all = rows(cwd, node)
const wanted = process.argv.slice(2)
if (wanted.some((name) => !all.some((row) => row.name === name))) {
  console.error(`The rows are: ${all.map(({ name }) => name).join(', ')}.`)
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
for (const row of all.filter(({ name }) => wanted.length === 0 || wanted.includes(name))) {
  const isAbsent = row.needs && spawnSync('sh', ['-c', 'command -v "$0"', row.needs]).status !== 0
  const cells = isAbsent ? [row.title, `needs ${row.needs}`, '', '', ''] : await measure(row, cwd)
  console.log(`| ${cells.join(' | ')} |`)
}
refusingServer.close()
