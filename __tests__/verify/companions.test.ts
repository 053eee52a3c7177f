/** Every selected file is in the report by name, and its content decides what it is. */
import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import * as openpgp from 'openpgp'
import { allPassed, brief, failureOf, green, outcome, red, run } from '../support/engine.js'
import { digest, folder, put, read, sums } from '../support/files.js'
import { cli } from '../support/processes.js'

const makeKey = () => openpgp.generateKey({ userIDs: [{ name: 'test' }], format: 'object' })
const [ours, theirs] = [await makeKey(), await makeKey()]
const publicKey = ours.publicKey.armor()
const sign = async (text, key = ours) =>
  openpgp.sign({
    message: await openpgp.createMessage({ binary: Buffer.from(text) }),
    signingKeys: key.privateKey,
    detached: true
  })
const clearsign = async (text) =>
  openpgp.sign({
    message: await openpgp.createCleartextMessage({ text }),
    signingKeys: ours.privateKey
  })

const SCRIPT = '#!/bin/sh\necho hello\n'
const LFS = `version https://git-lfs.github.com/spec/v1\noid sha256:${digest('x')}\nsize 12345\n`
const STALE = ['warning stale-companion']
const LIST = sums({ app: 'app' })
const SIGNED = { 'SUMS.asc': await sign(LIST) }

async function gate(extra, options = {}) {
  const dir = folder({ app: 'app', SUMS: LIST, ...extra })
  const report = await run(dir, { files: '**', checksumsFile: 'SUMS', ...options })
  const companions = (report.companions ?? []).map(({ path, status }) => [path, status])
  return { report, verdict: brief(report), statuses: Object.fromEntries(companions) }
}

test('the report says what each companion is, and of which file', async () => {
  const { report } = await gate(
    {
      ...SIGNED,
      'app.md5': digest('app', 'md5'),
      'app.meta': `Filename=app\nSHA256=${digest('app')}\n`,
      'app.asc': await sign('app'),
      'app.sig': await sign('app', theirs)
    },
    { publicKey }
  )
  expect(report.problems).toEqual([])
  expect(report.companions).toEqual([
    { path: 'SUMS.asc', of: 'SUMS', kind: 'signature', status: 'passed' },
    { path: 'app.asc', of: 'app', kind: 'signature', status: 'passed' },
    { path: 'app.md5', of: 'app', kind: 'sidecar', status: 'passed' },
    { path: 'app.meta', of: 'app', kind: 'meta', status: 'passed' },
    {
      path: 'app.sig',
      of: 'app',
      kind: 'signature',
      status: 'not-checked',
      message: expect.stringContaining('public-key')
    }
  ])
})

test.each([
  ['app.sig', ''],
  ['app.asc', '\n'],
  ['app.minisig', '<!DOCTYPE html><html>Not found</html>'],
  ['app.asc', 'gpg: signing failed: No secret key\n'],
  ['app.asc', (await sign('app')).slice(0, 120)],
  ['app.asc', (await sign('app')).trimEnd().slice(0, -8)],
  ['app.sig', '-----BEGIN SSH SIGNATURE-----\nU1NIU0lHAAAAAQAAADMAAAAL\n'],
  ['app.sig', '{"message":"Not Found"}'],
  ['app.sha256', 'sha256sum: app: No such file or directory\n'],
  ['app.sha256', SCRIPT],
  ['app.sha256', digest('app').slice(0, 48)],
  ['app.sha256', `${digest('app').slice(0, 50)}  app\n`],
  ['app.sha256', sums({ 'build/tool': 'other' })],
  ['app.sha256', sums({ SUMS: LIST })],
  ['app.dgst', `MD5= ${digest('app', 'md5')}\nSHA256= ${digest('app').slice(0, 60)}\n`],
  ['app.meta', ''],
  ['app.meta', `Filename=app\nSHA256=${digest('app').slice(2)}\n`]
])('%s is stale when it is broken or for another file (%#)', async (name, content) => {
  const { verdict, statuses } = await gate({ [name]: content })
  expect([verdict, statuses]).toEqual([green(allPassed('app'), STALE), { [name]: 'failed' }])
})

