import type { Algorithm } from '../core/algorithms.js'
import { Failure } from '../core/errors.js'
import type { SizeLimit } from '../core/limits.js'
import type { Digests, Finding, Identity, SignatureInfo } from '../core/report.js'
import type { SignerRule } from '../options/signer.js'
import type { Consumer } from '../sources/source.js'
import type { Roots } from './sigstore/trusted-root.js'

/** What a signature is said to cover. */
export interface Signed {
  /** The file's path, where the bytes are a whole file's. */
  name?: string
  /** Absent for a file itself. `embedded` bytes come out of an envelope, exactly as they were signed. */
  form?: 'document' | 'embedded'
  /** Streams the bytes to a consumer, from the start each time it is called. */
  read<Result>(consume: Consumer<Result>): Promise<Result>
  /** One read for a verifier that needs no bytes, where the reader hashes the file anyway. */
  digests?(algorithms: readonly Algorithm[]): Promise<Digests>
}

export type SignedBy = Pick<GoodSignature, 'signer' | 'identity'>

export interface GoodSignature {
  scheme: SignatureInfo['scheme']
  signer: string
  identity?: Identity
  /** For a list made of several attestations: who vouches for each digest. */
  byDigest?: ReadonlyMap<string, SignedBy>
  /** Signed along with the content: minisign's trusted comment. */
  comment?: string
  /** For the row of the file that it covers. */
  note?: string
  warnings?: Finding[]
}

export interface Verifier {
  /** About its keys, such as those that were skipped. */
  warnings?: readonly Finding[]
  /** Every key was skipped, and the first warning says why. */
  hasNoUsableKey?: boolean
  /** Throws a `Failure` unless the signature is good, and is by someone who is trusted. */
  verify(signature: Buffer, signed: Signed): Promise<GoodSignature>
  /** As `Keyring.isStale`, where what `verify` throws does not tell. */
  isStale?(signature: Buffer, signed: Signed): Promise<boolean>
}

/** A file that holds both a text and its signature, taken apart without any cryptography. */
export interface Envelope {
  /** Exactly what the signature covers. Nothing else may be parsed. */
  signed: Buffer
  firstLine: number
  signature: Buffer
  /** Lines that anyone could have added. `header` marks those that the format itself has room for. */
  outside: { line: number; text: string; header?: boolean }[]
  /** A reason to refuse it that counts only where a signature is required. */
  headerError?: Finding
}

/** What a certificate must say. One signer must match, and all the rest. */
export interface SignerPolicy {
  signers: readonly SignerRule[]
  issuer?: string
  builders?: readonly SignerRule[]
  commit?: string
  allowSelfHosted?: boolean
  /** The repository whose run must have called a signer that is given by its URL. */
  caller?: string
}

/** One good attestation of some content. */
export interface Attested {
  by: GoodSignature
  predicateType: string
}

/** Who is trusted without a key, and who vouches for them. */
export interface Trust extends SignerPolicy {
  /** Loaded when first asked for. */
  roots(): Promise<Roots>
  /** Hears of the content that each good attestation covers. */
  onAttested?(digests: Digests, attested: Attested): void
  /** The log's records of an entry, unverified. Absent where the run may not ask a log. */
  searchLog?(logUrl: string, entry: object): Promise<unknown[]>
}

/** The file that each key is from, unless it was given as text. */
export type KeyFiles = ReadonlyMap<Buffer, string>

/** One kind of signature. Every run loads this much of it, so the cryptography waits for `load`. */
export interface Scheme {
  /** The keys of this kind in a file or an input, which may hold other things too. */
  findKeys(data: Buffer): Buffer[]
  /** `hasKeys` says whether the user gave keys of this kind. */
  recognizes(signature: Buffer, hasKeys: boolean): boolean
  /** Undefined unless `data` is a text with an embedded signature of this kind. */
  unwrap?(data: Buffer, limit?: SizeLimit): Envelope | undefined | Promise<Envelope | undefined>
  /** Throws a `Failure` for keys that cannot be used. */
  load(keys: readonly Buffer[], trust: Trust, files?: KeyFiles): Promise<Verifier>
}

export function inMemory(data: Uint8Array, name?: string): Signed {
  async function* chunks(): AsyncGenerator<Uint8Array> {
    yield data
  }
  return { name, read: (consume) => consume(chunks()) }
}

/** The one that leaves the least to warn of, so that their order decides nothing. */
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
