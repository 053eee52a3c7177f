/** The project's own lint settings, on a small tree that breaks each rule once. */
import { spawnSync } from 'node:child_process'
import { join, relative } from 'node:path'
import { beforeAll, expect, test } from '@jest/globals'
import { folder, linkTo, PROJECT, read } from '../support/files.js'

const LAYER = 'import-x/no-restricted-paths'
const LOOP = 'import-x/no-cycle'
const FORM = 'no-restricted-syntax'
const TYPES = '@typescript-eslint/consistent-type-imports'

const PLAIN = 'export const value = 1\nexport type Value = 1\n'
const uses = (path) => `import { value } from '${path}.js'\nexport const other = value\n`
const usesType = (path) => `import type { Value as V } from '${path}.js'\nexport type Value = V[]\n`
const loads = (path) => `export const value: unknown = import('${path}.js')\n`

/** Each file under src/, its text, and the rules that it breaks. */
const FILES = [
  ['core/plain.ts', PLAIN, []],
  ['hashing/plain.ts', PLAIN, []],
  ['engine/plain.ts', PLAIN, []],
  ['bundle.ts', PLAIN, []],
  ['http/down.ts', uses('../hashing/plain'), []],
  ['hashing/deep/within.ts', uses('../plain'), []],
  ['core/up.ts', uses('../engine/plain'), [LAYER]],
  ['core/up-for-a-type.ts', usesType('../engine/plain'), [LAYER]],
  ['core/up-on-demand.ts', loads('../engine/plain'), [LAYER]],
  ['core/up-to-export.ts', "export type * from '../engine/plain.js'\n", [LAYER]],
  ['core/up-inline.ts', "export type V = import('../engine/plain.js').Value\n", [TYPES, FORM]],
  ['core/up-by-template.ts', 'export const v = import(`../engine/plain.js`)\n', [FORM]],
  ['cli/up-to-the-top.ts', uses('../bundle'), [LAYER]],
  ['formats/sideways.ts', uses('../hashing/plain'), [LAYER]],
  ['modes/type-a.ts', usesType('./type-b'), [LOOP]],
  ['modes/type-b.ts', usesType('./type-a'), [LOOP]],
  ['modes/lazy-a.ts', loads('./lazy-b'), [LOOP]],
  ['modes/lazy-b.ts', loads('./lazy-c'), [LOOP]],
  ['modes/lazy-c.ts', uses('./lazy-a'), [LOOP]],
  ['core-too/plain.ts', PLAIN, [FORM]],
  ['loose.ts', PLAIN, [FORM]],
  ['engine/from-no-layer.ts', uses('../core-too/plain'), [LAYER]]
]

let broken
beforeAll(() => {
  const cwd = folder({
    ...Object.fromEntries(FILES.map(([name, text]) => [`src/${name}`, text])),
    'package.json': '{ "type": "module" }',
    'tsconfig.json': '{ "compilerOptions": { "module": "preserve", "lib": ["es2015"] } }',
    'eslint.config.js': read(PROJECT, 'eslint.config.js'),
    node_modules: linkTo(join(PROJECT, 'node_modules'))
  })
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['node_modules/eslint/bin/eslint.js', '--format=json', 'src'],
    { cwd, encoding: 'utf8' }
  )
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' })
  broken = new Map(
    JSON.parse(stdout).map(({ filePath, messages }) => [
      relative(join(cwd, 'src'), filePath),
      messages.filter(({ severity }) => severity === 2).map(({ ruleId }) => ruleId)
    ])
  )
})

test.each(FILES)('lint judges %s', (name, _text, rules) => {
  expect(broken.get(join(name))).toEqual(rules)
})
