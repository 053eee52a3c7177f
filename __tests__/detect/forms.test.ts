import { describe, expect, test } from '@jest/globals'
import { formOf } from '../../src/detect/forms.js'
import { splitPackets } from '../../src/detect/openpgp-packets.js'
import { digest, sums } from '../support/files.js'

/** An OpenPGP packet with this header, whose body starts with the version 4. */
const packet = (header, length) => Buffer.from([...header, ...Buffer.alloc(length, 4)])
const small = (tag) => packet([0xc0 | tag, 9], 9)
const join = (...parts) => Buffer.concat(parts)

describe.each([
  ['old, in one byte', [0x88, 100], 100],
  ['old, in two bytes', [0x89, 1, 44], 300],
  ['old, in four bytes', [0x8a, 0, 0, 1, 44], 300],
  ['new, in one byte', [0xc2, 191], 191],
  ['new, in two bytes', [0xc2, 192, 108], 300],
  ['new, in five bytes', [0xc2, 255, 0, 0, 1, 44], 300]
])('a signature packet whose length is %s', (_how, header, length) => {
  const data = packet(header, length)

  test('is read', () => {
    expect([formOf(data), formOf(join(data, data))]).toEqual(['signature', 'signature'])
    expect(splitPackets(data).packets).toEqual([{ tag: 2, body: Buffer.alloc(length, 4) }])
  })

  test('is no signature if it is cut short, or if other bytes follow', () => {
    for (const end of [1, 2, -1]) {
      expect(formOf(data.subarray(0, end))).not.toBe('signature')
      expect(splitPackets(data.subarray(0, end)).packets).toEqual([])
    }
    expect(formOf(join(data, Buffer.from('x')))).toBe('binary')
  })
})

test('the parts of a packet are joined', () => {
  const data = join(packet([0xcb, 0xe9], 512), packet([3], 3))
  expect(splitPackets(data).packets).toEqual([{ tag: 11, body: Buffer.alloc(515, 4) }])
})

test.each([
  ['a one-pass signature', join(small(4), small(11)), 'signed-copy'],
  ['compressed data without a length', [0xa3, 1, 0, 0], 'signed-copy'],
  ['compressed data in parts', [0xc8, 0xe9, 2, 0, 0], 'signed-copy'],
  ['a session key and data', join(small(1), small(18)), 'encrypted'],
  ['a key and a user ID', join(small(6), small(13)), 'key'],
  ['a key packet alone', small(6), 'binary'],
  ['a signature of an unknown version', [0xc2, 3, 9, 0, 0], 'binary'],
  ['a signature without a length', packet([0x8b], 9), 'binary'],
  ['blanks', ' \n', 'empty'],
  ['an empty object', '{}', 'empty'],
  ['a list', `# ours\n${sums({ a: 'a' })}`, 'list'],
  ['a list in JSON', `{"a":"${digest('a')}"}`, 'list'],
  ['a list with prose', `${sums({ a: 'a' })}Thanks.\n`, 'text'],
  ['a .meta file', 'Filename=a\nSize=1\n', 'meta'],
  ['other settings', 'size=1\ncolour=red\n', 'text'],
  ['a report', '{"version": 1, "mode": "verify"}', 'report'],
  ['a bundle', '{"verificationMaterial":{}}', 'bundle'],
  ['an armored signature', '-----BEGIN SSH SIGNATURE-----\n', 'signature'],
  ['an armored key', '-----BEGIN PGP PUBLIC KEY BLOCK-----\n', 'key'],
  ['an armored session key', '-----BEGIN PGP MESSAGE-----\n\nwQ==\n', 'encrypted'],
  ['an armored message', '-----BEGIN PGP MESSAGE-----\n\nowE=\n', 'signed-copy'],
  ['a minisign signature', `untrusted comment: x\nRW${'A'.repeat(97)}=\n`, 'signature'],
  ['a minisign key', `untrusted comment: x\nRW${'A'.repeat(54)}\n`, 'key'],
  ['an error page', 'Forbidden', 'text']
])('the form of %s', (_what, content, form) => expect(formOf(Buffer.from(content))).toBe(form))
