/** The limits and ranges of the real nginx. */
import { randomBytes } from 'node:crypto'
import { connect, createServer } from 'node:net'
import { afterEach, expect, test } from '@jest/globals'
import { run } from '../../support/engine.js'
import { describeWith, digest, folder, put, read, sums, tool } from '../../support/files.js'
import { nginx } from '../../support/site.js'

let server
afterEach(() => server?.stop())

const RATE = (rate, more = '') =>
  `limit_req_zone $server_port zone=rate:1m rate=${rate}; limit_req zone=rate ${more};`
/** The slow sending keeps each connection open long enough to meet the others. */
const SLOTS = (slots) =>
  `limit_conn_zone $server_port zone=slots:1m; limit_conn slots ${slots}; limit_rate 400k; sendfile_max_chunk 16k;`

async function published(count, size, directives) {
  const files = Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      `f${index}`,
      randomBytes(size / 2).toString('hex')
    ])
  )
  const dir = folder()
  put(`${dir}/www`, { ...files, SUMS: sums(files) })
  server = await nginx(dir, directives)
  return { dir, files }
}
const count = (pattern) => server.answers().filter((line) => pattern.test(line)).length

describeWith('nginx', 'minisign')('nginx', () => {
  test.each([
    ['limit_req', 30, 100, RATE('10r/s')],
    ['limit_req with 429', 30, 100, `${RATE('10r/s')} limit_req_status 429;`],
    ['limit_req with a burst', 60, 100, RATE('20r/s', 'burst=5 nodelay')],
    ['limit_req at one a second', 5, 100, RATE('1r/s')],
    ['limit_conn 2', 8, 600_000, SLOTS(2)],
    ['limit_conn 1 with 429', 4, 600_000, `${SLOTS(1)} limit_conn_status 429;`]
  ])(
    '%s: each file is fetched once, and a changed one fails',
    async (_what, files, size, limit) => {
      const { dir } = await published(files, size, limit)
      put(dir, { 'www/f1': 'changed' })
      const report = await run(dir, { url: `${server.url}/`, checksumsFile: 'SUMS' })
      const failures = report.files.flatMap(({ path, checks }) =>
        checks.flatMap(({ status, code }) => (status === 'failed' ? `${path} ${code}` : []))
      )
      expect([report.counts.passed, failures]).toEqual([files - 1, ['f1 mismatch']])
      expect(count(/^200 \/f(?!1$)/)).toBe(files - 1)
      expect(count(/^(429|503)/)).toBeGreaterThan(0)
      expect(count(/^(429|503)/)).toBeLessThan(files * 2 + 15)
    }
  )

  test.each([
    ['limit_req', RATE('2r/s'), 100],
    ['limit_conn', SLOTS(1), 1_200_000]
  ])('%s: a file, its list and their signature', async (_what, limit, size) => {
    const { dir, files } = await published(1, size, limit)
    tool(dir, 'minisign', '-G', '-W', '-p', 'key.pub', '-s', 'key')
    tool(dir, 'minisign', '-S', '-s', 'key', '-m', 'www/SUMS')
    const options = { checksumsFile: 'SUMS', publicKey: 'key.pub', saveTo: 'out' }
    const report = await run(dir, { url: `${server.url}/f0`, ...options })
    expect([report.ok, report.problems, read(dir, 'out/f0') === files.f0]).toEqual([true, [], true])
    expect(count(/^404/)).toBe(0)
  })

  test('serves the rest of a file whose connections keep breaking', async () => {
    const { dir, files } = await published(1, 2_000_000, '')
    const breaker = createServer((client) => {
      const onward = client.pipe(connect(new URL(server.url).port, '127.0.0.1'))
      let left = 300_000
      onward.on('data', (chunk) => {
        client.write(chunk.subarray(0, left))
        if ((left -= chunk.length) > 0) return
        onward.destroy()
        client.end()
      })
      for (const socket of [client, onward]) socket.on('error', () => {})
    })
    await new Promise((resolve) => breaker.listen(0, '127.0.0.1', resolve))
    const url = `http://127.0.0.1:${breaker.address().port}/f0`
    const report = await run(dir, { url, checksums: digest(files.f0), saveTo: 'out' })
    breaker.close()
    expect([report.ok, read(dir, 'out/f0') === files.f0]).toEqual([true, true])
    expect([count(/^200/), count(/^206/)]).toEqual([1, 6])
  })
})
