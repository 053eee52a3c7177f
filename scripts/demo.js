/**
 * `npm start`: runs the built Action on examples/release as a runner would, first intact and then
 * damaged.
 */
import { spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { runnerEnvironment } from './runner-env.js'

const root = fileURLToPath(new URL('..', import.meta.url))
const scratch = mkdtempSync(join(tmpdir(), 'sumgate-demo-'))
const inputs = { files: 'release/**', 'checksums-file': 'release/SHA256SUMS' }

/** @type {(title: string, workspace: string) => number | null} */
function runStep(title, workspace) {
  const env = { ...process.env, ...runnerEnvironment(scratch, inputs) }
  const { stdout, stderr, status } = spawnSync(process.execPath, [join(root, 'dist/index.js')], {
    cwd: workspace,
    env,
    encoding: 'utf8'
  })
  // A runner turns these lines into annotations, and does not show them.
  console.log(
    `${title}\n\n${stdout.replace(/^::.*\n/gm, '')}${stderr}The step exits with ${status}.\n`
  )
  return status
}

try {
  const intact = runStep(
    '1. The files in examples/release, as they were built',
    join(root, 'examples')
  )

  const release = join(scratch, 'release')
  cpSync(join(root, 'examples/release'), release, { recursive: true })
  const script = join(release, 'install.sh')
  writeFileSync(script, readFileSync(script, 'utf8').replaceAll('\n', '\r\n'))
  rmSync(join(release, 'docs/manual.txt'))
  writeFileSync(join(release, '.env'), 'DEBUG=1\n')
  const damaged = runStep('2. A copy with one file changed, one deleted and one added', scratch)
  process.exitCode = intact === 0 && damaged === 1 ? 0 : 1
} finally {
  rmSync(scratch, { recursive: true })
}
