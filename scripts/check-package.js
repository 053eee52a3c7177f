/**
 * Lints the npm package, installs it outside the checkout, and uses it on this Node and on Node 24.
 */
import assert from 'node:assert/strict'
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { generateKey } from 'openpgp'
import { node24 } from './node24.js'

const root = fileURLToPath(new URL('..', import.meta.url))
const scratch = mkdtempSync(join(tmpdir(), 'sumgate-package-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

const PROGRAM = `
import { checkIsFile, run, type Report } from 'sumgate'

const report: Report = await run({ checksumsFile: 'SUMS', algorithm: ['sha256'], publicKey: 'key.pub' })
// @ts-expect-error: the declarations must be real ones, which refuse this.
const wrong: number = checkIsFile('SUMS')
console.log(report.ok, wrong === '' as unknown)
`
const ANNOUNCE_WORKERS = "data:text/javascript,process.on('worker',()=>console.error('worker'))"

/** @type {(cwd: string, command: string, ...args: string[]) => string} */
function runOrThrow(cwd, command, ...args) {
  return execFileSync(command, args, {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit']
  })
}

/** @type {(cwd: string, node: string) => Promise<void>} */
async function tryPackage(cwd, node) {
  const env = {
    ...process.env,
    PATH: dirname(node) + delimiter + process.env.PATH,
    SUMGATE_THREADS: '2',
    NODE_OPTIONS: `--import=${ANNOUNCE_WORKERS}`
  }
  /** @type {(line: string) => { status: number | null, stdout: string, stderr: string }} */
  const sumgate = (line) =>
    spawnSync(join(cwd, 'node_modules/.bin/sumgate'), line.split(' '), {
      cwd,
      env,
      encoding: 'utf8'
    })
  const { privateKey, publicKey } = await generateKey({ userIDs: [{ name: 'package check' }] })
  const files = {
    'key.sec': privateKey,
    'key.pub': publicKey,
    'program.mts': PROGRAM,
    large: Buffer.alloc(64 * 1024 * 1024)
  }
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content)

  assert.equal(
    sumgate('generate large -c SUMS --algorithm sha256,md5 --private-key key.sec').status,
    0
  )
  const verified = sumgate('verify -c SUMS --public-key key.pub')
  assert.deepEqual([verified.status, verified.stderr], [0, 'worker\n'])
  assert.match(verified.stdout, /signed by [0-9A-F]{40}/)

  runOrThrow(
    cwd,
    node,
    join(root, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    'program.mts'
  )
  assert.equal(runOrThrow(cwd, node, 'program.mjs'), 'true true\n')

  writeFileSync(join(cwd, 'large'), 'changed')
  assert.equal(sumgate('verify -c SUMS --public-key key.pub').status, 1)
}

const tarball = join(
  scratch,
  runOrThrow(root, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim()
)
console.log(runOrThrow(root, 'npx', '--no', '--', 'publint', '--strict', tarball))
console.log(
  runOrThrow(
    root,
    'npx',
    '--no',
    '--',
    'attw',
    '--profile',
    'esm-only',
    '--no-definitely-typed',
    tarball
  )
)

const commit = runOrThrow(root, 'git', 'rev-parse', 'HEAD').trim()
for (const [name, spec] of Object.entries({
  pack: tarball,
  git: `git+${pathToFileURL(root).href.replace(/\/$/, '')}#${commit}`
})) {
  const cwd = join(scratch, name)
  mkdirSync(cwd)
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }')
  runOrThrow(cwd, 'npm', 'install', '--loglevel=error', spec)
  for (const node of new Set([process.execPath, node24()])) {
    await tryPackage(cwd, node)
    console.log(
      `Installed from ${name}, it works on Node ${runOrThrow(cwd, node, '--version').trim()}.`
    )
  }
}
