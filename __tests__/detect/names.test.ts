import { describe, expect, test } from '@jest/globals'
import { isChecksumFileName, isListName, mayHoldChecksums } from '../../src/detect/list-names.js'
import { COMMON_COMPANION_SUFFIX, companionOwner } from '../../src/detect/suffixes.js'
import { fileNamedByList } from '../../src/resolve/nameless.js'

const words = (text) => text.trim().split(/\s+/)

describe('a name under which any text may be replaced by checksums', () => {
  test.each(
    words(`SHA256SUMS SHA256 SHASUMS256.txt B3SUMS MD4SUMS sums CHECKSUMS-1.2 hashes.json digests.md
      tool_1.2_checksums.txt SHA256SUMS.txt.asc manifest-sha256.txt dist/md5sum.txt a.zip.sha512
      .md5 .b3 .sha .hash .digest .dgst .sfv .checksum .xxh64`)
  )('%s is one', (name) => expect(isChecksumFileName(name)).toBe(true))

  test.each(
    words(`possum possums.txt sum summary.txt checksums.py sha256.c sha256sum.exe sha256-tool.zip
      SHA256SUMS.sig SHA256SUMS.linux checksums.csv checksums/README tool-1.0-b2 blake3-1.5.0.txt
      NOTES.md .txt .asc .meta .key`)
  )('%s is none', (name) => expect(isChecksumFileName(name)).toBe(false))
})

test.each([
  ...words('SHA256 SHASUMS256.txt SHA256SUMS.linux checksums.csv checksums.sha256 md5sum.txt').map(
    (name) => [name, true, true]
  ),
  ...words('app.zip.sha256 app.b3').map((name) => [name, true, false]),
  ...words('possum possums.txt checksums.py sha256-tool.zip sha256sum.exe').map((name) => [
    name,
    false,
    false
  ])
])('a hint may suggest %s as a checksum file: %s, and as a list: %s', (name, ...expected) => {
  expect([mayHoldChecksums(name), isListName(name)]).toEqual(expected)
})

describe('the file that a companion belongs to', () => {
  test.each(
    words(`.sha256 .SHA256 .sha512sum .md5sums .sha3-256 .blake3 .sha .b2 .b2sum .b3 .b3sum .rmd160
      .sfv .dgst .digest .checksum .meta .asc .sig .gpg .sign .minisig`)
  )('is found for %s', (suffix) => expect(companionOwner(`d/a.zip${suffix}`)).toBe('d/a.zip'))

  test.each(words('.pem .crt .bundle .sigstore.json .provenance .sha256.txt .hash .txt'))(
    'is found for %s only if the run adds that suffix',
    (suffix) => {
      const path = `a.zip${suffix}`
      expect(companionOwner(path)).toBeUndefined()
      expect(companionOwner(path, suffix)).toBe('a.zip')
      expect(companionOwner(path, undefined, [suffix])).toBe('a.zip')
    }
  )

  test('does not exist for a suffix alone', () => expect(companionOwner('.sha256')).toBeUndefined())
})

test.each([
  ...words('.asc .sig .minisig .pem .sigstore .sigstore.json .sha256 .sha1sum .md5').map((end) => [
    end,
    true
  ]),
  ...words('.gpg .meta .bundle .crt .b3 .zip').map((end) => [end, false])
])('in release notes, %s is taken for a companion: %s', (suffix, expected) => {
  expect(COMMON_COMPANION_SUFFIX.test(`a${suffix}`)).toBe(expected)
})

test.each([
  ['d/app.zip.sha256', 'd/app.zip'],
  ['app.zip.sha256.txt', 'app.zip'],
  ['app.txt', 'app'],
  ['d.1/SHA256SUMS', undefined],
  ['d/.sha256', undefined]
])('the list %s is named after %s', (list, file) => expect(fileNamedByList(list)).toBe(file))
