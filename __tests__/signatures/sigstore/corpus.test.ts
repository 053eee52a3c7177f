/** Public bundles, which are not part of the project. SUMGATE_TEST_SIGSTORE names their folder. */
import * as fs from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { brief, run } from '../../support/engine.js'
import { folder, read } from '../../support/files.js'

const corpus = process.env.SUMGATE_TEST_SIGSTORE
const cases = corpus ? JSON.parse(read(corpus, 'cases.json')) : []
if (!corpus) test.skip('the Sigstore corpus', () => expect(cases).not.toEqual([]))

const camelCase = (name) => name.replace(/-(\w)/g, (_dash, letter) => letter.toUpperCase())

for (const { case: name, folder: place, inputs, expect: expected } of cases) {
  test(`${name}: ${expected}`, async () => {
    const dir = join(corpus, place)
    const options = Object.fromEntries(
      Object.entries(inputs).map(([input, value]) => [camelCase(input), value])
    )
    const report = await run(dir, options)
    const { files, problems } = brief(report)
    const codes = [...new Set([...Object.values(files), ...problems])]
    if (expected === 'fail') {
      expect(codes).toEqual([expect.stringMatching(/^(bad-signature|bad-key)$/)])
    } else if (expected === 'signed') {
      expect(report.checksumFiles[0].signature).toMatchObject({ status: 'passed' })
      expect(codes).toEqual(['missing'])
    } else {
      expect(report.ok).toBe(true)
      const copy = folder(
        Object.fromEntries(
          fs.readdirSync(dir).map((file) => [file, fs.readFileSync(join(dir, file))])
        )
      )
      fs.appendFileSync(join(copy, report.files[0].path), '.')
      expect((await run(copy, options)).counts).toMatchObject({ passed: 0, failed: 1 })
    }
  })
}
