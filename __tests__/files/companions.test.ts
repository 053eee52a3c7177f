import { expect, test } from '@jest/globals'
import * as openpgp from 'openpgp'
import { allPassed, green, outcome } from '../support/engine.js'
import { digest, folder, read, sums } from '../support/files.js'

const keys = await openpgp.generateKey({ userIDs: [{ name: 'test' }], format: 'object' })
const message = () => openpgp.createMessage({ binary: Buffer.from('a') })
const encrypted = async (how) => openpgp.encrypt({ message: await message(), ...how })
const signed = async (how) =>
  openpgp.sign({ message: await message(), signingKeys: keys.privateKey, ...how })
const noise = (length) =>
  Buffer.concat(Array.from({ length: length / 32 }, (_, n) => Buffer.from(digest(`${n}`), 'hex')))
const generate = (dir) => outcome(dir, { mode: 'generate', files: '.', checksumsFile: 'SUMS' })

test.each([
  ['Unity’s', 'a.meta', `fileFormatVersion: 2\nguid: ${digest('guid', 'md5')}\n`],
  ['for a key', 'a.gpg', await encrypted({ encryptionKeys: keys.publicKey, format: 'binary' })],
  ['for a password', 'a.gpg', await encrypted({ passwords: ['word'], format: 'binary' })],
  ['encrypted and armored', 'a.asc', await encrypted({ encryptionKeys: keys.publicKey })],
  ['a key', 'a.gpg', keys.publicKey.write()],
  ['an armored key', 'a.asc', keys.publicKey.armor()],
  ['large data', 'a.sig', noise(65_536 + 32)],
  ['large text', 'a.sha256', 'words\n'.repeat(20_000)],
  ['binary data', 'a.b2', noise(4096)]
])('generate lists what is %s: %s', async (_what, name, content) => {
  const dir = folder({ a: 'a', [name]: content })
  expect(await generate(dir)).toEqual(green(allPassed('a', name)))
  expect(read(dir, 'SUMS')).toBe(sums({ a: 'a', [name]: content }))
})

test.each([
  ['a sidecar', 'a.sha256', sums({ a: 'a' })],
  ['a long list', 'a.sha256', sums({ a: 'a' }).repeat(2000)],
  ['a damaged sidecar', 'a.sha256', 'Not Found'],
  ['an empty sidecar', 'a.md5', ''],
  ['a digest in bytes', 'a.sha256', Buffer.from(digest('a'), 'hex')],
  ['ours', 'a.meta', 'Filename=a\nSize=1\n'],
  ['a signature', 'a.gpg', await signed({ detached: true, format: 'binary' })],
  ['a signed copy', 'a.gpg', await signed({ format: 'binary' })],
  ['many signatures', 'a.asc', (await signed({ detached: true })).repeat(400)],
  ['small and unknown', 'a.sig', noise(65_536)],
  ['a signature in hex', 'a.sig', digest('a', 'sha512')]
])('generate leaves out what is %s: %s', async (_what, name, content) => {
  expect(await generate(folder({ a: 'a', [name]: content }))).toEqual(green(allPassed('a')))
})

test('metadata describes another program’s .meta, and does not replace it', async () => {
  const dir = folder({ a: 'a', 'a.meta': 'guid: 1\n' })
  expect((await outcome(dir, { mode: 'metadata', files: '.' })).files).toEqual({
    a: 'unwritable',
    'a.meta': 'passed'
  })
  expect(read(dir, 'a.meta')).toBe('guid: 1\n')
})
