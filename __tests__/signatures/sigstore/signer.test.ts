import { readdirSync } from 'node:fs'
import { afterEach, beforeAll, beforeEach, describe, expect, test } from '@jest/globals'
import { allPassed, brief, failureOf, green, red, run } from '../../support/engine.js'
import { folder, remove, sums } from '../../support/files.js'
import { action, cli, copyOfDist } from '../../support/processes.js'
import { ACTIONS_ISSUER, COMMIT, instance, PROVENANCE, SIGNED_AT } from '../../support/sigstore.js'

const WORKFLOW = 'acme/tool/.github/workflows/release.yml'
const OWN_URL = `https://github.com/${WORKFLOW}@refs/tags/v1.2.3`
const CALLED = 'https://github.com/shared/ci/.github/workflows/sign.yml@refs/tags/v9'
const ACCOUNTS = 'https://accounts.example.com'
const ENTERPRISE = 'https://token.actions.acme.ghe.com'

let sigstore
beforeAll(async () => {
  sigstore = await instance()
})

async function signedBy(signing) {
  const bundle = JSON.stringify(await sigstore.signBlob('content', signing))
  return folder({
    app: 'content',
    'app.bundle': bundle,
    'root.json': JSON.stringify(sigstore.root)
  })
}

const check = async (signer, signing, issuer) =>
  run(await signedBy(signing), {
    files: 'app',
    ext: '.bundle',
    trustedRoot: 'root.json',
    signer,
    issuer
  })

test.each(
  [
    ['acme/tool', {}],
    ['ACME/Tool', {}],
    ['acme/*', {}],
    ['ACME/*@refs/tags/v*', { repository: 'acme/other' }],
    ['acme/tool', { repository: 'Acme/TOOL' }],
    ['other/tool\n  acme/tool  \n', {}],
    [WORKFLOW, {}],
    ['acme/tool@refs/tags/v1.2.3', {}],
    [`${WORKFLOW}@refs/tags/v*`, {}],
    ['acme/tool@refs/tags/*', { ref: 'refs/tags/cli/v1' }],
    [`${WORKFLOW}@refs/tags/tool@1.0+b(1)`, { ref: 'refs/tags/tool@1.0+b(1)' }],
    [`${WORKFLOW}@refs/tags/v1.2.3`, { called: CALLED }],
    ['acme/tool@refs/tags/v*', { old: true }],
    ['acme/tool@refs/pull/*', { ref: 'refs/pull/7/merge', trigger: 'pull_request' }],
    [OWN_URL, {}],
    [`${CALLED}\nacme/tool`, { called: CALLED }],
    ['release@example.com', { email: 'release@example.com', issuer: ACCOUNTS }, ACCOUNTS],
    ['acme/tool', { issuer: ENTERPRISE, server: 'https://acme.ghe.com' }, ENTERPRISE]
  ].map(([signer, signing, issuer]) => [signer, signing, issuer])
)('%j accepts %j', async (signer, signing, issuer) => {
  expect(brief(await check(signer, signing, issuer))).toEqual(green(allPassed('app')))
})

