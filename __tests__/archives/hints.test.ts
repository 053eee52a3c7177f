/** What a mismatch says about an archive. */
import { gzipSync } from 'node:zlib'
import { expect, test } from '@jest/globals'
import { failureOf, run } from '../support/engine.js'
import { describeWith, folder, sums } from '../support/files.js'
import { noise, pack, PACKERS, TOOLS } from './support.js'

const FILES = { 'bin/app': noise(3000), README: 'text' }

async function hintOf(files, options) {
  const check = failureOf(await run(folder(files), options))
  expect(check.code).toBe('mismatch')
  return check.hint
}

describeWith(...TOOLS)('against a checksum', () => {
  const hintFor = (name, actual, listed) =>
    hintOf({ [name]: actual }, { checksums: sums({ [name]: listed }) })

  test.each(['tar', 'tar.gz', 'tar.xz', 'zip'])('a %s', async (format) => {
    const [name, data] = [`a.${format}`, pack(FILES, PACKERS[format])]
    expect(await hintFor(name, data.subarray(0, 2000), data)).toMatch(/cut short/)
    expect(await hintFor(name, data, FILES['bin/app'])).toMatch(/that of ".*bin\/app" inside/)
    expect(await hintFor(name, data, 'other')).not.toMatch(/cut short|inside|compress/)
    if (format !== 'tar') expect(await hintFor(name, gzipSync(data), data)).toMatch(/once more/)
  })

  test('a layer of gzip too many, or too few', async () => {
    const tar = pack(FILES, PACKERS.tar)
    expect(await hintFor('app.js', gzipSync('code'), 'code')).toMatch(/once more/)
    expect(await hintFor('app.gz', gzipSync('code'), 'code')).toMatch(/after decompressing/)
    expect(await hintFor('a.tgz', tar, gzipSync(tar))).toMatch(/decompressed on its way/)
  })
})

describeWith(...TOOLS)('against another build', () => {
  const hintFor = (ours, theirs) => hintOf({ ours, theirs }, { files: 'ours', sameAs: 'theirs' })
  const tar = (flags = '', names = 'README bin/app', compress = 'gzip -n') =>
    pack(FILES, `tar --mtime=@1 --owner=0 ${flags} -c ${names} | ${compress} >"$0"`)

  test.each(['tar.gz', 'zip'])('the members of a %s that differ are named', async (format) => {
    const script = PACKERS[format].replace(/\.$/, '*')
    const ours = pack({ ...FILES, README: 'other', 'new/file': '' }, script)
    expect(await hintFor(ours, pack({ ...FILES, gone: '' }, script))).toBe(
      '3 members differ. Changed: README. Only in this archive: new/file. Only in theirs: gone.'
    )
  })

  test('only the first ten are named', async () => {
    const many = (text) => pack(Object.fromEntries([...'abcdefghijkl'].map((name) => [name, text])))
    expect(await hintFor(many('1'), many('2'))).toMatch(/^12 members differ.*\.\/j and 2 more\.$/)
  })

  test.each([
    [/only in timestamps\. .*SOURCE_DATE_EPOCH/, '--mtime=@2'],
    [/only in owners\./, '--owner=7'],
    [/only in modes\./, '--mode=777'],
    [/only in order\./, '', 'bin/app README'],
    [/only in the entries for folders\./, '', 'README bin'],
    [/only in timestamps, order and modes\./, '--mtime=@2 --mode=777', 'bin/app README'],
    [/only in the compression or/, '', undefined, 'gzip -1n'],
    [/only in the compression\./, '', undefined, 'xz -0'],
    [/gzip header\. Compress with gzip -n/, '', undefined, 'cat >plain; gzip -c plain'],
    [/ours cannot be unpacked.*cut short/, '', undefined, 'gzip | head -c 900']
  ])('%s', async (hint, ...how) => {
    expect(await hintFor(tar(...how), tar())).toMatch(hint)
  })

  test('zips that differ in their times, and compressed files that are no archives', async () => {
    const zip = (year) => pack(FILES, `touch -d ${year}-01-01 README; zip -qX "$0" README`)
    expect(await hintFor(zip(2020), zip(2021))).toMatch(/only in timestamps\./)
    expect(await hintFor(gzipSync('a'), gzipSync('b'))).toMatch(/differs after decompressing/)
    expect(await hintFor(gzipSync('a', { level: 0 }), gzipSync('a'))).toMatch(
      /same after decompressing/
    )
  })
})

describeWith(...TOOLS)('an archive that shares no path with same-as', () => {
  const checkout = { 'src/bin/app': FILES['bin/app'], 'src/README': 'text' }

  test('is told which folder to strip', async () => {
    const nested = { 'v1/tool/bin/app': FILES['bin/app'], 'v1/tool/README': 'text' }
    const dir = folder({ ...checkout, 'a.tar': pack(nested, PACKERS.tar) })
    const options = { archive: 'a.tar', sameAs: 'src' }
    expect(failureOf(await run(dir, options)).hint).toMatch(/"v1\/tool".*strip-components/)
    expect((await run(dir, { ...options, stripComponents: 2 })).ok).toBe(true)
  })

  test('is told that same-as is not unpacked', async () => {
    const dir = folder({ 'a.tgz': pack(FILES), 'b.tgz': pack(FILES) })
    const report = await run(dir, { archive: 'a.tgz', sameAs: 'b.tgz' })
    expect(failureOf(report).hint).toContain('does not look inside')
  })
})
