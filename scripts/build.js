/** Writes dist/, and every file that is generated from the declarations in it. */
import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { bundle } from './build/bundle.js'
import { declarations } from './build/declarations.js'
import { ENTRIES, launchers } from './build/entries.js'
import { STAMP_FILE, stampOf } from './build/stamp.js'
import { writeGenerated } from './generate.js'

const root = join(dirname(fileURLToPath(import.meta.url)), '..')
const dist = join(root, 'dist')

/** @type {(name: string, content: string | Buffer) => void} */
function write(name, content) {
  mkdirSync(dirname(join(dist, name)), { recursive: true })
  writeFileSync(join(dist, name), content)
}

process.chdir(root)
// It is taken first, so that an edit during the build makes the result stale.
const stamp = stampOf(root)
const entries = Object.entries(ENTRIES).map(([name, path]) => [name, join(root, path)])
const files = await bundle(Object.fromEntries(entries)).catch((error) => {
  // Uncaught, it would be printed with its source line, which is all of ncc.
  console.error(String(error))
  process.exit(1)
})
rmSync(dist, { recursive: true, force: true })
for (const [name, content] of files) write(name, content)

/** @type {typeof import('../src/bundle.js')} */
const built = await import(pathToFileURL(join(dist, 'sumgate.js')).href)
for (const [name, text] of Object.entries(launchers(Object.keys(built.library)))) write(name, text)
chmodSync(join(dist, 'cli.js'), 0o755)
for (const [name, text] of declarations(root)) write(`types/${name}`, text)
await writeGenerated(root, built)
write(STAMP_FILE, stamp)
