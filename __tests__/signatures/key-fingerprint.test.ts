import { sign } from 'node:crypto'
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals'
import { allPassed, brief, green, outcome, red, run } from '../support/engine.js'
import { describeWith, folder, sums } from '../support/files.js'
import { Gpg } from '../support/gpg.js'
import { certificate, stopServers } from '../support/http.js'
import { action, cli } from '../support/processes.js'
import { ecKeys, pemOf } from '../support/sigstore.js'
import { site } from '../support/site.js'

const LIST = sums({ a: 'a' })
const PASSES = green(allPassed('a'))
const ANY = 'AB'.repeat(20)

afterEach(stopServers)

test.each([
  [{ keyFingerprint: '0x1A2B3C4D5E6F7A8B' }, /Line 1 of key-fingerprint is a short key ID/],
  [{ keyFingerprint: `${ANY}\n${ANY}A` }, /Line 2 of key-fingerprint is not an OpenPGP/],
  [{ keyFingerprint: ' \n' }, /key-fingerprint is given but empty/],
  [{ keyFingerprint: [' '] }, /not an OpenPGP fingerprint/],
  [{ keyFingerprint: ANY, publicKey: '' }, /key-fingerprint needs public-key/],
  [{ publicKey: 'https://127.0.0.1/KEYS' }, /only together with key-fingerprint/],
  [{ keyFingerprint: ANY, publicKey: 'http://127.0.0.1/KEYS' }, /must start with https/]
])('%j is a usage error', async (options, message) => {
  const running = run(folder(), { checksumsFile: 'SUMS', publicKey: 'KEYS', ...options })
  await expect(running).rejects.toThrow(message)
})

describeWith('gpg', 'openssl')('key-fingerprint', () => {
  let gpg, release, other, KEYS
  beforeAll(() => {
    gpg = new Gpg()
    release = gpg.makeKey('release', { subkey: true })
    other = gpg.makeKey('other')
    KEYS = `See\nhttps://127.0.0.1/signing\n${other.public}\n${release.public}`
  })
  afterAll(() => gpg.stop())

  const signedBy = (key, more) =>
    folder({ a: 'a', SUMS: LIST, 'SUMS.asc': key.detach(LIST), KEYS, ...more })
  const pinned = (more) => ({
    checksumsFile: 'SUMS',
    publicKey: 'KEYS',
    keyFingerprint: release.fingerprint,
    ...more
  })

  test('accepts a subkey of the pinned key, however the fingerprint is written', async () => {
    const dir = signedBy(release)
    const spaced = release.fingerprint.toLowerCase().replace(/..../g, '$& ')
    for (const keyFingerprint of [spaced, `${ANY}\n0x${release.fingerprint}`]) {
      expect(await outcome(dir, pinned({ keyFingerprint }))).toEqual(PASSES)
    }
    expect(await outcome(dir, pinned({ publicKey: KEYS }))).toEqual(PASSES)
  })

  test('refuses another key of the same file, for a list and for a file', async () => {
    const dir = signedBy(other, { 'a.asc': other.detach('a') })
    expect(await outcome(dir, pinned({ keyFingerprint: undefined }))).toEqual(PASSES)
    const report = await run(dir, pinned())
    expect(brief(report)).toEqual(red({}, ['bad-signature']))
    expect(report.problems[0].message).toBe(
      `Signed by ${other.fingerprint}, which is in public-key but not in key-fingerprint.`
    )
    const single = pinned({ checksumsFile: undefined, files: 'a', ext: '.asc' })
    expect(await outcome(dir, single)).toEqual(red({ a: 'bad-signature' }))
  })

  test('refuses a key of another scheme', async () => {
    const keys = ecKeys()
    const signature = sign('sha256', LIST, keys.privateKey).toString('base64')
    const dir = folder({ a: 'a', SUMS: LIST, 'SUMS.sig': signature, KEYS, pem: pemOf(keys) })
    const both = pinned({ publicKey: 'KEYS\npem' })
    expect(await outcome(dir, { ...both, keyFingerprint: undefined })).toEqual(PASSES)
    expect(await outcome(dir, both)).toEqual(red({}, ['bad-signature']))
    expect(await outcome(dir, pinned({ publicKey: 'pem' }))).toEqual(red({}, ['bad-key']))
  })

  test('says so when no key has the fingerprint, or only a subkey has it', async () => {
    const listing = gpg.run(['--with-colons', '--list-keys', release.fingerprint]).toString()
    const [, subkey] = [...listing.matchAll(/^fpr:+(\w+):/gm)].at(-1)
    for (const keyFingerprint of [ANY, subkey]) {
      const { problems } = await run(signedBy(release), pinned({ keyFingerprint }))
      expect(problems.map(({ code }) => code)).toEqual(['bad-key'])
      expect(JSON.stringify(problems)).toContain(release.fingerprint)
    }
  })

  test('does not warn about a damaged key of someone else', async () => {
    const damaged = other.public.replace(/\n.*\n=/, '\n=')
    const dir = signedBy(release, { KEYS: damaged + release.public })
    expect((await outcome(dir, pinned({ keyFingerprint: undefined }))).problems).toEqual([
      'warning key-skipped'
    ])
    expect(await outcome(dir, pinned())).toEqual(PASSES)
  })

  test('still refuses a revoked key', async () => {
    const key = gpg.makeKey('revoked')
    const signature = key.detach(LIST)
    gpg.revoke(key)
    const dir = folder({
      a: 'a',
      SUMS: LIST,
      'SUMS.asc': signature,
      KEYS: key.public,
      newer: key.exportPublic()
    })
    const options = pinned({ keyFingerprint: key.fingerprint })
    expect(await outcome(dir, options)).toEqual(PASSES)
    expect(await outcome(dir, { ...options, publicKey: 'KEYS\nnewer' })).toEqual(
      red({}, ['bad-signature'])
    )
  })

  test('lets public-key be an https URL, whose server cannot choose the signer', async () => {
    const tls = certificate()
    const { url } = await site({ KEYS, swapped: other.public }, { tls })
    const inputs = { 'checksums-file': 'SUMS', 'key-fingerprint': release.fingerprint }
    const withKeyAt = (path, key) =>
      action(signedBy(key), { ...inputs, 'public-key': `${url}/${path}` }, { env: tls.env })
    const flags = `verify --checksums-file SUMS --key-fingerprint ${release.fingerprint} --public-key`
    const [good, swapped, absent] = await Promise.all([
      cli(signedBy(release), [...flags.split(' '), `${url}/KEYS`], { env: tls.env }),
      withKeyAt('swapped', other),
      withKeyAt('absent?token=open-sesame', release)
    ])
    expect(good).toMatchObject({ status: 0 })
    expect(brief(swapped.report)).toEqual(red({}, ['bad-key']))
    expect(absent.report.problems).toMatchObject([{ code: 'bad-key', file: `${url}/absent` }])
    expect(absent.log + absent.summary).not.toContain('sesame')
  })
})
