/** Implements `key-fingerprint`, which narrows `public-key` to a few primary keys. */
import { Failure } from '../../core/errors.js'
import { count } from '../../core/message-parts.js'
import { unknownKey, UnknownKey } from '../scheme.js'
import type { Certificate, KeyStore } from './key-store.js'
import { readSignatures } from './read-signatures.js'
import { keyIdOf } from './signature-packet.js'

const MAX_KEYS_IN_MESSAGE = 4

function noPinnedKey(others: readonly Certificate[], fingerprints: readonly string[]): Failure {
  for (const { primary, subkeys } of others) {
    const subkey = subkeys.find(({ fingerprint }) => fingerprints.includes(fingerprint))
    if (!subkey) continue
    return new Failure({
      code: 'bad-key',
      message: `key-fingerprint takes primary keys, but ${subkey.fingerprint} is a subkey.`,
      hint: `public-key lists it under ${primary.fingerprint}. Confirm that fingerprint with the publisher, and use it instead.`
    })
  }
  const shown = others.slice(0, MAX_KEYS_IN_MESSAGE).map(({ primary }) => primary.fingerprint)
  if (others.length > shown.length) shown.push(count(others.length - shown.length, 'more key'))
  return new Failure({
    code: 'bad-key',
    message: `public-key has no key with a fingerprint from key-fingerprint. It holds ${shown.join(', ') || 'no usable OpenPGP key'}.`,
    hint: 'If the publisher has changed keys, confirm the new fingerprint through another channel first.'
  })
}

/**
 * Returns the certificates that may not sign, after taking them and their warnings out of `keys`.
 * They can still revoke a pinned key that names them as its revoker. Throws `bad-key` if no key is
 * left.
 */
export function pinKeys(keys: KeyStore, fingerprints: readonly string[]): Certificate[] {
  const isPinned = ({ primary }: Certificate): boolean => fingerprints.includes(primary.fingerprint)
  const excluded = keys.certificates.filter((certificate) => !isPinned(certificate))
  keys.certificates = keys.certificates.filter(isPinned)

  // Damage that cannot be traced to a key is expected in a large KEYS file. In a file of its own,
  // it may have been the revocation of a pinned key.
  const pinnedIds = fingerprints.map(keyIdOf)
  const filesWithKeys = new Set([...keys.certificates, ...excluded].map(({ file }) => file))
  keys.skipped = keys.skipped.filter(({ id, file }) =>
    id ? pinnedIds.includes(id) : !filesWithKeys.has(file)
  )
  // A revocation of a pinned key gets its warning when that key signs.
  keys.standaloneRevocations = []

  if (keys.certificates.length + keys.skipped.length === 0) {
    throw noPinnedKey(excluded, fingerprints)
  }
  return excluded
}

/** Returns a more exact failure if the "unknown" key is in `public-key`, or else `error` itself. */
export function explainIfNotPinned(
  error: unknown,
  signature: Buffer,
  excluded: readonly Certificate[]
): unknown {
  if (!(error instanceof UnknownKey) || excluded.length === 0) return error
  const issuers = new Set(readSignatures(signature).map(({ issuer }) => issuer))
  const signer = excluded.find(({ primary, subkeys }) =>
    [primary, ...subkeys].some(({ id }) => issuers.has(id))
  )
  if (!signer) return error
  return unknownKey(
    `Signed by ${signer.primary.fingerprint}, which is in public-key but not in key-fingerprint.`,
    error.finding.hint
  )
}
