import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { allPassed, brief, failureOf, green, outcome, red, run } from '../support/engine.js'
import { digest, FIFO, folder, put, remove, sums } from '../support/files.js'

const AB = { a: 'a', b: 'b' }
const LIST = { checksumsFile: 'SUMS' }

describe('what a run covers', () => {
  const dir = folder({
    'dist/a': 'a',
    'dist/extra': '',
    other: 'changed',
    SUMS: sums({ 'dist/a': 'a', 'dist/gone': '', other: '' })
  })

  test.each([
    [{}, red({ 'dist/a': 'passed', 'dist/gone': 'missing', other: 'mismatch' })],
    [{ files: 'dist/a' }, green(allPassed('dist/a'))],
    [
      { files: 'dist/**' },
      red({ 'dist/a': 'passed', 'dist/extra': 'unlisted', 'dist/gone': 'missing' })
    ],
    [{ files: 'd*/[ag]*' }, red({ 'dist/a': 'passed', 'dist/gone': 'missing' })],
    [{ files: 'dist\n!dist/gone\n!**/extra' }, green(allPassed('dist/a'))],
    [
      { files: 'dist', onMissing: 'ignore', onUnlisted: 'warn' },
      green(
        { 'dist/a': 'passed', 'dist/extra': 'skipped unlisted', 'dist/gone': 'skipped missing' },
        ['warning unlisted']
      )
    ],
    [
      { files: 'dist/a\n*.zip', onMissing: 'warn' },
      green(allPassed('dist/a'), ['warning no-match'])
    ],
    [
      { files: 'dist/extra', onUnlisted: 'ignore' },
      red({ 'dist/extra': 'skipped unlisted' }, ['nothing-checked'])
    ],
    [
      { failFast: true },
      red({ 'dist/a': 'passed', 'dist/gone': 'missing', other: 'skipped not-run' })
    ]
  ])('%j', async (options, expected) =>
    expect(await outcome(dir, { ...LIST, ...options })).toEqual(expected)
  )

  test('the report counts the entries that files does not select', async () => {
    const { checksumFiles } = await run(dir, { ...LIST, files: 'dist/a' })
    expect(checksumFiles).toEqual([
      {
        path: 'SUMS',
        origin: 'working-directory',
        entries: 3,
        notSelected: 2,
        reading: 'checksum-folder'
      }
    ])
  })
})

test('a deleted file whose name looks like a glob is missing', async () => {
  const dir = folder({ 'a1.txt': '', SUMS: sums({ 'a1.txt': '', 'a[1].txt': '' }) })
  expect(await outcome(dir, { ...LIST, files: 'a[1].txt' })).toEqual(
    red({ 'a1.txt': 'passed', 'a[1].txt': 'missing' })
  )
})

test('a FIFO fails under every policy, and so does a listed folder', async () => {
  const dir = folder({ a: 'a', pipe: FIFO, 'd/x': '', SUMS: sums({ a: 'a', d: '' }) })
  expect(
    await outcome(dir, { ...LIST, files: '.\n!d/x', onUnlisted: 'ignore', onMissing: 'ignore' })
  ).toEqual(red({ a: 'passed', d: 'not-a-file', pipe: 'not-a-file' }))
  expect(await outcome(dir, { checksumsFile: 'pipe' })).toEqual(red({}, ['not-a-file']))
})

test('a list’s entry for itself is skipped with a warning', async () => {
  const dir = folder({ a: 'a', SUMS: sums({ SUMS: '', a: 'a' }) })
  expect(await outcome(dir, { ...LIST, files: '.' })).toEqual(
    green(allPassed('a'), ['warning ignored-line'])
  )
})

