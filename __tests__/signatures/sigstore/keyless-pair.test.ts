import { sign } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import { afterEach, beforeAll, beforeEach, expect, test } from '@jest/globals'
import { allPassed, brief, failureOf, green, outcome, red, run } from '../../support/engine.js'
import { digest, folder, put, sums } from '../../support/files.js'
import { serve, stopServers } from '../../support/http.js'
import { asPair, ecKeys, instance, pemOf, SIGNED_AT } from '../../support/sigstore.js'

const APP = 'the program'
const SUMS = sums({ app: APP })
const TRUST = { signer: 'acme/tool', trustedRoot: 'root.json' }
const OVER_APP = { ...TRUST, files: 'app', ext: '.sig' }
const OVER_LIST = { ...TRUST, checksumsFile: 'SUMS', files: '*\n!root.json' }
const GOOD = green(allPassed('app'))

let sigstore, rekor, records, answer
const defaultLog = process.env.SUMGATE_REKOR_URL
const decoded = (base64) => Buffer.from(base64, 'base64').toString()

beforeAll(async () => {
  sigstore = await instance()
})

/** As Rekor does, it finds only an entry that is the same in every byte. */
const search = (entry) =>
  records.filter(({ body }) => isDeepStrictEqual(JSON.parse(decoded(body)), entry))

beforeEach(async () => {
  ;[records, answer] = [[], search]
  rekor = await serve(async (request, response) => {
    const { entries } = JSON.parse(Buffer.concat(await request.toArray()))
    const found = answer(entries[0])
    if (typeof found === 'number') return response.writeHead(found).end()
    response.end(JSON.stringify(Array.isArray(found) ? found.map((uuid) => ({ uuid })) : found))
  })
  process.env.SUMGATE_REKOR_URL = rekor.url
})

afterEach(() => {
  stopServers()
  process.env.SUMGATE_REKOR_URL = defaultLog
})

async function signed(data, options) {
  const pair = asPair(await sigstore.signBlob(data, options))
  records.push(pair.record)
  return pair
}

const release = (more) => folder({ app: APP, 'root.json': JSON.stringify(sigstore.root), ...more })
const beside = ({ sig, pem }, more) => release({ 'app.sig': sig, 'app.pem': pem, ...more })

test.each([
  ['.pem', (pem) => pem],
  ['.cert', decoded],
  ['.crt', (pem) => decoded(pem).replaceAll('\n', '\r\n')]
])('a list with its .sig and %s takes one request', async (suffix, write) => {
  const { sig, pem } = await signed(SUMS)
  const dir = release({ SUMS, 'SUMS.sig': `${sig}\n`, [`SUMS${suffix}`]: write(pem) })
  const report = await run(dir, OVER_LIST)
  expect(brief(report)).toEqual(GOOD)
  expect(report.checksumFiles[0].signature.identity.signedAt).toBe(SIGNED_AT)
  expect(rekor.requests).toMatchObject([{ method: 'POST', url: '/api/v1/log/entries/retrieve' }])
  expect(rekor.requests[0].headers.authorization).toBeUndefined()
})

test('a file with its own, on disk and at a URL', async () => {
  const pair = await signed(APP)
  expect(await outcome(beside(pair), { ...OVER_APP, files: 'app*' })).toEqual(GOOD)
  const served = { '/app': APP, '/app.sig': pair.sig, '/app.cert': pair.pem }
  const site = await serve(({ url }, response) =>
    response.writeHead(served[url] ? 200 : 404).end(served[url])
  )
  const options = { ...OVER_APP, files: undefined, url: `${site.url}/app` }
  expect(await outcome(release(), options)).toEqual(GOOD)
})

test('the address of the log is the trusted root’s', async () => {
  const tlogs = sigstore.root.tlogs.map((log) => ({ ...log, baseUrl: `${rekor.url}/own/` }))
  const dir = beside(await signed(APP), {
    'root.json': JSON.stringify({ ...sigstore.root, tlogs })
  })
  process.env.SUMGATE_REKOR_URL = ''
  expect(await outcome(dir, OVER_APP)).toEqual(GOOD)
  expect(rekor.requests[0].url).toBe('/own/api/v1/log/entries/retrieve')
})

