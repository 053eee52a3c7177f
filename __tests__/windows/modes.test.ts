import { execFileSync } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { generateKey } from 'openpgp'
import { allPassed, failureOf, green, red } from '../support/engine.js'
import { digest, FOLDER, put, read, snapshot, sums } from '../support/files.js'
import { action, cli, gate, IS_WINE, longForm, onWindows, place } from '../support/windows.js'

const FILES = { 'dist/app.zip': 'app', 'dist/sub/bücher [1].txt': 'text' }
const ALL = allPassed(...Object.keys(FILES))
const CHANGED = red({ ...ALL, 'dist/app.zip': 'mismatch' })

onWindows('each mode', () => {
  test.each([
    ['a list', { mode: 'generate', 'checksums-file': 'SUMS' }, { 'checksums-file': 'SUMS' }],
    ['sidecars', { mode: 'generate' }, {}],
    ['metadata', { mode: 'metadata', algorithm: 'sha256' }, { ext: '.meta' }]
  ])('writes and verifies %s', async (_name, writing, reading) => {
    const repo = place(FILES)
    expect(await gate(repo, { files: 'dist', ...writing })).toEqual(green(ALL))
    expect(await gate(repo, { files: 'dist\\**', ...reading })).toEqual(green(ALL))
    put(repo.here, { 'dist/app.zip': 'APP' })
    expect(await gate(repo, { files: 'dist\\**', ...reading })).toEqual(CHANGED)
  })

  test('an old sidecar in another case is not hashed by the run that replaces it', async () => {
    const repo = place({ 'app.zip': 'app', 'App.zip.sha256': 'old', 'app.zip.HASH': 'old' })
    const inputs = { mode: 'generate', files: '*', ext: '.hash' }
    expect(await gate(repo, inputs)).toEqual(green(allPassed('app.zip')))
  })

  test.each(['NUL', 'dist\\app.zip::$DATA', 'report.'])(
    'the report is not written as %s',
    async (name) => {
      const { status, outcome } = await cli(place(FILES), ['check', 'dist', '--report-file', name])
      expect([status, outcome.problems]).toEqual([2, ['usage']])
    }
  )

  test('the outputs have slashes', async () => {
    const inputs = { mode: 'generate', files: 'dist\\*', 'checksums-file': 'out\\SUMS' }
    const { outputs } = await action(place(FILES), inputs)
    expect(outputs).toMatchObject({ ok: 'true', checksums: sums(FILES), written: 'out/SUMS' })
  })

  test('the output checksums has SHA-256 where another algorithm was checked', async () => {
    const repo = place({ ...FILES, MD5SUMS: sums(FILES, 'md5') })
    const inputs = { 'checksums-file': 'MD5SUMS', 'working-directory': longForm(repo.there) }
    expect((await action(repo, inputs)).outputs.checksums).toBe(sums(FILES))
  })

  test('check', async () => {
    expect(
      await gate(place(FILES), { mode: 'check', files: 'dist\\app.zip\ndist\\sub\ngone' })
    ).toEqual(red({ 'dist/app.zip': 'passed', 'dist/sub': 'unexpected-type', gone: 'missing' }))
  })

  test.each(['drive', 'share'])('add, to a store on a %s', async (where) => {
    const [repo, store] = [place(FILES), place({}, where)]
    const inputs = { mode: 'add', files: 'dist\\app.zip', 'repo-dir': store.there, entry: 'app\\1' }
    expect(await gate(repo, inputs)).toEqual(green(allPassed('dist/app.zip')))
    put(repo.here, { 'dist/app.zip': 'APP' })
    expect(await gate(repo, inputs)).toEqual(red({ 'dist/app.zip': 'exists' }))
    expect(snapshot(store.here)).toEqual({ app: '/', 'app/1': '/', 'app/1/app.zip': 'app' })
  })

  test.each([
    ['a free name', {}],
    ['an identical file', { name: 'a' }],
    ['a folder', { 'name/work': 'mine' }]
  ])('link fails at %s where the system only claims to have made it', async (_name, files) => {
    const repo = place({ 'store/a': 'a', ...files })
    const before = snapshot(repo.here)
    const inputs = {
      mode: 'link',
      files: 'name',
      'repo-dir': 'store',
      'as-file': 'a',
      'on-exists': 'replace-any'
    }
    expect(await gate(repo, inputs, IS_WINE ? {} : { EMPTY_LINKS: '1' })).toEqual(
      red({ name: 'unwritable' })
    )
    expect(snapshot(repo.here)).toEqual(before)
  })

  test('link never replaces its target', async () => {
    const repo = place({ 'store/a': 'a' })
    const inputs = {
      mode: 'link',
      files: 'STORE\\A',
      'repo-dir': `${repo.alias}\\store`,
      'as-file': 'a'
    }
    expect(await gate(repo, inputs)).toEqual(red({ 'store/a': 'exists' }))
  })

  const nativeTest = IS_WINE ? test.skip : test
  nativeTest('link', async () => {
    const repo = place({ 'store/a': 'a', vendor: FOLDER })
    expect(await gate(repo, { mode: 'link', files: 'vendor\\a', 'repo-dir': 'store' })).toEqual(
      green(allPassed('vendor/a'))
    )
    expect(realpathSync(join(repo.here, 'vendor/a'))).toBe(join(repo.here, 'store/a'))
  })

  nativeTest('PowerShell repeats a run by the printed command', async () => {
    const names = ["it's", '$HOME', 'a,b', '@x', '1kb', 'l’été', '`n', '--flag']
    const repo = place(Object.fromEntries(names.map((name) => [name, ''])))
    const { stdout, report } = await action(repo, { files: names.join('\n') })
    const command = /^ {2}sumgate (.*)$/m.exec(stdout)[1]
    const script = `& $env:NODE dist/cli.js ${command.replace('verify', () => 'verify --working-directory $env:REPO --report-file again')}; exit 0`
    const env = { ...process.env, NODE: process.execPath, REPO: repo.there }
    execFileSync('pwsh', ['-EncodedCommand', Buffer.from(script, 'utf16le').toString('base64')], {
      env
    })
    expect(JSON.parse(read(repo.here, 'again')).files).toEqual(report.files)
  })

  test('the printed command is quoted for PowerShell', async () => {
    const { stdout } = await action(place(), { files: "dist\\it's\n$x" })
    expect(stdout).toContain(`sumgate verify 'dist\\it''s' '$x'`)
  })
})

