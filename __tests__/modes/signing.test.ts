/** The signatures that generate writes, judged by the real gpg and by verify. */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals'
import * as openpgp from 'openpgp'
import { allPassed, brief, failureOf, green, outcome, red, run } from '../support/engine.js'
import { describeWith, folder, put, read, snapshot, sums, tool } from '../support/files.js'
import { GitHub, TOKEN } from '../support/github.js'
import { Gpg } from '../support/gpg.js'
import { HASTE } from '../support/http.js'
import { action } from '../support/processes.js'

const FILES = { '-a.zip': 'first', 'é.tar': 'second\r\n' }
const NAMES = Object.keys(FILES)
const generate = (dir, options) => run(dir, { mode: 'generate', files: '.', ...options })
const bytesOf = (dir, paths) => paths.map((path) => readFileSync(join(dir, path), 'latin1'))
const besideEach = (...suffixes) => NAMES.flatMap((name) => suffixes.map((end) => name + end))
const LIST = { checksumsFile: 'SHA256SUMS' }
const TWO_LISTS = { checksumsFile: ['SHA2-256SUMS', 'SHASUMS512.txt'] }

/** The options of generate, what it writes, and the options with which verify checks that. */
const LAYOUTS = [
  [{ ...LIST, sign: 'files' }, ['SHA256SUMS', ...besideEach('.asc')], { ...LIST, ext: '.asc' }],
  [{ algorithm: 'sha512', sign: 'files' }, besideEach('.asc', '.sha512'), { ext: '.asc' }],
  [
    { algorithm: 'md5,sha1', format: 'bare', sign: 'files' },
    besideEach('.asc', '.md5', '.sha1'),
    { ext: '.asc' }
  ],
  [
    { sign: 'checksums,files', signatureExt: 'gpg' },
    besideEach('.gpg', '.sha256', '.sha256.gpg'),
    {}
  ],
  [
    { ...TWO_LISTS, signatureExt: '.sig' },
    ['SHA2-256SUMS', 'SHA2-256SUMS.sig', 'SHASUMS512.txt', 'SHASUMS512.txt.sig'],
    TWO_LISTS
  ],
  [{ ...LIST, sign: 'clearsign' }, ['SHA256SUMS', 'SHA256SUMS.asc'], LIST],
  [
    { ...LIST, sign: 'clearsign\nchecksums\nfiles', signatureExt: '.sig' },
    ['SHA256SUMS', 'SHA256SUMS.asc', 'SHA256SUMS.sig', ...besideEach('.sig')],
    { checksumsFile: 'SHA256SUMS.asc' }
  ]
]

