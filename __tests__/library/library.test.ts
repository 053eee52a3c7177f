import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test } from '@jest/globals'
import * as library from '../../src/library/index.js'
import { run } from '../support/engine.js'
import { digest, folder, put, sparse, sums, tool } from '../support/files.js'
import { action, cli, DIST, start } from '../support/processes.js'

const dir = folder({
  a: 'a',
  b: 'b',
  'x*': 'star',
  xy: '',
  'a.sha256': digest('a'),
  'b.sha256': digest('other'),
  'a.md5': sums({ '/old/a': 'a' }, 'md5'),
  'b.md5': digest('other', 'md5'),
  'd/c': 'c',
  'd/c.md5': digest('c', 'md5')
})
const [a, b, star, gone, subfolder] = ['a', 'b', 'x*', 'gone', 'd'].map((name) => join(dir, name))

test('the exports are the documented ones', () => {
  const paths = ['Path', 'File', 'Dir', 'Link'].flatMap((kind) => [
    `checkIs${kind}`,
    `checkIsNot${kind}`
  ])
  const others = [
    'run',
    'UsageError',
    'checkSha256',
    'fileCheck',
    'addFile',
    'linkTo',
    'checkSummary',
    'emd5sum',
    'emd5sumCheck',
    'emetadata',
    'emetadataCheck'
  ]
  expect(Object.keys(library).sort()).toEqual([...paths, ...others].sort())
})

test.each([
  { mode: 'verify', files: '**', 'checksums-file': 'MD5SUMS' },
  { mode: 'generate', files: 'd/*', algorithm: 'sha512' },
  { mode: 'metadata', files: 'd', fields: 'k=v' },
  { mode: 'check', files: 'd/*', expect: 'not-link' },
  { mode: 'add', files: 'd/*', entry: 'store' },
  { mode: 'link', files: 'b', 'repo-dir': 'd', 'on-exists': 'backup-file' }
])('the three front ends give the same report in mode $mode', async (inputs) => {
  const { mode, files, ...flags } = inputs
  const camel = Object.fromEntries(
    Object.entries(inputs).map(([name, value]) => [
      name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()),
      value
    ])
  )
  const frontEnds = [
    async (work) => (await action(work, inputs)).report,
    async (work) =>
      JSON.parse(
        (
          await cli(work, [
            mode,
            files,
            '--json',
            ...Object.entries(flags).flatMap(([name, value]) => [`--${name}`, value])
          ])
        ).stdout
      ),
    (work) => run(work, camel)
  ]
  const reports = []
  for (const frontEnd of frontEnds) {
    const work = folder({
      b: 'mine',
      'd/a': 'a',
      'd/b': 'b',
      MD5SUMS: sums({ 'd/a': 'a', 'd/b': 'other', gone: '' }, 'md5')
    })
    reports.push(JSON.parse(JSON.stringify(await frontEnd(work)).replaceAll(work, '')))
  }
  expect(reports[0].counts.passed).toBeGreaterThan(0)
  expect(reports).toEqual(Array(3).fill(reports[0]))
})

describe('run', () => {
  test('leaves the event loop free, reports its progress, and can be aborted', async () => {
    const controller = new AbortController()
    const reason = new Error('enough')
    const seen = []
    const onProgress = (progress) =>
      seen.push(progress) > 2 && progress.bytes > 0 && controller.abort(reason)
    const work = folder({ a: sparse(2 ** 40), b: sparse(2 ** 40) })
    await expect(
      run(work, { mode: 'generate', files: '.', signal: controller.signal, onProgress })
    ).rejects.toBe(reason)
    expect(seen.at(-1)).toMatchObject({
      phase: 'hashing',
      files: 0,
      totalFiles: 2,
      totalBytes: 2 ** 41
    })
    await expect(run(dir, { files: 'a', signal: controller.signal })).rejects.toBe(reason)
  })

  test('twice at once, prints nothing and lets the process end by itself', () => {
    const size = 40 * 1024 * 1024
    const right = digest(Buffer.alloc(size))
    const [good, bad] = [size, size + 1].map((second) =>
      folder({ a: sparse(size), b: sparse(second) })
    )
    const program = `
      import { run } from '${pathToFileURL(join(DIST, 'library.js'))}'
      const check = (workingDirectory) => run({ workingDirectory, files: '*\\n', checksums: { a: '${right}', b: '${right}' } })
      const reports = await Promise.all(process.argv.slice(1).map(check))
      console.log(reports.map(({ ok }) => ok).join(), process.cwd(), process.exitCode, process.listenerCount('SIGINT'))`
    expect(
      tool(dir, process.execPath, '--input-type=module', '-e', program, good, bad).toString()
    ).toBe(`true,false ${dir} undefined 0\n`)
  })
})