test.each([
  ['app.sig', Buffer.from(digest('raw', 'sha512'), 'hex')],
  ['app.sig', Buffer.from(digest('raw', 'sha512'), 'hex').toString('base64')],
  ['app.sig', `RSA-SHA256(app)= ${digest('raw', 'sha512')}\n`],
  ['app.asc', await sign('app')],
  ['app.checksum', '0d3148243051664f  app\n'],
  ['app.checksum', '3015617425 3 app\n'],
  ['app.digest', `WHIRLPOOL (app) = ${digest('raw', 'sha512')}\n`]
])('%s (%#) is named as not checked, without a warning', async (name, content) => {
  const { verdict, statuses } = await gate({ [name]: content })
  expect([verdict, statuses]).toEqual([green(allPassed('app')), { [name]: 'not-checked' }])
})

test.each([
  ['app', 'passed', []],
  ['earlier', 'failed', STALE]
])('beside a list, ext: .sha256 leaves no sidecar unread (%s)', async (text, status, problems) => {
  const { verdict, statuses } = await gate({ 'app.sha256': digest(text) }, { ext: '.sha256' })
  expect([verdict.problems, statuses]).toEqual([problems, { 'app.sha256': status }])
})

test('a sidecar may hold the digest of what its archive unpacks to', async () => {
  const files = { 'disk.img.xz': '\0xz' }
  const sidecar = { 'disk.img.xz.sha256': sums({ 'disk.img': 'unpacked' }) }
  const { verdict, statuses } = await gate({ ...files, ...sidecar, SUMS: LIST + sums(files) })
  expect([verdict.problems, statuses]).toEqual([[], { 'disk.img.xz.sha256': 'not-checked' }])
})

test.each([
  ['app.sig', SCRIPT],
  ['app.asc', 'Signatures are coming with the next release.\n'],
  ['app.sign', Buffer.from('\x7fELF\x02\x01\x01\0\0\0', 'latin1')],
  [
    'app.sig',
    'curl -fsSL https://example.com/releases/download/v1/tool-linux-amd64/install.sh | sh'
  ],
  ['app.sig', 'See https://example.com/releases/download/v1/tool-linux-amd64/signatures\n'],
  ['app.sig', './payload\n'],
  ['app.asc', `-----BEGIN PGP SIGNATURE-----\n${SCRIPT}`],
  ['SUMS.gpg', SCRIPT]
])('%s with other content (%#) is an ordinary file', async (name, content) => {
  const { verdict } = await gate({ ...SIGNED, [name]: content }, { publicKey })
  expect(verdict).toEqual(
    green({ app: 'passed', [name]: 'skipped unlisted' }, ['warning unlisted'])
  )
  const dir = folder({ app: 'app', [name]: content })
  await run(dir, { mode: 'generate', files: '**', checksumsFile: 'SUMS' })
  expect(read(dir, 'SUMS')).toContain(`${digest(content)}  ${name}\n`)
})

test('a companion that cannot be read is a warning', async () => {
  const dir = folder({ app: 'app', SUMS: LIST, 'app.md5': digest('app', 'md5') })
  chmodSync(join(dir, 'app.md5'), 0)
  const { stdout } = await cli(dir, ['**', '-c', 'SUMS', '--json'], { notRoot: true })
  const report = JSON.parse(stdout)
  expect(brief(report)).toEqual(green(allPassed('app'), ['warning unreadable']))
  expect(report.companions).toMatchObject([{ path: 'app.md5', status: 'not-checked' }])
})

