/** act, actionlint, cosign, gh, go and GoReleaser go online by default. Here they cannot. */
import { spawnSync } from 'node:child_process'
import { folder } from './files.js'
import { WITHOUT_NETWORK } from './without-network.js'

export { WITHOUT_NETWORK }

/** A tool inherits only PATH from the user, and no home folder, proxy or token. */
export const peerEnvironment = () => ({
  PATH: process.env.PATH,
  HOME: folder(),
  TMPDIR: folder(),
  GITHUB_API_URL: process.env.GITHUB_API_URL,
  SUMGATE_TUF_MIRROR: process.env.SUMGATE_TUF_MIRROR,
  SUMGATE_REKOR_URL: process.env.SUMGATE_REKOR_URL,
  COSIGN_PASSWORD: '',
  ACT_DISABLE_VERSION_CHECK: '1',
  GH_NO_UPDATE_NOTIFIER: '1',
  GH_TELEMETRY: 'false',
  GOPROXY: 'off',
  GOTOOLCHAIN: 'local'
})

/** Returns the tool's `status`, `stdout` and `stderr`. */
export function peer(cwd, argv, { env, input } = {}) {
  const [command, ...args] = [...WITHOUT_NETWORK, ...argv]
  const result = spawnSync(command, args, {
    cwd,
    input,
    env: { ...peerEnvironment(), ...env },
    encoding: 'utf8',
    maxBuffer: Infinity
  })
  if (result.error) throw result.error
  return result
}