describe('how names are read', () => {
  test.each([
    ['checksum-folder', 'out/SUMS', ['a', 'b'], ['out/a', 'out/b'], undefined],
    ['working-directory', 'out/SUMS', ['out/a', 'out/b'], ['out/a', 'out/b'], undefined],
    [
      'without-shared-folders',
      'out/SUMS',
      ['build/x/a', 'build/x/sub/b'],
      ['out/a', 'out/sub/b'],
      undefined
    ],
    [
      'without-shared-folders',
      'SUMS',
      ['ci/app/dist/a', 'ci/app/dist/b'],
      ['dist/a', 'dist/b'],
      undefined
    ],
    ['without-shared-folders', 'SUMS', ['build\\a', 'build\\b'], ['down/a', 'down/b'], 'down/**'],
    ['base-name', 'SUMS', ['linux/a', 'mac/b'], ['a', 'b'], undefined],
    ['base-name', 'SUMS', ['a', 'b'], ['down/x/a', 'down/y/b'], 'down'],
    ['base-name', 'SUMS', ['a', 'b'], ['down/a', 'down/b'], '*/[ab]']
  ])('%s: %s lists %j for %j', async (reading, checksumsFile, names, paths, files) => {
    const dir = folder({
      [paths[0]]: 'a',
      [paths[1]]: 'b',
      [checksumsFile]: sums({ [names[0]]: 'a', [names[1]]: 'b' })
    })
    const report = await run(dir, { checksumsFile, files })
    expect([brief(report), report.checksumFiles[0].reading]).toEqual([
      green(allPassed(...paths)),
      reading
    ])
    remove(dir, paths[1])
    const { ok, files: rows } = await outcome(dir, { checksumsFile, files })
    expect([ok, Object.values(rows).sort()]).toEqual([false, ['missing', 'passed']])
  })

  test('all names of a list are resolved in the same way', async () => {
    const dir = folder({ 'out/a': 'a', b: 'b', 'out/SUMS': sums(AB) })
    expect(await outcome(dir, { checksumsFile: 'out/SUMS' })).toEqual(
      red({ 'out/a': 'passed', 'out/b': 'missing' })
    )
  })

  test('an ambiguous base name finds no file', async () => {
    const dir = folder({
      app: 'x',
      b: 'b',
      SUMS: sums({ 'linux/app': 'x', 'mac/app': 'x', 'any/b': 'b' })
    })
    expect(await outcome(dir, LIST)).toEqual(red({ app: 'missing', b: 'passed' }))
  })

  test('an ambiguous base name that no file has is just missing', async () => {
    const dir = folder({ b: 'b', SUMS: sums({ 'linux/app': 'x', 'mac/app': 'x', 'any/b': 'b' }) })
    expect((await outcome(dir, { ...LIST, onMissing: 'ignore' })).ok).toBe(true)
  })

  test('a list all of whose files are gone is reported missing beside another list', async () => {
    const dir = folder({
      'dist/a': 'a',
      'lists/one': sums({ 'dist/a': 'a' }),
      'lists/two': sums({ 'dist/b': 'b' })
    })
    expect(await outcome(dir, { checksumsFile: 'lists/*', files: 'dist' })).toEqual(
      red({ 'dist/a': 'passed', 'dist/b': 'missing' })
    )
  })

  test('a deleted file that is listed with backslashes is reported missing', async () => {
    const dir = folder({ 'dist/a': 'a', SUMS: sums({ 'dist\\a': 'a', 'dist\\b': 'b' }) })
    expect(await outcome(dir, { ...LIST, files: 'dist/**' })).toEqual(
      red({ 'dist/a': 'passed', 'dist/b': 'missing' })
    )
  })
})

describe('letter case', () => {
  const dir = folder({ 'Dist/App': 'a', b: 'b', SUMS: sums({ 'dist/app': 'a', b: 'b' }) })

  test('must match, whatever on-missing says', async () => {
    const report = await run(dir, LIST)
    expect(brief(report)).toEqual(red({ b: 'passed', 'dist/app': 'missing,case-mismatch' }))
    expect(failureOf(report).hint).toBe('Dist/App differs only in letter case.')
    expect(await outcome(dir, { ...LIST, onMissing: 'ignore' })).toEqual(
      red({ b: 'passed', 'dist/app': 'case-mismatch' })
    )
  })
  test('may differ with case-match: false', async () => {
    expect(await outcome(dir, { ...LIST, caseMatch: false, files: 'DIST' })).toEqual(
      green(allPassed('Dist/App'))
    )
  })
})

