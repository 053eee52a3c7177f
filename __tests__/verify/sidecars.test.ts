/** Rarer ways in which a sidecar or a signature beside a file decides its row. */
import { afterEach, expect, test } from '@jest/globals'
import * as openpgp from 'openpgp'
import { allPassed, brief, failureOf, green, outcome, red, run } from '../support/engine.js'
import { digest, folder, sums } from '../support/files.js'
import { stopServers } from '../support/http.js'
import { site } from '../support/site.js'

afterEach(stopServers)

const key = await openpgp.generateKey({ userIDs: [{ name: 'test' }], format: 'object' })
const publicKey = key.publicKey.armor()
const sign = async (text) =>
  openpgp.sign({
    message: await openpgp.createMessage({ binary: Buffer.from(text) }),
    signingKeys: key.privateKey,
    detached: true
  })

test('a good signature on a sidecar does not pass a file that it has no entry for', async () => {
  const others = sums({ x: 'x', y: 'y' })
  const dir = folder({ a: 'a', 'a.sha256': others, 'a.sha256.asc': await sign(others) })
  expect(await outcome(dir, { files: 'a', publicKey, onUnlisted: 'ignore' })).toEqual(
    red({ a: 'skipped unlisted' }, ['nothing-checked'])
  )
})

test('the input signature is checked beside a sidecar, and is for one file only', async () => {
  const files = { a: 'a', 'a.sha256': digest('a'), b: 'b', proof: await sign('a') }
  const options = { files: 'a', signature: 'proof', publicKey }
  expect(await outcome(folder(files), options)).toEqual(green(allPassed('a')))
  expect(await outcome(folder({ ...files, 'a.sha256': digest('other') }), options)).toEqual(
    red({ a: 'mismatch' })
  )
  await expect(run(folder(files), { ...options, files: ['a', 'b'] })).rejects.toThrow(/2 files/)
})

test('a signature in a .meta file is skipped without a key', async () => {
  const signature = Buffer.from(await sign('a')).toString('base64')
  const dir = folder({ a: 'a', 'a.meta': `SHA256=${digest('a')}\nPGPSignature=${signature}\n` })
  const [row] = (await run(dir, { files: 'a', ext: '.meta' })).files
  expect(row.status).toBe('passed')
  expect(row.checks).toContainEqual(
    expect.objectContaining({ name: 'signature', status: 'skipped', code: 'signature-not-checked' })
  )
})

test('a sidecar in another letter case does not count, and is named', async () => {
  const report = await run(folder({ a: 'a', 'a.SHA256': digest('a') }), { files: 'a' })
  expect(brief(report)).toEqual(red({ a: 'unlisted' }))
  expect(failureOf(report).message).toContain('a.SHA256 differs in letter case')
})

test('a damaged sidecar fails its file although the other one is right', async () => {
  const dir = folder({ a: 'a', 'a.md5': digest('a', 'md5').slice(1), 'a.sha256': digest('a') })
  expect((await outcome(dir, { files: 'a', algorithm: ['md5', 'sha256'] })).files).toEqual({
    a: 'malformed-line'
  })
})

test.each([
  ['a', 'passed'],
  ['changed', 'mismatch']
])('at a URL, a list of one bare digest finds the file of its name (%s)', async (a, status) => {
  const { url } = await site({ 'v1/a.bin': a })
  const dir = folder({ 'a.bin.sha256': digest('a') })
  const { files } = await outcome(dir, { url: `${url}/v1/`, checksumsFile: 'a.bin.sha256' })
  expect(files).toEqual({ 'a.bin': status })
})

test('same-as takes no glob, and looks past a sidecar for the one selected file', async () => {
  const dir = folder({ 'dist/a': 'a', 'dist/a.sha256': digest('a'), rebuilt: 'a' })
  expect(await outcome(dir, { files: 'dist', sameAs: 'rebuilt' })).toEqual(
    green(allPassed('dist/a'))
  )
  const { problems } = await run(dir, { files: 'dist', sameAs: 're*' })
  expect(problems).toMatchObject([{ code: 'missing', hint: expect.stringContaining('glob') }])
})
