import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { gzipSync } from 'node:zlib'
import { afterEach, beforeEach, describe, expect, test } from '@jest/globals'
import { Http } from '../../src/http/http.js'
import { releaseAfterUse } from '../../src/http/release-chunks.js'
import { digest, testWith } from '../support/files.js'
import { certificate, serve, serveProxy, skipWaits, stopServers } from '../support/http.js'

let http, controller
beforeEach(() => (http = new Http((controller = new AbortController()).signal)))
afterEach(() => {
  http.close()
  stopServers()
  for (const name of ['http_proxy', 'https_proxy', 'no_proxy', 'SUMGATE_STALL_SECONDS']) {
    delete process.env[name]
  }
})

async function bytes({ chunks }) {
  const parts = []
  for await (const chunk of chunks) parts.push(chunk)
  return Buffer.concat(parts)
}
const text = (url, expectation) => http.get(url, bytes, expectation).then(String)
const failure = (url, expectation) =>
  text(url, expectation).then(
    (passed) => ({ passed }),
    ({ finding, status }) => ({ ...finding, status })
  )
/** Returns the first attempt's error message, for errors that would be retried. */
const fault = (url) => http.once({ url: new URL(url) }, bytes).catch(({ message }) => message)

const whole = (_request, response) => response.end('whole')
const status = (code, headers) => (_request, response) => response.writeHead(code, headers).end()
const redirect = (location, code = 302) => status(code, location && { location })
const inTurn =
  (...answers) =>
  (request, response) =>
    (answers.length > 1 ? answers.shift() : answers[0])(request, response)
const basic = (credentials) => `Basic ${Buffer.from(credentials).toString('base64')}`
const withUser = (url, credentials) => url.replace('//', `//${credentials}@`)
const allClosed = ({ sockets }) =>
  Promise.all([...sockets].map((socket) => new Promise((resolve) => socket.on('close', resolve))))

describe('a body', () => {
  test('comes as it was sent, whatever its encoding', async () => {
    const packed = gzipSync('content')
    const { url, requests } = await serve((_request, response) =>
      response.writeHead(200, { 'Content-Encoding': 'gzip' }).end(packed)
    )
    const seen = await http.get(url, async (answer) => ({ ...answer, chunks: await bytes(answer) }))
    expect(seen).toMatchObject({
      status: 200,
      headers: { 'content-encoding': 'gzip' },
      usedPlainHttp: true
    })
    expect([seen.chunks, requests[0].headers['accept-encoding']]).toEqual([packed, 'identity'])
  })

  test.each([{}, { connection: 'close' }, { 'content-length': 8 << 20 }])(
    'with %j reaches a slow reader whole, whose time is no stall',
    async (headers) => {
      const isTimed = 'content-length' in headers
      if (isTimed) process.env.SUMGATE_STALL_SECONDS = '0.3'
      const data = Buffer.alloc(8 << 20, 'a pattern of 23 letters')
      const { url, requests } = await serve((_request, response) =>
        response.writeHead(200, headers).end(data)
      )
      const wait = isTimed ? 450 : 50
      const read = (answer) =>
        new Promise((resolve) => setTimeout(resolve, wait)).then(() => bytes(answer))
      expect([data.equals(await http.get(url, read)), requests.length]).toEqual([true, 1])
    }
  )

  test.each([{}, { 'content-length': 8 << 20 }])(
    'with %j is complete when each chunk is freed after use',
    async (headers) => {
      const data = Buffer.alloc(8 << 20, 'a pattern of 23 letters')
      const { url } = await serve((_request, response) =>
        response.writeHead(200, headers).end(data)
      )
      const hash = createHash('sha256')
      const seen = []
      await http.get(url, async ({ chunks }) => {
        for await (const chunk of releaseAfterUse(chunks)) {
          await new Promise(setImmediate)
          hash.update(chunk)
          seen.push(chunk)
        }
      })
      expect(hash.digest('hex')).toBe(digest(data))
      expect(seen.some(({ length }) => length === 0)).toBe('transfer' in ArrayBuffer.prototype)
    }
  )

  test('without end is stopped at its stated size', async () => {
    const server = await serve((_request, response) => {
      const flood = () => response.write(Buffer.alloc(1 << 16))
      response.on('drain', flood)
      flood()
    })
    expect(await failure(server.url, { size: 100_000 })).toEqual({
      code: 'mismatch',
      message: 'The download is longer than its stated 100,000 bytes, and was stopped.'
    })
    await allClosed(server)
  })

  test('that is short twice at the same byte is passed to the reader', async () => {
    skipWaits()
    const { url, requests } = await serve(whole)
    expect([await text(url, { size: 6 }), requests.length]).toEqual(['whole', 2])
  })
})

