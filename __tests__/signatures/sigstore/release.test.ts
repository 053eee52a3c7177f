import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, beforeAll, beforeEach, expect, test } from '@jest/globals'
import { allPassed, brief, green, outcome, red, run } from '../../support/engine.js'
import { digest, folder, sums } from '../../support/files.js'
import { GitHub } from '../../support/github.js'
import { stopServers } from '../../support/http.js'
import { action } from '../../support/processes.js'
import { COMMIT, ecKeys, instance, jsonLines, statement } from '../../support/sigstore.js'

const ATTESTER = 'https://dotcom.releases.github.com'
const PREDICATE = 'https://in-toto.io/attestation/release/'
const TAG = 'cli/v1'
const ASSETS = { app: 'the program', lib: 'the library' }
const OPTIONS = {
  release: TAG,
  repository: 'acme/app',
  attestation: 'release',
  trustedRoot: 'root.json'
}
const BOTH_PASS = green(allPassed('app', 'lib'))

let own, other, github, bundles
const defaultApi = process.env.GITHUB_API_URL

beforeAll(async () => {
  own = await instance({ logs: false, organisation: 'GitHub, Inc.' })
  other = await instance()
})

beforeEach(async () => {
  bundles = []
  github = await GitHub.start()
  const answer = (pattern, body) =>
    github.fault(pattern, (response) => response.end(JSON.stringify(body())), { times: Infinity })
  answer(/acme\/app\/git\/ref\/tags\/cli\/v1$/, () => ({ object: { sha: COMMIT } }))
  answer(new RegExp(`acme/app/attestations/sha1(:|%3A)${COMMIT}$`), () => ({
    attestations: bundles.map((bundle) => ({ bundle, initiator: 'github' }))
  }))
  process.env.GITHUB_API_URL = github.url
})

afterEach(() => {
  stopServers()
  process.env.GITHUB_API_URL = defaultApi
})

async function attest(files = ASSETS, changes = {}) {
  const { version = 'v0.2', repository = 'acme/app', tag = TAG, sha1 = COMMIT } = changes
  const { by = own, algorithm, signing } = changes
  const made = statement(files, PREDICATE + version, algorithm)
  made.subject.unshift({ uri: `pkg:github/${repository}@${tag}`, digest: { sha1 } })
  made.predicate = { repository, tag }
  bundles.push(await by.attest({}, { statement: made, bare: ATTESTER, ...signing }))
}

const publish = (assets = ASSETS, more) => github.release(TAG, assets, { immutable: true, ...more })
const here = (more) => folder({ 'root.json': jsonLines(other.root, own.root), ...more })

test.each([
  [{ version: 'v0.1' }, {}],
  [{ repository: 'Acme/App' }, { release: 'latest' }],
  [{ algorithm: 'sha512' }, { attestation: 'Release' }]
])('an immutable release needs no list, key or signer: %j %j', async (changes, options) => {
  publish()
  await attest(ASSETS, changes)
  const report = await run(here(), { ...OPTIONS, ...options })
  expect(brief(report)).toEqual(BOTH_PASS)
  expect(report.checksumFiles).toMatchObject([{ entries: 2, signature: { signer: ATTESTER } }])
  expect(github.requests.find(({ line }) => /attestations/.test(line)).query).toContain('=release')
})

test.each([
  ['changed', { ...ASSETS, lib: 'changed' }, { lib: 'mismatch' }],
  ['missing', { app: ASSETS.app }, { lib: 'missing' }],
  ['extra', { ...ASSETS, more: 'added' }, { more: 'unlisted' }],
  [
    'extra, under a companion’s name',
    { ...ASSETS, 'app.sha256': sums({ app: ASSETS.app }) },
    { 'app.sha256': 'unlisted' }
  ],
  ['swapped', { app: ASSETS.lib, lib: ASSETS.app }, { app: 'mismatch', lib: 'mismatch' }],
  ['renamed', { app: ASSETS.app, other: ASSETS.lib }, { lib: 'missing', other: 'unlisted' }]
])('an asset that is %s', async (_defect, assets, rows) => {
  publish(assets)
  await attest()
  expect(await outcome(here(), OPTIONS)).toEqual(red({ ...allPassed('app', 'lib'), ...rows }))
})

test('a companion that is attested is checked like any asset', async () => {
  publish({ ...ASSETS, 'app.sig': 'changed' })
  await attest({ ...ASSETS, 'app.sig': 'a signature' })
  expect((await outcome(here(), OPTIONS)).files['app.sig']).toBe('mismatch')
})

