import type { Key } from 'openpgp'
import type { Context } from '../modes/run.js'
import { Failure } from '../core/errors.js'
import { ed25519Scheme, verifyEd25519 } from './minisign.js'
import { loadMaterial } from './key-material.js'
import { badSignature, type GoodSignature, type Signed } from './scheme.js'

function loadOpenPgp(): Promise<typeof import('./openpgp/verify.js')> {
  return import(/* webpackChunkName: "openpgp" */ './openpgp/verify.js')
}

/** The keys of `public-key`, and no others. */
export class Keyring {
  private constructor(
    private readonly openpgp: readonly Key[],
    private readonly ed25519: readonly Buffer[]
  ) {}

  static async load(context: Context, values: readonly string[]): Promise<Keyring> {
    const { openpgp, ed25519 } = await loadMaterial(context, values, 'public-key')
    const keys =
      openpgp.length > 0 ? await (await loadOpenPgp()).readKeyBlocks(openpgp, 'public-key') : []
    if (keys.some((key) => key.isPrivate())) {
      throw new Failure({
        code: 'bad-key',
        message: 'public-key holds a private key.',
        hint: 'Verifying needs only the public one: gpg --armor --export <fingerprint>.'
      })
    }
    return new Keyring(keys, ed25519)
  }

  /** Throws a `Failure` unless one of the keys made a good signature. */
  async verify(signature: Buffer, signed: Signed): Promise<GoodSignature> {
    if (signature.length === 0) throw badSignature('The signature is empty.')
    if (ed25519Scheme(signature)) return verifyEd25519(this.ed25519, signature, signed)
    return (await loadOpenPgp()).verifyOpenPgp(this.openpgp, signature, signed)
  }
}
