/** An entry that `files` covers needs its own file, whatever other files are on the disk. */
import { expect, test } from '@jest/globals'
import { allPassed, green, outcome, red } from '../support/engine.js'
import { digest, FOLDER, folder, remove, sums } from '../support/files.js'

test('a file of the same name in the checkout does not replace a deleted one', async () => {
  const platform = (name) => ({
    [`dist/${name}/LICENSE`]: 'MIT',
    [`dist/${name}/app`]: name,
    [`dist/${name}/SHA256SUMS`]: sums({ LICENSE: 'MIT', app: name })
  })
  const dir = folder({ LICENSE: 'MIT', ...platform('linux'), ...platform('win') })
  const gate = { files: 'dist/**', checksumsFile: 'dist/*/SHA256SUMS' }
  expect((await outcome(dir, gate)).ok).toBe(true)
  for (const name of ['LICENSE', 'app']) remove(dir, `dist/win/${name}`)
  expect(await outcome(dir, gate)).toEqual(
    red({
      ...allPassed('dist/linux/LICENSE', 'dist/linux/app'),
      'dist/win/LICENSE': 'missing',
      'dist/win/app': 'missing'
    })
  )
})

test.each([
  ['nothing', {}, 'missing'],
  ['a folder', { 'dist/win/app.zip': FOLDER }, 'not-a-file']
])('%s in the place of a folder’s last file fails beside its sidecar', async (_, more, code) => {
  const dir = folder({
    'dist/app.zip': 'a',
    'dist/app.zip.sha256': digest('a'),
    'dist/win/app.zip.sha256': digest('w'),
    ...more
  })
  expect(await outcome(dir, { files: 'dist/**/*.zip' })).toEqual(
    red({ 'dist/app.zip': 'passed', 'dist/win/app.zip': code })
  )
  remove(dir, 'dist/win')
  expect((await outcome(dir, { files: 'dist/**/*.zip' })).ok).toBe(true)
})

test('a line with * is a glob, even if a file has exactly that name', async () => {
  const list = sums({ '*.zip': 'star', 'a.zip': 'a' })
  const dir = folder({ 'dist/*.zip': 'star', 'dist/a.zip': 'changed', 'dist/SUMS': list })
  expect(await outcome(dir, { files: 'dist/*.zip', checksumsFile: 'dist/SUMS' })).toEqual(
    red({ 'dist/*.zip': 'passed', 'dist/a.zip': 'mismatch' })
  )
})

test('inline checksums that match no selected file are a warning', async () => {
  const dir = folder({ 'tool-2.zip': 'two', SUMS: sums({ 'tool-2.zip': 'two' }) })
  const pinned = (files) =>
    outcome(dir, { files: 'tool-2.zip', checksumsFile: 'SUMS', checksums: sums(files) })
  const passed = allPassed('tool-2.zip')
  expect(await pinned({ 'tool-1.zip': 'one' })).toEqual(green(passed, ['warning no-match']))
  expect(await pinned({ 'tool-1.zip': 'one', 'tool-2.zip': 'two' })).toEqual(green(passed))
})

test('an absolute name that no strategy can resolve is a warning', async () => {
  const gate = (files) =>
    outcome(folder({ 'dist/a.zip': 'a', 'dist/SUMS': sums(files) }), {
      files: 'dist/*.zip',
      checksumsFile: 'dist/SUMS'
    })
  const passed = allPassed('dist/a.zip')
  expect(await gate({ 'a.zip': 'a', 'b.tar': 'b' })).toEqual(green(passed))
  expect(await gate({ 'a.zip': 'a', '/build/b.tar': 'b' })).toEqual(
    green(passed, ['warning absolute-path'])
  )
})

test('of two lists that match one file, the one that keeps more of its name gets it', async () => {
  const dir = folder({
    'linux/arm/LICENSE': 'MIT',
    'one.sums': sums({ 'build/linux/arm/LICENSE': 'MIT' }),
    'two.sums': sums({ 'build/linux/LICENSE': 'MIT' })
  })
  expect((await outcome(dir, { files: '**', checksumsFile: '*.sums' })).ok).toBe(false)
})

test('a base name does not match an identical file if another list shows that folders were kept', async () => {
  const gate = (files) =>
    outcome(
      folder({
        ...files,
        LICENSE: 'MIT',
        'linux/LICENSE': 'MIT',
        'one.sums': sums({ 'build/linux/arm/LICENSE': 'MIT' }),
        'two.sums': sums({ 'build/linux/LICENSE': 'MIT', 'build/LICENSE': 'MIT' })
      }),
      { files: '**', checksumsFile: '*.sums' }
    )
  expect((await gate({ 'linux/arm/LICENSE': 'MIT' })).ok).toBe(true)
  expect((await gate({})).ok).toBe(false)
})

test('a list that is named after a folder can be excluded by its name', async () => {
  const dir = folder({
    'app/x': 'x',
    'app/x.sha256': digest('x'),
    'app.sha256': sums({ 'app/x': 'x' })
  })
  expect(await outcome(dir, { files: '**\n!app.sha256' })).toEqual(green(allPassed('app/x')))
  expect((await outcome(dir, { files: '**\n!*.sha256' })).files.app).toBe('not-a-file')
})
