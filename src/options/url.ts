/** Inputs that are URLs. No message shows one whole, since it may hold a password or a token. */
import { UsageError } from '../core/errors.js'
import { text } from './values.js'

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
  if (!URL.canParse(value)) throw new UsageError(`${input} is not a valid URL.`)
  return value
}

export function isFolderUrl(value: string): boolean {
  return new URL(value).pathname.endsWith('/')
}

/** Whether it has credentials, a query or a fragment. */
export function hasSecrets(value: string): boolean {
  return isUrl(value) && /[@?#]/.test(value)
}
