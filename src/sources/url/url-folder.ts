import type { Pacer } from '../../core/concurrency.js'
import { Failure } from '../../core/errors.js'
import { isGeneralHint } from '../../core/general-hints.js'
import { MIB, type SizeLimit } from '../../core/limits.js'
import type { Meter } from '../../core/progress.js'
import type { FileRow, Finding } from '../../core/report.js'
import { baseOf, folderOf } from '../../files/paths.js'
import { MISSING } from '../../files/system-errors.js'
import { collect } from '../../hashing/chunks.js'
import type { Http, ResponseReader } from '../../http/http.js'
import type { RetryOptions } from '../../http/retry.js'
import type { TransferOptions } from '../../http/transfer.js'
import { safeUrl } from '../../http/url.js'
import { RemoteSource } from '../remote-source.js'
import type {
  Consumer,
  ProbeOptions,
  FileSource,
  Kind,
  Listing,
  FailedProbe,
  Prober
} from '../source.js'
import { type UrlMapper, escapesFolder } from './url-mapper.js'
import {
  isAbsence,
  isErrorPage,
  readDocument,
  throwIfRateLimitPage,
  transcodingHint,
  toFailedProbe,
  withHint
} from './responses.js'
import { PrefetchedDownload } from './prefetch.js'

const OUTSIDE: Finding = {
  code: 'absolute-path',
  message: 'The name leads out of the URL’s folder, so it was not downloaded.',
  hint: 'The names in the list must be relative to the URL’s folder. Create the list from inside that folder.'
}

const AS_FILE_HINT =
  'The URL ends in /download, which is taken for the file’s name. Give the real one in as-file.'
const OPTIONAL_WAIT_MS = 3000

export interface SingleFileOptions {
  /** The input `file-size`. */
  size?: number
  /** False if the run may not need the file, as when it belongs to another shard. */
  mayPrefetch?: boolean
}

/**
 * A URL as a source: a folder on a server, or one file with whatever lies beside it. A server
 * cannot be listed, so this knows only the paths that were assumed or probed.
 */
export class UrlFolder extends RemoteSource implements FileSource, Prober {
  readonly name = 'url'
  readonly where: string
  readonly noun = 'server'
  readonly missingFile: Finding
  readonly hasFolders = true
  readonly prober = this
  readonly onlyFile: string | undefined
  readonly nameInUrl: string | undefined
  /** The paths that are assumed to exist, by folder. */
  private readonly listings = new Map<string, Listing>([['.', new Map()]])
  /**
   * What requests have shown, which overrides `listings`. Undefined means that the file is absent.
   */
  private readonly confirmedKinds = new Map<string, Kind | undefined>()
  private readonly probes = new Map<string, Promise<void>>()
  private readonly failedGuesses = new Map<string, FailedProbe>()
  /**
   * The bodies that probes have downloaded. To save memory, a large one is replaced by undefined
   * after its first read, and is downloaded again if it is needed.
   */
  private readonly documents = new Map<string, Buffer | undefined>()
  private readonly transcodingHints = new Map<string, string | undefined>()
  private prefetched: PrefetchedDownload | undefined
  private readonly contentLengths = new Map<string, number>()
  private readonly plainHttpPaths = new Set<string>()

  constructor(
    readonly urls: UrlMapper,
    readonly http: Http,
    meter: Meter,
    pacer: Pacer,
    private readonly singleFile: SingleFileOptions = {}
  ) {
    super(meter, pacer)
    this.where = `at ${safeUrl(urls.urlOf(''))}`
    this.missingFile = { ...MISSING, message: `The server has no such file ${this.where}.` }
    this.onlyFile = urls.file
    this.nameInUrl = urls.nameInUrl
    if (urls.file) this.assume(urls.file)
  }

  isLeftover(): boolean {
    return false
  }

  identity(folder: string): string {
    return folder
  }

  list(folder: string): Listing {
    const listing = this.listings.get(folder)
    if (listing) return listing
    throw new Failure(MISSING)
  }

  kindAt(path: string): Kind | undefined {
    if (escapesFolder(path)) return this.onlyFile ? undefined : OUTSIDE
    if (this.confirmedKinds.has(path)) return this.confirmedKinds.get(path)
    const listed = this.listings.get(folderOf(path))?.get(baseOf(path))
    return listed === 'file' ? listed : this.listings.has(path) ? 'folder' : undefined
  }

  assume(path: string): void {
    if (path === '.' || escapesFolder(path)) return
    for (let at = path; at !== '.'; at = folderOf(at)) {
      const listing: Listing = this.listings.get(folderOf(at)) ?? new Map<string, Kind>()
      this.listings.set(folderOf(at), listing)
      if (at === path || !listing.has(baseOf(at))) {
        listing.set(baseOf(at), at === path ? 'file' : 'folder')
      }
    }
  }

