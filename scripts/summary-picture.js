/**
 * `npm run picture`: makes docs/summary.png, the README's picture. The built Action signs a copy of
 * examples/release with a new key, and then checks it with one file changed, one deleted and one
 * added. It needs `chromium` on the PATH, and a font with emoji.
 */
import { spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { generateKey } from 'openpgp'
import { runnerEnvironment } from './runner-env.js'
import { screenshot } from './summary-page.js'

const root = fileURLToPath(new URL('..', import.meta.url))
const workspace = mkdtempSync(join(tmpdir(), 'sumgate-picture-'))
const dist = join(workspace, 'dist')
const LIST = { files: 'dist/**', 'checksums-file': 'dist/SHA256SUMS' }

/**
 * Returns the summary of one step.
 * @type {(inputs: Record<string, string>, expectedStatus: number) => string}
 */
function runStep(inputs, expectedStatus) {
  const env = runnerEnvironment(workspace, inputs)
  const { status, stdout } = spawnSync(process.execPath, [join(root, 'dist/index.js')], {
    cwd: workspace,
    env,
    encoding: 'utf8'
  })
  if (status !== expectedStatus) throw new Error(`The step exited with ${status}:\n${stdout}`)
  return readFileSync(env.GITHUB_STEP_SUMMARY, 'utf8')
}

try {
  cpSync(join(root, 'examples/release'), dist, { recursive: true })
  const { privateKey, publicKey } = await generateKey({ userIDs: [{ name: 'Example' }] })
  writeFileSync(join(workspace, 'KEYS'), publicKey)
  runStep({ ...LIST, mode: 'generate', 'private-key': privateKey }, 0)

  const script = join(dist, 'install.sh')
  writeFileSync(script, readFileSync(script, 'utf8').replaceAll('\n', '\r\n'))
  rmSync(join(dist, 'docs/manual.txt'))
  writeFileSync(join(dist, '.env'), 'DEBUG=1\n')
  const summary = runStep({ ...LIST, 'public-key': 'KEYS' }, 1)
  // The picture ends before the facts about the run, which name the temporary folder.
  screenshot(join(root, 'docs/summary.png'), [summary.slice(0, summary.indexOf('<ul>'))])
} finally {
  rmSync(workspace, { recursive: true })
}
