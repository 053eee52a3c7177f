import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { put } from './files.js'
import { serve } from './http.js'

/** Serves `files` by their decoded path. A function answers for itself, and gets the count of its calls. */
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

/** Promises all of `body`, sends half, and then does `next`. */
export const half = (body, next) => (response) =>
  response
    .writeHead(200, { 'content-length': body.length })
    .write(body.slice(0, body.length / 2), () => next(response))

/** The real nginx, serving `www` below `dir` on a free port of 127.0.0.1. */
export async function nginx(dir) {
  const { url, port, stop } = await serve(() => {})
  stop()
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path tmp;`
  )
  const http = `access_log off; ${temporary.join(' ')} server { listen 127.0.0.1:${port}; root www; gzip on; gzip_types *; gzip_min_length 1; }`
  put(dir, {
    'nginx.conf': `daemon off; master_process off; pid nginx.pid; events {} http { ${http} }`
  })
  const child = spawn('nginx', ['-p', dir, '-e', 'stderr', '-c', 'nginx.conf'], { stdio: 'ignore' })
  const ended = once(child, 'exit')
  for (let tries = 0; tries < 200 && !(await fetch(url).catch(() => null)); tries++) await sleep(50)
  return { url, stop: () => (child.kill(), ended) }
}
