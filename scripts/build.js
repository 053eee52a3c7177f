/** Writes dist/, and every file that is generated from the declarations in it. */
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { createRequire } from 'node:module'
import { transformSync } from 'esbuild'
import ts from 'typescript'
import { writeGenerated } from './generate.js'

/** @typedef {{ code: string, assets: Record<string, { source: string | Buffer }> }} Bundle */
/** @type {(entry: string, options: object) => Promise<Bundle>} */
const ncc = createRequire(import.meta.url)('@vercel/ncc')

const root = join(dirname(fileURLToPath(import.meta.url)), '..')
const dist = join(root, 'dist')

/** @type {(name: string, content: string | Buffer) => void} */
function write(name, content) {
  mkdirSync(dirname(join(dist, name)), { recursive: true })
  writeFileSync(join(dist, name), content)
}

/**
 * Every run parses an entry whole, and with ncc's own minifier it starts slower than with none.
 * Lines stay short because Node prints the source line of an uncaught error.
 * @type {(code: string) => string}
 */
function minified(code) {
  return transformSync(code, { minify: true, lineLimit: 120, format: 'esm', target: 'es2022' }).code
}

/** @type {(entry: string, filename: string, license?: string) => Promise<void>} */
async function bundle(entry, filename, license) {
  const options = { cache: false, quiet: true, transpileOnly: true, esm: true, target: 'es2022' }
  const { code, assets } = await ncc(join(root, entry), { ...options, filename, license }).catch(
    (error) => {
      // Uncaught, it would be printed with its source line, which is all of ncc.
      console.error(String(error))
      process.exit(1)
    }
  )
  write(filename, minified(code))
  for (const [name, { source }] of Object.entries(assets)) write(name, source)
}

/** Only the declarations that the library's own can reach. */
function writeTypes() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), (path) =>
    readFileSync(path, 'utf8')
  )
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root)
  const emit = {
    declaration: true,
    emitDeclarationOnly: true,
    noEmit: false,
    rootDir: join(root, 'src'),
    outDir: '/types'
  }
  /** @type {Map<string, string>} */
  const declarations = new Map()
  ts.createProgram([join(root, 'src/library/index.ts')], { ...options, ...emit }).emit(
    undefined,
    (name, text) => declarations.set(name.replace(/^.*?\/types\//, ''), text)
  )
  const reached = new Set(['library/index.d.ts'])
  for (const name of reached) {
    const text = declarations.get(name)
    if (text === undefined) throw new Error(`No declaration was emitted for ${name}.`)
    write(`types/${name}`, text)
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      reached.add(posix.join(posix.dirname(name), fileName).replace(/\.js$/, '.d.ts'))
    }
  }
}

process.chdir(root)
rmSync(dist, { recursive: true, force: true })
await bundle('src/bundle.ts', 'sumgate.js', 'licenses.txt')
// ncc does not follow a worker's imports, so the worker is an entry of its own.
await bundle('src/hashing/worker.ts', 'worker.js')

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
writeTypes()
await writeGenerated(root, built)
