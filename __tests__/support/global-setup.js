import { spawnSync } from 'node:child_process'
import { chmodSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { ENTRIES } from '../../scripts/build/entries.js'
import { keepGhOffline } from './offline-gh.js'
import { WITHOUT_NETWORK } from './without-network.js'

const TOOLS = [
  'openssl',
  'shasum',
  'gpg',
  'rhash',
  'hashdeep',
  'minisign',
  'signify-openbsd',
  'b3sum',
  'nginx',
  'chromium',
  'zip',
  'unzip',
  'xz',
  'zstd',
  'bzip2',
  'bash',
  'script'
]
/** These tools are not in Debian, so `.ci/run` can demand them only where it can install them. */
const PEERS = ['act', 'actionlint', 'cosign', 'gh', 'go', 'goreleaser']

const NPM_PROXY_SETTINGS = {
  http_proxy: 'npm_config_proxy',
  https_proxy: 'npm_config_https_proxy',
  no_proxy: 'npm_config_noproxy'
}

/** The product must see no proxy but a test's own. npm may need the machine's to install anything. */
function leaveProxiesToNpm(env) {
  for (const [name, value] of Object.entries(env)) {
    if (!/^(https?|all|no|node_use_env)_proxy$/i.test(name)) continue
    const setting = NPM_PROXY_SETTINGS[name.toLowerCase()]
    if (setting && value) env[setting] ??= value
    delete env[name]
  }
}

/** Returns the URL of a hashing worker compiled from today's source. transform.js points to it. */
async function compileWorker(folder) {
  const outfile = join(folder, 'worker.js')
  await build({
    entryPoints: [fileURLToPath(new URL(`../../${ENTRIES['worker.js']}`, import.meta.url))],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node'
  })
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  return pathToFileURL(outfile).href
}

const succeeds = (command, ...args) => spawnSync(command, args).status === 0
const isInstalled = (tool) => succeeds('sh', '-c', 'command -v "$0"', tool)

export default async function setUp() {
  const { env } = process
  leaveProxiesToNpm(env)
  // Node 20 would read these certificates at the start of each of a thousand processes.
  if (env.NODE_EXTRA_CA_CERTS) env.npm_config_cafile ??= env.NODE_EXTRA_CA_CERTS
  delete env.NODE_EXTRA_CA_CERTS
  for (const name of Object.keys(env)) {
    const isInherited =
      /^(GITHUB_|INPUT_|RUNNER_|SOURCE_DATE_EPOCH$|NO_COLOR$|SUMGATE_(?!TEST_))/.test(name)
    if (isInherited) delete env[name]
  }
  // No test may reach GitHub, not even by mistake.
  const server = createServer((_request, response) =>
    response.writeHead(418).end('No test expects this.')
  )
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  env.GITHUB_API_URL = `http://127.0.0.1:${server.address().port}`
  env.SUMGATE_TUF_MIRROR = env.GITHUB_API_URL
  env.SUMGATE_REKOR_URL = env.GITHUB_API_URL
  globalThis.defaultApi = server

  env.SUMGATE_TEST_ROOT = realpathSync.native(mkdtempSync(join(tmpdir(), 'sg-')))
  chmodSync(env.SUMGATE_TEST_ROOT, 0o755)
  keepGhOffline(env, join(env.SUMGATE_TEST_ROOT, 'bin'))
  env.SUMGATE_TEST_WORKER_URL = await compileWorker(join(env.SUMGATE_TEST_ROOT, 'worker'))

  // A tool that cannot be cut off from the network counts as absent.
  const canIsolate = succeeds(...WITHOUT_NETWORK, 'true')
  if (!canIsolate && env.SUMGATE_TEST_ALL_PEERS) {
    throw new Error('The peers must run without a network, but unshare -rn or ip fails here.')
  }
  const absent = [
    ...TOOLS.filter((tool) => !isInstalled(tool)),
    ...PEERS.filter((tool) => !canIsolate || !isInstalled(tool))
  ]
  const required = absent.filter((tool) =>
    PEERS.includes(tool) ? env.SUMGATE_TEST_ALL_PEERS : env.SUMGATE_TEST_ALL_TOOLS
  )
  if (required.length > 0) throw new Error(`Not installed: ${required.join(', ')}`)
  env.SUMGATE_TEST_ABSENT = absent.join()
}
