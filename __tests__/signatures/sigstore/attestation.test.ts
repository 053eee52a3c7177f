import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, beforeAll, beforeEach, describe, expect, test } from '@jest/globals'
import snappy from 'snappyjs'
import { allPassed, brief, failureOf, green, outcome, red, run } from '../../support/engine.js'
import { digest, folder, sums } from '../../support/files.js'
import { GitHub, TOKEN } from '../../support/github.js'
import { serve, stopServers } from '../../support/http.js'
import { action, cli } from '../../support/processes.js'
import {
  COMMIT,
  ecKeys,
  instance,
  jsonLines,
  pemOf,
  PROVENANCE,
  SIGNED_AT
} from '../../support/sigstore.js'

const FILES = { app: 'the program', lib: 'the library' }
const SBOM = 'https://spdx.dev/Document/v2.3'
const ATTESTED = {
  files: '*\n!root.json',
  attestation: 'provenance',
  signer: 'acme/tool',
  trustedRoot: 'root.json',
  token: TOKEN
}
const ONLY_APP = { ...ATTESTED, files: 'app' }
const BOTH_PASS = green(allPassed('app', 'lib'))

let sigstore, github, storage, stored, blobs, asked
const defaultApi = process.env.GITHUB_API_URL

beforeAll(async () => {
  sigstore = await instance()
})

/** Answers with one attestation a page, and ignores the predicate, as a careless server might. */
function answerLookup(response, _answer, request) {
  const { pathname, searchParams } = new URL(request.url, github.url)
  const path = decodeURIComponent(pathname)
  asked.push({ path, predicate: searchParams.get('predicate_type'), ...request.headers })
  const items = stored.get(path)
  if (!items) return response.writeHead(404).end('{"message": "Not Found"}')
  const index = Number(searchParams.get('after') ?? 0)
  const link = `<${github.url}${pathname}?after=${index + 1}>; rel="next"`
  response
    .writeHead(200, { 'content-type': 'application/json', ...(items[index + 1] && { link }) })
    .end(JSON.stringify({ attestations: items.slice(index, index + 1) }))
}

beforeEach(async () => {
  ;[stored, blobs, asked] = [new Map(), [], []]
  github = await GitHub.start()
  github.fault(/attestations/, answerLookup, { times: Infinity })
  storage = await serve(({ url }, response) => {
    const blob = blobs[parseInt(url.slice(1))]
    response.writeHead(blob ? 200 : 404).end(blob)
  })
  process.env.GITHUB_API_URL = github.url
})

afterEach(() => {
  stopServers()
  process.env.GITHUB_API_URL = defaultApi
})

function file(item, contents, repository = 'acme/tool') {
  for (const content of contents) {
    const path = `/repos/${repository}/attestations/sha256:${digest(content)}`
    stored.set(path, [...(stored.get(path) ?? []), item])
  }
}

const behindUrl = (blob) => ({
  bundle: null,
  bundle_url: `${storage.url}/${blobs.push(blob) - 1}?signature=secret`
})
const packed = (bundle) => snappy.compress(Buffer.from(JSON.stringify(bundle)))

async function publish(files, options = {}) {
  const item = behindUrl(packed(await sigstore.attest(files, options)))
  file(item, Object.values(options.filedUnder ?? files), options.filedIn)
}

const release = (more) => folder({ ...FILES, 'root.json': JSON.stringify(sigstore.root), ...more })

test('one attestation of many files is fetched once, and its address gets no token', async () => {
  await publish(FILES)
  const report = await run(release(), ATTESTED)
  expect(brief(report)).toEqual(BOTH_PASS)
  expect(report.files[1].attestation).toMatchObject({
    repository: 'acme/tool',
    workflow: '.github/workflows/release.yml',
    ref: 'refs/tags/v1.2.3',
    commit: COMMIT,
    signedAt: SIGNED_AT,
    predicateType: PROVENANCE
  })
  expect(asked).toMatchObject([{ predicate: 'provenance', authorization: `token ${TOKEN}` }])
  expect(storage.requests).toHaveLength(1)
  expect(JSON.stringify(storage.requests)).not.toContain(TOKEN)
})

test('a changed or an added file has none', async () => {
  await publish(FILES)
  expect(await outcome(release({ lib: 'changed', more: 'added' }), ATTESTED)).toEqual(
    red({ app: 'passed', lib: 'unsigned', more: 'unsigned' })
  )
})

