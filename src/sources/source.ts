/** What a run needs from the place where its files are: the disk, an archive, a release or a URL. */
import type { Algorithm } from '../core/algorithms.js'
import type { SizeLimit } from '../core/limits.js'
import type { Check, Finding, SourceName } from '../core/report.js'
import type { PathState } from '../files/path-state.js'
import type { Prehasher } from '../hashing/prehasher.js'
import type { Content, HashJob, HashResult } from '../hashing/types.js'

/** What is at a path once links are followed. A finding says why it cannot be read. */
export type Kind = 'file' | 'folder' | Finding

/** The names in a folder. A link is followed only when its name is looked up. */
export type Listing = Map<string, Kind | 'link'>

export type Consumer<Result> = (chunks: AsyncIterable<Uint8Array>) => Promise<Result>

/** How a source changes names on upload. GitHub stores `my app.zip` as `my.app.zip`. */
export interface Rewriting {
  /** Returns the name of the one stored file that `name` has become, if there is one. */
  storedName(name: string): string | undefined
  /** Returns what `name` would have become, whether or not such a file exists. */
  likelyName(name: string): string
  /** Returns the other names that an uploader may have sent for `name`. */
  spellings(name: string): string[]
}

export interface ProbeOptions {
  /** Download the file and keep it, up to this size. Without it, only its existence is tested. */
  limit?: SizeLimit
  /**
   * No input says that the file should exist. A web page in its place then counts as absence, and
   * a failed request is recorded as a `FailedProbe` instead of making the path unreadable.
   */
  isGuess?: boolean
  /** No verdict depends on the answer, so the request gets one attempt and a short wait. */
  isOptional?: boolean
}

/** A guess to which the server gave neither the file nor a 404. */
export interface FailedProbe {
  /** `bucket` is a 403 from a store such as S3, which answers so for missing files too. */
  why: 'bucket' | 'refused' | 'unknown'
  /** The HTTP status of a refusal. An error that may pass, such as a rate limit, has none. */
  status?: number
  finding: Finding
}

/**
 * How a source that cannot list its folders learns which files it has. Its `list` and `kindAt`
 * know only the paths that were probed or assumed. Callers use these methods through `Tree`,
 * where they do nothing for a source that can list.
 */
export interface Prober {
  /** The name of the only file, if the source is a single download. */
  readonly onlyFile: string | undefined
  /** The name that this file has in its URL, if `as-file` gives it another. */
  readonly nameInUrl: string | undefined
  /** Treats a file as present without a request. If it is not, reading it fails as `missing`. */
  assume(path: string): void
  /** Asks whether these files exist. */
  probe(paths: readonly string[], options?: ProbeOptions): Promise<void>
  failedProbe(path: string): FailedProbe | undefined
  /** Starts to download `onlyFile` while its checksum file is still on its way. */
  prefetch(): void
}

/** A place with files. A method throws a `Failure` when the fault concerns one file. */
export interface FileSource {
  // How messages refer to it.
  readonly name: SourceName
  /** Completes "No such file …", as in `among the assets`. */
  readonly where: string
  /** Completes "The …'s copy", as in `server`. */
  readonly noun: string
  /** What to report for a file that it does not have. */
  readonly missingFile: Finding

  // Which files it has.
  readonly hasFolders: boolean
  /** The lines of `files` that apply when that input is not given. */
  readonly defaultFiles?: readonly string[]
  readonly rewriting?: Rewriting
  /** Only a source that cannot list its folders has one. */
  readonly prober?: Prober
  /** Returns the existing file that an upload under this name would replace. */
  holderOf?(name: string): string | undefined
  /** Whether the file is a temporary one that an interrupted run of sumgate left behind. */
  isLeftover(path: string): boolean
  list(folder: string): Listing
  /** Returns undefined when nothing is there. */
  kindAt(path: string): Kind | undefined
  /** Returns what the mode `check` must know about a path, if the source has links. */
  stateOf?(path: string): PathState
  /** Returns the same text for two paths that lead to the same folder, as through a link. */
  identity(folder: string): string
  /** Returns the files that a glob selects below a folder, or undefined to leave it to the walk. */
  expandGlob?(folder: string, glob: string): Promise<string[] | undefined>

  // What reading costs.
  /** How many reads are worth having under way at once. */
  readonly concurrency: number
  /** How many files a run may read a second time to find a hint. */
  readonly maxRereads: number
  /** Returns the size in bytes, or undefined if only reading the file would tell. */
  sizeOf(path: string): number | undefined
  /** Announces that about this many files will be hashed, so that threads can start. */
  prepareFor?(files: number): void
  /** Starts a cache that `hashEach` will use, for files that are hashed as the walk finds them. */
  startPrehashing?(algorithm: Algorithm): Prehasher | undefined

  // What it knows about a file.
  /** Compares content, which must have SHA-256, with the source's own record of the file. */
  checkRecord?(path: string, content: Content): Check | undefined
  /** Whether the file was downloaded without TLS. */
  cameOverPlainHttp?(path: string): boolean

  // Reading.
  read(path: string, limit: SizeLimit): Promise<Buffer>
  /** Calls `consume` again, from the first byte, if a download has to be repeated. */
  stream<Result>(path: string, consume: Consumer<Result>, statedSize?: number): Promise<Result>
  /** Returns one result for each job, in the same order. */
  hash(jobs: readonly HashJob[]): Promise<HashResult[]>
  /** Like `hash`, but passes on each result, in any order, so that the caller need not keep all. */
  hashEach?<Job extends HashJob>(
    jobs: Iterable<Job>,
    onResult: (job: Job, result: HashResult) => void
  ): Promise<void>
}

export function whyNotAFile(kind: Exclude<Kind, 'file'>): Finding {
  return kind === 'folder' ? { code: 'not-a-file', message: 'A folder, not a file.' } : kind
}
