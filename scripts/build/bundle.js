/** Turns entries into files that need nothing but Node. */
import { createRequire, isBuiltin } from 'node:module'
import { transformSync } from 'esbuild'
import { nameChunks, withChunkNames } from './chunk-names.js'
import { runtimeLoads } from './runtime-loads.js'

/**
 * @typedef {object} Compiled
 * @property {string} code
 * @property {Record<string, { source: string | Buffer }>} assets
 * @property {{ compilation: import('./chunk-names.js').Compilation }} stats
 * @typedef {Map<string, string | Buffer>} Files
 */
/** @type {(entry: string, options: object) => Promise<Compiled>} */
const ncc = createRequire(import.meta.url)('@vercel/ncc')

const LICENSES = 'licenses.txt'
/** What webpack puts in place of `import(variable)`: a function that always throws. */
const UNFOLLOWED_IMPORT = /^function webpackEmpty(Async)?Context\(/m
/** `__WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs")` */
const REQUIRE_CALL = /__WEBPACK_EXTERNAL_createRequire\(import\.meta\.url\)\("([^"]+)"\)/g
const OPTIONS = {
  cache: false,
  quiet: true,
  transpileOnly: true,
  target: 'es2022',
  license: LICENSES
}

/**
 * Returns the code minified by esbuild, because ncc's own minifier makes it start slower than none.
 * Lines stay short because Node prints the source line of an uncaught error.
 * @type {(code: string) => string}
 */
function minified(code) {
  return transformSync(code, { minify: true, lineLimit: 120, format: 'esm', target: 'es2022' }).code
}

/**
 * Returns the code with `\u2026` for `…`. esbuild leaves such characters in regular expressions and
 * tagged templates, and a single one makes Node take a third longer to load the file.
 * @type {(code: string) => string}
 */
function asAscii(code) {
  if (/\\[^\0-\x7f]/.test(code)) {
    throw new Error('A character outside ASCII follows a backslash, so it cannot be escaped.')
  }
  return code.replace(
    /[^\0-\x7f]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  )
}

/**
 * Returns the minified code without the import of `createRequire`, if nothing uses it any more.
 * @type {(code: string) => string}
 */
function withoutUnusedImport(code) {
  return code.replace(/^import"module";/, '')
}

/**
 * Returns the code with Node's own modules taken straight from the process. webpack makes a new
 * `require` for each of them, which slows every start.
 * @type {(code: string) => string}
 */
function withDirectBuiltins(code) {
  return code.replace(REQUIRE_CALL, (call, name) =>
    isBuiltin(name) ? `process.getBuiltinModule("${name}")` : call
  )
}

/** @type {(files: Files, name: string, content: string | Buffer) => void} */
function add(files, name, content) {
  const earlier = files.get(name)?.toString()
  if (earlier === undefined) files.set(name, content)
  else if (name === LICENSES) {
    const text = content.toString().trim()
    if (!earlier.includes(text)) files.set(name, `${earlier}\n\n${text}\n`)
  } else if (earlier !== content.toString()) throw new Error(`Two files are named ${name}.`)
}

/** @type {(specifier: string, entry: string) => string | undefined} */
function installed(specifier, entry) {
  try {
    return /^[@\w]/.test(specifier) ? createRequire(entry).resolve(specifier) : undefined
  } catch {
    return undefined
  }
}

/**
 * Returns the code with every load at run time pointing into the bundle.
 * webpack does not follow `createRequire`. A package that is loaded through it becomes a file of
 * its own, and the call is pointed there. Any other load would fail only for users, so it throws.
 * @type {(files: Files, name: string, code: string, entry: string) => Promise<string>}
 */
async function selfContained(files, name, code, entry) {
  if (UNFOLLOWED_IMPORT.test(code)) {
    throw new Error(`${name} loads a computed name at run time, which is not bundled.`)
  }
  for (const { specifier, isBesideFile, start, end } of runtimeLoads(code).reverse()) {
    const path = specifier && isBesideFile && installed(specifier, entry)
    if (!specifier || !path) {
      throw new Error(`${name} loads ${code.slice(start, end)} at run time, which is not bundled.`)
    }
    const filename = `vendor-${specifier.replace(/^@/, '').replaceAll('/', '-')}.cjs`
    if (!files.has(filename)) await compile(files, path, filename)
    code = code.slice(0, start) + JSON.stringify(`./${filename}`) + code.slice(end)
  }
  return code
}

/** @type {(files: Files, entry: string, filename: string) => Promise<void>} */
async function compile(files, entry, filename) {
  const esm = !filename.endsWith('.cjs')
  const { code, assets, stats } = await ncc(entry, { ...OPTIONS, esm, filename })
  const chunks = nameChunks(stats.compilation, filename)
  const main = await selfContained(files, filename, withChunkNames(code, chunks, filename), entry)
  add(
    files,
    filename,
    esm ? asAscii(withoutUnusedImport(minified(withDirectBuiltins(main)))) : main
  )
  for (const [asset, { source }] of Object.entries(assets)) {
    const name = chunks.find(({ from }) => from === asset)?.to ?? asset
    const isCode = /\.[cm]?js$/.test(name)
    add(files, name, isCode ? await selfContained(files, name, source.toString(), entry) : source)
  }
}

/**
 * @param {Record<string, string>} entries The absolute path of each entry, by its name in `dist/`.
 * @returns {Promise<Files>}
 */
export async function bundle(entries) {
  /** @type {Files} */
  const files = new Map()
  for (const [filename, entry] of Object.entries(entries)) await compile(files, entry, filename)
  return files
}