describe('absolute-paths', () => {
  const top = folder({ outside: 'x', 'work/a': 'a', 'work/lists/UP': sums({ '../a': 'a' }) })
  const dir = join(top, 'work')

  test.each([`${top}/outside`, '../outside'])('concerns %s', async (name) => {
    const options = { checksums: sums({ a: 'a', [name]: 'x' }) }
    const both = allPassed('../outside', 'a')
    expect(await outcome(dir, options)).toEqual(green(both, ['warning absolute-path']))
    expect(await outcome(dir, { ...options, absolutePaths: 'silent' })).toEqual(green(both))
    const stopped = await run(dir, { ...options, absolutePaths: 'stop' })
    expect([brief(stopped), stopped.files[0].digests]).toEqual([
      red({ ...both, '../outside': 'absolute-path' }),
      {}
    ])
  })
  test('does not concern a name that stays in the working directory', async () => {
    expect(await outcome(dir, { checksumsFile: 'lists/UP', absolutePaths: 'stop' })).toEqual(
      green(allPassed('a'))
    )
  })
})

describe('the algorithm', () => {
  const sha3 = digest('a', 'sha3-256')
  test.each([
    [
      'the tag, before the input',
      'SUMS',
      `SHA3-256 (a) = ${sha3}\n${digest('a')}  a`,
      'sha256',
      ['sha3-256', 'sha256']
    ],
    ['the input, before the name', 'SHA256SUMS', `${sha3}  a`, 'sha3-256', ['sha3-256']],
    ['the name, before the length', 'a.sha3-256', sha3, undefined, ['sha3-256']],
    [
      'the length, where the name does not fit',
      'SHA512SUMS',
      sums({ a: 'a' }, 'md5'),
      undefined,
      ['md5']
    ],
    [
      'the length, where b2 is a beta',
      'app-1.0-b2.txt',
      sums({ a: 'a' }, 'sha512'),
      undefined,
      ['sha512']
    ]
  ])('comes from %s', async (_name, checksumsFile, list, algorithm, used) => {
    const { ok, files } = await run(folder({ a: 'a', [checksumsFile]: list }), {
      checksumsFile,
      algorithm
    })
    expect([ok, Object.keys(files[0].digests)]).toEqual([true, used])
  })

  test('once required, is not replaced by a weaker one', async () => {
    const options = {
      checksums: sums({ a: 'a' }, 'md5') + sums({ b: 'b' }),
      algorithm: 'sha256',
      onUnlisted: 'ignore'
    }
    expect(await outcome(folder(AB), options)).toEqual(red({ a: 'wrong-algorithm', b: 'passed' }))
  })

  test('each of several digests must match, also across lists', async () => {
    const dir = folder({
      a: 'a',
      SHA256SUMS: sums({ a: 'a' }),
      MD5SUMS: sums({ a: 'other' }, 'md5')
    })
    expect(await outcome(dir, { checksumsFile: '*SUMS' })).toEqual(red({ a: 'mismatch' }))
  })
})

describe('unnamed digests', () => {
  const dir = folder({ ...AB, 'a.dgst': digest('a'), 'b.sha256.txt': digest('b') })
  test.each([
    [
      { files: 'b\na', checksums: `${digest('b')}\n${digest('a', 'md5')}` },
      green(allPassed('a', 'b'))
    ],
    [
      { files: 'a\nb', checksums: `${digest('b')}\n${digest('a')}` },
      red({ a: 'mismatch', b: 'mismatch' })
    ],
    [{ files: '[a]\nb', checksums: [digest('a'), null] }, green({ a: 'passed', b: 'skipped' })],
    [{ files: 'a\ngone', checksums: `${digest('a')}\n-` }, red({ a: 'passed', gone: 'missing' })],
    [{ files: 'a', checksums: '-' }, red({ a: 'skipped' }, ['nothing-checked'])],
    [{ files: 'a\na', checksums: `${digest('a')}\n${digest('b')}` }, red({ a: 'conflict' })],
    [
      { files: 'a\nb', checksums: `${digest('a').slice(1)}\n${digest('b')}` },
      red({}, ['malformed-line'])
    ],
    [{ checksumsFile: 'a.dgst\nb.sha256.txt' }, green(allPassed('a', 'b'))],
    [{ checksumsFile: 'a.dgst\nb.sha256.txt', files: 'b' }, green(allPassed('b'))],
    [{ checksumsFile: 'a.dgst', files: 'b' }, red({ b: 'mismatch' })]
  ])('%j', async (options, expected) => expect(await outcome(dir, options)).toEqual(expected))
})

