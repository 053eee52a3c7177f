import { beforeAll, describe, expect, test } from '@jest/globals'
import { allPassed, brief, failureOf, green, outcome, red, run } from '../../support/engine.js'
import { digest, folder, put, sums } from '../../support/files.js'
import {
  ACTIONS_ISSUER,
  asLegacy,
  asPypi,
  COMMIT,
  instance,
  jsonLines,
  PROVENANCE,
  SIGNED_AT,
  statement
} from '../../support/sigstore.js'

const FILES = { app: 'the program', lib: 'the library' }
const LIST = sums(FILES)
const TRUST = { signer: 'acme/tool', trustedRoot: 'root.json' }
const OVER_APP = { ...TRUST, files: 'app', ext: '.sigstore.json' }
const OVER_LIST = { ...TRUST, checksumsFile: 'SUMS' }

let sigstore
beforeAll(async () => {
  sigstore = await instance()
})

const text = (bundle) => (typeof bundle === 'string' ? bundle : JSON.stringify(bundle))
const release = (more) => folder({ ...FILES, 'root.json': text(sigstore.root), ...more })
const withBundle = (bundle, more) => release({ 'app.sigstore.json': text(bundle), ...more })

const provenanceOf = (...bundles) => ({
  version: 1,
  attestation_bundles: bundles.map((bundle) => ({
    publisher: { kind: 'GitHub', repository: 'acme/tool' },
    attestations: [asPypi(bundle)]
  }))
})

describe.each([
  ['v0.3', (data) => sigstore.signBlob(data)],
  ['v0.2', (data) => sigstore.signBlob(data, { version: '0.2' })],
  ['v0.1', (data) => sigstore.signBlob(data, { version: '0.1' })],
  ['Rekor v2', (data) => sigstore.signBlob(data, { rekor: 2 })],
  ['legacy', async (data) => asLegacy(await sigstore.signBlob(data))],
  ['an attestation', (data) => sigstore.attest({ other: 'x', renamed: data })],
  ['an attestation in Rekor v2', (data) => sigstore.attest({ app: data }, { rekor: 2 })],
  ['a legacy attestation', async (data) => asLegacy(await sigstore.attest({ app: data }))],
  [
    'npm’s answer, with SHA-512',
    async (data) => ({
      attestations: [{ bundle: await sigstore.attest({ app: data }, { algorithm: 'sha512' }) }]
    })
  ],
  ['PyPI’s attestation', async (data) => asPypi(await sigstore.attest({ app: data }))],
  [
    'PyPI’s provenance',
    async (data) =>
      provenanceOf(
        await sigstore.attest({ app: data }, { repository: 'other/tool' }),
        await sigstore.attest({ app: data })
      )
  ],
  [
    'JSON Lines',
    async (data) =>
      jsonLines(
        await sigstore.signBlob(data, { repository: 'other/tool' }),
        await sigstore.attest({ app: 'older' }),
        await sigstore.signBlob('older'),
        await sigstore.signBlob(data)
      )
  ],
  [
    'indented, with a BOM and CRLF',
    async (data) =>
      `\ufeff${JSON.stringify(await sigstore.signBlob(data), null, 2).replaceAll('\n', '\r\n')}`
  ]
])('%s', (_form, make) => {
  test('covers a file, and no changed one', async () => {
    const bundle = await make(FILES.app)
    expect(await outcome(withBundle(bundle), OVER_APP)).toEqual(green(allPassed('app')))
    expect(await outcome(withBundle(bundle, { app: 'the pr0gram' }), OVER_APP)).toEqual(
      red({ app: 'bad-signature' })
    )
  })

  test('covers a list, and no changed one', async () => {
    const bundle = { 'SUMS.sigstore.json': text(await make(LIST)) }
    expect(await outcome(release({ ...bundle, SUMS: LIST }), OVER_LIST)).toEqual(
      green(allPassed('app', 'lib'))
    )
    expect(
      await outcome(release({ ...bundle, SUMS: sums({ app: FILES.app }) }), OVER_LIST)
    ).toEqual(red({}, ['bad-signature']))
  })
})

