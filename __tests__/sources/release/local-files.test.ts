/** How a release relates to the files and the list on disk. */
import { afterEach, beforeEach, expect, test } from '@jest/globals'
import { failureOf, run } from '../../support/engine.js'
import { folder, sums } from '../../support/files.js'
import { GitHub } from '../../support/github.js'
import { stopServers } from '../../support/http.js'
import { site, status } from '../../support/site.js'

const API_URL = process.env.GITHUB_API_URL
const ASSETS = { 'a.zip': 'a' }
const SUMS = sums(ASSETS)
const RELEASE = { release: 'v1', repository: 'acme/app', checksumsFile: 'SUMS' }

let github
beforeEach(async () => {
  github = await GitHub.start()
  process.env.GITHUB_API_URL = github.url
})
afterEach(() => {
  stopServers()
  process.env.GITHUB_API_URL = API_URL
})

test.each(
  ['verify', 'generate'].flatMap((mode) =>
    ['dist/a.zip', 'b.zip', 'dist/*.zip', 'dist', 'dist/**'].map((files) => [mode, files])
  )
)('in %s, files: %s is explained only if it is on disk', async (mode, files) => {
  github.release('v1', ASSETS)
  const hintsWith = async (local) => {
    const report = await run(folder({ SUMS, ...local }), { ...RELEASE, mode, files })
    expect(report.ok).toBe(false)
    return [failureOf(report), ...report.problems].map((finding) => finding?.hint).join()
  }
  expect(await hintsWith({ 'dist/a.zip': 'a', 'b.zip': 'b' })).toContain(
    'files means the release’s assets'
  )
  expect(await hintsWith({})).not.toContain('files means')
})

test.each([
  [{ SUMS }, true],
  [{}, false]
])('the report says whether the release has a copy of the list (%#)', async (more, isPublished) => {
  github.release('v1', { ...ASSETS, ...more })
  expect(await run(folder({ SUMS }), RELEASE)).toMatchObject({
    ok: true,
    problems: [],
    checksumFiles: [{ isPublished }]
  })
})

test.each([
  ['a copy', SUMS, true],
  ['404', undefined, false],
  ['403', status(403), undefined]
])('a mirror answers with %s', async (_what, answer, isPublished) => {
  const { url } = await site({ ...ASSETS, SUMS: answer })
  const { ok, checksumFiles } = await run(folder({ SUMS }), {
    url: `${url}/`,
    checksumsFile: 'SUMS'
  })
  expect([ok, checksumFiles[0].isPublished]).toEqual([true, isPublished])
})
