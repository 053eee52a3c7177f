/** Every kind of key and signature is checked by gpg and by sumgate, both intact and changed. */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { deflateSync } from 'node:zlib'
import { afterAll, beforeAll, expect, test } from '@jest/globals'
import {
  createMessage,
  generateKey,
  readKey,
  readSignature,
  sign,
  SignaturePacket,
  verify
} from 'openpgp'
import { run } from '../support/engine.js'
import { describeWith, folder, PROJECT, put, read, sums } from '../support/files.js'
import { Gpg } from '../support/gpg.js'
import { field, flags, HandMadeKey, IN_2020, lasts, packet, YEAR } from '../support/gpg-packets.js'
import { gpgAccepts } from '../support/gpg-verdict.js'

const FILES = { a: 'content' }
const LIST = `# title \n${sums(FILES)}`
const BEGIN = '-----BEGIN PGP PUBLIC KEY BLOCK-----'
const THEN = { at: '20200101T000000' }
const DIFFERENCES = read(PROJECT, 'docs/signatures.md').split('## Compared with gpg')[1]

let gpg, plain
let names = 0
const newKey = (options) => gpg.makeKey(`key${names++}`, options)
const both = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)))
const edit = (key, input, options) =>
  gpg.run(['--expert', '--command-fd', '0', '--edit-key', key.fingerprint], { input, ...options })
const certificateOf = ({ fingerprint }) =>
  read(gpg.home, `openpgp-revocs.d/${fingerprint}.rev`).replace(':-----BEGIN', '-----BEGIN')
const dearmor = (input) => gpg.run(['--dearmor'], { input })
const withHeader = (armor, header) => armor.replace(/(BLOCK|SIGNATURE)-----\n/, `$&${header}\n`)
const wrongChecksum = (armor) =>
  armor.replace(/^=(.)/m, (_, first) => (first === 'A' ? '=B' : '=A'))

/** A case is a key file, and a list that is signed inside or by `signature`. */
const detached = (key, ...args) => ({
  key: key.exportPublic(),
  signature: key.sign(['--detach-sign', ...args], LIST)
})
const withKey = (change) => () => ({ ...detached(plain), key: change(plain.public) })
const inside =
  (args, change = (list) => list) =>
  () => ({ key: plain.public, list: change(plain.sign(args, LIST)) })
const clearsigned = (change) => inside(['--clearsign'], (list) => change(list.toString()))
const handMade = (make) => () => {
  const [key, other] = [new HandMadeKey(), new HandMadeKey()]
  const { signer = key, options, exported = key.export() } = make(key, other)
  return { key: exported, signature: signer.signature(0, LIST, options) }
}
const bySubkey = (options) =>
  handMade((key, signer) => ({
    signer,
    exported: key.export({}, key.subkey(signer, options?.(key)))
  }))

function designated() {
  const [key, revoker] = [newKey(), newKey()]
  edit(key, `addrevoker\n${revoker.fingerprint}\ny\nsave\n`)
  const before = detached(key)
  const revocation = gpg.run(
    ['--no-batch', '--no-tty', '--command-fd', '0', '--armor', '--desig-revoke', key.fingerprint],
    { input: 'y\n0\n\ny\n' }
  )
  return { ...before, revocation, revoker: revoker.public }
}

function renewed(subkey) {
  const key = newKey({ ...THEN, expires: '1y', subkey })
  const renew = (at, life) => {
    gpg.run(['--quick-set-expire', key.fingerprint, life], { at })
    if (subkey) gpg.run(['--quick-set-expire', key.fingerprint, life, '*'], { at })
  }
  renew('20201201T000000', '2y')
  const signature = key.sign(['--detach-sign'], LIST, { at: '20220101T000000' })
  renew('20221101T000000', '50y')
  return { key: key.exportPublic(), signature }
}

function version6Key() {
  const options = { userIDs: [{ name: 'Six' }], type: 'curve25519', config: { v6Keys: true } }
  return generateKey({ ...options, format: 'object' })
}

async function version6() {
  const { privateKey, publicKey } = await version6Key()
  const message = await createMessage({ binary: new TextEncoder().encode(LIST) })
  const signature = await sign({ message, signingKeys: privateKey, detached: true })
  return { key: publicKey.armor(), signature }
}

