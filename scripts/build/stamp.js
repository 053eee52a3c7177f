/** The build records a digest of its inputs in `dist/`, so that a test can refuse a stale bundle. */
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export const STAMP_FILE = 'build-stamp.txt'

const INPUT_FOLDERS = ['src', 'scripts/build']
const INPUT_FILES = [
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'scripts/build.js',
  'scripts/generate.js',
  'scripts/report-schema.js'
]
/** Leaves out what editors and file managers drop beside the code, such as `.DS_Store` or `a.ts~`. */
const SOURCE_FILE = /\/[^./][^/]*\.(?:[cm]?[jt]s|json)$/

/**
 * Returns the text of the stamp for the checkout at `root`. It depends only on the inputs' relative
 * paths and bytes, so it is the same on every machine.
 * @type {(root: string) => string}
 */
export function stampOf(root) {
  const sources = INPUT_FOLDERS.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
      .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
      .filter((path) => SOURCE_FILE.test(path))
  )
  const hash = createHash('sha256')
  for (const path of [...INPUT_FILES, ...sources].sort()) {
    const bytes = readFileSync(join(root, path))
    hash.update(`${path}\0${bytes.length}\0`).update(bytes)
  }
  return `${hash.digest('hex')}\n`
}

/**
 * Returns whether `dist/` was built from the files that are in the checkout now.
 * @type {(root: string) => boolean}
 */
export function isBundleFresh(root) {
  const path = join(root, 'dist', STAMP_FILE)
  return existsSync(path) && readFileSync(path, 'utf8') === stampOf(root)
}
