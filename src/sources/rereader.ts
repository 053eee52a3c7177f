/**
 * Reads files beyond what their own rows need, as for a hint. All such reads share one budget, so
 * that a run with many failures does not read everything twice.
 */
import type { Algorithm } from '../core/algorithms.js'
import { rethrowUnlessFailure } from '../core/errors.js'
import { MIB, type SizeLimit } from '../core/limits.js'
import { isContent } from '../hashing/types.js'
import type { Consumer, FileSource } from './source.js'

export const MAX_REREAD_BYTES = 256 * MIB

/** A method has no result if the budget does not allow the read, or if the read fails. */
export class Rereader {
  private bytesLeft = MAX_REREAD_BYTES
  private readsLeft: number

  constructor(readonly source: FileSource) {
    this.readsLeft = source.maxRereads
  }

  get isSpent(): boolean {
    return this.readsLeft === 0
  }

  /** Returns the file's digests. An empty file has none, because it would match any other. */
  async digestsOf(path: string, algorithms: readonly Algorithm[]): Promise<string[]> {
    const size = !this.isSpent && this.source.sizeOf(path)
    if (!size || !this.spend(size)) return []
    const [result] = await this.source.hash([{ path, algorithms, size }])
    return result && isContent(result) ? Object.values(result.digests) : []
  }

  async read(path: string, size: number, limit: SizeLimit): Promise<Buffer | undefined> {
    if (size > limit.bytes || !this.spend(size)) return undefined
    return this.source.read(path, limit).catch(rethrowUnlessFailure)
  }

  async stream<Result>(
    path: string,
    size: number,
    consume: Consumer<Result>
  ): Promise<Result | undefined> {
    if (!this.spend(size)) return undefined
    return this.source.stream(path, consume, size).catch(rethrowUnlessFailure)
  }

  private spend(size: number): boolean {
    if (this.isSpent || size > this.bytesLeft) return false
    this.readsLeft--
    this.bytesLeft -= size
    return true
  }
}
