/** Getting a download's first digest, and the hints that lead to the right inputs. */
import { afterEach, expect, test } from '@jest/globals'
import { allPassed, brief, failureOf, green, red, run } from '../support/engine.js'
import { digest, folder, snapshot, sums } from '../support/files.js'
import { stopServers } from '../support/http.js'
import { site, status } from '../support/site.js'

afterEach(stopServers)

async function check(served, options, path = 'v1/a[1].zip') {
  const server = await site({ [path]: served })
  // A local file of the same name must play no part.
  const dir = folder({ 'a[1].zip': 'local' })
  const report = await run(dir, { mode: 'check', url: `${server.url}/${path}`, ...options })
  expect(snapshot(dir)).toEqual({ 'a[1].zip': 'local' })
  return { report, calls: server.calls }
}

test('check gives the digest of a URL from one request, and says that nothing was verified', async () => {
  const { report, calls } = await check('remote', { algorithm: 'sha512, sha256' })
  expect([brief(report), calls]).toEqual([
    green(allPassed('a[1].zip'), ['warning insecure-source']),
    { 'v1/a[1].zip': 1 }
  ])
  expect(report.files[0]).toMatchObject({
    digests: { sha256: digest('remote'), sha512: digest('remote', 'sha512') },
    notes: [expect.stringMatching(/^Nothing was verified/)]
  })
})

test.each([
  [undefined, 'missing'],
  [status(403), 'request-failed']
])('a download that fails has no digest (%#)', async (served, code) => {
  const { report } = await check(served)
  expect([brief(report), report.files[0].digests]).toEqual([red({ 'a[1].zip': code }), {}])
})

test('an error page under an archive’s name warns', async () => {
  const { report } = await check('<!doctype html><title>Sign in</title>')
  expect(brief(report).problems).toContain('warning hollow-file')
})

test.each([digest('remote'), sums({ 'a[1].zip': 'remote' })])(
  'checksums %j is compared',
  async (checksums) => {
    const { report } = await check('remote', { checksums })
    expect([brief(report), report.files[0].notes]).toEqual([
      green(allPassed('a[1].zip')),
      undefined
    ])
    expect(brief((await check('other', { checksums })).report)).toEqual(
      red({ 'a[1].zip': 'mismatch' })
    )
  }
)

test('headers are sent', async () => {
  const served = (response, _call, { headers }) =>
    response.writeHead(headers.authorization === 'Bearer secret' ? 200 : 401).end('remote')
  expect((await check(served, { headers: 'Authorization: Bearer secret' })).report.ok).toBe(true)
  expect((await check(served)).report.ok).toBe(false)
})

test.each([
  [{}, 'v1/', 'url must name one file'],
  [{ files: 'a' }, 'a', 'files has nothing to select'],
  [{ expect: 'not-path' }, 'a', 'expect can only be file'],
  [{ saveTo: 'bin' }, 'a', 'save-to has no meaning in mode check']
])('%j with the path %s is a usage error', async (options, path, message) => {
  await expect(check('remote', options, path)).rejects.toThrow(message)
})

test.each([
  ['no sidecar', {}, {}, true],
  ['a refused sidecar', { 'a.sha256': status(403) }, {}, true],
  ['a list without the file', {}, { checksums: sums({ b: 'b', c: 'c' }) }, false]
])('verify with %s points to check: %#', async (_what, beside, options, points) => {
  const { url } = await site({ a: 'a', ...beside })
  const { hint = '' } = failureOf(await run(folder(), { url: `${url}/a`, ...options }))
  expect(hint.includes('mode: check')).toBe(points)
})
