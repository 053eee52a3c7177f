import { join } from 'node:path'
import { afterEach, beforeEach, expect, test } from '@jest/globals'
import { brief, red } from '../../support/engine.js'
import { FOLDER, folder, snapshot, sums, testWith } from '../../support/files.js'
import { GitHub, READ_TOKEN, TOKEN } from '../../support/github.js'
import { Gpg } from '../../support/gpg.js'
import { HASTE, skippedBy } from '../../support/http.js'
import { action } from '../../support/processes.js'

const ASSETS = { 'a.zip': 'first' }
const SUMS = sums(ASSETS)
const OLD = sums({ 'a.zip': 'older' })

let github
beforeEach(async () => (github = await GitHub.start()))
afterEach(() => github.stop())

function upload(inputs = {}, { dir = folder(), onStart } = {}) {
  const all = {
    mode: 'generate',
    release: 'v1',
    repository: 'acme/app',
    'checksums-file': 'SUMS',
    upload: true,
    token: TOKEN,
    ...inputs
  }
  return action(dir, all, { env: { GITHUB_API_URL: github.url }, nodeArgs: HASTE, onStart })
}
const writes = () => github.requests.filter(({ line }) => !line.startsWith('GET'))
const refuse = (code) => (response) =>
  response.writeHead(code, { 'content-type': 'application/json' }).end('{"message": "No"}')

test.each([
  [{}, ['SUMS']],
  [{ 'checksums-file': 'out/my sums' }, ['my.sums']],
  [{ 'checksums-file': '' }, ['a.zip.sha256']],
  [{ 'checksums-file': '', mode: 'metadata' }, ['a.zip.meta']]
])('uploading %j twice changes nothing', async (inputs, names) => {
  const release = github.release('v1', ASSETS, { draft: true })
  expect((await upload(inputs)).report.release.uploads).toEqual(
    names.map((name) => ({ name, action: 'uploaded' }))
  )
  const [contents, count] = [github.contents(release), writes().length]
  release.assets.forEach((asset) => (asset.digest = null))
  expect((await upload(inputs)).report.release.uploads).toEqual(
    names.map((name) => ({ name, action: 'unchanged' }))
  )
  expect([github.contents(release), writes().length]).toEqual([contents, count])
})

testWith('gpg')('so does uploading signatures, from a fresh runner', async () => {
  const gpg = new Gpg()
  const key = gpg.makeKey('release')
  gpg.stop()
  github.release('v1', ASSETS)
  for (const action of ['uploaded', 'unchanged']) {
    for (const inputs of [{}, { mode: 'metadata', 'checksums-file': '' }]) {
      const { report } = await upload({ ...inputs, files: '*.zip', 'private-key': key.secret })
      expect(new Set(report.release.uploads.map((one) => one.action))).toEqual(new Set([action]))
    }
  }
  for (const inputs of [{ files: '**' }, { files: '*.zip', ext: '.meta', 'checksums-file': '' }]) {
    expect(
      (await upload({ ...inputs, mode: 'verify', upload: false, 'public-key': key.public })).status
    ).toBe(0)
  }
})

test('without upload, the list is only written to the working directory', async () => {
  github.release('v1', ASSETS)
  const dir = folder()
  await upload({ upload: false, 'checksums-file': 'out/SUMS' }, { dir })
  expect([snapshot(dir), writes()]).toEqual([{ out: '/', 'out/SUMS': SUMS }, []])
})

test('a different asset is replaced', async () => {
  const release = github.release('v1', { ...ASSETS, SUMS: OLD })
  expect((await upload()).report.release.uploads).toEqual([{ name: 'SUMS', action: 'replaced' }])
  expect(github.contents(release)).toEqual({ ...ASSETS, SUMS })
})

test.each([
  ['SUMS', 'sums', OLD, 'SUMS'],
  ['SUMS', 'Sums', SUMS, 'SUMS'],
  ['My Sums', 'my.sums', OLD, 'My.Sums']
])('%s replaces %s, which differs only in case', async (file, old, content, name) => {
  const release = github.release('v1', { ...ASSETS, [old]: content })
  const { report } = await upload({ 'checksums-file': file })
  expect(report.release.uploads).toEqual([{ name, action: 'replaced' }])
  expect(github.contents(release)).toEqual({ ...ASSETS, [name]: SUMS })
})

test('but not an artifact, nor on a server that tells the two apart', async () => {
  const assets = { ...ASSETS, sums: 'PK\x03\x04\0\0binary', 'a.zip.sha256': SUMS }
  const release = github.release('v1', assets)
  expect((await upload({ files: '*.zip' })).log).toContain('sums holds binary data')
  github.foldsCase = false
  github.attach(release, 'A.zip', 'other')
  await upload({ 'checksums-file': '', files: 'A.zip' })
  const added = { 'A.zip': 'other', 'A.zip.sha256': sums({ 'A.zip': 'other' }) }
  expect(github.contents(release)).toEqual({ ...assets, ...added })
})

test('an asset that cannot be looked at is not replaced', async () => {
  const assets = { ...ASSETS, SUMS: 'PK\x03\x04\0\0binary' }
  const release = github.release('v1', assets)
  github.fault(new RegExp(`blobs/${release.assets[1].id}$`), refuse(403), { times: Infinity })
  expect(brief((await upload()).report)).toEqual(red({ 'a.zip': 'passed' }, ['upload-failed']))
  expect([github.contents(release), writes()]).toEqual([assets, []])
})

