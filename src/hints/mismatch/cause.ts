import type { Algorithm } from '../../core/algorithms.js'
import type { Pacer } from '../../core/concurrency.js'
import type { Check } from '../../core/report.js'
import type { Entry } from '../../formats/entry.js'
import type { Content } from '../../hashing/types.js'
import type { Consumer } from '../../sources/source.js'
import type { ListedDigests } from './listed-digests.js'

export interface Mismatch {
  readonly path: string
  readonly checks: readonly Readonly<Check>[]
  readonly algorithm: Algorithm
  /** The entry with the expected digest. */
  readonly entry: Readonly<Entry>
  /** The size and digests that the file really has. */
  readonly content: Readonly<Content>
  /** With `same-as`, the other build's file. The expected digest is then its, and not a list's. */
  readonly otherFile?: string
}

/**
 * Everything that a cause may look at. A method that must read returns undefined once the budget is
 * spent.
 */
export interface MismatchContext extends Mismatch {
  readonly pacer: Pacer
  /** The file's absolute path if it is on disk, for a format that cannot be read from a stream. */
  readonly localFile?: string
  /**
   * Returns the file's content, if it is small enough to hold in memory. All causes share one read.
   */
  bytes(): Promise<Buffer | undefined>
  /** Passes the file's content to `consume`. A large file is read again for each call. */
  stream<Result>(consume: Consumer<Result>): Promise<Result | undefined>
  /**
   * Returns how many of `wanted` passes over the content the budget allows, and takes them. Call it
   * before hashing or converting the whole file.
   */
  takePasses(wanted: number): number
  /** Returns another file in the same folder that has the expected digest. */
  neighbour(): Promise<string | undefined>
}

/**
 * Tests for one cause of a mismatch, and returns a hint if it applies. It cannot change a verdict.
 */
export type Cause = (context: MismatchContext) => string | undefined | Promise<string | undefined>

/** A cause that reads nothing, and takes no longer for a large file or a large run. */
export type QuickCause = (mismatch: Mismatch, listed: ListedDigests) => string | undefined
