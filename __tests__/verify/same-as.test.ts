/** `same-as` compares the run's files with another build. */
import { afterEach, describe, expect, test } from '@jest/globals'
import * as openpgp from 'openpgp'
import { allPassed, brief, failureOf, green, outcome, red, run } from '../support/engine.js'
import { digest, folder, linkTo, put, read } from '../support/files.js'
import { stopServers } from '../support/http.js'
import { site } from '../support/site.js'

afterEach(stopServers)

const BUILD = { app: 'app', 'lib/a.so': 'a', '.hidden': 'h' }
const under = (prefix, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${prefix}/${name}`, text]))
const PASSED = allPassed(...Object.keys(under('dist', BUILD)))
const builds = (ours = {}, theirs = {}) =>
  folder({ ...under('dist', { ...BUILD, ...ours }), ...under('other', { ...BUILD, ...theirs }) })
const COMPARE = { files: 'dist/**', sameAs: 'other' }

test('two equal builds pass, and a changed file names the other one', async () => {
  const report = await run(builds(), COMPARE)
  expect([brief(report), report.sameAs]).toEqual([green(PASSED), 'other'])
  const changed = await run(builds({ app: 'rebuilt' }), COMPARE)
  expect(brief(changed)).toEqual(red({ ...PASSED, 'dist/app': 'mismatch' }))
  const { hint, ...check } = failureOf(changed)
  expect([check, hint]).toEqual([
    {
      name: 'sha256',
      status: 'failed',
      code: 'mismatch',
      message: 'The file differs from other/app.',
      expected: digest('app'),
      actual: digest('rebuilt')
    },
    expect.not.stringMatching(/list/)
  ])
})

test.each([
  ['a changed file', { app: 'rebuilt' }, {}, /^The two builds have different content/],
  ['a swapped file', { app: 'a' }, {}, /the other build has for dist\/lib\/a\.so\./],
  ['an empty file in the other build', {}, { app: '' }, /other\/app is empty\./],
  ['an error message in the other build', {}, { app: 'Not Found' }, /other\/app is a server’s/],
  ['a renamed file', { 'b/tool': 't' }, { 'a/tool': 't' }, /and is not in the other build\.$/]
])('the hint for %s names no list or checksum', async (_what, ours, theirs, words) => {
  const { files } = await run(builds(ours, theirs), COMPARE)
  const hints = files.flatMap(({ checks }) => checks.flatMap(({ hint }) => hint ?? []))
  expect(hints[0]).toMatch(words)
  expect(hints.join(' ')).not.toMatch(/list|checksum/)
})

test('a file on one side only is missing or unlisted, and the policies apply', async () => {
  const dir = builds({ extra: 'extra' }, { 'lib/gone.so': 'gone' })
  expect(await outcome(dir, COMPARE)).toEqual(
    red({ ...PASSED, 'dist/extra': 'unlisted', 'dist/lib/gone.so': 'missing' })
  )
  expect(await outcome(dir, { ...COMPARE, onMissing: 'warn', onUnlisted: 'ignore' })).toEqual(
    green({ ...PASSED, 'dist/extra': 'skipped unlisted', 'dist/lib/gone.so': 'skipped missing' }, [
      'warning missing'
    ])
  )
})

test('the patterns select on both sides', async () => {
  const dir = builds({ 'a.log': '1' }, { 'a.log': '2', 'lib/b.log': '3' })
  expect(await outcome(dir, { ...COMPARE, files: ['dist', '!**/*.log'] })).toEqual(green(PASSED))
  expect(await outcome(dir, { ...COMPARE, files: 'dist/**/*.so' })).toEqual(
    green(allPassed('dist/lib/a.so'))
  )
  expect(await outcome(dir, { ...COMPARE, files: 'dist/app' })).toEqual(
    green(allPassed('dist/app'))
  )
  expect((await outcome(dir, { ...COMPARE, files: ['dist/app', 'dist/lib/**'] })).files).toEqual({
    ...allPassed('dist/app', 'dist/lib/a.so'),
    'dist/lib/b.log': 'missing'
  })
})

test('.git is left out only on the side of same-as', async () => {
  const git = { '.git/HEAD': 'ref', 'lib/.git': 'gitdir' }
  expect(await outcome(builds({}, git), COMPARE)).toEqual(green(PASSED))
  expect((await outcome(builds({ '.git/HEAD': 'ref' }, git), COMPARE)).files).toEqual({
    ...PASSED,
    'dist/.git/HEAD': 'unlisted'
  })
})

test('a build inside the checkout is no part of the checkout', async () => {
  const dir = folder({ ...BUILD, ...under('dist', BUILD) })
  expect(await outcome(dir, { files: 'dist/**', sameAs: '.' })).toEqual(green(PASSED))
})

test('without files, the working directory is compared', async () => {
  const dir = builds()
  const options = { workingDirectory: `${dir}/dist`, sameAs: '../other' }
  expect(await outcome(dir, options)).toEqual(green(allPassed(...Object.keys(BUILD))))
  put(dir, { 'other/app': 'changed' })
  expect((await outcome(dir, options)).files.app).toBe('mismatch')
})

test('one file is compared with another under any name', async () => {
  const dir = folder({ 'a.zip': '\0same', 'rebuilt/b.zip': '\0same', 'c.zip': '\0other' })
  const options = { sameAs: 'rebuilt/b.zip' }
  expect(await outcome(dir, { ...options, files: 'a.zip' })).toEqual(green(allPassed('a.zip')))
  expect(await outcome(dir, { ...options, files: 'c.zip' })).toEqual(red({ 'c.zip': 'mismatch' }))
  expect((await outcome(dir, { ...options, files: '*.zip' })).ok).toBe(false)
})

test('each build may have its own companions, but not a script under such a name', async () => {
  const dir = builds({ 'app.md5': digest('app', 'md5') }, { 'app.sha1': digest('app', 'sha1') })
  expect(await outcome(dir, COMPARE)).toEqual(green(PASSED))
  const script = { 'app.sig': '#!/bin/sh\n' }
  expect((await outcome(builds(script), COMPARE)).files['dist/app.sig']).toBe('unlisted')
  expect((await outcome(builds({}, script), COMPARE)).files['dist/app.sig']).toBe('missing')
  expect((await outcome(builds({ 'app.sig': '' }, script), COMPARE)).files['dist/app.sig']).toBe(
    'mismatch'
  )
})

test('a file of the other build that cannot be read fails its row', async () => {
  const { files } = await outcome(builds({}, { app: linkTo('nowhere') }), COMPARE)
  expect(files['dist/app']).toBe('not-a-file')
})

test('a same-as that is absent or empty fails', async () => {
  expect(await outcome(builds(), { ...COMPARE, sameAs: 'nowhere' })).toEqual(red({}, ['missing']))
  const dir = folder({ 'dist/app': 'app', 'other/.git/HEAD': 'ref' })
  expect(await outcome(dir, COMPARE)).toEqual(red({ 'dist/app': 'unlisted' }))
})

test('every shard reports its share of the differences', async () => {
  const dir = builds({ extra: 'extra' }, { gone: 'gone' })
  const shards = await Promise.all(
    [1, 2, 3].map((n) => outcome(dir, { ...COMPARE, shard: `${n}/3` }))
  )
  expect(Object.assign({}, ...shards.map(({ files }) => files))).toEqual({
    ...PASSED,
    'dist/extra': 'unlisted',
    'dist/gone': 'missing'
  })
})

test('each file’s own signature can be required too', async () => {
  const key = await openpgp.generateKey({ userIDs: [{ name: 'test' }], format: 'object' })
  const message = await openpgp.createMessage({ binary: Buffer.from('app') })
  const signature = await openpgp.sign({ message, signingKeys: key.privateKey, detached: true })
  const options = { ...COMPARE, ext: '.asc', publicKey: key.publicKey.armor() }
  const { files } = await outcome(builds({ 'app.asc': signature }), options)
  expect([files['dist/app'], files['dist/lib/a.so']]).toEqual(['passed', 'unsigned'])
})

test.each([
  [{ sameAs: 'dist' }, /with itself/],
  [{ sameAs: 'link' }, /with itself/],
  [{ files: 'dist/app', sameAs: 'link/app' }, /with itself/],
  [{ sameAs: 'linked-files' }, /with itself/],
  [{ files: '**' }, /also selects other/],
  [{ sameAs: '' }, /same-as/],
  [{ checksumsFile: 'SUMS' }, /place of a list/],
  [{ publicKey: 'key.asc' }, /no list/],
  [{ ext: '.md5' }, /sidecars/],
  [{ files: undefined, url: 'https://127.0.0.1:1/v1/', saveTo: 'other/new' }, /overlap/]
])('%j is a usage error', async (options, message) => {
  const dir = builds()
  put(dir, { link: linkTo('dist'), 'linked-files/app': linkTo('../dist/app') })
  await expect(run(dir, { ...COMPARE, ...options })).rejects.toThrow(message)
})

describe('at a URL', () => {
  const local = () => folder(under('other', { ...BUILD, 'app.sha256': digest('app') }))

  test('a folder must have every file of the build', async () => {
    const compare = async (served, options) =>
      outcome(local(), {
        url: `${(await site(under('v1', served))).url}/v1/`,
        sameAs: 'other',
        ...options
      })
    expect(await compare(BUILD)).toEqual(green(allPassed(...Object.keys(BUILD))))
    expect(await compare({ app: 'changed', '.hidden': 'h' })).toEqual(
      red({ '.hidden': 'passed', app: 'mismatch', 'lib/a.so': 'missing' })
    )
    expect(await compare({ 'lib/a.so': 'a' }, { files: '**/*.so' })).toEqual(
      green(allPassed('lib/a.so'))
    )
  })

  test.each([
    ['the URL’s name', { 'tool-arm64': 'arm' }, green(allPassed('tool'))],
    ['the URL’s name first', { 'tool-arm64': 'arm', tool: 'x86' }, green(allPassed('tool'))],
    ['no other name', { 'tool-arm64': 'rebuilt', tool: 'arm' }, red({ tool: 'mismatch' })],
    ['its new name otherwise', { tool: 'arm' }, green(allPassed('tool'))]
  ])('a renamed download is compared under %s', async (_what, theirs, expected) => {
    const { url } = await site({ 'tool-arm64': 'arm' })
    const options = { url: `${url}/tool-arm64`, asFile: 'tool', sameAs: 'other', saveTo: 'out' }
    expect(await outcome(folder(under('other', theirs)), options)).toEqual(expected)
  })

  test('one download is compared with a file, or with the file of its name, and saved', async () => {
    const { url } = await site({ app: 'app', tool: 'app' })
    const dir = local()
    expect(await outcome(dir, { url: `${url}/app`, sameAs: 'other', saveTo: 'out' })).toEqual(
      green(allPassed('app'))
    )
    expect(read(dir, 'out/app')).toBe('app')
    expect((await outcome(dir, { url: `${url}/tool`, sameAs: 'other/app' })).ok).toBe(true)
    expect(await outcome(dir, { url: `${url}/tool`, sameAs: 'other/lib/a.so' })).toEqual(
      red({ tool: 'mismatch' })
    )
  })
})
