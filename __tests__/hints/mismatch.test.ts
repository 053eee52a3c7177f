import { describe, expect, test } from '@jest/globals'
import { failureOf, run } from '../support/engine.js'
import { folder, sums } from '../support/files.js'

const LIST = { checksumsFile: 'SUMS' }
const OTHER_BUILD = /probably from another build/
const PLAIN = /not the file that the checksum was made from/

const hintsOf = (report) => report.files.map(({ path }) => failureOf(report, path)?.hint)
const numbered = (count, contentOf) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`f${1000 + at}`, contentOf(at)]))

describe('a list of another build', () => {
  const SUMS = sums({ a: 'old a', b: 'old b', c: 'old c' })

  test('is mentioned once, and raises no warning', async () => {
    const report = await run(folder({ a: '1', b: '2', c: '3', SUMS }), LIST)
    expect(hintsOf(report)).toEqual([expect.stringMatching(OTHER_BUILD), undefined, undefined])
    expect(report.problems).toEqual([])
  })

  test('is told from a sound list in the same run', async () => {
    const dir = folder({ a: '1', b: '2', c: '3', d: 'd', SUMS, GOOD: sums({ d: 'd' }) })
    const [first] = hintsOf(await run(dir, { checksumsFile: 'GOOD\nSUMS' }))
    expect(first).toMatch(/against SUMS differs/)
  })

  test.each([
    ['one file matches', { a: '1', b: '2', c: 'old c' }, {}],
    ['the run stopped at the first file', { a: '1', b: '2', c: '3' }, { failFast: true }],
    ['only one file is selected', { a: '1', b: '2', c: '3' }, { files: 'a' }],
    ['another file has a known cause', { a: '1', b: '2', c: '' }, {}]
  ])('is not blamed when %s', async (_when, files, options) => {
    const [first] = hintsOf(await run(folder({ ...files, SUMS }), { ...LIST, ...options }))
    expect(first).toMatch(PLAIN)
  })
})

describe('with many mismatches', () => {
  test('the first 200 are read again, and the others are not blamed on another build', async () => {
    const SUMS = sums(numbered(210, (at) => `${at}\n`))
    const hints = hintsOf(await run(folder({ ...numbered(210, (at) => `${at}\r\n`), SUMS }), LIST))
    expect(hints.slice(0, 200)).toEqual(Array(200).fill(expect.stringMatching(/Line endings/)))
    expect(hints.slice(200)).toEqual(Array(10).fill(undefined))
  })

  test('a cause that needs no read is found for every file', async () => {
    const SUMS = sums(numbered(210, (at) => `${at}`))
    const dir = folder({ ...numbered(210, (at) => `${209 - at}`), SUMS })
    expect(hintsOf(await run(dir, LIST))).toEqual(Array(210).fill(expect.stringMatching(/swapped/)))
  })
})
