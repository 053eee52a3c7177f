import { afterEach, expect, test } from '@jest/globals'
import { GitHubClient } from '../../src/http/github/client.js'
import { Http } from '../../src/http/http.js'
import { serve, stopServers } from '../support/http.js'

const DEFAULT_API = process.env.GITHUB_API_URL
afterEach(() => {
  stopServers()
  process.env.GITHUB_API_URL = DEFAULT_API
})

async function clientOf(answer, access = {}) {
  const { url, requests } = await serve(answer)
  process.env.GITHUB_API_URL = `${url}/api/v3/`
  const http = new Http(new AbortController().signal)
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