test('main.js.bundle needs one too, and a Sigstore bundle does not', async () => {
  await publish(FILES)
  const bundle = JSON.stringify(await sigstore.signBlob(FILES.app))
  const dir = release({ 'app.bundle': 'packed code', 'app.sigstore.json': bundle })
  expect(await outcome(dir, ATTESTED)).toEqual(
    red({ app: 'passed', 'app.bundle': 'unsigned', lib: 'passed' })
  )
})

test('an empty list is no attestation', async () => {
  stored.set(`/repos/acme/tool/attestations/sha256:${digest(FILES.app)}`, [])
  expect(await outcome(release(), ONLY_APP)).toEqual(red({ app: 'unsigned' }))
})

test('the bundle may be in the answer, or plain JSON at its address', async () => {
  file({ bundle: await sigstore.attest({ app: FILES.app }) }, [FILES.app])
  file(behindUrl(JSON.stringify(await sigstore.attest({ lib: FILES.lib }))), [FILES.lib])
  expect(await outcome(release(), ATTESTED)).toEqual(BOTH_PASS)
})

test('a good one is found behind others, on a later page', async () => {
  await publish(FILES, { repository: 'fork/tool' })
  await publish(FILES, { predicateType: SBOM })
  file(behindUrl(undefined), [FILES.app])
  await publish(FILES)
  expect(await outcome(release(), ATTESTED)).toEqual(BOTH_PASS)
})

test('a predicate by its URI', async () => {
  await publish(FILES, { predicateType: SBOM })
  expect(await outcome(release(), { ...ATTESTED, attestation: SBOM })).toEqual(BOTH_PASS)
  expect(asked[0].predicate).toBe(SBOM)
})

test('each signer’s repository is asked, and a called workflow’s caller', async () => {
  await publish({ app: FILES.app })
  const called = 'https://github.com/shared/ci/.github/workflows/attest.yml@refs/tags/v1'
  await publish({ lib: FILES.lib }, { called, repository: 'acme/lib', filedIn: 'acme/lib' })
  const signer = ['acme/tool', called]
  expect(await outcome(release(), { ...ATTESTED, signer, repository: 'acme/lib' })).toEqual(
    BOTH_PASS
  )
})

test.each([
  ['another file', { files: { other: 'x' } }, {}, /not of this content/],
  ['another repository', { repository: 'fork/tool' }, {}, /Signed by fork\/tool/],
  ['a longer name', { repository: 'acme/tool2' }, {}, /Signed by acme\/tool2/],
  ['another workflow', {}, { signer: 'acme/tool/.github/workflows/ci.yml' }, /workflow differs/],
  ['another ref', {}, { signer: 'acme/tool@refs/heads/main' }, /ref differs/],
  ['another issuer', { issuer: 'https://issuer.example.com' }, {}, /issuer.example.com/],
  ['another predicate', { predicateType: SBOM }, {}, /has the predicate https:\/\/spdx/],
  ['a predicate that only begins so', { predicateType: `${PROVENANCE}0` }, {}, /has the predicate/],
  ['no log entry', { rekor: 0 }, {}, /transparency log/]
])(
  'an attestation with %s is refused, and examined once',
  async (_defect, signing, options, message) => {
    await publish(signing.files ?? FILES, { ...signing, filedUnder: FILES })
    const report = await run(release(), { ...ATTESTED, ...options })
    expect(brief(report)).toEqual(red({ app: 'bad-signature', lib: 'bad-signature' }))
    expect(failureOf(report, 'lib').message).toMatch(message)
    expect(storage.requests).toHaveLength(1)
  }
)

test.each([
  ['a signature', async () => ({ bundle: await sigstore.signBlob(FILES.app) }), 'bad-signature'],
  ['nothing', () => ({}), 'bad-signature'],
  ['noise', () => behindUrl(Buffer.from([9, 255, 255])), 'bad-signature'],
  ['an address that has expired', () => behindUrl(undefined), 'request-failed'],
  ['too much once unpacked', () => behindUrl(snappy.compress(Buffer.alloc(17 << 20))), 'limit'],
  ['too much as sent', () => behindUrl(Buffer.alloc(17 << 20)), 'limit']
])('an answer with %s', async (_what, make, code) => {
  file(await make(), [FILES.app])
  const report = await run(release(), ONLY_APP)
  expect(brief(report)).toEqual(red({ app: code }))
  expect(JSON.stringify(report)).not.toContain('secret')
})

