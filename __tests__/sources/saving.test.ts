import { chmodSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, expect, test } from '@jest/globals'
import { allPassed, brief, failureOf, green, red, run } from '../support/engine.js'
import { digest, FIFO, FOLDER, folder, linkTo, read, snapshot, sums } from '../support/files.js'
import { GitHub, TOKEN } from '../support/github.js'
import { stopServers } from '../support/http.js'
import { action, cli, withFault } from '../support/processes.js'
import { half, site } from '../support/site.js'

afterEach(stopServers)

const FILES = { a: 'new a', 'sub/b': 'new b' }
const SAVED = { tools: '/', 'tools/a': 'new a', 'tools/sub': '/', 'tools/sub/b': 'new b' }

async function save(served, there = {}, options = {}) {
  const { url, calls } = await site(served)
  const dir = folder(there)
  const before = snapshot(dir)
  const report = await run(dir, {
    url: `${url}/`,
    checksums: sums(FILES),
    saveTo: 'tools',
    ...options
  })
  return { report, calls, before, after: snapshot(dir) }
}

test('files are saved from one download each, and are in written', async () => {
  const { report, calls, after } = await save(FILES, { 'tools/a': 'old' })
  expect([brief(report), report.written]).toEqual([
    green(allPassed('a', 'sub/b')),
    ['tools/a', 'tools/sub/b']
  ])
  // The request for b, which finds nothing, rules out that the server has a flattened copy.
  expect([after, calls]).toEqual([SAVED, { a: 1, b: 1, 'sub/b': 1 }])
})

test.each([
  ['one file is wrong', { ...FILES, 'sub/b': 'bad' }, { 'tools/a': 'old' }, {}, 'mismatch'],
  ['save-to was not there', { ...FILES, a: 'bad' }, {}, { saveTo: 'deep/tools' }, 'mismatch'],
  [
    'a warning is fatal',
    { a: 'new a' },
    {},
    { onMissing: 'warn', failOnWarning: true },
    'fail-on-warning'
  ],
  ['a folder is in the way', FILES, { 'tools/sub/b': FOLDER }, {}, 'unwritable'],
  ['a file is where a folder must be', FILES, { 'tools/sub': 'mine' }, {}, 'unwritable'],
  ['a FIFO is in the way', FILES, { 'tools/a': FIFO }, {}, 'unwritable'],
  ['save-to is a file', FILES, { tools: 'mine' }, {}, 'unwritable'],
  [
    'the report cannot be written',
    FILES,
    { 'tools/a': 'old', report: FOLDER },
    { reportFile: 'report' },
    'unwritable'
  ],
  [
    'two names need one path',
    { a: 'a', 'a/b': 'b' },
    {},
    { checksums: sums({ a: 'a', 'a/b': 'b' }) },
    'conflict'
  ],
  [
    'a name climbs out',
    FILES,
    {},
    { checksums: sums({ a: 'new a', '../x': '' }), absolutePaths: 'silent' },
    'absolute-path'
  ]
])('nothing changes when %s', async (_what, served, there, options, code) => {
  const { report, before, after, calls } = await save(served, there, options)
  expect([report.ok, (failureOf(report) ?? report.problems.at(-1)).code]).toEqual([false, code])
  expect([after, report.written]).toEqual([before, []])
  expect(Math.max(0, ...Object.values(calls))).toBeLessThan(2)
})

test('a download never takes the place of the report', async () => {
  const { report, after } = await save(FILES, { 'tools/a': 'old' }, { reportFile: 'tools/sub/b' })
  expect(brief(report)).toEqual(red({ a: 'passed', 'sub/b': 'unwritable' }))
  expect([after['tools/a'], JSON.parse(after['tools/sub/b'])]).toEqual(['old', report])
})

test('a skipped file is not saved', async () => {
  const options = { files: 'a\nsub/b\nc', onMissing: 'ignore', onUnlisted: 'ignore' }
  const { report, after } = await save({ a: 'new a', c: 'c' }, {}, options)
  expect([report.ok, after]).toEqual([true, { tools: '/', 'tools/a': 'new a' }])
})

test('a link in the way is replaced, not written through', async () => {
  const there = {
    precious: 'mine',
    'other/b': 'mine',
    'tools/a': linkTo('../precious'),
    'tools/sub': linkTo('../other')
  }
  const { after } = await save(FILES, there)
  expect(after).toEqual({ ...SAVED, precious: 'mine', other: '/', 'other/b': 'mine' })
  const undone = await save(FILES, { ...there, report: FOLDER }, { reportFile: 'report' })
  expect([undone.report.ok, undone.after]).toEqual([false, undone.before])
})

