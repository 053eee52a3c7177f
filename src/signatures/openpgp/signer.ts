/** Makes detached and clearsigned OpenPGP signatures with `private-key`. */
import { randomBytes, type Hash } from 'node:crypto'
import { config, enums, PacketList, Signature as SignatureFile, SignaturePacket } from 'openpgp'
import { findingOf } from '../../core/errors.js'
import { splitPackets, TAG } from '../../detect/openpgp-packets.js'
import type { Tree } from '../../sources/tree.js'
import { inMemory, type SignedContent } from '../scheme.js'
import { BEGIN_CLEARSIGNED, isDetachedSignature } from './detect.js'
import { hashContent, startHash } from './digest.js'
import { loadPrivateKey, type PrivateKey } from './private-key.js'
import { signaturePackets } from './read-signatures.js'
import { readSignature, SIGNATURE_TYPE, trailerOf, type Signature } from './signature-packet.js'
import { OpenPgpVerifier } from './verify.js'

export type Encoding = 'armored' | 'binary'

const HASH = { id: enums.hash.sha512 as number, name: 'SHA512', saltBytes: 32 }
/** An existing file with more signatures than this is replaced without being checked. */
const MAX_SIGNATURES = 8

/** Exactly one block without headers, as `sign` writes it. */
const OWN_ARMOR =
  /^-----BEGIN PGP SIGNATURE-----\n\n[A-Za-z0-9+/=\n]+-----END PGP SIGNATURE-----\n$/

type HashStart = Pick<Signature, 'hashAlgorithm' | 'salt'>
type DigestFor = (signature: HashStart & Pick<Signature, 'trailer'>) => Promise<Buffer>

/**
 * Whether the file holds signatures in this encoding, and nothing else. Only such a file is kept,
 * so that text that someone else added is never published again.
 */
function hasOnlySignatures(file: Buffer, encoding: Encoding): boolean {
  if (encoding === 'armored') return OWN_ARMOR.test(file.toString('latin1'))
  const { packets, isComplete } = splitPackets(file, MAX_SIGNATURES)
  return isComplete && packets.every(({ tag }) => tag === TAG.signature)
}

function signaturesIn(file: Buffer): Signature[] {
  return signaturePackets(file).bodies.flatMap((body) => readSignature(body) ?? [])
}

/**
 * Reads the content once, and returns a function that gives the digest for any signature that
 * starts as one of `starts` does. Signatures with the same hash and salt share the work.
 */
async function hashOnce(content: SignedContent, starts: HashStart[]): Promise<DigestFor> {
  const keyOf = ({ hashAlgorithm, salt }: HashStart): string =>
    `${hashAlgorithm} ${salt.toString('hex')}`
  const [first, ...others] = new Map(starts.map((start) => [keyOf(start), start])).values()
  // A single hash may be one that the run computes anyway, as for a list of SHA-512 checksums.
  const hashes =
    first && others.length === 0
      ? new Map([[keyOf(first), await hashContent(first, content)]])
      : await content.read(async (chunks) => {
          const started = new Map(starts.map((start) => [keyOf(start), startHash(start)]))
          for await (const chunk of chunks) for (const hash of started.values()) hash?.update(chunk)
          return started
        })
  return async (signature) =>
    (hashes.get(keyOf(signature)) as Hash).copy().update(signature.trailer).digest()
}

/** A signature packet over content that is already hashed. OpenPGP.js would need it in memory. */
class PrehashedSignature extends SignaturePacket {
  declare salt: Uint8Array | null

  constructor(
    private readonly start: HashStart,
    private readonly digestFor: DigestFor
  ) {
    super()
    this.hashAlgorithm = start.hashAlgorithm
    if (start.salt.length > 0) this.salt = start.salt
  }

  toHash(): undefined {
    return undefined
  }

  async hash(): Promise<Uint8Array> {
    const trailer = trailerOf(this.signatureData as Uint8Array)
    return new Uint8Array(await this.digestFor({ ...this.start, trailer }))
  }
}

