/** The entry point for verifying a signature: it picks the scheme and supplies the trusted keys. */
import { Failure, rethrowUnlessFailure } from '../core/errors.js'
import type { Finding } from '../core/report.js'
import {
  BUNDLE_SUFFIXES,
  CERTIFICATE_SUFFIXES,
  PYPI_SUFFIXES,
  SIGNATURE_SUFFIXES
} from '../detect/suffixes.js'
import type { Tree } from '../sources/tree.js'
import { withCertificate } from './certificate.js'
import { loadKeyMaterial, type DownloadKey } from './key-material.js'
import { minisign } from './minisign/scheme.js'
import { mayHoldText } from './openpgp/detect.js'
import { openpgp } from './openpgp/scheme.js'
import { pem } from './pem/scheme.js'
import {
  badSignature,
  ContentChanged,
  unknownKey,
  type GoodSignature,
  type Scheme,
  type SignedContent,
  type Trust,
  type Verifier
} from './scheme.js'
import { SCHEMES } from './schemes.js'
import { holdsBundles } from './sigstore/forms.js'

interface KeyringOptions {
  trust: Trust
  /** False if attestations are checked instead, so that a list or a sidecar need not be signed. */
  isRequired: boolean
  /** The warning to add when a signature was made with a key and not by a keyless signer. */
  keySignatureWarning?: Finding
  /** It is used only if `trust` has fingerprints. */
  download: DownloadKey
}

/** Everything that a run trusts: the keys of `public-key` and the identities of `signer`. */
export class Keyring implements Verifier {
  /** The names of the inputs that ask for a signature, for use in messages. */
  readonly inputs: readonly string[]
  /** The suffixes under which to look for a file's signature, the most likely first. */
  readonly suffixes: readonly string[]
  readonly isRequired: boolean
  private readonly trust: Trust
  private readonly keySignatureWarning: Finding | undefined

  private constructor(
    private readonly verifiers: ReadonlyMap<Scheme, Verifier>,
    { trust, isRequired, keySignatureWarning }: KeyringOptions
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
    this.keySignatureWarning = keySignatureWarning
  }

  /**
   * Returns a keyring for the values of `public-key`. Throws `bad-key` if they hold no key, or if
   * every key was skipped and there is no signer either.
   */
  static async load(
    tree: Tree,
    values: readonly string[],
    options: KeyringOptions
  ): Promise<Keyring> {
    const verifiers = new Map<Scheme, Verifier>()
    const { fingerprints } = options.trust
    const download = fingerprints && options.download
    const { keys, files } = await loadKeyMaterial(tree, values, 'public-key', download)
    // A key of another scheme cannot have one of the fingerprints, so it must not be trusted.
    for (const [scheme, schemeKeys] of fingerprints
      ? [[openpgp, keys.get(openpgp) ?? []] as const]
      : keys) {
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

  /**
   * The suffixes of the files that belong to a signature in this run. Names such as
   * `main.js.bundle` and `server.pem` are ordinary files, unless this run could need them to verify
   * a signature.
   */
  get companionSuffixes(): readonly string[] {
    const requiresBundles =
      this.isRequired && (this.trust.signers.length > 0 || this.verifiers.has(pem))
    if (!requiresBundles) return this.suffixes.filter((suffix) => suffix !== '.bundle')
    const certificates = this.trust.searchLog ? CERTIFICATE_SUFFIXES : []
    return [...this.suffixes, ...PYPI_SUFFIXES, ...certificates]
  }

  get warnings(): Finding[] {
    return [...this.verifiers.values()].flatMap(({ warnings = [] }) => warnings)
  }

  /** Returns whether a file that was read as a list or a sidecar is really a Sigstore bundle. */
  isBundle(data: Buffer): boolean {
    return holdsBundles(data)
  }

  /**
   * Returns a bare signature joined with the certificate beside it, if this run may look the two up
   * in a transparency log. Returns any other signature unchanged.
   */
  async addCertificate(signature: Buffer, tree: Tree, path: string): Promise<Buffer> {
    const isBare = SCHEMES.find((one) => one.recognizes(signature, true)) === pem
    return isBare && this.trust.searchLog
      ? withCertificate(signature, tree, path, !this.verifiers.has(pem))
      : signature
  }

  /**
   * Returns whether a trusted signer made this signature over different content. It is false
   * whenever that cannot be known: a bare signature does not name its key, and a signed copy covers
   * its own text.
   */
  async isStale(signature: Buffer, signed: SignedContent): Promise<boolean> {
    const scheme = this.schemeOf(signature)
    if (scheme === pem || mayHoldText(signature)) return false
    try {
      const verifier = await this.verifierOf(scheme)
      if (verifier.isStale) return await verifier.isStale(signature, signed)
      await verifier.verify(signature, signed)
      return false
    } catch (error) {
      rethrowUnlessFailure(error)
      return error instanceof ContentChanged
    }
  }

  /**
   * Returns who signed the content. Throws unless the signature is good and its signer is trusted.
   */
  async verify(signature: Buffer, signed: SignedContent): Promise<GoodSignature> {
    if (signature.length === 0) throw badSignature('The signature is empty.')
    const { keySignatureWarning } = this
    const scheme = this.schemeOf(signature)
    if (this.trust.fingerprints && scheme !== openpgp && this.trust.signers.length === 0) {
      throw unknownKey('This is not an OpenPGP signature, and key-fingerprint accepts no other.')
    }
    const good = await (await this.verifierOf(scheme)).verify(signature, signed)
    if (!keySignatureWarning || good.identity) return good
    return { ...good, warnings: [...(good.warnings ?? []), keySignatureWarning] }
  }

  private schemeOf(signature: Buffer): Scheme {
    return SCHEMES.find((one) => one.recognizes(signature, this.verifiers.has(one))) as Scheme
  }

  /**
   * Returns the scheme's verifier. If the user gave no key of this scheme, a verifier without keys
   * is loaded. It can still accept a keyless signer, or name the key that is missing.
   */
  private async verifierOf(scheme: Scheme): Promise<Verifier> {
    return this.verifiers.get(scheme) ?? scheme.load([], this.trust)
  }
}
