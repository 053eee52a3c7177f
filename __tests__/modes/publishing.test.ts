/** A sidecar or signature must match its file, and wrong inputs get a hint with the right ones. */
import { describe, expect, test } from '@jest/globals'
import * as openpgp from 'openpgp'
import { allPassed, brief, failureOf, green, outcome, run } from '../support/engine.js'
import { digest, folder, sums } from '../support/files.js'

const keys = await openpgp.generateKey({ userIDs: [{ name: 'test' }], format: 'object' })
const publicKey = keys.publicKey.armor()
const sign = async (text) =>
  openpgp.sign({
    message: await openpgp.createMessage({ binary: new Uint8Array(Buffer.from(text)) }),
    signingKeys: keys.privateKey,
    detached: true
  })
const APP = { 'a.zip': 'app' }
const meta = (name, content) => `Filename=${name}\nSHA256=${digest(content)}\nSize=3\n`

describe.each([
  ['left out', () => APP],
  ['listed too', (companion) => ({ ...APP, ...companion })]
])('a companion that is %s', (_how, listedOf) => {
  async function warningsOn(name, content) {
    const SUMS = sums(listedOf({ [name]: content }))
    const dir = folder({ ...APP, [name]: content, SUMS, 'SUMS.asc': await sign(SUMS) })
    const report = await run(dir, {
      files: '.',
      checksumsFile: 'SUMS',
      publicKey,
      names: 'as-written'
    })
    expect(report.ok).toBe(true)
    return report.problems.map(({ code, file, message }) => `${code} ${file}: ${message}`)
  }

  test.each([
    ['another digest', 'a.zip.sha256', sums(APP), sums({ 'a.zip': 'old' })],
    ['names a-rc1.zip', 'a.zip.sha256', digest('app'), sums({ 'a-rc1.zip': 'app' })],
    ['error message', 'a.zip.md5', digest('app', 'md5'), 'Not Found'],
    ['another digest', 'a.zip.digest', `sha256:${digest('manifest')}`, digest('old')],
    ['another digest', 'a.zip.meta', meta('a.zip', 'app'), meta('a.zip', 'old')],
    ['names b.zip', 'a.zip.meta', meta('a.zip', 'app'), meta('b.zip', 'app')],
    ['signs other content', 'a.zip.asc', sign('app'), sign('old')],
    ['HTML page', 'a.zip.asc', sign('app'), '<html><body>Sign in']
  ])('is stale for: %s, in %s', async (flaw, name, sound, stale) => {
    expect(await warningsOn(name, await sound)).toEqual([])
    expect(await warningsOn(name, await stale)).toEqual([
      expect.stringMatching(`^stale-companion ${name}: .*${flaw}`)
    ])
  })
})

describe('where the file is signed and its digest is not', () => {
  const release = async (more) =>
    folder({
      ...APP,
      'a.zip.asc': await sign('app'),
      'a.zip.sha512': digest('app', 'sha512'),
      ...more
    })
  const hintOf = (report) => (report.problems[0] ?? failureOf(report)).hint

  test.each([
    [{ checksums: digest('app') }, 'add ext: .asc', { ext: '.asc' }],
    [{ checksumsFile: 'a.zip.sha512' }, 'add ext: .asc', { ext: '.asc' }],
    [
      { checksumsFile: 'a.zip.sha512', signature: 'a.zip.asc' },
      'use ext: .asc',
      { ext: '.asc', signature: undefined }
    ],
    [
      { ext: '.sha512' },
      'checksums-file: *.sha512 and ext: .asc',
      { ext: '.asc', checksumsFile: '*.sha512' }
    ]
  ])('%j gets a hint that works', async (wrong, words, fixed) => {
    const given = { files: 'a.zip', publicKey, ...wrong }
    expect(hintOf(await run(await release(), given))).toContain(words)
    expect(await outcome(await release(), { ...given, ...fixed })).toEqual(
      green(allPassed('a.zip'))
    )
    const forged = await release({ 'a.zip.asc': await sign('other') })
    expect((await outcome(forged, { ...given, ...fixed })).ok).toBe(false)
  })

  test('a file that has only its signature left is reported missing, even if it is not listed', async () => {
    const dir = await release({ SUMS: sums(APP), 'b.zip.asc': await sign('b') })
    const given = { files: '*.zip', checksumsFile: 'SUMS', ext: '.asc', publicKey }
    expect(brief(await run(dir, given)).files).toEqual({ 'a.zip': 'passed', 'b.zip': 'missing' })
  })
})

test.each([
  ['a.zip.sha512', {}, 'set ext: .sha512'],
  ['a.zip.sha256.txt', {}, 'set ext: .sha256.txt'],
  ['a.sha256', {}, 'set checksums-file: a.sha256'],
  ['SHA512SUMS', { checksumsFile: 'SHA256SUMS' }, 'may be SHA512SUMS']
])('%s is pointed out when a similar name was asked for', async (name, options, words) => {
  const hintOn = async (more) => {
    const report = await run(folder({ ...APP, ...more }), { files: 'a.zip', ...options })
    return (report.problems[0] ?? failureOf(report)).hint
  }
  expect(await hintOn({ [name]: sums(APP) })).toContain(words)
  expect(await hintOn({})).toBeUndefined()
})
