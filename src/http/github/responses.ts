/** Reads the paging header and the error bodies of GitHub's API. */
import { shorten } from '../../core/message-parts.js'
import { redactUrls } from '../url.js'

/** Returns the query of the next page that a `Link` header names, if it names one. */
export function nextPageQuery(link = ''): URLSearchParams | undefined {
  // <https://api.github.com/repositories/1/releases?page=2>; rel="next", <…?page=9>; rel="last"
  const match = /<[^<>?]*\??([^<>]*)>[^<]*rel="next"/.exec(link)
  return match ? new URLSearchParams(match[1]) : undefined
}

function parseObject(text: string): object | undefined {
  try {
    const value: unknown = JSON.parse(text)
    return (typeof value === 'object' && value) || undefined
  } catch {
    return undefined
  }
}

/**
 * Returns the message of an error body such as `{"message": "Not Found"}`: on one short line, and
 * without the token or the secrets of any URL. Returns undefined for any other body.
 */
export function apiErrorMessage(text: string, token: string | undefined): string | undefined {
  const { message, errors } = (parseObject(text) ?? {}) as { message?: unknown; errors?: unknown }
  if (typeof message !== 'string') return undefined
  const full = errors ? `${message} ${JSON.stringify(errors)}` : message
  const safe = redactUrls(token ? full.replaceAll(token, '***') : full)
  return shorten(safe.replace(/\s+/g, ' ').replace(/\.$/, ''), 300)
}
