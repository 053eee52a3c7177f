/** How real hosts behave, and the inputs that deal with it. */
import { gzipSync } from 'node:zlib'
import { afterEach, describe, expect, test } from '@jest/globals'
import * as openpgp from 'openpgp'
import { allPassed, brief, failureOf, green, outcome, red, run } from '../../support/engine.js'
import { digest, folder, snapshot, sums } from '../../support/files.js'
import { HASTE, serve, skippedBy, skipWaits, stopServers } from '../../support/http.js'
import { action, cli } from '../../support/processes.js'
import { inParts, site, status } from '../../support/site.js'

afterEach(stopServers)

const PLAIN = ['warning insecure-source']
const many = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`f${index}`, `file ${index}`]))
const encoded = (data, headers = { 'content-encoding': 'gzip' }) => {
  return (response) => response.writeHead(200, headers).end(data)
}

test('a signed list and its file cost no request that is not needed', async () => {
  const keys = await openpgp.generateKey({ userIDs: [{ name: 'test' }], format: 'object' })
  const [signingKeys, text] = [keys.privateKey, sums({ a: 'a' })]
  const binary = await openpgp.createMessage({ binary: new Uint8Array(Buffer.from(text)) })
  const files = {
    a: 'a',
    CHECKSUM: await openpgp.sign({
      message: await openpgp.createCleartextMessage({ text }),
      signingKeys
    }),
    SUMS: text,
    'SUMS.asc': await openpgp.sign({ message: binary, signingKeys, detached: true })
  }
  for (const [checksumsFile, expected] of [
    ['CHECKSUM', { a: 1, CHECKSUM: 1 }],
    ['SUMS', { a: 1, SUMS: 1, 'SUMS.asc': 1 }]
  ]) {
    const { url, calls } = await site(files)
    const options = { url: `${url}/a`, checksumsFile, publicKey: keys.publicKey.armor() }
    expect([await outcome(folder(), options), calls]).toEqual([green(allPassed('a')), expected])
  }
})

test('a file is requested while its list is still on its way', async () => {
  let release
  const asked = new Promise((resolve) => (release = resolve))
  const { url, calls } = await site({
    a: (response) => release(response.end('a')),
    SUMS: (response) => asked.then(() => response.end(sums({ a: 'a' })))
  })
  const verdict = await outcome(folder(), { url: `${url}/a`, checksumsFile: 'SUMS' })
  expect([verdict, calls.a, calls.SUMS]).toEqual([green(allPassed('a'), PLAIN), 1, 1])
})

describe('a server’s limits', () => {
  test.each([429, 503])('two at once, or %d: every file passes', async (code) => {
    const files = many(60)
    let open = 0
    const { url, requests } = await serve((request, response) => {
      if (open >= 2) return response.writeHead(code).end()
      open++
      setTimeout(() => (open--, response.end(files[request.url.slice(1)])), 10)
    })
    const report = await run(folder(), { url: `${url}/`, checksums: sums(files) })
    expect([report.ok, report.counts.passed]).toEqual([true, 60])
    expect(requests.length).toBeLessThan(60 * 3)
  })

  test('a long wait is announced by the Action and the command', async () => {
    const limited = status(429, { 'retry-after': '40' })
    const { url } = await site({ a: (to, call) => (call % 2 ? limited(to) : to.end('a')) })
    const [where, options] = [`${url}/a`, { nodeArgs: HASTE }]
    const step = await action(folder(), { url: where, checksums: digest('a') }, options)
    const command = await cli(folder(), ['--url', where, '--checksums', digest('a')], options)
    const notice = `Waiting 40 seconds to download ${where}: HTTP 429 Too Many Requests.`
    expect([step.status, step.stdout]).toEqual([0, expect.stringContaining(notice)])
    expect([command.status, command.stderr]).toEqual([0, expect.stringContaining(notice)])
  })

  test.each([{}, { 'retry-after': '100' }])(
    '429 without end, with %j, takes five minutes in all',
    async (headers) => {
      const { url } = await serve((_request, response) => status(429, headers)(response))
      const inputs = { url: `${url}/`, checksums: sums(many(20)) }
      const step = await action(folder(), inputs, { nodeArgs: HASTE })
      expect([step.status, step.report.counts.failed]).toEqual([1, 20])
      expect(failureOf(step.report).hint).toContain('rate limit')
      expect(skippedBy(step)).toBeGreaterThan(150_000)
      expect(skippedBy(step)).toBeLessThanOrEqual(300_000)
    }
  )
})