describe('checkSha256', () => {
  test.each([
    [{ files: [a, b] }, { [a]: true, [b]: false }],
    [{ checksums: { [a]: digest('a'), [b]: 'no digest' } }, { [a]: true, [b]: false }],
    [{ checksums: new Map([[star, digest('star')]]) }, { [star]: true }],
    [
      { files: [b, a], checksums: [digest('b'), digest('b')] },
      { [b]: true, [a]: false }
    ],
    [{ files: [a, gone, star] }, { [a]: true, [gone]: null, [star]: null }],
    [
      { files: [gone, star], error: false },
      { [gone]: false, [star]: false }
    ],
    [{ files: [a], ext: '.md5' }, { [a]: false }],
    [{ files: [subfolder] }, { [subfolder]: false }]
  ])('case %#', async (options, expected) =>
    expect(await library.checkSha256(options)).toEqual(expected)
  )

  test.each([
    [{ files: [gone], error: true }, 'No such file'],
    [{ files: [star], error: true }, '.sha256 was not found'],
    [{ files: [a], checksums: [] }, 'empty list'],
    [{ files: [a, b], checksums: [digest('a')] }, 'one digest for each']
  ])('throwing case %#', (options, words) =>
    expect(library.checkSha256(options)).rejects.toThrow(words)
  )
})

test('fileCheck gives a row for each path, in the order given', async () => {
  const [md5a, md5b] = [digest('a', 'md5'), digest('b', 'md5')]
  const row = { absolutePath: true, accessible: true, caseMatch: true }
  const upper = join(dir, 'A')
  const { ok, checks, warnings } = await library.fileCheck([b, a, upper, star], {
    md5sums: [null, md5a, null, 'bad'],
    absolutePaths: 'silent'
  })
  expect(checks).toEqual([
    { ...row, path: b, currentMd5sum: md5b, expectedMd5sum: null, md5check: null },
    { ...row, path: a, currentMd5sum: md5a, expectedMd5sum: md5a, md5check: true },
    {
      ...row,
      path: upper,
      accessible: false,
      caseMatch: false,
      currentMd5sum: null,
      expectedMd5sum: null,
      md5check: null
    },
    {
      ...row,
      path: star,
      currentMd5sum: digest('star', 'md5'),
      expectedMd5sum: 'bad',
      md5check: false
    }
  ])
  expect([ok, warnings.length]).toEqual([false, 3])
  expect(await library.fileCheck(a, { stop: true })).toMatchObject({
    ok: true,
    warnings: [expect.stringContaining('absolute')]
  })
  await expect(library.fileCheck([a], { absolutePaths: 'stop', stop: true })).rejects.toThrow(
    'absolute'
  )
})

test('emd5sum and emd5sumCheck', async () => {
  expect(await library.emd5sum(a)).toBe(`${digest('a', 'md5')}  a`)
  await expect(library.emd5sum(gone)).rejects.toThrow('No such path')
  expect(await Promise.all([a, b, gone, star, subfolder].map(library.emd5sumCheck))).toEqual([
    true,
    false,
    false,
    false,
    false
  ])
})

test('emetadata and emetadataCheck', async () => {
  const work = folder({ a: 'a' })
  const file = join(work, 'a')
  const text = await library.emetadata(file, { entries: ['k=v'], buildDate: true })
  expect(text).toMatch(
    /^BuildDate=[\d-]{10}T[\d:]{8}UTC\nFilename=a\nMD5=\w{32}\nSHA1=\w{40}\nSHA256=\w{64}\nSize=1\nk=v\n$/
  )
  expect((await library.emetadataCheck(file)).ok).toBe(false)
  put(work, { 'a.meta': text })
  expect([
    (await library.emetadataCheck(file)).ok,
    (await library.emetadataCheck(work)).ok
  ]).toEqual([true, false])
  await expect(library.emetadata(work)).rejects.toThrow('A folder')
})

test('an uncaught usage error is printed short, under its own name', async () => {
  const library = JSON.stringify(pathToFileURL(join(DIST, 'library.js')).href)
  const dist = folder({ 'program.mjs': `import { run } from ${library}\nawait run({ mode: 'x' })` })
  const { stderr } = await start('program.mjs', [], { dist })
  expect(stderr).toMatch(/^UsageError: mode cannot be "x"/m)
  expect(Math.max(...stderr.split('\n').map((line) => line.length))).toBeLessThan(400)
})
