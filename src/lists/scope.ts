import type { Pacer } from '../core/concurrency.js'
import type { Findings } from '../core/findings.js'
import { isBundleName } from '../detect/suffixes.js'
import type { SignatureFile } from '../signatures/document.js'
import type { Keyring } from '../signatures/keyring.js'
import type { Tree } from '../sources/tree.js'

/** Where lists and sidecars are looked for, and who must have signed them. */
export interface Scope {
  /** Where the run's files are. */
  tree: Tree
  /** The working directory, which may be the same. */
  localTree: Tree
  /** Absent when no signature is required. */
  keyring?: Keyring
  /** Each file has a signature over its own bytes, so a list or sidecar needs none. */
  filesAreSigned?: boolean
  /** No file is left out as a companion, as under `attestation: release`, which names every asset. */
  treatsCompanionsAsFiles?: boolean
  findings: Findings
  pacer: Pacer
}

/**
 * Returns the scope in which to open one list or sidecar. With `attestation` alone, it needs no
 * signature, so the keyring is dropped. A Sigstore bundle that is there must still be good.
 */
export function scopeForDocument(
  data: Buffer,
  detached: readonly SignatureFile[],
  scope: Scope
): Scope {
  if (!scope.keyring || scope.keyring.isRequired) return scope
  const hasBundle = detached.some(({ path }) => isBundleName(path)) || scope.keyring.isBundle(data)
  return hasBundle ? scope : { ...scope, keyring: undefined }
}
