/** Inputs that are URLs. No message shows one whole, since it may hold a password or a token. */
import { UsageError } from '../core/errors.js'
import { text } from './values.js'

const HOST_AFTER_AT =
  /@(?:(?!v?\d+\.\d)(?:[\w-]+\.)+[a-z]{2,}|localhost|\d+(?:\.\d+){3}|\[[\da-f:]+\]|[\w-]+(?=:))(?::\d+)?\//i

/** A drive's letter is no scheme. */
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
 * In `https://me:12/34@host.example/`, a parser takes `me:12` for the host and would send the rest
 * as a path. But `/@scope/`, `/tool@1.0/` and `icon@2x.png` are sound.
 */
export function hasRawPassword(value: string): boolean {
  const [, authority = '', rest = ''] = /:\/\/([^/?#\\]*)(.*)$/s.exec(value) ?? []
  if (!rest.includes('@')) return false
  if (!URL.canParse(value)) return true
  // No user is called files.example.com.
  if (/^(?:[^@]*@)?(?:[\w-]+\.){2,}[a-z]+:\d+$/i.test(authority)) return false
  const isBareWord = /^(?!localhost\b)[^.[]*$/.test(authority.replace(/^.*@/, ''))
  const hasColon = authority.includes(':')
  if (HOST_AFTER_AT.test(rest)) return hasColon || isBareWord
  return hasColon && isBareWord && /[^/]@[a-z][\w-]*\/|^.[^/]*@[a-z-]+(?:\.[a-z-]+)+$/i.test(rest)
}
