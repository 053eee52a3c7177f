import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { connect } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { put, read } from './files.js'
import { serve } from './http.js'

/** Serves `files` by their decoded path. A function is a handler, and gets the count of its calls. */
export async function site(files, options) {
  const calls = {}
  const served = await serve((request, response) => {
    const path = decodeURIComponent(request.url.split('?')[0]).slice(1)
    const file = Object.hasOwn(files, path) ? files[path] : undefined
    calls[path] = (calls[path] ?? 0) + 1
    if (typeof file === 'function') file(response, calls[path], request)
    else response.writeHead(file === undefined ? 404 : 200).end(file)
  }, options)
  return Object.assign(served, { calls })
}

export const status = (code, headers) => (response) => response.writeHead(code, headers).end()

/** Announces the length of `body`, sends half, and then does `next`. */
export const half = (body, next) => (response) =>
  response
    .writeHead(200, { 'content-length': body.length })
    .write(body.slice(0, body.length / 2), () => next(response))

/**
 * Serves `body` with ranges. `cut` gives, for the count of its calls, after how many
 * bytes of the answer the connection breaks.
 */
export const inParts =
  (body, cut = () => Infinity, validator = { etag: '"one"' }) =>
  (response, call, { headers }) => {
    const isSame = Object.values(validator).includes(headers['if-range'])
    const from = isSame ? Number(/\d+/.exec(headers.range)) : 0
    const rest = Buffer.from(body).subarray(from)
    response.writeHead(isSame ? 206 : 200, {
      ...validator,
      'accept-ranges': 'bytes',
      'content-length': rest.length,
      ...(isSame && { 'content-range': `bytes ${from}-${body.length - 1}/${body.length}` })
    })
    if (cut(call) >= rest.length) response.end(rest)
    else response.write(rest.subarray(0, cut(call)), () => response.socket?.end())
  }

/**
 * The real nginx, serving `www` below `dir` on a free port of 127.0.0.1. `directives` go into its
 * http block, and `answers()` gives the status and path of each request so far.
 */
export async function nginx(dir, directives = '') {
  const { url, port, stop } = await serve(() => {})
  stop()
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path tmp;`
  )
  const http = `log_format short '$status $uri'; access_log access.log short; ${directives} ${temporary.join(' ')} server { listen 127.0.0.1:${port}; root www; gzip on; gzip_types *; gzip_min_length 1; }`
  put(dir, {
    'nginx.conf': `daemon off; master_process off; pid nginx.pid; events {} http { ${http} }`
  })
  const child = spawn('nginx', ['-p', dir, '-e', 'stderr', '-c', 'nginx.conf'], { stdio: 'ignore' })
  const ended = once(child, 'exit')
  // Only a connection is tried, because a request would count against a rate limit.
  const isUp = () =>
    new Promise((resolve) => {
      const socket = connect(port, '127.0.0.1', () => resolve(socket.destroy()))
      socket.on('error', () => resolve(false))
    })
  for (let tries = 0; tries < 200 && !(await isUp()); tries++) await sleep(50)
  const answers = () => read(dir, 'access.log').split('\n').filter(Boolean)
  return { url, answers, stop: () => (child.kill(), ended) }
}
