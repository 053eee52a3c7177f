import { join } from 'node:path'
import { crc32 } from 'node:zlib'
import { describe, expect, test } from '@jest/globals'
import { allPassed, green, outcome, red } from '../support/engine.js'
import { digest, folder, put, sums, testWith, tool } from '../support/files.js'

const [ONE, TWO] = ['app one.zip', 'b,ü.txt']
const FILES = { [ONE]: 'first\n', [TWO]: 'second\n' }
const [A, B] = Object.values(FILES).map((data) => digest(data))
const [UA, UB] = [A.toUpperCase(), B.toUpperCase()]
const base64 = (algorithm, name = ONE) =>
  Buffer.from(digest(FILES[name], algorithm), 'hex').toString('base64')
const crc = (name) => crc32(FILES[name]).toString(16).padStart(8, '0')
const PLAIN = sums(FILES)

/** The list passes on the right bytes, and fails when one of them is wrong. */
async function expectToCheck(
  list,
  { name = 'LIST', warnings = [], options = { checksumsFile: name }, files = FILES } = {}
) {
  const dir = folder({ ...files, [name]: list })
  const [first, ...others] = Object.keys(files)
  expect(await outcome(dir, options)).toEqual(green(allPassed(first, ...others), warnings))
  put(dir, { [first]: 'First\n' })
  expect(await outcome(dir, options)).toEqual(
    red(
      { [first]: expect.stringMatching(/^mismatch(,mismatch)*$/), ...allPassed(...others) },
      warnings
    )
  )
}

async function expectToCheckOne(text, ext = '.sum') {
  const shared = { name: ONE + ext, files: { [ONE]: FILES[ONE] } }
  await expectToCheck(text, { ...shared, options: { files: ONE, ext } })
  await expectToCheck(text, shared)
}

describe('as the real tools write it', () => {
  const dir = folder(FILES)
  const output = (command) => tool(dir, ...command.split(' '), ONE, TWO)
  const named = [
    ...[
      'md5sum',
      'sha1sum',
      'sha224sum',
      'sha256sum',
      'sha384sum',
      'sha512sum',
      'sha256sum -b',
      'sha256sum -z',
      'sha256sum --tag',
      'sha256sum --tag -z',
      'b2sum --tag'
    ],
    ...['shasum -a 256', 'shasum -a 256 -U', 'shasum -a 512 --tag'],
    ...[
      '-sha256',
      '-sha256 -r',
      '-md5',
      '-sha3-256',
      '-sha3-512',
      '-blake2b512',
      '-blake2s256'
    ].map((flags) => `openssl dgst ${flags}`),
    ...[
      '--sha256',
      '--sfv',
      '--bsd --crc32 --md5 --sha3-256 --blake2s',
      '--bsd --sha256 --base64',
      '--md5 --sha1'
    ].map((flags) => `rhash ${flags}`),
    ...['-l', '-l -c sha1,sha256'].map((flags) => `hashdeep ${flags}`)
  ]
  const testFor = (command) => testWith(command.split(' ')[0])
  for (const command of named) testFor(command)(command, () => expectToCheck(output(command)))

  test('b2sum, in B2SUMS', () => expectToCheck(output('b2sum'), { name: 'B2SUMS' }))
  testWith('hashdeep')('hashdeep, with the absolute paths of another folder', async () => {
    const list = output('hashdeep').toString().replaceAll(dir, '/gone/build')
    await expectToCheck(list, { warnings: ['warning absolute-path'] })
  })
  for (const algorithm of ['md5', 'sha1', 'sha256', 'sha512']) {
    testWith('gpg')(`gpg --print-md ${algorithm}`, async () => {
      const gpg = `gpg --homedir ${folder()} --print-md ${algorithm}`
      await expectToCheck(output(gpg))
      const files = { [`${'long-'.repeat(12)}name`]: FILES[ONE] }
      await expectToCheck(tool(folder(files), ...gpg.split(' '), ...Object.keys(files)), { files })
      await expectToCheckOne(tool(dir, 'sh', '-c', `${gpg} < "$0"`, ONE))
    })
  }
  for (const command of [
    'sha256sum',
    'sha256sum --tag',
    'openssl dgst -sha256',
    'openssl dgst -sha256 -r'
  ]) {
    testFor(command)(`${command}, from standard input`, async () => {
      await expectToCheck(tool(dir, 'sh', '-c', `${command} < "$0"`, ONE), {
        name: `${ONE}.sha256`,
        files: { [ONE]: FILES[ONE] },
        options: { files: ONE }
      })
    })
  }
  testWith('openssl')('openssl with a line break in a name cannot pass', async () => {
    const odd = folder({ 'a\nb': 'x' })
    put(odd, { LIST: tool(odd, 'openssl', 'dgst', '-sha256', 'a\nb') })
    expect((await outcome(odd, { checksumsFile: join(odd, 'LIST') })).ok).toBe(false)
  })
})

