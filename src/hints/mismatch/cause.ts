import type { Algorithm } from '../../core/algorithms.js'
import type { Check } from '../../core/report.js'
import type { Entry } from '../../formats/entry.js'
import type { Content } from '../../hashing/types.js'
import type { Consumer } from '../../sources/source.js'

export interface Mismatch {
  readonly path: string
  readonly checks: readonly Readonly<Check>[]
  readonly algorithm: Algorithm
  /** What was listed. */
  readonly entry: Readonly<Entry>
  /** What was found. */
  readonly content: Readonly<Content>
}

/** All that a cause may look at. What needs a read gives undefined once the budget is spent. */
export interface MismatchContext extends Mismatch {
  /** The name under which the run's lists give a digest. */
  ownerOf(digest: string): string | undefined
  /** A file that is small enough to hold. All causes share one read. */
  bytes(): Promise<Buffer | undefined>
  /** Any file: from `bytes` if it is small, and otherwise by a read of its own. */
  stream<Result>(consume: Consumer<Result>): Promise<Result | undefined>
  /** Another file in the same folder that has the listed digest. */
  neighbour(): Promise<string | undefined>
}

/** Gives a hint, or nothing. It is handed no way to change a verdict. */
export type Cause = (context: MismatchContext) => string | undefined | Promise<string | undefined>
