import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from '@jest/globals'
import { allPassed, brief, failureOf, green, outcome, red, run } from '../support/engine.js'
import { describeWith, folder, put, read, remove, snapshot, sums } from '../support/files.js'
import { Gpg } from '../support/gpg.js'
import { action, copyOfDist, DIST } from '../support/processes.js'

const FILES = { a: 'content\r\n\0', '-b': 'b' }
const LIST = `# title \n${sums(FILES)}`
const PASSED = allPassed('-b', 'a')
const EXTRA = sums({ evil: 'evil' })

describeWith('gpg')('OpenPGP', () => {
  let gpg, keys, key, stranger
  beforeAll(() => {
    gpg = new Gpg()
    keys = {
      Ed25519: gpg.makeKey('plain'),
      RSA: gpg.makeKey('rsa', { type: 'rsa2048', passphrase: ' open sesame ' }),
      'a signing subkey': gpg.makeKey('sub', { subkey: true, passphrase: 'hunter2-secret' })
    }
    key = keys.Ed25519
    stranger = gpg.makeKey('stranger')
  })
  afterAll(() => gpg.stop())

  const verify = (files, options) =>
    run(folder({ ...FILES, ...files }), {
      checksumsFile: 'SUMS',
      publicKey: key.public,
      ...options
    })
  const causeOf = (report) =>
    report.problems
      .filter(({ severity }) => severity === 'error')
      .map(({ code, message }) => `${code}: ${message}`)
      .join('\n')

  for (const kind of ['Ed25519', 'RSA', 'a signing subkey']) {
    test(`gpg accepts what ${kind} signs here, and a second run changes nothing`, async () => {
      const { secret, passphrase, fingerprint, public: publicKey } = keys[kind]
      const dir = folder(FILES)
      const sign = async () => {
        for (const options of [
          { mode: 'generate' },
          { mode: 'metadata' },
          { mode: 'generate', checksumsFile: 'SUMS' }
        ]) {
          const report = await run(dir, { ...options, files: 'a', privateKey: secret, passphrase })
          expect([report.ok, report.signer]).toEqual([true, fingerprint])
        }
        return snapshot(dir)
      }
      const first = await sign()
      expect(await sign()).toEqual(first)
      expect(first['a.meta']).toContain(`PGPKey=${fingerprint}\n`)
      const accepted = () => {
        put(dir, {
          'meta.sig': Buffer.from(/^PGPSignature=(.*)$/m.exec(read(dir, 'a.meta'))[1], 'base64')
        })
        for (const pair of [
          ['SUMS.asc', 'SUMS'],
          ['a.sha256.asc', 'a.sha256'],
          ['meta.sig', 'a']
        ]) {
          gpg.run(['--verify', ...pair], { cwd: dir })
        }
      }
      accepted()
      for (const options of [{}, { ext: '.meta' }, { checksumsFile: 'SUMS' }]) {
        const report = await run(dir, { ...options, files: 'a', publicKey })
        expect([brief(report), report.files[0].signer]).toEqual([
          green(allPassed('a')),
          fingerprint
        ])
      }
      put(dir, { a: 'changed' })
      expect(accepted).toThrow()
      await sign()
      accepted()
    })

    test(`what gpg signs with ${kind} verifies, until it is changed`, async () => {
      const { sign, detach, clearsign, public: publicKey, fingerprint } = keys[kind]
      for (const files of [
        { SUMS: clearsign(LIST) },
        { SUMS: clearsign(LIST).replaceAll('\n', '\r\n') },
        { SUMS: LIST, 'SUMS.asc': detach(LIST) },
        { SUMS: LIST, 'SUMS.sig': sign(['--detach-sign'], LIST) },
        { SUMS: LIST, 'SUMS.gpg': sign(['--detach-sign', '--textmode'], LIST) }
      ]) {
        const report = await verify(files, { publicKey, files: '.' })
        expect([brief(report), report.checksumFiles[0].signature.signer]).toEqual([
          green(PASSED),
          fingerprint
        ])
        const changed = await verify(
          { ...files, SUMS: files.SUMS.replace('title', 'Title') },
          { publicKey }
        )
        expect([changed.files, causeOf(changed)]).toEqual([
          [],
          expect.stringMatching(/^bad-signature: .*changed after signing/)
        ])
      }
    })
  }

  test('dash escapes, bytes that are not UTF-8, and inline text are signed text too', async () => {
    const [digest] = sums({ x: 'b' }).split(' ')
    const SUMS = key.sign(
      ['--clearsign'],
      Buffer.from(`-b: ${digest}\n${digest}  caf\xe9\n`, 'latin1')
    )
    expect(brief(await verify({ SUMS, café: 'b' }))).toEqual(green(allPassed('-b', 'café')))
    expect(
      brief(await verify({}, { checksumsFile: undefined, checksums: key.clearsign(LIST) }))
    ).toEqual(green(PASSED))
    expect(brief(await verify({}, { checksumsFile: undefined, checksums: LIST }))).toEqual(
      red({}, ['unsigned'])
    )
  })

  test('a signature fails if it is by an unknown key, stripped, truncated or empty', async () => {
    const clear = key.clearsign(LIST)
    for (const [files, cause, options] of [
      [{ SUMS: stranger.clearsign(LIST) }, `not in public-key: ${stranger.fingerprint}`],
      [{ SUMS: LIST }, 'unsigned: public-key is given'],
      [
        { SUMS: clear.slice(0, clear.indexOf('-----BEGIN PGP SIGNATURE')) },
        'unsigned: The signed message has no complete signature'
      ],
      [{ SUMS: LIST, 'SUMS.asc': '' }, 'empty'],
      [{ SUMS: LIST, 'SUMS.asc': key.detach(LIST).slice(0, 120) }, 'damaged'],
      [{ SUMS: LIST, 'SUMS.asc': key.public }, 'not an OpenPGP, minisign or signify signature'],
      [
        { SUMS: LIST, 'SUMS.asc': key.sign(['--detach-sign', '--digest-algo', 'SHA1'], LIST) },
        'cannot be accepted'
      ],
      [{ SUMS: clear }, 'does not exist', { signature: 'gone.asc' }],
      [{ SUMS: clear, junk: 'junk' }, 'damaged', { signature: 'junk' }]
    ]) {
      expect(causeOf(await verify(files, options))).toContain(cause)
    }
  })

  test('an entry outside the signed block fails, key or no key', async () => {
    const clear = key.clearsign(LIST)
    for (const SUMS of [
      EXTRA + clear,
      clear + EXTRA,
      `${clear}# x\r${EXTRA}`,
      clear + stranger.clearsign(EXTRA),
      clear.replace('Hash:', `${EXTRA}Hash:`),
      clear.replace('-----END', `${EXTRA}-----END`)
    ]) {
      for (const publicKey of [key.public, undefined]) {
        const report = await verify({ SUMS, evil: 'evil' }, { publicKey })
        expect([brief(report).files, causeOf(report)]).toEqual([
          PASSED,
          expect.stringContaining('outside the signed block')
        ])
      }
    }
  })

  test('one good signature among several is enough, from any of several keys', async () => {
    const SUMS = key.sign(['-u', stranger.fingerprint, '--clearsign'], LIST)
    const others = keys.RSA
    for (const publicKey of [
      key.public,
      stranger.public,
      others.public + key.public,
      'other.gpg\nring.gpg',
      ['other.gpg', key.public]
    ]) {
      const files = {
        SUMS,
        'other.gpg': others.binary,
        'ring.gpg': Buffer.concat([others.binary, key.binary])
      }
      expect(brief(await verify(files, { publicKey }))).toEqual(green(PASSED))
    }
    expect(brief(await verify({ SUMS }, { publicKey: others.public }))).toEqual(
      red({}, ['bad-signature'])
    )
  })

  test('a revoked key fails, also beside an older copy of it', async () => {
    const revoked = gpg.makeKey('revoked')
    const files = { SUMS: revoked.clearsign(LIST) }
    expect((await verify(files, { publicKey: revoked.public })).ok).toBe(true)
    gpg.revoke(revoked)
    for (const publicKey of [revoked.exportPublic(), revoked.public + revoked.exportPublic()]) {
      expect(causeOf(await verify(files, { publicKey }))).toMatch(/^bad-signature: .*revoked/)
    }
  })

  test('a subkey that was retired after it signed fails', async () => {
    const retired = gpg.makeKey('retired', { subkey: true, at: '20200101T000000' })
    const files = { SUMS: retired.clearsign(LIST) }
    gpg.run(['--command-fd', '0', '--edit-key', retired.fingerprint], {
      input: 'key 1\nrevkey\ny\n3\n\ny\nsave\n'
    })
    expect(causeOf(await verify(files, { publicKey: retired.exportPublic() }))).toMatch(/revoked/)
  })

  test('a key that has expired since it signed warns, and its renewal counts', async () => {
    const old = gpg.makeKey('old', { expires: '1y', at: '20200101T000000' })
    const signedThen = { SUMS: old.clearsign(LIST) }
    expect(brief(await verify(signedThen, { publicKey: old.public }))).toEqual(
      green(PASSED, ['warning key-expired'])
    )
    expect(
      causeOf(await run(folder(FILES), { mode: 'generate', files: 'a', privateKey: old.secret }))
    ).toMatch(/^bad-key: .*expired/)

    gpg.run(['--quick-set-expire', old.fingerprint, 'never'])
    const signedNow = { SUMS: old.sign(['--clearsign'], LIST, { at: undefined }) }
    expect(causeOf(await verify(signedNow, { publicKey: old.public }))).toMatch(/expired/)
    for (const files of [signedThen, signedNow]) {
      expect(brief(await verify(files, { publicKey: old.public + old.exportPublic() }))).toEqual(
        green(PASSED)
      )
    }
  })

  test('ext: .asc checks a signature over each file itself', async () => {
    const dir = folder({ ...FILES, 'a.asc': key.detach(FILES.a), '-b.asc': key.detach('b') })
    const options = { files: '.', ext: '.asc', publicKey: key.public }
    expect(await outcome(dir, options)).toEqual(green(PASSED))
    put(dir, { a: 'changed' })
    remove(dir, '-b.asc')
    expect(await outcome(dir, { ...options, onUnlisted: 'ignore' })).toEqual(
      red({ '-b': 'unsigned', a: 'bad-signature' })
    )
  })

  test('a .meta file needs a good signature once there is a key', async () => {
    const meta = async (signature) => {
      const dir = folder({ a: FILES.a })
      await run(dir, { mode: 'metadata', files: 'a' })
      put(dir, {
        'a.meta': read(dir, 'a.meta') + (signature ? `PGPSignature=${btoa(signature)}\n` : '')
      })
      return (await outcome(dir, { files: 'a', ext: '.meta', publicKey: key.public })).files.a
    }
    expect(
      await Promise.all(
        [key.detach(FILES.a), key.detach('other'), stranger.detach(FILES.a), undefined].map(meta)
      )
    ).toEqual(['passed', 'bad-signature', 'bad-signature', 'unsigned'])
  })

  test('a sidecar’s signature is required with a key, and reported without one', async () => {
    const sidecar = sums({ a: FILES.a })
    const dir = folder({ a: FILES.a, 'a.sha256': sidecar })
    expect(failureOf(await run(dir, { files: 'a', publicKey: key.public })).code).toBe('unsigned')
    put(dir, { 'a.sha256.asc': key.detach(sidecar) })
    expect((await run(dir, { files: 'a' })).files[0].checks[1]).toMatchObject({
      status: 'skipped',
      code: 'signature-not-checked'
    })
    expect(await outcome(dir, { checksumsFile: 'a.sha256' })).toEqual(
      green(allPassed('a'), ['warning signature-not-checked'])
    )
    put(dir, { a: 'changed' })
    expect(await outcome(dir, { mode: 'generate', files: 'a' })).toEqual(
      green(allPassed('a'), ['warning bad-signature'])
    )
  })

  test.each([
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['indentation', (text) => text.replace(/^/gm, '    ')],
    ['base64', (text) => btoa(text).replace(/.{76}/g, '$&\n')],
    ['one line', (text) => text.replaceAll('\n', ' ')],
    ['escaped line ends', (text) => text.replaceAll('\n', '\\n')]
  ])('a key pasted with %s works', async (_name, paste) => {
    const { secret, passphrase, public: publicKey } = keys['a signing subkey']
    const dir = folder(FILES)
    await run(dir, {
      mode: 'generate',
      files: '.',
      checksumsFile: 'SUMS',
      privateKey: paste(secret),
      passphrase: `${passphrase}\n`
    })
    expect(await outcome(dir, { checksumsFile: 'SUMS', publicKey: paste(publicKey) })).toEqual(
      green(PASSED)
    )
  })

  test('a key that cannot be used is explained, and no secret is shown', async () => {
    const { secret, passphrase, public: publicKey } = keys['a signing subkey']
    const body = secret.split('\n').slice(2, -3)
    const sign = { mode: 'generate', 'private-key': secret, passphrase }
    for (const [inputs, words] of [
      [{ ...sign, passphrase: `${passphrase}!` }, 'Wrong passphrase'],
      [{ ...sign, passphrase: '' }, 'no passphrase'],
      [{ ...sign, 'private-key': publicKey }, 'is a public key'],
      [{ ...sign, 'private-key': secret.replace(body[1], '') }, 'damaged'],
      [{ ...sign, 'private-key': body.slice(3).join('\n') }, 'neither a key nor the path'],
      [{ ...sign, files: 'gone' }, 'No such file'],
      [{ 'public-key': secret }, 'holds a private key'],
      [{ 'public-key': `${publicKey}\ngone.asc` }, 'gone.asc'],
      [{ 'private-key': secret, passphrase }, 'no meaning']
    ]) {
      const dir = folder(FILES)
      const { status, log, summary, outputs, report } = await action(dir, { files: 'a', ...inputs })
      expect([status, log, snapshot(dir)]).toEqual([1, expect.stringContaining(words), FILES])
      const shown = JSON.stringify([log, summary, outputs, report])
      for (const part of [passphrase, ...body.slice(0, -1)]) {
        expect(shown).not.toContain(part.slice(0, 24))
      }
    }
  })

  test('openpgp is loaded only for a key', async () => {
    const dist = copyOfDist()
    const isHeavy = (name) =>
      name.endsWith('.js') && /OpenPGP\.js v|class Octokit|class Minimatch/.test(read(DIST, name))
    for (const name of readdirSync(DIST).filter(isHeavy)) remove(dist, name)
    const dir = folder({ ...FILES, SUMS: key.clearsign(LIST) })
    const inputs = { 'checksums-file': 'SUMS', files: '**' }
    expect((await action(dir, inputs, { dist })).status).toBe(0)
    expect((await action(dir, { ...inputs, 'public-key': key.public }, { dist })).status).toBe(1)
  })
})

const [APT_LISTS, KEYRING] = [
  '/var/lib/apt/lists',
  '/usr/share/keyrings/debian-archive-keyring.gpg'
]
const isDebians = (name) => /debian\.org.*InRelease$/.test(name)
const inRelease =
  existsSync(KEYRING) && existsSync(APT_LISTS) && readdirSync(APT_LISTS).find(isDebians)
const onDebian = inRelease ? test : test.skip
onDebian('Debian’s own InRelease verifies', async () => {
  const text = readFileSync(join(APT_LISTS, inRelease), 'utf8')
  const verify = (InRelease) =>
    run(folder({ InRelease }), {
      checksumsFile: 'InRelease',
      publicKey: KEYRING,
      onMissing: 'ignore'
    })
  const report = await verify(text)
  expect([report.checksumFiles[0].signature.status, brief(report).problems]).toEqual([
    'passed',
    ['nothing-checked']
  ])
  expect(brief(await verify(text.replace('Origin: ', 'Origin: X'))).problems).toEqual([
    'bad-signature'
  ])
})