const table = (rows) =>
  `\r\nAlgorithm       Hash${' '.repeat(67)}Path\r\n---------       ----${' '.repeat(67)}----\r\n${rows}\r\n\r\n`
const both = (line) => line(A, ONE) + line(B, TWO)
const size = (name) => FILES[name].length

describe.each([
  ['one space', both((hash, name) => `${hash} ${name}\n`)],
  ['mixed separators', `${A}\t${ONE}\n${B}     ${TWO}\n`],
  ['upper case, indented, padded', `  ${UA}  ${ONE}  \n\t${UB} *${TWO}\t`],
  ['comments and blank lines', `# one\n\n${A}  ${ONE}\n  # two\n#${A}  gone\n\n${B}  ${TWO}`],
  ['CRLF', PLAIN.replaceAll('\n', '\r\n')],
  ['CR', PLAIN.replaceAll('\n', '\r')],
  ['./ and //', `${A}  ./${ONE}\n${B}  .//${TWO}\n`],
  ['.\\', both((hash, name) => `${hash}  .\\${name}\n`)],
  ['NFD', PLAIN.normalize('NFD')],
  ['a repeated entry', PLAIN + PLAIN],
  ['a repeated entry with padding', PLAIN.replaceAll('\n', ' \n') + PLAIN],
  [
    'two files joined, each with a byte-order mark',
    both((hash, name) => `\uFEFF${hash}  ${name}\n`)
  ],
  ['shasum’s ? mark', both((hash, name) => `${hash} ?${name}\n`)],
  [
    'BSD with mixed algorithms and base64',
    `SHA512 (${ONE}) = ${base64('sha512')}\nMD5(${TWO})= ${digest(FILES[TWO], 'md5')}\n`
  ],
  ['prefixed digests', `sha256:${A}  ${ONE}\nsha512-${base64('sha512', TWO)}  ${TWO}\n`],
  ['name: digest', both((hash, name) => `${name}: ${hash}\n`)],
  ['name, then digest', both((hash, name) => `${name}  ${hash}\n`)],
  ['SFV', `; made by a script\n${ONE} ${crc(ONE).toUpperCase()}\n${TWO} ${crc(TWO)}\n`],
  ['JSON', JSON.stringify({ [ONE]: A, [TWO]: `sha256:${B}` }, null, 2)],
  ['CSV', `File name,Notes,SHA-256\n${ONE},"two\nlines",${A}\n,,\n"${TWO}",,${B}\n`],
  [
    'CSV with semicolons',
    `sep=;\nchecksum;size;path\n${both((hash, name) => `${hash};${size(name)};${name}\n`)}`
  ],
  ['TSV', `name\thash\n${both((hash, name) => `${name}\t${hash}\n`)}`],
  [
    'Export-Csv',
    `#TYPE Microsoft.Powershell.Utility.FileHash\r\n"Algorithm","Hash","Path"\r\n${both((hash, name) => `"SHA256","${hash.toUpperCase()}","${name}"\r\n`)}`
  ],
  [
    'Get-FileHash table',
    table(both((hash, name) => `SHA256          ${hash.toUpperCase()}       ${name}   \r\n`))
  ],
  [
    'Get-FileHash list',
    both(
      (hash, name) =>
        `\r\nAlgorithm : SHA256\r\nHash      : ${hash.slice(0, 40)}\r\n            ${hash.slice(40)}\r\nPath      : ${name}\r\n`
    )
  ],
  [
    'certutil',
    both(
      (hash, name) =>
        `SHA256 hash of ${name}:\r\n${hash}\r\nCertUtil: -hashfile command completed successfully.\r\n`
    )
  ],
  [
    'old certutil',
    both(
      (hash, name) =>
        `SHA256 hash of file ${name}:\r\n${hash.match(/../g).join(' ')}\r\nCertUtil: -hashfile command completed successfully.\r\n`
    )
  ],
  [
    'German and French certutil',
    `SHA256-Hash von ${ONE}:\n${A}\nCertUtil: -hashfile-Befehl wurde erfolgreich ausgeführt.\nHachage SHA256 de ${TWO} :\n${B}\nCertUtil: -hashfile La commande s’est terminée correctement.\n`
  ],
  [
    'Debian Release',
    `Origin: Example\nDescription: two\n lines\nSHA256:\n${both((hash, name) => ` ${hash}   ${size(name)} ${name}\n`)}Suite: stable\n`
  ]
])('%s', (_name, text) => {
  test('in a checksum file', () => expectToCheck(text))
  test('inline', () => expectToCheck('', { options: { checksums: text } }))
  test('in a sidecar', () =>
    expectToCheck(text, {
      name: `${ONE}.sha256`,
      files: { [ONE]: FILES[ONE] },
      options: { files: ONE }
    }))
})

