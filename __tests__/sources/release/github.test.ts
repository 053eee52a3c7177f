/** GitHub as it really behaves, and the network on the way to it. */
import { gzipSync } from 'node:zlib'
import { afterEach, beforeEach, describe, expect, test } from '@jest/globals'
import { allPassed, brief, failureOf, green, red } from '../../support/engine.js'
import { describeWith, folder, sums } from '../../support/files.js'
import { GitHub, READ_TOKEN, TOKEN } from '../../support/github.js'
import {
  certificate,
  HASTE,
  serve,
  serveProxy,
  stopServers,
  TEST_NAMES
} from '../../support/http.js'
import { action } from '../../support/processes.js'

const BUILT = { 'a.zip': 'first' }
const PASSED = green(allPassed('a.zip'))

let github
beforeEach(async () => (github = await GitHub.start()))
afterEach(stopServers)

async function gate(inputs = {}, env = {}, files = BUILT) {
  const result = await action(
    folder({ SUMS: sums(files) }),
    { release: 'v1', repository: 'acme/app', 'checksums-file': 'SUMS', token: TOKEN, ...inputs },
    { env: { GITHUB_API_URL: github.url, ...env }, nodeArgs: [...TEST_NAMES, ...HASTE] }
  )
  expect(JSON.stringify(result)).not.toMatch(/ghs_|secret/)
  expect(result.status).toBe(result.report.ok ? 0 : 1)
  return result.report
}
const pagesRead = () => github.requests.filter(({ line }) => line.endsWith('/releases')).length
const older = (count) => {
  for (let index = 0; index < count; index++) github.release(`v0.${index}`)
}

describe('a draft', () => {
  test('that the list shows late is waited for', async () => {
    github.release('v1', BUILT, { draft: true })
    github.fault(/releases$/, (response) => response.end('[]'), { times: 2 })
    expect([brief(await gate()), pagesRead()]).toEqual([PASSED, 3])
  })

  test('is found without reading on through 10,000 releases', async () => {
    github.release('v1', BUILT, { draft: true })
    older(10_100)
    expect([brief(await gate()), pagesRead()]).toEqual([PASSED, 2])
  })

  test('with another of the same tag on the next page is not chosen', async () => {
    github.release('v1', BUILT, { draft: true })
    older(150)
    github.release('v1', BUILT, { draft: true })
    expect((await gate()).problems[0].message).toMatch(/^2 drafts share the tag v1/)
  })

  test('that never shows is given up, with both of its likely causes', async () => {
    github.release('v1', BUILT, { draft: true })
    older(10_100)
    expect((await gate({ token: READ_TOKEN })).problems).toMatchObject([
      {
        code: 'no-release',
        message: 'acme/app has no release with the tag v1, and none appeared in 10 seconds.',
        hint: expect.stringMatching(/contents: write.*lists only 10,000 releases/)
      }
    ])
    expect(pagesRead()).toBe(101 + 5 * 3)
  })
})

describe('a 410', () => {
  const gone = (response) => response.writeHead(410).end('{"message": "Gone for good"}')
  beforeEach(() => github.release('v1', BUILT))

  test('for the version is answered by naming none from then on', async () => {
    const unlessBare = (response, answer, { headers }) =>
      headers['x-github-api-version'] ? gone(response) : answer()
    github.fault(/./, unlessBare, { times: Infinity })
    expect(brief(await gate())).toEqual(PASSED)
    expect(github.requests.map(({ version }) => version).filter(Boolean)).toEqual(['2022-11-28'])
  })

  test('for anything else fails', async () => {
    github.fault(/./, gone, { times: Infinity })
    expect((await gate()).problems[0].message).toMatch(/HTTP 410 Gone: Gone for good\.$/)
    expect(github.requests).toHaveLength(2)
  })
})

describe('a token that an IP allow list refuses', () => {
  const message = 'The organization has an IP allow list enabled'
  const refuseTokens = (others = (_response, answer) => answer()) =>
    github.fault(
      /\/repos\//,
      (response, answer, { headers }) =>
        headers.authorization
          ? response.writeHead(403).end(JSON.stringify({ message }))
          : others(response, answer),
      { times: Infinity }
    )

  test('is left out for a public release, which is checked as ever', async () => {
    github.release('v1', BUILT)
    refuseTokens()
    expect(brief(await gate())).toEqual(PASSED)
    expect(github.requests.filter(({ authorization }) => authorization)).toHaveLength(1)
    expect(brief(await gate({}, {}, { 'a.zip': 'other' }))).toEqual(red({ 'a.zip': 'mismatch' }))
  })

  test.each([
    ['a private release', 404, {}],
    ['the rate limit of those without one', 403, { 'retry-after': '3000' }]
  ])('is named as the cause with %s', async (_what, status, headers) => {
    refuseTokens((response) => response.writeHead(status, headers).end())
    const { ok, problems } = await gate()
    expect([ok, problems[0].hint]).toEqual([false, expect.stringContaining('IP allow list')])
  })
})

