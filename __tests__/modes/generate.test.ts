import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { ALGORITHMS } from '../../src/core/algorithms.js'
import { allPassed, green, outcome, red, run } from '../support/engine.js'
import {
  AWKWARD_NAMES,
  digest,
  folder,
  linkTo,
  put,
  read,
  snapshot,
  sums,
  tool
} from '../support/files.js'

const generate = (dir, options) => run(dir, { mode: 'generate', files: '.', ...options })
const awkward = () => folder(new Map(AWKWARD_NAMES.map((name) => [name, name])))
const sorted = AWKWARD_NAMES.toSorted((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)))

test.each([
  ['gnu', 'sha256', ['sha256sum']],
  ['bsd', 'sha256', ['sha256sum', '--tag']],
  ['gnu', 'md5', ['md5sum']],
  ['bsd', 'blake2b', ['b2sum', '--tag']]
])('%s in %s is byte for byte what coreutils prints', async (format, algorithm, command) => {
  const dir = awkward()
  await generate(dir, { checksumsFile: 'SUMS', format, algorithm })
  expect(read(dir, 'SUMS')).toBe(tool(dir, ...command, '--', ...sorted).toString())
  tool(dir, command[0], '--strict', '-c', 'SUMS')
})

test.each(['gnu', 'bsd', 'json', 'bare'])(
  'verify accepts %s until a file changes',
  async (format) => {
    for (const checksumsFile of format === 'bare' ? [undefined] : [undefined, 'SUMS']) {
      const dir = awkward()
      await generate(dir, { checksumsFile, format })
      const report = await run(dir, { checksumsFile, files: '.' })
      expect([report.ok, report.problems, report.files.map(({ path }) => path)]).toEqual([
        true,
        [],
        sorted
      ])
      put(dir, new Map(AWKWARD_NAMES.map((name) => [name, 'changed'])))
      expect((await run(dir, { checksumsFile, files: '.' })).counts.failed).toBe(
        AWKWARD_NAMES.length
      )
    }
  }
)

test.each([
  [{}, { 'd/a.sha256': sums({ a: 'a' }) }],
  [
    { format: 'bare', algorithm: 'md5\nsha1' },
    { 'd/a.md5': `${digest('a', 'md5')}\n`, 'd/a.sha1': `${digest('a', 'sha1')}\n` }
  ],
  [{ ext: 'sha512' }, { 'd/a.sha512': sums({ a: 'a' }, 'sha512') }],
  [
    { ext: '.sums', algorithm: 'md5,sha1' },
    { 'd/a.sums': `MD5 (a) = ${digest('a', 'md5')}\nSHA1 (a) = ${digest('a', 'sha1')}\n` }
  ],
  [{ checksumsFile: 'd/SHA512SUMS' }, { 'd/SHA512SUMS': sums({ a: 'a' }, 'sha512') }],
  [{ checksumsFile: 'new/SUMS' }, { new: '/', 'new/SUMS': sums({ '../d/a': 'a' }) }],
  [
    { checksumsFile: 'sums.json', format: 'json' },
    { 'sums.json': `{\n  "d/a": "${digest('a')}"\n}\n` }
  ]
])('%j writes the same files on a second run', async (options, written) => {
  const dir = folder({ 'd/a': 'a' })
  for (let round = 0; round < 2; round++) {
    const report = await generate(dir, options)
    expect(snapshot(dir)).toEqual({ d: '/', 'd/a': 'a', ...written })
    expect(report.written).toEqual(Object.keys(written).filter((name) => name !== 'new'))
  }
})

test('every algorithm goes into one list, and is checked', async () => {
  const dir = folder({ a: 'a' })
  await generate(dir, { checksumsFile: 'SUMS', algorithm: ALGORITHMS })
  put(dir, { a: 'b' })
  const { files } = await run(dir, { checksumsFile: 'SUMS' })
  expect(files[0].checks.map(({ name, status }) => [name, status])).toEqual(
    ALGORITHMS.map((name) => [name, 'failed'])
  )
})

test('a file called - is not taken for standard input', async () => {
  const dir = folder({ '-': 'a' })
  await generate(dir, { checksumsFile: 'SUMS' })
  tool(dir, 'sha256sum', '--strict', '-c', 'SUMS')
  expect(await outcome(dir, { checksumsFile: 'SUMS' })).toEqual(green(allPassed('-')))
})

test('if any file fails, the list is not written', async () => {
  const dir = folder({ a: 'a', broken: linkTo('gone'), SUMS: 'old' })
  expect((await generate(dir, { checksumsFile: 'SUMS' })).ok).toBe(false)
  expect(read(dir, 'SUMS')).toBe('old')
})

test('fail-fast writes nothing after the first failure', async () => {
  const dir = folder({ a: 'a', c: 'c' })
  expect(await outcome(dir, { mode: 'generate', files: 'a\nb\nc', failFast: true })).toEqual(
    red({ a: 'passed', b: 'missing', c: 'skipped not-run' })
  )
  expect(existsSync(join(dir, 'c.sha256'))).toBe(false)
})

test('a list that a shell’s glob names does not list itself', async () => {
  const dir = folder({ a: 'a', SUMS: sums({ a: 'old' }) })
  expect(await outcome(dir, { mode: 'generate', files: 'SUMS\na', checksumsFile: 'SUMS' })).toEqual(
    green(allPassed('a'), ['warning left-out'])
  )
})