test('a replaced file keeps its permissions, and the Action sets its outputs', async () => {
  const { url } = await site(FILES)
  const dir = folder({ 'tools/a': 'old' })
  chmodSync(join(dir, 'tools/a'), 0o750)
  const { outputs } = await action(dir, {
    url: `${url}/a`,
    checksums: digest('new a', 'md5'),
    'save-to': 'tools'
  })
  expect(outputs).toMatchObject({ ok: 'true', written: 'tools/a', checksums: sums({ a: 'new a' }) })
  expect(statSync(join(dir, 'tools/a')).mode & 0o777).toBe(0o750)
})

test('a cut attempt leaves nothing in the saved file', async () => {
  const cut = half('xxxxxxxxxxxxxxxxxxxxxxxx', (response) => response.destroy())
  const { after } = await save({
    ...FILES,
    a: (response, call) => (call === 1 ? cut(response) : response.end('new a'))
  })
  expect(after).toEqual(SAVED)
})

test('a rename that fails puts back the files before it', async () => {
  const { url } = await site(FILES)
  const dir = folder({ 'tools/a': 'old' })
  const before = snapshot(dir)
  const args = ['--url', `${url}/`, '--checksums', sums(FILES), '--save-to', 'tools']
  expect((await cli(dir, args, withFault('fail:rename:2'))).status).toBe(1)
  expect(snapshot(dir)).toEqual(before)
})

test('a full disk is a clear failure', async () => {
  const body = Buffer.alloc(300_000)
  const { url } = await site({ a: body })
  const dir = folder({ 'tools/a': 'old' })
  const args = ['--url', `${url}/a`, '--checksums', digest(body), '--save-to', 'tools', '--json']
  const { stdout } = await cli(dir, args, { shell: 'trap "" XFSZ; ulimit -f 64; exec "$@"' })
  expect(failureOf(JSON.parse(stdout))).toMatchObject({
    code: 'unwritable',
    message: expect.stringContaining('tools/a')
  })
  expect(snapshot(dir)).toEqual({ tools: '/', 'tools/a': 'old' })
})

test.each([
  ['SIGINT', 0],
  ['SIGKILL', 1]
])(
  '%s in mid-download leaves the old file, and the next run cleans up',
  async (signal, leftovers) => {
    const body = 'x'.repeat(200_000)
    const dir = folder({ 'tools/a': 'old' })
    const temporaries = () => readdirSync(join(dir, 'tools')).filter((name) => name !== 'a')
    let child
    const isWriting = () =>
      temporaries().some((name) => statSync(join(dir, 'tools', name)).size > 0)
    const stop = () => (isWriting() ? child.kill(signal) : setTimeout(stop, 10))
    const { url } = await site({
      a: (response, call) => (call === 1 ? half(body, stop)(response) : response.end(body))
    })
    const args = ['--url', `${url}/a`, '--checksums', digest(body), '--save-to', 'tools']
    expect((await cli(dir, args, { onStart: (started) => (child = started) })).status).not.toBe(0)
    expect([read(dir, 'tools/a'), temporaries().length]).toEqual(['old', leftovers])
    expect((await cli(dir, args)).status).toBe(0)
    expect(snapshot(dir)).toEqual({ tools: '/', 'tools/a': body })
  }
)

test('the assets of a release are saved, but not its list', async () => {
  const github = await GitHub.start()
  try {
    github.release('v1', { a: 'a', b: 'b', SUMS: sums({ a: 'a', b: 'b' }) })
    github.release('v2', { a: 'A', b: 'b', SUMS: sums({ a: 'a', b: 'b' }) })
    for (const [release, verdict, saved] of [
      ['v1', green(allPassed('a', 'b')), { tools: '/', 'tools/a': 'a', 'tools/b': 'b' }],
      ['v2', red({ a: 'mismatch', b: 'passed' }), {}]
    ]) {
      const dir = folder()
      const inputs = {
        release,
        repository: 'acme/app',
        token: TOKEN,
        'checksums-file': 'SUMS',
        'save-to': 'tools'
      }
      const { report } = await action(dir, inputs, { env: { GITHUB_API_URL: github.url } })
      expect([brief(report), snapshot(dir)]).toEqual([verdict, saved])
    }
  } finally {
    github.stop()
  }
})
