/** What the readers of zip and tar have in common. */
import type { Pacer } from '../core/concurrency.js'
import type { SizeLimit } from '../core/limits.js'

export interface ReadOptions {
  pacer: Pacer
  /** How many bytes the archive may unpack to. */
  limit?: SizeLimit
}

export type Compression = 'gzip' | 'xz' | 'zstd'

/** A small member comes as an array with one chunk, which a caller can take without waiting. */
export type Chunks = Uint8Array[] | AsyncIterable<Uint8Array>

/** One name in an archive. */
export interface Member {
  /** Its position in the archive, from 0. */
  index: number
  /** The name as it is stored, which may be absolute or start with `./`. */
  name: string
  /** False if the stored name is not valid UTF-8, so that `name` only resembles it. */
  isNameValid: boolean
  type: 'file' | 'folder' | 'symlink' | 'hardlink' | 'FIFO' | 'device'
  size: number
  /** Where a link leads. For a hard link, it is the name of an earlier member. */
  target?: string
}

/** What else an archive records. It is good only for comparing two archives of the same format. */
export interface Attributes {
  /** The permission bits, or 0 if none are recorded. */
  mode: number
  times: string
  owner: string
}

export interface MemberWithContent {
  member: Member
  /** It can be read once, and only until the next member is asked for. A chunk may be kept. */
  content: Chunks
  attributes(): Attributes
}

export interface Archive {
  readonly format: 'zip' | 'tar'
  /** The compression around a tar archive. */
  readonly compression?: Compression
  /**
   * Yields the members in their order, and throws a `Failure` if the archive is damaged. Without
   * `wanted`, it tests every byte, even of content that the caller does not read.
   */
  members(wanted?: (index: number) => boolean): AsyncIterable<MemberWithContent>
}
