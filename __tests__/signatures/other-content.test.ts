/** The hints for a signature that is good for something else. They never change the verdict. */
import { sign } from 'node:crypto'
import { expect, test } from '@jest/globals'
import { setEnv } from '../runner/environment.js'
import { brief, failureOf, red, run } from '../support/engine.js'
import { folder, snapshot, sums } from '../support/files.js'
import { GitHub } from '../support/github.js'
import { ecKeys, pemOf } from '../support/sigstore.js'

const keys = ecKeys()
const publicKey = pemOf(keys)
const signatureOf = (text, { privateKey } = keys) =>
  sign('sha256', text, privateKey).toString('base64')
const many = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`notes-${n}`, `${n}`]))

const RELEASE = { ...many(30), 'app-1.0.zip': 'final', 'app-1.0-rc1.zip': 'candidate' }
const ONE_FILE = { files: 'app-1.0.zip', ext: '.sig', publicKey }

test.each([
  ['is named', signatureOf('candidate'), true],
  ['is not named if the signature fits nothing', signatureOf('other'), false],
  ['is not named if another key signed it', signatureOf('candidate', ecKeys()), false]
])('a neighbouring file %s', async (_result, signature, isNamed) => {
  const report = await run(folder({ ...RELEASE, 'app-1.0.zip.sig': signature }), ONE_FILE)
  expect(brief(report)).toEqual(red({ 'app-1.0.zip': 'bad-signature' }))
  expect(/good for app-1.0-rc1.zip,/.test(failureOf(report).hint)).toBe(isNamed)
})

test('in a release, few assets are downloaded for the hint, and none is saved', async () => {
  const github = await GitHub.start()
  setEnv({ GITHUB_API_URL: github.url })
  const signatures = Object.keys(RELEASE).map((name) => [`${name}.sig`, signatureOf('candidate')])
  github.release('v1', { ...RELEASE, ...Object.fromEntries(signatures) })
  const dir = folder()
  const options = { release: 'v1', repository: 'acme/app', ext: '.sig', saveTo: 'kept', publicKey }
  const report = await run(dir, options)
  expect(failureOf(report, 'app-1.0.zip').hint).toContain('good for app-1.0-rc1.zip,')
  const downloads = github.requests.filter(({ side }) => side === 'storage')
  expect(downloads.length).toBeLessThanOrEqual(2 * signatures.length + 16)
  expect([report.problems, snapshot(dir)]).toEqual([[], {}])
})

const SIGNED = sums({ a: 'a', b: 'b' })
const checkList = (SUMS, more) =>
  run(folder({ SUMS, 'SUMS.sig': signatureOf(SIGNED), ...more }), {
    checksumsFile: 'SUMS',
    publicKey
  })

test.each([
  [SIGNED + sums({ c: 'c' }), {}, /without its last line, which was added after signing/],
  [SIGNED + sums(many(40)).trimEnd(), {}, /without its last 40 lines/],
  [sums({ c: 'c' }), { 'SUMS.old': SIGNED }, /good for SUMS.old,/]
])('a list’s signature fits other content (%#)', async (list, more, hint) => {
  const report = await checkList(list, more)
  expect(brief(report)).toEqual(red({}, ['bad-signature']))
  expect(report.problems[0].hint).toMatch(hint)
})

test('a list whose signed lines were changed gets no such hint', async () => {
  const report = await checkList(sums({ a: 'changed', b: 'b', c: 'c' }))
  expect(brief(report)).toEqual(red({}, ['bad-signature']))
  expect(report.problems[0].hint ?? '').not.toContain('is good for')
})
