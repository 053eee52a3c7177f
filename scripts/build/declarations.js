import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import ts from 'typescript'

/**
 * Returns the declarations that the library's entry can reach, by their paths below `src/`.
 * @type {(root: string) => Map<string, string>}
 */
export function declarations(root) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), (path) =>
    readFileSync(path, 'utf8')
  )
  const program = ts.createProgram([join(root, 'src/library/index.ts')], {
    ...ts.parseJsonConfigFileContent(config, ts.sys, root).options,
    declaration: true,
    emitDeclarationOnly: true,
    noEmit: false,
    // `npm run typecheck` checks the types.
    noCheck: true,
    rootDir: join(root, 'src'),
    outDir: '/types'
  })
  /** @type {Map<string, string>} */
  const emitted = new Map()
  const reached = new Set(['library/index.d.ts'])
  for (const name of reached) {
    const source = program.getSourceFile(join(root, 'src', name.replace(/\.d\.ts$/, '.ts')))
    if (source) program.emit(source, (_path, text) => emitted.set(name, text))
    const text = emitted.get(name)
    if (text === undefined) throw new Error(`No declaration was emitted for ${name}.`)
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      reached.add(posix.join(posix.dirname(name), fileName).replace(/\.js$/, '.d.ts'))
    }
  }
  return emitted
}