describe('errors', () => {
  const cut = (head, end) => (request) =>
    request.socket.write(`HTTP/1.1 200 OK\r\n${head}`, () =>
      setTimeout(() => request.socket[end](), 50)
    )
  test.each([
    ['a cut body', cut('content-length: 5\r\n\r\nwh', 'end')],
    ['a cut last body', cut('connection: close\r\ncontent-length: 5\r\n\r\nwh', 'end')],
    [
      'cut chunks',
      cut('connection: close\r\ntransfer-encoding: chunked\r\n\r\n2\r\nwh\r\n', 'end')
    ],
    ['a reset in a body of no stated length', cut('\r\nwh', 'resetAndDestroy')],
    ['a stall', (_request, response) => response.write('wh')],
    ['an answer that is not HTTP', (request) => request.socket.end('SSH-2.0\r\n')],
    ['a 429 with Retry-After', status(429, { 'retry-after': '0' })],
    ['a 503 with a date', status(503, { 'retry-after': new Date(0).toUTCString() })]
  ])('%s is survived, even by a reader that swallows errors', async (_name, spoil) => {
    process.env.SUMGATE_STALL_SECONDS = '0.3'
    skipWaits()
    const { url, requests } = await serve(inTurn(spoil, whole))
    const read = (answer) => bytes(answer).then(String, () => 'a part')
    expect([await http.get(url, read), requests.length]).toEqual(['whole', 2])
  })

  test.each([
    [404, {}, 'Not Found', undefined],
    [204, {}, 'No Content', undefined],
    [206, {}, 'Partial Content', undefined],
    [304, {}, 'Not Modified', undefined],
    [429, { 'retry-after': '3600' }, 'Too Many Requests', 'This is a rate limit.'],
    [503, { 'retry-after': '3600' }, 'Service Unavailable', 'The server asks for a pause.']
  ])('%d %j fails at once, and shows no secret', async (code, headers, words, reason) => {
    const { url } = await serve((request, response) =>
      response.writeHead(code, 'secret', headers).end(request.url)
    )
    expect(await failure(`${withUser(url, 'me:secret')}/a.zip?key=secret#secret`)).toEqual({
      code: 'request-failed',
      message: `Cannot download ${url}/a.zip: HTTP ${code} ${words}.`,
      hint: reason && `${reason} Run again in 60 minutes.`,
      status: code
    })
  })

  test('after four requests are given up, the rest are not sent', async () => {
    const { url, requests } = await serve(status(503, { 'retry-after': '0' }))
    for (let given = 0; given < 4; given++) {
      expect((await failure(url)).message).toMatch(/^Cannot .*HTTP 503 .*\(4 attempts\)/)
    }
    expect((await failure(url)).message).toMatch(/^Did not download .* requests keep failing/)
    expect(requests).toHaveLength(16)
  })

  test('missing files do not count as requests that were given up', async () => {
    const { url } = await serve(status(404))
    for (let asked = 0; asked < 6; asked++) expect((await failure(url)).status).toBe(404)
  })

  test('a connection that fails says why', async () => {
    const [usedPlainHttp, gone] = [await serve(whole), await serve(whole)]
    gone.stop()
    expect(await fault(gone.url)).toBe(`127.0.0.1:${gone.port} refused the connection`)
    expect(await fault('http://nowhere.invalid/')).toBe('DNS has no address for nowhere.invalid')
    expect(await fault(`https://127.0.0.1:${usedPlainHttp.port}`)).toMatch(/does not use TLS$/)
    expect(await fault('ftp://me:secret@a.test/b?c')).toBe(
      'ftp://a.test/b is not an http or https URL'
    )
  })

  testWith('openssl')('an unknown certificate is refused at once', async () => {
    const { url, requests } = await serve(whole, { tls: certificate() })
    expect([await failure(url), requests]).toMatchObject([
      {
        message: expect.stringMatching(
          /TLS certificate of \S+ is not trusted \(self.signed \w+\)\.$/
        ),
        hint: expect.stringContaining('NODE_EXTRA_CA_CERTS')
      },
      []
    ])
  })
})

describe('redirects', () => {
  test('credentials go to their own origin, and no further', async () => {
    const home = await serve((request, response) =>
      ({ '/': redirect('/next', 301), '/next': redirect(away.url, 307), '/back?x': whole })[
        request.url
      ](request, response)
    )
    const away = await serve(redirect(`${home.url}/back?x`, 303))
    const final = await http.get(withUser(home.url, 'me:p%40ss%'), async ({ url }) => url.href)
    const sent = ({ requests }) => requests.map(({ headers }) => headers.authorization)
    expect([final, sent(home), sent(away)]).toEqual([
      `${home.url}/back?x`,
      [basic('me:p@ss%'), basic('me:p@ss%'), undefined],
      [undefined]
    ])
  })

  test.each([
    ['/again?key=secret', 'more than 20 times'],
    ['file:///secret', 'to file: and not to http or https'],
    ['http://[secret', 'without a valid address'],
    [undefined, 'without a valid address']
  ])('one to %s is refused', async (location, words) => {
    const { url } = await serve(redirect(location))
    expect((await failure(url)).message).toBe(`Cannot download ${url}/: it redirects ${words}.`)
  })
})

