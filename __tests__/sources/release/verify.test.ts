import { afterEach, beforeEach, describe, expect, test } from '@jest/globals'
import { allPassed, brief, failureOf, green, red } from '../../support/engine.js'
import { digest, folder, put, snapshot, sums, testWith } from '../../support/files.js'
import { GitHub, READ_TOKEN, TOKEN } from '../../support/github.js'
import { Gpg } from '../../support/gpg.js'
import { HASTE } from '../../support/http.js'
import { action } from '../../support/processes.js'

const BUILT = { 'a.zip': '\uFEFFfirst asset', 'b.zip': 'second asset' }
const SUMS = sums(BUILT)
const PASSED = allPassed('a.zip', 'b.zip')

let github
beforeEach(async () => (github = await GitHub.start()))
afterEach(() => github.stop())

async function gate(inputs = {}, dir = folder({ 'dist/SUMS': SUMS }), env = {}) {
  const before = snapshot(dir)
  const result = await action(
    dir,
    { release: 'v1', 'checksums-file': 'dist/SUMS', token: TOKEN, ...inputs },
    { env: { GITHUB_API_URL: github.url, GITHUB_REPOSITORY: 'acme/app', ...env }, nodeArgs: HASTE }
  )
  expect(snapshot(dir)).toEqual(before)
  expect(JSON.stringify(result)).not.toMatch(/ghs_|signature=secret/)
  expect(
    github.requests.filter(({ side, authorization }) => side === 'storage' && authorization)
  ).toEqual([])
  expect(result.status).toBe(result.report.ok ? 0 : 1)
  return result.report
}

test('250 assets on a draft verify, 32 at a time', async () => {
  for (let index = 0; index < 120; index++) github.release(`v0.${index}`)
  const assets = Object.fromEntries(
    Array.from({ length: 250 }, (_, index) => [`${index}.zip`, `asset ${index}`])
  )
  github.release('v1', assets, { draft: true })
  const report = await gate({}, folder({ 'dist/SUMS': sums(assets) }))
  expect(report).toMatchObject({
    ok: true,
    counts: { passed: 250 },
    release: { draft: true },
    checksumFiles: [{ origin: 'working-directory' }]
  })
  expect(github.mostDownloadsAtOnce).toBeLessThanOrEqual(32)
})

test('a release is found by tag, as the latest, and by id', async () => {
  const { id } = github.release('app/v1#x', { ...BUILT, SUMS })
  github.release('v2', {}, { draft: true })
  for (const release of ['app/v1#x', 'latest', `id:${id}`]) {
    const report = await gate({ release, 'checksums-file': 'SUMS', token: '' }, folder())
    expect([brief(report), report.checksumFiles[0].origin]).toEqual([green(PASSED), 'release'])
  }
})

const CHANGED = { ...BUILT, 'b.zip': 'second asseT' }
test.each([
  ['a changed asset', CHANGED, red({ ...PASSED, 'b.zip': 'mismatch' })],
  [
    'an asset and the published list both changed',
    { ...CHANGED, SUMS: sums(CHANGED) },
    red({ ...PASSED, 'b.zip': 'mismatch' }, ['mismatch'])
  ],
  ['only the published list changed', { ...BUILT, SUMS: sums(CHANGED) }, red(PASSED, ['mismatch'])],
  ['a missing asset', { 'a.zip': BUILT['a.zip'] }, red({ ...PASSED, 'b.zip': 'missing' })],
  [
    'an extra asset, whatever GitHub records for it',
    { ...BUILT, 'c.zip': 'c' },
    red({ ...PASSED, 'c.zip': 'unlisted' })
  ],
  ['no assets', {}, red({ 'a.zip': 'missing', 'b.zip': 'missing' }, ['no-match'])]
])('%s fails', async (_name, assets, expected) => {
  github.release('v1', assets)
  expect(brief(await gate())).toEqual(expected)
})

