import { describe, expect, test } from '@jest/globals'
import { checked } from '../support/engine.js'
import {
  digest,
  folder,
  PROJECT,
  read,
  snapshot,
  sparse,
  sums,
  testWith
} from '../support/files.js'
import { cli, withFault } from '../support/processes.js'

const dir = folder({
  a: 'a',
  '-dash': 'a',
  '\u001b[2Jevil': 'x',
  GOOD: sums({ a: 'a', '-dash': 'a' }),
  BAD: sums({ a: 'other' }),
  ODD: sums({ '\u001b[2Jevil': '' }),
  CASE: sums({ A: 'a' })
})

test.each([
  ['verify -c GOOD', 0, 'sumgate verify passed: 2 passed'],
  ['verify -c GOOD -- -dash', 0, '1 passed'],
  ['verify -c BAD', 1, digest('other')],
  ['verify -c GOOD -c BAD', 1, 'Two different'],
  ['verify -c BAD --no-fail-on-error', 0, 'sumgate verify failed'],
  ['verify -c CASE', 1, 'letter case'],
  ['verify -c CASE --no-case-match', 0, 'passed'],
  ['verify -c CASE --case-match false', 0, 'passed'],
  ['verify -c CASE --case-match=FALSE', 0, 'passed'],
  [`verify a --checksums ${digest('a', 'md5')}`, 0, '1 passed'],
  ['check --expect file --expect not-link --files a', 0, 'sumgate check passed'],
  ['--version', 0, JSON.parse(read(PROJECT, 'package.json')).version]
])('sumgate %s exits with %d', async (line, status, words) => {
  expect(await cli(dir, line.split(' '))).toMatchObject({
    status,
    stdout: expect.stringContaining(words),
    stderr: ''
  })
})

test.each([
  ['verfy', 'Use verify, generate'],
  ['verify --checksum-file GOOD', 'Did you mean --checksums-file?'],
  ['verify -c', 'argument missing'],
  ['verify -c GOOD --git', 'no meaning in mode verify'],
  ['verify -c GOOD --on-missing fail --on-missing ignore', 'given twice'],
  ['verify -c GOOD --case-match=maybe', 'true or false'],
  ['verify -c GOOD --stdout', 'works only in the modes generate'],
  ['generate a --stdout --quiet', 'only one of'],
  ['generate a --stdout --format json --algorithm md5,sha1', 'one algorithm'],
  ['generate a --passphrase hunter2', 'SUMGATE_PASSPHRASE'],
  ['verify --token=hunter2', 'GITHUB_TOKEN'],
  ['verify --tokn=hunter2', 'Unknown option']
])('sumgate %s is wrong usage', async (line, words) => {
  const result = await cli(dir, line.split(' '))
  expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(words) })
  expect(result.stderr).not.toContain('hunter2')
})

test('--json prints the report alone, --quiet nothing, and --no-summary no passes', async () => {
  expect(
    checked(JSON.parse((await cli(dir, ['verify', '-c', 'BAD', '--json'])).stdout)).counts.failed
  ).toBe(1)
  expect(checked(JSON.parse((await cli(dir, ['verify', '--json'])).stdout)).problems[0].code).toBe(
    'usage'
  )
  expect(await cli(dir, ['verify', '-c', 'BAD', '--quiet'])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: ''
  })
  expect((await cli(dir, ['verify', '-c', 'GOOD', '--no-summary'])).stdout).toBe(
    'sumgate verify passed: 2 passed, 0 failed, 0 skipped\n'
  )
})

test('--stdout prints instead of writing, and -c - reads it back', async () => {
  const before = snapshot(dir)
  const { stdout } = await cli(dir, ['generate', 'a', '--stdout'])
  expect([stdout, snapshot(dir)]).toEqual([sums({ a: 'a' }), before])
  expect((await cli(dir, ['verify', '-c', '-'], { input: stdout })).status).toBe(0)
  expect((await cli(dir, ['verify', '-c', '-'], { input: '' })).status).toBe(1)
  expect(await cli(dir, ['generate', 'a', 'gone', '--stdout'])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('gone')
  })
})

test('a pipe gets plain text, with control characters made visible', async () => {
  const { stdout } = await cli(dir, ['verify', '-c', 'ODD'])
  expect([stdout.includes('\u001b'), stdout.includes('\\x1b[2Jevil')]).toEqual([false, true])
})

test.each([[[]], [['--json']]])(
  'a closed pipe ends quietly, and keeps the verdict %j',
  async (flags) => {
    const onStart = (child) => child.stdout.destroy()
    for (const [list, status] of [
      ['GOOD', 0],
      ['BAD', 1]
    ]) {
      expect(await cli(dir, ['verify', '-c', list, ...flags], { onStart })).toMatchObject({
        status,
        stderr: ''
      })
    }
  }
)

test('output that cannot be written is a failure', async () => {
  const result = await cli(folder({ a: 'a' }), ['generate', 'a', '--stdout'], {
    shell: 'ulimit -f 0; exec "$@" > out'
  })
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('EFBIG') })
})

test('Ctrl-C in the middle of a copy leaves nothing behind', async () => {
  const work = folder({ a: 'x'.repeat(2_000_000), 'store/kept': '' })
  const result = await cli(
    work,
    ['add', 'a', '--repo-dir', 'store', '--entry', 'e'],
    withFault('SIGINT:writeFile')
  )
  expect([result.status, Object.keys(snapshot(work))]).toEqual([130, ['a', 'store', 'store/kept']])
})

describe('on a terminal', () => {
  const onLinux = process.platform === 'linux' ? testWith('script') : test.skip
  const terminal = (env) => ({
    shell: 'exec script -qec "exec $(printf "\'%s\' " "$@")" /dev/null',
    env: { TERM: 'xterm', ...env }
  })

  onLinux('there is colour, unless NO_COLOR is set', async () => {
    expect((await cli(dir, ['verify', '-c', 'BAD'], terminal())).stdout).toContain(
      '\u001b[31mFAILED'
    )
    expect((await cli(dir, ['verify', '-c', 'BAD'], terminal({ NO_COLOR: '1' }))).stdout).toMatch(
      /^FAILED/
    )
  })

  onLinux('long work shows a bar, and Ctrl-C stops the workers', async () => {
    const work = folder({ a: sparse(2 ** 40), b: sparse(2 ** 40) })
    const onStart = (child) => child.stdout.once('data', () => child.stdin.write('\u0003'))
    const { status, stdout } = await cli(work, ['generate', '.'], {
      ...terminal(),
      onStart,
      input: null
    })
    expect([status, stdout]).toEqual([
      130,
      expect.stringMatching(/░+ Hashing: 0 of 2 files[^]*Interrupted/)
    ])
  })
})