onWindows('a signature', () => {
  test('is made, and is checked', async () => {
    const { privateKey, publicKey } = await generateKey({ userIDs: [{ name: 'Releases' }] })
    const repo = place({ ...FILES, 'keys/secret.asc': privateKey, 'keys/public.asc': publicKey })
    const inputs = { files: 'dist\\**', 'checksums-file': 'DIST\\SUMS' }
    expect(
      await gate(repo, { ...inputs, mode: 'generate', 'private-key': 'keys\\secret.asc' })
    ).toEqual(green(ALL))
    const signed = { ...inputs, 'public-key': longForm(`${repo.there}\\Keys\\public.asc`) }
    expect(await gate(repo, signed)).toEqual(green(ALL))
    put(repo.here, { 'dist/SUMS': `${read(repo.here, 'dist/SUMS')}# more\n` })
    expect(await gate(repo, signed)).toEqual(red({}, ['bad-signature']))
  })
})

onWindows('worker threads', () => {
  test('hash many small files, and large ones', async () => {
    const small = Array.from({ length: 2100 }, (_, index) => [
      `d/${index % 30}/${index}`,
      `${index}`
    ])
    const large = ['a', 'b'].map((name) => [`d/${name}`, randomBytes(40 * 2 ** 20)])
    const files = Object.fromEntries([...small, ...large])
    const repo = place({ ...files, SUMS: sums(files) })
    put(repo.here, { 'd/7/7': 'changed' })
    const env = { SUMGATE_THREADS: '3', COUNT_REPLIES: `${repo.there}\\replies` }
    const { report } = await cli(repo, ['verify', 'd', '-c', 'SUMS'], env)
    expect(report.counts).toEqual({ passed: 2101, failed: 1, skipped: 0 })
    expect(failureOf(report)).toMatchObject({ code: 'mismatch', actual: digest('changed') })
    expect(Number(read(repo.here, 'replies'))).toBeGreaterThan(0)
  })
})

onWindows('a locked file', () => {
  test('is said to be locked', async () => {
    const repo = place({ ...FILES, SUMS: sums(FILES) })
    const env = { LOCK: 'dist\\app.zip' }
    const { report, summary } = await action(repo, { 'checksums-file': 'SUMS' }, env)
    expect(failureOf(report, 'dist/app.zip').code).toBe('unreadable')
    expect(summary).toContain('another process has locked it')
  })

  test.each([
    ['unreadable', { LOCK: 'SUMS' }],
    ['readable', { LOCK: 'SUMS', LOCK_SHARED: '1' }]
  ])('%s, is replaced once it is unlocked, and otherwise stays as it was', async (_kind, lock) => {
    const old = sums({ old: '' })
    const repo = place({ ...FILES, SUMS: old })
    const args = ['generate', 'dist', '-c', 'SUMS']
    const { report } = await cli(repo, args, lock)
    expect(report.problems).toMatchObject([
      { code: 'unwritable', hint: expect.stringContaining('locked') }
    ])
    expect(read(repo.here, 'SUMS')).toBe(old)
    expect((await cli(repo, args, { ...lock, LOCK_MS: '300' })).outcome).toEqual(green(ALL))
    expect(read(repo.here, 'SUMS')).toBe(sums(FILES))
  })
})
