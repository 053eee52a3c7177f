import { generateKeyPairSync, sign } from 'node:crypto'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, beforeAll, describe, expect, test } from '@jest/globals'
import { json } from '@sigstore/core'
import { allPassed, brief, failureOf, green, outcome, red, run } from '../../support/engine.js'
import { digest, folder, FOLDER } from '../../support/files.js'
import { serve, stopServers } from '../../support/http.js'
import { cli } from '../../support/processes.js'
import { instance, jsonLines } from '../../support/sigstore.js'

const OVER_APP = { files: 'app', ext: '.bundle', signer: 'acme/tool', trustedRoot: 'root' }
const GOOD = green(allPassed('app'))
const BAD = red({ app: 'bad-signature' })

let logging, unlogged
beforeAll(async () => {
  ;[logging, unlogged] = await Promise.all([instance(), instance({ logs: false })])
})
afterEach(stopServers)

const signedBy = async (sigstore, root, options) =>
  folder({
    app: 'content',
    'app.bundle': jsonLines(await sigstore.signBlob('content', options)),
    root
  })

test('each line is an instance of its own, with its own requirements', async () => {
  for (const root of [
    jsonLines(logging.root, unlogged.root),
    jsonLines(unlogged.root, logging.root)
  ]) {
    expect(await outcome(await signedBy(logging, root), OVER_APP)).toEqual(GOOD)
    expect(await outcome(await signedBy(unlogged, root), OVER_APP)).toEqual(GOOD)
    expect(await outcome(await signedBy(logging, root, { rekor: 0 }), OVER_APP)).toEqual(BAD)
    expect(await outcome(await signedBy(unlogged, root, { timestamp: false }), OVER_APP)).toEqual(
      BAD
    )
  }
})

test.each([
  ['public', 'sigstore.dev', (root) => ({ ...root, tlogs: [], ctlogs: [] }), BAD],
  ['private', 'GitHub, Inc.', (root) => ({ ...logging.root, ...root }), GOOD]
])(
  'no root changes whether the %s instance needs a log',
  async (_which, organisation, change, expected) => {
    const named = await instance({ logs: false, organisation })
    expect(await outcome(await signedBy(named, jsonLines(change(named.root))), OVER_APP)).toEqual(
      expected
    )
  }
)

test.each([
  ['another log', (root) => ({ ...root, tlogs: root.ctlogs })],
  ['another CT log', (root) => ({ ...root, ctlogs: root.tlogs })],
  [
    'another authority',
    (root) => ({ ...root, certificateAuthorities: unlogged.root.certificateAuthorities })
  ],
  [
    'an authority whose time is over',
    (root) => {
      const validFor = { start: '2020-01-01T00:00:00Z', end: '2021-01-01T00:00:00Z' }
      return { ...root, certificateAuthorities: [{ ...root.certificateAuthorities[0], validFor }] }
    }
  ]
])('a root with %s fails, and the hint says what to set', async (_what, change) => {
  const report = await run(await signedBy(logging, jsonLines(change(logging.root))), OVER_APP)
  expect(brief(report)).toEqual(BAD)
  expect(failureOf(report).hint).toContain('trusted-root: latest')
})

test.each([
  ['sigstore.dev', /certificate|log/, 'trusted-root: latest'],
  ['GitHub, Inc.', /GitHub, Inc\./, 'gh attestation trusted-root']
])(
  'the built-in root rejects an instance that only calls itself %s',
  async (organisation, message, hint) => {
    const dir = await signedBy(await instance({ organisation }), '')
    const report = await run(dir, { ...OVER_APP, trustedRoot: undefined })
    expect(brief(report)).toEqual(BAD)
    expect(failureOf(report)).toMatchObject({
      message: expect.stringMatching(message),
      hint: expect.stringContaining(hint)
    })
  }
)

test.each([
  ['empty', () => ''],
  ['a folder', () => FOLDER],
  ['cut short', () => jsonLines(logging.root).slice(0, -9)],
  ['other JSON', () => '{"signed": {}}'],
  ['without keys', () => jsonLines({ mediaType: logging.root.mediaType })],
  ['without a start', () => jsonLines(logging.root).replace(/"start"(?!.*"start")/, '"end"')],
  ['with a damaged key', () => jsonLines(logging.root).replace('"rawBytes":"', '$&AAAA')]
])('a root that is %s is bad-key', async (_what, make) => {
  expect(await outcome(await signedBy(logging, make()), OVER_APP)).toEqual(red({}, ['bad-key']))
})

