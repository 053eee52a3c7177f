/** GitHub's own Sigstore instance. The PATH here holds only stand-ins, never the real gh. */
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, beforeEach, describe, expect, test } from '@jest/globals'
import { allPassed, brief, failureOf, green, outcome, red, run } from '../support/engine.js'
import { folder, linkTo, put, read } from '../support/files.js'
import { GitHub, TOKEN } from '../support/github.js'
import { HASTE, skippedBy, skipWaits } from '../support/http.js'
import { action } from '../support/processes.js'
import { COMMIT, instance, jsonLines, statement } from '../support/sigstore.js'
import { programFolder, setEnv } from './environment.js'

const ASSETS = { app: 'the program' }
const RELEASE = { release: 'v1', repository: 'acme/app', attestation: 'release' }
const PASSES = green(allPassed('app'))

let own, foreign, github, bundles, commit, rootFile

beforeAll(async () => {
  own = await instance({ logs: false, organisation: 'GitHub, Inc.' })
  foreign = await instance()
  rootFile = join(folder({ roots: jsonLines(foreign.root, own.root) }), 'roots')
})

const answer = (pattern, body) =>
  github.fault(pattern, (response) => response.end(JSON.stringify(body())), { times: Infinity })
const listing = () => ({ attestations: bundles.map((bundle) => ({ bundle })) })
const lookups = () => github.requests.filter(({ line }) => line.includes('/attestations/'))
const publish = (more) => {
  github.release('v1', ASSETS, { immutable: true, ...more })
  answer(/\/attestations\//, listing)
}

beforeEach(async () => {
  ;[bundles, commit] = [[], COMMIT]
  github = await GitHub.start()
  answer(/\/git\/ref\/tags\/v1$/, () => ({ object: { sha: commit } }))
  setEnv({ GITHUB_API_URL: github.url, PATH: folder() })
})

function attestation({ tag = 'v1', domain = 'dotcom' } = {}) {
  const made = statement(ASSETS, 'https://in-toto.io/attestation/release/v0.2')
  made.subject.unshift({ digest: { [commit.length === 40 ? 'sha1' : 'sha256']: commit } })
  made.predicate = { repository: 'acme/app', tag }
  return own.attest({}, { statement: made, bare: `https://${domain}.releases.github.com` })
}

/** Returns the folder of a gh that records how it was called, and by default prints the roots. */
const standIn = (then = `/bin/cat '${rootFile}'`) =>
  programFolder('gh', `echo "$* token=$GH_TOKEN input=$INPUT_TOKEN" >>"\${0%/*}/calls"\n${then}`)

describe('the root from gh', () => {
  beforeEach(async () => {
    publish()
    bundles.push(await attestation())
  })

  test('verifies a release, and gh gets no secret', async () => {
    const gh = standIn()
    setEnv({ PATH: gh, INPUT_TOKEN: TOKEN })
    const report = await run(folder(), { ...RELEASE, token: TOKEN })
    expect([brief(report), report.trustedRoot]).toEqual([PASSES, 'gh'])
    expect(read(gh, 'calls')).toBe('attestation trusted-root token= input=\n')
  })

  test('does not excuse a changed asset, or a bundle from another authority of the same name', async () => {
    setEnv({ PATH: standIn() })
    github.attach(github.releases[0], 'more', 'added')
    expect(await outcome(folder(), RELEASE)).toEqual(red({ app: 'passed', more: 'unlisted' }))
    const forger = await instance({ logs: false, organisation: 'GitHub, Inc.' })
    bundles = [await forger.attest(ASSETS, { bare: 'https://dotcom.releases.github.com' })]
    const report = await run(folder(), RELEASE)
    expect(brief(report)).toEqual(red({}, ['bad-signature']))
    expect(report.problems[0].hint).toContain('The roots that gh printed do not cover it')
  })

  test('serves a private repository, with one call for all files', async () => {
    const gh = standIn()
    setEnv({ PATH: gh })
    const files = { a: 'a', b: 'b' }
    const signing = { repository: 'acme/app' }
    bundles = [await own.attest({ a: 'a' }, signing), await own.attest({ b: 'b' }, signing)]
    const options = { files: 'a\nb', signer: 'acme/app' }
    const report = await run(folder(files), { ...options, attestation: 'provenance' })
    expect([brief(report), report.trustedRoot]).toEqual([green(allPassed('a', 'b')), 'gh'])
    expect(read(gh, 'calls').match(/\n/g)).toHaveLength(1)

    const [first, second] = bundles.map((bundle) => JSON.stringify(bundle))
    const beside = folder({ ...files, b: 'changed', 'a.sigstore': first, 'b.sigstore': second })
    expect(await outcome(beside, { ...options, ext: '.sigstore' })).toEqual(
      red({ a: 'passed', b: 'bad-signature' })
    )
  })

  test('is not asked for when trusted-root is given, or for a bundle of another instance', async () => {
    const gh = standIn()
    setEnv({ PATH: gh })
    const given = await run(folder(), { ...RELEASE, trustedRoot: rootFile })
    expect([given.ok, given.trustedRoot]).toEqual([true, 'file'])
    bundles = [await foreign.attest(ASSETS)]
    const other = await run(folder(), RELEASE)
    expect([other.ok, other.trustedRoot]).toEqual([false, 'built-in'])
    expect(existsSync(join(gh, 'calls'))).toBe(false)
  })

  test.each([
    [
      'fails',
      'echo "no route to https://u:p@tuf.test/?k=v" >&2; exit 1',
      /failed: no route to https:\/\/tuf.test\/\./
    ],
    ['prints something else', 'echo "{}"', /printed is not a trusted root/],
    ['prints nothing', '', /printed is not a trusted root/],
    ['hangs', 'exec /bin/sleep 600', /did not finish within 1 second/]
  ])('when gh %s, the hint says so', async (fault, script, hint) => {
    setEnv({ PATH: standIn(script), ...(fault === 'hangs' && { SUMGATE_STALL_SECONDS: '0.5' }) })
    const report = await run(folder(), RELEASE)
    expect(brief(report)).toEqual(red({}, ['bad-signature']))
    expect(report.problems[0].hint).toMatch(hint)
  })

  test.each([
    ['the working directory', (gh) => [gh, { PATH: gh }]],
    ['a folder below it', (gh) => [put(folder(), { bin: linkTo(gh) }), {}, 'bin']],
    ['a link into it', (gh) => [gh, { PATH: folder({ gh: linkTo(join(gh, 'gh')) }) }]],
    ['the workspace', (gh) => [folder(), { PATH: gh, GITHUB_WORKSPACE: gh }]],
    ['a relative entry of the PATH', (gh) => [gh, { PATH: '.::./' }]]
  ])('a gh in %s is never run', async (_place, arrange) => {
    const planted = standIn()
    const [dir, env, below] = arrange(planted)
    setEnv(below ? { PATH: join(dir, below) } : env)
    expect(await outcome(dir, RELEASE)).toEqual(red({}, ['bad-signature']))
    setEnv({ PATH: `${process.env.PATH}:${standIn()}` })
    expect(await outcome(dir, RELEASE)).toEqual(PASSES)
    expect(existsSync(join(planted, 'calls'))).toBe(false)
  })
})

describe('a release that was only just published', () => {
  const now = () => new Date().toISOString()
  const options = () => ({ ...RELEASE, trustedRoot: rootFile })

  test('is waited for, although a release candidate shares its commit', async () => {
    const [candidate, final] = [await attestation({ tag: 'v1-rc1' }), await attestation()]
    github.fault(/\/attestations\//, (response) => response.writeHead(404).end('{}'))
    answer(/\/attestations\//, () => {
      bundles = lookups().length < 4 ? [candidate] : [candidate, final]
      return listing()
    })
    publish({ published_at: now() })
    skipWaits()
    expect(await outcome(folder(), options())).toEqual(PASSES)
    expect(lookups()).toHaveLength(4)
  })

  test('fails after three minutes, which the log announces once', async () => {
    publish({ published_at: now() })
    const step = await action(folder(), { ...RELEASE, token: '' }, { nodeArgs: HASTE })
    expect(brief(step.report)).toEqual(red({}, ['unsigned']))
    expect(step.log.match(/Waiting up to 3 minutes for GitHub to attest/g)).toHaveLength(1)
    expect(skippedBy(step)).toBeGreaterThan(150_000)
    expect(skippedBy(step)).toBeLessThanOrEqual(180_000)
  })

  test('an older one is not waited for, and another tag’s attestation is absent', async () => {
    publish({ published_at: '2020-01-01T00:00:00Z' })
    bundles.push(await attestation({ tag: 'v1-rc1' }))
    const report = await run(folder(), options())
    expect(brief(report)).toEqual(red({}, ['unsigned']))
    expect(report.problems[0].message).toContain('has one only for v1-rc1')
    expect(lookups()).toHaveLength(1)
  })
})

describe('other kinds of server and repository', () => {
  const meta = (domain) =>
    answer(/^GET \/meta$/, () => ({ domains: { artifact_attestations: { trust_domain: domain } } }))

  test.each([
    ['prod-weu-01', PASSES],
    ['prod-aus-01', red({}, ['bad-signature'])],
    ['dotcom', red({}, ['bad-signature'])]
  ])('on a GHE.com server in prod-weu-01, a signer in %s', async (domain, expected) => {
    const gh = standIn()
    setEnv({ PATH: gh, GITHUB_SERVER_URL: 'https://acme.ghe.com' })
    meta('prod-weu-01')
    publish()
    bundles.push(await attestation({ domain }))
    expect(await outcome(folder(), { ...RELEASE, token: TOKEN })).toEqual(expected)
    expect(read(gh, 'calls')).toContain(`--hostname acme.ghe.com token=${TOKEN} `)
  })

  test('github.com refuses the signer of GHE.com', async () => {
    meta('')
    publish()
    bundles.push(await attestation({ domain: 'prod-weu-01' }))
    const { problems } = await run(folder(), { ...RELEASE, trustedRoot: rootFile })
    expect(problems[0].message).toContain('its trust domain is prod-weu-01, not dotcom')
  })

  test('a commit may have 64 digits, and must still be the attested one', async () => {
    commit = 'ab'.repeat(32)
    publish()
    bundles.push(await attestation())
    const options = { ...RELEASE, trustedRoot: rootFile }
    expect(await outcome(folder(), options)).toEqual(PASSES)
    expect(decodeURIComponent(lookups()[0].line)).toContain(`/sha256:${commit}`)
    commit = 'cd'.repeat(32)
    expect(await outcome(folder(), options)).toEqual(red({}, ['bad-signature']))
  })

  test('after a 422 for the predicate, the attestations are listed without that filter', async () => {
    const predicateType = 'https://example.test/build_info@v1'
    const refuseFilter = (response, _answer, { url }) =>
      url.includes('predicate_type')
        ? response.writeHead(422).end('{}')
        : response.end(JSON.stringify(listing()))
    github.fault(/\/attestations\//, refuseFilter, { times: Infinity })
    const files = { a: 'a', b: 'b' }
    bundles = [await foreign.attest(files), await foreign.attest({ a: 'a' }, { predicateType })]
    const options = {
      files: '*',
      signer: 'acme/tool',
      trustedRoot: rootFile,
      attestation: predicateType
    }
    const report = await run(folder(files), options)
    expect(brief(report).files).toMatchObject({ a: 'passed', b: 'bad-signature' })
    expect(lookups().filter(({ query }) => query.includes('predicate_type'))).toHaveLength(1)
    bundles.pop()
    expect(failureOf(await run(folder(files), options), 'a').code).toBe('unsigned')
  })
})
