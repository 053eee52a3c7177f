/** A badly damaged list is not read to its end, but a list with much prose is. */
import { expect, test } from '@jest/globals'
import { allPassed, brief, run } from '../support/engine.js'
import { digest, folder, sums } from '../support/files.js'

const check = (LIST) => run(folder({ a: 'a', LIST }), { checksumsFile: 'LIST' })

test.each([
  ['dialect', `SHA256 (b.zip) = ${digest('b').slice(1)}\n`],
  ['free text', `${digest('b').slice(0, 12)}  b.zip\n`]
])('reading stops after a thousand bad lines of %s', async (_kind, line) => {
  const { ok, files, problems } = await check(line.repeat(9000) + sums({ a: 'a' }))
  expect([ok, files]).toEqual([false, []])
  expect(problems.at(-1).message).toContain('stopped at line')
})

test('a long change log does not stop the reading', async () => {
  const log = `- ${digest('commit', 'sha1')} Make it faster again\n`.repeat(9000)
  const { ok, files } = brief(await check(`${log}\n${sums({ a: 'a' })}`))
  expect([ok, files]).toEqual([true, allPassed('a')])
})