test('a root that is absent is bad-key', async () => {
  expect(await outcome(folder({ app: '' }), OVER_APP)).toEqual(red({}, ['bad-key']))
})

describe('latest', () => {
  /** The files of a TUF repository in which one key holds every role. */
  function repository(target) {
    const { publicKey, privateKey } = generateKeyPairSync('ed25519')
    const raw = Buffer.from(publicKey.export({ format: 'jwk' }).x, 'base64url').toString('hex')
    const role = { keyids: ['key'], threshold: 1 }
    const metadata = (_type, more) => {
      const signed = {
        _type,
        spec_version: '1.0.0',
        version: 1,
        expires: '2999-01-01T00:00:00Z',
        ...more
      }
      const sig = sign(null, json.canonicalize(signed), privateKey).toString('hex')
      return JSON.stringify({ signed, signatures: [{ keyid: 'key', sig }] })
    }
    const described = { length: target.length, hashes: { sha256: digest(target) } }
    return {
      '/root.json': metadata('root', {
        consistent_snapshot: false,
        keys: { key: { keytype: 'ed25519', scheme: 'ed25519', keyval: { public: raw } } },
        roles: { root: role, timestamp: role, snapshot: role, targets: role }
      }),
      '/timestamp.json': metadata('timestamp', { meta: { 'snapshot.json': { version: 1 } } }),
      '/snapshot.json': metadata('snapshot', { meta: { 'targets.json': { version: 1 } } }),
      '/targets.json': metadata('targets', { targets: { 'trusted_root.json': described } }),
      '/targets/trusted_root.json': target
    }
  }

  async function verifyThrough(files, flags = ['--trusted-root', 'latest']) {
    const mirror = await serve(({ url }, response) =>
      response.writeHead(files[url] ? 200 : 404).end(files[url])
    )
    const [dir, temporary] = [await signedBy(logging, files['/root.json']), folder()]
    const env = {
      SUMGATE_TUF_MIRROR: mirror.url,
      SUMGATE_TUF_ROOT: join(dir, 'root'),
      TMPDIR: temporary
    }
    const args = 'verify app --json --ext .bundle --signer acme/tool'.split(' ')
    const { stdout } = await cli(dir, [...args, ...flags], { env })
    expect(readdirSync(temporary)).toEqual([])
    return { ...brief(JSON.parse(stdout)), wentOnline: mirror.requests.length > 0 }
  }

  test('comes through TUF, and only when asked for', async () => {
    const files = repository(jsonLines(logging.root))
    expect(await verifyThrough(files)).toEqual({ ...GOOD, wentOnline: true })
    expect(await verifyThrough(files, [])).toEqual({ ...BAD, wentOnline: false })
  })

  test('a mirror that stays silent does not hold up an abort', async () => {
    const stop = new AbortController()
    const mirror = await serve(() => stop.abort())
    const dir = await signedBy(logging, repository('')['/root.json'])
    const { SUMGATE_TUF_MIRROR: before = '' } = process.env
    Object.assign(process.env, {
      SUMGATE_TUF_MIRROR: mirror.url,
      SUMGATE_TUF_ROOT: join(dir, 'root')
    })
    try {
      const running = run(dir, { ...OVER_APP, trustedRoot: 'latest', signal: stop.signal })
      await expect(running).rejects.toMatchObject({ name: 'AbortError' })
      expect(mirror.requests).toHaveLength(1)
    } finally {
      Object.assign(process.env, { SUMGATE_TUF_MIRROR: before, SUMGATE_TUF_ROOT: '' })
    }
  })

  test.each([
    [
      'an exchanged target',
      (files) => ({ ...files, '/targets/trusted_root.json': jsonLines(unlogged.root) })
    ],
    ['another’s metadata', (files) => ({ ...files, '/root.json': repository('')['/root.json'] })],
    ['nothing', (files) => ({ '/root.json': files['/root.json'] })]
  ])('a mirror with %s is bad-key', async (_what, spoil) => {
    expect(await verifyThrough(spoil(repository(jsonLines(logging.root))))).toEqual({
      ...red({}, ['bad-key']),
      wentOnline: true
    })
  })
})
