/** Reads and unlocks the OpenPGP key in the input `private-key`. */
import { SecretKeyPacket } from 'openpgp'
import { Failure } from '../../core/errors.js'
import type { Tree } from '../../sources/tree.js'
import { loadKeyMaterial } from '../key-material.js'
import type { Key } from './key-packet.js'
import { describeSkipped, KeyStore, type Certificate } from './key-store.js'
import { formatDate, now, keyValidity } from './key-validity.js'
import { openpgp } from './scheme.js'

export interface PrivateKey {
  /** Everything that the input holds. */
  keys: KeyStore
  certificate: Certificate
  /** The unlocked key or subkey that signs. */
  secret: SecretKeyPacket
}

const EXPORT_HINT = 'Export the private one: gpg --armor --export-secret-keys <fingerprint>.'

function badKey(message: string, hint?: string): Failure {
  return new Failure({ code: 'bad-key', message, ...(hint && { hint }) })
}

/** Returns the secret part of a key, or undefined if it was exported without one. */
async function readSecret({ secret, fingerprint }: Key): Promise<SecretKeyPacket | undefined> {
  if (!secret) return undefined
  const packet = new SecretKeyPacket()
  try {
    await packet.read(secret)
  } catch {
    throw badKey(`The secret part of the key ${fingerprint} is damaged.`)
  }
  return packet.isMissingSecretKeyMaterial() ? undefined : packet
}

/**
 * Returns the key that gpg would sign with: the newest subkey that can sign, or else the primary
 * key.
 */
async function chooseKey(keys: KeyStore, certificate: Certificate): Promise<SecretKeyPacket> {
  const { primary, subkeys } = certificate
  const failures: string[] = []
  for (const key of [...subkeys.toSorted((a, b) => b.created - a.created), primary]) {
    const validity = await keyValidity(keys, certificate, key)
    if ('failure' in validity) {
      // Most keys have an encryption subkey. That it cannot sign is normal, so it is not reported.
      if (!validity.hasOtherUse) failures.push(validity.failure)
    } else if (validity.expires <= now()) {
      failures.unshift(`expired on ${formatDate(validity.expires)}`)
    } else {
      const secret = await readSecret(key)
      if (secret) return secret
      failures.unshift('was exported without its secret part, which may be on a smartcard')
    }
  }
  const [failure] = failures
  throw badKey(
    `The key ${primary.fingerprint} cannot sign: it ${failure ?? 'has no part that is meant for signing'}.`
  )
}

async function unlock(secret: SecretKeyPacket, name: string, passphrase?: string): Promise<void> {
  if (secret.isDecrypted()) return
  if (passphrase === undefined) {
    throw badKey(
      'private-key is locked, and no passphrase is given.',
      'Set passphrase or, on the command line, SUMGATE_PASSPHRASE.'
    )
  }
  // Storing a secret often adds a line end.
  for (const one of new Set([passphrase, passphrase.replace(/\r?\n$/, ''), passphrase.trim()])) {
    await secret.decrypt(one).catch(() => undefined)
    if (secret.isDecrypted()) return
  }
  throw badKey(`Wrong passphrase for the key ${name}.`)
}

/** Returns the unlocked key from text or a path. Throws a `Failure` if it cannot sign. */
export async function loadPrivateKey(
  tree: Tree,
  value: string,
  passphrase?: string
): Promise<PrivateKey> {
  const { keys: material } = await loadKeyMaterial(tree, [value], 'private-key')
  const files = material.get(openpgp)
  if (!files) {
    throw badKey(
      'private-key is not an OpenPGP key, the only kind that can sign here.',
      EXPORT_HINT
    )
  }
  const keys = await KeyStore.read(files)
  const [certificate, ...others] = keys.certificates.filter(({ primary }) => primary.secret)
  // What was skipped may be the key that is meant, or its revocation.
  const [skipped] = keys.skipped
  if (skipped) {
    throw badKey(`private-key cannot be used. ${describeSkipped(skipped)}.`, skipped.hint)
  }
  if (!certificate) {
    throw badKey('private-key is a public key, which cannot sign.', EXPORT_HINT)
  }
  if (others.length > 0) {
    throw badKey('private-key holds several keys. Export the one that signs.')
  }
  const { fingerprint } = certificate.primary
  const secret = await chooseKey(keys, certificate)
  await unlock(secret, fingerprint, passphrase)
  await secret.validate().catch(() => {
    throw badKey(`The secret part of the key ${fingerprint} is damaged.`)
  })
  return { keys, certificate, secret }
}
