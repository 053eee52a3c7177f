import { isRead, type Request } from './connection.js'
import { AttemptError } from './errors.js'
import { basicCredentials, isHttp, parseUrl, safeUrl } from './url.js'

export const MAX_REDIRECTS = 20

export function isRedirect(status: number, request: Request): boolean {
  // Following a 303 would turn a write into a GET, whose success does not prove that the write
  // worked.
  return [301, 302, 307, 308].includes(status) || (status === 303 && isRead(request))
}

function permanentError(message: string): AttemptError {
  return new AttemptError(message, { isPermanent: true })
}

/**
 * Returns the request with any `user:password@` moved from its URL into the `authorization` header.
 * Throws unless the URL is http or https.
 */
export function prepareRequest(request: Request): Request {
  if (!isHttp(request.url)) {
    throw permanentError(`${safeUrl(request.url)} is not an http or https URL`)
  }
  const url = new URL(request.url)
  const authorization = request.headers?.authorization ?? basicCredentials(url)
  url.username = url.password = ''
  return { ...request, url, headers: { ...request.headers, authorization } }
}

/**
 * Returns the request for a redirect's `Location`. Credentials and private headers are dropped when
 * the origin changes, and a redirect from https to http is refused.
 */
export function followRedirect(request: Request, location: string | undefined): Request {
  const url = location ? parseUrl(location, request.url) : undefined
  if (!url) throw permanentError('it redirects without a valid address')
  if (!isHttp(url)) throw permanentError(`it redirects to ${url.protocol} and not to http or https`)
  if (request.url.protocol === 'https:' && url.protocol === 'http:') {
    throw permanentError(`it redirects from https to ${url.origin}, which is not secure`)
  }
  if (url.origin === request.url.origin) return prepareRequest({ ...request, url })
  const headers = { ...request.headers, authorization: undefined }
  return prepareRequest({ ...request, url, headers, privateHeaders: undefined })
}
