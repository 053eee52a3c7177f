import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { brief } from '../support/engine.js'
import {
  digest,
  FIFO,
  folder,
  put,
  read,
  remove,
  snapshot,
  sparse,
  sums
} from '../support/files.js'
import { action, ACTION, copyOfDist, withFault } from '../support/processes.js'

const FILES = { 'app.zip': 'the app', 'docs/manual.txt': 'the manual' }
const GATE = { files: 'dist/**', 'checksums-file': 'dist/SHA256SUMS' }

function release() {
  const dir = folder()
  put(join(dir, 'dist'), { ...FILES, SHA256SUMS: sums(FILES) })
  return dir
}

test('an intact release passes, and sets every output', async () => {
  const { status, outputs, summary, commands, log } = await action(release(), GATE, {
    dist: copyOfDist()
  })
  const checksums = sums({ 'dist/app.zip': 'the app', 'dist/docs/manual.txt': 'the manual' })
  expect(status).toBe(0)
  expect(outputs).toEqual({
    ok: 'true',
    passed: '2',
    failed: '0',
    skipped: '0',
    results: '{"dist/app.zip":true,"dist/docs/manual.txt":true}',
    report: expect.stringMatching(/sumgate-report-\w+\.json$/),
    digest: '',
    digests: JSON.stringify({
      'dist/app.zip': digest('the app'),
      'dist/docs/manual.txt': digest('the manual')
    }),
    tag: '',
    checksums,
    'base64-subjects': Buffer.from(checksums).toString('base64'),
    written: ''
  })
  expect(Object.keys(outputs)).toEqual(Object.keys(ACTION.outputs))
  expect(summary).toMatch(/^## ✅ sumgate verify passed\n\n\*\*2 passed, 0 failed, 0 skipped\*\*/)
  expect(log).toContain('sumgate verify passed: 2 passed')
  expect(commands).toEqual([])
})

test('a changed byte is named with both digests, on the line of the list', async () => {
  const dir = put(release(), { 'dist/docs/manual.txt': 'the manuaL' })
  const { status, outputs, summary, errors, log } = await action(dir, GATE)
  expect(status).toBe(1)
  expect(outputs).toMatchObject({ ok: 'false', failed: '1', checksums: '', 'base64-subjects': '' })
  expect(errors).toMatchObject([{ file: 'dist/SHA256SUMS', line: '2' }])
  for (const text of [summary, errors[0].message, log]) {
    for (const part of ['dist/docs/manual.txt', digest('the manual'), digest('the manuaL')]) {
      expect(text).toContain(part)
    }
  }
  expect(summary.indexOf('manual.txt')).toBeLessThan(summary.indexOf('app.zip'))
})

describe('each of these is a clear failure', () => {
  test.each([
    ['a deleted file', (dir) => remove(dir, 'dist/app.zip'), {}, 'missing', 'dist/app.zip'],
    ['an extra dotfile', (dir) => put(dir, { 'dist/.env': '' }), {}, 'unlisted', 'dist/.env'],
    ['a FIFO', (dir) => put(dir, { 'dist/pipe': FIFO }), {}, 'not-a-file', 'A FIFO'],
    ['a glob that matches nothing', () => {}, { files: 'dist/**\n*.exe' }, 'no-match', '*.exe'],
    [
      'an empty list',
      (dir) => put(dir, { 'dist/SHA256SUMS': '' }),
      {},
      'nothing-checked',
      'no entries'
    ],
    ['an absent list', (dir) => remove(dir, 'dist/SHA256SUMS'), {}, 'missing', 'No checksum file'],
    [
      'a line that cannot be read',
      (dir) => put(dir, { 'dist/SHA256SUMS': `${sums(FILES)}${digest('').slice(1)}  oops\n` }),
      {},
      'malformed-line',
      'line 3'
    ],
    [
      'an unreadable file',
      (dir) => chmodSync(join(dir, 'dist/app.zip'), 0),
      {},
      'unreadable',
      'permission denied'
    ],
    [
      'an unreadable folder',
      (dir) => chmodSync(join(dir, 'dist/docs'), 0),
      {},
      'unreadable',
      'permission denied'
    ],
    [
      'a misspelt mode',
      () => {},
      { mode: 'verfy' },
      'usage',
      'verify, generate, metadata, check, add or link'
    ],
    ['a misspelt boolean', () => {}, { 'fail-on-error': 'no' }, 'usage', 'true or false'],
    [
      'a folder that cannot be written',
      (dir) => chmodSync(join(dir, 'dist'), 0o555),
      { mode: 'generate' },
      'unwritable',
      'permission denied'
    ],
    [
      'a report that cannot be written',
      (dir) => chmodSync(join(dir, 'dist'), 0o555),
      { 'report-file': 'dist/report.json' },
      'unwritable',
      'permission denied'
    ]
  ])('%s', async (_name, damage, inputs, code, words) => {
    const dir = release()
    damage(dir)
    const { status, outputs, report, summary, errors, log } = await action(
      dir,
      { ...GATE, ...inputs },
      { notRoot: true }
    )
    const { files, problems } = brief(report)
    expect([status, outputs.ok]).toEqual([1, 'false'])
    expect([...Object.values(files), ...problems]).toContain(code)
    expect(summary).toContain(words)
    expect(errors.map(({ message }) => message).join()).toContain(words)
    expect(log).not.toMatch(/^\s+at /m)
  })
})

test('fail-on-error: false keeps the step green after a failed check, but not after wrong usage', async () => {
  const dir = put(release(), { 'dist/app.zip': 'other' })
  const lenient = { ...GATE, 'fail-on-error': 'False' }
  expect(await action(dir, lenient)).toMatchObject({ status: 0, outputs: { ok: 'false' } })
  expect(await action(dir, { ...lenient, git: 'true' })).toMatchObject({
    status: 1,
    outputs: { ok: 'false' }
  })
})

test('an empty input means its default, except where it is a usage error', async () => {
  const refused = [
    'signer',
    'builder',
    'commit',
    'allow-self-hosted',
    'attestation',
    'url',
    'same-as',
    'archive',
    'key-fingerprint'
  ]
  const others = Object.keys(ACTION.inputs).filter((name) => !refused.includes(name))
  const empty = Object.fromEntries(others.map((name) => [name, '']))
  expect((await action(release(), { ...empty, ...GATE })).status).toBe(0)
  for (const name of refused) {
    expect((await action(release(), { ...GATE, [name]: '' })).report.problems).toMatchObject([
      { code: 'usage' }
    ])
  }
})

test('summary: false writes none, and report-file says where the report goes', async () => {
  const dir = release()
  const inputs = { ...GATE, summary: false, 'report-file': 'dist/out/report.json' }
  for (const own of [1, 2]) {
    const { status, summary, outputs, report } = await action(dir, inputs)
    expect([status, summary, outputs.report]).toEqual([0, '', join(dir, 'dist/out/report.json')])
    expect(report.leftOut.own).toBe(own)
  }
})

test('annotations and written paths are given from the workspace', async () => {
  const dir = release()
  const inputs = { 'working-directory': 'dist', files: '.', 'checksums-file': 'SUMS' }
  const { outputs, report } = await action(dir, { ...inputs, mode: 'generate' })
  expect([outputs.written, report.written]).toEqual(['dist/SUMS', ['SUMS']])
  put(dir, { 'dist/app.zip': 'other' })
  expect((await action(dir, inputs)).errors[0].file).toBe('dist/SUMS')
})

test('the subjects are SHA-256 whichever algorithm was checked', async () => {
  const dir = folder({ a: 'a', MD5SUMS: sums({ a: 'a' }, 'md5') })
  const { outputs, report } = await action(dir, { 'checksums-file': 'MD5SUMS' })
  expect(outputs).toMatchObject({ digest: digest('a', 'md5'), checksums: sums({ a: 'a' }) })
  expect(report.files[0].digests).toEqual({ md5: digest('a', 'md5') })
})

test('a skipped file is null in results, and is not among the subjects', async () => {
  const dir = release()
  remove(dir, 'dist/app.zip')
  const { outputs, commands } = await action(dir, { ...GATE, 'on-missing': 'warn' })
  expect(JSON.parse(outputs.results)).toEqual({
    'dist/app.zip': null,
    'dist/docs/manual.txt': true
  })
  expect(outputs.checksums).toBe(sums({ 'dist/docs/manual.txt': 'the manual' }))
  expect(commands).toMatchObject([
    { name: 'warning', message: expect.stringContaining('dist/app.zip') }
  ])
})

test('a hint reaches the summary, the annotation and the report', async () => {
  const dir = put(release(), { 'dist/app.zip': 'the app\n' })
  const { summary, errors, report } = await action(dir, GATE)
  for (const text of [summary, errors[0].message, report.files[0].checks[0].hint]) {
    expect(text).toContain('without its final newline')
  }
})

test('12,000 failures keep within every limit of the runner', async () => {
  const names = Array.from({ length: 12_000 }, (_, index) => `${'<'.repeat(60)}-${index}`)
  const dir = folder(Object.fromEntries(names.map((name) => [name, 'found'])))
  put(dir, { SUMS: sums(Object.fromEntries(names.map((name) => [name, name]))) })
  const { status, summary, outputs, errors, commands, report } = await action(dir, {
    'checksums-file': 'SUMS'
  })
  const shown = summary.match(/<tr><td/g).length
  expect(status).toBe(1)
  expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024)
  expect(summary).toContain(`${(12_000 - shown).toLocaleString('en')} left out`)
  expect(errors).toHaveLength(10)
  expect(outputs).toMatchObject({ failed: '12000', results: '' })
  expect(commands.find(({ name }) => name === 'notice').message).toMatch(/results.*report/)
  expect(report.files).toHaveLength(12_000)
})

