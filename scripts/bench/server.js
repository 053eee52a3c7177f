import { createReadStream, statSync } from 'node:fs'
import { createServer } from 'node:http'
import { basename } from 'node:path'

/**
 * A release on 127.0.0.1 whose only asset is `file`, which is also served by its name.
 * @type {(file: string) => Promise<{ url: string, close: () => void }>}
 */
export async function serveFile(file) {
  const { size } = statSync(file)
  const server = createServer(({ url = '' }, response) => {
    if (url.endsWith('/releases/assets/1') || url === `/${basename(file)}`) {
      createReadStream(file, { highWaterMark: 1024 * 1024 }).pipe(
        response.writeHead(200, { 'content-length': size })
      )
      return
    }
    const body = url.includes('/assets')
      ? [{ id: 1, name: basename(file), size, state: 'uploaded' }]
      : { id: 1, tag_name: 'v1', draft: false, upload_url: '' }
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', () => resolve(undefined)))
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address())
  return { url: `http://127.0.0.1:${port}`, close: () => server.close() }
}
