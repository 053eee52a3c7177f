import { expect, test } from '@jest/globals'
import { folder, read, snapshot, sums, tool } from '../support/files.js'
import { cli } from '../support/processes.js'

const LISTS = {
  SUMS: sums({ a: 'a' }),
  MORE: sums({ b: 'b' }),
  GAPS: sums({ a: 'a', gone: '' }),
  TITLED: `Release checksums\n${sums({ a: 'a' })}`
}
const good = folder({ a: 'a', b: 'b', ...LISTS })
const damaged = folder({ a: 'A', b: 'b', ...LISTS })

function sha256sum(dir, line) {
  try {
    tool(dir, 'sh', '-c', `sha256sum ${line} <SUMS`)
    return 0
  } catch ({ status }) {
    return status
  }
}

test.each([
  ['-c SUMS', 0],
  ['--check SUMS', 0],
  ['-c', 0],
  ['--check --status', 0],
  ['-c --strict MORE SUMS', 0],
  ['SUMS -c', 0],
  ['-c GAPS', 1],
  ['-c --ignore-missing GAPS', 0],
  ['--ignore-missing --check GAPS', 0],
  ['-c TITLED', 0],
  ['--strict -c TITLED', 1]
])(
  'sumgate %s exits with %i as sha256sum does, and with 1 on a changed file',
  async (line, status) => {
    for (const [dir, wanted] of [
      [good, status],
      [damaged, 1]
    ]) {
      const ours = await cli(dir, line.split(' '), { input: LISTS.SUMS })
      expect([ours.status, sha256sum(dir, line)]).toEqual([wanted, wanted])
      expect(ours.stdout === '').toBe(line.includes('--status'))
    }
  }
)

test('without a mode, operands after the list select files', async () => {
  expect((await cli(good, ['-c', 'GAPS', 'a'])).status).toBe(0)
  expect((await cli(good, ['b', '--check=GAPS'])).status).toBe(1)
})

test('a misspelt mode is still wrong usage', async () => {
  expect((await cli(good, ['verfy', '-c', 'SUMS'])).status).toBe(2)
})

test('generate --tag writes what sha256sum --tag prints, and a value is never translated', async () => {
  const dir = folder({ a: 'a' })
  await cli(dir, ['generate', '--tag', 'a', '--checksums-file', '--status'])
  expect(read(dir, '--status')).toBe(tool(dir, 'sha256sum', '--tag', 'a').toString())
})

test('--tag without a mode prints what sha256sum --tag prints, and writes nothing', async () => {
  const files = { 'a.zip': 'a', 'back\\slash': 'b', 'sub/with space': 'c' }
  const dir = folder(files)
  const before = snapshot(dir)
  const args = ['--tag', ...Object.keys(files)]
  const stdout = tool(dir, 'sha256sum', ...args).toString()
  expect(await cli(dir, args)).toMatchObject({ status: 0, stdout, stderr: '' })
  expect(await cli(dir, ['--tag', 'gone.zip'])).toMatchObject({ status: 1, stdout: '' })
  expect((await cli(dir, ['--tag', '-c', 'SUMS', 'a.zip'])).status).toBe(2)
  expect(snapshot(dir)).toEqual(before)
})
