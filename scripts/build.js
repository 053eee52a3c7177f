/** Writes dist/, and every file that is generated from the declarations in it. */
import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { bundle } from './build/bundle.js'
import { declarations } from './build/declarations.js'
import { writeGenerated } from './generate.js'

const root = join(dirname(fileURLToPath(import.meta.url)), '..')
const dist = join(root, 'dist')

/** @type {(name: string, content: string | Buffer) => void} */
function write(name, content) {
  mkdirSync(dirname(join(dist, name)), { recursive: true })
  writeFileSync(join(dist, name), content)
}

process.chdir(root)
const files = await bundle({
  'sumgate.js': join(root, 'src/bundle.ts'),
  // ncc does not follow a worker's imports, so the worker is an entry of its own.
  'worker.js': join(root, 'src/hashing/worker.ts')
}).catch((error) => {
  // Uncaught, it would be printed with its source line, which is all of ncc.
  console.error(String(error))
  process.exit(1)
})
rmSync(dist, { recursive: true, force: true })
for (const [name, content] of files) write(name, content)

/** @type {typeof import('../src/bundle.js')} */
const built = await import(pathToFileURL(join(dist, 'sumgate.js')).href)
const names = Object.keys(built.library).sort().join(', ')
write('index.js', "import { startAction } from './sumgate.js'\n\nawait startAction()\n")
write(
  'cli.js',
  "#!/usr/bin/env node\nimport { startCli } from './sumgate.js'\n\nawait startCli(process.argv.slice(2))\n"
)
write(
  'library.js',
  `import { library } from './sumgate.js'\n\nexport const { ${names} } = library\n`
)
chmodSync(join(dist, 'cli.js'), 0o755)
for (const [name, text] of declarations(root)) write(`types/${name}`, text)
await writeGenerated(root, built)
