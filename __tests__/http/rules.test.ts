import { expect, test } from '@jest/globals'
import { AttemptError } from '../../src/http/errors.js'
import { apiErrorMessage } from '../../src/http/github/responses.js'
import { WriteThrottle } from '../../src/http/github/write-throttle.js'
import { proxyFor } from '../../src/http/proxy.js'
import { requestedWait, retryDelay } from '../../src/http/retry.js'
import { safeUrl } from '../../src/http/url.js'

const PROXIES = { https_proxy: 'http://secure.test:1', http_proxy: 'plain.test:2' }

test.each([
  ['https://a.test', {}, 'secure.test'],
  ['http://a.test', {}, 'plain.test'],
  ['https://a.test', { https_proxy: '' }, undefined],
  ['https://a.test', { https_proxy: '', HTTPS_PROXY: ' http://upper.test ' }, 'upper.test'],
  ['https://a.test', { HTTPS_PROXY: 'http://upper.test' }, 'secure.test'],
  ['https://localhost', {}, undefined],
  ['https://127.0.0.2', {}, undefined],
  ['https://[::1]', {}, undefined],
  ['https://127.a.test', {}, 'secure.test'],
  ['https://a.test', { no_proxy: '*' }, undefined],
  ['https://a.test', { no_proxy: ',, ,' }, 'secure.test'],
  ['https://b.a.test', { NO_PROXY: 'x, A.test ' }, undefined],
  ['https://ba.test', { no_proxy: 'a.test' }, 'secure.test'],
  ['https://b.a.test', { no_proxy: '.a.test' }, undefined],
  ['https://a.test', { no_proxy: '.a.test' }, 'secure.test'],
  ['https://a.test', { no_proxy: 'a.test:443' }, undefined],
  ['https://a.test:8443', { no_proxy: 'a.test:443' }, 'secure.test'],
  ['https://192.0.2.1', { no_proxy: '192.0.2.1' }, undefined],
  ['https://[2001:db8::1]', { no_proxy: '2001:db8::1' }, undefined]
])('%s with %j goes through %s', (url, env, proxy) => {
  expect(proxyFor(new URL(url), { ...PROXIES, ...env })?.hostname).toBe(proxy)
})

test.each(['socks5://me:secret@a.test', 'http://me:sec/ret@a.test', 'http://me:1/2@a.test'])(
  'the proxy %s is refused without being shown',
  (proxy) => {
    expect(() => proxyFor(new URL('https://a.test'), { https_proxy: proxy })).toThrow(
      /^https_proxy is not an http or https URL$/
    )
  }
)

test.each([
  ['https://me:secret@a.test:8443/b%20c?key=secret#secret', 'https://a.test:8443/b%20c'],
  ['https://a.test/@scope/b', 'https://a.test/@scope/b'],
  ['https://me:sec/ret@a.test/b?secret', 'https://a.test/b'],
  ['https://me:sec?ret@a.test/b', 'https://'],
  ['me:secret@a.test/b?secret', 'a.test/b'],
  ['a.test/b?mail=me@secret', '']
])('%s is shown as %j', (url, shown) => {
  expect(safeUrl(url)).toBe(shown)
})

test('what the API says is shown without secrets', () => {
  const message = 'No ghs_abc\nfor https://me:secret@a.test/b?secret or /b?key=secret here.'
  expect(apiErrorMessage(JSON.stringify({ message }), 'ghs_abc')).toBe(
    'No *** for https://a.test/b or /b here'
  )
  expect(apiErrorMessage('<html>secret', undefined)).toBeUndefined()
})

test('waits follow what GitHub documents', () => {
  const refused = (status, headers, text = '') =>
    new AttemptError('', { errorResponse: { status, headers, text } })
  const reset = {
    'x-ratelimit-remaining': '0',
    'x-ratelimit-reset': `${Math.floor(Date.now() / 1000) + 100}`
  }
  const secondary = refused(403, {}, 'You have exceeded a secondary rate limit')
  expect(retryDelay([refused(403, { ...reset, 'retry-after': '7' })])).toBe(7000)
  expect(retryDelay([refused(503, { 'retry-after': '7' })])).toBe(7000)
  expect(retryDelay([refused(503, reset)])).toBe(500)
  expect(requestedWait(refused(403, reset), 1)).toBeGreaterThan(90_000)
  expect([1, 2, 3, 4].map((count) => retryDelay(Array(count).fill(secondary)))).toEqual([
    60_000,
    120_000,
    240_000,
    undefined
  ])
  expect(retryDelay([refused(403, {}, 'Resource not accessible')])).toBeUndefined()
})

test('ten writes go at once, and the rest a second apart', () => {
  const pace = new WriteThrottle()
  const times = [...Array(10).fill(0), 0, 0, 2400, 9000]
  expect(times.map((now) => pace.reserve(now))).toEqual([...Array(10).fill(0), 1000, 2000, 600, 0])
})
