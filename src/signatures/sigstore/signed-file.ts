/**
 * Checks claims against one file. It remembers the file's digests, to read it as seldom as
 * possible.
 */
import type { KeyObject } from 'node:crypto'
import type { Algorithm } from '../../core/algorithms.js'
import { Failure } from '../../core/errors.js'
import type { Digests } from '../../core/report.js'
import { digestChunks, passThroughAndDigest } from '../../hashing/chunks.js'
import {
  attemptsWith,
  changedOrWrongKey,
  HASHES,
  findSigningKey,
  type Hash
} from '../pem/attempts.js'
import { badSignature, contentChanged, type SignedContent } from '../scheme.js'
import { attestsOtherContent, strongDigests, type Statement } from './statement.js'

/** A signature over a file, with the key that must verify it. */
export interface MessageSignature {
  /** The file's digest according to the bundle. Absent if the bundle states none. */
  stated?: { algorithm: Hash; digest: string }
  signature: Buffer
  key: KeyObject
}

const NIST_CURVES = ['prime256v1', 'secp384r1', 'secp521r1']

const algorithmsIn = (digests: Digests): Algorithm[] => Object.keys(digests) as Algorithm[]

export class SignedFile {
  private known: Digests = {}

  /** The `alsoNeeded` digests are computed during any read, which saves a second read for them. */
  constructor(
    private readonly signed: SignedContent,
    private readonly alsoNeeded: readonly Algorithm[] = []
  ) {}

  /**
   * Returns whether the file has a digest that the claim states, or true for a signature that
   * states none. This verifies no signature, so it must never make a file pass.
   */
  async matchesClaimedDigest(
    claim: { statement: Statement } | { message: MessageSignature }
  ): Promise<boolean> {
    if ('statement' in claim) return this.matchesAnySubject(claim.statement.subjects)
    const { stated } = claim.message
    return !stated || (await this.digests([stated.algorithm]))[stated.algorithm] === stated.digest
  }

  /**
   * Returns at least the `wanted` digests of the file, and reads it only if one is not known yet.
   */
  async digests(wanted: readonly Algorithm[]): Promise<Digests> {
    if (wanted.every((algorithm) => this.known[algorithm])) return this.known
    const { signed } = this
    const all = this.algorithmsToHash(wanted)
    this.remember(
      signed.digests
        ? await signed.digests(all)
        : (await signed.read((chunks) => digestChunks(chunks, all))).digests
    )
    return this.known
  }

  /** Returns the hash algorithm with which `key` signed this file, or undefined if it did not. */
  async findSignedHash(key: KeyObject, signature: Buffer): Promise<Hash | undefined> {
    for (const hash of key.asymmetricKeyType === 'ed25519' ? (['sha512'] as const) : HASHES) {
      if (await this.isSigned(key, signature, hash)) return hash
    }
    return undefined
  }

  private algorithmsToHash(wanted: readonly Algorithm[]): Algorithm[] {
    return [...new Set([...wanted, ...this.alsoNeeded, ...algorithmsIn(this.known)])]
  }

  /**
   * Stores the digests of a read, and throws if they differ from those of an earlier read.
   * Otherwise a signature could be checked against one content and a digest against another.
   */
  private remember(digests: Digests): void {
    if (algorithmsIn(this.known).some((name) => this.known[name] !== digests[name])) {
      const message = 'The file changed while it was read.'
      throw new Failure({ code: 'changed-while-reading', message })
    }
    this.known = digests
  }

  private async isSigned(key: KeyObject, signature: Buffer, hash: Hash): Promise<boolean> {
    const all = this.algorithmsToHash([hash])
    const signer = await this.signed.read((chunks) => {
      const hashedChunks = passThroughAndDigest(chunks, all, ({ digests }) =>
        this.remember(digests)
      )
      return findSigningKey(attemptsWith(key, [hash]), signature, hashedChunks)
    })
    return signer !== undefined
  }

  /**
   * Returns whether `key` signed the file's digest, which avoids hashing the file again in Node's
   * verifier. Returns undefined if this shortcut does not apply to the key or the file.
   */
  private async isDigestSigned(
    key: KeyObject,
    signature: Buffer,
    hash: Hash
  ): Promise<boolean | undefined> {
    const curve = key.asymmetricKeyDetails?.namedCurve ?? ''
    if (!this.signed.digests || !NIST_CURVES.includes(curve)) return undefined
    const [{ verifyDigest }, digests] = await Promise.all([
      import(/* webpackChunkName: "curves" */ '../pem/verify-digest.js'),
      this.digests([hash])
    ])
    return verifyDigest(key, signature, digests[hash] as string)
  }

  /** Throws unless the signature is good for this file. `signer` is only for messages. */
  async checkMessage({ stated, signature, key }: MessageSignature, signer: string): Promise<void> {
    if (!stated) {
      if (await this.findSignedHash(key, signature)) return
      throw changedOrWrongKey()
    }
    const { algorithm, digest } = stated
    // True while the digest is unknown. Verifying computes it, so the second call is conclusive.
    const digestMayMatch = (): boolean => (this.known[algorithm] ?? digest) === digest
    const isGood =
      digestMayMatch() &&
      ((await this.isDigestSigned(key, signature, algorithm)) ??
        (await this.isSigned(key, signature, algorithm)))
    if (!digestMayMatch()) throw contentChanged(signer)
    if (isGood) return
    throw badSignature(
      `The bundle has this file's digest, but no good signature by ${signer} over it.`,
      key.asymmetricKeyType === 'ed25519'
        ? 'sumgate does not support Ed25519ph, which cosign uses for Ed25519 keys.'
        : undefined
    )
  }

  /** Throws unless this file is one of the statement's subjects. */
  async checkStatement({ subjects }: Statement, signer: string): Promise<void> {
    if (!(await this.matchesAnySubject(subjects))) throw attestsOtherContent(signer, subjects)
  }

  /**
   * Returns whether some subject has a strong digest, and all of its strong digests match the file.
   */
  private async matchesAnySubject(subjects: readonly unknown[]): Promise<boolean> {
    const stated = subjects.map(strongDigests).filter((one) => algorithmsIn(one).length > 0)
    const actual = await this.digests([...new Set(stated.flatMap(algorithmsIn))])
    const isThisFile = (digests: Digests): boolean =>
      algorithmsIn(digests).every((name) => digests[name] === actual[name])
    return stated.some(isThisFile)
  }
}
