/** The types and failures that all signature schemes share. `schemes.ts` lists the schemes. */
import type { Hash } from 'node:crypto'
import type { Algorithm } from '../core/algorithms.js'
import { Failure } from '../core/errors.js'
import type { SizeLimit } from '../core/limits.js'
import type { Digests, Finding, Identity, SignatureInfo } from '../core/report.js'
import type { SignerRule } from '../options/signer.js'
import type { Consumer } from '../sources/source.js'
import type { Roots } from './sigstore/trusted-root.js'

/** The content that a signature is checked against. */
export interface SignedContent {
  /** The path of the file, if the content is a whole file. */
  name?: string
  /** The name that a download has in its URL, if `as-file` gives it another. */
  nameInUrl?: string
  /**
   * Where the content comes from. It is absent for a file that is signed directly.
   * - `document`: a checksum file, a sidecar or a `.meta` file with a detached signature.
   * - `embedded`: the text from an envelope, exactly as it was signed.
   */
  form?: 'document' | 'embedded'
  /** Streams the bytes to a consumer, from the start each time it is called. */
  read<Result>(consume: Consumer<Result>): Promise<Result>
  /**
   * Returns the digests of the content. It is offered where the file is hashed anyway, so that a
   * verifier that needs only digests causes no second read.
   */
  digests?(algorithms: readonly Algorithm[]): Promise<Digests>
  /**
   * Like `digests`, for a verifier that must append to the content: returns a hash that has been
   * fed all of it. The algorithm must be one of OpenSSL's.
   */
  openHash?(algorithm: Algorithm): Promise<Hash>
}

export type SignedBy = Pick<GoodSignature, 'signer' | 'identity'>

/** A signature that verified, and whose signer is trusted. */
export interface GoodSignature {
  scheme: SignatureInfo['scheme']
  /** A key's fingerprint or ID, or the name of a keyless signer. */
  signer: string
  /** What the certificate says. Only a keyless signature has one. */
  identity?: Identity
  /** Who signed each digest, for a list that was made from several attestations. */
  byDigest?: ReadonlyMap<string, SignedBy>
  /** minisign's trusted comment, which is signed along with the content. */
  comment?: string
  /** A remark to show in the row of the signed file. */
  note?: string
  warnings?: Finding[]
}

export interface Verifier {
  /** Warnings about the keys, such as a key that was skipped. */
  warnings?: readonly Finding[]
  /** True if every key was skipped. The first warning gives the reason. */
  hasNoUsableKey?: boolean
  /**
   * Returns who signed. Throws a `Failure` unless the signature is good and its signer is trusted.
   */
  verify(signature: Buffer, signed: SignedContent): Promise<GoodSignature>
  /** Implements `Keyring.isStale` for a scheme whose `verify` does not throw `ContentChanged`. */
  isStale?(signature: Buffer, signed: SignedContent): Promise<boolean>
}

/** The parts of a file that holds both a text and its signature. Nothing in it is verified yet. */
export interface Envelope {
  /** Exactly what the signature covers. Nothing else may be parsed. */
  signed: Buffer
  /** The number of the line in the file on which `signed` begins. */
  firstLine: number
  signature: Buffer
  /**
   * The lines that the signature does not cover, so that anyone could have added them. `header`
   * marks a line that the format allows, such as `Comment: …` in OpenPGP armor.
   */
  outside: { line: number; text: string; header?: boolean }[]
  /** A reason to reject the headers. It is reported only if the signature is checked. */
  headerError?: Finding
}

/**
 * What a keyless certificate must say. It must match one of `signers`, and every other field that
 * is set.
 */
export interface SignerPolicy {
  signers: readonly SignerRule[]
  issuer?: string
  builders?: readonly SignerRule[]
  commit?: string
  allowSelfHosted?: boolean
  /** If a signer is a workflow's URL, the repository that must have called that workflow. */
  caller?: string
}

/** One good attestation of some content. */
export interface Attested {
  by: GoodSignature
  predicateType: string
}

/** The keyless signers that a run trusts, and the Sigstore services that certify them. */
export interface Trust extends SignerPolicy {
  /** The input `key-fingerprint`: the only OpenPGP primary keys that may sign. */
  fingerprints?: readonly string[]
  /**
   * Returns the trusted roots, which are loaded on the first call. They include the root of
   * GitHub's own instance only if one of `bundles` needs it.
   */
  roots(bundles?: readonly unknown[]): Promise<Roots>
  /** Is called with the digests of the content that each good attestation covers. */
  onAttested?(digests: Digests, attested: Attested): void
  /**
   * Returns a transparency log's records of an entry, unverified. Absent if the run may not contact
   * a log.
   */
  searchLog?(logUrl: string, entry: object): Promise<unknown[]>
}

/** The file that each key came from. A key that was given as text is absent. */
export type KeyFiles = ReadonlyMap<Buffer, string>

/**
 * One kind of signature, such as OpenPGP. These objects are loaded even by runs that do not use
 * them, so a scheme imports its cryptography only in `load` or later.
 */
export interface Scheme {
  /** Returns this scheme's keys in a file or an input, which may hold other things too. */
  findKeys(data: Buffer): Buffer[]
  /**
   * Returns whether the signature is of this scheme. `hasKeys` says whether the user gave keys for
   * it.
   */
  recognizes(signature: Buffer, hasKeys: boolean): boolean
  /** Returns the envelope if `data` is a text with an embedded signature of this scheme. */
  unwrap?(data: Buffer, limit?: SizeLimit): Envelope | undefined | Promise<Envelope | undefined>
  /** Returns a verifier that trusts `keys`. Throws a `Failure` for keys that cannot be used. */
  load(keys: readonly Buffer[], trust: Trust, files?: KeyFiles): Promise<Verifier>
}

/** Returns a buffer as content to sign or verify. */
export function inMemory(data: Uint8Array, name?: string): SignedContent {
  async function* chunks(): AsyncGenerator<Uint8Array> {
    yield data
  }
  return { name, read: (consume) => consume(chunks()) }
}

/**
 * Returns the signature with the fewest warnings, so that the order of several good signatures does
 * not decide whether a run warns.
 */
export function withFewestWarnings(good: readonly GoodSignature[]): GoodSignature | undefined {
  return good.toSorted((a, b) => (a.warnings?.length ?? 0) - (b.warnings?.length ?? 0))[0]
}

export function badSignature(message: string, hint?: string): Failure {
  return new Failure({ code: 'bad-signature', message, ...(hint && { hint }) })
}

/**
 * The signature needs a key that the user did not give. Where a file has several signatures, any
 * other failure is reported in preference to this one.
 */
export class UnknownKey extends Failure {}

export function unknownKey(message: string, hint?: string): Failure {
  return new UnknownKey(badSignature(message, hint).finding)
}

export function signedByUnknownKey(signers: readonly string[]): Failure {
  return unknownKey(
    `Signed by a key that is not in public-key: ${signers.join(', ')}.`,
    'If the publisher has changed keys, confirm the new one through another channel first.'
  )
}

/** The signer is trusted, but did not sign these bytes. */
export class ContentChanged extends Failure {}

export function contentChanged(signer: string): Failure {
  const message = `The signature by ${signer} does not match: the content was changed after signing.`
  return new ContentChanged({ code: 'bad-signature', message })
}
