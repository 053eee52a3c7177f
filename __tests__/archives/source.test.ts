/** The input `archive` in the modes verify, generate and check. */
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { allPassed, failureOf, green, outcome, red, run } from '../support/engine.js'
import { describeWith, digest, folder, linkTo, read, snapshot, sums } from '../support/files.js'
import { noise, pack, PACKERS, TOOLS } from './support.js'

const FILES = { 'bin/app': 'program', README: 'text' }
const MEMBERS = ['a!/README', 'a!/bin/app']
const withArchive = (members, others = {}, script?) =>
  folder({ a: pack(members, script), ...others })
const VERIFY = { archive: 'a', checksumsFile: 'SHA256SUMS' }

describeWith(...TOOLS)('verify', () => {
  test.each(['tar.gz', 'zip'])('checks the members of a %s, and writes nothing', async (name) => {
    const dir = withArchive({ ...FILES, extra: 'x' }, { SHA256SUMS: sums(FILES) }, PACKERS[name])
    const before = snapshot(dir)
    expect(await outcome(dir, VERIFY)).toEqual(green(allPassed(...MEMBERS)))
    expect(await outcome(dir, { ...VERIFY, files: '**' })).toEqual(
      red({ ...allPassed(...MEMBERS), 'a!/extra': 'unlisted' })
    )
    const checksums = sums({ README: 'other', gone: 'y' })
    expect(await outcome(dir, { archive: 'a', checksums })).toEqual(
      red({ 'a!/README': 'mismatch', 'a!/gone': 'missing' })
    )
    expect(snapshot(dir)).toEqual(before)
  })

  test('a list is looked for locally, and then inside', async () => {
    const members = { ...FILES, SHA256SUMS: sums(FILES) }
    const inside = await run(withArchive(members), { ...VERIFY, files: '**' })
    expect(inside).toMatchObject({
      ok: true,
      archives: ['a'],
      checksumFiles: [{ path: 'a!/SHA256SUMS', origin: 'archive' }]
    })
    const dir = withArchive(members, { SHA256SUMS: sums({ ...FILES, README: 'other' }) })
    // The member of the same name is then an ordinary file.
    expect(await outcome(dir, { ...VERIFY, files: '**' })).toEqual(
      red({ 'a!/README': 'mismatch', 'a!/SHA256SUMS': 'unlisted', 'a!/bin/app': 'passed' })
    )
    expect(await outcome(dir, { ...VERIFY, checksumsFile: './none' })).toEqual(red({}, ['missing']))
  })

  test('a local list in a folder, or with only a digest, applies to the members', async () => {
    const dir = withArchive(FILES, {
      'dist/SUMS': sums(FILES, 'sha512'),
      'README.md5': digest('text', 'md5')
    })
    expect(await outcome(dir, { archive: 'a', checksumsFile: 'dist/SUMS' })).toEqual(
      green(allPassed(...MEMBERS))
    )
    expect(await outcome(dir, { archive: 'a', checksumsFile: 'README.md5' })).toEqual(
      green(allPassed('a!/README'))
    )
  })

  test('no name and no link leads to a file on disk', async () => {
    const dir = folder({ secret: 'text' })
    const links = {
      up: linkTo('../secret'),
      absolute: linkTo(join(dir, 'secret')),
      loop: linkTo('loop')
    }
    const archive = join(withArchive({ ...FILES, ...links, in: linkTo('bin/../README') }), 'a')
    const names = ['up', 'absolute', 'loop', 'in', 'secret', '../secret', join(dir, 'secret')]
    const checksums = sums(Object.fromEntries(names.map((name) => [name, 'text'])))
    const report = await run(dir, { archive, checksums, names: 'as-written' })
    expect(
      report.files.filter(({ status }) => status === 'passed').map(({ path }) => path)
    ).toEqual([`${archive}!/in`])
    expect(failureOf(report, `${archive}!/up`).message).toMatch(/out of the archive/)
  })

  test('strip-components drops folders, but never a file', async () => {
    const top = { 'top/bin/app': 'program', 'top/README': 'text' }
    const options = { archive: 'a', checksums: sums(FILES), stripComponents: 1 }
    expect(await outcome(withArchive(top, {}, PACKERS.tar), options)).toEqual(
      green(allPassed(...MEMBERS))
    )
    const stray = await run(withArchive({ ...top, 'key.pem': 'x' }, {}, PACKERS.tar), options)
    expect(stray.problems).toMatchObject([{ code: 'bad-name', file: 'a!/key.pem' }])
    const merged = withArchive({ ...top, 'other/README': 'text' }, {}, PACKERS.zip)
    expect(await outcome(merged, options)).toEqual(red({}, ['conflict']))
  })

  test.each([
    ['conflict', 'tar -cf "$0" README bin; tar -rf "$0" README'],
    ['conflict', 'tar -cf "$0" README bin/app --transform=s,bin,README,'],
    ['bad-name', 'tar -cPf "$0" README bin --transform=s,bin,/bin,'],
    ['bad-name', 'tar -cPf "$0" README bin/app --transform=s,bin,bin/../..,'],
    ['damaged-archive', 'tar -cz README bin | head -c -4 >"$0"'],
    ['damaged-archive', 'echo "<html>Not Found</html>" >"$0"']
  ])('%s, although the listed member is sound: %s', async (code, script) => {
    const options = { archive: 'a', checksums: sums({ README: 'text' }) }
    const { ok, problems } = await outcome(withArchive(FILES, {}, script), options)
    expect([ok, new Set(problems)]).toEqual([false, new Set([code])])
  })

  test('a mismatched member is read again for its hint', async () => {
    const dir = withArchive({ big: noise(2_000_000), notes: 'a\r\nb\r\n' })
    const report = await run(dir, { archive: 'a', checksums: sums({ notes: 'a\nb\n' }) })
    expect(failureOf(report).hint).toMatch(/CRLF/)
  })
})