test('a 403 names the permission, and is asked for once more, without the token', async () => {
  const api = await serve((_request, response) => response.writeHead(403).end('{}'))
  process.env.GITHUB_API_URL = api.url
  const report = await run(release(), ATTESTED)
  expect(brief(report)).toEqual(red({ app: 'request-failed', lib: 'request-failed' }))
  expect(failureOf(report, 'lib').hint).toContain('attestations: read')
  expect(api.requests.map(({ headers }) => 'authorization' in headers)).toEqual([true, false])
})

describe('whose attestations count', () => {
  const called = 'https://github.com/shared/ci/.github/workflows/attest.yml@refs/tags/v1'

  test('repository must have called a signer that is a URL', async () => {
    await publish(FILES, { called, repository: 'fork/tool', filedIn: 'shared/ci' })
    expect(await outcome(release(), { ...ATTESTED, signer: called })).toEqual(
      green(allPassed('app', 'lib'), ['warning broad-signer'])
    )
    const held = { ...ONLY_APP, signer: called, repository: 'acme/tool' }
    const report = await run(release(), held)
    expect(brief(report)).toEqual(red({ app: 'bad-signature' }))
    expect(failureOf(report).message).toMatch(/in a run of fork\/tool, not of acme\/tool/)
    await publish(FILES, { called })
    expect(await outcome(release(), held)).toEqual(green(allPassed('app')))
  })

  test.each([
    ['acme/tool', 'ACME/tool', []],
    ['acme/*', 'acme/tool', []],
    ['acme/tool', 'acme/other', ['warning broad-signer']],
    ['acme/tool\nacme/other', 'acme/other', ['warning broad-signer']]
  ])('signer %j with repository %s', async (signer, repository, problems) => {
    await publish(FILES)
    expect(await outcome(release(), { ...ONLY_APP, signer, repository })).toEqual(
      green(allPassed('app'), problems)
    )
  })

  test.each(['orgs', 'users'])('owner/* asks under /%s', async (kind) => {
    for (const [name, repository] of [
      ['app', 'acme/other'],
      ['lib', 'fork/tool']
    ]) {
      const bundle = await sigstore.attest({ [name]: FILES[name] }, { repository })
      stored.set(`/${kind}/acme/attestations/sha256:${digest(FILES[name])}`, [{ bundle }])
    }
    expect(await outcome(release(), { ...ATTESTED, signer: 'acme/*' })).toEqual(
      red({ app: 'passed', lib: 'bad-signature' })
    )
    expect(asked[0].authorization).toBe(`token ${TOKEN}`)
  })

  test.each([
    [{ builder: 'acme/tool' }, { called }],
    [{ commit: COMMIT }, { commit: 'b'.repeat(40) }],
    [{ allowSelfHosted: false }, { runner: 'self-hosted' }]
  ])('%j applies to attestations too', async (options, signing) => {
    await publish(FILES, signing)
    const inputs = { ...ONLY_APP, signer: undefined, repository: 'acme/tool', ...options }
    expect(await outcome(release(), inputs)).toEqual(red({ app: 'bad-signature' }))
    await publish(FILES)
    expect(await outcome(release(), inputs)).toEqual(green(allPassed('app')))
  })

  test.each([[['pull_request', 'push']], [['push', 'pull_request']]])(
    'the order %j changes no verdict',
    async (triggers) => {
      for (const trigger of triggers) await publish(FILES, { trigger })
      expect(await outcome(release(), { ...ATTESTED, failOnWarning: true })).toEqual(BOTH_PASS)
    }
  )

  test('an attestation with a warning, found for another file, does not hide a better one', async () => {
    await publish(FILES, { trigger: 'pull_request' })
    await publish({ lib: FILES.lib })
    const { files } = await run(release(), ATTESTED)
    expect(files.map(({ attestation }) => attestation.trigger)).toEqual(['pull_request', 'push'])
  })
})

