import { unescape } from 'node:querystring'

export function isHttp({ protocol }: URL): boolean {
  return protocol === 'http:' || protocol === 'https:'
}

export function parseUrl(text: string, base?: URL): URL | undefined {
  return URL.canParse(text, base?.href) ? new URL(text, base) : undefined
}

/** A URL for showing: without credentials, query and fragment, even where it is malformed. */
export function safeUrl(url: URL | string): string {
  const parsed = typeof url === 'string' ? parseUrl(url) : url
  if (parsed && isHttp(parsed)) return parsed.origin + parsed.pathname
  // Here a password may hold a raw "/" or "?", and a query a raw "@".
  const [, scheme = '', rest = ''] = /^([a-z][a-z\d+.-]*:\/\/)?(.*)$/is.exec(String(url)) ?? []
  const end = rest.search(/[?#]|$/)
  return scheme + rest.slice(rest.lastIndexOf('@') + 1, end)
}

/** For text that a server wrote, which may quote the address that it was asked for. */
export function redactUrls(text: string): string {
  return text
    .replace(/\bhttps?:\/\/[^\s"<>]+/gi, (url) => safeUrl(url))
    .replace(/\?[^\s"<>=]+=[^\s"<>]*/g, '')
}

/** The header's value for a URL's `user:password@`. */
export function basicCredentials({ username, password }: URL): string | undefined {
  if (!username && !password) return undefined
  return `Basic ${Buffer.from(`${unescape(username)}:${unescape(password)}`).toString('base64')}`
}

export function portOf({ port, protocol }: URL): string {
  return port || (protocol === 'https:' ? '443' : '80')
}
