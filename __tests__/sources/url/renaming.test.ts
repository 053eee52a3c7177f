/** `as-file` gives a download another name than the one that its lists use. */
import { afterEach, expect, test } from '@jest/globals'
import { allPassed, brief, green, red, run } from '../../support/engine.js'
import { digest, folder, read, snapshot, sums, testWith, tool } from '../../support/files.js'
import { stopServers } from '../../support/http.js'
import { site } from '../../support/site.js'

afterEach(stopServers)

const [ARM, AMD] = ['for arm', 'for amd']
const OWN = { 'tool-arm': ARM }

async function download(options, { served = ARM, beside = {}, local = {} } = {}) {
  const files = Object.entries({ 'tool-arm': served, ...beside })
  const { url } = await site(
    Object.fromEntries(files.map(([name, data]) => [`linux/${name}`, data]))
  )
  const dir = folder(local)
  const report = await run(dir, {
    url: `${url}/linux/tool-arm`,
    asFile: 'tool',
    saveTo: 'bin',
    ...options
  })
  report.problems = report.problems.filter(({ code }) => code !== 'insecure-source')
  return { report, saved: snapshot(dir)['bin/tool'] }
}

test.each(
  [
    ['the URL’s name', { checksums: sums(OWN) }],
    ['the new name', { checksums: sums({ tool: ARM, other: AMD }) }],
    ['both, of which the URL’s wins', { checksums: sums({ tool: AMD, ...OWN }) }],
    ['both, as written', { checksums: sums({ tool: AMD, ...OWN }), names: 'as-written' }],
    [
      'the URL’s name in a build folder',
      { checksums: sums({ 'dist/tool-arm': ARM, 'dist/x': AMD }) }
    ],
    ['the URL’s name twice', { checksums: sums({ 'mac/tool-arm': AMD, 'linux/tool-arm': ARM }) }],
    [
      'the URL’s name only for another folder',
      { checksums: sums({ 'mac/tool-arm': AMD, 'linux/tool': ARM }) }
    ],
    [
      'a table',
      {
        checksums: `| File | SHA-256 |\n|-|-|\n| tool-arm | ${digest(ARM)} |\n| tool | ${digest(AMD)} |`
      }
    ],
    [
      'one name in each of two lists',
      { checksums: sums({ tool: ARM }), checksumsFile: 'SUMS' },
      { SUMS: sums({ tool: AMD, ...OWN }, 'sha512') }
    ],
    ['no name', { checksumsFile: 'tool-arm.sha256' }, { 'tool-arm.sha256': digest(ARM) }],
    ['a sidecar, as written', { names: 'as-written' }, { 'tool-arm.sha256': sums(OWN) }],
    ['a sidecar with both', {}, { 'tool-arm.sha256': sums({ tool: AMD, ...OWN }) }],
    [
      'a .meta file',
      { ext: '.meta' },
      { 'tool-arm.meta': `Filename=tool-arm\nSHA256=${digest(ARM)}\n` }
    ]
  ].map(([what, options, beside]) => [what, options, beside])
)('a renamed download is found under %s', async (_what, options, beside) => {
  const sound = await download(options, { beside })
  expect([brief(sound.report), sound.saved]).toEqual([green(allPassed('tool')), ARM])
  const swapped = await download(options, { beside, served: AMD })
  expect([swapped.report.ok, swapped.saved]).toEqual([false, undefined])
  expect(brief(swapped.report).files.tool).toMatch(/^mismatch/)
})

test('a list with neither name fails it', async () => {
  const { report } = await download({ checksums: sums({ a: ARM, b: AMD }) })
  expect(brief(report)).toEqual(red({ tool: 'unlisted' }))
})

testWith('minisign')(
  'minisign’s trusted comment may have the URL’s name, but no third',
  async () => {
    const keys = folder({ ...OWN, third: ARM })
    tool(keys, 'minisign', '-G', '-W', '-p', 'key.pub', '-s', 'key.sec')
    for (const [name, problems] of [
      ['tool-arm', []],
      ['third', ['warning weak-signature']]
    ]) {
      tool(keys, 'minisign', '-S', '-s', 'key.sec', '-m', name)
      const beside = { 'tool-arm.minisig': read(keys, `${name}.minisig`) }
      const options = { ext: '.minisig', publicKey: read(keys, 'key.pub') }
      const { report } = await download(options, { beside })
      expect(brief(report)).toEqual(green(allPassed('tool'), problems))
    }
  }
)
