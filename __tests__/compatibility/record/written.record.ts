/** Every way of writing that the first release had, and each algorithm of this one. */
import { readlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { linkTo, snapshot } from '../../support/files.js'
import { EPOCH, errorCodes, FIRST_RELEASE, folderOf, recorded, spoil } from '../recorded.js'
import { load, save } from './release.js'

const { sources, scenarios: first } = recorded(FIRST_RELEASE, 'written')

function waysFor(algorithm) {
  const way = (name, write, verify) => ({
    name,
    sources: 'one',
    write: { mode: 'generate', files: ['out'], algorithm: [algorithm], ...write },
    verify: { files: ['out'], ...verify },
    twins: [{ spoil: 'out/app.zip' }]
  })
  const plain = { checksumsFile: 'out/SUMS' }
  const telling = { checksumsFile: `out/${algorithm.toUpperCase()}SUMS`, algorithm: undefined }
  return [
    way(`a gnu list in ${algorithm}`, plain, { ...plain, algorithm: [algorithm] }),
    way(`a bsd list in ${algorithm}`, { ...plain, format: 'bsd' }, plain),
    way(`a list named after ${algorithm}`, telling, telling),
    way(`sidecars in ${algorithm}`, {}, { ext: `.${algorithm}` }),
    way(`.meta in ${algorithm}`, { mode: 'metadata' }, { ext: '.meta' })
  ]
}

test('what it writes', async () => {
  process.env.SOURCE_DATE_EPOCH = EPOCH
  const { ALGORITHMS, library } = await load('sumgate.js')
  const run = (workingDirectory, options) => library.run({ workingDirectory, ...options })
  const ways = new Map([...first, ...ALGORITHMS.flatMap(waysFor)].map((way) => [way.name, way]))
  const scenarios = []
  for (const { name, sources: set, write, verify, twins } of ways.values()) {
    const dir = folderOf(sources[set])
    const before = snapshot(dir)
    const verdicts = [(await run(dir, write)).ok, (await run(dir, verify)).ok]
    expect([name, verdicts]).toEqual([name, [true, true]])
    const written = Object.entries(snapshot(dir))
      .filter(([path, text]) => text !== '/' && text !== before[path])
      .map(([path, text]) => [
        path,
        text.startsWith('-> ') ? linkTo(readlinkSync(join(dir, path))) : text
      ])
    const spoiled = []
    for (const twin of twins) {
      const report = await run(spoil(folderOf(sources[set], written), twin.spoil), verify)
      spoiled.push({ spoil: twin.spoil, codes: [...new Set(errorCodes(report))] })
    }
    scenarios.push({ name, sources: set, write, written, verify, twins: spoiled })
  }
  await save('written', { sources, scenarios })
}, 600_000)
