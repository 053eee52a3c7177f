/** Servers on 127.0.0.1: plain, with TLS, and a proxy. Call `stopServers` after each test. */
import { execFileSync } from 'node:child_process'
import { createServer, request as send } from 'node:http'
import { createServer as createTlsServer } from 'node:https'
import { connect } from 'node:net'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { folder, PROJECT, read } from './files.js'
import { hasten } from './http-haste.js'
import './http-names.js'

const PROXY_VARIABLES = /^(https?|no|all)_proxy$/i
for (const name of Object.keys(process.env)) {
  if (PROXY_VARIABLES.test(name)) delete process.env[name]
}

/** `nodeArgs` for a child, in which a name under `.test` then leads to these servers. */
export const TEST_NAMES = ['--import', join(PROJECT, '__tests__/support/http-names.js')]

/** `nodeArgs` for a child that skips its waits. */
export const HASTE = [
  '--import',
  `${pathToFileURL(join(PROJECT, '__tests__/support/http-haste.js'))}?now`
]

/** Returns how many milliseconds such a child would have waited. */
export const skippedBy = ({ stderr }) =>
  [...stderr.matchAll(/^Skipped ([\d.]+) ms$/gm)].reduce((sum, [, ms]) => sum + Number(ms), 0)

/** Skips the waits of this process, until `stopServers`. */
export function skipWaits() {
  const clock = hasten()
  const stop = () => (running.delete(entry), clock.restore())
  const entry = { stop }
  running.add(entry)
  return clock
}

/** Returns a TLS certificate made by openssl. A child process trusts it through `env`. */
export function certificate(names = ['IP:127.0.0.1', 'DNS:api.hub.test', 'DNS:files.hub.test']) {
  const dir = folder()
  const make = 'req -x509 -nodes -days 2 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -subj /CN=test'
  const more = ['-keyout', 'key', '-out', 'cert', '-addext', `subjectAltName=${names.join()}`]
  execFileSync('openssl', [...make.split(' '), ...more], { cwd: dir, stdio: 'pipe' })
  const env = { NODE_EXTRA_CA_CERTS: join(dir, 'cert') }
  return { key: read(dir, 'key'), cert: read(dir, 'cert'), env }
}

const running = new Set()

export function stopServers() {
  for (const server of running) server.stop()
}

/**
 * Returns a running server. `tls` is a `certificate()`, and `host` is the name in its `url`. Note
 * that the product uses no proxy for a loopback address.
 */
export async function serve(answer, { tls, host = '127.0.0.1' } = {}) {
  const requests = []
  const sockets = new Set()
  const listener = (request, response) => {
    requests.push({ method: request.method, url: request.url, headers: request.headers })
    answer(request, response)
  }
  const server = tls ? createTlsServer(tls, listener) : createServer(listener)
  server.on('connection', (socket) => {
    sockets.add(socket)
    socket.on('close', () => sockets.delete(socket))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const { port } = server.address()
  const served = {
    url: `${tls ? 'https' : 'http'}://${host}:${port}`,
    port,
    server,
    requests,
    sockets,
    stop() {
      running.delete(served)
      server.close()
      for (const socket of sockets) socket.destroy()
    }
  }
  running.add(served)
  return served
}

/**
 * Passes requests on only to the servers of this file. `refuse` gives a status for a host, and
 * `credentials` is the `user:password` that it demands.
 */
export async function serveProxy({ credentials, refuse = () => undefined, tls } = {}) {
  const expected = credentials && `Basic ${Buffer.from(credentials).toString('base64')}`
  const refusal = ({ headers }, { hostname, port }) => {
    if (headers['proxy-authorization'] !== expected) return 407
    const isOurs = [...running].some((served) => served.port === Number(port))
    return refuse(hostname) ?? (isOurs ? undefined : 502)
  }
  const proxy = await serve(
    (request, response) => {
      const target = new URL(request.url)
      const status = refusal(request, target)
      if (status) return response.writeHead(status).end('Refused by the proxy')
      const headers = { ...request.headers }
      delete headers['proxy-authorization']
      const path = target.pathname + target.search
      const to = { host: '127.0.0.1', port: target.port, method: request.method, path, headers }
      const onward = send({ ...to, agent: false }, (answer) =>
        answer.pipe(response.writeHead(answer.statusCode, answer.headers))
      )
      request.pipe(onward.on('error', () => response.destroy()))
    },
    { tls }
  )
  proxy.server.on('connect', (request, socket) => {
    proxy.requests.push({ method: 'CONNECT', url: request.url, headers: request.headers })
    const target = new URL(`tunnel://${request.url}`)
    const status = refusal(request, target)
    socket.on('error', () => {})
    if (status) return socket.end(`HTTP/1.1 ${status} No\r\ncontent-length: 0\r\n\r\n`)
    const onward = connect(target.port, '127.0.0.1', () => {
      socket.write('HTTP/1.1 200 OK\r\n\r\n')
      socket.pipe(onward).pipe(socket)
    })
    onward.on('error', () => socket.destroy())
    socket.on('close', () => onward.destroy())
  })
  return proxy
}