test.each([{ onUnlisted: 'ignore' }, { checksums: `${digest('added')}  more` }])(
  '%j lets no extra asset in',
  async (options) => {
    publish({ ...ASSETS, more: 'added' })
    await attest()
    expect((await outcome(here(), { ...OPTIONS, ...options })).files.more).toBe('unsigned')
  }
)

test.each([
  ['another repository', () => ({ repository: 'fork/app' }), /repository fork\/app, not in acme/],
  ['no tag', () => ({ tag: null }), /not of cli\/v1\./],
  ['another commit', () => ({ sha1: 'b'.repeat(40) }), /now leads to c0ffee/],
  ['a later predicate', () => ({ version: 'v0.3' }), /release\/v0\.3/],
  ['weak digests', () => ({ algorithm: 'sha1' }), /only SHA-1/],
  ['a workflow as its signer', () => ({ signing: { bare: undefined } }), /not by GitHub itself/],
  [
    'a longer name as its signer',
    () => ({ signing: { bare: `${ATTESTER}.test` } }),
    /not by GitHub/
  ],
  ['another authority', () => ({ by: other }), /not by GitHub itself/],
  ['a key as its signer', () => ({ signing: { keys: ecKeys() } }), /signed by a key/],
  ['no timestamp', () => ({ signing: { timestamp: false } }), /log|timestamp/]
])(
  'an attestation with %s is refused, and hides no good one',
  async (_defect, changes, message) => {
    publish()
    await attest(ASSETS, changes())
    const report = await run(here(), OPTIONS)
    expect(brief(report)).toEqual(red({}, ['bad-signature']))
    expect(report.problems[0].message).toMatch(message)
    await attest()
    expect(await outcome(here(), OPTIONS)).toEqual(BOTH_PASS)
  }
)

test('the tag is the one that was asked for, whatever the API calls the release', async () => {
  const older = github.release('v0', ASSETS, { immutable: true })
  github.fault(/releases\/tags/, (response) => response.end(JSON.stringify(older)))
  await attest(ASSETS, { tag: 'v0' })
  expect(await outcome(here(), OPTIONS)).toEqual(red({}, ['unsigned']))
})

test.each([
  [false, /is not immutable/],
  [undefined, /is not immutable/],
  [true, /is immutable, but GitHub shows no attestation/]
])(
  'a release without an attestation fails with the reason when immutable is %s',
  async (immutable, message) => {
    publish(ASSETS, { immutable })
    const report = await run(here(), OPTIONS)
    expect(brief(report)).toEqual(red({}, ['unsigned']))
    expect(report.problems[0].message).toMatch(message)
  }
)

test('without GitHub’s root, the hint gives the command', async () => {
  publish()
  await attest()
  const { ok, problems } = await run(here(), { ...OPTIONS, trustedRoot: undefined })
  expect([ok, problems[0].hint]).toEqual([
    false,
    expect.stringMatching(/gh attestation trusted-root/)
  ])
})

test('files, save-to and shard', async () => {
  publish({ ...ASSETS, lib: 'changed' })
  await attest()
  const dir = here()
  expect((await run(dir, { ...OPTIONS, saveTo: 'kept' })).ok).toBe(false)
  expect(existsSync(join(dir, 'kept', 'app'))).toBe(false)
  expect(await outcome(dir, { ...OPTIONS, files: 'a*', saveTo: 'kept' })).toEqual(
    green(allPassed('app'))
  )
  expect(readdirSync(join(dir, 'kept'))).toEqual(['app'])
  const shares = []
  for (const shard of ['1/2', '2/2']) {
    shares.push(...Object.entries((await outcome(dir, { ...OPTIONS, shard })).files))
  }
  expect(shares.sort()).toEqual([
    ['app', 'passed'],
    ['lib', 'mismatch']
  ])
})

test('the summary says who attested, and what', async () => {
  publish()
  await attest()
  const { trustedRoot, ...inputs } = OPTIONS
  const { status, summary } = await action(
    here(),
    { ...inputs, token: '', 'trusted-root': trustedRoot },
    { env: { GITHUB_API_URL: github.url } }
  )
  expect(status).toBe(0)
  expect(summary).toMatch(/Attested by .*dotcom\.releases\.github\.com, at .*release\/v0\.2/)
})
