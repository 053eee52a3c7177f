/** A kill at any moment of a resumed download leaves the old file or the right one. */
import { randomBytes } from 'node:crypto'
import { afterEach, expect, test } from '@jest/globals'
import { digest, folder, read, snapshot } from '../../support/files.js'
import { stopServers } from '../../support/http.js'
import { cli, withFault } from '../../support/processes.js'
import { inParts, site } from '../../support/site.js'

afterEach(stopServers)

const BODY = randomBytes(150_000).toString('hex')
const PARTS = 3
const inThirds = (body) => inParts(body, () => BODY.length / PARTS)

/** `kill` gives the options of the run that is to die. The next run must then finish and tidy up. */
async function killed(kill, served = BODY) {
  const files = { a: inThirds(served) }
  const { url } = await site(files)
  const dir = folder({ 'tools/a': 'old' })
  const args = ['--url', `${url}/a`, '--checksums', digest(BODY), '--save-to', 'tools']
  const { signal } = await cli(dir, args, kill(files))
  const left = read(dir, 'tools/a')
  files.a = inThirds(BODY)
  expect((await cli(dir, args)).status).toBe(0)
  const after = snapshot(dir)
  expect([Object.keys(after), after['tools/a'] === BODY]).toEqual([['tools', 'tools/a'], true])
  return { signal, left: left === BODY ? 'right' : left.slice(0, 20) }
}

const onRequest = (nth, afterMs) => (files) => {
  const answer = files.a
  let child
  const kill = () => child.kill('SIGKILL')
  files.a = (response, call, request) => {
    if (call === nth && afterMs === undefined) return kill()
    if (call === nth) setTimeout(kill, afterMs)
    answer(response, call, request)
  }
  return { onStart: (started) => (child = started) }
}

test.each([1, 2, 3])('as it asks for part %d', async (nth) => {
  expect(await killed(onRequest(nth))).toEqual({ signal: 'SIGKILL', left: 'old' })
})

test.each([0, 2, 5, 10, 20, 40])('%d ms after the last part was sent', async (ms) => {
  expect(['old', 'right']).toContain((await killed(onRequest(PARTS, ms))).left)
  const spoiled = `${BODY.slice(0, -1)}!`
  expect((await killed(onRequest(PARTS, ms), spoiled)).left).toBe('old')
})

test.each(['fsync', 'rename'])('at the %s of the whole file', async (operation) => {
  expect(await killed(() => withFault(`kill:${operation}`))).toEqual({
    signal: 'SIGKILL',
    left: 'old'
  })
})
