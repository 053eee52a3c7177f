import { Failure } from '../core/errors.js'
import type { Finding } from '../core/report.js'
import { SIGNATURE_SUFFIXES } from '../core/suffixes.js'
import type { Tree } from '../sources/tree.js'
import { loadMaterial } from './key-material.js'
import {
  badSignature,
  type GoodSignature,
  type Scheme,
  type Signed,
  type Verifier
} from './scheme.js'
import { SCHEMES } from './schemes.js'

/** The keys of `public-key`, and no others. */
export class Keyring implements Verifier {
  /** The inputs that ask for a signature, for messages. */
  readonly inputs: readonly string[] = ['public-key']
  /** Of the signatures that count beside a file, the likeliest first. */
  readonly suffixes: readonly string[] = SIGNATURE_SUFFIXES

  private constructor(private readonly verifiers: ReadonlyMap<Scheme, Verifier>) {}

  static async load(tree: Tree, values: readonly string[]): Promise<Keyring> {
    const verifiers = new Map<Scheme, Verifier>()
    for (const [scheme, keys] of await loadMaterial(tree, values, 'public-key')) {
      verifiers.set(scheme, await scheme.load(keys))
    }
    const keyring = new Keyring(verifiers)
    const [why] = keyring.warnings
    if (why && [...verifiers.values()].every(({ isEmpty }) => isEmpty)) {
      throw new Failure({ ...why, code: 'bad-key' })
    }
    return keyring
  }

  get warnings(): Finding[] {
    return [...this.verifiers.values()].flatMap(({ warnings = [] }) => warnings)
  }

  async verify(signature: Buffer, signed: Signed): Promise<GoodSignature> {
    if (signature.length === 0) throw badSignature('The signature is empty.')
    const scheme = SCHEMES.find((candidate) => candidate.recognises(signature)) as Scheme
    // Without a key of its kind, a scheme can still say whose signature this is.
    const verifier = this.verifiers.get(scheme) ?? (await scheme.load([]))
    return verifier.verify(signature, signed)
  }
}
