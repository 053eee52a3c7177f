import { afterEach, expect, test } from '@jest/globals'
import { allPassed, brief, green, red, run } from '../../support/engine.js'
import { digest, folder, snapshot, sums } from '../../support/files.js'
import { skipWaits, stopServers } from '../../support/http.js'
import { inParts, site, status } from '../../support/site.js'

afterEach(stopServers)

const counting = (word) => Array.from({ length: 10_000 }, (_, at) => word + (at + 1e5)).join('')
const [BODY, OTHER] = [counting('one '), counting('two ')]
const DATE = { 'last-modified': new Date(0).toUTCString() }
const once = (call) => (call === 1 ? 40_000 : Infinity)
const first = (answer, then) => (response, call, request) =>
  (call === 1 ? answer : then)(response, call, request)

async function save(answer, listed = BODY) {
  skipWaits()
  const { url, requests } = await site({ a: answer })
  const dir = folder({ 'out/a': 'old' })
  const report = await run(dir, { url: `${url}/a`, checksums: digest(listed), saveTo: 'out' })
  expect(snapshot(dir)).toEqual({ out: '/', 'out/a': report.ok ? listed : 'old' })
  return { verdict: brief(report), ranges: requests.map(({ headers }) => headers.range), requests }
}
const PASSED = green(allPassed('a'))

test.each([{ etag: '"one"' }, DATE])(
  'an interrupted body is resumed, with the validator %j',
  async (validator) => {
    const { verdict, ranges, requests } = await save(inParts(BODY, once, validator))
    expect([verdict, ranges]).toEqual([PASSED, [undefined, 'bytes=40000-']])
    expect(requests[1].headers['if-range']).toBe(Object.values(validator)[0])
  }
)

test.each([{ etag: 'W/"one"' }, {}])('with %j it starts again', async (validator) => {
  const { verdict, ranges } = await save(inParts(BODY, once, validator))
  expect([verdict, ranges]).toEqual([PASSED, [undefined, undefined]])
})

test.each([
  [BODY, 5000],
  [BODY.slice(0, 1000), 50]
])('progress resets the count of retries', async (body, part) => {
  const { verdict, ranges } = await save(
    inParts(body, () => part),
    body
  )
  expect([verdict, ranges.length]).toEqual([PASSED, 20])
})

test.each([0, 1])('but %d bytes for each connection do not', async (part) => {
  const { verdict, ranges } = await save(inParts(BODY, (call) => (call === 1 ? 40_000 : part)))
  expect([verdict, ranges.length]).toEqual([red({ a: 'request-failed' }), 5])
})

test('a file that was replaced in between is read anew, and no mixture passes', async () => {
  const replaced = () => first(inParts(BODY, once), inParts(OTHER, undefined, { etag: '"two"' }))
  expect((await save(replaced(), OTHER)).verdict).toEqual(PASSED)
  for (const listed of [BODY, BODY.slice(0, 40_000) + OTHER.slice(40_000)]) {
    expect((await save(replaced(), listed)).verdict).toEqual(red({ a: 'mismatch' }))
  }
})

test('a resumed part with other bytes but the same validator is a mismatch', async () => {
  const { verdict } = await save(first(inParts(BODY, once), inParts(OTHER)))
  expect(verdict).toEqual(red({ a: 'mismatch' }))
})

const part = (range, etag = '"one"') => {
  return (response) => response.writeHead(206, { 'content-range': range, etag }).end('x')
}
test.each([
  ['from another place', part('bytes 39999-99999/100000')],
  ['of another length', part('bytes 40000-100000/100001')],
  ['of another version', part('bytes 40000-99999/100000', '"two"')],
  ['that is refused', status(416)]
])('a resumed part %s is dropped, and the whole file is requested', async (_what, wrong) => {
  const { verdict, ranges } = await save((response, call, request) =>
    (call === 2 ? wrong : inParts(BODY, once))(response, call, request)
  )
  expect([verdict, ranges]).toEqual([PASSED, [undefined, 'bytes=40000-', undefined]])
})

test('a prefetched file is resumed too, small or large', async () => {
  for (const body of [BODY, BODY.repeat(20)]) {
    const { url, calls } = await site({ a: inParts(body, once), SUMS: sums({ a: body }) })
    const report = await run(folder(), { url: `${url}/a`, checksumsFile: 'SUMS' })
    expect([report.ok, calls.a]).toEqual([true, 2])
  }
})
