/**
 * Runs the damage model of __tests__/verify/model/ on the source, outside Jest, which makes a round
 * several times slower. It prints each fault as a line of JSON.
 *
 *   node scripts/model.js [rounds] [first seed]
 */
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { build } from 'esbuild'

const [rounds = 10_000, first = 0] = process.argv.slice(2).map(Number)
const folder = mkdtempSync(join(existsSync('/dev/shm') ? '/dev/shm' : tmpdir(), 'sumgate-'))
// The model's GitHub is a server on this machine.
for (const name of Object.keys(process.env)) {
  if (/^GITHUB_|_proxy$/i.test(name)) delete process.env[name]
}

/**
 * The tests' support files import Jest, for functions that the model never calls.
 * @type {import('esbuild').Plugin}
 */
const withoutJest = {
  name: 'without-jest',
  setup: (bundler) =>
    bundler.onLoad({ filter: /@jest[\\/]globals/ }, () => ({ contents: 'module.exports = {}' }))
}

try {
  const outfile = join(folder, 'model.mjs')
  await build({
    stdin: {
      contents: "export * from './round.ts'; export * from './verifier.ts'",
      resolveDir: fileURLToPath(new URL('../__tests__/verify/model', import.meta.url))
    },
    banner: {
      js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url)"
    },
    plugins: [withoutJest],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node'
  })
  const { runRound, startVerifier } = await import(pathToFileURL(outfile).href)
  const { verify, stop } = await startVerifier(folder)
  let faults = 0
  for (let seed = first; seed < first + rounds; seed++) {
    const fault = await runRound(seed, verify)
    if (!fault) continue
    faults++
    console.log(JSON.stringify(fault))
  }
  await stop()
  const { user, system } = process.cpuUsage()
  console.error(
    `${rounds} rounds, ${faults} faults, ${Math.round((user + system) / 1e6)} s of CPU.`
  )
  process.exitCode = faults > 0 ? 1 : 0
} finally {
  rmSync(folder, { recursive: true })
}
