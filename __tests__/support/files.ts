import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import * as fs from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describe, test } from '@jest/globals'

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url))

export const digest = (data, algorithm = 'sha256') =>
  createHash(algorithm).update(data).digest('hex')

/** Returns lines as sha256sum prints them, for plain names. */
export const sums = (files, algorithm = 'sha256') =>
  Object.entries(files)
    .map(([name, data]) => `${digest(data, algorithm)}  ${name}\n`)
    .join('')

export const FOLDER = Symbol('folder')
export const FIFO = Symbol('fifo')
export const linkTo = (target) => ({ link: target })
export const sparse = (size) => ({ sparse: size })

export function put(dir, files) {
  for (const [name, content] of files instanceof Map ? files : Object.entries(files)) {
    const path = join(dir, name)
    fs.mkdirSync(content === FOLDER ? path : dirname(path), { recursive: true })
    if (content === FOLDER) continue
    if (content === FIFO) execFileSync('mkfifo', [path])
    else if (typeof content.link === 'string') fs.symlinkSync(content.link, path)
    else fs.writeFileSync(path, content.sparse ? '' : content)
    if (content.sparse) fs.truncateSync(path, content.sparse)
  }
  return dir
}

/** Returns a new folder with these files. It is removed when the tests end. */
export function folder(files = {}) {
  const dir = fs.mkdtempSync(join(process.env.SUMGATE_TEST_ROOT, 't'))
  fs.chmodSync(dir, 0o755)
  return put(dir, files)
}

export const read = (dir, name) => fs.readFileSync(join(dir, name), 'utf8')
export const remove = (dir, name) => fs.rmSync(join(dir, name), { recursive: true })

/** Returns everything below a folder by path, so that a test can show that nothing changed. */
export function snapshot(dir, prefix = '') {
  const found = {}
  for (const entry of fs.readdirSync(join(dir, prefix), { withFileTypes: true })) {
    const name = prefix + entry.name
    if (entry.isSymbolicLink()) found[name] = `-> ${fs.readlinkSync(join(dir, name))}`
    else if (entry.isDirectory()) Object.assign(found, { [name]: '/' }, snapshot(dir, `${name}/`))
    else found[name] = entry.isFile() ? read(dir, name) : 'special'
  }
  return found
}

export const tool = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, stdio: 'pipe', env: process.env })

const isAbsent = (name) => process.env.SUMGATE_TEST_ABSENT.split(',').includes(name)
export const testWith = (...tools) => (tools.some(isAbsent) ? test.skip : test)
export const describeWith = (...tools) => (tools.some(isAbsent) ? describe.skip : describe)

export const AWKWARD_NAMES = [
  'with space.txt',
  'a[1].txt',
  'back\\slash',
  'new\nline',
  'carriage\rreturn',
  '🎁.zip',
  '-dash',
  '__proto__',
  ' leading',
  'trailing ',
  '*star',
  'a) = b',
  '#hash',
  '!bang',
  '10',
  '9'
]
