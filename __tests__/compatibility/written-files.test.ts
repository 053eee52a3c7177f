import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals'
import { run } from '../support/engine.js'
import { snapshot } from '../support/files.js'
import { folderOf, recorded } from './recorded.js'

const { sources, scenarios } = recorded('written')

beforeAll(() => void (process.env.SOURCE_DATE_EPOCH = '1700000000'))
afterAll(() => void delete process.env.SOURCE_DATE_EPOCH)

const errorCodes = ({ problems, files }) =>
  [
    ...problems.filter(({ severity }) => severity === 'error'),
    ...files.flatMap(({ checks }) => checks).filter(({ status }) => status === 'failed')
  ].map(({ code }) => code)

/** Signing never gives the same bytes twice. */
const withoutSignatures = (files) =>
  Object.entries(files).map(([name, text]) => [
    name,
    text
      .replace(/(?<=BEGIN PGP SIGNATURE-----\n\n)[\w+/=\n]+/, '…')
      .replace(/(?<=PGPSignature(=|": "))[\w+/=]+/i, '…')
  ])

describe.each(scenarios)('$name', ({ sources: set, write, written, verify, twins }) => {
  const asWritten = () => folderOf(sources[set], written)
  const expectGreen = async (dir, options) => {
    const report = await run(dir, options)
    expect([report.ok, errorCodes(report)]).toEqual([true, []])
    return report
  }

  test('verifies', async () => {
    const { files, counts } = await expectGreen(asWritten(), verify)
    const sourceCount = sources[set].filter(([name]) => /^(out|vendor)\//.test(name)).length
    expect([counts.passed, files.length]).toEqual([sourceCount, sourceCount])
  })

  test.each(twins)('fails with one bit changed in $spoil', async ({ spoil, codes }) => {
    const dir = asWritten()
    const bytes = readFileSync(join(dir, spoil))
    bytes[0] ^= 1
    writeFileSync(join(dir, spoil), bytes)
    const report = await run(dir, verify)
    expect([report.ok, errorCodes(report)]).toEqual([false, expect.arrayContaining(codes)])
  })

  test('is written again byte for byte', async () => {
    const expected = snapshot(asWritten())
    const fresh = folderOf(sources[set])
    await expectGreen(fresh, write)
    expect(withoutSignatures(snapshot(fresh))).toEqual(withoutSignatures(expected))

    // Over the old files, even a signature stays as it is.
    const again = asWritten()
    await expectGreen(again, write)
    expect(snapshot(again)).toEqual(expected)
  })
})