  async probe(paths: readonly string[], options: ProbeOptions = {}): Promise<void> {
    const unknown = paths.filter((path) => !escapesFolder(path) && !this.confirmedKinds.has(path))
    for (const path of unknown) {
      if (!this.probes.has(path)) this.probes.set(path, this.probeOne(path, options))
    }
    const all = Promise.all(unknown.map((path) => this.probes.get(path) as Promise<void>))
    if (options.isOptional) {
      await Promise.race([all, new Promise((end) => setTimeout(end, OPTIONAL_WAIT_MS).unref())])
      return
    }
    await all
    for (const path of unknown) {
      // An earlier optional probe had only one attempt, so repeat it if it got no result.
      if (!this.confirmedKinds.has(path) && !this.failedGuesses.has(path)) {
        await this.probeOne(path, options)
      }
      const failed = options.isGuess ? undefined : this.failedProbe(path)
      if (failed) this.confirmedKinds.set(path, failed.finding)
    }
  }

  /** Requests one path, and records whether it exists. */
  private async probeOne(
    path: string,
    { limit, isGuess, isOptional }: ProbeOptions
  ): Promise<void> {
    try {
      const read: ResponseReader<Buffer | undefined> = async (response) =>
        limit && readDocument(response, limit)
      const body = await this.get(path, read, {}, { isGuess, isOptional })
      const isPage = isGuess && body && isErrorPage(body)
      if (isPage) throwIfRateLimitPage(body, safeUrl(this.urls.urlOf(path)))
      this.confirmedKinds.set(path, isPage ? undefined : 'file')
      if (body && !isPage) this.documents.set(path, body)
    } catch (error) {
      if (isAbsence(error)) this.confirmedKinds.set(path, undefined)
      else if (!isOptional) this.failedGuesses.set(path, toFailedProbe(error))
    }
  }

  failedProbe(path: string): FailedProbe | undefined {
    return this.confirmedKinds.has(path) ? undefined : this.failedGuesses.get(path)
  }

  prefetch(): void {
    const { onlyFile, singleFile } = this
    if (!onlyFile || !singleFile.mayPrefetch) return
    singleFile.mayPrefetch = false
    if (this.saving?.hasReusableCopy(onlyFile)) return
    this.prefetched = new PrefetchedDownload((read, expected) => this.get(onlyFile, read, expected))
  }

  cameOverPlainHttp(path: string): boolean {
    return this.plainHttpPaths.has(path)
  }

  async read(path: string, limit: SizeLimit): Promise<Buffer> {
    if (!this.documents.has(path)) return this.stream(path, (chunks) => collect(chunks, limit))
    const cached = this.documents.get(path)
    if (!cached || cached.length > limit.bytes) {
      return this.get(path, (response) => readDocument(response, limit))
    }
    if (cached.length > MIB) this.documents.set(path, undefined)
    return cached
  }

  override explain(rows: readonly FileRow[]): void {
    const isNamedDownload = this.onlyFile === 'download'
    for (const row of rows) {
      const failed = row.checks.filter(({ status }) => status === 'failed')
      const mismatch = failed.findLast(({ code }) => code === 'mismatch')
      const transcoding = this.transcodingHints.get(row.path)
      if (mismatch && transcoding) {
        const otherCause = isGeneralHint(mismatch.hint) ? undefined : mismatch.hint
        mismatch.hint = otherCause ? `${transcoding} ${otherCause}` : transcoding
      }
      if (!isNamedDownload || row.path !== this.onlyFile) continue
      const unlisted = failed.find(({ code }) => code === 'unlisted')
      if (unlisted) unlisted.hint = AS_FILE_HINT
      else if (this.saving) (row.notes ??= []).push(AS_FILE_HINT)
    }
  }

  sizeOf(path: string): number | undefined {
    return this.contentLengths.get(path)
  }

  protected async fetch<Result>(
    path: string,
    consume: Consumer<Result>,
    listedSize?: number
  ): Promise<Result> {
    const { meter } = this
    const isOnlyFile = path === this.onlyFile
    const size = (isOnlyFile ? this.singleFile.size : undefined) ?? listedSize
    const transferOptions: TransferOptions = { size, onBytes: (bytes) => meter.addBytes(bytes) }
    const prefetched = isOnlyFile ? this.prefetched : undefined
    if (isOnlyFile) [this.prefetched, this.singleFile.mayPrefetch] = [undefined, false]
    const read: ResponseReader<Result> = ({ chunks }) => {
      const length = this.sizeOf(path)
      if (meter.totalFiles === 1 && length !== undefined) meter.expectBytes(length)
      return consume(chunks)
    }
    try {
      return await (prefetched
        ? prefetched.take(read, transferOptions)
        : this.get(path, read, transferOptions))
    } catch (error) {
      if (!isAbsence(error)) throw error
      this.confirmedKinds.set(path, undefined)
      throw new Failure(MISSING)
    }
  }

  /** Like `Http.get` for a path. It also records what the response's headers say about the file. */
  private async get<Result>(
    path: string,
    read: ResponseReader<Result>,
    transferOptions?: TransferOptions,
    retryOptions?: RetryOptions
  ): Promise<Result> {
    if (escapesFolder(path)) throw new Failure(OUTSIDE)
    const url = this.urls.urlOf(path)
    const recordAndRead: ResponseReader<Result> = (response) => {
      const length = Number(response.headers['content-length'])
      if (length >= 0) this.contentLengths.set(path, length)
      if (response.usedPlainHttp) this.plainHttpPaths.add(path)
      this.transcodingHints.set(path, transcodingHint(response))
      return read(response)
    }
    return this.http
      .get(url, recordAndRead, transferOptions, retryOptions)
      .catch((error: unknown) => {
        throw withHint(error, url)
      })
  }
}
