import { decryptKey, sign, type PrivateKey, type Signature } from 'openpgp'
import { errorMessage, Failure, findingOf } from '../../core/errors.js'
import { Tree } from '../../sources/tree.js'
import { loadMaterial } from '../key-material.js'
import type { Signed } from '../scheme.js'
import { openpgp } from './scheme.js'
import { drain, withStreamedMessage } from './stream.js'
import { fingerprint, readKeyBlocks, verifyOpenPgp } from './verify.js'

function badKey(message: string, hint?: string): Failure {
  return new Failure({ code: 'bad-key', message, ...(hint && { hint }) })
}

async function unlock(key: PrivateKey, passphrase: string | undefined): Promise<PrivateKey> {
  let signingKey
  try {
    signingKey = await key.getSigningKey()
  } catch (error) {
    throw badKey(`The key ${fingerprint(key)} cannot sign: ${errorMessage(error)}.`)
  }
  if (signingKey.keyPacket.isDecrypted()) return key
  if (passphrase === undefined) {
    throw badKey(
      'private-key is locked, and no passphrase is given.',
      'Set passphrase or, on the command line, SUMGATE_PASSPHRASE.'
    )
  }
  // Storing a secret often adds a line end.
  for (const candidate of new Set([
    passphrase,
    passphrase.replace(/\r?\n$/, ''),
    passphrase.trim()
  ])) {
    const unlocked = await decryptKey({ privateKey: key, passphrase: candidate }).catch(() => null)
    if (unlocked) return unlocked
  }
  throw badKey(`Wrong passphrase for the key ${fingerprint(key)}.`)
}

export class Signer {
  private constructor(private readonly key: PrivateKey) {}

  static async load(tree: Tree, value: string, passphrase?: string): Promise<Signer> {
    const material = await loadMaterial(tree, [value], 'private-key')
    const keys = await readKeyBlocks(material.get(openpgp) ?? [], 'private-key')
    const [key, ...others] = keys.filter((candidate) => candidate.isPrivate())
    if (!key) {
      throw badKey(
        'private-key is a public key, which cannot sign.',
        'Export the private one: gpg --armor --export-secret-keys <fingerprint>.'
      )
    }
    if (others.length > 0) {
      throw badKey('private-key holds several keys. Export the one that signs.')
    }
    return new Signer(await unlock(key, passphrase))
  }

  get fingerprint(): string {
    return fingerprint(this.key)
  }

  /**
   * An armored detached signature. Signing never gives the same bytes twice, so `previous` is kept
   * where it is still this key's good signature: a second run then changes nothing.
   */
  async sign(signed: Signed, previous?: Buffer): Promise<string> {
    if (previous && (await this.hasSigned(signed, previous))) return previous.toString()
    return signed.read((chunks) =>
      withStreamedMessage(chunks, async (message) => {
        let signature: Signature
        try {
          const options = { signingKeys: this.key, detached: true, format: 'object' } as const
          signature = (await sign({ message, ...options })) as unknown as Signature
        } catch (error) {
          throw badKey(`The key ${this.fingerprint} cannot sign: ${errorMessage(error)}.`)
        }
        // Any other format makes openpgp keep the whole message in memory.
        let armored = ''
        await Promise.all([
          drain(message.getLiteralData()),
          drain<string>(signature.armor(), (part) => (armored += part))
        ])
        return armored
      })
    )
  }

  private async hasSigned(signed: Signed, signature: Buffer): Promise<boolean> {
    if (!OWN_ARMOR.test(signature.toString('latin1'))) return false
    try {
      await verifyOpenPgp([this.key.toPublic()], signature, signed)
      return true
    } catch (error) {
      if (findingOf(error).code === 'bad-signature') return false
      throw error
    }
  }
}

/** One block as `sign` writes it, so that nothing foreign is carried along. */
const OWN_ARMOR =
  /^-----BEGIN PGP SIGNATURE-----\n\n[A-Za-z0-9+/=\n]+-----END PGP SIGNATURE-----\n$/