test.each([
  [{ digest: null }, 'passed'],
  [{ digest: `sha256:${digest('other')}` }, 'mismatch'],
  [{ size: 5 }, 'mismatch'],
  [{ size: 500 }, 'mismatch'],
  [{ state: undefined }, 'passed'],
  [{ state: 'starter' }, 'still-uploading']
])('an asset recorded with %j', async (record, verdict) => {
  Object.assign(github.release('v1', BUILT).assets[1], record)
  expect(brief(await gate()).files).toEqual({ ...PASSED, 'b.zip': verdict })
})

test('sidecars and .meta files are assets', async () => {
  const { assets } = github.release('v1', {
    a: 'a',
    'a.sha256': digest('a'),
    'a.meta': `Filename=a\nMD5=${digest('a', 'md5')}`
  })
  for (const ext of ['.sha256', '.meta']) {
    expect(brief(await gate({ ext, 'checksums-file': undefined }))).toEqual(green(allPassed('a')))
  }
  Object.assign(assets[0], { body: Buffer.from('b'), digest: null })
  expect(brief(await gate({ 'checksums-file': undefined }))).toEqual(red({ a: 'mismatch' }))
})

describe('a listed name finds its asset', () => {
  const listing = (...names) =>
    folder({ 'dist/SUMS': sums(Object.fromEntries(names.map((name) => [name, 'x']))) })

  test('after GitHub rewrote it, and without its folder', async () => {
    github.release('v1', {
      'my.app.1.zip': 'x',
      'default.config': 'x',
      'c++.zip': 'x',
      'd.e.zip': 'x',
      'deep.zip': 'x'
    })
    const { ok, counts } = await gate(
      {},
      listing('my app (1).zip', '.config', 'c++.zip', 'd+e.zip', 'linux/deep.zip')
    )
    expect([ok, counts.passed]).toEqual([true, 5])
  })
  test('but not one that two names could mean', async () => {
    github.release('v1', { 'a.b': 'x' })
    expect(brief(await gate({}, listing('a b', 'a~b')))).toEqual(
      red({ 'a b': 'missing', 'a.b': 'unlisted', 'a~b': 'missing' })
    )
    expect(brief(await gate({}, listing('a b', 'a.b')))).toEqual(
      red({ 'a b': 'missing', 'a.b': 'passed' })
    )
  })
  test('and is missed under the name that it would have had', async () => {
    github.release('v1', { 'app.1.zip': 'x' })
    expect(brief(await gate({ files: 'app.*.zip' }, listing('app 1.zip', 'app 2.zip')))).toEqual(
      red({ 'app.1.zip': 'passed', 'app.2.zip': 'missing' })
    )
  })
})

testWith('gpg')(
  'a signature is taken from the assets, and is checked there even beside a local one',
  async () => {
    const gpg = new Gpg()
    const key = gpg.makeKey('release')
    const [local, published] = [key.detach(SUMS), key.sign(['--detach-sign'], SUMS)]
    gpg.stop()
    const release = github.release('v1', { ...BUILT, SUMS, 'SUMS.asc': published })
    const dir = folder({ 'dist/SUMS': SUMS })
    const inputs = { 'public-key': key.public }
    expect(await gate(inputs, dir)).toMatchObject({
      ok: true,
      checksumFiles: [{ signature: { origin: 'release' } }]
    })
    put(dir, { 'dist/SUMS.asc': local })
    expect(await gate(inputs, dir)).toMatchObject({
      ok: true,
      checksumFiles: [{ signature: { origin: 'working-directory' } }]
    })
    release.assets.pop()
    github.attach(release, 'SUMS.asc', 'garbage')
    expect(brief(await gate(inputs, dir))).toEqual(red(PASSED, ['bad-signature']))
  }
)

