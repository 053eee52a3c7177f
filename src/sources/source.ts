import type { SizeLimit } from '../core/limits.js'
import type { HashJob, HashResult } from '../hashing/types.js'
import type { Finding } from '../core/report.js'

/** What stands at a path once links are followed. A finding says why it cannot be read. */
export type Kind = 'file' | 'folder' | Finding

/** A folder's names. Links are followed only when somebody asks for them. */
export type Listing = Map<string, Kind | 'link'>

export type Consumer<Result> = (chunks: AsyncIterable<Uint8Array>) => Promise<Result>

/** Where files come from: the disk or a release. Methods throw `Failure` for one file's fault. */
export interface FileSource {
  /** A release: no folders, and every read is a download. */
  readonly remote: boolean
  /** How many reads are worth having under way at once. */
  readonly width: number
  list(folder: string): Listing
  /** Undefined when nothing is there. */
  kindAt(path: string): Kind | undefined
  /** Equal for two paths that lead to the same folder. */
  identity(folder: string): string
  /** The name under which this source would keep `name`, where it rewrites names. */
  storedName?(name: string): string | undefined
  /** What the source itself says of a file's content. */
  recorded?(path: string): { size: number; sha256?: string } | undefined
  read(path: string, limit: SizeLimit): Promise<Buffer>
  /** Calls `consume` again, from the first byte, if a download has to be repeated. */
  stream<Result>(path: string, consume: Consumer<Result>): Promise<Result>
  hash(jobs: readonly HashJob[]): Promise<HashResult[]>
}

export function whyNotAFile(kind: Exclude<Kind, 'file'>): Finding {
  return kind === 'folder' ? { code: 'not-a-file', message: 'A folder, not a file.' } : kind
}
