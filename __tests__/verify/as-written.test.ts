/** `names: as-written` passes a list exactly when the real sha256sum does, run in the list's folder. */
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { failureOf, green, outcome, red, run } from '../support/engine.js'
import { digest, folder, sums, testWith } from '../support/files.js'

const GATE = { files: 'dist/**', checksumsFile: 'dist/SHA256SUMS' }
const LITERAL = { ...GATE, names: 'as-written' }

/** The name as listed, where the file is, and the reading that finds it. */
const LISTS = [
  ['app.zip', 'app.zip', 'checksum-folder'],
  ['./app.zip', 'app.zip', 'checksum-folder'],
  ['linux/app.zip', 'linux/app.zip', 'checksum-folder'],
  ['../dist/app.zip', 'app.zip', 'checksum-folder'],
  ['dist/app.zip', 'app.zip', 'working-directory'],
  ['build/stage/app.zip', 'app.zip', 'without-shared-folders'],
  ['/home/builder/app.zip', 'app.zip', 'without-shared-folders'],
  ['app.zip', 'linux/app.zip', 'base-name'],
  ['linux\\app.zip', 'linux/app.zip', 'checksum-folder'],
  ['my app.zip', 'my.app.zip', 'checksum-folder'],
  ['cafe\u0301.zip', 'caf\u00e9.zip', 'checksum-folder']
]

testWith('sha256sum').each(LISTS)('%s for the file %s', async (name, path, reading) => {
  const dir = folder({ [`dist/${path}`]: 'app', 'dist/SHA256SUMS': `${digest('app')}  ${name}\n` })
  const lenient = await run(dir, GATE)
  expect([lenient.ok, lenient.checksumFiles[0].reading]).toEqual([true, reading])

  const { status } = spawnSync('sha256sum', ['-c', 'SHA256SUMS'], { cwd: join(dir, 'dist') })
  const literal = await run(dir, LITERAL)
  expect(literal.ok).toBe(status === 0)
  if (!literal.ok) expect(failureOf(literal, `dist/${path}`).hint).toContain(`(${reading})`)
})

test('a file that is simply gone gets no hint at another reading', async () => {
  const dir = folder({ 'dist/a': 'a', 'dist/SHA256SUMS': sums({ a: 'a', b: 'b' }) })
  const failure = failureOf(await run(dir, LITERAL), 'dist/b')
  expect([failure.code, failure.hint]).toEqual(['missing', undefined])
})

test('inline names are read from the working directory', async () => {
  const dir = folder({ 'dist/a': 'a' })
  const gate = (name) =>
    outcome(dir, { files: 'dist/**', checksums: sums({ [name]: 'a' }), names: 'as-written' })
  expect(await gate('dist/a')).toEqual(green({ 'dist/a': 'passed' }))
  expect(await gate('a')).toMatchObject({ ok: false, files: { 'dist/a': 'unlisted' } })
})

test.each([
  ['app.zip', true],
  ['./app.zip', true],
  ['app-rc1.zip', false],
  ['dist/app.zip', false],
  ['', false]
])('a sidecar that names "%s"', async (name, isOwn) => {
  const sidecar = `${digest('app')}  ${name}`.trim()
  const dir = folder({ 'dist/app.zip': 'app', 'dist/app.zip.sha256': `${sidecar}\n` })
  const passed = green({ 'dist/app.zip': 'passed' })
  expect(await outcome(dir, { files: 'dist/**' })).toEqual(passed)
  expect(await outcome(dir, { files: 'dist/**', names: 'as-written' })).toEqual(
    isOwn ? passed : red({ 'dist/app.zip': 'mismatch' })
  )
})

test.each([
  ['sub/../a.zip', true],
  ['nope/../a.zip', false],
  ['a.zip/', false]
])('%s is opened step by step', async (name, ok) => {
  const dir = folder({ 'a.zip': 'a', 'sub/b': '', SUMS: sums({ [name]: 'a' }) })
  expect((await run(dir, { checksumsFile: 'SUMS', names: 'as-written' })).ok).toBe(ok)
})
