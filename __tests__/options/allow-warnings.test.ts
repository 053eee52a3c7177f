import { expect, test } from '@jest/globals'
import { allPassed, green, outcome, red, run } from '../support/engine.js'
import { folder, snapshot, sums } from '../support/files.js'

const STRICT = {
  checksums: sums({ a: 'a', gone: 'b' }),
  files: '*',
  onMissing: 'warn',
  onUnlisted: 'warn',
  failOnWarning: true
}
const ROWS = { a: 'passed', extra: 'skipped unlisted', gone: 'skipped missing' }
const WARNINGS = ['warning unlisted', 'warning missing']

test.each([
  ['missing, unlisted', true],
  ['missing\nunlisted\n', true],
  [['unlisted', 'missing'], true],
  ['missing', false],
  ['', false]
])('allow-warnings: %j lets the run pass: %s', async (allowWarnings, ok) => {
  expect(await outcome(folder({ a: 'a', extra: 'x' }), { ...STRICT, allowWarnings })).toEqual(
    ok ? green(ROWS, WARNINGS) : red(ROWS, [...WARNINGS, 'fail-on-warning'])
  )
})

test('an error with an allowed code still fails', async () => {
  const options = { ...STRICT, onMissing: 'fail', allowWarnings: 'missing, mismatch' }
  expect(await outcome(folder({ a: 'b' }), options)).toEqual(
    red({ a: 'mismatch', gone: 'missing' })
  )
})

test('generate writes its list despite an allowed warning', async () => {
  const dir = folder({ 'a.zip': '' })
  const options = { mode: 'generate', files: 'a.zip', checksumsFile: 'SUMS', failOnWarning: true }
  expect(await outcome(dir, { ...options, allowWarnings: 'hollow-file' })).toEqual(
    green(allPassed('a.zip'), ['warning hollow-file'])
  )
  expect(snapshot(dir).SUMS).toBe(sums({ 'a.zip': '' }))
})

test('an unknown code is a usage error', async () => {
  await expect(run(folder(), { ...STRICT, allowWarnings: 'missing, stale' })).rejects.toThrow(
    'allow-warnings cannot be "stale". Use the code of a warning, such as stale-companion.'
  )
})
