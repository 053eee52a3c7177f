import { createReadStream, statSync } from 'node:fs'
import { createServer } from 'node:http'
import { basename } from 'node:path'

/**
 * @typedef {import('node:http').ServerResponse} Response
 * @typedef {{ url: string, close: () => void }} Served
 */

/**
 * Starts a server on 127.0.0.1 that delays each response by `delay` milliseconds.
 * @type {(answer: (path: string, response: Response) => void, delay?: number) => Promise<Served>}
 */
export async function serve(answer, delay = 0) {
  const server = createServer(({ url = '' }, response) => {
    const path = decodeURIComponent(url.split('?')[0] ?? '')
    if (delay) setTimeout(answer, delay, path, response)
    else answer(path, response)
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', () => resolve(undefined)))
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address())
  return { url: `http://127.0.0.1:${port}`, close: () => server.close() }
}

/** @type {(response: Response, body: unknown) => void} */
export function json(response, body) {
  response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(body))
}

/**
 * Serves `files` by name, and also a release API whose assets redirect to them.
 * @type {(files: string[], delay?: number) => Promise<Served & { api: string }>}
 */
export async function serveFiles(files, delay) {
  const assets = files.map((file, id) => ({ id, name: basename(file), size: statSync(file).size }))
  const storage = await serve((path, response) => {
    const asset = assets.find(({ name }) => path === `/${name}`)
    if (!asset) return void response.writeHead(404).end()
    createReadStream(files[asset.id] ?? '', { highWaterMark: 1024 * 1024 }).pipe(
      response.writeHead(200, { 'content-length': asset.size })
    )
  }, delay)
  const api = await serve((path, response) => {
    const asset = assets.find(({ id }) => path.endsWith(`/releases/assets/${id}`))
    if (asset) response.writeHead(302, { location: `${storage.url}/${asset.name}` }).end()
    else json(response, path.endsWith('/assets') ? assets : { id: 1, tag_name: 'v1', draft: false })
  }, delay)
  return {
    url: storage.url,
    api: api.url,
    close: () => [storage, api].forEach((one) => one.close())
  }
}
