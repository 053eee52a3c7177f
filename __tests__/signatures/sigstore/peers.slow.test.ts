/** Compares sumgate's verdicts with those of the real cosign and gh, which run without a network. */
import { generateKeyPairSync } from 'node:crypto'
import { join } from 'node:path'
import { afterAll, beforeAll, expect } from '@jest/globals'
import { run } from '../../support/engine.js'
import { describeWith, folder, PROJECT, put, read, testWith } from '../../support/files.js'
import { serve, stopServers } from '../../support/http.js'
import { peer } from '../../support/peers.js'
import { ACTIONS_ISSUER, COMMIT, ecKeys, pemOf, PROVENANCE } from '../../support/sigstore.js'

const test = testWith('cosign', 'gh')
const describe = describeWith('cosign', 'gh')
const CONTENT = { f: 'the program', changed: 'the pr0gram' }
const SBOM = 'https://spdx.dev/Document/v2.3'
const LEGACY = '--use-signing-config=false --new-bundle-format=false'

const words = (line) => line.split(' ').filter(Boolean)
const accepts = (dir, line) => peer(dir, words(line)).status === 0
function must(dir, argv) {
  const { status, stderr } = peer(dir, argv)
  if (status !== 0) throw new Error(`${argv.join(' ')}: ${stderr}`)
}

/** Returns whether sumgate accepts the signature. The run must not fail for any other reason. */
async function weAccept(dir, file, proof, options) {
  put(dir, { [`${file}.proof`]: read(dir, proof) })
  const { ok, files } = await run(dir, { files: file, ext: '.proof', ...options })
  const faults = files[0].checks.filter(({ status }) => status === 'failed')
  if (!ok) expect(faults[0].code).toMatch(/^(bad-signature|unsigned)$/)
  return ok
}

describe.each([
  ['P-256', () => ecKeys(), 'sha256'],
  ['P-384', () => ecKeys('P-384'), 'sha384'],
  ['P-521', () => ecKeys('P-521'), 'sha512'],
  ['RSA', () => generateKeyPairSync('rsa', { modulusLength: 2048 }), 'sha256']
])('a key of %s', (_kind, makeKeys, hash) => {
  let dir
  beforeAll(() => {
    const keys = makeKeys()
    dir = folder({
      ...CONTENT,
      'key.pem': keys.privateKey.export({ type: 'pkcs8', format: 'pem' }),
      'own.pub': pemOf(keys),
      'other.pub': pemOf(makeKeys()),
      'p.json': '{}'
    })
    must(dir, words('cosign import-key-pair -y --key key.pem'))
    must(dir, words('cosign signing-config create --out offline.json'))
    must(dir, words('cosign trusted-root create --out root.json'))
  })

  const MODERN = '--signing-config offline.json --trusted-root root.json'
  const UNLOGGED = `${LEGACY} --tlog-upload=false`
  const ATTEST = 'attest-blob --predicate p.json --type custom'
  const OF_BUNDLE = '--trusted-root root.json --bundle'

  test.each([
    ['a bundle', `sign-blob ${MODERN} --bundle`, `verify-blob ${OF_BUNDLE}`],
    ['a legacy bundle', `sign-blob ${UNLOGGED} --bundle`, 'verify-blob --bundle'],
    ['a .sig', `sign-blob ${UNLOGGED} --output-signature`, 'verify-blob --signature'],
    ['an attestation', `${ATTEST} ${MODERN} --bundle`, `verify-blob-attestation ${OF_BUNDLE}`],
    // cosign 3.0.4 cannot be compared here: it accepts one that another key than --key made.
    ['a legacy attestation', `${ATTEST} ${UNLOGGED} --bundle`, ''],
    [
      'an envelope',
      `${ATTEST} ${UNLOGGED} --output-signature`,
      'verify-blob-attestation --signature'
    ]
  ])('%s', async (_form, sign, verify) => {
    must(dir, words(`cosign ${sign} proof -y --key import-cosign.key f`))
    put(dir, { 'f.sig': read(dir, 'proof'), 'changed.sig': read(dir, 'proof') })
    for (const [file, key, expected] of [
      ['f', 'own.pub', true],
      ['changed', 'own.pub', false],
      ['f', 'other.pub', false]
    ]) {
      const trust = `--key ${key} --signature-digest-algorithm ${hash} --insecure-ignore-tlog`
      const verdicts = [await weAccept(dir, file, 'proof', { ext: '.sig', publicKey: key })]
      if (verify) verdicts.push(accepts(dir, `cosign ${verify} proof ${trust} ${file}`))
      expect([file, key, ...verdicts]).toEqual([file, key, ...verdicts.map(() => expected)])
    }
  })
})

