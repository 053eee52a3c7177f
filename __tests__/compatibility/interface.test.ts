import { beforeAll, describe, expect, test } from '@jest/globals'
import * as library from '../../src/library/index.js'
import { requireFreshBundle } from '../support/bundle.js'
import { digest, folder, read, sums } from '../support/files.js'
import { ACTION, cli, DIST, withFault } from '../support/processes.js'
import { atLeast, recorded, RELEASES } from './recorded.js'

beforeAll(requireFreshBundle)

/** These inputs may default to a marker that means "not set". The recorded workflows test that. */
const MARKED = ['files', 'checksums', 'checksums-file', 'public-key', 'private-key', 'release']

const SAMPLES = {
  checksums: digest('a'),
  fields: 'a=b',
  'file-size': '1',
  repository: 'a/b',
  shard: '1/2'
}
const FOREIGN_TO_MODE = /has no meaning in mode/

/** Returns the message of the usage error, or '' if there is none. */
function refusal(mode, name, value) {
  const key = name.replace(/-(.)/g, (_dash, letter) => letter.toUpperCase())
  return library.run({ workingDirectory: folder(), files: ['absent'], mode, [key]: value }).then(
    () => '',
    (error) => error.message
  )
}

/** Returns each field, type and choice that a schema allows, and each field that it requires. */
function factsOf(schema, node = schema, path = 'report') {
  const target = node.$ref?.split('/').slice(1)
  if (target) {
    return factsOf(
      schema,
      target.reduce((part, key) => part[key], schema),
      path
    )
  }
  const values = node.enum ?? ('const' in node ? [node.const] : [])
  return [
    ...[node.type ?? []].flat().map((type) => `${path} may be of type ${type}`),
    ...values.map((value) => `${path} may be ${JSON.stringify(value)}`),
    ...(node.required ?? []).map((field) => `${path}.${field} is required`),
    ...(node.items ? factsOf(schema, node.items, `${path}[]`) : []),
    ...Object.entries(node.properties ?? {}).flatMap(([field, child]) =>
      factsOf(schema, child, `${path}.${field}`)
    )
  ]
}

test('a choice or a mode that an input lacks is refused', async () => {
  expect(await refusal('verify', 'on-missing', 'never')).toContain('"never"')
  expect(await refusal('check', 'fields', 'a=b')).toMatch(FOREIGN_TO_MODE)
})

test.each(
  [
    [0, '-V'],
    [0, '--version'],
    [0, '-h'],
    [0, '--help'],
    [0, 'verify -c SUMS'],
    [0, 'verify -c WRONG --no-fail-on-error'],
    [1, 'verify -c WRONG'],
    [2, 'verify -c SUMS --on-missing never'],
    [130, 'generate a', 'SIGINT:fsync'],
    [143, 'generate a', 'SIGTERM:fsync']
  ].map(([status, line, fault]) => ({ status, line, fault }))
)('exit code $status: $line', async ({ status, line, fault }) => {
  const dir = folder({ a: 'a', SUMS: sums({ a: 'a' }), WRONG: sums({ a: 'b' }) })
  expect((await cli(dir, line.split(' '), fault && withFault(fault))).status).toBe(status)
})

describe.each(RELEASES)('%s', (release) => {
  const { inputs, outputs, flags, exports: exported } = recorded(release, 'interface')

  test('every input exists, with its default, and none is required', () => {
    expect(Object.keys(ACTION.inputs)).toEqual(atLeast(Object.keys(inputs)))
    const unmarked = Object.keys(inputs).filter((name) => !MARKED.includes(name))
    const defaultsIn = (declared) => unmarked.map((name) => [name, declared[name].default])
    expect(defaultsIn(ACTION.inputs)).toEqual(defaultsIn(inputs))
    expect(Object.keys(ACTION.inputs).filter((name) => ACTION.inputs[name].required)).toEqual([])
  })

  test.each(Object.keys(inputs))('%s keeps its choices and its modes', async (name) => {
    const { choices = [], modes = inputs.mode.choices, default: byDefault } = inputs[name]
    for (const choice of choices) {
      const refusals = await Promise.all(modes.map((mode) => refusal(mode, name, choice)))
      expect([choice, refusals]).toEqual([choice, atLeast([''])])
    }
    // Every mode accepts an input's default, so the test needs another value.
    const value =
      SAMPLES[name] ?? choices.at(-1) ?? { true: 'false', false: 'true' }[byDefault] ?? 'x'
    for (const mode of modes) {
      const message = await refusal(mode, name, value)
      expect(message).not.toMatch(FOREIGN_TO_MODE)
    }
  })

  test('every output exists', () => {
    expect(Object.keys(ACTION.outputs)).toEqual(atLeast(outputs))
  })

  test('every flag exists', async () => {
    // The error names the first flag that is unknown.
    const args = ['verify', ...flags.flatMap((flag) => flag.split(' ')), '--never-a-flag']
    expect((await cli(folder(), args)).stderr).toContain("Unknown option '--never-a-flag'")
  })

  test('every export exists', () => {
    expect(exported.filter((name) => typeof library[name] !== 'function')).toEqual([])
  })

  test('every code and report field exists', () => {
    const then = factsOf(recorded(release, 'report.schema'))
    const now = factsOf(JSON.parse(read(DIST, 'report.schema.json')))
    expect(then).toContain('report.files[].checks[].code may be "mismatch"')
    expect(then.filter((fact) => !now.includes(fact))).toEqual([])
  })
})