test('a Debian .changes file', () => {
  const files = { 'a.deb': FILES[ONE] }
  const text = `Format: 1.8\nChanges:\n a (1) unstable\nChecksums-Sha256:\n ${A} 6 a.deb\nFiles:\n ${digest(FILES[ONE], 'md5')} 6 utils optional a.deb\n`
  return expectToCheck(text, { files })
})

test.each([
  ['bare', A],
  ['OCI', `sha256:${A}\n`],
  ['Subresource Integrity', `sha384-${base64('sha384')} sha512-${base64('sha512')}`],
  ['openssl’s old standard input', `(stdin)= ${A}\n`],
  ['several openssl labels', `MD5= ${digest(FILES[ONE], 'md5')}\nSHA2-256= ${A}\n`],
  ['spaced bytes', `${A.match(/../g).join(' ')}\n`]
])('a digest without a name: %s', (_name, text) => expectToCheckOne(text))

const utf16 = (text, swap) =>
  swap ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text, 'utf16le')
test.each([
  ['UTF-8 with a mark', `\uFEFF${PLAIN}`],
  ['UTF-16LE', utf16(PLAIN)],
  ['UTF-16BE', utf16(PLAIN, true)],
  ['UTF-16LE with a mark', utf16(`\uFEFF${PLAIN}`)],
  ['UTF-16BE with a mark', utf16(`\uFEFF${PLAIN}`, true)]
])('%s', (_name, data) => expectToCheck(data))

test('Windows-1252', () =>
  expectToCheck(Buffer.from(`${A}  \x80 caf\xe9\n`, 'latin1'), { files: { '€ café': FILES[ONE] } }))
test('NFC where the disk has NFD', () =>
  expectToCheck(`${A}  é/é\n`, { files: { ['é/é'.normalize('NFD')]: FILES[ONE] } }))
test('BagIt’s escapes', () =>
  expectToCheck(`${A} data/50%25%0Ax\n`, {
    name: 'manifest-sha256.txt',
    files: { 'data/50%\nx': FILES[ONE] }
  }))
test('backslashes', () => expectToCheck(`${A}  d\\e\\a\n`, { files: { 'd/e/a': FILES[ONE] } }))

test.each(['/home/ci/build/out/', 'D:\\a\\app\\'])('%s in front of every name', (prefix) =>
  expectToCheck(
    both((hash, name) => `${hash}  ${prefix}${name}\n`),
    { warnings: ['warning absolute-path'] }
  )
)

test.each([PLAIN, `file,sha256\n${ONE},${A}\n"${TWO}",${B}\n`])('a title is a warning', (text) =>
  expectToCheck(`SHA-256 checksums for v1.2\n${text}`, { warnings: ['warning ignored-line'] })
)

test.each([
  [' Ua', 'Ua', 'a'],
  ['  a ', 'a ', 'a'],
  ['   a', ' a', 'a'],
  ['  d\\a', 'd\\a', 'd/a'],
  ['  a%25', 'a%25', 'a%']
])('%j means the file that has exactly that name', async (written, exact, other) => {
  const dir = folder({ [exact]: FILES[ONE], [other]: 'other', LIST: `${A}${written}\n` })
  expect(await outcome(dir, { checksumsFile: 'LIST' })).toEqual(green(allPassed(exact)))
})

test('another spelling does not borrow the file of another entry', async () => {
  const dir = folder({ 'd/a': FILES[ONE], LIST: `${A}  d/a\n${A}  d\\a\n` })
  expect(await outcome(dir, { checksumsFile: 'LIST' })).toEqual(
    red({ 'd/a': 'passed', 'd\\a': 'missing' })
  )
})

test.each(['mdbook-x86_64', 'shard1', 'b2', 'sha256', '20240101 report.pdf'])(
  '%s can be the name in front of a digest',
  (name) => expectToCheck(`${name}: ${A}\n`, { files: { [name]: FILES[ONE] } })
)

test.each(['Checksums for release 20240115', `Checksums of ${ONE}`, 'Checksums:'])(
  '%j is a title',
  (title) => expectToCheck(`${title}\n${PLAIN}`, { warnings: ['warning ignored-line'] })
)

test('a CRC in front of another digest', () =>
  expectToCheck(both((hash, name) => `${name}  ${crc(name)}  ${hash}\n`)))
test('GNU lines in an .sfv file', () =>
  expectToCheck(
    both((_hash, name) => `${crc(name)}  ${name}\n`),
    { name: 'x.sfv' }
  ))

test.each([
  ['"1,234"', green(allPassed('a'))],
  ['1234.0', green(allPassed('a'))],
  ['"1,235"', red({ a: 'mismatch' })],
  ['1.2 kB', green(allPassed('a'), ['warning ignored-line'])]
])('the size %s in a spreadsheet', async (size, expected) => {
  const data = 'x'.repeat(1234)
  expect(
    await outcome(folder({ a: data }), { checksums: `file,size,sha256\na,${size},${digest(data)}` })
  ).toEqual(expected)
})
