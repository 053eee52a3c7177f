import { Failure, findingOf } from '../core/errors.js'
import type { Finding } from '../core/report.js'
import {
  BUNDLE_SUFFIXES,
  CERTIFICATE_SUFFIXES,
  PYPI_SUFFIXES,
  SIGNATURE_SUFFIXES
} from '../detect/suffixes.js'
import type { Tree } from '../sources/tree.js'
import { withCertificate } from './certificate.js'
import { loadKeyMaterial } from './key-material.js'
import { minisign } from './minisign/scheme.js'
import { mayHoldText } from './openpgp/layout.js'
import { openpgp } from './openpgp/scheme.js'
import { pem } from './pem/scheme.js'
import {
  badSignature,
  ContentChanged,
  type GoodSignature,
  type Scheme,
  type Signed,
  type Trust,
  type Verifier
} from './scheme.js'
import { SCHEMES } from './schemes.js'
import { holdsBundles } from './sigstore/forms.js'

interface KeyringOptions {
  trust: Trust
  /** False where attestations stand in for a signature on a list or sidecar. */
  isRequired: boolean
  /** What to warn of where a key signed, and not one of the signers. */
  ifByKey?: Finding
}

/** The keys of `public-key` and the identities of `signer`, and no others. */
export class Keyring implements Verifier {
  /** The inputs that ask for a signature, for messages. */
  readonly inputs: readonly string[]
  /** Of the signatures that count beside a file, the likeliest first. */
  readonly suffixes: readonly string[]
  readonly isRequired: boolean
  private readonly trust: Trust
  private readonly ifByKey: Finding | undefined

  private constructor(
    private readonly verifiers: ReadonlyMap<Scheme, Verifier>,
    { trust, isRequired, ifByKey }: KeyringOptions
  ) {
    const hasSigners = trust.signers.length > 0
    this.inputs = [...(verifiers.size > 0 ? ['public-key'] : []), ...(hasSigners ? ['signer'] : [])]
    const mostLikely = [
      ...(hasSigners ? BUNDLE_SUFFIXES : []),
      ...(verifiers.has(openpgp) ? ['.asc'] : []),
      ...(verifiers.has(minisign) ? ['.minisig'] : []),
      '.sig'
    ]
    this.suffixes = [...new Set([...mostLikely, ...SIGNATURE_SUFFIXES, ...BUNDLE_SUFFIXES])]
    this.isRequired = isRequired
    this.trust = trust
    this.ifByKey = ifByKey
  }

  static async load(
    tree: Tree,
    values: readonly string[],
    options: KeyringOptions
  ): Promise<Keyring> {
    const verifiers = new Map<Scheme, Verifier>()
    const { keys, files } = await loadKeyMaterial(tree, values, 'public-key')
    for (const [scheme, schemeKeys] of keys) {
      verifiers.set(scheme, await scheme.load(schemeKeys, options.trust, files))
    }
    if (values.length > 0 && verifiers.size === 0) {
      throw new Failure({ code: 'bad-key', message: 'public-key holds no key, only white space.' })
    }
    const keyring = new Keyring(verifiers, options)
    const [firstWarning] = keyring.warnings
    const hasNoKey = [...verifiers.values()].every(({ hasNoUsableKey }) => hasNoUsableKey)
    if (firstWarning && hasNoKey && options.trust.signers.length === 0) {
      throw new Failure({ ...firstWarning, code: 'bad-key' })
    }
    return keyring
  }

  /** `main.js.bundle` or `server.pem` is a file like any other, unless the run could require it. */
  get companions(): readonly string[] {
    const requiresBundles =
      this.isRequired && (this.trust.signers.length > 0 || this.verifiers.has(pem))
    if (!requiresBundles) return this.suffixes.filter((suffix) => suffix !== '.bundle')
    const certificates = this.trust.searchLog ? CERTIFICATE_SUFFIXES : []
    return [...this.suffixes, ...PYPI_SUFFIXES, ...certificates]
  }

  get warnings(): Finding[] {
    return [...this.verifiers.values()].flatMap(({ warnings = [] }) => warnings)
  }

  /** Whether a file that was taken for a list or a sidecar is a Sigstore bundle. */
  isBundle(data: Buffer): boolean {
    return holdsBundles(data)
  }

  /** Adds the certificate beside a bare signature, where the run could verify the two. */
  async addCertificate(signature: Buffer, tree: Tree, path: string): Promise<Buffer> {
    const isBare = SCHEMES.find((one) => one.recognizes(signature, true)) === pem
    return isBare && this.trust.searchLog
      ? withCertificate(signature, tree, path, !this.verifiers.has(pem))
      : signature
  }

  /**
   * Whether a trusted signer is known to have made this signature over other bytes. A bare
   * signature does not say whose it is, and a signed copy is of its own text.
   */
  async isStale(signature: Buffer, signed: Signed): Promise<boolean> {
    const scheme = this.schemeOf(signature)
    if (scheme === pem || mayHoldText(signature)) return false
    try {
      const verifier = await this.verifierOf(scheme)
      if (verifier.isStale) return await verifier.isStale(signature, signed)
      await verifier.verify(signature, signed)
      return false
    } catch (error) {
      findingOf(error)
      return error instanceof ContentChanged
    }
  }

  async verify(signature: Buffer, signed: Signed): Promise<GoodSignature> {
    if (signature.length === 0) throw badSignature('The signature is empty.')
    const { ifByKey } = this
    const good = await (await this.verifierOf(this.schemeOf(signature))).verify(signature, signed)
    if (!ifByKey || good.identity) return good
    return { ...good, warnings: [...(good.warnings ?? []), ifByKey] }
  }

  private schemeOf(signature: Buffer): Scheme {
    return SCHEMES.find((one) => one.recognizes(signature, this.verifiers.has(one))) as Scheme
  }

  /** Without a key of its kind, a scheme can still say whose signature this is. */
  private async verifierOf(scheme: Scheme): Promise<Verifier> {
    return this.verifiers.get(scheme) ?? scheme.load([], this.trust)
  }
}
