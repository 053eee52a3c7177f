/**
 * Records what a released commit declares, writes and reports, by running that commit's own dist/.
 *
 *   node scripts/record-release.js <commit> [interface | written | sound | list-names]…
 *
 * The recorders run under Jest, to use the tests' servers. A record that exists is never replaced.
 */
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const cwd = fileURLToPath(new URL('..', import.meta.url))
const [commit, ...parts] = process.argv.slice(2)
if (!commit) {
  console.error('Give the commit of a release: node scripts/record-release.js <commit> [record…]')
  process.exit(2)
}

/** @type {(...args: string[]) => Buffer} */
const git = (...args) => execFileSync('git', args, { cwd, maxBuffer: Infinity })
const name = git('rev-parse', '--short=7', '--verify', `${commit}^{commit}`).toString().trim()
const release = mkdtempSync(join(tmpdir(), 'sumgate-release-'))
try {
  execFileSync('tar', ['-x'], { cwd: release, input: git('archive', name, 'dist', 'action.yml') })
  const recorders = `**/compatibility/record/${parts.length > 0 ? `@(${parts.join('|')})` : '*'}.record.ts`
  const { status } = spawnSync('npm', ['test', '--', '--runInBand', '--testMatch', recorders], {
    cwd,
    stdio: 'inherit',
    env: { ...process.env, SUMGATE_TEST_RELEASE: release, SUMGATE_TEST_RELEASE_NAME: name }
  })
  process.exitCode = status ?? 1
} finally {
  rmSync(release, { recursive: true })
}
