import type { Algorithm } from '../../core/algorithms.js'
import type { Check } from '../../core/report.js'
import type { Entry } from '../../formats/entry.js'
import type { Content } from '../../hashing/types.js'
import type { Consumer } from '../../sources/source.js'

export interface Mismatch {
  readonly path: string
  readonly checks: readonly Readonly<Check>[]
  readonly algorithm: Algorithm
  /** The entry with the expected digest. */
  readonly entry: Readonly<Entry>
  /** The size and digests that the file really has. */
  readonly content: Readonly<Content>
}

/**
 * Everything that a cause may look at. A method that must read returns undefined once the budget is
 * spent.
 */
export interface MismatchContext extends Mismatch {
  /** Returns the name for which the run's lists give this digest. */
  ownerOf(digest: string): string | undefined
  /**
   * Returns the file's content, if it is small enough to hold in memory. All causes share one read.
   */
  bytes(): Promise<Buffer | undefined>
  /** Passes the file's content to `consume`. A large file is read again for each call. */
  stream<Result>(consume: Consumer<Result>): Promise<Result | undefined>
  /** Returns another file in the same folder that has the expected digest. */
  neighbour(): Promise<string | undefined>
}

/**
 * Tests for one cause of a mismatch, and returns a hint if it applies. It cannot change a verdict.
 */
export type Cause = (context: MismatchContext) => string | undefined | Promise<string | undefined>
