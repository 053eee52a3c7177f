import { constants, generateKeyPairSync, sign } from 'node:crypto'
import { beforeAll, describe, expect, test } from '@jest/globals'
import { allPassed, brief, green, outcome, red, run } from '../../support/engine.js'
import { digest, folder, put, sums, testWith, tool } from '../../support/files.js'
import { asLegacy, COMMIT, ecKeys, instance, pemOf } from '../../support/sigstore.js'

const CONTENT = 'the program'
const OVER_APP = { files: 'app', ext: '.sig', publicKey: 'key.pub' }
const GOOD = green(allPassed('app'))
const BAD = red({ app: 'bad-signature' })

const ec = ecKeys()
const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 })
const ed25519 = generateKeyPairSync('ed25519')

const signed = (keys, signature, more) =>
  folder({ app: CONTENT, 'app.sig': signature, 'key.pub': pemOf(keys), ...more })

test.each([
  ['P-256', ec, 'sha256', undefined],
  ['P-384 over SHA-384', ecKeys('P-384'), 'sha384', undefined],
  ['P-521 over SHA-256', ecKeys('P-521'), 'sha256', undefined],
  ['RSA', rsa, 'sha256', undefined],
  ['RSA-PSS over SHA-512', rsa, 'sha512', constants.RSA_PKCS1_PSS_PADDING],
  ['Ed25519', ed25519, null, undefined]
])('%s, binary and in base64', async (_kind, keys, hash, padding) => {
  const binary = sign(hash, CONTENT, { key: keys.privateKey, padding })
  for (const signature of [binary, `${binary.toString('base64').replace(/.{64}/g, '$&\r\n')}\n`]) {
    expect(await outcome(signed(keys, signature), OVER_APP)).toEqual(GOOD)
    expect(await outcome(signed(keys, signature, { app: 'changed' }), OVER_APP)).toEqual(BAD)
    expect(await outcome(signed(ecKeys(), signature), OVER_APP)).toEqual(BAD)
  }
})

test('a binary signature is found whatever its first byte makes it look like', async () => {
  const seen = new Set()
  const dir = signed(ed25519, '')
  for (let index = 0; seen.size < 256; index++) {
    const list = `# ${index}\n${sums({ app: CONTENT })}`
    const signature = sign(null, list, ed25519.privateKey)
    if (seen.has(signature[0])) continue
    seen.add(signature[0])
    put(dir, { SUMS: list, 'SUMS.sig': signature })
    const found = await outcome(dir, { checksumsFile: 'SUMS', publicKey: 'key.pub' })
    expect([signature[0], found]).toEqual([signature[0], GOOD])
  }
})

test('a signature over SHA-1 does not count', async () => {
  expect(await outcome(signed(rsa, sign('sha1', CONTENT, rsa.privateKey)), OVER_APP)).toEqual(BAD)
})

testWith('openssl')('openssl dgst -sign over a list, named by the key’s fingerprint', async () => {
  const dir = folder({ app: CONTENT, SUMS: sums({ app: CONTENT }) })
  const openssl = (line) => tool(dir, 'openssl', ...line.split(' '))
  openssl('ecparam -genkey -name prime256v1 -out key')
  openssl('pkey -in key -pubout -out key.pub')
  openssl('dgst -sha256 -sign key -out SUMS.sig SUMS')
  const report = await run(dir, { checksumsFile: 'SUMS', publicKey: 'key.pub' })
  expect(brief(report)).toEqual(GOOD)
  expect(report.checksumFiles[0].signature).toMatchObject({
    scheme: 'pem',
    signer: `sha256:${digest(openssl('pkey -pubin -in key.pub -outform der'))}`
  })
})

test.each([
  ['among others', (pem) => pemOf(ec) + pemOf(ed25519) + pem],
  ['indented, with CRLF', (pem) => pem.replace(/^/gm, '  ').replaceAll('\n', '\r\n')],
  ['on one line', (pem) => pem.replaceAll('\n', '\\n')],
  ['in base64', (pem) => Buffer.from(pem).toString('base64')],
  ['as PKCS #1', () => rsa.publicKey.export({ type: 'pkcs1', format: 'pem' })]
])('a key as text, %s', async (_how, write) => {
  const dir = signed(ec, sign('sha256', CONTENT, rsa.privateKey))
  expect(await outcome(dir, { ...OVER_APP, publicKey: write(pemOf(rsa)) })).toEqual(GOOD)
})