describe('finding the bundle', () => {
  test.each(['.sigstore.json', '.sigstore', '.bundle', '.sig'])(
    'beside a list as %s, it is left out of the files',
    async (suffix) => {
      const dir = release({ SUMS: LIST, [`SUMS${suffix}`]: text(await sigstore.signBlob(LIST)) })
      const report = await run(dir, { ...OVER_LIST, files: '*\n!root.json' })
      expect(brief(report)).toEqual(green(allPassed('app', 'lib')))
      expect(report.checksumFiles[0].signature).toEqual({
        status: 'passed',
        scheme: 'sigstore',
        file: `SUMS${suffix}`,
        origin: 'working-directory',
        signer: 'acme/tool/.github/workflows/release.yml@refs/tags/v1.2.3',
        identity: {
          subject: 'https://github.com/acme/tool/.github/workflows/release.yml@refs/tags/v1.2.3',
          issuer: ACTIONS_ISSUER,
          repository: 'acme/tool',
          workflow: '.github/workflows/release.yml',
          ref: 'refs/tags/v1.2.3',
          commit: COMMIT,
          trigger: 'push',
          signedAt: SIGNED_AT
        }
      })
    }
  )

  test('a glob of lists does not take the bundle for one', async () => {
    const dir = release({ SUMS: LIST, 'SUMS.bundle': text(await sigstore.signBlob(LIST)) })
    expect((await run(dir, { ...TRUST, checksumsFile: 'SUMS*' })).ok).toBe(true)
  })

  test('named in signature', async () => {
    const dir = release({ SUMS: LIST, proof: text(await sigstore.signBlob(LIST)) })
    expect((await run(dir, { ...OVER_LIST, signature: 'proof' })).ok).toBe(true)
    const report = await run(dir, OVER_LIST)
    expect(brief(report)).toEqual(red({}, ['unsigned']))
    expect(report.problems[0]).toMatchObject({
      message: 'signer is given, but this list is not signed.',
      hint: expect.stringContaining('.sigstore.json')
    })
  })

  test('beside a sidecar', async () => {
    const [app, lib] = LIST.split(/(?<=\n)/)
    const bundle = text(await sigstore.signBlob(app))
    const dir = release({ 'app.sha256': app, 'app.sha256.sigstore': bundle, 'lib.sha256': lib })
    const report = await run(dir, { ...TRUST, files: 'app*\nlib*' })
    expect(brief(report)).toEqual(red({ app: 'passed', lib: 'unsigned' }))
    expect(report.files[0].identity.commit).toBe(COMMIT)
  })

  test('under any ext, told by its content', async () => {
    const bundle = text(await sigstore.signBlob(FILES.app))
    const dir = release({ 'app.cosign': bundle, 'lib.cosign': bundle })
    expect(await outcome(dir, { ...TRUST, files: 'app\nlib', ext: '.cosign' })).toEqual(
      red({ app: 'passed', lib: 'bad-signature' })
    )
  })

  test.each(['.publish.attestation', '.provenance'])('PyPI’s %s is demanded', async (ext) => {
    const dir = release({ [`app${ext}`]: text(asPypi(await sigstore.attest(FILES))) })
    const options = { ...TRUST, files: '*\n!root.json', ext, onUnlisted: 'ignore' }
    expect(await outcome(dir, options)).toEqual(red({ app: 'passed', lib: 'unsigned' }))
  })

  test.each(['app.bundle', 'app.provenance', 'app.sha256.bundle', 'SUMS.bundle'])(
    'an unlisted %s is left out only if it is a bundle',
    async (name) => {
      const SUMS = sums({ ...FILES, 'app.sha256': sums({ app: FILES.app }) })
      const dir = release({
        SUMS,
        'app.sha256': sums({ app: FILES.app }),
        'SUMS.sigstore.json': text(await sigstore.signBlob(SUMS)),
        [name]: text(asPypi(await sigstore.attest(FILES, { repository: 'other/tool' })))
      })
      const options = { ...TRUST, files: '*\n!root.json', checksumsFile: 'SUMS' }
      const rows = allPassed('app', 'app.sha256', 'lib')
      expect(await outcome(dir, options)).toEqual(green(rows))
      put(dir, { [name]: 'a program' })
      expect(await outcome(dir, options)).toEqual(red({ ...rows, [name]: 'unlisted' }))
    }
  )

  test('on-unlisted does not excuse a file without one', async () => {
    const dir = withBundle(await sigstore.signBlob(FILES.app))
    expect(await outcome(dir, { ...OVER_APP, files: 'app\nlib', onUnlisted: 'ignore' })).toEqual(
      red({ app: 'passed', lib: 'unsigned' })
    )
  })

  test('in a run that asks for no signature, main.js.bundle is a file like any other', async () => {
    const listed = { 'main.js': 'source' }
    const dir = folder({
      ...listed,
      'main.js.bundle': 'packed',
      SUMS: sums(listed),
      'SUMS.bundle': ''
    })
    expect(await outcome(dir, { checksumsFile: 'SUMS', files: '*' })).toEqual(
      red({ 'main.js': 'passed', 'main.js.bundle': 'unlisted', 'SUMS.bundle': 'unlisted' })
    )
  })
})

