import { generateKeyPairSync, sign } from 'node:crypto'
import { utimesSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from '@jest/globals'
import { run } from '../support/engine.js'
import { describeWith, digest, folder, put, read, sums, tool } from '../support/files.js'
import { GitHub, TOKEN } from '../support/github.js'
import { Gpg } from '../support/gpg.js'
import { action } from '../support/processes.js'

const LIST = { mode: 'generate', files: 'a', checksumsFile: 'SUMS' }
const stale = ({ problems }) =>
  problems.map(({ code, message }) => `${code} ${message.split(' ')[0]}`)
const base64 = (data, encoding?) => Buffer.from(data, encoding).toString('base64')
const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' })
const bare = (text) => sign('sha256', Buffer.from(text), privateKey)
const attesting = (sha256) =>
  JSON.stringify({
    verificationMaterial: {},
    dsseEnvelope: { payload: base64(JSON.stringify({ subject: [{ digest: { sha256 } }] })) }
  })

/** Expects a warning on every run while the signature is stale, and none before or after. */
async function expectEachRun(name, suffix, signText, options: object = LIST) {
  const dir = folder({ a: 'first' })
  const twice = async () => [stale(await run(dir, options)), stale(await run(dir, options))]
  const signAgain = () => put(dir, { [name + suffix]: signText(read(dir, name)) })
  await run(dir, options)
  signAgain()
  // A copy or a checkout may leave the signature the older of the two.
  utimesSync(join(dir, name + suffix), 1000, 1000)
  expect(await twice()).toEqual([[], []])
  put(dir, { a: 'second' })
  const warning = [`bad-signature ${name}${suffix}`]
  expect([...(await twice()), ...(await twice())]).toEqual(Array(4).fill(warning))
  signAgain()
  expect(await twice()).toEqual([[], []])
}

test.each([
  ['a bare signature', '.sig', bare],
  [
    'a bundle',
    '.sigstore.json',
    (text) =>
      JSON.stringify({
        verificationMaterial: {},
        messageSignature: { messageDigest: { digest: base64(digest(text), 'hex') } }
      })
  ],
  [
    'an older bundle',
    '.cosign.bundle',
    (text) => {
      const body = base64(JSON.stringify({ spec: { data: { hash: { value: digest(text) } } } }))
      return JSON.stringify({ base64Signature: '', rekorBundle: { Payload: { body } } })
    }
  ],
  ['an attestation of the list', '.sigstore', (text) => attesting(digest(text))],
  ['an attestation of its files', '.sigstore', (text) => attesting(text.slice(0, 64))]
])('%s is reported for as long as it is stale', (_what, suffix, signText) =>
  expectEachRun('SUMS', suffix, signText)
)

test('a stale signature of a sidecar or a .meta file is reported too', async () => {
  await expectEachRun('a.sha256', '.sig', bare, { mode: 'generate', files: 'a' })
  await expectEachRun('a.meta', '.sig', bare, { mode: 'metadata', files: 'a' })
})

test('a program’s bundle is no signature', async () => {
  expect(stale(await run(folder({ a: 'a', 'SUMS.bundle': 'var a' }), LIST))).toEqual([])
})

describeWith('minisign')('minisign', () => {
  test('is reported for as long as it is stale', async () => {
    const home = folder()
    tool(home, 'minisign', '-G', '-W', '-p', 'public', '-s', 'secret')
    await expectEachRun('SUMS', '.minisig', (text) => {
      tool(put(home, { text }), 'minisign', '-S', '-s', 'secret', '-m', 'text')
      return read(home, 'text.minisig')
    })
  })
})

describeWith('gpg')('OpenPGP', () => {
  let gpg, key
  beforeAll(() => (key = (gpg = new Gpg()).makeKey('test')))
  afterAll(() => gpg.stop())

  test.each([
    ['.asc', '--armor --detach-sign'],
    ['.sig', '--detach-sign --textmode'],
    ['.asc', '--clearsign'],
    ['.gpg', '--sign']
  ])('%s from %s', (suffix, flags) =>
    expectEachRun('SUMS', suffix, (text) => key.sign(flags.split(' '), text))
  )

  test('private-key renews the .asc, and no other', async () => {
    const dir = folder({ a: 'a', 'SUMS.asc': key.detach('old'), 'SUMS.sig': key.detach('old') })
    expect(stale(await run(dir, { ...LIST, privateKey: key.secret }))).toEqual([
      'bad-signature SUMS.sig'
    ])
  })

  test('on the release that the list is uploaded to', async () => {
    const github = await GitHub.start()
    const SUMS = sums({ a: 'a' })
    github.release('v1', { a: 'a', SUMS, 'SUMS.asc': key.detach(SUMS), 'SUMS.sig': bare(SUMS) })
    github.release('v2', { a: 'a', SUMS, 'SUMS.asc': key.detach('old') })
    github.release('v3', { a: 'b', SUMS, 'SUMS.sig': bare(SUMS) })
    const inputs = { mode: 'generate', 'checksums-file': 'SUMS', upload: true, token: TOKEN }
    const env = { GITHUB_API_URL: github.url }
    const upload = async (release) =>
      stale(
        (await action(folder(), { ...inputs, repository: 'acme/app', release }, { env })).report
      )
    expect(await Promise.all(['v1', 'v2', 'v3'].map(upload)).finally(() => github.stop())).toEqual([
      [],
      ['bad-signature SUMS.asc'],
      ['bad-signature SUMS.sig']
    ])
  })
})
