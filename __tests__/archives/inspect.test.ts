/** The input `inspect`. */
import { gzipSync } from 'node:zlib'
import { expect, test } from '@jest/globals'
import { allPassed, green, outcome, red, run } from '../support/engine.js'
import { describeWith, folder, snapshot, sums } from '../support/files.js'
import { noise, pack, PACKERS, TOOLS, withBitFlipped } from './support.js'

const GENERATE = { mode: 'generate', files: '**', checksumsFile: 'SUMS', inspect: true }

describeWith(...TOOLS)('archives are tested', () => {
  const source = folder({ app: noise(2000) })
  const sound = () => ({
    'a.tar.gz': pack(source),
    'b.whl': pack(source, PACKERS.zip),
    'c.img.xz': pack(source, 'xz -c app >"$0"'),
    'no-extension': gzipSync('text'),
    'd.tar.bz2': pack(source, 'tar -cjf "$0" app'),
    'e.dmg': noise(50),
    'notes.txt': 'text'
  })

  test('the report says how many were, and which could not be', async () => {
    const report = await run(folder(sound()), { ...GENERATE, failOnWarning: true })
    expect(report).toMatchObject({ ok: true, written: ['SUMS'] })
    expect(report.inspection).toEqual({
      tested: 4,
      notTested: [
        { path: 'd.tar.bz2', message: 'sumgate cannot read bzip2.' },
        { path: 'e.dmg', message: 'sumgate cannot read this format.' }
      ]
    })
  })

  test('each damaged one fails in every mode, and nothing is written for it', async () => {
    const whole = sound()
    const files = {
      'a.tar.gz': whole['a.tar.gz'].subarray(0, -1),
      'b.whl': withBitFlipped(whole['b.whl'], 500),
      'c.img.xz': whole['c.img.xz'].subarray(0, 1000),
      'no-extension': whole['no-extension'].subarray(0, 12),
      'not-a-tar.tgz': gzipSync('text'),
      'one-byte.gz': whole['a.tar.gz'].subarray(0, 1),
      'one-byte.zip': 'P',
      'zeros.tar': Buffer.alloc(10_240)
    }
    const dir = folder(files)
    const before = snapshot(dir)
    const allDamaged = red(
      Object.fromEntries(Object.keys(files).map((name) => [name, 'damaged-archive']))
    )
    expect(await outcome(dir, GENERATE)).toEqual(allDamaged)
    expect(await outcome(dir, { ...GENERATE, checksumsFile: undefined })).toEqual(allDamaged)
    expect(await outcome(dir, { mode: 'metadata', files: '*', inspect: true })).toEqual(allDamaged)
    expect(await outcome(dir, { checksums: sums(files), inspect: true })).toEqual(allDamaged)
    expect(snapshot(dir)).toEqual(before)
    expect(await outcome(dir, { checksums: sums(files) })).toEqual(
      green(allPassed(...Object.keys(files)))
    )
  })

  test('a sound archive does not make a row pass', async () => {
    const dir = folder({ 'a.tgz': pack(source) })
    const options = { files: '*', onUnlisted: 'ignore', inspect: true }
    expect(await outcome(dir, options)).toEqual(
      red({ 'a.tgz': 'skipped unlisted' }, ['nothing-checked'])
    )
  })

  test('an archive inside the input archive is named as not tested', async () => {
    const dir = folder({ a: pack({ 'lib.jar': 'PK' }) })
    const { inspection } = await run(dir, { ...GENERATE, archive: 'a' })
    expect(inspection).toMatchObject({ tested: 1, notTested: [{ path: 'a!/lib.jar' }] })
  })
})

const ELF = '\x7fELF program'
test.each([
  ['app-linux-x86_64', 'app-linux-arm64', 'data', true],
  ['app_Darwin_arm64', 'app_Linux_arm64', 'data', true],
  ['app-x86', 'app-x86_64', 'data', true],
  ['app_linux_amd64_v1/app', 'app_linux_arm64/app', ELF, true],
  ['app-linux-amd64', 'app-linux-x86_64', 'data', false],
  ['app-linux-amd64', 'app-latest', 'data', false],
  ['app-macos-arm64', 'app-darwin-universal', 'data', false],
  ['charm-winter', 'charm-linux', 'data', false],
  ['linux/LICENSE', 'windows/LICENSE', 'text', false]
])('%s and %s with the same bytes', async (one, other, content, warns) => {
  const problems = async (files, inspect = true) =>
    (await outcome(folder(files), { checksums: sums(files), inspect })).problems
  expect(await problems({ [one]: content, [other]: content })).toEqual(
    warns ? ['warning duplicate-file'] : []
  )
  expect(await problems({ [one]: content, [other]: content }, false)).toEqual([])
  expect(await problems({ [one]: content, [other]: `${content}!` })).toEqual([])
})