describe('bundles that the run already has', () => {
  const attested = async (...options) =>
    jsonLines(...(await Promise.all(options.map((one) => sigstore.attest(FILES, one)))))

  describe.each([
    ['checksums-file', { checksumsFile: 'app.sigstore.json' }],
    ['ext', { ext: '.sigstore.json' }]
  ])('in %s', (_input, where) => {
    const OPTIONS = { ...ONLY_APP, ...where }
    const beside = (bundles, more) => release({ 'app.sigstore.json': bundles, ...more })

    test.each([
      ['provenance', [{}]],
      ['provenance by SHA-512', [{ algorithm: 'sha512' }]],
      ['an SBOM, then provenance', [{ predicateType: SBOM }, {}]],
      ['provenance, then an SBOM', [{}, { predicateType: SBOM }]]
    ])('%s needs no request, whether or not the file is intact', async (_what, options) => {
      const bundles = await attested(...options)
      const report = await run(beside(bundles), OPTIONS)
      expect(brief(report)).toEqual(green(allPassed('app')))
      expect(report.files[0].attestation.predicateType).toBe(PROVENANCE)
      expect((await run(beside(bundles, { app: 'changed' }), OPTIONS)).counts.failed).toBe(1)
      expect(asked).toEqual([])
    })

    test('neither an SBOM nor an untrusted signer’s provenance is accepted', async () => {
      const dir = beside(await attested({ predicateType: SBOM }, { repository: 'fork/tool' }))
      const report = await run(dir, OPTIONS)
      expect(brief(report)).toEqual(red({ app: 'unsigned' }))
      expect(failureOf(report).message).toContain(`the predicate ${SBOM}, not provenance`)
      await publish(FILES)
      expect(await outcome(dir, OPTIONS)).toEqual(green(allPassed('app')))
    })

    test('a key’s attestation counts only where no certificate is asked for', async () => {
      const keys = ecKeys()
      const keyed = { ...OPTIONS, publicKey: pemOf(keys), signer: undefined }
      const dir = beside(await attested({ keys }))
      expect(await outcome(dir, keyed)).toEqual(green(allPassed('app')))
      for (const more of [
        { attestation: SBOM },
        { signer: 'acme/tool' },
        { repository: 'acme/tool' },
        { repository: 'acme/tool', commit: COMMIT }
      ]) {
        expect(await outcome(dir, { ...keyed, ...more })).toEqual(red({ app: 'unsigned' }))
      }
    })
  })

  test('a signature is no attestation, and one of a list covers none of its files', async () => {
    const SUMS = sums(FILES)
    const dir = release({
      SUMS,
      'SUMS.sigstore.json': JSON.stringify(await sigstore.attest({ SUMS })),
      'app.sigstore.json': JSON.stringify(await sigstore.signBlob(FILES.app))
    })
    for (const where of [{ checksumsFile: 'SUMS' }, { ext: '.sigstore.json' }]) {
      expect(await outcome(dir, { ...ONLY_APP, ...where })).toEqual(red({ app: 'unsigned' }))
    }
  })
})

describe('with a list or sidecars', () => {
  const LISTED = { ...ATTESTED, checksumsFile: 'SUMS' }

  test('a list is checked as well, in its own algorithm, and need not be signed', async () => {
    await publish(FILES)
    expect(await outcome(release({ SUMS: sums(FILES, 'sha512') }), LISTED)).toEqual(BOTH_PASS)
    expect(await outcome(release({ SUMS: sums({ app: 'other' }) }), LISTED)).toEqual(
      red({ app: 'mismatch', lib: 'unlisted' })
    )
  })

  test('a list does not replace an attestation', async () => {
    await publish({ app: FILES.app })
    expect(await outcome(release({ SUMS: sums(FILES) }), { ...LISTED, files: undefined })).toEqual(
      red({ app: 'passed', lib: 'unsigned' })
    )
  })

  test.each([
    ['on-unlisted', { checksumsFile: 'SUMS', onUnlisted: 'ignore', onMissing: 'ignore' }],
    ['on-unlisted, for sidecars', { ext: '.sha256', onUnlisted: 'ignore' }],
    ['a dash', { files: 'app\nlib', checksums: `${digest(FILES.app)}\n-` }]
  ])('with %s, every file still needs its attestation', async (_excuse, options) => {
    await publish({ app: FILES.app })
    const dir = release(options.checksumsFile && { SUMS: sums({ app: FILES.app }) })
    expect(await outcome(dir, { ...ATTESTED, ...options })).toEqual(
      red({ app: 'passed', lib: 'unsigned' })
    )
    await publish({ lib: FILES.lib })
    expect(await outcome(dir, { ...ATTESTED, ...options })).toEqual(BOTH_PASS)
  })

  test('a sidecar that is there is checked, and ext demands one', async () => {
    await publish(FILES)
    const dir = release({ 'app.sha256': sums({ app: 'other' }) })
    expect(await outcome(dir, ATTESTED)).toEqual(red({ app: 'mismatch', lib: 'passed' }))
    expect((await outcome(dir, { ...ATTESTED, ext: '.sha256' })).files.lib).toBe('unlisted')
  })

  test('GitHub is asked about a file that has no bundle beside it', async () => {
    await publish({ app: FILES.app })
    expect(await outcome(release(), { ...ATTESTED, ext: '.bundle' })).toEqual(
      red({ app: 'passed', lib: 'unsigned' })
    )
  })

  test('a program that only starts like a bundle is not left out', async () => {
    await publish(FILES)
    const dir = release({ 'app.sha256.bundle': '{"verificationMaterial":1}\nrun()' })
    expect((await outcome(dir, { ...ATTESTED, files: '.' })).files['app.sha256.bundle']).toBe(
      'unsigned'
    )
  })

  test('a bundle beside the list must be good, and another signature is not checked', async () => {
    await publish(FILES)
    const SUMS = sums(FILES)
    const over = async (data) => ({
      SUMS,
      'SUMS.bundle': JSON.stringify(await sigstore.signBlob(data))
    })
    expect(await outcome(release(await over(SUMS)), LISTED)).toEqual(BOTH_PASS)
    expect(await outcome(release(await over('other')), LISTED)).toEqual(red({}, ['bad-signature']))
    const armored = '-----BEGIN PGP SIGNATURE-----\n\niQ==\n-----END PGP SIGNATURE-----\n'
    expect(await outcome(release({ SUMS, 'SUMS.asc': armored }), LISTED)).toEqual(
      green(allPassed('app', 'lib'), ['warning signature-not-checked'])
    )
  })

  test('public-key still demands its signature, and the implied signer is no alternative', async () => {
    await publish(FILES)
    const SUMS = sums(FILES)
    const keyed = { publicKey: pemOf(ecKeys()), signer: undefined, repository: 'acme/tool' }
    expect(await outcome(release(), { ...ATTESTED, ...keyed })).toEqual(
      red({ app: 'unlisted', lib: 'unlisted' })
    )
    expect(await outcome(release({ SUMS }), { ...LISTED, ...keyed })).toEqual(red({}, ['unsigned']))
    const signed = release({ SUMS, 'SUMS.bundle': JSON.stringify(await sigstore.signBlob(SUMS)) })
    expect(await outcome(signed, { ...LISTED, ...keyed })).toEqual(red({}, ['bad-signature']))
  })
})