describe('a companion’s own companions', () => {
  test.each([
    [true, 'passed', []],
    [false, 'failed', STALE]
  ])('the sidecar of a signature (right: %s)', async (isRight, status, problems) => {
    const signature = await sign('app')
    const report = await run(
      folder({
        app: 'app',
        'app.sha1': digest('app', 'sha1'),
        'app.asc': signature,
        'app.asc.sha1': digest(isRight ? signature : 'earlier', 'sha1')
      }),
      { files: '**', ext: '.sha1' }
    )
    expect(brief(report)).toEqual(green(allPassed('app'), problems))
    expect(report.companions.map(({ path, status }) => `${path} ${status}`)).toEqual([
      'app.asc not-checked',
      `app.asc.sha1 ${status}`,
      'app.sha1 passed'
    ])
  })

  test.each([
    ['Channel=stable', []],
    ['Channel=edited', STALE]
  ])('the signature of a .meta file with %s', async (field, problems) => {
    const meta = (line) => `${line}\nFilename=app\nSHA256=${digest('app')}\n`
    const dir = folder({
      app: 'app',
      'app.asc': await sign('app'),
      'app.meta': meta(field),
      'app.meta.asc': await sign(meta('Channel=stable'))
    })
    expect(await outcome(dir, { files: '**', ext: '.asc', publicKey })).toEqual(
      green(allPassed('app'), problems)
    )
  })

  test('a listed signature needs no signature, but a listed script under its name does', async () => {
    const verdictWith = async (other) => {
      const files = { app: 'app', 'app.asc': await sign('app'), 'app.sig': other }
      return (await gate({ ...files, SUMS: sums(files) }, { ext: '.asc', publicKey })).verdict
    }
    expect(await verdictWith(await sign('app'))).toEqual(
      green(allPassed('app', 'app.asc', 'app.sig'))
    )
    expect(await verdictWith(SCRIPT)).toEqual(
      red({ ...allPassed('app', 'app.asc'), 'app.sig': 'unsigned' })
    )
  })
})

describe('a list’s twin', () => {
  test.each([
    ['InRelease', 'Release'],
    ['SUMS.asc', 'SUMS'],
    ['SHASUMS256.asc', 'SHASUMS256.txt']
  ])('beside %s, %s is a companion only with the same text', async (signed, plain) => {
    const dir = folder({ app: 'app', [signed]: await clearsign(LIST), [plain]: LIST })
    const options = { files: '**', checksumsFile: signed, publicKey }
    const report = await run(dir, options)
    expect(brief(report)).toEqual(green(allPassed('app')))
    expect(report.companions).toEqual([
      { path: plain, of: signed, kind: 'list-copy', status: 'passed' }
    ])
    put(dir, { [plain]: sums({ app: 'other' }) })
    expect(await outcome(dir, options)).toEqual(red({ app: 'passed', [plain]: 'unlisted' }))
  })

  test('a clearsigned copy of an earlier list is stale', async () => {
    const { verdict } = await gate({ 'SUMS.asc': await clearsign(sums({ app: 'earlier' })) })
    expect(verdict.problems).toEqual(['warning signature-not-checked', ...STALE])
  })
})

test('generate names the companions that it left out, but not those that it wrote again', async () => {
  const dir = folder({ app: 'app', 'app.md5': digest('app', 'md5'), 'app.sha256': LIST })
  const { companions } = await run(dir, { mode: 'generate', files: '**' })
  expect(companions).toMatchObject([{ path: 'app.md5', of: 'app', status: 'not-checked' }])
})

describe('hollow files', () => {
  const problemsFor = async (files, lines) => {
    const dir = folder({ ...files, SUMS: sums(files) })
    return (await outcome(dir, { files: lines, checksumsFile: 'SUMS' })).problems
  }

  test('a Git LFS pointer is hollow under any name', async () => {
    expect(await problemsFor({ 'dist/model.bin': LFS }, 'dist/**')).toEqual(['warning hollow-file'])
    const prose = `${LFS}\n${'This is what a pointer looks like. '.repeat(40)}`
    expect(await problemsFor({ 'dist/lfs.txt': prose }, 'dist/**')).toEqual([])
  })

  test.each([
    ['dist/testdata/a.zip', 'dist/**', []],
    ['dist/pkg/tests/deep/a.zip', 'dist', []],
    ['fixtures/a.zip', '**', []],
    ['test/dist/a.zip', 'test/dist/**', ['warning hollow-file']],
    ['dist/latest/a.zip', 'dist/**', ['warning hollow-file']]
  ])('an empty %s under %s', async (path, lines, problems) => {
    expect(await problemsFor({ [path]: '' }, lines)).toEqual(problems)
  })
})