describe('without a key', () => {
  const RELEASE = 'acme/tool/.github/workflows/release.yml'
  const SHARED = 'shared/ci/.github/workflows/sign.yml'
  const TAG = 'refs/tags/v1'
  const OWN_URL = `https://github.com/${RELEASE}@${TAG}`
  const SHARED_URL = `https://github.com/${SHARED}@refs/heads/main`
  const RUNS = {
    plain: {},
    called: { signedBy: `${SHARED}@refs/heads/main` },
    sibling: { repository: 'acme/other' },
    stranger: { repository: 'acme-fork/tool' },
    borrower: { repository: 'fork/tool', signedBy: `${RELEASE}@${TAG}` },
    branch: { ref: 'refs/heads/main' },
    older: { sha: 'b'.repeat(40) },
    hosted: { runner: 'self-hosted' },
    issuer: { iss: 'https://issuer.example.com' },
    sbom: { type: SBOM }
  }

  function claimsOf({ repository = 'acme/tool', ref = TAG, sha = COMMIT, ...rest }) {
    const startedBy = `${repository}/.github/workflows/release.yml@${ref}`
    const { signedBy = startedBy, runner = 'github-hosted', iss = ACTIONS_ISSUER } = rest
    return {
      ...{ iss, sub: `repo:${repository}`, san: `https://github.com/${signedBy}` },
      ...{ repository, repository_owner: repository.split('/')[0], ref, sha, event_name: 'push' },
      ...{ workflow_ref: startedBy, job_workflow_ref: signedBy, runner_environment: runner }
    }
  }

  let dir
  const defaults = { ...process.env }
  beforeAll(async () => {
    const attestations = Object.entries(RUNS).map(([name, { type = PROVENANCE, ...run }]) => ({
      claims: claimsOf(run),
      args: words(`attest-blob f --predicate p.json --type ${type} --bundle ${name}.json`)
    }))
    const signatures = [
      '--bundle signed.json',
      `${LEGACY} --bundle legacy.json --output-signature f.sig --output-certificate f.pem`
    ].map((how) => ({ claims: claimsOf({}), args: words(`sign-blob f ${how}`) }))
    const jobs = JSON.stringify([...attestations, ...signatures])
    dir = folder({ ...CONTENT, 'p.json': '{}', 'jobs.json': jobs })
    must(dir, [process.execPath, join(PROJECT, '__tests__/support/cosign-signing.js')])

    const records = JSON.parse(read(dir, 'records.json'))
    const { url } = await serve(async (request, response) => {
      if (request.method === 'GET') return response.writeHead(404).end('{}')
      const [entry] = JSON.parse(Buffer.concat(await request.toArray())).entries
      const body = Buffer.from(JSON.stringify(entry)).toString('base64')
      response.end(JSON.stringify(records.filter((one) => Object.values(one)[0].body === body)))
    })
    Object.assign(process.env, { GITHUB_API_URL: url, SUMGATE_REKOR_URL: url })
  }, 120_000)

  afterAll(() => {
    stopServers()
    Object.assign(process.env, defaults)
  })

  const OWN = ['plain', 'branch', 'older', 'hosted']
  const except = (name) => OWN.filter((one) => one !== name)
  const REPO = { signer: 'acme/tool', builder: 'acme/*' }

  // Each row is one of the manual's table.
  test.each([
    ['--repo acme/tool', { signer: 'acme/tool', builder: 'acme/tool' }, OWN],
    ['--owner acme', { signer: 'acme/*', builder: 'acme/*' }, [...OWN, 'sibling']],
    ['--repo acme/tool --signer-repo shared/ci', { ...REPO, builder: 'shared/ci' }, ['called']],
    [`--repo acme/tool --signer-workflow ${SHARED}`, { ...REPO, builder: SHARED }, ['called']],
    [`--repo acme/tool --signer-workflow ${RELEASE}`, { ...REPO, builder: RELEASE }, OWN],
    [
      `--repo acme/tool --cert-identity ${SHARED_URL}`,
      { signer: SHARED_URL, repository: 'acme/tool' },
      ['called']
    ],
    [
      `--repo acme/tool --source-ref ${TAG}`,
      { ...REPO, signer: `acme/tool@${TAG}` },
      except('branch')
    ],
    [`--repo acme/tool --source-digest ${COMMIT}`, { ...REPO, commit: COMMIT }, except('older')],
    [
      '--repo acme/tool --deny-self-hosted-runners',
      { ...REPO, allowSelfHosted: false },
      except('hosted')
    ],
    [`--repo acme/tool --predicate-type ${SBOM}`, { ...REPO, attestation: SBOM }, ['sbom']],
    [
      `--repo acme/tool --cert-oidc-issuer ${RUNS.issuer.iss}`,
      { ...REPO, issuer: RUNS.issuer.iss },
      ['issuer']
    ]
  ])(
    'gh attestation verify %s',
    async (flags, options, expected) => {
      const inputs = { attestation: 'provenance', trustedRoot: 'root.json', ...options }
      const accepted = { gh: [], sumgate: [] }
      const trials = [...Object.keys(RUNS).map((name) => ['f', name]), ['changed', expected[0]]]
      for (const [file, name] of trials) {
        const gh = `gh attestation verify ${file} --bundle ${name}.json --custom-trusted-root root.json`
        if (accepts(dir, `${gh} ${flags}`)) accepted.gh.push(name)
        if (await weAccept(dir, file, `${name}.json`, inputs)) accepted.sumgate.push(name)
      }
      expect([accepted.gh.sort(), accepted.sumgate.sort()]).toEqual([expected.sort(), expected])
    },
    60_000
  )

  test.each([
    ['a bundle', 'verify-blob', 'signed.json'],
    ['an attestation', `verify-blob-attestation --type ${PROVENANCE}`, 'plain.json']
  ])('cosign on %s', async (_form, verify, proof) => {
    for (const [file, signer, issuer, expected] of [
      ['f', OWN_URL, ACTIONS_ISSUER, true],
      ['changed', OWN_URL, ACTIONS_ISSUER, false],
      ['f', OWN_URL.slice(0, -1), ACTIONS_ISSUER, false],
      ['f', OWN_URL, RUNS.issuer.iss, false]
    ]) {
      const who = `--certificate-identity ${signer} --certificate-oidc-issuer ${issuer}`
      expect({
        cosign: accepts(
          dir,
          `cosign ${verify} ${file} --bundle ${proof} --trusted-root root.json ${who}`
        ),
        sumgate: await weAccept(dir, file, proof, { signer, issuer, trustedRoot: 'root.json' })
      }).toEqual({ cosign: expected, sumgate: expected })
    }
  })

  // cosign verifies these two only with keys from TUF, or with the log online.
  test.each([
    ['a legacy bundle', '.proof'],
    ['a .sig with its .pem', '.sig']
  ])('what cosign writes as %s', async (_form, ext) => {
    put(dir, { 'changed.sig': read(dir, 'f.sig'), 'changed.pem': read(dir, 'f.pem') })
    const options = { ext, signer: 'acme/tool', trustedRoot: 'root.json' }
    expect(await weAccept(dir, 'f', 'legacy.json', options)).toBe(true)
    expect(await weAccept(dir, 'changed', 'legacy.json', options)).toBe(false)
    expect(await weAccept(dir, 'f', 'legacy.json', { ...options, signer: 'acme/other' })).toBe(
      false
    )
  })
})
