/** Public checksum files, which are not part of the project. SUMGATE_TEST_CORPUS names their folder. */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { algorithmFor } from '../../src/formats/digest.js'
import { parseChecksums } from '../../src/formats/parse.js'
import { openDocument } from '../../src/signatures/document.js'
import { brief, run } from '../support/engine.js'
import { read } from '../support/files.js'

const corpus = process.env.SUMGATE_TEST_CORPUS
const cases = corpus ? JSON.parse(read(corpus, 'cases.json')) : []
if (!corpus) test.skip('the corpus', () => expect(cases).not.toEqual([]))

async function entriesOf(dir, file) {
  const { text } = await openDocument(readFileSync(join(dir, file)), file, [], undefined)
  return (await parseChecksums(text, { file })).entries
}

for (const { case: name, manifest, sidecarExt, files, publicKey, signature, ...stated } of cases) {
  test(`${name}: ${stated.expect}`, async () => {
    const dir = join(corpus, name)
    const lists = manifest ? [manifest] : files.map((file) => file + sidecarExt)
    const entries = (await Promise.all(lists.map((list) => entriesOf(dir, list)))).flat()
    const [first] = entries
    expect(entries).toHaveLength(stated.entries)
    expect(
      first ? { name: first.name, algorithm: algorithmFor(first, []), digest: first.digest } : null
    ).toEqual(stated.first)

    const selected = name.startsWith('bagit') ? 'data' : files
    const report = await run(dir, {
      checksumsFile: manifest,
      ext: sidecarExt,
      files: selected,
      publicKey,
      signature
    })
    const failures = Object.entries(brief(report).files).filter(
      ([, verdict]) => verdict !== 'passed'
    )
    const errors = report.problems.filter(({ severity }) => severity === 'error')
    if (publicKey) expect(report.checksumFiles[0].signature.status).toBe('passed')
    expect(report.ok).toBe(stated.expect === 'pass')
    if (stated.expect === 'parse') {
      expect([errors, new Set(failures.map(([, verdict]) => verdict))]).toEqual([
        [],
        new Set(['missing'])
      ])
    } else if (stated.expect === 'fail') {
      const named = [...failures.map(([path]) => path), ...errors.map(({ file }) => file)]
      expect(named).toHaveLength(1)
      expect(stated.why).toContain(named[0])
    }
  })
}
