import { expect, test } from '@jest/globals'
import { folder, sums } from '../support/files.js'
import { cli } from '../support/processes.js'

const B = sums({ b: 'b' })
const dir = folder({ a: 'a', b: 'b', A: sums({ a: 'a' }), B, C: B, OF_B: sums({ B }) })

test('sumgate alone prints the short usage, and does not pass', async () => {
  const { status, stdout, stderr } = await cli(dir, [])
  expect([status, stdout]).toEqual([2, ''])
  expect(stderr).toMatch(/^Usage: sumgate [^]*sumgate -c SHA256SUMS\n[^]*\n {2}generate [^]*--help/)
  expect(stderr.split('\n').length).toBeLessThan(24)
})

test.each([
  ['-c A B', 1, 'B was taken for a file to check against A. ', '-c A -c B'],
  ['-c A B C', 1, 'B, C were taken for files to check against A. ', '-c A -c B -c C'],
  ['-c OF_B B', 0, 'B was taken for a file to check against OF_B. ', '-c OF_B -c B']
])(
  'sumgate %s says that it checked the second list as a file',
  async (line, status, taken, advice) => {
    const result = await cli(dir, line.split(' '))
    expect(result).toMatchObject({ status, stderr: expect.stringContaining(taken) })
    expect(result.stderr.endsWith(`: ${advice}\n`)).toBe(true)
    expect(await cli(dir, advice.split(' '))).toMatchObject({ status: 0, stderr: '' })
  }
)

test.each(['-c A a', '-c A b', '-c A a B', '-c A gone', '-c A B --quiet', 'generate -c NEW B'])(
  'sumgate %s prints no notice about several lists',
  async (line) => expect((await cli(dir, line.split(' '))).stderr).toBe('')
)

test('a usage error names flags, and the help of its mode', async () => {
  expect((await cli(dir, ['generate', 'a', '--upload'])).stderr).toBe(
    'sumgate: --upload needs --release.\nSee sumgate generate --help.\n'
  )
})
