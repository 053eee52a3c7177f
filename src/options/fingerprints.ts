/** Reads the input `key-fingerprint`. */
import { UsageError } from '../core/errors.js'
import { lines } from './values.js'

/** Version 4 keys have 40 digits, and version 6 keys have 64. */
const FINGERPRINT = /^(?:[0-9A-F]{40}|[0-9A-F]{64})$/
const KEY_ID = /^(?:[0-9A-F]{8}|[0-9A-F]{16})$/

/**
 * Returns the fingerprints in upper case, without spaces and `0x`. An error never quotes a line,
 * because someone may have pasted a private key here.
 */
export function fingerprints(raw: unknown, input: string): string[] {
  return lines(raw, input).map((line, index) => {
    const digits = line.replace(/\s/g, '').replace(/^0x/i, '').toUpperCase()
    if (FINGERPRINT.test(digits)) return digits
    const fault = KEY_ID.test(digits)
      ? 'is a short key ID, which another key can have too'
      : 'is not an OpenPGP fingerprint'
    throw new UsageError(
      `Line ${index + 1} of ${input} ${fault}. Give all 40 or 64 hex digits, as gpg --fingerprint prints them, with one fingerprint on each line.`
    )
  })
}
