import type { Algorithm } from '../core/algorithms.js'
import type { SizeLimit } from '../core/limits.js'
import type { Check, Finding, SourceName } from '../core/report.js'
import type { Prehasher } from '../hashing/prehasher.js'
import type { Content, HashJob, HashResult } from '../hashing/types.js'

/** What stands at a path once links are followed. A finding says why it cannot be read. */
export type Kind = 'file' | 'folder' | Finding

/** A folder's names. Links are followed only when somebody asks for them. */
export type Listing = Map<string, Kind | 'link'>

export type Consumer<Result> = (chunks: AsyncIterable<Uint8Array>) => Promise<Result>

/** How a source changes the names that it is given. */
export interface Rewriting {
  /** The one name in the source that `name` has become. */
  storedName(name: string): string | undefined
  /** What `name` would have become, whether or not it is there. */
  likelyName(name: string): string
  /** What else an uploader may have sent for `name`. */
  spellings(name: string): string[]
}

export interface ProbeOptions {
  /** Of a file that will be read, which is then kept. Without it, only its presence is asked for. */
  limit?: SizeLimit
  /**
   * Nobody said that it should be there. A web page then counts as absence, and a failed request
   * is kept in `unanswered`: it becomes the path's kind only if that is asked for without guessing.
   */
  isGuess?: boolean
  /** A guess that no verdict needs. It gets one attempt, and is not waited for long. */
  isOptional?: boolean
}

/** A guess that found neither a file nor its absence. */
export interface FailedProbe {
  /** A `bucket` refuses in the same words what it lacks and what it keeps from us. */
  why: 'bucket' | 'refused' | 'unknown'
  finding: Finding
}

/** A source that cannot be listed. Its `list` and `kindAt` know only what has passed through here. */
export interface Prober {
  /** The one file that it stands for, if it is no folder. */
  readonly onlyFile: string | undefined
  /** Takes a file to be there. If it is not, reading it fails as `missing`. */
  assume(path: string): void
  probe(paths: readonly string[], how?: ProbeOptions): Promise<void>
  failedProbe(path: string): FailedProbe | undefined
  /** Asks for the one file now, while what vouches for it is still on its way. */
  prefetch(): void
}

/** Where files come from. Methods throw `Failure` for one file's fault. */
export interface FileSource {
  readonly name: SourceName
  /** Completes "No such file …", as in `among the assets`. */
  readonly where: string

  // Its naming.
  readonly hasFolders: boolean
  readonly rewriting?: Rewriting
  readonly prober?: Prober
  /** The file that an upload under this name would replace. */
  holderOf?(name: string): string | undefined
  /** An interrupted write of sumgate's own left this file behind. */
  isLeftover(path: string): boolean
  list(folder: string): Listing
  /** Undefined when nothing is there. */
  kindAt(path: string): Kind | undefined
  /** Equal for two paths that lead to the same folder. */
  identity(folder: string): string
  /** The files that a glob selects below a folder. Undefined leaves it to the walk. */
  expandGlob?(folder: string, glob: string): Promise<string[] | undefined>

  // Its cost.
  /** How many reads are worth having under way at once. */
  readonly concurrency: number
  /** How many files a run may read a second time, only to find a hint. */
  readonly maxRereads: number
  /** Undefined where only a read would tell. */
  sizeOf(path: string): number | undefined
  /** Announces that about this many files will be hashed. */
  prepareFor?(files: number): void
  /** For files that will most likely be hashed with this algorithm. */
  startPrehashing?(algorithm: Algorithm): Prehasher | undefined

  // Its record.
  /** Compares content, which must have SHA-256, with what the source itself says of the file. */
  checkRecord?(path: string, content: Content): Check | undefined
  /** Whether what was read travelled where anyone could have changed it. */
  cameOverPlainHttp?(path: string): boolean

  read(path: string, limit: SizeLimit): Promise<Buffer>
  /** Calls `consume` again, from the first byte, if a download has to be repeated. */
  stream<Result>(path: string, consume: Consumer<Result>, statedSize?: number): Promise<Result>
  hash(jobs: readonly HashJob[]): Promise<HashResult[]>
}

export function whyNotAFile(kind: Exclude<Kind, 'file'>): Finding {
  return kind === 'folder' ? { code: 'not-a-file', message: 'A folder, not a file.' } : kind
}