describe('sidecars', () => {
  const sidecars = () =>
    folder({
      'd/a': 'a',
      'd/a.sha256': digest('a'),
      'd/b.zip': 'b',
      'd/b.zip.sha256': sums({ '/old/name': 'b' })
    })

  test('apply to the file beside them, whatever name they contain', async () => {
    const report = await run(sidecars(), { files: 'd' })
    expect(brief(report)).toEqual(green(allPassed('d/a', 'd/b.zip')))
    expect(report.files[1].notes).toEqual(['The sidecar names /old/name.'])
  })
  test.each([
    ['the file is gone', (dir) => remove(dir, 'd/b.zip'), 'missing'],
    ['the sidecar is gone', (dir) => remove(dir, 'd/b.zip.sha256'), 'unlisted'],
    ['it is empty', (dir) => put(dir, { 'd/b.zip.sha256': '' }), 'nothing-checked'],
    [
      'it has a bad line too',
      (dir) => put(dir, { 'd/b.zip.sha256': `${digest('b')}\n${digest('b').slice(1)}` }),
      'malformed-line'
    ],
    [
      'it lists only other files',
      (dir) => put(dir, { 'd/b.zip.sha256': sums({ x: 'b', y: 'b' }) }),
      'unlisted'
    ]
  ])('fail where %s', async (_name, damage, code) => {
    const dir = sidecars()
    damage(dir)
    for (const files of ['d', 'd/a\nd/*.zip*']) {
      expect(await outcome(dir, { files })).toEqual(red({ 'd/a': 'passed', 'd/b.zip': code }))
    }
  })
  test('are required for each algorithm', async () => {
    expect(await outcome(sidecars(), { files: 'd/a', algorithm: 'sha256,md5' })).toEqual(
      red({ 'd/a': 'wrong-algorithm' })
    )
  })
})

describe('hints', () => {
  const lfs = `version https://git-lfs.github.com/spec/v1\noid sha256:${digest('big')}\nsize 3\n`
  test.each([
    ['a\nb\n', 'a\r\nb\r\n', /with LF in place of CRLF.*core\.autocrlf.*-text/],
    ['a\r\nb\r\n', 'a\nb\n', /with CRLF in place of LF/],
    ['a', 'a\n', /without its final newline/],
    ['a\n', 'a', /one more final newline/],
    ['big', lfs, /LFS pointer to the right content.*lfs: true/],
    ['a', '', /empty.*download/],
    ['a', '<!DOCTYPE html><html>', /HTML page.*download/],
    ['', 'a', /before the file was written/],
    ['a', 'the other', /listed for other: the files are swapped/]
  ])('for %j found as %j', async (expected, found, hint) => {
    const dir = folder({ 'a.zip': found, SUMS: sums({ 'a.zip': expected, other: 'the other' }) })
    expect(failureOf(await run(dir, { ...LIST, files: 'a.zip' }))).toMatchObject({
      code: 'mismatch',
      hint: expect.stringMatching(hint)
    })
  })
  test.each([1, 17 * 1024 * 1024])(
    'for another algorithm of that length, on %d bytes',
    async (size) => {
      const files = { a: Buffer.alloc(size) }
      expect(failureOf(await run(folder(files), { checksums: sums(files, 'sha3-256') })).hint).toBe(
        'It matches as SHA3-256. Set algorithm: sha3-256.'
      )
    }
  )
  test('are not guessed', async () => {
    expect(failureOf(await run(folder({ a: 'x' }), { checksums: sums({ a: 'a' }) })).hint).toBe(
      'This is not the file that the checksum was made from. It was probably changed or damaged since, or is another version.'
    )
  })
})

