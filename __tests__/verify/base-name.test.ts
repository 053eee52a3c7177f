/** `names: base-name` demands names without folders, and finds each among the selected files. */
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals'
import { allPassed, brief, green, outcome, red, run } from '../support/engine.js'
import { folder, sums } from '../support/files.js'
import { GitHub } from '../support/github.js'
import { serve } from '../support/http.js'

const GATE = { files: 'dist/**', checksumsFile: 'dist/SUMS', names: 'base-name' }
const MATRIX = {
  'dist/linux/app.tar.gz': 'linux',
  'dist/win/app.zip': 'win',
  'dist/SUMS': sums({ 'app.tar.gz': 'linux', './app.zip': 'win' })
}
const gate = (changes, options) =>
  outcome(folder({ ...MATRIX, ...changes }), { ...GATE, ...options })

test('each name is found in any selected folder', async () => {
  const passed = allPassed('dist/linux/app.tar.gz', 'dist/win/app.zip')
  expect(await gate({})).toEqual(green(passed))
  expect(await gate({ 'dist/win/app.zip': 'changed' })).toEqual(
    red({ ...passed, 'dist/win/app.zip': 'mismatch' })
  )
  expect(await gate({ 'dist/SUMS': MATRIX['dist/SUMS'] + sums({ 'app.dmg': 'mac' }) })).toEqual(
    red({ ...passed, 'dist/app.dmg': 'missing' })
  )
})

test('an entry that files does not select needs no file', async () => {
  for (const files of ['dist/**/*.zip', 'dist/**\n!dist/linux/*.gz']) {
    expect(await gate({}, { files })).toEqual(green(allPassed('dist/win/app.zip')))
  }
})

test('case-match rules on a name in another letter case', async () => {
  const list = { 'dist/SUMS': sums({ 'APP.tar.gz': 'linux', 'app.zip': 'win' }) }
  expect((await gate(list)).ok).toBe(false)
  expect((await gate(list, { caseMatch: false })).ok).toBe(true)
})

test.each(['dist/app.zip', 'dist/arm/app.zip'])('%s is a second file of one name', async (path) => {
  const lenient = { onMissing: 'ignore', onUnlisted: 'ignore' }
  const report = await run(folder({ ...MATRIX, [path]: 'win' }), { ...GATE, ...lenient })
  expect(brief(report)).toEqual(red({}, ['conflict']))
  expect(report.problems[0].message).toContain(`${path}, dist/win/app.zip`)
})

test('a sidecar must not name a folder either', async () => {
  const files = (name) => ({ 'dist/a': 'a', 'dist/a.sha256': sums({ [name]: 'a' }) })
  const options = { files: 'dist/**', names: 'base-name' }
  expect(await outcome(folder(files('a')), options)).toEqual(green(allPassed('dist/a')))
  expect(await outcome(folder(files('dist/a')), options)).toEqual(red({ 'dist/a': 'bad-name' }))
  const companion = { 'dist/win/app.zip.sha256': sums({ 'win/app.zip': 'win' }) }
  expect((await gate(companion)).problems).toEqual(['warning stale-companion'])
})

describe('in every source', () => {
  let github, site, published
  beforeAll(async () => {
    github = await GitHub.start()
    process.env.GITHUB_API_URL = github.url
    site = await serve((request, response) => {
      const body = published[request.url.slice(1)]
      response.writeHead(body === undefined ? 404 : 200).end(body)
    })
  })
  afterAll(() => Promise.all([github.stop(), site.stop()]))

  const SOURCES = {
    disk: (files) => [folder(files), { files: '*' }],
    'disk, without files': (files) => [folder(files), {}],
    release(files) {
      github.releases.length = 0
      github.release('v1', files)
      return [folder(), { release: 'v1', repository: 'acme/app' }]
    },
    url(files) {
      published = files
      return [folder(), { url: `${site.url}/` }]
    }
  }

  test.each(Object.keys(SOURCES))('%s: a name with a folder fails', async (source) => {
    const verify = (name, names) => {
      const [dir, options] = SOURCES[source]({ 'app.bin': 'app', SUMS: sums({ [name]: 'app' }) })
      return run(dir, { ...options, checksumsFile: 'SUMS', names })
    }
    expect((await verify('app.bin', 'base-name')).ok).toBe(true)
    expect((await verify('linux/app.bin', 'auto')).ok).toBe(true)
    for (const name of ['linux/app.bin', 'linux\\app.bin']) {
      const { ok, problems } = await verify(name, 'base-name')
      expect(ok).toBe(false)
      expect(problems).toContainEqual(
        expect.objectContaining({
          code: 'bad-name',
          message: expect.stringContaining(`${name} has a folder`),
          hint: expect.stringContaining('without folders'),
          line: 1
        })
      )
    }
  })
})
