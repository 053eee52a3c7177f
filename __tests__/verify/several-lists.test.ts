/** Adding a list never removes a check, unless the entry has a file of its own. */
import { describe, expect, test } from '@jest/globals'
import { allPassed, green, outcome, red } from '../support/engine.js'
import { digest, folder, sums } from '../support/files.js'

const passes = async (files, options) => (await outcome(folder(files), options)).ok

describe.each([
  ['lock/pinned.txt', 'app.zip', '.', { files: '*.zip' }],
  ['lock/pinned.txt', 'app.zip', '.', { files: '**' }],
  ['lock/pinned.txt', 'app.zip', '.', {}],
  ['lock/SUMS', 'app.zip', '.', { onMissing: 'ignore' }],
  ['lock/SUMS', 'app.zip', 'dist', { files: 'dist/*' }],
  ['lock/SUMS', 'dist/app.zip', 'dist', {}],
  ['lock/pinned.txt', 'app.zip', 'dist', { files: '**', onMissing: 'ignore' }],
  ['pinned.txt', 'build/app.zip', 'dist', { files: 'dist/*' }],
  ['pinned.sha256', '', 'dist', { files: 'dist/*.zip' }]
])('%s pins "%s" for a file in %s, with %j', (pins, name, at, options) => {
  const gate = (shipped) =>
    passes(
      {
        [`${at}/app.zip`]: shipped,
        [`${at}/SUMS`]: sums({ 'app.zip': shipped }),
        [pins]: `${digest('app')}  ${name}`.trim()
      },
      { ...options, checksumsFile: [pins, `${at}/SUMS`] }
    )
  test('the pinned file passes', async () => expect(await gate('app')).toBe(true))
  test('another fails, though the second list has it', async () =>
    expect(await gate('changed')).toBe(false))
})

test('a bare digest is still applied to a file that has a digest of its own', async () => {
  const files = { app: 'new', 'app.sha256': digest('new'), 'pin.sha256': digest('old') }
  expect(await passes(files, { files: 'app', checksumsFile: 'pin.sha256\napp.sha256' })).toBe(false)
})

describe.each([
  ['sums/', (platform) => `dist/${platform}/app`],
  ['dist/', (platform) => `${platform}/app`],
  ['dist/', (platform) => `build/${platform}/app`]
])('one list for each platform in %s (%#)', (at, nameOf) => {
  const files = {
    'dist/linux/app': 'linux',
    'dist/mac/app': 'mac',
    [`${at}linux.sums`]: sums({ [nameOf('linux')]: 'linux' }),
    [`${at}mac.sums`]: sums({ [nameOf('mac')]: 'mac' })
  }
  const gate = (app) =>
    outcome(folder({ ...files, 'dist/linux/app': app }), {
      files: 'dist/linux/**',
      checksumsFile: `${at}*.sums`
    })
  test('the other platform’s entry is not guessed onto the selected file', async () => {
    expect(await gate('linux')).toEqual(green(allPassed('dist/linux/app')))
    expect(await gate('mac')).toEqual(red({ 'dist/linux/app': 'mismatch' }))
  })
})

test('a list of build/* verifies the copies in dist/, even while build/ is there', async () => {
  const gate = (copy) =>
    outcome(folder({ 'build/app': 'app', 'dist/app': copy, SUMS: sums({ 'build/app': 'app' }) }), {
      files: 'dist/*',
      checksumsFile: 'SUMS'
    })
  expect(await gate('app')).toEqual(green(allPassed('dist/app')))
  expect(await gate('changed')).toEqual(red({ 'dist/app': 'mismatch' }))
})

test('a file in the checkout is not an entry’s own, if its selected file is gone', async () => {
  const dir = folder({
    'mac/app': 'app',
    'dist/app': 'app',
    'dist/mac.sums': sums({ 'mac/app': 'app' }),
    'dist/other.sums': sums({ app: 'app' })
  })
  expect(await outcome(dir, { files: 'dist/**', checksumsFile: 'dist/*.sums' })).toEqual(
    red({ 'dist/app': 'passed', 'dist/mac/app': 'missing' })
  )
})

test('a list in the parent folder does not outrank one beside the file', async () => {
  const dir = folder({
    'work/app': 'app',
    'work/SUMS': sums({ 'build/app': 'app' }),
    SUMS: sums({ 'build/app': 'app' })
  })
  const options = { files: '**', checksumsFile: 'SUMS\n../SUMS', absolutePaths: 'silent' }
  expect(await outcome(`${dir}/work`, options)).toEqual(green(allPassed('app')))
})
