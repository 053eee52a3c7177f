/** With `attestation`, the files vouch for themselves: a list or sidecar need not be there, or be signed. */
import { isBundleName } from '../detect/suffixes.js'
import type { SignatureFile } from '../signatures/document.js'
import type { Scope } from './scope.js'

/**
 * The scope in which to open one document. Where no signature is required, a bundle that is there
 * must still be good, and a signature that only a key could check is reported as not checked.
 */
export function scopeFor(data: Buffer, detached: readonly SignatureFile[], scope: Scope): Scope {
  if (!scope.keyring || scope.keyring.isRequired) return scope
  const hasBundle = detached.some(({ path }) => isBundleName(path)) || scope.keyring.isBundle(data)
  return hasBundle ? scope : { ...scope, keyring: undefined }
}