test('the assets of a release, by the bytes that are downloaded', async () => {
  await publish(FILES, { repository: 'acme/app', filedIn: 'acme/app' })
  const assets = github.release('v1', { app: FILES.app })
  const options = {
    ...ATTESTED,
    files: undefined,
    signer: undefined,
    release: 'v1',
    repository: 'acme/app'
  }
  expect(await outcome(release(), options)).toEqual(green(allPassed('app')))
  github.attach(assets, 'lib', 'changed', { digest: null })
  expect(await outcome(release(), options)).toEqual(red({ app: 'passed', lib: 'unsigned' }))
})

test('a file at a URL is kept only with its attestation', async () => {
  await publish({ app: FILES.app })
  const site = await serve(({ url }, response) => {
    const content = FILES[url.slice(1)]
    response.writeHead(content ? 200 : 404).end(content)
  })
  const dir = release()
  for (const [name, verdict] of [
    ['app', 'passed'],
    ['lib', 'unsigned']
  ]) {
    const options = { ...ATTESTED, files: undefined, url: `${site.url}/${name}`, saveTo: 'kept' }
    expect((await outcome(dir, options)).files).toEqual({ [name]: verdict })
    expect(existsSync(join(dir, 'kept', name))).toBe(verdict === 'passed')
  }
})

test('the Action asks its own repository with its own token', async () => {
  await publish(FILES)
  const inputs = { files: 'app', attestation: 'provenance', 'trusted-root': 'root.json' }
  const inRepository = (name) => action(release(), inputs, { env: { GITHUB_REPOSITORY: name } })
  const { status, summary } = await inRepository('acme/tool')
  expect(status).toBe(0)
  expect(summary).toContain(
    `Attested in acme/tool, workflow .github/workflows/release.yml, ref refs/tags/v1.2.3, commit ${COMMIT}, at ${SIGNED_AT}.`
  )
  expect(asked[0].authorization).toBe('token ghs_defaultToken')
  const failure = await inRepository('acme/other')
  expect(failure.status).toBe(1)
  expect(failure.summary).toContain('--repository acme/other')
})

test('the command line takes GITHUB_TOKEN', async () => {
  await publish(FILES)
  const flags = '--attestation provenance --signer acme/tool --trusted-root root.json'.split(' ')
  const { status } = await cli(release(), ['verify', 'app', ...flags], {
    env: { GITHUB_TOKEN: TOKEN }
  })
  expect([status, asked[0].authorization]).toEqual([0, `token ${TOKEN}`])
})
