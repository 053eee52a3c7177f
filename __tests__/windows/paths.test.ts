import { expect, test } from '@jest/globals'
import { allPassed, green, red } from '../support/engine.js'
import { FOLDER, put, read, remove, snapshot, sums } from '../support/files.js'
import {
  action,
  calls,
  cli,
  gate,
  longForm,
  onWindows,
  place,
  shortForm
} from '../support/windows.js'

const FILES = { 'app.zip': 'app', 'sub/lib.dll': 'lib' }
const inFolder = (name, files) =>
  Object.fromEntries(Object.entries(files).map(([path, data]) => [`${name}/${path}`, data]))
const LISTED = { ...FILES, SHA256SUMS: sums(FILES) }
const DIST = inFolder('dist', LISTED)
const BOTH = allPassed('dist/app.zip', 'dist/sub/lib.dll')
const VERIFY = { files: 'dist\\**', 'checksums-file': 'dist\\SHA256SUMS' }
const GUARD = { mode: 'check', expect: 'not-path', 'absolute-paths': 'silent' }

onWindows('a file is protected under another spelling', () => {
  test.each([
    ['a list', DIST, VERIFY],
    ['sidecars', { 'dist/app.zip': 'app', 'dist/app.zip.sha256': sums({ 'app.zip': 'app' }) }, {}],
    ['a list that is gone', { 'dist/app.zip': 'app' }, VERIFY]
  ])('from the report, with %s', async (_name, files, inputs) => {
    const repo = place(files)
    const before = snapshot(repo.here)
    const request = { files: 'dist\\**', ...inputs, 'report-file': 'Dist\\app.zip' }
    expect((await gate(repo, request)).problems).toContain('unwritable')
    expect(snapshot(repo.here)).toEqual(before)
  })

  test('but an earlier report is replaced, and left out', async () => {
    const repo = place(DIST)
    for (const name of ['dist\\report.json', 'DIST\\Report.json']) {
      const { outcome } = await cli(repo, [
        'verify',
        'dist',
        '-c',
        'dist/SHA256SUMS',
        `--report-file=${name}`
      ])
      expect(outcome).toEqual(green(BOTH))
    }
  })

  test('from a checksum file', async () => {
    const repo = place({ 'dist/app.zip': 'PK\x03\x04\0\0\0\0', 'dist/notes.txt': 'mine' })
    const before = snapshot(repo.here)
    for (const name of ['DIST\\APP.zip', 'Dist\\Notes.txt']) {
      const { outcome } = await cli(repo, [
        'generate',
        'dist\\app.zip',
        'dist\\notes.txt',
        '-c',
        name
      ])
      expect(outcome.problems).toContain('unwritable')
    }
    expect(snapshot(repo.here)).toEqual(before)
  })

  test('a list does not list itself', async () => {
    const repo = place(DIST)
    const inputs = { mode: 'generate', files: 'dist\\**', 'checksums-file': 'Dist\\SHA256SUMS' }
    expect(await gate(repo, inputs)).toEqual(green(BOTH))
    expect(read(repo.here, 'dist/SHA256SUMS')).toBe(sums(FILES))
  })

  test('the store is not added to itself', async () => {
    const repo = place({ 'dist/a': 'a', 'dist/store/old': 'old' })
    const inputs = { mode: 'add', files: 'dist', 'repo-dir': 'DIST\\Store' }
    expect(await gate(repo, inputs)).toEqual(green(allPassed('dist/a')))
  })
})

onWindows('a listed file that is gone is missing', () => {
  test('below the root of another drive', async () => {
    const out = place(LISTED, 'drive')
    remove(out.here, 'app.zip')
    const drive = out.there.slice(0, 2)
    // Other tests use this drive too.
    const inputs = {
      files: `${drive}\\**`,
      'checksums-file': `${out.there}\\SHA256SUMS`,
      'on-unlisted': 'ignore'
    }
    const { outcome } = await action(place(), inputs)
    expect(outcome.ok).toBe(false)
    expect(outcome.files).toMatchObject({
      [`${out.shown}/app.zip`]: 'missing',
      [`${out.shown}/sub/lib.dll`]: 'passed'
    })
  })

  test.each(['a:b.txt', 'c:app.zip', 'sub/c:/app.zip', 'app.zip:stream', 'a?b', 'SUB\\gone'])(
    'under the name %s',
    async (name) => {
      const repo = place({ ...DIST, 'dist/SHA256SUMS': sums({ ...FILES, [name]: 'app' }) })
      const { ok, files } = await gate(repo, VERIFY)
      expect([ok, Object.values(files).sort()]).toEqual([false, ['missing', 'passed', 'passed']])
    }
  )

  test('in a list of absolute names from a server that is not there', async () => {
    const list = sums(inFolder('//localhost/absent/build~1', FILES)).replaceAll('/', '\\')
    const repo = place({ ...DIST, 'dist/SHA256SUMS': list })
    remove(repo.here, 'dist/app.zip')
    expect(await gate(repo, { ...VERIFY, 'absolute-paths': 'silent' })).toEqual(
      red({ ...BOTH, 'dist/app.zip': 'missing' })
    )
  })

  test('where files spells its folder in another case', async () => {
    const repo = place({ 'dist/a': 'a', SUMS: sums({ 'dist/a': 'a', 'dist/old/b': 'b' }) })
    const inputs = { files: 'dist\\a\nDIST\\OLD\\**', 'checksums-file': 'SUMS' }
    expect((await gate(repo, inputs)).files).toEqual({
      'dist/a': 'passed',
      'dist/old/b': 'missing'
    })
  })
})