test.each(
  [
    [
      'acme/tool',
      { repository: 'fork/tool' },
      /^Signed by fork\/tool\/.*, not by acme\/tool: the repository differs/
    ],
    ['acme/tool', { repository: 'acme/tool-extra' }, /repository differs/],
    ['acme/tool', { repository: 'not-acme/tool' }, /repository differs/],
    ['acme/*', { repository: 'acme-extra/tool' }, /repository differs/],
    ['acme/*', { repository: 'other/acme', called: OWN_URL }, /repository differs/],
    ['acme/*', { server: 'https://git.example.com' }, /repository differs/],
    ['acme/*@refs/heads/main', {}, /ref differs/],
    ['acme/t.ol', {}, /repository differs/],
    ['acme/tool', { server: 'https://github.com.example.com' }, /repository differs/],
    ['shared/ci', { called: CALLED }, /sign.yml@refs\/tags\/v9 for acme\/tool/],
    ['acme/tool', { repository: 'other/caller', called: OWN_URL }, /for other\/caller/],
    [WORKFLOW, { workflow: '.github/workflows/test.yml' }, /test.yml.*workflow differs/],
    [WORKFLOW, { workflow: '.github/workflows/Release.yml' }, /workflow differs/],
    [WORKFLOW, { workflow: '.github/workflows/release.yml.yml' }, /workflow differs/],
    [WORKFLOW, { workflow: '.github/workflows/release.yml@x.yml' }, /workflow differs/],
    [WORKFLOW, { workflow: '.github/workflows/test.yml', called: OWN_URL }, /workflow differs/],
    [WORKFLOW, { old: true }, /workflow differs/],
    ['acme/tool@refs/tags/v1.2', {}, /ref differs/],
    ['acme/tool@refs/tags/V1.2.3', {}, /ref differs/],
    ['acme/tool@refs/tags/v1.2.3', { ref: 'refs/tags/v1x2y3' }, /ref differs/],
    ['acme/tool@refs/tags/v*', { ref: 'refs/heads/refs/tags/v1' }, /ref differs/],
    [
      'acme/tool@refs/tags/v*',
      { ref: 'refs/pull/7/merge', trigger: 'pull_request' },
      /ref differs/
    ],
    ['acme/tool@refs/tags/v*', { ref: 'refs/heads/main', called: OWN_URL }, /ref differs/],
    ['acme/tool', { issuer: ACCOUNTS }, /according to the issuer https:\/\/accounts.example.com/],
    ['acme/tool', {}, /according to the issuer https:\/\/token.actions/, ACCOUNTS],
    [
      'acme/tool',
      { issuer: ACCOUNTS, server: 'https://git.example.com' },
      /repository differs/,
      ACCOUNTS
    ],
    [OWN_URL.slice(0, -2), {}, /identity differs/],
    [OWN_URL.replace('1.2.3', '*'), {}, /identity differs/],
    [
      'a@example.com',
      { email: 'a@example.com.example.org', issuer: ACCOUNTS },
      /example.org/,
      ACCOUNTS
    ]
  ].map(([signer, signing, message, issuer]) => [signer, signing, message, issuer])
)('%j refuses %j', async (signer, signing, message, issuer) => {
  const report = await check(signer, signing, issuer)
  expect(brief(report)).toEqual(red({ app: 'bad-signature' }))
  expect(failureOf(report).message).toMatch(message)
})

test.each([
  [CALLED, { called: CALLED }, /another repository called: acme\/tool/],
  ['acme/tool', { ref: 'refs/pull/7/merge', trigger: 'pull_request' }, /pull request/],
  [
    'acme/tool@refs/heads/main',
    { ref: 'refs/heads/main', trigger: 'pull_request_target' },
    /pull request/
  ]
])('%j warns of %j', async (signer, signing, message) => {
  const report = await check(signer, signing)
  expect(brief(report)).toEqual(green(allPassed('app'), ['warning broad-signer']))
  expect(report.problems[0].message).toMatch(message)
})

test.each([
  [{ signer: 'acme' }, /signer cannot be "acme"/],
  [{ signer: 'acme/t*' }, /signer cannot be/],
  [{ signer: '*/*' }, /signer cannot be/],
  [{ signer: `acme/tool@${COMMIT}` }, /full ref/],
  ...['builder', 'commit', 'allowSelfHosted'].map((key) => [
    { signer: 'acme/tool', [key]: '' },
    /is given but empty/
  ]),
  [{ builder: 'acme/tool' }, /builder needs signer/],
  [{ commit: COMMIT, publicKey: 'key.pub' }, /commit needs signer/],
  [{ allowSelfHosted: false }, /allow-self-hosted needs signer/],
  [{ signer: 'acme/tool', builder: 'a@example.com' }, /builder cannot be/],
  [{ signer: 'acme/tool', builder: 'acme/tool@v1' }, /full ref/],
  [{ signer: 'acme/tool', commit: 'c0ffee0' }, /whole id of a commit/],
  [{ attestation: 'release' }, /needs release/],
  [{ attestation: 'release', release: 'v1', signer: 'acme/tool' }, /signer has no effect/],
  [{ attestation: 'release', release: 'v1', commit: COMMIT }, /commit has no effect/],
  [{ signer: 'acme/..' }, /signer cannot be/],
  [{ signer: 'acme/tool@v1' }, /full ref/],
  [{ signer: 'acme/tool@' }, /signer cannot be/],
  [{ signer: 'acme/tool/release.yml' }, /signer cannot be/],
  [{ signer: 'release@example.com' }, /needs issuer/],
  [{ signer: 'https://git.example.com/acme/tool' }, /needs issuer/],
  [{ signer: '' }, /signer/],
  [{ signer: [] }, /signer/],
  [{ attestation: ' ' }, /attestation/],
  [{ issuer: ACCOUNTS }, /issuer needs signer/],
  [{ trustedRoot: 'latest' }, /trusted-root needs/],
  [{ ext: '.sigstore.json' }, /needs public-key or signer/],
  [{ attestation: 'sbom', signer: 'acme/tool' }, /attestation cannot be "sbom"/],
  [{ attestation: 'provenance' }, /attestation needs/],
  [{ attestation: 'provenance', signer: 'a@example.com', issuer: ACCOUNTS }, /attestation needs/],
  [{ mode: 'generate', signer: 'acme/tool' }, /no meaning in mode generate/]
])('%j is a usage error', async (options, message) => {
  await expect(run(folder({ app: 'content' }), { files: 'app', ...options })).rejects.toMatchObject(
    {
      code: 'usage',
      message: expect.stringMatching(message)
    }
  )
})