test.each([
  ['a changed file', async () => ({ app: 'changed' }), /content was changed/],
  ['no certificate', async () => ({ 'app.pem': 'text' }), /bare signature/],
  ['another certificate', async () => ({ 'app.pem': (await signed(APP)).pem }), /does not match/],
  [
    'a damaged certificate',
    async ({ pem }) => ({ 'app.pem': decoded(pem).replace(/\n.{8}/, '\n') }),
    /certificate beside the signature is damaged/
  ],
  [
    'an authority that the root lacks',
    async () => ({ 'root.json': JSON.stringify((await instance({ organisation: 'Other' })).root) }),
    /trusted root lacks/
  ],
  [
    'a root without a log',
    async () => ({ 'root.json': JSON.stringify({ ...sigstore.root, tlogs: [] }) }),
    /no Rekor v1 log/
  ]
])('%s fails, and nothing is disclosed', async (_defect, spoil, message) => {
  const pair = await signed(APP)
  const report = await run(beside(pair, await spoil(pair)), OVER_APP)
  expect(brief(report)).toEqual(red({ app: 'bad-signature' }))
  expect(failureOf(report).message).toMatch(message)
  expect(rekor.requests).toEqual([])
})

test.each([
  ['nothing', () => [], /no entry for this keyless signature/],
  ['another time', (own) => [{ ...own, integratedTime: own.integratedTime + 1 }], /not verify/],
  ['no promise', (own) => [{ ...own, verification: {} }], /not verify|damaged/],
  ['another signature’s record', (_own, other) => [other], /not verify/],
  ['a record that is none', () => [null], /no signed time/]
])('a log that answers with %s', async (_defect, reply, message) => {
  const [own, other] = [await signed(APP), await signed(APP)]
  answer = () => reply(own.record, other.record)
  const report = await run(beside(own), OVER_APP)
  expect(brief(report)).toEqual(red({ app: 'bad-signature' }))
  expect(failureOf(report).message).toMatch(message)
})

test.each([400, { not: 'a list' }])('the answer %j blames no signature', async (reply) => {
  answer = () => reply
  expect(await outcome(beside(await signed(APP)), OVER_APP)).toEqual(red({ app: 'request-failed' }))
})

test.each([
  [{ repository: 'fork/tool' }, {}],
  [{ runner: 'self-hosted' }, { allowSelfHosted: false }]
])('the policy holds: %j', async (signing, options) => {
  expect(await outcome(beside(await signed(APP, signing)), { ...OVER_APP, ...options })).toEqual(
    red({ app: 'bad-signature' })
  )
})

test('only signer goes to the log, and not for a signature by a given key', async () => {
  const pair = await signed(APP)
  const keys = ecKeys()
  const publicKey = pemOf(keys)
  expect(await outcome(beside(pair), { ...OVER_APP, signer: undefined, publicKey })).toEqual(
    red({ app: 'bad-signature' })
  )
  const sig = sign('sha256', APP, keys.privateKey)
  expect(await outcome(beside({ ...pair, sig }), { ...OVER_APP, publicKey })).toEqual(GOOD)
  expect(rekor.requests).toEqual([])
  expect(await outcome(beside(pair), { ...OVER_APP, publicKey })).toEqual(GOOD)
})

test('a .pem is an ordinary file unless it is the certificate of a .sig and signer is given', async () => {
  const { sig, pem } = await signed(SUMS)
  const dir = release({ SUMS, 'SUMS.sig': sig, 'SUMS.pem': pem, 'app.pem': digest(APP) })
  expect(await outcome(dir, OVER_LIST)).toEqual(red({ app: 'passed', 'app.pem': 'unlisted' }))
  put(dir, { 'app.pem': pem, 'SUMS.cert': 'a program' })
  expect(await outcome(dir, OVER_LIST)).toEqual(
    red({ app: 'passed', 'app.pem': 'unlisted', 'SUMS.cert': 'unlisted' })
  )
  const { files } = await outcome(dir, { ...OVER_LIST, signer: undefined, trustedRoot: undefined })
  expect(files['SUMS.pem']).toBe('unlisted')
})