describe('one defect', () => {
  const spoilt = (make, spoil) => async () => {
    const bundle = await make()
    return (await spoil(bundle, await make())) ?? bundle
  }
  const blob = () => sigstore.signBlob(FILES.app)
  const attested = (options) => sigstore.attest({ app: FILES.app }, options)
  const withSubject = (digest) => ({ statement: { ...statement({}), subject: [{ digest }] } })
  const { sha256 } = statement(FILES).subject[0].digest

  test.each([
    [
      'a good attestation of another file',
      () => sigstore.attest({ app: FILES.lib }),
      /is good, but not of this content/
    ],
    ['a good signature of another file', () => sigstore.signBlob(FILES.lib), /content was changed/],
    ['no subjects', () => sigstore.attest({}), /no SHA-256/],
    ['only a SHA-1', () => attested({ algorithm: 'sha1' }), /no SHA-256/],
    [
      'one digest right and one wrong',
      () => attested(withSubject({ sha256, sha512: '0'.repeat(128) })),
      /not of this content/
    ],
    [
      'another payload type',
      () => attested({ payloadType: 'application/json' }),
      /no in-toto statement/
    ],
    [
      'no log entry',
      () => sigstore.signBlob(FILES.app, { rekor: 0 }),
      /no entry in a transparency log/
    ],
    [
      'no signed time',
      () => sigstore.signBlob(FILES.app, { rekor: 2, timestamp: false }),
      /timestamps/
    ],
    [
      'a certificate of another instance',
      async () => (await instance()).signBlob(FILES.app),
      /trusted root lacks/
    ],
    [
      'a logged signature over other bytes, with this file’s digest',
      () =>
        sigstore.signBlob(() => ({
          signature: Buffer.alloc(70, 1),
          digest: Buffer.from(sha256, 'hex')
        })),
      /no good signature/
    ],
    [
      'a payload that was exchanged',
      spoilt(
        () => sigstore.attest({ app: 'older' }),
        (bundle) => {
          bundle.dsseEnvelope.payload = Buffer.from(text(statement(FILES))).toString('base64')
        }
      ),
      /changed afterwards/
    ],
    [
      'another bundle’s certificate',
      spoilt(blob, ({ verificationMaterial }, other) => {
        verificationMaterial.certificate = other.verificationMaterial.certificate
      }),
      /does not verify/
    ],
    [
      'another bundle’s log entry',
      spoilt(blob, ({ verificationMaterial }, other) => {
        verificationMaterial.tlogEntries = other.verificationMaterial.tlogEntries
      }),
      /does not verify/
    ],
    [
      'a changed time',
      spoilt(blob, ({ verificationMaterial: { tlogEntries } }) => {
        tlogEntries[0].integratedTime++
      }),
      /does not verify/
    ],
    [
      'a root certificate in its chain',
      spoilt(
        () => sigstore.signBlob(FILES.app, { version: '0.2' }),
        ({ verificationMaterial }) => {
          const [root] = sigstore.root.certificateAuthorities[0].certChain.certificates
          verificationMaterial.x509CertificateChain.certificates.push(root)
        }
      ),
      /root certificate/
    ],
    [
      'a stranger whom only PyPI’s unsigned publisher calls the signer',
      async () => provenanceOf(await attested({ repository: 'other/tool' })),
      /Signed by other\/tool/
    ],
    [
      'a later version of PyPI’s',
      async () => ({ ...asPypi(await attested()), version: 2 }),
      /PEP 740.*version 1/
    ],
    [
      'PyPI’s without its log entry',
      async () => asPypi(await attested({ rekor: 0 })),
      /no entry in a transparency log/
    ],
    [
      'PyPI’s with another statement',
      async () => {
        const { envelope } = asPypi(await attested())
        const older = asPypi(await sigstore.attest({ app: 'older' }))
        return { ...older, envelope: { ...older.envelope, statement: envelope.statement } }
      },
      /changed afterwards/
    ],
    ['cut short', spoilt(blob, (bundle) => text(bundle).slice(0, -20)), /damaged/],
    [
      'no material',
      spoilt(blob, (bundle) => ({ ...bundle, verificationMaterial: null })),
      /damaged/
    ],
    [
      'members of the wrong type',
      spoilt(blob, (bundle) => ({ ...bundle, messageSignature: 7 })),
      /damaged/
    ],
    ['other JSON', () => '{"name": "app"}', /damaged/],
    [
      'a later version',
      spoilt(blob, (bundle) => ({ ...bundle, mediaType: bundle.mediaType.replace('0.3', '0.4') })),
      /v0.1 to v0.3/
    ],
    [
      'a bare DSSE envelope',
      async () => (await attested()).dsseEnvelope,
      /bare DSSE envelope.*no signed time/
    ],
    [
      'a keyless .sig',
      async () => (await blob()).messageSignature.signature,
      /\.sig with its \.pem has no signed time/
    ],
    [
      'a legacy bundle without its log entry',
      async () => ({ ...asLegacy(await blob()), rekorBundle: null }),
      /no signed time/
    ]
  ])('%s', async (_defect, make, message) => {
    const report = await run(withBundle(await make()), OVER_APP)
    expect(brief(report)).toEqual(red({ app: 'bad-signature' }))
    expect(failureOf(report).message).toMatch(message)
  })

  test('a bundle past the size limit', async () => {
    const padded = text(await blob()) + ' '.repeat(16 * 1024 * 1024)
    expect(await outcome(withBundle(padded), OVER_APP)).toEqual(red({ app: 'limit' }))
  })
})