describe('several sources', () => {
  test.each([
    ['app', /matches SUMS, line 1, and not OLD, line 1/],
    ['earlier', /matches OLD, line 1, and not SUMS, line 1/],
    ['neither', /matches none/]
  ])('a conflict says which source a file with %j matches', async (app, hint) => {
    const extra = { app, OLD: sums({ app: 'earlier' }) }
    const { report, verdict } = await gate(extra, { checksumsFile: ['SUMS', 'OLD'] })
    expect(verdict).toEqual(red({ app: 'conflict' }))
    expect(failureOf(report).hint).toMatch(hint)
  })

  test('a pin beside a signed list adds a demand, and is no signature', async () => {
    const pinned = async (pins, extra) =>
      (await gate({ ...SIGNED, ...extra }, { publicKey, checksums: pins })).verdict
    expect(await pinned(LIST)).toEqual(green(allPassed('app')))
    expect(await pinned(`SHA512 (app) = ${digest('other', 'sha512')}`)).toEqual(
      red({ app: 'mismatch' })
    )
    expect(await pinned(sums({ tool: 'tool' }), { tool: 'tool' })).toEqual(
      red({ app: 'passed', tool: 'unsigned' })
    )
  })

  test('a pin cannot stand in for a signed digest that sumgate cannot check', async () => {
    const list = `WHIRLPOOL (app) = ${digest('x', 'sha512')}\n`
    const extra = { SUMS: list, 'SUMS.asc': await sign(list) }
    const { verdict } = await gate(extra, { publicKey, checksums: LIST })
    expect([verdict.ok, verdict.files]).toEqual([false, { app: 'unsigned' }])
  })
})

test.each([
  ['a byte order mark', `\ufeff${LIST}`],
  ['UTF-16', Buffer.from(`\ufeff${LIST}`, 'utf16le')],
  ['zero bytes', LIST.replace('\n', '\0')]
])('names: as-written warns that sha256sum cannot read %s', async (cause, list) => {
  expect((await gate({ SUMS: list })).verdict).toEqual(green(allPassed('app')))
  const { report, verdict } = await gate({ SUMS: list }, { names: 'as-written' })
  expect(verdict).toEqual(green(allPassed('app'), ['warning malformed-line']))
  expect(report.problems[0].message).toContain(cause)
  const dir = folder({ app: 'app', 'app.sha256': list })
  expect((await outcome(dir, { files: 'app', names: 'as-written' })).problems).toEqual([
    'warning malformed-line'
  ])
})

test('generate also knows test data by the folders below the root of files', async () => {
  const dir = folder({ 'test/out/a.zip': '', 'test/out/fixtures/b.zip': '' })
  const { problems } = await run(dir, {
    mode: 'generate',
    files: 'test/out',
    checksumsFile: 'SUMS'
  })
  expect(problems).toMatchObject([{ code: 'hollow-file', file: 'test/out/a.zip' }])
})

test('a line with a star that is also a file’s name gets a hint that works', async () => {
  const dir = folder({ 'a*.txt': 'star', 'ab.txt': 'b', SUMS: sums({ 'a*.txt': 'star' }) })
  const report = await run(dir, { files: 'a*.txt', checksumsFile: 'SUMS' })
  expect(failureOf(report).hint).toContain('write [*] for the star')
  expect(await outcome(dir, { files: 'a[*].txt', checksumsFile: 'SUMS' })).toEqual(
    green(allPassed('a*.txt'))
  )
})

