import type { GitHub } from '@actions/github/lib/utils'
import { AttemptError } from '../errors.js'
import type { Http } from '../http.js'
import { proxyFor } from '../proxy.js'
import { parseUrl } from '../url.js'
import { createJsonFetch } from './fetch.js'

/** Octokit would otherwise write to the console, as when a response has a `Deprecation` header. */
const SILENT_LOG = { debug() {}, info() {}, warn() {}, error() {} }

export type Octokit = InstanceType<typeof GitHub>

/** Returns an Octokit that sends its requests over `http`. It has no token: each call brings one. */
export async function loadOctokit(http: Http, baseUrl: string): Promise<Octokit> {
  const api = parseUrl(baseUrl)
  if (!api) throw new AttemptError('GITHUB_API_URL is not a valid URL', { isPermanent: true })
  // This throws a clear error for a malformed proxy, on which the import below would crash.
  proxyFor(api)
  const { GitHub } = await import(/* webpackChunkName: "octokit" */ '@actions/github/lib/utils')
  const request = { fetch: createJsonFetch(http), log: SILENT_LOG }
  return new GitHub({ baseUrl, log: SILENT_LOG, userAgent: 'sumgate', request })
}