describeWith('gpg')('with keys from gpg', () => {
  let gpg
  const keys = {}
  beforeAll(() => {
    gpg = new Gpg()
    keys.ed25519 = gpg.makeKey('first', { subkey: true })
    keys.rsa2048 = gpg.makeKey('second', { type: 'rsa2048' })
  })
  afterAll(() => gpg.stop())

  function checkWithGpg(dir, path) {
    const [, signed] = /^(.*)\.(?:asc|sig|gpg)$/.exec(path) ?? []
    if (!signed) return
    if (read(dir, path).startsWith('-----BEGIN PGP SIGNED')) {
      expect(gpg.run(['--decrypt', path], { cwd: dir }).toString()).toBe(read(dir, signed))
    } else gpg.run(['--verify', '--', path, signed], { cwd: dir })
    expect(read(dir, path).startsWith('-----')).toBe(path.endsWith('.asc'))
  }

  // The first and the last layout together have every form of signature.
  describe.each([
    ['ed25519', LAYOUTS],
    ['rsa2048', [LAYOUTS[0], LAYOUTS.at(-1)]]
  ])('%s', (type, layouts) => {
    test.each(layouts)('%j', async (options, written, toVerify) => {
      const dir = folder(FILES)
      const signing = { ...options, privateKey: keys[type].secret }
      const checking = { files: '.', ...toVerify, publicKey: keys[type].public }
      const sound = green(allPassed(...NAMES))
      expect((await generate(dir, signing)).written.toSorted()).toEqual(written.toSorted())
      for (const path of written) checkWithGpg(dir, path)
      expect(await outcome(dir, checking)).toEqual(sound)

      const first = bytesOf(dir, written)
      expect(brief(await generate(dir, signing))).toEqual(sound)
      expect(bytesOf(dir, written)).toEqual(first)

      put(dir, { '-a.zip': 'changed' })
      expect((await outcome(dir, checking)).files['-a.zip']).toMatch(/mismatch|bad-signature/)
      expect(brief(await generate(dir, signing))).toEqual(sound)
      expect(await outcome(dir, checking)).toEqual(sound)
      const untouched = (path) => path.startsWith('é')
      expect(bytesOf(dir, written.filter(untouched))).toEqual(
        first.filter((_, at) => untouched(written[at]))
      )
    })
  })

  const signFiles = (more) => ({ ...LIST, sign: 'files', privateKey: keys.ed25519.secret, ...more })

  test('a file is read once, even if its old signature must be checked and replaced', async () => {
    const dir = folder({ a: 'x'.repeat(1000), 'a.asc': keys.ed25519.detach('old') })
    let bytes
    await generate(dir, signFiles({ onProgress: (progress) => (bytes = progress.bytes) }))
    expect(bytes).toBe(1000)
    checkWithGpg(dir, 'a.asc')
  })

  test('gpg’s own good signature is kept, but not one in text mode', async () => {
    const [good, textMode] = [keys.ed25519.detach('a'), keys.ed25519.sign(['-abt'], 'b').toString()]
    const dir = folder({ a: 'a', 'a.asc': good, b: 'b', 'b.asc': textMode })
    expect(brief(await generate(dir, signFiles()))).toEqual(green(allPassed('a', 'b')))
    expect([read(dir, 'a.asc') === good, read(dir, 'b.asc') === textMode]).toEqual([true, false])
  })

  test.each([
    ['another key’s signature', () => keys.rsa2048.detach('a')],
    ['a clearsigned copy', () => keys.ed25519.clearsign(sums({ a: 'a' }))],
    ['a key', () => keys.ed25519.public],
    ['a script', () => '#!/bin/sh\n'.repeat(200)]
  ])('%s under the name of a file’s signature is not lost', async (_what, content) => {
    const dir = folder({ a: 'a', 'a.asc': content() })
    const before = snapshot(dir)
    expect((await outcome(dir, { mode: 'generate', files: '.', ...signFiles() })).files).toEqual({
      a: 'unwritable'
    })
    expect(snapshot(dir)).toEqual(before)
  })

  test('a new key replaces the .asc of a list, but not its .sig', async () => {
    const dir = folder({ a: 'a' })
    const sign = (type, signatureExt) =>
      generate(dir, { ...LIST, privateKey: keys[type].secret, signatureExt })
    await sign('ed25519', '.asc')
    expect(brief(await sign('rsa2048', '.asc'))).toEqual(green(allPassed('a')))
    await sign('ed25519', '.sig')
    expect(brief(await sign('rsa2048', '.sig'))).toEqual(red(allPassed('a'), ['unwritable']))
  })

  test('a list’s .asc changes from detached to clearsigned and back', async () => {
    const dir = folder({ a: 'a' })
    for (const sign of ['checksums', 'clearsign', 'checksums']) {
      const options = signFiles({ checksumsFile: 'CRC32SUMS', sign })
      expect(brief(await generate(dir, options))).toEqual(green(allPassed('a')))
      checkWithGpg(dir, 'CRC32SUMS.asc')
    }
  })

  test('text that was added to a clearsigned list is not published again', async () => {
    const dir = folder({ a: 'a' })
    await generate(dir, signFiles({ sign: 'clearsign' }))
    put(dir, { 'SHA256SUMS.asc': read(dir, 'SHA256SUMS.asc') + sums({ b: 'b' }) })
    await generate(dir, signFiles({ sign: 'clearsign' }))
    expect(read(dir, 'SHA256SUMS.asc')).not.toContain(sums({ b: 'b' }))
  })

  test('a name that a clearsigned list would change is refused, and the hint works', async () => {
    const dir = folder({ 'a ': 'a' })
    const refused = await generate(dir, signFiles({ sign: 'clearsign' }))
    expect(failureOf(refused)).toMatchObject({
      code: 'bad-name',
      hint: expect.stringContaining('bsd')
    })
    await generate(dir, signFiles({ sign: 'clearsign', format: 'bsd' }))
    checkWithGpg(dir, 'SHA256SUMS.asc')
    tool(dir, 'sha256sum', '--strict', '-c', 'SHA256SUMS')
  })

  test('signatures that a shell’s glob names are not listed', async () => {
    const dir = folder({ a: 'a' })
    const options = signFiles({ sign: 'files,checksums', signatureExt: '.sig' })
    await generate(dir, options)
    expect(
      brief(await generate(dir, { ...options, files: ['SHA256SUMS.sig', 'a', 'a.sig'] }))
    ).toEqual(green(allPassed('a'), ['warning left-out', 'warning left-out']))
  })

  test('sidecars that a shell’s glob names are not signed as files', async () => {
    const dir = folder({ a: 'a' })
    const options = signFiles({ sign: 'files,checksums', checksumsFile: undefined })
    const { written } = await generate(dir, options)
    const again = await generate(put(dir, { a: 'b' }), { ...options, files: ['a', ...written] })
    expect(again.written).toEqual(written)
    for (const path of written) checkWithGpg(dir, path)
  })

  test('upload attaches every signature, and replaces only the stale ones', async () => {
    const github = await GitHub.start()
    try {
      const release = github.release('v1', { a: 'a', b: 'b' })
      const inputs = {
        release: 'latest',
        repository: 'acme/app',
        token: TOKEN,
        'checksums-file': 'SUMS',
        'fail-on-warning': true
      }
      const step = (more) =>
        action(
          folder(),
          { ...inputs, ...more },
          { env: { GITHUB_API_URL: github.url }, nodeArgs: HASTE }
        )
      const upload = async () => {
        const { report, outputs } = await step({
          mode: 'generate',
          upload: true,
          sign: 'checksums,files,clearsign',
          'signature-ext': '.sig',
          'private-key': keys.ed25519.secret
        })
        expect(outputs).toMatchObject({ ok: 'true', passed: '2', tag: 'v1' })
        return report.release.uploads
          .filter(({ action }) => action !== 'unchanged')
          .map(({ name }) => name)
      }
      expect(await upload()).toEqual(['SUMS', 'SUMS.asc', 'SUMS.sig', 'a.sig', 'b.sig'])
      expect(await upload()).toEqual([])
      release.assets = release.assets.filter(({ name }) => name !== 'a')
      github.attach(release, 'a', 'rebuilt')
      expect(await upload()).toEqual(['SUMS', 'SUMS.asc', 'SUMS.sig', 'a.sig'])
      expect((await step({ 'public-key': keys.ed25519.public })).status).toBe(0)
    } finally {
      await github.stop()
    }
  })

  test.each([
    [{ privateKey: undefined }, 'sign needs private-key'],
    [{ privateKey: '' }, 'private-key is given but empty'],
    [{ privateKey: undefined, sign: undefined, signatureExt: '.sig' }, 'signature-ext needs'],
    [{ signatureExt: '.pem' }, '.asc, .sig or .gpg'],
    [{ sign: 'checksums,clearsign' }, 'Set signature-ext'],
    [{ sign: 'clearsign', signatureExt: '.sig' }, 'sign asks for none'],
    [{ sign: 'clearsign', checksumsFile: undefined }, 'needs checksums-file'],
    [{ checksumsFile: 'a.asc' }, 'the signature of a would get the same name'],
    [{ sign: 'checksums', checksumsFile: 'S\nS.asc' }, 'the signature of S would'],
    [{ sign: 'clearsign', checksumsFile: 'S.asc\nS' }, 'the signed copy of S would'],
    [{ mode: 'metadata', checksumsFile: undefined }, 'sign has no meaning']
  ])('%j is wrong usage', async (options, words) => {
    const dir = folder({ a: 'a' })
    await expect(generate(dir, signFiles(options))).rejects.toThrow(words)
    expect(snapshot(dir)).toEqual({ a: 'a' })
  })
})

test('a version 6 key signs with a salt, and keeps its good signatures', async () => {
  const { privateKey, publicKey } = await openpgp.generateKey({
    userIDs: [{ name: 'test' }],
    type: 'curve25519',
    config: { v6Keys: true }
  })
  const dir = folder({ a: 'a' })
  const options = { ...LIST, sign: 'files,clearsign', privateKey }
  await generate(dir, options)
  const first = snapshot(dir)
  await generate(dir, options)
  expect(snapshot(dir)).toEqual(first)
  const message = await openpgp.readCleartextMessage({ cleartextMessage: first['SHA256SUMS.asc'] })
  const verificationKeys = await openpgp.readKey({ armoredKey: publicKey })
  await openpgp.verify({ message, verificationKeys, expectSigned: true })
  put(dir, { a: 'b' })
  await generate(dir, options)
  expect(await outcome(dir, { ...LIST, ext: '.asc', publicKey })).toEqual(green(allPassed('a')))
})