describe('shards', () => {
  const files = Object.fromEntries(
    Array.from({ length: 40 }, (_, index) => [`d/${index}`, `${index}`])
  )
  const shards = (dir, count, options) =>
    Promise.all(
      Array.from({ length: count }, (_, index) =>
        outcome(dir, { ...LIST, ...options, shard: `${index + 1}/${count}` })
      )
    )

  test('are disjoint and complete, and each fault fails exactly one', async () => {
    const dir = folder({ ...files, 'd/extra': '', SUMS: sums({ ...files, 'd/gone': '' }) })
    const rows = (await shards(dir, 5, { files: 'd' })).flatMap((shard) =>
      Object.entries(shard.files)
    )
    expect(rows.sort()).toEqual(
      Object.entries((await outcome(dir, { ...LIST, files: 'd' })).files).sort()
    )
    expect(rows.filter(([, verdict]) => verdict !== 'passed')).toEqual([
      ['d/extra', 'unlisted'],
      ['d/gone', 'missing']
    ])
  })
  test('depend only on the name, in every release', async () => {
    const found = await shards(folder({ ...AB, SUMS: sums(AB) }), 8)
    expect(found.map(({ ok }) => ok)).toEqual(Array(8).fill(true))
    // SHA-256 of "a" opens with ca978112, and that of "b" with 3e23e816.
    expect(found.map((shard) => Object.keys(shard.files).join())).toEqual([
      '',
      '',
      'a',
      '',
      '',
      '',
      'b',
      ''
    ])
  })
  test('do not all pass when nothing can be checked', async () => {
    const found = await shards(folder({ SUMS: sums(AB) }), 3, { onMissing: 'ignore' })
    expect(found.map(({ ok }) => ok)).toContain(false)
  })
})

const DPKG_LIST = '/var/lib/dpkg/info/coreutils.md5sums'
const onDebian = existsSync(DPKG_LIST) ? test : test.skip
onDebian('the same files of coreutils pass as with md5sum', async () => {
  const { stdout } = spawnSync('md5sum', ['-c', '--ignore-missing', DPKG_LIST], {
    cwd: '/',
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C' }
  })
  const expected = [...stdout.matchAll(/^(.*): OK$/gm)].map(([, path]) => path)
  const { files } = await run('/', { checksumsFile: DPKG_LIST, onMissing: 'ignore' })
  expect(expected.length).toBeGreaterThan(50)
  expect(
    files
      .filter(({ status }) => status === 'passed')
      .map(({ path }) => path)
      .sort()
  ).toEqual(expected.sort())
})

test('a list of base names whose only file is gone reports it missing', async () => {
  const dir = folder({
    'dist/a': 'a',
    'linux.sums': sums({ a: 'a' }),
    'mac.sums': sums({ b: 'b' })
  })
  expect(await outcome(dir, { checksumsFile: '*.sums', files: 'dist/**' })).toEqual(
    red({ 'dist/a': 'passed', 'dist/b': 'missing' })
  )
})

test('a deleted file is reported missing in any of many selected folders', async () => {
  const names = Array.from({ length: 12 }, (_, index) => `x.e${index}`)
  const dir = folder({
    SUMS: sums(Object.fromEntries([...names, 'gone.e11'].map((name) => [name, ''])))
  })
  names.forEach((name, index) => put(dir, { [`d${index}/${name}`]: '' }))
  const { files } = await outcome(dir, {
    ...LIST,
    files: names.map((_, index) => `d${index}/*.e${index}`)
  })
  expect(files['d11/gone.e11']).toBe('missing')
})

test('a digest named after an absent file is not applied to a file that has its own', async () => {
  const dir = folder({ a: 'a', 'a.sha256': digest('a'), 'gone.sha256': digest('gone') })
  expect(await outcome(dir, { checksumsFile: '*.sha256', files: 'a' })).toEqual(
    green(allPassed('a'))
  )
})
