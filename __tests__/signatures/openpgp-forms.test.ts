/** Cases that cannot be compared with gpg: signed copies of a list, warnings, and error messages. */
import { createHash, createPrivateKey, createPublicKey, sign } from 'node:crypto'
import { deflateSync } from 'node:zlib'
import { afterAll, beforeAll, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { hashText } from '../../src/signatures/openpgp/digest.js'
import { allPassed, brief, failureOf, green, outcome, red, run } from '../support/engine.js'
import { describeWith, digest, folder, put, sums } from '../support/files.js'
import { Gpg } from '../support/gpg.js'
import { HandMadeKey, packet } from '../support/gpg-packets.js'
import { gpgAccepts } from '../support/gpg-verdict.js'

const FILES = { a: 'one\ntwo\n' }
const LIST = `# title \n${sums(FILES)}`
const PASSED = allPassed('a')
const EXTRA = sums({ evil: 'evil' })
const crlf = (text) => text.replaceAll('\n', '\r\n')

describeWith('gpg')('OpenPGP', () => {
  let gpg, key
  beforeAll(() => {
    gpg = new Gpg()
    key = gpg.makeKey('plain', { subkey: true })
  })
  afterAll(() => gpg.stop())

  const verify = (files, options) =>
    run(folder({ ...FILES, key: key.public, ...files }), {
      checksumsFile: 'SUMS',
      publicKey: 'key',
      ...options
    })
  const said = async (files, options) =>
    (await verify(files, options)).problems
      .map(({ code, message, hint }) => `${code}: ${message} ${hint ?? ''}`)
      .join('\n')

  test.each([['--clearsign'], ['--sign']])(
    'a copy made by %s signs the list beside it, while their texts are equal',
    async (how) => {
      const copy = { 'SUMS.sign': key.sign([how], LIST), evil: 'evil' }
      for (const SUMS of [LIST, crlf(LIST), LIST.replace(/\n$/, '  \n')]) {
        const report = await verify({ ...copy, SUMS })
        expect([brief(report), report.checksumFiles[0].signature]).toMatchObject([
          green(PASSED),
          { status: 'passed', file: 'SUMS.sign', signer: key.fingerprint }
        ])
      }
      for (const SUMS of [LIST + EXTRA, EXTRA, sums(FILES), '']) {
        expect(await said({ ...copy, SUMS })).toMatch(/^bad-signature: .*another text/)
      }
    }
  )

  test('a copy that was changed along with the list fails', async () => {
    const clear = key.clearsign(LIST)
    for (const copy of [clear + EXTRA, clear.replace('-----BEGIN PGP SIGNATURE', `${EXTRA}$&`)]) {
      const files = { SUMS: LIST + EXTRA, 'SUMS.asc': copy, evil: 'evil' }
      expect(brief(await verify(files))).toEqual(red({}, ['bad-signature']))
    }
  })

  test('a message is read without a key too, and no entry may be added around it', async () => {
    const armored = key.sign(['--sign', '--armor'], LIST).toString()
    const binary = key.sign(['--sign'], LIST)
    expect(brief(await verify({ SUMS: binary }, { publicKey: undefined }))).toEqual(
      green(PASSED, ['warning signature-not-checked'])
    )
    expect(brief(await verify({}, { checksumsFile: undefined, checksums: armored }))).toEqual(
      green(PASSED)
    )
    expect(await said({ SUMS: armored + EXTRA })).toContain('outside the signed block')
    expect(await said({ SUMS: Buffer.concat([binary, Buffer.from(EXTRA)]) })).toContain('was added')
  })

  test('a message may not decompress to more than the size limit of its file', async () => {
    const sidecar = (size) =>
      packet(8, Buffer.concat([Buffer.from([2]), deflateSync(Buffer.alloc(size))]))
    const code = async (data) =>
      failureOf(await verify({ 'a.sha256': data }, { checksumsFile: undefined, files: 'a' }))?.code
    expect(await code(key.sign(['--sign'], LIST))).toBeUndefined()
    expect(await code(key.sign(['--sign'], LIST + '#\n'.repeat(2 ** 19)))).toBe('limit')
    expect(await code(sidecar(2 ** 23))).toBe('limit')
  })

  test('text mode over a file warns, since other line ends pass too', async () => {
    const dir = folder({ key: key.public, 'a.asc': key.sign(['-b', '--textmode'], FILES.a) })
    const options = { files: 'a', ext: '.asc', publicKey: 'key' }
    for (const a of [FILES.a, crlf(FILES.a), 'one\r\r\ntwo\0\n\r', 'one \ntwo\n', 'one\rtwo\r']) {
      expect(await outcome(put(dir, { a }), options)).toEqual(
        gpgAccepts(dir, 'key', 'a.asc', 'a')
          ? green(PASSED, ['warning weak-signature'])
          : red({ a: 'bad-signature' })
      )
    }
    expect((await run(put(dir, FILES), options)).problems[0].message).toContain('line ends')
  })

  test('a detached signature that is given as the list is reported as a signature', async () => {
    for (const signature of [key.detach(LIST), key.sign(['-b'], LIST)]) {
      for (const publicKey of ['key', undefined]) {
        expect(
          await said({ 'SUMS.asc': signature }, { checksumsFile: 'SUMS.asc', publicKey })
        ).toMatch(/^not-a-checksum-file: This is a detached signature.* signs, SUMS\./)
      }
    }
  })

  test('a signed copy is not accepted as the detached signature of a file', async () => {
    const files = { 'a.asc': key.clearsign(FILES.a) }
    const report = await verify(files, { checksumsFile: undefined, files: 'a', ext: '.asc' })
    expect(failureOf(report).message).toContain('not a detached signature')
  })

  test('line ends that were converted after signing get a hint, and other changes none', async () => {
    const cause = (SUMS, signed) => said({ SUMS, 'SUMS.asc': key.detach(signed) })
    expect(await cause(crlf(LIST), LIST)).toMatch(/^bad-signature.*now has CRLF.*gitattributes/)
    expect(await cause(LIST, crlf(LIST))).toMatch(/^bad-signature.*now has LF/)
    expect(await cause(crlf(LIST + EXTRA), LIST)).toMatch(/changed after signing. $/)
  })

  test('a revocation counts from another file, and from the text of the input', async () => {
    const own = new HandMadeKey()
    const revocation = gpg.run(['--enarmor'], { input: own.revocation() }).toString()
    const files = { own: own.export(), SUMS: LIST, 'SUMS.sig': own.signature(0, LIST) }
    const narrow = revocation.replace(/^[A-Za-z0-9+/]{16,}/gm, (line) =>
      line.replace(/.{8}/g, '$&\n')
    )
    expect(await said(files, { publicKey: 'own' })).toBe('')
    for (const publicKey of ['own\nrev', 'rev\nown', `own\n${revocation}`, `own\n${narrow}`]) {
      expect(await said({ ...files, rev: own.revocation() }, { publicKey })).toMatch(/is revoked/)
    }
    expect(await said({ ...files, rev: own.revocation() }, { publicKey: 'rev' })).toMatch(
      /^bad-key: public-key holds a revocation/
    )
  })

  test('a skipped key is named, and so is a signature that it made', async () => {
    const nameless = new HandMadeKey()
    const id = nameless.id.toString('hex').toUpperCase()
    const files = {
      other: packet(6, nameless.body),
      SUMS: LIST,
      'SUMS.sig': nameless.signature(0, LIST)
    }
    expect((await said(files, { publicKey: 'key\nother' })).split('\n')).toEqual([
      expect.stringMatching(`^key-skipped: The key ${id} has no user ID`),
      expect.stringMatching(`^bad-signature: .*The key ${id} has no user ID`)
    ])
    const [skipped] = (await verify(files, { publicKey: 'key\nother' })).problems
    expect(skipped).toMatchObject({ code: 'key-skipped', file: 'other' })
    const cut = key.public.slice(0, 200)
    expect(await said({ SUMS: key.clearsign(LIST), key: `${cut}\n${key.public}` })).toMatch(
      /^key-skipped: .* damaged or cut short/
    )
  })

  test('a key that cannot sign says why', async () => {
    const revoked = gpg.makeKey('revoked')
    gpg.revoke(revoked)
    for (const [privateKey, why] of [
      [revoked.secret + revoked.exportPublic(), 'it is revoked'],
      [gpg.makeKey('short', { type: 'rsa1024' }).secret, 'it is an RSA key of 1024 bits'],
      [
        gpg.run(['--armor', '--export-secret-subkeys', gpg.makeKey('stub').fingerprint]).toString(),
        'without its secret part'
      ]
    ]) {
      const report = await run(folder(FILES), { mode: 'generate', files: 'a', privateKey })
      expect(report.problems).toMatchObject([
        { code: 'bad-key', message: expect.stringContaining(why) }
      ])
    }
  })

  test('no damage to a key or a signature throws, or lets another list pass', async () => {
    const intact = { key: key.binary, 'SUMS.sig': key.sign(['-b'], LIST) }
    const damage = fc.tuple(fc.constantFrom('key', 'SUMS.sig'), fc.nat(), fc.nat(255), fc.boolean())
    await fc.assert(
      fc.asyncProperty(damage, async ([name, place, byte, cut]) => {
        const data = Buffer.from(intact[name])
        data[place % data.length] = byte
        const damaged = cut ? data.subarray(0, 1 + (place % data.length)) : data
        const report = await verify({ ...intact, [name]: damaged, SUMS: sums(FILES) })
        expect([report.ok, report.problems.at(-1).code]).toEqual([
          false,
          expect.stringMatching(/^(?:bad-key|bad-signature|not-a-checksum-file)$/)
        ])
      }),
      { seed: 12, numRuns: 150 }
    )
  })
})

test('text mode gives one digest, wherever the chunks end', async () => {
  const chunk = fc.string({ unit: fc.constantFrom('a', '\r', '\n', '\0'), maxLength: 4 })
  await fc.assert(
    fc.asyncProperty(fc.array(chunk), async (chunks) => {
      const canonical = chunks.join('').replace(/[\r\0]*(\n|$)/g, (_, end) => end && '\r\n')
      const hash = await hashText(
        createHash('sha256'),
        chunks.map((part) => Buffer.from(part))
      )
      expect(hash.digest('hex')).toBe(digest(canonical))
    }),
    { seed: 12, numRuns: 500 }
  )
})

test('a bare signature that happens to begin like a compressed message still verifies', async () => {
  const der = Buffer.from(`302e020100300506032b657004220420${'01'.repeat(32)}`, 'hex')
  const secret = createPrivateKey({ key: der, format: 'der', type: 'pkcs8' })
  const SUMS = `# 69925\n${sums(FILES)}`
  const signature = sign(null, Buffer.from(SUMS), secret)
  expect(signature.toString('hex', 0, 2)).toBe('a301')
  const dir = folder({ ...FILES, SUMS, 'SUMS.sig': signature })
  const publicKey = createPublicKey(secret).export({ format: 'pem', type: 'spki' })
  const options = { checksumsFile: 'SUMS', publicKey }
  expect(await outcome(dir, options)).toEqual(green(PASSED))
  expect((await run(put(dir, { SUMS: LIST }), options)).ok).toBe(false)
})
