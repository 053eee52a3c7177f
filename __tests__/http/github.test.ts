import { afterEach, describe, expect, jest, test } from '@jest/globals'
import { GitHubClient } from '../../src/http/github/client.js'
import { Http } from '../../src/http/http.js'
import { serve, stopServers } from '../support/http.js'

const DEFAULT_API = process.env.GITHUB_API_URL
afterEach(() => {
  stopServers()
  process.env.GITHUB_API_URL = DEFAULT_API
})

async function clientOf(answer, access = {}, signal = new AbortController().signal) {
  const { url, requests } = await serve(answer)
  process.env.GITHUB_API_URL = `${url}/api/v3/`
  const http = new Http(signal)
  const client = new GitHubClient(http, { repository: 'acme/app', token: 'ghs_a', ...access })
  return { client, requests }
}

test('pages follow a cursor, but never the address of a Link', async () => {
  const elsewhere = await serve((_request, response) => response.end('{}'))
  const link = `<${elsewhere.url}/?before=a>; rel="prev", <${elsewhere.url}/?after=b%3D>; rel="next"`
  const { client, requests } = await clientOf(({ url }, response) =>
    url.includes('after')
      ? response.end('{"items": [{"id": 2}]}')
      : response.writeHead(200, { link }).end('{"items": [{"id": 1}]}')
  )
  const items = await client.all('list', '/things/sha256:abc?kind=x', 'items')
  const first = '/api/v3/repos/acme/app/things/sha256%3Aabc?kind=x&per_page=100'
  expect([items, requests.map(({ url }) => url), elsewhere.requests]).toEqual([
    [{ id: 1 }, { id: 2 }],
    [first, `${first}&after=b%3D`],
    []
  ])
})

test.each([
  [401, 'The token is wrong or has expired.'],
  [403, 'Ask for more.'],
  [404, undefined]
])('a %d gets the hint %j', async (status, hint) => {
  const { client } = await clientOf(
    (_request, response) => response.writeHead(status).end('{"message": "Not for ghs_a."}'),
    { hints: { 403: 'Ask for more.' } }
  )
  const { finding, ...failure } = await client.json('look', { url: '/a' }).catch((error) => error)
  expect([failure.status, finding.message, finding.hint]).toEqual([
    status,
    expect.stringMatching(/^Cannot look: HTTP 40\d [\w ]+: Not for \*\*\*\.$/),
    hint
  ])
})

describe('a call that Octokit makes', () => {
  const look = (client) => client.json('look', { url: '/a' })

  test.each([
    ['ghs_a', 'token ghs_a'],
    ['head.body.signature', 'bearer head.body.signature'],
    [undefined, undefined]
  ])('sends JSON, and the token %s as a download does', async (token, authorization) => {
    const { client, requests } = await clientOf((request, response) => request.pipe(response), {
      token
    })
    const data = { name: '123n', size: 1 }
    expect(await client.json('rename', { method: 'PATCH', url: '/a', data })).toEqual(data)
    await client.download('download', '/a', async () => {})
    expect(requests.map(({ headers }) => headers.authorization)).toEqual([
      authorization,
      authorization
    ])
  })

  test.each(['application/json', 'text/plain', 'application/octet-stream', 'not a type'])(
    'is parsed under the content type %s',
    async (type) => {
      const { client } = await clientOf((_request, response) =>
        response.writeHead(200, { 'content-type': type }).end('{"id": 1}')
      )
      expect(await look(client)).toEqual({ id: 1 })
    }
  )

  test.each([
    [
      'is cut, even where the part is valid JSON',
      (response) =>
        response.writeHead(200, { 'content-length': 9 }).write('[]', () => response.destroy()),
      'the answer was cut short'
    ],
    ['is not JSON', (response) => response.end('<html>'), 'the answer is not valid JSON'],
    ['is empty', (response) => response.end(), 'the answer is not valid JSON']
  ])('fails if its body %s', async (_name, respond, message) => {
    const { client } = await clientOf((_request, response) => respond(response))
    await expect(client.jsonOnce({ url: '/a' })).rejects.toThrow(message)
  })

  test('waits out a rate limit', async () => {
    let calls = 0
    const { client } = await clientOf((_request, response) =>
      calls++ ? response.end('{"id": 1}') : response.writeHead(403, { 'retry-after': '0' }).end()
    )
    expect([await look(client), calls]).toEqual([{ id: 1 }, 2])
  })

  test('follows a redirect to another origin without the token', async () => {
    const elsewhere = await serve((_request, response) => response.end('{"id": 1}'))
    const { client } = await clientOf((_request, response) =>
      response.writeHead(301, { location: elsewhere.url }).end()
    )
    expect(await look(client)).toEqual({ id: 1 })
    expect(elsewhere.requests.map(({ headers }) => headers.authorization)).toEqual([undefined])
  })

  test('prints nothing about a deprecation', async () => {
    const { client } = await clientOf((_request, response) =>
      response.writeHead(200, { deprecation: 'true' }).end('{}')
    )
    const warn = jest.spyOn(console, 'warn')
    await look(client)
    expect(warn).not.toHaveBeenCalled()
    warn.mockRestore()
  })

  test('rejects with the reason of an abort, unchanged', async () => {
    const controller = new AbortController()
    const reason = Object.freeze(Object.assign(new Error('stop'), { name: 'AbortError' }))
    const { client } = await clientOf(() => controller.abort(reason), {}, controller.signal)
    await expect(look(client)).rejects.toBe(reason)
  })
})