test.each([
  ['private', ec.privateKey.export({ type: 'pkcs8', format: 'pem' }), /private key/],
  ['a certificate', pemOf(ec).replaceAll('PUBLIC KEY', 'CERTIFICATE'), /no signed time/],
  ['damaged', pemOf(ec).replace(/\n.{8}/, '\n'), /damaged/],
  ['short', pemOf(generateKeyPairSync('rsa', { modulusLength: 1024 })), /RSA of 1024 bits/],
  ['not for signing', pemOf(generateKeyPairSync('x25519')), /x25519/]
])('a key that is %s is bad-key', async (_what, publicKey, message) => {
  const dir = signed(ec, sign('sha256', CONTENT, ec.privateKey))
  const report = await run(dir, { ...OVER_APP, publicKey })
  expect(brief(report)).toEqual(red({}, ['bad-key']))
  expect(report.problems[0].message).toMatch(message)
})

describe('bundles made with a key', () => {
  let sigstore
  beforeAll(async () => {
    sigstore = await instance()
  })
  const check = (keys, bundle, options, more) =>
    outcome(
      signed(keys, JSON.stringify(bundle), { 'root.json': JSON.stringify(sigstore.root), ...more }),
      { ...OVER_APP, trustedRoot: 'root.json', ...options }
    )

  test.each([
    ['logged', ec, (keys) => sigstore.signBlob(CONTENT, { keys })],
    ['not logged', rsa, (keys) => sigstore.signBlob(CONTENT, { keys, rekor: 0, timestamp: false })],
    ['Ed25519', ed25519, (keys) => sigstore.signBlob(CONTENT, { keys, rekor: 0 })],
    ['legacy', ec, async (keys) => asLegacy(await sigstore.signBlob(CONTENT, { keys }))],
    [
      'legacy, not logged',
      ec,
      async (keys) => asLegacy(await sigstore.signBlob(CONTENT, { keys, rekor: 0 }))
    ],
    ['an attestation', ec, (keys) => sigstore.attest({ app: CONTENT }, { keys, rekor: 0 })],
    ...[
      ['P-384', 'sha384'],
      ['P-521', 'sha512']
    ].flatMap(([curve, hash]) => [
      ...[0, 1].map((rekor) => [
        `an attestation by ${curve}, with ${rekor} log entries`,
        ecKeys(curve),
        (keys) => sigstore.attest({ app: CONTENT }, { keys, rekor, hash })
      ]),
      [
        `legacy, by ${curve}`,
        ecKeys(curve),
        (keys) => ({ base64Signature: sign(hash, CONTENT, keys.privateKey).toString('base64') })
      ]
    ]),
    [
      'a bare envelope',
      ec,
      async (keys) => (await sigstore.attest({ app: CONTENT }, { keys })).dsseEnvelope
    ],
    [
      'a bare envelope that a stranger signed first',
      ec,
      async (keys) => {
        const envelopeBy = async (options) =>
          (await sigstore.attest({ app: CONTENT }, options)).dsseEnvelope
        const [first, own] = [await envelopeBy({ keys: rsa }), await envelopeBy({ keys })]
        return { ...own, signatures: [...first.signatures, ...own.signatures] }
      }
    ]
  ])('%s', async (_kind, keys, make) => {
    const bundle = await make(keys)
    expect(await check(keys, bundle, { publicKey: [pemOf(ecKeys()), 'key.pub'] })).toEqual(GOOD)
    expect(await check(keys, bundle, {}, { app: 'changed' })).toEqual(BAD)
    expect(await check(ecKeys(), bundle)).toEqual(BAD)
    expect(await check(keys, bundle, { publicKey: undefined, signer: 'acme/tool' })).toEqual(BAD)
  })

  test('an envelope over SHA-1, or with another statement, does not count', async () => {
    const envelope = async (content, hash) =>
      (await sigstore.attest({ app: content }, { keys: ec, hash })).dsseEnvelope
    expect(await check(ec, await envelope(CONTENT, 'sha1'))).toEqual(BAD)
    const { payload } = await envelope(CONTENT)
    expect(await check(ec, { ...(await envelope('older')), payload })).toEqual(BAD)
  })

  test('a key’s signature does not pass for a check of the commit in silence', async () => {
    const options = { signer: 'acme/tool', commit: COMMIT }
    expect(await check(ec, await sigstore.signBlob(CONTENT), options)).toEqual(GOOD)
    expect(await check(ec, await sigstore.signBlob(CONTENT, { keys: ec }), options)).toEqual(
      green(allPassed('app'), ['warning broad-signer'])
    )
  })

  test('with public-key and signer either suffices, and a key alone accepts no certificate', async () => {
    const keyless = await sigstore.signBlob(CONTENT)
    const byKey = await sigstore.signBlob(CONTENT, { keys: ec })
    expect(await check(ec, keyless, { signer: 'acme/tool' })).toEqual(GOOD)
    expect(await check(ec, byKey, { signer: 'acme/tool' })).toEqual(GOOD)
    expect(await check(ec, keyless)).toEqual(BAD)
  })
})