describe('a server that keeps us waiting', () => {
  afterEach(() => delete process.env.SUMGATE_STALL_SECONDS)

  test('with the body of an error', async () => {
    process.env.SUMGATE_STALL_SECONDS = '3600'
    const { url } = await site({ a: (response) => response.writeHead(404).write('Not') })
    const options = { url: `${url}/a`, checksums: digest('a') }
    expect(await outcome(folder(), options)).toEqual(red({ a: 'missing' }))
  })

  test('with a body that arrives far too slowly', async () => {
    process.env.SUMGATE_STALL_SECONDS = '0.3'
    skipWaits()
    const { url, calls } = await site({
      a(response) {
        const timer = setInterval(() => response.write('a'), 30)
        response.on('close', () => clearInterval(timer)).write('a')
      }
    })
    const report = await run(folder(), { url: `${url}/a`, checksums: digest('a') })
    expect([failureOf(report).message, calls.a]).toEqual([
      expect.stringContaining('0.3 seconds'),
      2
    ])
  })
})

describe('gzip on the way', () => {
  const TEXT = 'text '.repeat(100)

  test('is decoded for a list and a sidecar', async () => {
    const list = encoded(gzipSync(sums({ a: 'a' })))
    for (const [a, verdict] of [
      ['a', green(allPassed('a'), PLAIN)],
      ['A', red({ a: 'mismatch' }, PLAIN)]
    ]) {
      const { url } = await site({ a, SUMS: list, 'a.sha256': list })
      expect(await outcome(folder(), { url: `${url}/a`, checksumsFile: 'SUMS' })).toEqual(verdict)
      expect(await outcome(folder(), { url: `${url}/a` })).toEqual(verdict)
    }
  })

  test.each([
    ['is damaged', gzipSync(TEXT).subarray(0, 20), 'damaged'],
    ['unpacks past its limit', gzipSync(Buffer.alloc(40 << 20)), 'The content is larger than']
  ])('a sidecar that %s fails', async (_what, body, words) => {
    const { url } = await site({ a: 'a', 'a.sha256': encoded(body) })
    expect(failureOf(await run(folder(), { url: `${url}/a` })).message).toContain(words)
  })

  test.each([
    ['packed', encoded(gzipSync(TEXT)), TEXT, true],
    ['unpacked', encoded(TEXT, { 'x-goog-stored-content-encoding': 'gzip' }), gzipSync(TEXT), true],
    ['left as it was', 'other', TEXT, false]
  ])('a mismatch of a file that was %s', async (_what, a, listed, isNamed) => {
    const { url } = await site({ a })
    const failure = failureOf(await run(folder(), { url: `${url}/a`, checksums: digest(listed) }))
    expect([failure.code, /transcoding/.test(failure.hint)]).toEqual(['mismatch', isNamed])
    expect(/not the file that the checksum was made from/.test(failure.hint)).toBe(!isNamed)
  })
})

describe('headers', () => {
  const HEADERS = 'X-Api-Key: open-sesame\nAuthorization: Bearer hunter2hunter2'
  const sent = ({ requests }) => [
    ...new Set(requests.map(({ headers }) => `${headers['x-api-key']}, ${headers.authorization}`))
  ]

  test('go to the URL’s origin only, are masked, and are never printed', async () => {
    const other = await site({ b: 'B', MORE: sums({ b: 'b' }) })
    const store = await site({
      SUMS: sums({ a: 'a' }),
      a: status(302, { location: '/moved' }),
      moved: 'a',
      b: status(302, { location: `${other.url}/b` })
    })
    const step = await action(folder(), {
      url: `${store.url}/`,
      'checksums-file': `${store.url}/SUMS\n${other.url}/MORE`,
      headers: HEADERS
    })
    expect(brief(step.report).files).toEqual({ a: 'passed', b: 'mismatch' })
    expect(sent(store)).toEqual(['open-sesame, Bearer hunter2hunter2'])
    expect(sent(other)).toEqual(['undefined, undefined'])
    expect(
      step.commands.filter(({ name }) => name === 'add-mask').map((one) => one.message)
    ).toEqual(['open-sesame', 'Bearer hunter2hunter2', 'hunter2hunter2'])
    const shown = [
      step.log.replace(/^::add-mask::.*$/gm, ''),
      step.summary,
      step.outputs,
      step.report
    ]
    expect(JSON.stringify(shown)).not.toMatch(/sesame|hunter2/)
  })

  test('come from SUMGATE_HEADERS on the command line, and from no flag', async () => {
    const store = await site({ a: 'a' })
    const args = ['--url', `${store.url}/a`, '--checksums', digest('a')]
    expect((await cli(folder(), args, { env: { SUMGATE_HEADERS: HEADERS } })).status).toBe(0)
    expect(sent(store)).toEqual(['open-sesame, Bearer hunter2hunter2'])
    const flag = await cli(folder(), [...args, '--headers=X-Api-Key: open-sesame'])
    expect([flag.status, flag.stderr.includes('sesame')]).toEqual([2, false])
  })

  test.each([
    ['open-sesame', 'Line 1 of headers is not'],
    ['X-Api-Key:', 'A secret that is not set'],
    ['A: open-sesame\na: b', 'repeats'],
    ['Range: open-sesame', 'sets itself']
  ])('%j is wrong usage', async (headers, words) => {
    const { url, requests } = await site({})
    const { code, message } = await run(folder(), { url: `${url}/a`, headers }).catch((why) => why)
    expect([code, message, requests]).toEqual(['usage', expect.stringContaining(words), []])
    expect(message).not.toContain('sesame')
  })
})