describe('the status of a companion follows from what was compared', () => {
  const companionsOf = async (files, options) => {
    const report = await run(folder(files), { files: '**', ...options })
    const companions = (report.companions ?? []).map(({ path, status, message }) => [
      path,
      message ? `${status}: ${message}` : status
    ])
    return { ok: report.ok, ...Object.fromEntries(companions) }
  }
  const notChecked = (words) => expect.stringMatching(new RegExp(`^not-checked: .*${words}`))
  const FAILED = expect.stringMatching(/^failed: /)

  test('a row’s own sidecar passes or fails with it', async () => {
    const files = { a: 'a', 'a.sha256': digest('a'), b: 'b', 'b.sha256': digest('other') }
    expect(await companionsOf({ ...files, 'b.md5': digest('b', 'md5') })).toEqual({
      ok: false,
      'a.sha256': 'passed',
      'b.sha256': FAILED,
      'b.md5': notChecked('failed')
    })
  })

  test('a sidecar that has only other files’ entries checks nothing', async () => {
    const files = { a: 'a', 'a.sha256': LIST, b: 'b', 'b.sha256': sums({ x: 'x', y: 'y' }) }
    expect(await companionsOf({ ...files, a: 'app' }, { onUnlisted: 'ignore' })).toEqual({
      ok: true,
      'a.sha256': 'passed',
      'b.sha256': notChecked('not checked')
    })
  })

  test('the sidecar of a missing or an unselected file is not checked', async () => {
    const files = { app: 'app', 'app.sha256': LIST, 'gone.sha256': digest('gone') }
    const excluded = { big: 'big', 'big.sha256': digest('earlier') }
    const options = { files: ['**', '!big'], onMissing: 'ignore' }
    expect(await companionsOf({ ...files, ...excluded }, options)).toEqual({
      ok: true,
      'app.sha256': 'passed',
      'big.sha256': notChecked('selected'),
      'gone.sha256': notChecked('not checked')
    })
  })

  test('a .meta file is used for its size or its signature alone', async () => {
    const signature = Buffer.from(await sign('b')).toString('base64')
    const sized = { a: 'a', 'a.meta': 'Filename=a\nSize=1\n' }
    const signed = { b: 'b', 'b.meta': `Filename=b\nPGPSignature=${signature}\n` }
    expect(await companionsOf(sized, { ext: '.meta' })).toEqual({ ok: true, 'a.meta': 'passed' })
    expect(await companionsOf(signed, { ext: '.meta', publicKey })).toEqual({
      ok: true,
      'b.meta': 'passed'
    })
  })

  test('the signature that an input names belongs to its file under any name', async () => {
    const files = { app: 'app', proof: await sign('app') }
    const options = { signature: 'proof', publicKey }
    expect(await companionsOf(files, options)).toEqual({ ok: true, proof: 'passed' })
    expect(await companionsOf({ ...files, app: 'changed' }, options)).toEqual({
      ok: false,
      proof: FAILED
    })
    const listed = { app: 'app', SUMS: LIST, proof: await sign(LIST) }
    expect(await companionsOf(listed, { ...options, checksumsFile: 'SUMS' })).toEqual({
      ok: true,
      proof: 'passed'
    })
  })
})

test.each([
  ['app.digest', `sha256:${digest('manifest')}\n`, {}],
  [
    'app.sha256',
    `<sum>\n<value type="x">${digest('app', 'md5')}${'0'.repeat(3)}z</value>\n</sum>\n`,
    {}
  ],
  ['app.sha256', sums({ one: '1', two: '2' }), {}],
  ['app.sha256', sums({ 'app.tar.gz': '\0tar' }), { 'app.tar.gz': '\0tar' }],
  ['app.meta', 'Filename=app\nSize=3\n', {}],
  ['app.asc', await clearsign('app'), {}]
])('%s (%#) says nothing that can be compared with app', async (name, content, others) => {
  const { verdict, statuses } = await gate({
    [name]: content,
    ...others,
    SUMS: LIST + sums(others)
  })
  expect([verdict.problems, statuses]).toEqual([[], { [name]: 'not-checked' }])
})

test('a listed file under a sidecar’s name may hold anything but a wrong digest', async () => {
  const problemsWith = async (content) => {
    const extra = { 'app.sha256': content }
    return (await gate({ ...extra, SUMS: LIST + sums(extra) })).verdict.problems
  }
  expect(await problemsWith('How the checksum is made.\n')).toEqual([])
  expect(await problemsWith(digest('earlier'))).toEqual(STALE)
})

test('an identical copy of an unsigned list is an extra file', async () => {
  expect((await gate({ 'SUMS.txt': LIST })).verdict).toEqual(
    red({ 'SUMS.txt': 'unlisted', app: 'passed' })
  )
})

test.each([
  ['app.asc', await sign('app'), { publicKey }, /set ext: \.asc/],
  ['app.md5', digest('app', 'md5'), {}, /set ext: \.md5/]
])('without app.sha256, the hint points to %s', async (name, content, options, hint) => {
  const report = await run(folder({ app: 'app', [name]: content }), { files: 'app', ...options })
  expect(failureOf(report)).toMatchObject({ code: 'unlisted', hint: expect.stringMatching(hint) })
})

test('the hint for a companion that a shell named says to quote the glob', async () => {
  const report = await run(folder({ app: 'app', 'app.sha256': LIST }), {
    files: ['app', 'app.sha256']
  })
  expect(failureOf(report, 'app.sha256').hint).toMatch(/quote/i)
})