describeWith(...TOOLS)('generate', () => {
  test('writes the members’ names into a list outside', async () => {
    const members = { ...FILES, SHA256SUMS: 'an ordinary member' }
    const dir = withArchive(members, { 'out/keep': '' })
    const report = await run(dir, {
      mode: 'generate',
      archive: 'a',
      checksumsFile: 'out/SHA256SUMS'
    })
    expect(report).toMatchObject({ ok: true, written: ['out/SHA256SUMS'] })
    expect(read(dir, 'out/SHA256SUMS').split('\n').sort()).toEqual(sums(members).split('\n').sort())
  })

  test('writes nothing for a damaged archive, and never over the archive', async () => {
    const dir = folder({ cut: pack(FILES).subarray(0, -1), a: pack(FILES) })
    const options = { mode: 'generate', archive: 'cut', checksumsFile: 'SUMS' }
    expect(await outcome(dir, options)).toEqual(red({}, ['damaged-archive']))
    expect(existsSync(join(dir, 'SUMS'))).toBe(false)
    expect((await outcome(dir, { ...options, archive: 'a', checksumsFile: 'a' })).problems).toEqual(
      ['unwritable']
    )
  })
})

describeWith(...TOOLS)('check', () => {
  const dir = folder({
    'dist/one.tgz': pack(FILES),
    'dist/one.tgz.sha256': 'left out',
    'dist/two.zip': pack({ README: 'text', 'etc/key.pem': 'secret' }, PACKERS.zip)
  })
  const CHECK = { mode: 'check', archive: 'dist/*' }

  test('each archive is checked by itself', async () => {
    expect(await outcome(dir, { ...CHECK, files: 'README' })).toEqual(
      green(allPassed('dist/one.tgz!/README', 'dist/two.zip!/README'))
    )
    expect(await outcome(dir, { ...CHECK, files: 'bin/app' })).toEqual(
      red({ 'dist/one.tgz!/bin/app': 'passed', 'dist/two.zip!/bin/app': 'missing' })
    )
    expect(await outcome(dir, { ...CHECK, files: 'bin/*' })).toEqual(
      red(allPassed('dist/one.tgz!/bin/app'), ['no-match'])
    )
    expect(await outcome(dir, { ...CHECK, files: '**/*.pem', expect: 'not-path' })).toEqual(
      red({ 'dist/one.tgz!/**/*.pem': 'passed', 'dist/two.zip!/etc/key.pem': 'unexpected-type' })
    )
  })

  test.each([
    ['dist/*.rar', 'no-match'],
    ['dist/none.zip', 'missing'],
    ['dist/one.tgz\ndist/*.rar', 'no-match'],
    ['dist/*.tgz\n!dist/one.tgz', 'nothing-checked']
  ])('%j is no proof that nothing is there', async (archive, code) => {
    const { ok, problems } = await outcome(dir, {
      ...CHECK,
      archive,
      files: '*.key',
      expect: 'not-path'
    })
    expect([ok, problems]).toEqual([false, [code]])
  })

  test.each([
    [{ archive: '', files: 'a' }, /archive is given but empty/],
    [{ stripComponents: 1, files: 'a' }, /needs archive/],
    [{ archive: 'dist/one.tgz', stripComponents: -1, files: 'a' }, /whole number/],
    [{ archive: 'dist/*', files: 'a' }, /takes one archive/],
    [{ archive: 'dist/one.tgz', sameAs: './dist/one.tgz' }, /with itself/],
    [{ archive: 'a', release: 'v1', files: 'a' }, /local file/],
    [{ archive: 'a', mode: 'generate' }, /needs checksums-file/],
    [{ archive: 'a', mode: 'metadata', files: 'a' }, /no meaning in mode metadata/]
  ])('%j is a usage error', async (options, message) => {
    await expect(run(dir, options)).rejects.toThrow(message)
  })
})

describeWith(...TOOLS)('same-as', () => {
  test('every member is compared with the checkout, even one named like a companion', async () => {
    const source = { ...FILES, 'README.sha256': sums({ README: 'text' }) }
    const options = { archive: 'a', sameAs: '.' }
    expect(await outcome(withArchive(source, { ...source, '.git/HEAD': 'x' }), options)).toEqual(
      green(allPassed(...MEMBERS, 'a!/README.sha256'))
    )
    const spoiled = { 'README.sha256': 'other', README: 'text', added: 'x' }
    expect(await outcome(withArchive(spoiled, source), options)).toEqual(
      red({
        'a!/README': 'passed',
        'a!/README.sha256': 'mismatch',
        'a!/added': 'unlisted',
        'a!/bin/app': 'missing'
      })
    )
  })
})
