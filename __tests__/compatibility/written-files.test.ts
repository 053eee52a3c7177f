import { afterAll, beforeAll, describe, expect, test } from '@jest/globals'
import { run } from '../support/engine.js'
import { snapshot } from '../support/files.js'
import { EPOCH, errorCodes, folderOf, recorded, RELEASES, spoil } from './recorded.js'

const scenarios = RELEASES.flatMap((release) => {
  const { sources, scenarios } = recorded(release, 'written')
  return scenarios.map((one) => ({ ...one, release, sources: sources[one.sources] }))
})

beforeAll(() => void (process.env.SOURCE_DATE_EPOCH = EPOCH))
afterAll(() => void delete process.env.SOURCE_DATE_EPOCH)

/** Signing never gives the same bytes twice. */
const withoutSignatures = (files) =>
  Object.entries(files).map(([name, text]) => [
    name,
    text
      .replace(/(?<=BEGIN PGP SIGNATURE-----\n\n)[\w+/=\n]+/, '…')
      .replace(/(?<=PGPSignature(=|": "))[\w+/=]+/i, '…')
  ])

describe.each(scenarios)('$release: $name', ({ sources, write, written, verify, twins }) => {
  const asWritten = () => folderOf(sources, written)
  const expectGreen = async (dir, options) => {
    const report = await run(dir, options)
    expect([report.ok, errorCodes(report)]).toEqual([true, []])
    return report
  }

  test('verifies', async () => {
    const { files, counts } = await expectGreen(asWritten(), verify)
    const sourceCount = sources.filter(([name]) => /^(out|vendor)\//.test(name)).length
    expect([counts.passed, files.length]).toEqual([sourceCount, sourceCount])
  })

  test.each(twins)('fails with one bit changed in $spoil', async ({ spoil: name, codes }) => {
    const report = await run(spoil(asWritten(), name), verify)
    expect([report.ok, errorCodes(report)]).toEqual([false, expect.arrayContaining(codes)])
  })

  test('is written again byte for byte', async () => {
    const expected = snapshot(asWritten())
    const fresh = folderOf(sources)
    await expectGreen(fresh, write)
    expect(withoutSignatures(snapshot(fresh))).toEqual(withoutSignatures(expected))

    // Over the old files, even a signature stays as it is.
    const again = asWritten()
    await expectGreen(again, write)
    expect(snapshot(again)).toEqual(expected)
  })
})
