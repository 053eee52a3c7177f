/**
 * Chooses the proxy for a URL by the rules of GitHub's runner. Like the Actions toolkit, it also
 * accepts `*` and IP addresses in `no_proxy`.
 */
import { AttemptError } from './errors.js'
import { isHttp, parseUrl, portOf } from './url.js'

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/

/**
 * Whether `no_proxy` covers the URL. `example.com` covers that host and its subdomains,
 * `.example.com` only the subdomains, and `example.com:8443` only that port.
 */
function isExempt(url: URL, noProxy: string): boolean {
  return noProxy.split(',').some((rawEntry) => {
    const entry = rawEntry.trim().toLowerCase()
    if (entry === '*' || `[${entry}]` === url.hostname) return true
    const [, host, port] = /^(.+?)(?::(\d+))?$/.exec(entry) ?? []
    if (!host || (port && port !== portOf(url))) return false
    return url.hostname === host || url.hostname.endsWith(host.startsWith('.') ? host : `.${host}`)
  })
}

function isWellFormed(proxy: URL): boolean {
  const { username, password, pathname, search, hash } = proxy
  try {
    decodeURIComponent(`${username}:${password}`)
  } catch {
    return false
  }
  // An "@" after the host means that the password has an unencoded "/", "?" or "#". In
  // `http://me:1/2@proxy`, the parser would take `me:1` for the host.
  return isHttp(proxy) && !(pathname + search + hash).includes('@')
}

/**
 * Returns the proxy for a URL, or undefined to connect directly. Throws if the variable is
 * malformed.
 */
export function proxyFor(url: URL, env = process.env): URL | undefined {
  const read = (name: string): string => (env[name] || env[name.toUpperCase()] || '').trim()
  const variable = url.protocol === 'https:' ? 'https_proxy' : 'http_proxy'
  const address = read(variable)
  if (!address || LOOPBACK.test(url.hostname) || isExempt(url, read('no_proxy'))) return undefined
  const proxy = parseUrl(address.includes('://') ? address : `http://${address}`)
  if (proxy && isWellFormed(proxy)) return proxy
  throw new AttemptError(`${variable} is not an http or https URL`, {
    isPermanent: true,
    hint: 'Write it as http://user:password@host:port, with special characters percent-encoded.'
  })
}
