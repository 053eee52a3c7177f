/** It runs ncc on a small project. */
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, test } from '@jest/globals'
import { folder, PROJECT } from '../support/files.js'

describe('the bundler', () => {
  const REQUIRE = `import { createRequire } from 'node:module'\n`
  const UNBUNDLED = {
    absent: `${REQUIRE}const util = { load: createRequire(import.meta.url) }; util.load('absent')`,
    elsewhere: `${REQUIRE}const load = createRequire('/'); load('hidden')`,
    computed: `${REQUIRE}const load = createRequire(import.meta.url); load(process.argv[2])`,
    'computed-import': `await import(process.argv[2])`,
    unresolved: `import 'absent'`,
    ignored: `await import(/* webpackIgnore: true */ 'hidden')`
  }
  const lazy = (name, path) => `(await import(/* webpackChunkName: "${name}" */ '${path}')).default`
  const sources = {
    'package.json': '{ "type": "module" }',
    'node_modules/hidden/package.json': '{}',
    'node_modules/@scope/large/package.json': '{}',
    'node_modules/hidden/index.js': 'module.exports = "hidden"',
    // webpack splits off only what is larger than 20 kB.
    'node_modules/@scope/large/index.js': `module.exports = "${'x'.repeat(30_000)}"`,
    'parts/common.js': `export default "${'y'.repeat(30_000)}"`,
    'a.js': `import x from '@scope/large'; import y from './parts/common.js'; export default (x + y).length`,
    'b.js': `${REQUIRE}import y from './parts/common.js'
      const util = { load: createRequire(import.meta.url) }
      export default util.load('hidden') + y[0] + util.load('path').extname('a.b')`,
    'main.js': `console.log(${lazy('a', './a.js')}, ${lazy('b', './b.js')})`,
    'worker.js': `console.log(${lazy('a', './a.js')})`,
    'build.js': `import { writeFileSync } from 'node:fs'
      import { resolve } from 'node:path'
      import { bundle } from '${pathToFileURL(join(PROJECT, 'scripts/build/bundle.js'))}'
      // Node would print the source line of an uncaught error, which is all of ncc.
      process.on('uncaughtException', (error) => console.error(error.stack))
      const [out, ...faulty] = process.argv.slice(2)
      const files = await bundle({ 'main.js': resolve('main.js'), 'worker.js': resolve('worker.js') })
      for (const [name, content] of files) writeFileSync(resolve(out, name), content)
      const errors = {}
      for (const name of faulty) {
        await bundle({ 'main.js': resolve(name, 'main.js') }).catch((e) => (errors[name] = e.message))
      }
      console.log(JSON.stringify(errors))`
  }
  for (const [name, code] of Object.entries(UNBUNDLED)) {
    sources[`${name}/main.js`] = lazy('lazy', './lazy.js')
    sources[`${name}/lazy.js`] = code
  }
  const node = (cwd, ...args) => {
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' })
    expect(stderr).toBe('')
    return stdout
  }

  let out, errors
  beforeAll(() => {
    out = folder()
    // On Node 24, ncc itself calls existsSync in a deprecated way.
    const build = ['--disable-warning=DEP0187', 'build.js', out, ...Object.keys(UNBUNDLED)]
    errors = JSON.parse(node(folder(sources), ...build))
  })

  test('names each chunk for what it holds, and for its entry', () => {
    expect(readdirSync(out).filter((name) => name.endsWith('js'))).toEqual([
      'a.main.js',
      'a.worker.js',
      'b.main.js',
      'main.js',
      'shared-parts.main.js',
      'vendor-hidden.cjs',
      'vendor-scope-large.main.js',
      'vendor-scope-large.worker.js',
      'worker.js'
    ])
  })

  test('its files run without node_modules, even what createRequire loads', () => {
    expect([node(out, 'main.js'), node(out, 'worker.js')]).toEqual(['60000 hiddeny.b\n', '60000\n'])
  })

  test.each(Object.keys(UNBUNDLED))('refuses a load that it cannot bundle: %s', (name) => {
    expect(errors[name]).toMatch(
      /main\.js loads (['"](absent|hidden)['"]|process\.argv\[2\]|a computed name) at run time, which is not bundled/
    )
  })
})
