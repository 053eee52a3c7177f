/**
 * Joins the modules that every run loads into one, which starts faster. webpack will
 * not do that for a module that a lazy chunk imports too, and nearly all of them are such modules.
 */
import { cpSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { build } from 'esbuild'

const JOINED = 'start-up'

/** @type {(from: string, to: string) => string} */
const specifier = (from, to) => `./${relative(from, to).replaceAll('\\', '/')}`

/**
 * Returns what esbuild makes of `input`, with all that it imports statically from `source`.
 * Packages and lazy imports are left for webpack.
 * @param {string} source
 * @param {Pick<import('esbuild').BuildOptions, 'entryPoints' | 'stdin'>} input
 */
function joinModules(source, input) {
  /** @type {import('esbuild').Plugin} */
  const keepLazyImports = {
    name: 'keep-lazy-imports',
    setup: ({ onResolve }) =>
      onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) =>
        kind === 'dynamic-import'
          ? { external: true, path: specifier(source, resolve(resolveDir, path)) }
          : undefined
      )
  }
  return build({
    ...input,
    absWorkingDir: source,
    outdir: '.',
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'es2022',
    packages: 'external',
    // The `paths` of tsconfig.json would pull a package in, and its licence would be missed.
    tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
    plugins: [keepLazyImports],
    metafile: true,
    write: false
  })
}

/**
 * Returns `entry` and each module that it imports statically, with the names that it exports.
 * @type {(source: string, entry: string) => Promise<{ path: string, names: string[] }[]>}
 */
async function staticModules(source, entry) {
  const { inputs } = (await joinModules(source, { entryPoints: [entry] })).metafile
  const paths = Object.keys(inputs).sort()
  const outputs = Object.values(
    (await joinModules(source, { entryPoints: paths })).metafile.outputs
  )
  return paths.map((path) => ({
    path,
    names: outputs.find(({ entryPoint }) => entryPoint === path)?.exports ?? []
  }))
}

/**
 * Copies the folder `source` to `copy`. There, `entry` and all that it imports statically are in
 * one file, and each of those modules only re-exports its names from that file:
 * `export { m7_count as count } from '../start-up.js'`.
 * @type {(source: string, entry: string, copy: string) => Promise<void>}
 */
export async function copyWithHoistedModules(source, entry, copy) {
  const modules = await staticModules(source, entry)
  const exported = modules.map(
    ({ path, names }, at) =>
      `export { ${names.map((name) => `${name} as m${at}_${name}`).join()} } from './${path}'`
  )
  // The entry comes first, so that the modules are evaluated in their usual order.
  const contents = [`import './${entry}'`, ...exported].join('\n')
  const { outputFiles } = await joinModules(source, { stdin: { contents, resolveDir: source } })

  rmSync(copy, { recursive: true, force: true })
  cpSync(source, copy, { recursive: true })
  // ncc reads `./a.js` as `./a.ts` only in a file that is itself TypeScript.
  writeFileSync(join(copy, `${JOINED}.ts`), outputFiles[0]?.text ?? '')
  modules.forEach(({ path, names }, at) => {
    const from = specifier(dirname(join(copy, path)), join(copy, `${JOINED}.js`))
    const list = names.map((name) => `m${at}_${name} as ${name}`).join()
    writeFileSync(join(copy, path), `export { ${list} } from '${from}'\n`)
  })
}
