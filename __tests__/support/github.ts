/** A stand-in for GitHub's Releases API on 127.0.0.1, with downloads and uploads on a second port. */
import { digest } from './files.js'
import { serve } from './http.js'

export const TOKEN = 'ghs_canWriteContents'
export const READ_TOKEN = 'ghs_canOnlyRead'

const json = (response, status, body, headers = {}) =>
  response
    .writeHead(status, { 'content-type': 'application/json', ...headers })
    .end(JSON.stringify(body))
const refuse = (response, status, message) => json(response, status, { message })
const rewritten = (name) =>
  name
    .replace(/[^\w.+@-]+/g, '.')
    .replace(/\.+/g, '.')
    .replace(/^\./, 'default.')
    .replace(/\.$/, '')

export class GitHub {
  releases = []
  requests = []
  mostDownloadsAtOnce = 0
  /** GitHub treats two names that differ only in case as the same. Gitea does not. */
  foldsCase = true
  #faults = []
  #servers = []
  #nextId = 1
  #downloads = 0

  /** Returns a running server. The API and the file host each take the options of `serve`. */
  static async start({ api, storage } = {}) {
    const github = new GitHub()
    github.url = await github.#listen('api', api)
    github.storageUrl = await github.#listen('storage', storage)
    return github
  }

  stop() {
    for (const server of this.#servers) server.stop()
  }

  release(tag, assets = {}, more = {}) {
    const release = { id: this.#nextId++, tag_name: tag, draft: false, assets: [], ...more }
    for (const [name, data] of Object.entries(assets)) this.attach(release, name, data)
    this.releases.push(release)
    return release
  }

  attach(release, name, data, more = {}) {
    const body = Buffer.from(data)
    const asset = {
      id: this.#nextId++,
      name,
      size: body.length,
      state: 'uploaded',
      digest: `sha256:${digest(body)}`,
      body,
      ...more
    }
    release.assets.push(asset)
    return asset
  }

  contents = (release) =>
    Object.fromEntries(release.assets.map(({ name, body }) => [name, body.toString()]))

  /** `spoil` answers the requests that match `"<method> <path>"`: after `skip` of them, `times` times. */
  fault(pattern, spoil, { times = 1, skip = 0 } = {}) {
    this.#faults.push({ pattern, spoil, times, skip })
  }

  async #listen(side, options) {
    const server = await serve(async (request, response) => {
      const url = new URL(request.url, 'http://127.0.0.1')
      const line = `${request.method} ${url.pathname}`
      const body = Buffer.concat(await request.toArray())
      const { authorization, 'x-github-api-version': version } = request.headers
      this.requests.push({ side, line, authorization, version, query: url.search })
      const answer = (to = response) => this.#answer(side, request, url, body, to)
      const fault = this.#faults.find(
        (one) => one.pattern.test(line) && one.times > 0 && one.skip-- <= 0
      )
      if (!fault) return answer()
      fault.times--
      fault.spoil(response, answer, request)
    }, options)
    this.#servers.push(server)
    return server.url
  }

  #describe = (release) => ({
    ...release,
    assets: [],
    upload_url: `${this.storageUrl}/repos/acme/app/releases/${release.id}/assets{?name,label}`
  })

  #page(response, url, items) {
    const size = Math.min(Number(url.searchParams.get('per_page') ?? 30), 100)
    const page = Number(url.searchParams.get('page') ?? 1)
    if (page * size > 10_000) {
      return refuse(response, 422, 'Only the first 10000 results are available.')
    }
    const next = `<${this.url}${url.pathname}?per_page=${size}&page=${page + 1}>; rel="next"`
    json(
      response,
      200,
      items.slice((page - 1) * size, page * size),
      items.length > page * size ? { link: next } : {}
    )
  }

  #answer(side, request, url, body, response) {
    const record = (asset) => ({ ...asset, body: undefined })
    const owner = (id) =>
      this.releases.find(({ assets }) => assets.some((asset) => asset.id === Number(id)))
    const assetOf = (id) => owner(id)?.assets.find((asset) => asset.id === Number(id))
    const [, blob] = /^\/blobs\/(\d+)$/.exec(url.pathname) ?? []
    if (blob) return this.#download(request, response, assetOf(blob))

    const token = request.headers.authorization?.split(' ')[1]
    if (token && ![TOKEN, READ_TOKEN].includes(token)) {
      return refuse(response, 401, 'Bad credentials')
    }
    const mayWrite = token === TOKEN
    if (request.method !== 'GET' && !mayWrite) {
      return refuse(response, 403, 'Resource not accessible by integration')
    }
    const [, path] = /^\/repos\/acme\/app\/releases(.*)$/.exec(url.pathname) ?? []
    const [, first, second] = path?.split('/') ?? []
    const published = this.releases.filter(({ draft }) => !draft)
    if (path === '') {
      return this.#page(response, url, (mayWrite ? this.releases : published).map(this.#describe))
    }

    let release = this.releases.find(({ id }) => id === Number(first))
    if (first === 'latest') release = published.at(-1)
    if (first === 'tags') {
      release = published.find(({ tag_name }) => tag_name === decodeURIComponent(second))
    }
    if (first === 'assets') release = owner(second)
    if (!release) return refuse(response, 404, 'Not Found')
    if (release.draft && !mayWrite) {
      return refuse(response, 403, 'Resource not accessible by integration')
    }
    if (request.method !== 'GET' && release.immutable) {
      return refuse(response, 422, 'Cannot upload assets to an immutable release.')
    }
    const key = (name) => (this.foldsCase ? name.toLowerCase() : name)
    const isTaken = (name, except) =>
      release.assets.some((asset) => key(asset.name) === key(name) && asset !== except)

    if (side === 'storage') {
      const name = rewritten(url.searchParams.get('name'))
      if (!Number(request.headers['content-length']) || !request.headers['content-type']) {
        return refuse(response, 400, 'Bad Content-Length')
      }
      if (isTaken(name)) {
        return json(response, 422, {
          message: 'Validation Failed',
          errors: [{ code: 'already_exists' }]
        })
      }
      const label = url.searchParams.get('label')
      return json(response, 201, record(this.attach(release, name, body, { label })))
    }
    if (first !== 'assets') {
      return second === 'assets'
        ? this.#page(response, url, release.assets.map(record))
        : json(response, 200, this.#describe(release))
    }
    const asset = assetOf(second)
    if (request.method === 'DELETE') {
      release.assets.splice(release.assets.indexOf(asset), 1)
      return response.writeHead(204).end()
    }
    if (request.method === 'PATCH') {
      const name = rewritten(JSON.parse(body).name)
      if (isTaken(name, asset)) return refuse(response, 422, 'Validation Failed')
      asset.name = name
    } else if (request.headers.accept === 'application/octet-stream') {
      return response
        .writeHead(302, { location: `${this.storageUrl}/blobs/${asset.id}?signature=secret` })
        .end()
    }
    json(response, 200, record(asset))
  }

  #download(request, response, { body }) {
    if (request.headers.authorization) {
      return refuse(response, 400, 'Only one auth mechanism allowed')
    }
    this.mostDownloadsAtOnce = Math.max(this.mostDownloadsAtOnce, ++this.#downloads)
    setTimeout(() => {
      this.#downloads--
      response
        .writeHead(200, {
          'content-type': 'text/plain; charset=utf-8',
          'content-length': body.length
        })
        .end(body)
    }, 5)
  }
}
