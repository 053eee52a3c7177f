/** Neither the Action, the command nor the library prints a secret, wherever a URL with one was given and however a server repeats it. */
import { afterEach, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { hasRawPassword } from '../../../src/options/url.js'
import { run } from '../../support/engine.js'
import { digest, folder, sums } from '../../support/files.js'
import { serve, stopServers } from '../../support/http.js'
import { action, cli } from '../../support/processes.js'
import { expectNone, said, secret, SEEDED, SPELLINGS } from './secrets.js'

afterEach(stopServers)

const ECHOES = {
  verbatim: (text) => text,
  decoded: decodeURIComponent,
  percent: encodeURIComponent,
  'every byte in percent': (text) => Buffer.from(text).toString('hex').replace(/../g, '%$&'),
  json: (text) => text.replace(/\W/g, (mark) => `\\u00${mark.charCodeAt(0).toString(16)}`),
  html: (text) => text.replace(/\W/g, (mark) => `&#${mark.charCodeAt(0)};`),
  'lower case': (text) => text.toLowerCase(),
  base64: (text) => btoa(text),
  hex: (text) => Buffer.from(text).toString('hex')
}

test.each(['checksumsFile', 'signature', 'publicKey', 'trustedRoot', 'files', 'asFile'])(
  'a query on a relative name in %s',
  async (key) => {
    const { url } = await serve((_request, response) => response.writeHead(403).end())
    const holds = async (hidden) => {
      const others = { url: `${url}/${key === 'files' ? '' : 'a'}`, checksumsFile: 'SUMS' }
      const signer = key === 'trustedRoot' ? 'acme/tool' : undefined
      const options = { ...others, signer, [key]: `name?sig=${hidden.text}` }
      expectNone([hidden], await said(folder({ SUMS: sums({ a: 'a' }) }), options))
    }
    await fc.assert(fc.asyncProperty(secret, holds), { ...SEEDED, numRuns: 5 })
  }
)

test('nor is a query without a name, a login or a cookie', async () => {
  const [hidden] = fc.sample(secret, { ...SEEDED, numRuns: 1 })
  const { url } = await serve((_request, response) => response.end(`denied ${hidden.text}`))
  for (const options of [
    { checksumsFile: `./SUMS?${hidden.words.join('')}` },
    {
      checksumsFile: 'SUMS',
      headers: `Authorization: Basic ${Buffer.from(`me:${hidden.text}`).toString('base64')}`
    },
    { checksumsFile: 'SUMS', headers: `Cookie: a=b; sid=${hidden.text}` }
  ]) {
    expectNone([hidden], await said(folder(), { url: `${url}/a`, ...options }))
  }
})

test('a Windows path with an @ is no secret', async () => {
  const checksumsFile = 'D:\\work\\node_modules\\@acme\\SUMS'
  const { problems } = await run(folder({ a: 'a' }), { files: 'a', checksumsFile })
  expect(problems[0].message).toContain(checksumsFile)
})

const BODIES = [
  (echo) => `denied ${echo}`,
  (echo) => `${digest('a')}  ${echo}\n`,
  (echo) => `${echo}  a\n${digest('a')}  b\n`,
  (echo) => JSON.stringify({ error: echo }),
  (echo) => `<!doctype html><title>${echo}</title>`
]

test.each(Object.keys(ECHOES))('what a server echoes: %s', async (name) => {
  let body
  const { url } = await serve(({ url: path, headers }, response) => {
    const password = atob(headers.authorization.split(' ')[1])
    const parts = [path.split('?')[1], password.replaceAll('%', '%25'), headers['x-key']]
    response.end(parts.map((part) => body(ECHOES[name](part))).join('\n'))
  })
  const holds = async (query, password, header) => {
    const base = url.replace('//', `//me:${password.text}@`)
    for (body of BODIES) {
      for (const [path, checksumsFile] of [['a'], ['a', 'SUMS'], ['', 'SUMS']]) {
        const where = `${base}/${path}?sig=${query.text}`
        const options = { url: where, checksumsFile, headers: `X-Key: ${header.text}` }
        expectNone([query, password, header], await said(folder(), options))
      }
    }
  }
  await fc.assert(fc.asyncProperty(secret, secret, secret, holds), { ...SEEDED, numRuns: 3 })
})

test('nor do the Action and the command, with what they add', async () => {
  const { url, port } = await serve((request, response) => response.end(`No ${request.url}`))
  const [hidden] = fc.sample(secret, { ...SEEDED, numRuns: 1 })
  const [whole, raw] = ['query', 'raw slash'].map((name) =>
    SPELLINGS[name](`127.0.0.1:${port}`, hidden.text)
  )
  const dir = folder({ a: 'a', SUMS: sums({ a: 'a' }) })
  for (const start of [
    () => action(dir, { url: whole, 'checksums-file': 'MORE' }),
    () => action(dir, { url: `${url}/a`, 'checksums-file': `MORE?sig=${hidden.text}` }),
    () => action(dir, { files: 'a', signer: 'acme/tool', 'trusted-root': whole }),
    () => action(dir, { files: 'a', 'public-key': whole }),
    () => action(dir, { url: raw }),
    () => cli(dir, ['-c', 'SUMS', whole]),
    () => cli(dir, ['--json', '--algorithm', whole]),
    () => cli(dir, [`--uri=${whole}`])
  ]) {
    const result = await start()
    expect(result.status).not.toBe(0)
    expectNone([hidden], result)
  }
})

test.each([
  ['https://me:12/34@host.example/a', true],
  ['https://me:ab/cd@host.example/a', true],
  ['https://me:/cd@host.example/a', true],
  ['https://me:12?34@host.example/a', true],
  ['https://me:12#34@store:8080/a', true],
  ['https://to/ken@host.example/a', true],
  ['https://me:12/34@host.example', true],
  ['https://me:12%2F34@host.example/a', false],
  ['https://host.example/@scope/tool/-/tool-1.0.tgz', false],
  ['https://host.example:8443/tool@1.0.0/a.js', false],
  ['https://host.example:8443/icon@2x.png', false],
  ['https://host.example/me@mail.example/a', false],
  ['https://host.example:8443/a?by=me@mail.example', false],
  ['https://files.host.example:8443/me@mail.example/a', false],
  ['https://host.example:8443/lib@1.0.0-rc.beta/a', false],
  ['http://store:8080/mod/@v/v1.0.0.zip', false]
])('whether %s has a password with an unencoded special character: %s', (url, expected) => {
  expect(hasRawPassword(url)).toBe(expected)
})