const checkWith = async (options, signing) =>
  run(await signedBy(signing), {
    files: 'app',
    ext: '.bundle',
    trustedRoot: 'root.json',
    signer: 'acme/tool',
    ...options
  })

describe('builder, commit and allow-self-hosted', () => {
  const SIGNING = 'shared/ci/.github/workflows/sign.yml'
  const called = { called: CALLED }
  const pinned = { called: `https://github.com/${SIGNING}@${COMMIT}` }

  test.each([
    [{ builder: 'acme/tool' }, {}],
    [{ builder: WORKFLOW }, { old: true }],
    [{ builder: 'Shared/CI' }, called],
    [{ builder: 'shared/*' }, called],
    [{ builder: `acme/tool\n${SIGNING}@refs/tags/v*` }, called],
    [{ builder: CALLED }, called],
    [{ builder: `${SIGNING}@${COMMIT.toUpperCase()}` }, pinned],
    [{ commit: COMMIT.toUpperCase() }, {}],
    [{ commit: COMMIT }, { old: true }],
    [{ allowSelfHosted: false }, {}],
    [{}, { runner: 'self-hosted' }]
  ])('%j accepts %j', async (options, signing) => {
    expect(brief(await checkWith(options, signing))).toEqual(green(allPassed('app')))
  })

  test.each([
    [{ builder: 'acme/tool' }, called, /shared\/ci.* builder must be acme\/tool: the repository/],
    [{ builder: 'shared/c' }, called, /repository differs/],
    [{ builder: 'shared/ci' }, { called: CALLED.replace('.com', '.org') }, /repository differs/],
    [{ builder: SIGNING.slice(0, -4) }, called, /workflow differs/],
    [{ builder: SIGNING }, { called: CALLED.replace('@', '@x.yml@') }, /workflow differs/],
    [{ builder: WORKFLOW }, { called: OWN_URL.replace('release', 'other') }, /workflow differs/],
    [{ builder: `${SIGNING}@refs/tags/v1.2.3` }, called, /ref differs/],
    [{ builder: `${SIGNING}@refs/tags/*` }, pinned, /ref differs/],
    [{ builder: `${CALLED}0` }, called, /identity differs/],
    [{ builder: 'shared/ci' }, { ...called, repository: 'fork/tool' }, /not by acme\/tool/],
    [{ commit: COMMIT }, { commit: 'b'.repeat(40) }, /from the commit b{40}, not from c0ffee/],
    [
      { commit: COMMIT, signer: 'a@example.com', issuer: ACCOUNTS },
      { email: 'a@example.com', issuer: ACCOUNTS },
      /no stated commit/
    ],
    [{ allowSelfHosted: false }, { runner: 'self-hosted' }, /on a self-hosted runner/],
    [{ allowSelfHosted: false }, { old: true }, /runner that its certificate does not name/]
  ])('%j refuses %j', async (options, signing, message) => {
    const report = await checkWith(options, signing)
    expect(brief(report)).toEqual(red({ app: 'bad-signature' }))
    expect(failureOf(report).message).toMatch(message)
  })
})

