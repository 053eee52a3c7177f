/** The product runs `gh attestation trusted-root`, which goes online. No test may reach that. */
import { spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/**
 * If gh is installed, puts a script before it on the PATH that refuses this one command. Other
 * commands reach the real gh, because the comparisons with it need them and run without a network.
 */
export function keepGhOffline(env, folder) {
  const real = spawnSync('sh', ['-c', 'command -v gh'], { encoding: 'utf8' }).stdout?.trim()
  if (!real) return
  const script = [
    '#!/bin/sh',
    'case "$*" in *"attestation trusted-root"*) echo "No test may go online." >&2; exit 1;; esac',
    `exec '${real.replaceAll("'", "'\\''")}' "$@"`
  ]
  mkdirSync(folder)
  writeFileSync(join(folder, 'gh'), `${script.join('\n')}\n`, { mode: 0o755 })
  env.PATH = folder + delimiter + env.PATH
}
