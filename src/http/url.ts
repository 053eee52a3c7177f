import { unescape } from 'node:querystring'

export function isHttp({ protocol }: URL): boolean {
  return protocol === 'http:' || protocol === 'https:'
}

export function parseUrl(text: string, base?: URL): URL | undefined {
  return URL.canParse(text, base?.href) ? new URL(text, base) : undefined
}

/**
 * Returns a URL that is safe to show: without credentials, query and fragment, even if it is
 * malformed. `https://me:pw@host/a?key=1` becomes `https://host/a`.
 */
export function safeUrl(url: URL | string): string {
  const parsed = typeof url === 'string' ? parseUrl(url) : url
  if (parsed && isHttp(parsed)) return parsed.origin + parsed.pathname
  // In a malformed URL, a password may hold an unencoded "/" or "?", and a query an "@". So keep
  // only what is both after the last "@" and before the first "?" or "#", which may be nothing.
  const [, scheme = '', rest = ''] = /^([a-z][a-z\d+.-]*:\/\/)?(.*)$/is.exec(String(url)) ?? []
  const end = rest.search(/[?#]|$/)
  return scheme + rest.slice(rest.lastIndexOf('@') + 1, end)
}

/**
 * Returns the text without the credentials and queries of any URLs in it. A server's message may
 * quote the URL that it was asked for.
 */
export function redactUrls(text: string): string {
  return text
    .replace(/\bhttps?:\/\/[^\s"<>]+/gi, (url) => safeUrl(url))
    .replace(/\?[^\s"<>=]+=[^\s"<>]*/g, '')
}

/** Returns the `Authorization` value for a URL's `user:password@`, if it has that part. */
export function basicCredentials({ username, password }: URL): string | undefined {
  if (!username && !password) return undefined
  return `Basic ${Buffer.from(`${unescape(username)}:${unescape(password)}`).toString('base64')}`
}

export function portOf({ port, protocol }: URL): string {
  return port || (protocol === 'https:' ? '443' : '80')
}
