/** Creates the benchmark's files, keys and signatures. Data that already exists is reused. */
import { execFileSync } from 'node:child_process'
import { hash, randomFillSync } from 'node:crypto'
import { appendFileSync, existsSync, mkdirSync, truncateSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

export const KIB = 1024
export const MIB = 1024 * KIB
export const GIB = 1024 * MIB
const FILES_PER_FOLDER = 500

/** @type {(cwd: string, list: string, names: string[]) => void} */
function writeList(cwd, list, names) {
  writeFileSync(join(cwd, list), execFileSync('rhash', ['--sha256', ...names], { cwd }))
}

/**
 * Random files `<name>-<n>.bin` and their list `<name>.sha256`.
 * @type {(cwd: string, name: string, count: number, size: number) => string[]}
 */
export function largeFiles(cwd, name, count, size) {
  const names = Array.from({ length: count }, (_, index) => `${name}-${index}.bin`)
  if (existsSync(join(cwd, `${name}.sha256`))) return names
  mkdirSync(cwd, { recursive: true })
  const block = Buffer.alloc(Math.min(size, 16 * MIB))
  for (const file of names) {
    for (let written = 0; written < size; written += block.length) {
      appendFileSync(join(cwd, file), randomFillSync(block))
    }
  }
  writeList(cwd, `${name}.sha256`, names)
  return names
}

/** @type {(cwd: string, size: number) => void} */
export function sparseFile(cwd, size) {
  if (existsSync(join(cwd, 'sparse.sha256'))) return
  writeFileSync(join(cwd, 'sparse.bin'), '')
  truncateSync(join(cwd, 'sparse.bin'), size)
  writeList(cwd, 'sparse.sha256', ['sparse.bin'])
}

/**
 * Random files of 4 KiB below `<name>/`, and their list `<name>.sha256`.
 * @type {(cwd: string, name: string, count: number) => void}
 */
export function smallFiles(cwd, name, count) {
  if (existsSync(join(cwd, name))) return
  const block = Buffer.alloc(4 * KIB)
  const lines = []
  for (let index = 0; index < count; index++) {
    const path = `${name}/${Math.floor(index / FILES_PER_FOLDER)}/file-${index}.js`
    if (index % FILES_PER_FOLDER === 0) mkdirSync(dirname(join(cwd, path)), { recursive: true })
    writeFileSync(join(cwd, path), randomFillSync(block))
    lines.push(`${hash('sha256', block)}  ${path}\n`)
  }
  writeFileSync(join(cwd, `${name}.sha256`), lines.join(''))
}

/** @type {(home: string) => void} */
export function stopGpgAgent(home) {
  execFileSync('gpgconf', ['--homedir', home, '--kill', 'all'])
}

/**
 * Returns the home of a gpg with one key, which is also exported as `key.gpg` and `secret.asc`. Its
 * detached signature of `file`, over SHA-256, is `<file>.sig`.
 * @type {(cwd: string, file: string) => string}
 */
export function signWithGpg(cwd, file) {
  const home = join(cwd, 'gpg-home')
  if (existsSync(join(cwd, 'secret.asc'))) return home
  mkdirSync(home, { mode: 0o700 })
  /** @type {(line: string) => Buffer} */
  const gpg = (line) =>
    execFileSync('gpg', ['--homedir', home, '--batch', '--passphrase', '', ...line.split(' ')], {
      cwd,
      stdio: 'pipe'
    })
  try {
    gpg('--quick-generate-key benchmark ed25519 sign never')
    gpg(`--digest-algo SHA256 --yes --detach-sign ${file}`)
    writeFileSync(join(cwd, 'key.gpg'), gpg('--export'))
    writeFileSync(join(cwd, 'secret.asc'), gpg('--armor --export-secret-keys'))
  } finally {
    stopGpgAgent(home)
  }
  return home
}

/**
 * cosign goes online by default, so it gets no network and no home.
 * @type {(cwd: string, line: string) => string[]}
 */
export function cosign(cwd, line) {
  return ['unshare', '-rn', 'env', `HOME=${cwd}`, 'COSIGN_PASSWORD=', 'cosign', ...line.split(' ')]
}

/**
 * A new key as `cosign.pub`, and its bundle `<file>.sigstore.json`.
 * @type {(cwd: string, file: string) => void}
 */
export function signWithCosign(cwd, file) {
  if (existsSync(join(cwd, `${file}.sigstore.json`))) return
  for (const line of [
    'generate-key-pair',
    'signing-config create --out cosign-config.json',
    'trusted-root create --out cosign-root.json',
    `sign-blob -y --signing-config cosign-config.json --trusted-root cosign-root.json --key cosign.key --bundle ${file}.sigstore.json ${file}`
  ]) {
    const [command = '', ...args] = cosign(cwd, line)
    execFileSync(command, args, { cwd, stdio: 'pipe' })
  }
}
