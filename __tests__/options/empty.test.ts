import { describe, expect, test } from '@jest/globals'
import { allPassed, brief, green, outcome, red, run } from '../support/engine.js'
import { digest, folder, snapshot, sums } from '../support/files.js'
import { action, cli } from '../support/processes.js'

const files = () => folder({ a: 'a', 'a.sha256': digest('a'), SUMS: sums({ a: 'a' }) })
const camel = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase())

const FRONT_ENDS = {
  action: async (dir, inputs) => (await action(dir, inputs)).report,
  async cli(dir, { mode = 'verify', ...inputs }) {
    const flags = Object.entries(inputs).flatMap(([name, value]) => [`--${name}`, String(value)])
    return JSON.parse((await cli(dir, [mode, ...flags, '--json'])).stdout)
  },
  library: (dir, inputs) =>
    run(
      dir,
      Object.fromEntries(Object.entries(inputs).map(([name, value]) => [camel(name), value]))
    )
}

describe.each(Object.entries(FRONT_ENDS))('through the %s', (_frontEnd, through) => {
  test.each([
    ['files', { 'checksums-file': 'SUMS' }, 'extra files'],
    ['checksums', { files: 'a' }, 'no file is checked against'],
    ['checksums-file', { files: 'a' }, 'no checksum file'],
    ['public-key', { files: 'a' }, 'no signature'],
    ['private-key', { mode: 'generate', files: 'a', 'checksums-file': 'NEW' }, 'nothing is signed'],
    ['release', { files: 'a' }, 'local files']
  ])(
    'an empty %s keeps the verdict but warns, and fails with fail-on-warning',
    async (name, inputs, words) => {
      const warned = await through(files(), { ...inputs, [name]: '' })
      expect(brief(warned)).toEqual(green(allPassed('a'), ['warning empty-input']))
      expect(warned.problems[0].message).toMatch(
        new RegExp(`^${name} is given but empty.*${words}`)
      )

      const dir = files()
      const before = snapshot(dir)
      const strict = { ...inputs, 'fail-on-warning': true }
      expect(brief(await through(dir, { ...strict, [name]: '' }))).toEqual(
        red({}, ['warning empty-input', 'fail-on-warning'])
      )
      expect(snapshot(dir)).toEqual(before)
      expect(brief(await through(dir, strict))).toEqual(green(allPassed('a')))
    }
  )
})

test('an empty input of another mode gives no warning', async () => {
  expect(await outcome(files(), { files: 'a', privateKey: '' })).toEqual(green(allPassed('a')))
})

test.each([[' \n'], [[]], [null]])('%j is empty too', async (publicKey) => {
  expect(await outcome(files(), { files: 'a', publicKey })).toEqual(
    green(allPassed('a'), ['warning empty-input'])
  )
})

test('a usage error names the empty input that caused it', async () => {
  await expect(run(files(), { checksums: '' })).rejects.toThrow('checksums is given but empty')
})

test('with fail-on-warning, any warning fails the run and the outputs list no checksums', async () => {
  const dir = folder({ a: 'a', SUMS: sums({ a: 'a', gone: '' }) })
  const inputs = { 'checksums-file': 'SUMS', 'on-missing': 'warn' }
  expect((await action(dir, inputs)).status).toBe(0)
  const { status, outputs, report } = await action(dir, { ...inputs, 'fail-on-warning': true })
  expect([status, outputs.ok, outputs.checksums]).toEqual([1, 'false', ''])
  expect(brief(report).problems).toEqual(['warning missing', 'fail-on-warning'])
})

test('the repeat command keeps an empty input', async () => {
  const { log } = await action(files(), { files: 'a', checksums: '', 'fail-on-warning': true })
  const [, line] = /^ {2}sumgate (.*)$/m.exec(log)
  expect((await cli(files(), line.split(' '))).status).toBe(1)
})

test('a key of white space on the command line is no key', async () => {
  const { stdout } = await cli(files(), ['a', '--public-key', ' ', '--json'])
  expect(brief(JSON.parse(stdout))).toEqual(red({}, ['bad-key']))
})