describe('on GHE.com', () => {
  const there = { issuer: ENTERPRISE, server: 'https://acme.ghe.com' }
  beforeEach(() => {
    Object.assign(process.env, { GITHUB_SERVER_URL: there.server, GITHUB_REPOSITORY: 'Acme/gate' })
  })
  afterEach(() => {
    delete process.env.GITHUB_SERVER_URL
    delete process.env.GITHUB_REPOSITORY
  })

  test.each([
    [{ builder: 'acme/tool' }, there, true],
    [{ signer: 'acme/*' }, there, true],
    [{ signer: OWN_URL.replace('github.com', 'acme.ghe.com') }, there, true],
    [{}, {}, false],
    [{ signer: 'acme/*\nother/tool' }, {}, false],
    [{ issuer: ACTIONS_ISSUER }, {}, true],
    [{ signer: 'other/tool' }, { repository: 'other/tool' }, true],
    [{ signer: 'other/tool' }, { ...there, repository: 'other/tool' }, false]
  ])('%j and %j: %s', async (options, signing, passes) => {
    expect(brief(await checkWith(options, signing)).files.app).toBe(
      passes ? 'passed' : 'bad-signature'
    )
  })
})

describe('the Action and the command line', () => {
  const FACTS = [
    'acme/tool',
    '.github/workflows/release.yml',
    'refs/tags/v1.2.3',
    COMMIT,
    SIGNED_AT
  ]

  test('the summary of a signed list shows who signed, what and when', async () => {
    const list = sums({ app: 'content' })
    const dir = folder({
      app: 'content',
      SUMS: list,
      'SUMS.sigstore.json': JSON.stringify(await sigstore.signBlob(list)),
      'root.json': JSON.stringify(sigstore.root)
    })
    const inputs = { 'checksums-file': 'SUMS', 'trusted-root': 'root.json' }
    const { status, summary } = await action(dir, { ...inputs, signer: 'acme/tool@refs/tags/v*' })
    expect(status).toBe(0)
    for (const fact of FACTS) expect(summary).toContain(fact)
    expect((await action(dir, { ...inputs, signer: 'acme/other' })).status).toBe(1)
    const empty = await action(dir, { 'checksums-file': 'SUMS', signer: '' })
    expect([empty.status, empty.errors[0].message]).toEqual([1, expect.stringMatching(/^signer/)])
  })

  test('a called workflow and the predicate are shown, whether or not the signer is right', async () => {
    const dir = folder({
      app: 'content',
      'app.bundle': JSON.stringify(await sigstore.attest({ app: 'content' }, { called: CALLED })),
      'root.json': JSON.stringify(sigstore.root)
    })
    const inputs = { files: 'app', ext: '.bundle', 'trusted-root': 'root.json' }
    for (const [signer, expected] of [
      ['acme/tool', 0],
      ['acme/other', 1]
    ]) {
      const { status, log, summary } = await action(dir, { ...inputs, signer })
      expect(status).toBe(expected)
      for (const fact of [CALLED, PROVENANCE].map((url) => url.slice('https://'.length))) {
        expect(log).toContain(fact)
        expect(summary).toContain(fact)
      }
    }
  })

  test('so does the command line, for a signed file', async () => {
    const dir = await signedBy({})
    const flags = ['verify', 'app', '--ext', '.bundle', '--trusted-root', 'root.json']
    const { status, stdout } = await cli(dir, [
      ...flags,
      '--signer',
      'a/b',
      '--signer',
      'acme/tool'
    ])
    expect(status).toBe(0)
    for (const fact of FACTS) expect(stdout).toContain(fact)
    expect((await cli(dir, [...flags, '--signer', 'a/b'])).status).toBe(1)
    expect((await cli(dir, ['verify', 'app', '--signer', ''])).status).toBe(2)
  })
})

test('a run without Sigstore loads none of it', async () => {
  const dist = copyOfDist()
  const chunks = readdirSync(dist).filter((name) => /sigstore|attestations|tuf/.test(name))
  expect(chunks).not.toEqual([])
  for (const name of chunks) remove(dist, name)
  const dir = folder({ app: 'content', SUMS: sums({ app: 'content' }), 'SUMS.bundle': '{}' })
  const plain = ['verify', '--checksums-file', 'SUMS']
  expect((await cli(dir, plain, { dist })).status).toBe(0)
  expect((await cli(dir, [...plain, '--signer', 'acme/tool'], { dist })).status).not.toBe(0)
})