onWindows('a guard fires', () => {
  test.each(['Dist\\**\\*.pem', 'dist\\*.PEM', 'DIST\\**', 'DIST\\key[1].pem'])(
    'on %s',
    async (files) => {
      const repo = place({ 'dist/key[1].pem': 'secret' })
      const outcome = await gate(repo, { ...GUARD, files })
      expect([outcome.ok, Object.values(outcome.files)]).toEqual([
        false,
        [expect.stringContaining('unexpected-type')]
      ])
      remove(repo.here, 'dist/key[1].pem')
      expect((await cli(repo, ['check', files, '--expect=not-path'])).status).toBe(0)
    }
  )

  test('through every form of root', async () => {
    const repo = place({ 'out/app.zip': '' })
    const [drive, share] = ['drive', 'share'].map((where) => place({ 'out/app.zip': '' }, where))
    const folders = [
      ...[repo, drive, share].flatMap(({ there }) => [there, longForm(there), there.toUpperCase()]),
      share.there.replaceAll('\\', '/'),
      `\\\\.\\${repo.there}`,
      repo.there.slice(2),
      `${repo.there.slice(0, 2)}.`,
      repo.alias,
      await shortForm(repo, repo.there)
    ]
    const verdicts = async (name) => {
      const options = (folder) => ({
        mode: 'check',
        expect: 'not-path',
        files: `${folder}\\out\\${name}`
      })
      const reports = await calls(
        repo,
        folders.map((folder) => ['run', options(folder)])
      )
      return folders.map((folder, index) => [folder, reports[index].ok])
    }
    for (const [name, ok] of Object.entries({ '*.zip': false, 'app.zip': false, '*.pem': true })) {
      expect(await verdicts(name)).toEqual(folders.map((folder) => [folder, ok]))
    }
    for (const files of [`${share.there}\\out\\*.zip`, longForm(`${repo.there}\\out\\app.zip`)]) {
      expect(Object.values((await gate(repo, { ...GUARD, files })).files)).toEqual([
        'unexpected-type'
      ])
    }
  })

  test('or fails, where Windows would drop the end of a name', async () => {
    const repo = place({ 'dist/key.pem': 'secret' })
    const guard = (files) => ['run', { mode: 'check', expect: 'not-path', files }]
    const lost = ['dist\\key.pem.', 'dist./key.pem', 'dist /key.pem', 'dist/*.pem.', 'dist. /**']
    const sound = ['dist/other.pem', './dist/../dist/*.key', 'dist/.env']
    const results = await calls(repo, [...lost, 'dist/key.pem ', ...sound].map(guard))
    expect(results.map(({ ok }) => ok)).toEqual([...lost.map(() => false), false, true, true, true])
    for (const report of results.slice(0, lost.length)) {
      expect(JSON.stringify(report)).toContain('Windows drops a dot or space')
    }
  })

  test('or is refused, with a wildcard in the name of a share', async () => {
    const { status, stderr } = await cli(place(), [
      'check',
      '\\\\localhost\\*\\a',
      '--expect=not-path'
    ])
    expect([status, stderr]).toEqual([2, expect.stringContaining('share')])
  })
})