describe('an attestation as checksums-file', () => {
  const AS_LIST = { ...TRUST, checksumsFile: 'provenance' }

  test('finds a changed, a missing and an extra file', async () => {
    const provenance = text(await sigstore.attest({ ...FILES, gone: 'absent' }))
    const dir = release({ provenance, lib: 'changed', extra: 'more' })
    expect(await outcome(dir, { ...AS_LIST, files: '*\n!root.json' })).toEqual(
      red({ app: 'passed', extra: 'unlisted', gone: 'missing', lib: 'mismatch' })
    )
  })

  test.each([
    ['a bundle', (bundle) => bundle],
    ['a bare envelope', (bundle) => bundle.dsseEnvelope]
  ])('without signer, %s is a list whose signature was not checked', async (_form, pick) => {
    const dir = release({ provenance: text(pick(await sigstore.attest(FILES))) })
    expect(await outcome(dir, { checksumsFile: 'provenance' })).toEqual(
      green(allPassed('app', 'lib'), ['warning signature-not-checked'])
    )
  })

  test('each row shows the run that attested it', async () => {
    const provenance = jsonLines(
      await sigstore.attest({ app: FILES.app }, { ref: 'refs/tags/v1' }),
      await sigstore.attest({ lib: FILES.lib }, { ref: 'refs/heads/other' })
    )
    const { files } = await run(release({ provenance }), { ...AS_LIST, signer: 'acme/tool' })
    expect(files.map(({ signer, identity }) => [signer.split('@')[1], identity.ref])).toEqual([
      ['refs/tags/v1', 'refs/tags/v1'],
      ['refs/heads/other', 'refs/heads/other']
    ])
  })

  test('JSON Lines give the subjects of all, and a stranger may repeat one', async () => {
    const provenance = jsonLines(
      await sigstore.attest({ app: FILES.app }, { repository: 'other/tool' }),
      await sigstore.attest({ app: FILES.app }),
      await sigstore.attest({ lib: FILES.lib })
    )
    expect(await outcome(release({ provenance }), AS_LIST)).toEqual(green(allPassed('app', 'lib')))
  })

  test.each([
    [
      'a stranger’s bundle',
      () => sigstore.attest({ lib: FILES.lib }, { repository: 'other/tool' })
    ],
    ['a bare envelope', async () => (await sigstore.attest({ lib: FILES.lib })).dsseEnvelope],
    [
      'an envelope beside a good signature of something else',
      async () => ({
        ...(await sigstore.signBlob('something else')),
        dsseEnvelope: (await sigstore.attest({ lib: FILES.lib })).dsseEnvelope
      })
    ],
    ['a bare statement', () => statement({ lib: FILES.lib })]
  ])('a good bundle does not make another line trusted: %s', async (_other, make) => {
    const lines = [await sigstore.attest({ app: FILES.app }), await make()]
    for (const provenance of [jsonLines(...lines), jsonLines(...lines.reverse()), text(lines[0])]) {
      const { ok, files } = await outcome(release({ provenance }), AS_LIST)
      expect({ ok, files }).toEqual({ ok: false, files: {} })
    }
  })

  test('a stranger who repeats a subject adds nothing to it', async () => {
    const [app, lib] = statement(FILES).subject
    const padded = { ...statement({}), subject: [{ ...app, size: 1, path: 'lib', subject: [lib] }] }
    const provenance = jsonLines(
      await sigstore.attest({ app: FILES.app }),
      await sigstore.attest({}, { statement: padded, repository: 'other/tool' })
    )
    expect(await outcome(release({ provenance }), AS_LIST)).toEqual(green(allPassed('app')))
  })

  test('a statement is not signed by a bundle that says the same', async () => {
    const bundle = await sigstore.attest(FILES)
    const dir = release({ provenance: text(statement(FILES)), 'provenance.bundle': text(bundle) })
    expect(await outcome(dir, AS_LIST)).toEqual(red({}, ['bad-signature']))
  })

  test.each([
    ['attestation', asPypi],
    ['provenance', provenanceOf]
  ])('PyPI’s %s', async (_form, convert) => {
    const provenance = text(convert(await sigstore.attest(FILES)))
    expect(await outcome(release({ provenance, lib: 'changed' }), AS_LIST)).toEqual(
      red({ app: 'passed', lib: 'mismatch' })
    )
  })

  const withDigests = async (digests) => {
    const subject = [{ name: 'app', digest: digests }]
    const bundle = await sigstore.attest({}, { statement: { ...statement({}), subject } })
    return release({ provenance: text(bundle) })
  }

  test.each([
    [{ md5: digest(FILES.app, 'md5') }, /only MD5/],
    [{ SHA1: digest(FILES.app, 'sha1') }, /only SHA-1/],
    [{ sha224: digest(FILES.app, 'sha224') }, /only SHA-224/],
    [{ crc32: '8a3d1f0c' }, /only CRC-32/],
    [{ md5: digest(FILES.app, 'md5'), sha256: '' }, /MD5 and a malformed SHA-256/],
    [{ md5: digest(FILES.app, 'md5'), sha1024: 'a'.repeat(256) }, /MD5 and sha1024/]
  ])('%j proves nothing, with a signer or without', async (digests, message) => {
    const dir = await withDigests(digests)
    for (const options of [AS_LIST, { checksumsFile: 'provenance' }]) {
      const report = await run(dir, options)
      expect(brief(report)).toEqual(red({}, ['bad-signature']))
      expect(report.problems[0].message).toMatch(message)
    }
  })

  test('a weak subject does not pass among good ones', async () => {
    const subject = [
      ...statement({ app: FILES.app }).subject,
      ...statement({ lib: FILES.lib }, PROVENANCE, 'md5').subject
    ]
    const provenance = text(await sigstore.attest({}, { statement: { ...statement({}), subject } }))
    const report = await run(release({ provenance }), AS_LIST)
    expect(brief(report)).toEqual(red({ app: 'passed', lib: 'wrong-algorithm' }))
    expect(failureOf(report).message).toContain('no SHA-256 or better')
    expect(await outcome(release({ provenance }), { ...AS_LIST, files: 'app' })).toEqual(
      green({ app: 'passed' })
    )
  })

  test.each(['md5sum', 'md5Hash', 'checksum'])('nor does MD5 under the label %s', async (label) => {
    const dir = await withDigests({ [label]: digest(FILES.app, 'md5') })
    expect((await outcome(dir, AS_LIST)).ok).toBe(false)
  })

  test('beside a good digest, an unknown one is ignored and a weak one is still compared', async () => {
    const sha256 = digest(FILES.app)
    expect(await outcome(await withDigests({ gitCommit: COMMIT, sha256 }), AS_LIST)).toEqual(
      green(allPassed('app'))
    )
    expect(await outcome(await withDigests({ md5: '0'.repeat(32), sha256 }), AS_LIST)).toEqual(
      red({ app: 'mismatch' })
    )
    expect((await run(await withDigests({ gitCommit: COMMIT }), AS_LIST)).ok).toBe(false)
  })

  test('a pull request’s attestation is warned of only where no other has the subject', async () => {
    const fromPullRequest = await sigstore.attest(FILES, { trigger: 'pull_request' })
    const [all, some] = [await sigstore.attest(FILES), await sigstore.attest({ app: FILES.app })]
    for (const [other, problems] of [
      [all, []],
      [some, ['warning broad-signer']]
    ]) {
      for (const provenance of [
        jsonLines(fromPullRequest, other),
        jsonLines(other, fromPullRequest)
      ]) {
        const dir = release({ provenance, 'app.sigstore.json': provenance })
        expect(await outcome(dir, AS_LIST)).toEqual(green(allPassed('app', 'lib'), problems))
        expect(await outcome(dir, OVER_APP)).toEqual(green(allPassed('app')))
      }
    }
  })

  test('a signature over one file is no list', async () => {
    const dir = release({ provenance: text(await sigstore.signBlob(FILES.app)) })
    expect(await outcome(dir, AS_LIST)).toEqual(red({}, ['not-a-checksum-file']))
  })
})
