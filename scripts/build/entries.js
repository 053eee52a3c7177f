/** The source file that each bundle starts from, by the bundle's name in `dist/`. */
export const ENTRIES = {
  'sumgate.js': 'src/bundle.ts',
  // ncc does not follow a worker's imports, so the worker is an entry of its own.
  'worker.js': 'src/hashing/worker.ts'
}

/**
 * Returns the Action, the command and the library, by their names in `dist/`. Each is a few lines
 * on top of `sumgate.js`.
 * @type {(libraryExports: string[]) => Record<string, string>}
 */
export function launchers(libraryExports) {
  const names = libraryExports.toSorted().join(', ')
  return {
    'index.js': "import { startAction } from './sumgate.js'\n\nawait startAction()\n",
    'cli.js':
      "#!/usr/bin/env node\nimport { startCli } from './sumgate.js'\n\nawait startCli(process.argv.slice(2))\n",
    'library.js': `import { library } from './sumgate.js'\n\nexport const { ${names} } = library\n`
  }
}
