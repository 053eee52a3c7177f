/** What the readers of zip and tar have in common. */
export type Compression = 'gzip' | 'xz' | 'zstd'

export type Chunks = Iterable<Uint8Array> | AsyncIterable<Uint8Array>

/** One name in an archive, with what the archive records about it. */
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
  /** The permission bits, or 0 if none are recorded. */
  mode: number
  /** All recorded times. It is good only for comparing two archives of the same format. */
  times: string
  /** The user and group, likewise. */
  owner: string
}

export interface MemberWithContent {
  member: Member
  /** It can be read once, and only until the next member is asked for. A chunk may be kept. */
  content: Chunks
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