test.each([
  [100_000, true],
  [100_001, false]
])('an output of %d bytes is set: %s', async (size, isSet) => {
  const names = Array.from({ length: 500 }, (_, index) => `${index}`.padEnd(200 - 67, 'x'))
  names[0] += 'x'.repeat(size - 100_000)
  const files = Object.fromEntries(names.map((name) => [name, '']))
  const { outputs, summary } = await action(folder({ ...files, SUMS: sums(files) }), {
    'checksums-file': 'SUMS'
  })
  expect(outputs.checksums.length).toBe(isSet ? size : 0)
  expect(summary).toContain('<details><summary>✅ 500 files passed')
})

test('long work logs its progress, and ends when it is cancelled', async () => {
  const dir = folder({ huge: sparse(2 ** 40) })
  const onStart = (child) =>
    child.stdout.on('data', (text) => /Hashing/.test(text) && child.kill('SIGINT'))
  const { status, log, outputs, report } = await action(
    dir,
    { mode: 'generate', files: 'huge', 'fail-on-error': false },
    { onStart }
  )
  expect(log).toMatch(/^Hashing: 0 of 1 file, [\d.]+ \w+ of 1.0 TiB, [\d.]+ \w+\/s$/m)
  expect([status, outputs.ok, report.problems[0].code]).toEqual([1, 'false', 'cancelled'])
})

test.each(['SIGINT', 'SIGTERM'])(
  '%s in the middle of a write leaves no temporary file',
  async (signal) => {
    const dir = release()
    const before = snapshot(dir)
    put(dir, { 'dist/app.zip': 'new' })
    const { status } = await action(
      dir,
      { ...GATE, mode: 'generate' },
      withFault(`${signal}:fsync`)
    )
    expect(status).toBe(1)
    expect(snapshot(dir)).toEqual({ ...before, 'dist/app.zip': 'new' })
    expect(read(dir, 'dist/SHA256SUMS')).toBe(sums(FILES))
  }
)
