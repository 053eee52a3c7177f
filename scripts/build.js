/** Writes dist/, and every file that is generated from the declarations in it. */
import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { bundle } from './build/bundle.js'
import { declarations } from './build/declarations.js'
import { ENTRIES, launchers } from './build/entries.js'
import { copyWithHoistedModules } from './build/hoist.js'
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
// The copy's path is fixed, because webpack numbers the modules by their paths.
const copy = join(root, '.cache/build')
await copyWithHoistedModules(join(root, 'src'), relative('src', ENTRIES['sumgate.js']), copy)
const files = await bundle({
  'sumgate.js': join(copy, relative('src', ENTRIES['sumgate.js'])),
  'worker.js': join(root, ENTRIES['worker.js'])
}).catch((error) => {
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
