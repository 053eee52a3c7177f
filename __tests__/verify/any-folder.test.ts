/** Where an entry's file is required when only its base name is known. */
import { expect, test } from '@jest/globals'
import { withRun } from '../../src/engine/run.js'
import { AnyFolderSearch } from '../../src/select/any-folder.js'
import { ignoringCase, select } from '../../src/select/select.js'
import { allPassed, green, outcome, red } from '../support/engine.js'
import { folder, remove, sums } from '../support/files.js'
import { seededRandom } from './model/random.js'

const FLATTENED = {
  'meta/SUMS': sums({ 'x/c.deb': 'c', 'y/a.zip': 'a', 'z/h.zip': 'h' }),
  'dist/c.deb': 'c',
  'dist/a.zip': 'a',
  'dist/arm/h.zip': 'h'
}
const GATE = { files: 'dist/**\n!dist/*.zip', checksumsFile: 'meta/SUMS' }

test('an entry is for the excluded file of its base name', async () => {
  const dir = folder(FLATTENED)
  expect(await outcome(dir, GATE)).toEqual(green(allPassed('dist/c.deb', 'dist/arm/h.zip')))
  remove(dir, 'dist/a.zip')
  expect(await outcome(dir, GATE)).toMatchObject(red({ 'dist/arm/a.zip': 'missing' }))
})

test.each([
  ['another letter case', 'ci/APP.zip', 'app.zip'],
  ['another Unicode form', 'ci/e\u0301.zip', '\u00e9.zip'],
  ['the name that an upload gives it', 'ci/my app.zip', 'my.app.zip'],
  ['a name that a BagIt manifest escapes', 'ci/100%25.zip', '100%.zip']
])('the selected folders are searched for a file with %s', async (_what, listed, name) => {
  const files = { 'meta/SUMS': sums({ [listed]: 'a' }), [`dist/${name}`]: 'a' }
  const options = { files: 'dist/**', checksumsFile: 'meta/SUMS', caseMatch: false }
  expect((await outcome(folder(files), options)).files).toEqual({ [`dist/${name}`]: 'passed' })
  const changed = folder({ ...files, [`dist/${name}`]: 'b' })
  expect((await outcome(changed, options)).files).toEqual({ [`dist/${name}`]: 'mismatch' })
})

test('one excluded file does not stand for two entries', async () => {
  const list = FLATTENED['meta/SUMS'] + sums({ 'w/a.zip': 'gone' })
  expect((await outcome(folder({ ...FLATTENED, 'meta/SUMS': list }), GATE)).ok).toBe(false)
})

test('a copy in an excluded folder does not stand for a deleted file', async () => {
  const dir = folder({ ...FLATTENED, 'dist/old/a.zip': 'a' })
  const options = { ...GATE, files: 'dist/**\n!dist/old' }
  expect((await outcome(dir, options)).ok).toBe(true)
  remove(dir, 'dist/a.zip')
  expect((await outcome(dir, options)).files['dist/a.zip']).toBe('missing')
})

test('an absent file is skipped under its base name, like the files that were found', async () => {
  const dir = folder({ 'dist/a': 'a', 'dist/SUMS': sums({ 'x/a': 'a', 'y/b': 'b' }) })
  const options = { files: 'dist/**', checksumsFile: 'dist/SUMS', onMissing: 'ignore' }
  expect(await outcome(dir, options)).toEqual(
    green({ 'dist/a': 'passed', 'dist/b': 'skipped missing' })
  )
})

test('a file in a subfolder that files leaves out is not missing', async () => {
  const list = sums({ 'build/a.zip': 'a', 'build/arm/b.zip': 'b' })
  const dir = folder({ 'dist/a.zip': 'a', 'dist/arm/b.zip': 'b', 'meta/SUMS': list })
  expect(await outcome(dir, { ...GATE, files: 'dist/*.zip' })).toEqual(
    green(allPassed('dist/a.zip'))
  )
})

test('asking one folder of each group gives the same path as asking every folder', async () => {
  const folders = ['.', 'a', 'b', 'A', 'a/x', 'a/y', 'b/x', 'b/[x]', 'c/d/e', '..', '../z']
  const names = ['app.zip', 'APP.zip', 'app.deb', 'x', 'n[1].txt', 'n1.txt']
  const starts = [...folders, '*', '**', '*/x', 'a/*', 'a/**', '../*']
  const ends = ['', '/*', '/*.zip', '/app.*', ...names.map((name) => `/${name}`)]
  const workingDirectory = `${folder({ 'work/a/x/app.zip': '' })}/work`
  await withRun({ workingDirectory, files: '*' }, {}, async (run) => {
    for (let seed = 0; seed < 300; seed++) {
      const { pick, oneIn, some } = seededRandom(seed)
      const lines = some([0, 1, 2, 3, 4]).map(
        (_, index) => (index > 0 && oneIn(2) ? '!' : '') + pick(starts) + pick(ends)
      )
      const selection = await select(lines, run)
      selection.anyCase = await ignoringCase(selection, oneIn(2))
      const search = new AnyFolderSearch(selection, folders)
      for (const name of names) {
        const paths = folders.map((one) => (one === '.' ? name : `${one}/${name}`))
        const expected = paths.find((path) => selection.decide([path]))
        expect([lines, search.pathFor([name])]).toEqual([lines, expected])
      }
    }
  })
})
