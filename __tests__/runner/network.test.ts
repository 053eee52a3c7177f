import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { allPassed, brief, green, outcome } from '../support/engine.js'
import { digest, folder, PROJECT, read } from '../support/files.js'
import { HASTE, skipWaits } from '../support/http.js'
import { action } from '../support/processes.js'
import { site } from '../support/site.js'
import './environment.js'

const HOUR_MS = 3_600_000
const httpDate = (ms) => new Date(ms).toUTCString()

/** Returns how long the run waited between its requests, of which the first three are refused. */
async function waitsFor(status, headers) {
  const times = []
  const server = await site({
    a(response, call) {
      times.push(Date.now())
      response.writeHead(call > 3 ? 200 : status, headers()).end('a')
    }
  })
  skipWaits()
  const options = { url: `${server.url}/a`, checksums: digest('a') }
  expect(await outcome(folder(), options)).toEqual(green(allPassed('a')))
  return times.slice(1).map((time, index) => time - times[index])
}

test.each([429, 503])('a %i with Retry-After: 0 still gets a growing wait', async (status) => {
  const waits = await waitsFor(status, () => ({ 'retry-after': '0' }))
  expect(waits.filter((wait, index) => wait < 490 * 2 ** index)).toEqual([])
})

test.each([-HOUR_MS, HOUR_MS])('a date is read by the server’s clock, %i ms off', async (skew) => {
  const waits = await waitsFor(503, () => {
    const now = Date.now() + skew
    return { date: httpDate(now), 'retry-after': httpDate(now + 20_000) }
  })
  expect(waits.filter((wait) => wait < 19_900)).toEqual([])
})

test('a distant host is reached although its IPv6 address has no route', async () => {
  const { url } = await site({ a: 'a' }, { host: 'distant.test' })
  const nodeArgs = ['--import', join(PROJECT, '__tests__/runner/distant-host.js')]
  const { report } = await action(
    folder(),
    { url: `${url}/a`, checksums: digest('a') },
    { nodeArgs }
  )
  expect(brief(report)).toEqual(green(allPassed('a')))
})

test('only credentials are masked, and no header’s value is printed', async () => {
  const headers = {
    'X-Platform': 'linux-amd64',
    Accept: 'application/octet-stream',
    'X-Tenant': 'northern-lights',
    'PRIVATE-TOKEN': 'first-secret',
    'X-JFrog-Art-Api': 'second-secret',
    Cookie: 'third-secret'
  }
  const echo = (response, _call, request) =>
    response.end(`${request.headers['x-tenant']} is unknown\n`)
  const { url } = await site({ SUMS: echo, a: 'a' })
  const lines = Object.entries(headers).map((pair) => pair.join(': '))
  const inputs = { url: `${url}/a`, 'checksums-file': 'SUMS', headers: lines.join('\n') }
  const { commands, log, summary, report } = await action(folder(), inputs, { nodeArgs: HASTE })
  const masked = commands.filter(({ name }) => name === 'add-mask').map(({ message }) => message)
  expect(masked).toEqual(['first-secret', 'second-secret', 'third-secret'])
  expect(report.ok).toBe(false)
  expect(JSON.stringify([log, summary, report])).not.toContain('northern')
})

test('the source never uses rmSync, which mishandles some paths on Windows', () => {
  const source = join(PROJECT, 'src')
  const users = readdirSync(source, { recursive: true }).filter(
    (path) => path.endsWith('.ts') && /\brmSync\(/.test(read(source, path))
  )
  expect(users).toEqual([])
})
