/**
 * Reads inputs that are URLs. An error never quotes one, because it may hold a password or token.
 */
import { UsageError } from '../core/errors.js'
import { text } from './values.js'

/**
 * Matches an `@` followed by a host and a slash, such as `@host.example/` or `@10.0.0.1:8080/`. It
 * does not match a version, such as `@v1.2/`.
 */
const HOST_AFTER_AT =
  /@(?:(?!v?\d+\.\d)(?:[\w-]+\.)+[a-z]{2,}|localhost|\d+(?:\.\d+){3}|\[[\da-f:]+\]|[\w-]+(?=:))(?::\d+)?\//i

/** Whether the value starts with a scheme. That takes two letters, so `C://dist` is a path. */
export function isUrl(value: string): boolean {
  return /^\s*[a-z][a-z\d+.-]+:\/\//i.test(value)
}

export function url(raw: unknown, input: string): string {
  const value = text(raw instanceof URL ? raw.href : raw, input)
  if (!/^https?:\/\//i.test(value)) {
    throw new UsageError(`${input} must start with https:// or http://.`)
  }
  if (/[\r\n]/.test(value)) {
    throw new UsageError(
      `${input} takes one URL. For several files, give their folder, with a final /.`
    )
  }
  if (hasRawPassword(value)) {
    throw new UsageError(
      `${input} seems to have a password with a raw /, ? or #. Percent-encode it, or write an @ of the path as %40.`
    )
  }
  if (!URL.canParse(value)) throw new UsageError(`${input} is not a valid URL.`)
  return value
}

export function isFolderUrl(value: string): boolean {
  return new URL(value).pathname.endsWith('/')
}

/**
 * Whether the URL seems to have a password with an unescaped `/`, `?` or `#`. In
 * `https://me:12/34@host.example/`, a parser takes `me:12` for the host, and the rest of the
 * password would be sent to it as a path. An `@` in `/@scope/`, `/tool@1.0/` or `icon@2x.png` is
 * fine.
 */
export function hasRawPassword(value: string): boolean {
  const [, authority = '', rest = ''] = /:\/\/([^/?#\\]*)(.*)$/s.exec(value) ?? []
  if (!rest.includes('@')) return false
  if (!URL.canParse(value)) return true
  // `files.example.com:8080` is a host and a port, not a user and a password.
  if (/^(?:[^@]*@)?(?:[\w-]+\.){2,}[a-z]+:\d+$/i.test(authority)) return false
  const isBareWord = /^(?!localhost\b)[^.[]*$/.test(authority.replace(/^.*@/, ''))
  const hasColon = authority.includes(':')
  if (HOST_AFTER_AT.test(rest)) return hasColon || isBareWord
  // The real host may also have no dot (`/34@host/`), or no slash after it (`/34@host.example`).
  return hasColon && isBareWord && /[^/]@[a-z][\w-]*\/|^.[^/]*@[a-z-]+(?:\.[a-z-]+)+$/i.test(rest)
}
