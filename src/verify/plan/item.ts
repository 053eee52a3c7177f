/** What the plan says about one file. */
import type { Algorithm } from '../../core/algorithms.js'
import type { Check, Finding, Identity } from '../../core/report.js'
import type { Expected } from '../../formats/entry.js'
import type { DetachedSignature, StatedSize } from '../evidence.js'

/** An entry in an algorithm that sumgate does not have. */
export type UnsupportedDigest = Omit<Expected, 'algorithm'>

/** What the lists and sidecars say about one file, taken together. */
export interface Expectations {
  /** The file must have all of these. */
  readonly digests: readonly Expected[]
  /** The same entries in the algorithm of an earlier release. One counts only if it matches. */
  readonly fallbackDigests: readonly Expected[]
  readonly unsupported: readonly UnsupportedDigest[]
  /** Digests that are passed over because OpenSSL refuses their algorithm, as under FIPS. */
  readonly refused: readonly Expected[]
  /** From a `.meta` file or `file-size`. A list states sizes in its entries. */
  readonly size: StatedSize | undefined
  /** A signature that must be good over the file's bytes. */
  readonly signature: DetachedSignature | undefined
  /** With `same-as`, the file that the digests were computed from. */
  readonly sameAs: string | undefined
  /** Who signed the list or sidecar that has its digests. */
  readonly signer: string | undefined
  readonly identity: Identity | undefined
  readonly notes: readonly string[] | undefined
}

interface BaseItem {
  readonly path: string
  readonly expected: Expectations
  /** The checks whose result is known without the file's content. */
  readonly checks: readonly Check[]
  /** Raised under `on-missing: warn` or `on-unlisted: warn`. */
  readonly warning: Finding | undefined
}

/** A file that is not opened, because it is missing, unlisted, or has failed already. */
export interface DecidedItem extends BaseItem {
  readonly kind: 'decided'
}

/** A file whose content is read and compared. Only such a file can pass. */
export interface ReadItem extends BaseItem {
  readonly kind: 'read'
  /** The algorithms that its companions use, which are computed in the same read. */
  readonly companionAlgorithms: readonly Algorithm[] | undefined
  readonly prehashId: number | undefined
  /** Takes the place of this item if the download shows that the server has no such file. */
  readonly ifAbsent: DecidedItem | undefined
}

export type Item = DecidedItem | ReadItem