onWindows('one folder, spelt in two ways', () => {
  test.each([
    ['a share', 'share', (path) => path],
    ['a share in long form', 'share', longForm],
    ['a drive in lower case', 'drive', (path) => path[0].toLowerCase() + path.slice(1)],
    ['a drive in long form', 'drive', longForm]
  ])('on %s', async (_name, where, respelt) => {
    const [repo, out] = [place(), place(FILES, where)]
    const rows = allPassed(`${out.shown}/app.zip`, `${out.shown}/sub/lib.dll`)
    const [plain, other] = [out.there, respelt(out.there)]
    const writing = { mode: 'generate', files: `${plain}\\**`, 'checksums-file': `${other}\\SUMS` }
    expect(await gate(repo, writing)).toEqual(green(rows))
    expect(read(out.here, 'SUMS')).toBe(sums(FILES))
    const inputs = { files: `${other}\\**\\*.*`, 'checksums-file': `${plain}\\SUMS` }
    expect(await gate(repo, inputs)).toEqual(green(rows))
    put(out.here, { 'app.zip': 'changed' })
    const inside = { 'working-directory': other, files: '**', 'checksums-file': `${plain}\\SUMS` }
    expect(await gate(repo, inside)).toEqual(
      red({ 'app.zip': 'mismatch', 'sub/lib.dll': 'passed' })
    )
  })

  test('by its short name and its long one', async () => {
    const [repo, out] = [place(DIST), place(LISTED)]
    const [shortRepo, shortOut] = [
      await shortForm(repo, repo.there),
      await shortForm(repo, out.there)
    ]
    expect(
      await gate(repo, { files: `${shortOut}\\**`, 'checksums-file': `${out.there}\\SHA256SUMS` })
    ).toEqual(green(allPassed(`${out.shown}/app.zip`, `${out.shown}/sub/lib.dll`)))
    const inputs = { ...VERIFY, files: `${repo.there}\\dist\\**` }
    expect(await gate({ there: shortRepo }, inputs)).toEqual(green(BOTH))
  })

  test('through a second drive letter', async () => {
    const repo = place(DIST)
    expect(await gate(repo, { ...VERIFY, files: `${repo.alias}\\dist\\**` })).toEqual(green(BOTH))
  })

  test('from above the working directory', async () => {
    const outer = place(inFolder('Repo', DIST))
    remove(outer.here, 'Repo/dist/app.zip')
    expect(
      await gate({ there: `${outer.there}\\repo` }, { ...VERIFY, files: '..\\*\\dist' })
    ).toEqual(red({ ...BOTH, 'dist/app.zip': 'missing' }))
  })
})

onWindows('letter case', () => {
  test('globs and exclusions select what @actions/glob does', async () => {
    const repo = place({ ...inFolder('dist', FILES), 'dist/key.pem': '', 'B.ZIP': '', out: FOLDER })
    const lists = [
      'dist\\**\n!dist\\KEY.pem',
      'dist\\**\n!DIST\\Sub',
      '**\n!Dist\\*.PEM\n!b.zip',
      '**\\*.zip',
      'DIST\\*\\L?B.*',
      'd[H-J]st/[a]*'
    ]
    const options = (files) => ({
      mode: 'generate',
      files,
      checksumsFile: `${place().there}\\SUMS`
    })
    const results = await calls(
      repo,
      lists.flatMap((files) => [
        ['glob', files],
        ['run', options(files)]
      ])
    )
    const theirs = (path) =>
      path
        .slice(repo.there.length + 1)
        .replaceAll('\\', '/')
        .toLowerCase()
    lists.forEach((files, index) => {
      const [found, report] = results.slice(2 * index)
      expect(found).not.toEqual([])
      expect([files, report.files.map(({ path }) => path.toLowerCase()).sort()]).toEqual([
        files,
        found.map(theirs).sort()
      ])
    })
    const inputs = { mode: 'generate', files: lists[0], 'checksums-file': 'out\\SUMS' }
    expect(await gate(repo, inputs)).toEqual(green(BOTH))
  })

  test('case-match still checks a name, and warns of a glob', async () => {
    const repo = place({ ...DIST, 'dist/SHA256SUMS': sums({ 'APP.zip': 'app' }) })
    const inputs = { 'checksums-file': 'dist\\SHA256SUMS' }
    expect(await gate(repo, inputs)).toEqual(red({ 'dist/APP.zip': 'missing,case-mismatch' }))
    expect(await gate(repo, { ...inputs, 'case-match': false })).toEqual(
      green(allPassed('dist/app.zip'))
    )
    expect(await gate(repo, { mode: 'check', files: 'Dist\\app.zip' })).toEqual(
      red({ 'Dist/app.zip': 'case-mismatch' })
    )
    expect(await gate(place(DIST), { ...VERIFY, files: 'Dist\\**' })).toEqual(
      green(BOTH, ['warning case-mismatch'])
    )
  })
})