test('a replaced asset keeps its label, and needs no state', async () => {
  const release = github.release('v1', ASSETS)
  const label = 'Checksums: {all} 100% & more+ ✓'
  github.attach(release, 'SUMS', OLD, { label, state: undefined })
  expect((await upload()).report.release.uploads).toEqual([{ name: 'SUMS', action: 'replaced' }])
  expect(release.assets[1]).toMatchObject({ name: 'SUMS', label, body: Buffer.from(SUMS) })
})

test('many uploads are throttled', async () => {
  github.release('v1', Object.fromEntries([...'abcdefghijkl'].map((name) => [name, name])))
  const times = []
  github.fault(/^POST/, (_response, answer) => (times.push(performance.now()), answer()), {
    times: 12
  })
  const step = await upload({ 'checksums-file': '' })
  expect(step.report.release.uploads).toHaveLength(12)
  // Only a lower bound, which a slow machine cannot break.
  expect(times[11] - times[8] + skippedBy(step)).toBeGreaterThan(1990)
})

test.each([
  ['the upload', /^POST/, 0],
  ['the first rename', /^PATCH/, 0],
  ['the second rename', /^PATCH/, 1]
])('when %s is refused, the old asset is still there', async (_name, pattern, skip) => {
  const release = github.release('v1', { ...ASSETS, SUMS: OLD })
  github.fault(pattern, refuse(422), { skip })
  expect(brief((await upload()).report)).toEqual(red({ 'a.zip': 'passed' }, ['upload-failed']))
  expect(github.contents(release)).toEqual({ ...ASSETS, SUMS: OLD })
})

test.each([
  [/^POST/, 0],
  [/^PATCH/, 0],
  [/^PATCH/, 1],
  [/^DELETE/, 0]
])(
  'killed at %s (after %d), the old asset is not lost, and a second run finishes the replacement',
  async (pattern, skip) => {
    const release = github.release('v1', { ...ASSETS, SUMS: OLD })
    const onStart = (child) => github.fault(pattern, () => child.kill('SIGKILL'), { skip })
    expect((await upload({}, { onStart })).signal).toBe('SIGKILL')
    expect(Object.values(github.contents(release))).toContain(OLD)
    expect((await upload()).status).toBe(0)
    expect(github.contents(release)).toEqual({ ...ASSETS, SUMS })
  }
)

test.each([
  ['leaves a stub', (release) => github.attach(release, 'SUMS', '', { state: 'starter' })],
  ['has arrived all the same', (release) => github.attach(release, 'SUMS', SUMS)]
])('an upload that gets a 502 and %s is survived', async (_name, leave) => {
  const release = github.release('v1', ASSETS)
  github.fault(/^POST/, (response) => (leave(release), refuse(502)(response)))
  expect((await upload()).status).toBe(0)
  expect(github.contents(release)).toEqual({ ...ASSETS, SUMS })
})

test.each([
  ['an immutable release', { immutable: true }, {}, OLD, 'immutable. Upload while it is a draft'],
  ['a token that can only read', {}, { token: READ_TOKEN }, OLD, 'contents: write'],
  ['an artifact of that name', {}, {}, 'PK\x03\x04\0\0binary', 'holds binary data'],
  ['a file that failed', {}, { files: 'a.zip\ngone' }, OLD, 'No such file']
])('%s changes no asset', async (_name, flags, inputs, old, words) => {
  const release = github.release('v1', { ...ASSETS, SUMS: old }, flags)
  expect(await upload(inputs)).toMatchObject({ status: 1, log: expect.stringContaining(words) })
  expect(github.contents(release)).toEqual({ ...ASSETS, SUMS: old })
})

test.each([
  ['SUMS', 'Cannot upload assets to an immutable release.', true],
  ['immutable.sums', 'Validation Failed', false]
])(
  'an upload of %s that gets %j is blamed on immutability: %s',
  async (name, message, isBlamed) => {
    github.release('v1', ASSETS)
    github.fault(/^POST/, (response) => response.writeHead(422).end(JSON.stringify({ message })))
    const { status, log } = await upload({ 'checksums-file': name })
    expect([status, log.includes('Upload while it is a draft')]).toEqual([1, isBlamed])
  }
)

test('a name with a + does not replace the sidecar of another asset', async () => {
  const release = github.release('v1', {
    'c++.tar': 'plus',
    'c.tar': 'plain',
    'c.tar.sha256': sums({ 'c.tar': 'plain' })
  })
  await upload({ 'checksums-file': '' })
  expect(github.contents(release)).toMatchObject({
    'c++.tar.sha256': sums({ 'c++.tar': 'plus' }),
    'c.tar.sha256': sums({ 'c.tar': 'plain' })
  })
})

test('an asset’s name never becomes a path outside the working directory', async () => {
  const top = folder({ work: FOLDER })
  github.release('v1', {
    '../escape': 'x',
    [`${top}/absolute`]: 'x',
    '..': 'x',
    '..\\windows': 'x'
  })
  const { report } = await upload({ 'checksums-file': '' }, { dir: join(top, 'work') })
  expect([Object.values(brief(report).files), snapshot(top)]).toEqual([
    Array(4).fill('bad-name'),
    { work: '/' }
  ])
})
