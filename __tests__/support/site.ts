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