/** gpg would choose a longer hash by itself. */
async function shortHash() {
  const { secret, public: key } = keyOf('nistp384')
  const { keyPacket } = await readKey({ armoredKey: secret })
  const { packets } = await createMessage({ binary: new TextEncoder().encode(LIST) })
  const made = Object.assign(new SignaturePacket(), {
    signatureType: 0,
    publicKeyAlgorithm: keyPacket.algorithm,
    hashAlgorithm: 8
  })
  await made.sign(keyPacket, packets[0], new Date(), true, {})
  return { key, signature: packet(2, made.write()) }
}

/** `differs` quotes the manual, and is set exactly where gpg has another verdict. */
const passes = (...warnings) => ({ warnings })
const fails = (says, differs) => ({ says, differs })

const CURVES = ['nistp256', 'nistp384', 'nistp521', 'secp256k1'].concat(
  ['256', '384', '512'].map((bits) => `brainpoolP${bits}r1`)
)
const TYPES = ['ed25519', 'rsa2048', ...CURVES]
const typed = new Map()
const keyOf = (type) => typed.get(type) ?? typed.set(type, newKey({ type })).get(type)

// prettier-ignore
const CASES = [
  ...TYPES.map((type) => [type, () => detached(keyOf(type)), passes()]),
  ['a subkey', () => detached(newKey({ subkey: true })), passes()],
  ['DSA', () => detached(newKey({ type: 'dsa1024' }), '--digest-algo', 'SHA256'), fails(/a DSA key/, 'DSA')],
  ['short RSA', () => detached(newKey({ type: 'rsa1024' })), fails(/RSA key of 1024 bits/, 'RSA under 2048 bits')],
  ['version 6', version6, { warnings: [], differs: 'version 6' }],

  ...['SHA224', 'SHA256', 'SHA384', 'SHA512'].flatMap((hash) => ['ed25519', 'rsa2048'].map((type) =>
    [`${type} over ${hash}`, () => detached(keyOf(type), '--digest-algo', hash), passes()])),
  ['SHA-1', () => detached(plain, '--digest-algo', 'SHA1'), fails(/over SHA-1/, 'SHA-1')],
  ['RIPEMD-160', () => detached(plain, '--digest-algo', 'RIPEMD160'), fails(/over RIPEMD-160/, 'RIPEMD-160')],
  ['a hash shorter than the curve', shortHash, fails(/SHA-256 is too short/)],
  ['MD5', handMade(() => ({ options: { hash: 'md5' } })), fails(/over MD5/)],
  ['SHA-3', handMade(() => ({ options: { hash: 'sha3-256' } })), { warnings: [], differs: 'SHA-3' }],
  ['a version 3 signature', handMade(() => ({ options: { version: 3 } })), passes()],
  ['version 3 over SHA-1', handMade(() => ({ options: { version: 3, hash: 'sha1' } })), fails(/version 3.* over SHA-1/, 'SHA-1')],
  ['a wrong start of the digest', handMade(() => ({ options: { digestStart: [0, 0] } })), passes()],
  ['text mode', () => detached(plain, '--textmode'), passes()],
  ['a notation', () => detached(plain, '--sig-notation', 'a@example.org=b'), passes()],
  ['a critical notation', () => detached(plain, '--sig-notation', '!a@example.org=b'), fails(/critical notation/)],
  ['a signature that will expire', () => detached(plain, '--default-sig-expire', '1y'), passes()],
  ['an expired signature', () => detached(newKey(THEN), '--default-sig-expire', '1d'), fails(/signature .* expired on 2020-01-02/)],
  ['a signature from the future', handMade(() => ({ options: { at: IN_2020 + 60 * YEAR } })), passes()],
  ['a signature older than its key', handMade(() => ({ options: { at: IN_2020 - YEAR } })), fails(/before its key/)],
  ['a wrong armor checksum', () => ({ key: plain.public, signature: wrongChecksum(plain.detach(LIST)) }), fails(/damaged/)],
  ['a stranger’s signature too', () => ({ key: plain.public, signature: newKey().detach(LIST) + plain.detach(LIST) }), { warnings: [], differs: 'one good signature' }],

  ['clearsigned', clearsigned((list) => list), passes()],
  ['clearsigned, with CRLF', clearsigned((list) => list.replaceAll('\n', '\r\n')), passes()],
  ['clearsigned, with an empty comment', clearsigned((list) => withHeader(list, 'Comment:')), passes()],
  ['clearsigned, naming another hash', clearsigned((list) => list.replace(/Hash: .*/, 'Hash: SHA384')), fails(/lacks the line "Hash: SHA/)],
  ['clearsigned, naming no hash', clearsigned((list) => list.replace(/Hash: .*\n/, '')), fails(/lacks the line "Hash: SHA/)],
  ['clearsigned, with a comment on top', clearsigned((list) => list.replace('Hash:', 'Comment: x\nHash:')), fails(/has a Comment line/)],
  ['not dash-escaped', inside(['--clearsign', '--not-dash-escaped']), passes()],
  ['not dash-escaped, less a blank', inside(['--clearsign', '--not-dash-escaped'], (list) => list.toString().replace('title ', 'title')), fails(/changed after signing/)],
  ...['none', 'zip', 'zlib', 'bzip2'].map((method) => [`--sign, compressed with ${method}`, inside(['--sign', '--compress-algo', method]), passes()]),
  ['--sign --armor', inside(['--sign', '--armor']), passes()],
  ['--sign --textmode', inside(['--sign', '--textmode']), passes()],
  ['--sign, cut short', inside(['--sign'], (list) => list.subarray(0, -9)), fails(/cut short/)],
  ['--sign, with a second text', inside(['--sign', '-z', '0'], (list) => both(list, packet(11, both('b\0\0\0\0\0', LIST)))), fails(/something was added/)],
  ['--store', inside(['--store']), fails(/has no signature/)],

  ['a binary key', withKey(dearmor), passes()],
  ['a key on one line', withKey((key) => key.replaceAll('\n', ' ')), { warnings: [], differs: 'armor that pasting has reshaped' }],
  ['a key with an empty comment', withKey((key) => withHeader(key, 'Comment:')), passes()],
  ['a key with a backslash in a comment', withKey((key) => withHeader(key, 'Comment: C:\\new\\release.asc')), passes()],
  ['prose that quotes the BEGIN line', withKey((key) => `Keys open with ${BEGIN}, as here.\n${newKey().public}Then "${BEGIN}" to "${BEGIN.replace('BEGIN', 'END')}":\n${key}${BEGIN}\n${'1234'.repeat(10)}\n`), passes()],
  ['a key with a wrong checksum', withKey(wrongChecksum), fails(/bad-key: .*damaged/)],
  ['a damaged key after it', withKey((key) => key + wrongChecksum(newKey().public)), { warnings: ['key-skipped'], differs: 'a sound key beside a damaged one' }],
  ['a version 3 key before it', withKey((key) => both(new HandMadeKey().asVersion3(), dearmor(key))), passes('key-skipped')],
  ['only a version 3 key', withKey(() => new HandMadeKey().asVersion3()), fails(/bad-key: .*version 3/)],
  ['a keybox', withKey(() => readFileSync(join(gpg.home, 'pubring.kbx'))), fails(/keybox.*gpg --armor --export/)],
  ['no user ID', handMade((key) => ({ exported: packet(6, key.body) })), fails(/no user ID.*key servers/)],
  ['a user ID in Latin-1', handMade((key) => ({ exported: both(packet(6, key.body), key.userId('Caf\xe9')) })), passes()],
  ['a version 5 key', handMade((key) => ({ exported: packet(6, both([5], key.body.subarray(1))) })), fails(/bad-key: .*version 5/)],
  ['no key flags', handMade(() => ({})), passes()],
  ['flags that forbid signing', handMade((key) => ({ exported: key.export({ fields: [flags(1)] }) })), fails(/not meant for signing/)],
  ...['sha1', 'ripemd160'].map((hash) => [`a self-signature over ${hash}`, handMade((key) => ({ exported: key.export({ hash }) })), passes()]),
  ['a self-signature over MD5', handMade((key) => ({ exported: key.export({ hash: 'md5' }) })), fails(/no valid self-signature/)],
  ['a version 3 self-signature', handMade((key) => ({ exported: key.export({ version: 3 }) })), passes()],
  ['a self-signature for another name', handMade((key) => ({ exported: Buffer.from(key.export().toString('latin1').replace('Release', 'Relapse'), 'latin1') })), fails(/no valid self-signature/)],
  ['a withdrawn user ID', handMade((key) => ({ exported: key.export({}, key.userId('Release', { at: IN_2020 + 1 }, 0x30)) })), passes()],
  ['a subkey without flags', bySubkey(() => ({ fields: [] })), passes()],
  ['a subkey for encryption', bySubkey(() => ({ fields: [flags(12)] })), fails(/subkey .* not meant for signing/)],
  ['a subkey that does not sign back', bySubkey(() => ({ signsBack: null })), fails(/not cross-certified/)],
  ['a subkey with a false back signature', bySubkey((key) => ({ signsBack: key })), fails(/not cross-certified/)],
  ['a subkey that a stranger bound', bySubkey(() => ({ binder: new HandMadeKey() })), fails(/not bound/)],

  ['a key that has expired since', () => detached(newKey({ ...THEN, expires: '1y' })), passes('key-expired')],
  ['a subkey that has expired since', bySubkey(() => ({ fields: [flags(2), lasts(YEAR)] })), passes('key-expired')],
  ['a key that had expired', handMade((key) => ({ exported: key.export({ fields: [lasts(YEAR)] }), options: { at: IN_2020 + 2 * YEAR } })), fails(/had expired/, 'after its key expired')],
  ['a life that was cut later', handMade((key) => ({ exported: both(key.export({ at: IN_2020 + 9, fields: [lasts(YEAR)] }), key.export()), options: { at: IN_2020 + 2 * YEAR } })), fails(/had expired/, 'after its key expired')],
  ['a key renewed twice', () => renewed(false), passes()],
  ['a subkey renewed twice', () => renewed(true), passes()],
  ['a renewal after a lapse', handMade((key) => ({ exported: both(key.export({ fields: [lasts(YEAR)] }), key.export({ at: IN_2020 + 3 * YEAR })), options: { at: IN_2020 + 2 * YEAR } })), passes()],

  ['a revoked key', () => { const key = newKey(); const made = detached(key); gpg.revoke(key); return { ...made, key: key.exportPublic() } }, fails(/is revoked/)],
  ['its revocation certificate after it', withKey((key) => key + certificateOf(plain)), fails(/is revoked/)],
  ['the same in binary', withKey((key) => both(dearmor(key), dearmor(certificateOf(plain).replace(/^[^]*?(?=-----BEGIN)/, '')))), fails(/is revoked/)],
  ['its revocation certificate before it', withKey((key) => certificateOf(plain) + key), fails(/is revoked/, 'wherever the revocation stands')],
  ['another key’s revocation', withKey((key) => { const other = newKey(); return other.public + key + certificateOf(other) }), passes()],
  ['the revocation of an absent key', withKey((key) => key + certificateOf(newKey())), passes('revocation-not-checked')],
  ['a revoked copy without a user ID', handMade((key) => ({ exported: both(key.export(), packet(6, key.body), key.revocation()) })), fails(/is revoked/)],
  ['a version 3 revocation', handMade((key) => ({ exported: both(packet(6, key.body), key.revocation(key, { version: 3, digestStart: [0, 0] }), key.userId('Release')) })), fails(/is revoked/)],
  ['a revoked subkey', () => { const key = newKey({ subkey: true }); const made = detached(key); edit(key, 'key 1\nrevkey\ny\n3\n\ny\nsave\n'); return { ...made, key: key.exportPublic() } }, fails(/subkey .* is revoked/)],
  ['a subkey of a revoked key', () => { const key = newKey({ subkey: true }); return { ...detached(key), key: key.public + certificateOf(key) } }, fails(/key is revoked/)],
  ['a designated revoker who has not acted', () => { const made = designated(); return { ...made, key: made.key + made.revoker } }, passes()],
  ['a designated revoker who has', () => { const made = designated(); return { ...made, key: made.key + made.revoker + made.revocation } }, fails(/revoked by its designated revoker/)],
  ['one whose key is absent', () => { const made = designated(); return { ...made, key: made.key + made.revocation } }, passes('revocation-not-checked')],
  ['the first of two designated revokers', handMade((key, revoker) => {
    const fields = [revoker, new HandMadeKey()].map(({ fingerprint }) => field(12, both([0x80, 1], fingerprint)))
    const direct = key.signature(0x1f, key.hashed, { fields })
    return { exported: both(revoker.export(), packet(6, key.body), revoker.revocation(key), direct, key.userId('Release')) }
  }), fails(/revoked by its designated revoker/)],
  ['a revoker that nobody designated', handMade((key, other) => ({ exported: both(other.export(), packet(6, key.body), other.revocation(key), key.userId('Release')) })), passes('revocation-not-checked')]
]

/** Changes the comment, which only the signature protects. A compressed list is packed anew. */
function spoil(list) {
  const change = (data) =>
    Buffer.from(Buffer.from(data).toString('latin1').replace('title', 'Title'), 'latin1')
  if (list.includes('title')) return change(list)
  return packet(8, both([2], deflateSync(change(plain.sign(['--sign', '-z', '0'], LIST)))))
}

describeWith('gpg')('beside gpg', () => {
  beforeAll(() => {
    gpg = new Gpg()
    plain = newKey()
  })
  afterAll(() => gpg.stop())

  async function ask({ key, signature, list = LIST }) {
    const dir = folder({ ...FILES, key, SUMS: list, ...(signature && { 'SUMS.sig': signature }) })
    const report = await run(dir, { checksumsFile: 'SUMS', publicKey: 'key' })
    const problems = (severity) => report.problems.filter((one) => one.severity === severity)
    return {
      byGpg: gpgAccepts(dir, 'key', ...(signature ? ['SUMS.sig'] : []), 'SUMS'),
      ok: report.ok,
      warnings: problems('warning').map(({ code }) => code),
      cause: problems('error').map(({ code, message, hint }) => `${code}: ${message} ${hint ?? ''}`)
    }
  }

  test.each(CASES)('%s', async (_name, make, { says, warnings, differs }) => {
    const made = await make()
    const answer = await ask(made)
    const ok = !says
    expect(answer).toMatchObject({
      ok,
      byGpg: differs ? !ok : ok,
      ...(ok ? { warnings, cause: [] } : { cause: [expect.stringMatching(says)] })
    })
    if (differs) expect(DIFFERENCES).toContain(differs)
    if (!ok) return
    expect(await ask({ ...made, list: spoil(made.list ?? LIST) })).toMatchObject({
      ok: false,
      byGpg: false,
      cause: [expect.stringMatching(/^bad-signature: .*changed after signing/)]
    })
  })

  test('OpenPGP.js accepts what a version 6 key signs here', async () => {
    const { privateKey, publicKey } = await version6Key()
    const dir = folder(FILES)
    const options = { files: 'a', checksumsFile: 'SUMS', privateKey: privateKey.armor() }
    await run(dir, { mode: 'generate', ...options })
    const accepts = async (text) =>
      verify({
        message: await createMessage({ binary: new TextEncoder().encode(text) }),
        signature: await readSignature({ armoredSignature: read(dir, 'SUMS.asc') }),
        verificationKeys: publicKey,
        expectSigned: true
      })
    expect(await (await accepts(read(dir, 'SUMS'))).signatures[0].verified).toBe(true)
    await expect(accepts(LIST)).rejects.toThrow()
  })

  test.each(TYPES)('gpg accepts what %s signs here', async (type) => {
    const { secret, public: key } = keyOf(type)
    const dir = folder({ ...FILES, key })
    await run(dir, { mode: 'generate', files: 'a', checksumsFile: 'SUMS', privateKey: secret })
    expect(gpgAccepts(dir, 'key', 'SUMS.asc', 'SUMS')).toBe(true)
    expect(gpgAccepts(put(dir, { SUMS: LIST }), 'key', 'SUMS.asc', 'SUMS')).toBe(false)
  })
})