test('a glob is not taken for a rewritten name', async () => {
  github.release('v1', { ...BUILT, 'a-extra.zip': 'x' })
  expect(brief(await gate({ files: 'a*.zip' }))).toEqual(
    red({ 'a-extra.zip': 'unlisted', 'a.zip': 'passed' })
  )
})

test('a shard downloads only its share', async () => {
  github.release('v1', BUILT)
  const shares = []
  for (const shard of ['1/3', '2/3', '3/3']) {
    shares.push(...Object.entries(brief(await gate({ shard })).files))
  }
  expect(shares.sort()).toEqual(Object.entries(PASSED))
  expect(github.requests.filter(({ side }) => side === 'storage')).toHaveLength(2)
})

describe('errors say what to do', () => {
  test.each([
    [{ release: 'v9', token: '' }, 'no-release', /no release with the tag v9\./],
    [{ release: 'latest' }, 'no-release', /Drafts and prereleases/],
    [{ release: 'id:99' }, 'no-release', /no release with the id 99/],
    [{ repository: 'acme/other' }, 'no-release', /private repository/],
    [{ token: READ_TOKEN, release: 'id:1' }, 'request-failed', /contents: write/],
    [{ token: 'ghs_expired' }, 'request-failed', /wrong or has expired/],
    [{ release: 'v2' }, 'no-release', /2 drafts share the tag v2: id:\d+, id:\d+/]
  ])('%j', async (inputs, code, words) => {
    for (const tag of ['v1', 'v2', 'v2']) github.release(tag, BUILT, { draft: true })
    const [problem, ...others] = (await gate(inputs)).problems
    expect([problem.code, `${problem.message} ${problem.hint}`, others]).toEqual([
      code,
      expect.stringMatching(words),
      []
    ])
  })
})

describe('faults', () => {
  const cut = (start) => (response) =>
    response.writeHead(200, { 'content-length': 999 }).write(start, () => response.destroy())
  const status = (code, headers) => (response) =>
    response.writeHead(code, headers).end('{"message": "Try later"}')
  const silence = () => {}
  const IMPATIENT = { SUMGATE_STALL_SECONDS: '0.5' }
  beforeEach(() => github.release('v1', BUILT))

  test.each([
    ['a cut download', /blobs/, cut('fir')],
    ['a download that ends early as if it were whole', /blobs/, (response) => response.end('fir')],
    ['a download that stalls', /blobs/, (response) => response.writeHead(200).write('fir')],
    ['a cut list of assets', /\d+\/assets/, cut('[')],
    ['a dropped connection', /tags/, (response) => response.destroy()],
    ['a 502', /assets\/\d+/, status(502)],
    ['a 429 with retry-after', /assets\/\d+/, status(429, { 'retry-after': '1' })]
  ])('%s is survived', async (_name, pattern, spoil) => {
    let spoilt = 0
    github.fault(pattern, (response) => (spoilt++, spoil(response)))
    expect([brief(await gate({}, undefined, IMPATIENT)), spoilt]).toEqual([green(PASSED), 1])
  })

  test.each([
    ['a server that never answers', /tags/, silence, /no answer for 0.5 seconds \(2 attempts\)/],
    ['a server that keeps failing', /tags/, status(503), /HTTP 503.*4 attempts/],
    [
      'a rate limit of an hour',
      /tags/,
      status(403, { 'retry-after': '3600' }),
      /rate limit.*60 minutes/
    ],
    ['a 409 for the list of assets', /\d+\/assets/, status(409), /HTTP 409/],
    ['a download that is always cut', /blobs/, cut('fir'), /cut short/]
  ])('%s ends in a clear error', async (_name, pattern, spoil, words) => {
    github.fault(pattern, spoil, { times: Infinity })
    const report = await gate({}, undefined, IMPATIENT)
    const { code, message, hint } = report.problems[0] ?? failureOf(report)
    expect([code, `${message} ${hint}`]).toEqual(['request-failed', expect.stringMatching(words)])
  })
})