test('a token that the API echoes in another encoding is hidden', async () => {
  const echo = Buffer.from(`token ${TOKEN}`).toString('hex')
  github.fault(/tags/, (to) => to.writeHead(422).end(JSON.stringify({ message: `No ${echo}` })))
  const [{ message }] = (await gate()).problems
  expect(message).toMatch(/No 746f6b656e20\*\*\*/)
})

test('an asset is hashed as it was sent, not as its encoding would make it', async () => {
  const packed = gzipSync('first')
  github.release('v1', { 'a.zip': packed })
  const encoded = (response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(packed)
  github.fault(/blobs/, encoded, { times: Infinity })
  expect(brief(await gate({}, {}, { 'a.zip': packed }))).toEqual(PASSED)
  expect(brief(await gate())).toEqual(red({ 'a.zip': 'mismatch' }))
})

test('an asset that goes on past its recorded size is stopped', async () => {
  github.release('v1', BUILT)
  github.fault(/blobs/, (response) => response.write('first, and never an end'))
  expect(failureOf(await gate())).toMatchObject({
    code: 'mismatch',
    message: expect.stringContaining('longer than its stated 5 bytes')
  })
})

test('an error from the storage is not blamed on the token', async () => {
  github.release('v1', BUILT)
  github.fault(/blobs/, (response, _answer, { url }) => response.writeHead(403).end(url))
  const { message, hint } = failureOf(await gate())
  expect([message, hint]).toEqual(['Cannot download a.zip: HTTP 403 Forbidden.', undefined])
})

test.each([
  ['an object', '{}', /the answer is not a list/],
  ['holes', '[null]', /the answer is not a list/],
  ['pages in a circle', '[{"name": "a.zip"}]', /link to each other in a loop/]
])('a list of assets with %s fails', async (_name, body, words) => {
  github.release('v1', BUILT)
  const link = `<${github.url}/?page=2>; rel="next"`
  github.fault(/assets$/, (response) => response.writeHead(200, { link }).end(body), { times: 9 })
  expect((await gate()).problems[0].message).toMatch(words)
})

describeWith('openssl')('over TLS', () => {
  let tls, proxy, env
  beforeEach(async () => {
    tls = certificate()
    github = await GitHub.start({
      api: { tls, host: 'api.hub.test' },
      storage: { tls, host: 'files.hub.test' }
    })
    github.release('v1', BUILT)
    proxy = await serveProxy({ credentials: 'me:secret' })
    env = { ...tls.env, https_proxy: proxy.url.replace('//', '//me:secret@') }
  })
  const tunnels = () => [...new Set(proxy.requests.map(({ url }) => url.split(':')[0]))]

  test.each([
    ['', ['api.hub.test', 'files.hub.test']],
    ['api.hub.test', ['files.hub.test']],
    ['files.hub.test', ['api.hub.test']],
    ['.hub.test', []]
  ])('with no_proxy %j, the proxy carries %j', async (no_proxy, hosts) => {
    expect([brief(await gate({}, { ...env, no_proxy })), tunnels()]).toEqual([PASSED, hosts])
    expect(JSON.stringify(proxy.requests)).not.toContain(TOKEN)
  })

  test('the proxy itself may speak TLS', async () => {
    proxy = await serveProxy({ tls })
    expect(brief(await gate({}, { ...env, https_proxy: proxy.url }))).toEqual(PASSED)
    expect(tunnels()).toHaveLength(2)
  })

  test('a proxy that refuses the storage is named', async () => {
    proxy = await serveProxy({ refuse: (host) => (host === 'files.hub.test' ? 403 : undefined) })
    expect(failureOf(await gate({}, { ...env, https_proxy: proxy.url }))).toMatchObject({
      message: expect.stringMatching(
        /the proxy \S+ refused to connect to files.hub.test.*HTTP 403/
      ),
      hint: expect.stringContaining('no_proxy')
    })
  })

  test.each([
    ['http://me:secret/@proxy.test', /https_proxy is not an http or https URL/],
    ['http://me:secret%@proxy.test', /https_proxy is not an http or https URL/]
  ])('the proxy %s is a clear error', async (https_proxy, words) => {
    expect((await gate({}, { ...env, https_proxy })).problems[0].message).toMatch(words)
  })

  test.each(['', '*'])(
    'a certificate for another name fails, with no_proxy %j',
    async (no_proxy) => {
      const GITHUB_API_URL = github.url.replace('api.', 'other.')
      const { problems } = await gate({}, { ...env, no_proxy, GITHUB_API_URL })
      expect([problems[0].message, github.requests]).toEqual([
        expect.stringMatching(/certificate of other.hub.test:\d+ is for another name\.$/),
        []
      ])
    }
  )

  test('a redirect to plain http is refused', async () => {
    const plain = await serve((_request, response) => response.end('first'))
    const location = `${plain.url}/a.zip?secret`
    github.fault(/blobs/, (response) => response.writeHead(302, { location }).end())
    expect([failureOf(await gate({}, env)).message, plain.requests]).toEqual([
      `Cannot download a.zip: it redirects from https to ${plain.url}, which is not secure.`,
      []
    ])
  })
})