describe('as-file', () => {
  const checksums = sums({ 'a.zip': 'a', 'b.zip': 'b' })
  async function fetched(options, served = 'a') {
    const { url } = await site({ 'a.zip/download': served })
    const dir = folder({ SUMS: checksums })
    const report = await run(dir, { url: `${url}/a.zip/download`, saveTo: 'out', ...options })
    return { report, saved: Object.keys(snapshot(dir)).filter((name) => name.startsWith('out/')) }
  }

  test('names the download for the list and for save-to', async () => {
    const { report, saved } = await fetched({ checksumsFile: 'SUMS', asFile: 'a.zip' })
    expect([brief(report), saved]).toEqual([green(allPassed('a.zip')), ['out/a.zip']])
    const wrong = await fetched({ checksumsFile: 'SUMS', asFile: 'b.zip' })
    expect([brief(wrong.report), wrong.saved]).toEqual([red({ 'b.zip': 'mismatch' }), []])
  })

  test.each([{ checksumsFile: 'SUMS' }, { checksums }, { checksums: digest('a') }])(
    'is hinted at where a URL ends in /download, with %j',
    async (options) => {
      expect(JSON.stringify((await fetched(options)).report)).toContain('as-file')
    }
  )

  test.each(['../a', 'sub/a', '..'])('cannot be %s', async (asFile) => {
    await expect(fetched({ checksums, asFile })).rejects.toThrow('as-file takes a name')
  })
})

test.each([403, 404, 500])('a range that gets %d starts the download again', async (code) => {
  const body = 'x'.repeat(20_000)
  const parts = inParts(body, (call) => (call === 1 ? 10_000 : Infinity))
  const { url } = await site({
    a: (response, call, request) =>
      (request.headers.range ? status(code) : parts)(response, call, request)
  })
  expect(await outcome(folder(), { url: `${url}/a`, checksums: digest(body) })).toEqual(
    green(allPassed('a'))
  )
})

test.each([
  ['/win-x64/', { files: 'node.exe' }, 'win-x64/node.exe'],
  ['/win-x64/node.exe/download', { asFile: 'node.exe' }, 'win-x64/node.exe/download']
])('the folders of %s choose between files of the same name', async (path, options, served) => {
  const dir = folder({ SUMS: sums({ 'win-x64/node.exe': 'x64', 'win-arm64/node.exe': 'arm' }) })
  for (const [content, verdict] of [
    ['x64', 'passed'],
    ['arm', 'mismatch']
  ]) {
    const { url } = await site({ [served]: content })
    const { files } = await outcome(dir, { url: url + path, checksumsFile: './SUMS', ...options })
    expect(files).toEqual({ 'node.exe': verdict })
  }
})

test.each([
  ['{"message":"Not Found"}', true],
  ['{"message":"API rate limit exceeded"}', false]
])('a 200 with %s for the mirror’s copy of the list', async (page, ok) => {
  const { url } = await site({ a: 'a', SUMS: page })
  const dir = folder({ SUMS: sums({ a: 'a' }) })
  expect((await outcome(dir, { url: `${url}/`, checksumsFile: './SUMS' })).ok).toBe(ok)
})

test('a bucket’s 403 is recognised by a body that comes after its headers', async () => {
  const { url } = await site({
    a: 'a',
    SUMS(response) {
      response.writeHead(403, { 'content-type': 'application/xml' }).flushHeaders()
      setTimeout(() => response.end('<Error><Code>AccessDenied</Code></Error>'), 20)
    }
  })
  const dir = folder({ SUMS: sums({ a: 'a' }) })
  expect(await outcome(dir, { url: `${url}/`, checksumsFile: './SUMS' })).toEqual(
    green(allPassed('a'), ['warning request-failed'])
  )
})
