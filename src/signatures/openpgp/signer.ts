/** Makes detached OpenPGP signatures with `private-key`. */
import { config, enums, SecretKeyPacket, PacketList, Signature, SignaturePacket } from 'openpgp'
import { Failure, findingOf } from '../../core/errors.js'
import type { Tree } from '../../sources/tree.js'
import { loadKeyMaterial } from '../key-material.js'
import type { SignedContent } from '../scheme.js'
import { hashBytes, startHash } from './digest.js'
import type { Key } from './key-packet.js'
import { describeSkipped, KeyStore, type Certificate } from './key-store.js'
import { openpgp } from './scheme.js'
import { trailerOf } from './signature-packet.js'
import { formatDate, now, keyValidity } from './key-validity.js'
import { OpenPgpVerifier } from './verify.js'

/**
 * Exactly one block without headers, as `sign` writes it. An existing signature file is kept only
 * if it matches, so that text that someone else added is never published again.
 */
const OWN_ARMOR =
  /^-----BEGIN PGP SIGNATURE-----\n\n[A-Za-z0-9+/=\n]+-----END PGP SIGNATURE-----\n$/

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

/**
 * A signature packet that hashes its content as a stream. OpenPGP.js would keep it all in memory.
 */
class StreamedSignature extends SignaturePacket {
  override signatureType = enums.signature.binary
  override hashAlgorithm = enums.hash.sha512
  declare salt: Uint8Array | null

  constructor(private readonly content: SignedContent) {
    super()
  }

  toHash(): undefined {
    return undefined
  }

  async hash(): Promise<Uint8Array> {
    const start = { hashAlgorithm: this.hashAlgorithm, salt: Buffer.from(this.salt ?? []) }
    const hash = await this.content.read((chunks) => hashBytes(startHash(start)!, chunks))
    return new Uint8Array(hash.update(trailerOf(this.signatureData as Uint8Array)).digest())
  }
}

export class Signer {
  private constructor(
    readonly fingerprint: string,
    private readonly secret: SecretKeyPacket,
    private readonly verifier: OpenPgpVerifier
  ) {}

  static async load(tree: Tree, value: string, passphrase?: string): Promise<Signer> {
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
    return new Signer(fingerprint, secret, new OpenPgpVerifier(keys))
  }

  /**
   * Returns an armored detached signature. Signing gives different bytes each time, so `previous`
   * is returned if it is still a good signature by this key. A second run then changes nothing.
   */
  async sign(signed: SignedContent, previous?: Buffer): Promise<string> {
    if (previous && (await this.hasSigned(signed, previous))) return previous.toString()
    const packet = new StreamedSignature(signed)
    packet.publicKeyAlgorithm = this.secret.algorithm
    // The library's declared type lacks the last parameter.
    const sign = packet.sign.bind(packet) as (...parameters: unknown[]) => Promise<void>
    await sign(this.secret, undefined, new Date(), true, config)
    const packets = new PacketList<SignaturePacket>()
    packets.push(packet)
    return new Signature(packets).armor()
  }

  private async hasSigned(signed: SignedContent, signature: Buffer): Promise<boolean> {
    if (!OWN_ARMOR.test(signature.toString('latin1'))) return false
    try {
      const asFile = { read: signed.read.bind(signed) }
      const { signer, warnings = [] } = await this.verifier.verify(signature, asFile)
      // Replace a text-mode signature, because it would still verify after the line ends change.
      const isWeak = warnings.some(({ code }) => code === 'weak-signature')
      return signer === this.fingerprint && !isWeak
    } catch (error) {
      if (findingOf(error).code === 'bad-signature') return false
      throw error
    }
  }
}
