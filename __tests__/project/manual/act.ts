/** Runs a workflow under nektos/act, without a network, and reads what each step did from its log. */
import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, cpSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { join } from 'node:path'
import { pipeline } from 'node:stream'
import { fileURLToPath } from 'node:url'
import { stringify } from 'yaml'
import { requireFreshBundle } from '../../support/bundle.js'
import { folder, PROJECT, put, read, tool } from '../../support/files.js'
import { peerEnvironment, WITHOUT_NETWORK } from '../../support/peers.js'
import { stepsOf, SUMGATE } from './snippets.js'

export const TAG = 'v1.4.0'
export const REPOSITORY = 'acme/tool'
const BRIDGE = fileURLToPath(new URL('bridge.js', import.meta.url))

/** The programs of the local actions that replace GitHub's. They keep their files in `shared`. */
const RECORDS_ITS_SUBJECTS = `fs.writeFileSync(shared + '/subjects', input('subject-checksums'))`
const STAND_INS = {
  'actions/upload-artifact': `fs.cpSync(input('path'), shared + '/' + input('name'), {
    recursive: true,
    filter: (path) => input('include-hidden-files') === 'true' || !path.includes('/.')
  })`,
  'actions/download-artifact': `fs.cpSync(shared + '/' + input('name'), input('path'), { recursive: true })`,
  // A scenario fills the cache by putting `caches/<key>` into the checkout.
  'actions/cache': `const cached = 'caches/' + input('key')
  if (fs.existsSync(cached)) fs.cpSync(cached, input('path').replace(/^~/, process.env.HOME))`,
  'actions/attest': RECORDS_ITS_SUBJECTS,
  'actions/attest-build-provenance': RECORDS_ITS_SUBJECTS
}
const PRELUDE = `const fs = require('node:fs')
const shared = process.env.SHARED
const input = (name) => process.env['INPUT_' + name.toUpperCase()] ?? ''
`

/** Copies the part of this project that a runner would fetch. */
export function copyOfAction(dir = folder()) {
  requireFreshBundle()
  cpSync(join(PROJECT, 'dist'), join(dir, 'dist'), { recursive: true })
  return put(dir, { 'action.yml': read(PROJECT, 'action.yml') })
}

let ours
function localActions(workflow) {
  ours ??= copyOfAction()
  return [...new Set(stepsOf(workflow).map(({ uses = '' }) => uses))].flatMap((uses) => {
    const program = STAND_INS[uses.split('@')[0]]
    if (!program && uses !== SUMGATE) return []
    const declared = { name: uses, runs: { using: 'node24', main: 'main.cjs' } }
    const dir = program
      ? folder({ 'action.yml': stringify(declared), 'main.cjs': PRELUDE + program })
      : ours
    return ['--local-repository', `${uses}=${dir}`]
  })
}

/** Makes a folder the checkout of a tagged commit. */
export function commit(dir) {
  const git = (line) =>
    tool(
      dir,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.com',
      ...line.split(' ')
    )
  git('init -q')
  git(`remote add origin https://github.com/${REPOSITORY}`)
  git('add .')
  git('commit -q --no-gpg-sign -m release')
  git(`tag --no-sign ${TAG}`)
  return dir
}

/** Exposes servers as socket files, which can be reached from another network namespace, unlike ports. */
async function socketsFor(urls) {
  const dir = folder()
  const servers = urls.map((url) => {
    const { port } = new URL(url)
    const forward = (near) => pipeline(near, connect(Number(port), '127.0.0.1'), near, () => {})
    return createServer(forward).listen(join(dir, port))
  })
  await Promise.all(servers.map((server) => once(server, 'listening')))
  return { dir, close: () => servers.forEach((server) => server.close()) }
}

/** Returns the result of each step by its id. A step that did not run is absent. */
function stepsIn(log) {
  const steps = {}
  for (const line of log.split('\n').filter((line) => line.startsWith('{'))) {
    const { stage, stepID, stepResult, command, name, arg, kvPairs, content } = JSON.parse(line)
    if (stage !== 'Main' || stepResult === 'skipped') continue
    const step = (steps[stepID[0]] ??= { outputs: {}, annotations: [], summary: '' })
    step.result = stepResult ?? step.result
    if (command === 'set-output') step.outputs[name] = arg
    if (command === 'summary') step.summary += content
    if (command === 'error' || command === 'warning') {
      step.annotations.push({ level: command, message: arg, ...kvPairs })
    }
  }
  return steps
}

/**
 * `urls` are the stand-ins on loopback that the workflow may reach, and `programs` are shell scripts
 * that stand for commands. Returns the folder `shared` too, with what was left in it.
 */
export async function act(workflow, { files, urls, env, secrets, programs, matrix }) {
  const cwd = commit(folder({ ...files, '.github/workflows/manual.yml': stringify(workflow) }))
  const [shared, bin, sockets] = [folder(), folder(programs), await socketsFor(urls)]
  for (const name of Object.keys(programs)) chmodSync(join(bin, name), 0o755)
  const each = (flag, values) => Object.entries(values).flatMap((pair) => [flag, pair.join('=')])
  const [command, ...args] = [
    ...[...WITHOUT_NETWORK, process.execPath, BRIDGE, sockets.dir],
    ...'act push --json -P ubuntu-latest=-self-hosted --use-gitignore=false'.split(' '),
    ...'--action-offline-mode --no-cache-server --container-daemon-socket -'.split(' '),
    ...'--artifact-server-addr 127.0.0.1 --cache-server-addr 127.0.0.1'.split(' '),
    ...localActions(workflow),
    ...(matrix ? ['--matrix', matrix] : []),
    ...each('--env', { ...env, SHARED: shared, GITHUB_REPOSITORY: REPOSITORY }),
    ...each('--secret', secrets)
  ]
  const options = { cwd, env: { ...peerEnvironment(), PATH: `${bin}:${process.env.PATH}` } }
  const { status, log } = await new Promise((resolve) =>
    execFile(command, args, options, (error, stdout, stderr) =>
      resolve({ status: error ? error.code : 0, log: stdout + stderr })
    )
  )
  sockets.close()
  return { status, log, steps: stepsIn(log), shared }
}