describe('a proxy', () => {
  test('is chosen anew after a redirect, and alone sees its credentials', async () => {
    const proxy = await serveProxy({ credentials: 'me:p@ss' })
    const last = await serve(whole, { host: 'outside.test' })
    const middle = await serve(redirect(last.url), { host: 'files.inside.test' })
    const first = await serve(redirect(middle.url), { host: 'outside.test' })
    process.env.http_proxy = withUser(proxy.url, 'me:p%40ss')
    process.env.no_proxy = 'inside.test'
    expect(await text(`${withUser(first.url, 'you:yours')}/a?b`)).toBe('whole')
    expect(proxy.requests.map(({ url }) => url)).toEqual([`${first.url}/a?b`, `${last.url}/`])
    expect(first.requests[0].headers.host).toBe(`outside.test:${first.port}`)
    expect(middle.requests[0].headers['proxy-authorization']).toBeUndefined()
  })

  test.each([
    ['https', { credentials: 'me:other' }, 'HTTP 407 Proxy Authentication Required'],
    ['http', { credentials: 'me:other' }, 'HTTP 407 Proxy Authentication Required'],
    ['https', { credentials: 'me:secret', refuse: () => 403 }, 'HTTP 403 Forbidden'],
    ['https', { credentials: 'me:secret', refuse: () => 404 }, 'HTTP 404 Not Found']
  ])(
    'that refuses %s (%j) is named, and its status is not the file’s',
    async (scheme, how, words) => {
      const proxy = await serveProxy(how)
      process.env[`${scheme}_proxy`] = withUser(proxy.url, 'me:secret')
      const url = `${scheme}://files.test:${proxy.port}/`
      expect(await failure(url)).toEqual({
        code: 'request-failed',
        message: `Cannot download ${url}: the proxy 127.0.0.1:${proxy.port} refused to connect to files.test:${proxy.port}: ${words}.`,
        hint: expect.stringContaining('https_proxy')
      })
    }
  )

  test.each(['http', 'https'])('that is down or hangs up is named for %s', async (scheme) => {
    const proxy = await serve((request) => request.socket.destroy())
    process.env[`${scheme}_proxy`] = proxy.url
    const url = `${scheme}://files.test:${proxy.port}/`
    expect(await fault(url)).toBe(`the proxy 127.0.0.1:${proxy.port} closed the connection`)
    proxy.stop()
    expect(await fault(url)).toBe(`the proxy 127.0.0.1:${proxy.port} refused the connection`)
  })
})

describe('the end of a run', () => {
  test('one connection serves request after request, until it is closed', async () => {
    const server = await serve(inTurn(status(404), redirect('/b'), whole))
    server.server.keepAliveTimeout = 600_000
    let connections = 0
    server.server.on('connection', () => connections++)
    await failure(server.url)
    expect([await text(server.url), connections]).toEqual(['whole', 1])
    http.close()
    await allClosed(server)
  })

  test('a reused connection that was closed does not count as an attempt', async () => {
    const used = new Set()
    const { url } = await serve((request, response) => {
      if (used.has(request.socket)) return request.socket.destroy()
      used.add(request.socket)
      return (request.url === '/b' ? whole : redirect('/b'))(request, response)
    })
    for (const method of ['GET', 'DELETE']) {
      expect(String(await http.once({ method, url: new URL(url) }, bytes))).toBe('whole')
    }
  })

  test.each([
    ['for an answer', () => {}],
    ['for a body', (_request, response) => response.write('wh')],
    ['to try again', status(429, { 'retry-after': '200', connection: 'close' })]
  ])('a signal ends the wait %s', async (_name, answer) => {
    const server = await serve(answer)
    const pending = text(server.url).catch((error) => error)
    await once(server.server, 'request')
    setTimeout(() => controller.abort('cancelled'), 50)
    expect(await pending).toBe('cancelled')
    await allClosed(server)
  })

  test('and the wait for a tunnel', async () => {
    const proxy = await serve(whole)
    process.env.https_proxy = proxy.url
    const pending = text(`https://files.test:${proxy.port}/`).catch((error) => error)
    const [, socket] = await once(proxy.server, 'connect')
    controller.abort('cancelled')
    expect(await pending).toBe('cancelled')
    await once(socket.resume(), 'end')
  })
})
