/** Compares what a companion claims with its file. */
import { rethrowUnlessFailure } from '../../core/errors.js'
import { alternativesTo } from '../../hashing/providers.js'
import type { Content } from '../../hashing/types.js'
import type { Keyring } from '../../signatures/keyring.js'
import type { SignedContent } from '../../signatures/scheme.js'
import { Rereader } from '../../sources/rereader.js'
import type { FileSource } from '../../sources/source.js'
import type { Claims, CompanionVerdict } from '../evidence.js'

const UNKNOWN_SIGNER = 'It could not be verified with the given public-key or signer.'

export class ClaimChecker {
  private readonly rereader: Rereader

  constructor(
    private readonly source: FileSource,
    private readonly keyring: Keyring | undefined
  ) {
    this.rereader = new Rereader(source)
  }

  /** `content` has the digests that the claims need. It is undefined if they need none. */
  async check(claims: Claims, of: string, content?: Content): Promise<CompanionVerdict> {
    const { digests, size, signature } = claims
    if (content && size !== undefined && size !== content.size) {
      return { status: 'failed', defect: 'it states another size' }
    }
    for (const claim of digests) {
      if (await this.hasDigest(of, content, claim)) continue
      return { status: 'failed', defect: 'it has another digest' }
    }
    const signed = signature && (await this.checkSignature(signature, of))
    if (signed?.status === 'failed') return signed
    if (digests.length > 0) return { status: 'passed' }
    return signed ?? { status: 'not-checked', reason: 'It has no digest that can be checked.' }
  }

  private async hasDigest(
    path: string,
    content: Content | undefined,
    { algorithm, digest, isTagged }: Claims['digests'][number]
  ): Promise<boolean> {
    if (content?.digests[algorithm] === digest) return true
    // A name such as `.digest` does not say which algorithm of that length is meant.
    const others = isTagged ? [] : await alternativesTo(algorithm)
    if (others.length === 0) return false
    return (await this.rereader.digestsOf(path, others)).includes(digest)
  }

  /** A signature by someone else's key proves no fault, so it only counts as not checked. */
  private async checkSignature(signature: Buffer, path: string): Promise<CompanionVerdict> {
    const { keyring, source } = this
    const file: SignedContent = { name: path, read: (consume) => source.stream(path, consume) }
    if (await keyring?.verify(signature, file).catch(rethrowUnlessFailure)) {
      return { status: 'passed' }
    }
    return (await keyring?.isStale(signature, file).catch(rethrowUnlessFailure))
      ? { status: 'failed', defect: 'it signs other content' }
      : { status: 'not-checked', reason: UNKNOWN_SIGNER }
  }
}
