/** A newcomer points the README's gate at the real GoReleaser's dist/, and follows the hints. */
import { beforeAll, describe, expect, test } from '@jest/globals'
import { allPassed, brief, failureOf, green, outcome, red, run } from '../../support/engine.js'
import { describeWith, folder } from '../../support/files.js'
import { goreleaserDist, releasedAs } from './goreleaser.js'
import { gateOf, SNIPPETS, workflowOf } from './snippets.js'

const FIRST_TRY = { files: 'dist/**', checksumsFile: 'dist/SHA256SUMS' }

describeWith('goreleaser', 'go')('GoReleaser', () => {
  describe.each(['--skip=publish', '--snapshot'])('release %s', (flag) => {
    let dist, released, secondTry, advised
    beforeAll(async () => {
      dist = goreleaserDist(flag)
      released = releasedAs(JSON.parse(dist['dist/metadata.json']).version)
      const [{ hint }] = (await run(folder(dist), FIRST_TRY)).problems
      const checksumsFile = /set checksums-file: (\S+)$/.exec(hint)[1]
      secondTry = await run(folder(dist), { ...FIRST_TRY, checksumsFile })
      const lines = /add these lines in files: (.*)$/.exec(failureOf(secondTry).hint)[1]
      advised = { checksumsFile, files: lines.split(', ') }
    })

    test('every by-product is reported as one, and the release passes beside them', () => {
      const others = Object.keys(dist).filter(
        (path) => !released.includes(path) && !path.endsWith('_checksums.txt')
      )
      expect(secondTry.counts).toMatchObject({ passed: released.length, failed: others.length })
      for (const path of others) {
        expect([path, failureOf(secondTry, path).hint]).toEqual([
          path,
          expect.stringContaining('by-product of GoReleaser')
        ])
      }
    })

    test('the hints lead to a green run, with the inputs of the recipe', async () => {
      expect(await outcome(folder(dist), advised)).toEqual(green(allPassed(...released)))
      const recipe = SNIPPETS.find(({ text }) => text.includes('artifacts.json'))
      expect(gateOf(workflowOf(recipe.text)).with).toEqual({
        files: `${advised.files.join('\n')}\n`,
        'checksums-file': advised.checksumsFile
      })
    })

    test('those inputs still catch a changed, a missing and an extra file', async () => {
      const [changed, missing, intact] = released
      const files = { ...dist, [changed]: 'other', 'dist/stray': 'stray' }
      delete files[missing]
      const report = await run(folder(files), advised)
      expect(brief(report)).toEqual(
        red({
          [changed]: 'mismatch',
          [missing]: 'missing',
          [intact]: 'passed',
          'dist/stray': 'unlisted'
        })
      )
      expect(failureOf(report, 'dist/stray').hint ?? '').not.toContain('GoReleaser')
    })
  })
})