/**
 * Signing gives different bytes each time. So each method takes the file that an earlier run wrote,
 * and returns that if it is still a good signature by this key. A second run then changes nothing.
 */
export class Signer {
  readonly fingerprint: string
  private readonly verifier: OpenPgpVerifier

  private constructor(private readonly key: PrivateKey) {
    this.fingerprint = key.certificate.primary.fingerprint
    this.verifier = new OpenPgpVerifier(key.keys)
  }

  static async load(tree: Tree, value: string, passphrase?: string): Promise<Signer> {
    return new Signer(await loadPrivateKey(tree, value, passphrase))
  }

  /** Returns a detached signature. The content is read once, whether `previous` is kept or not. */
  sign(content: SignedContent, encoding: Encoding, previous?: Buffer): Promise<Buffer> {
    return this.keepOrSign(content, SIGNATURE_TYPE.binary, encoding, previous)
  }

  /**
   * Returns the text with its signature, as `gpg --clearsign` writes it. Every line must end in LF,
   * and none in white space, which this form does not sign.
   */
  async clearsign(text: string, previous?: Buffer): Promise<Buffer> {
    const header = this.key.secret.version === 6 ? '' : `Hash: ${HASH.name}\n`
    const head = Buffer.from(
      `${BEGIN_CLEARSIGNED}\n${header}\n${text.replace(/(?<=^|\n)-/g, '- -')}`
    )
    const rest = previous?.subarray(0, head.length).equals(head) && previous.subarray(head.length)
    const fitsHeader =
      rest && signaturesIn(rest).every(({ hashAlgorithm }) => hashAlgorithm === HASH.id)
    // The lines are signed with CRLF between them, and without the last line end.
    const signed = inMemory(Buffer.from(text.slice(0, -1).replaceAll('\n', '\r\n')))
    const content = { ...signed, form: 'embedded' } as const
    const earlier = fitsHeader ? rest : undefined
    const signature = await this.keepOrSign(content, SIGNATURE_TYPE.text, 'armored', earlier)
    return Buffer.concat([head, signature])
  }

  /** Whether the file is a detached OpenPGP signature in which no other key has a part. */
  isOwn(file: Buffer): boolean {
    const { primary, subkeys } = this.key.certificate
    const ids = [primary, ...subkeys].map(({ id }) => id)
    return (
      isDetachedSignature(file) && signaturesIn(file).every(({ issuer }) => ids.includes(issuer))
    )
  }

  private async keepOrSign(
    content: SignedContent,
    type: number,
    encoding: Encoding,
    previous?: Buffer
  ): Promise<Buffer> {
    const { secret } = this.key
    const found = previous && hasOnlySignatures(previous, encoding) ? signaturesIn(previous) : []
    // A file's text-mode signature is replaced, because it still verifies after line ends change.
    const mayKeep = found.length <= MAX_SIGNATURES && found.every((one) => one.type === type)
    const earlier = mayKeep ? found : []
    const salt = randomBytes(secret.version === 6 ? HASH.saltBytes : 0)
    const start = { hashAlgorithm: HASH.id, salt }
    const digestFor = await hashOnce(content, [start, ...earlier])
    if (previous && earlier.length > 0 && (await this.isGood(previous, content, digestFor))) {
      return previous
    }

    const packet = new PrehashedSignature(start, digestFor)
    packet.signatureType = type
    packet.publicKeyAlgorithm = secret.algorithm
    // The library's declared type lacks the last parameter.
    const sign = packet.sign.bind(packet) as (...parameters: unknown[]) => Promise<void>
    await sign(secret, undefined, new Date(), true, config)
    const packets = new PacketList<SignaturePacket>()
    packets.push(packet)
    return encoding === 'armored'
      ? Buffer.from(new SignatureFile(packets).armor())
      : Buffer.from(packets.write())
  }

  private async isGood(
    file: Buffer,
    content: SignedContent,
    digestFor: DigestFor
  ): Promise<boolean> {
    try {
      return (await this.verifier.verify(file, content, digestFor)).signer === this.fingerprint
    } catch (error) {
      if (findingOf(error).code === 'bad-signature') return false
      throw error
    }
  }
}
