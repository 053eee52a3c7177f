import type { Pacer } from '../../core/concurrency.js'
import { Failure } from '../../core/errors.js'
import { MIB, type SizeLimit } from '../../core/limits.js'
import type { Meter } from '../../core/progress.js'
import type { FileRow, Finding } from '../../core/report.js'
import { baseOf, folderOf } from '../../files/paths.js'
import { MISSING } from '../../files/system-errors.js'
import { collect } from '../../hashing/chunks.js'
import type { Http, Reader } from '../../http/http.js'
import type { Effort } from '../../http/retry.js'
import type { Expectation } from '../../http/transfer.js'
import { safeUrl } from '../../http/url.js'
import { Downloads } from '../downloads.js'
import type {
  Consumer,
  ProbeOptions,
  FileSource,
  Kind,
  Listing,
  FailedProbe,
  Prober
} from '../source.js'
import { type Address, leavesFolder } from './address.js'
import {
  isAbsence,
  isErrorPage,
  readDocument,
  refuseRateLimit,
  transcodingOf,
  unansweredBy,
  withAdvice
} from './answers.js'
import { EarlyDownload } from './early.js'

const OUTSIDE: Finding = {
  code: 'absolute-path',
  message: 'The name leads out of the URL’s folder, so it was not asked for.',
  hint: 'Names are read below url. Write the list in the folder that is served.'
}

const AS_FILE =
  'The URL ends in /download, which is taken for the file’s name. Give the real one in as-file.'
const OPTIONAL_WAIT_MS = 3000

export interface OneFile {
  size?: number
  /** False where the run may have no use for it. */
  mayAskAhead?: boolean
}

/** What lies below a URL. It cannot be listed, so it knows only the names that it has been told. */
export class UrlFolder extends Downloads implements FileSource, Prober {
  readonly name = 'url'
  readonly where: string
  readonly noun = 'server'
  readonly missingFile: Finding
  readonly hasFolders = true
  readonly prober = this
  readonly onlyFile: string | undefined
  private readonly listings = new Map<string, Listing>([['.', new Map()]])
  /** The server's own word, which outranks what was assumed. */
  private readonly answers = new Map<string, Kind | undefined>()
  private readonly asked = new Map<string, Promise<void>>()
  private readonly failedGuesses = new Map<string, FailedProbe>()
  /** What was discovered to be read. A large one is handed over once, and is then undefined. */
  private readonly documents = new Map<string, Buffer | undefined>()
  private readonly transcodings = new Map<string, string | undefined>()
  private early: EarlyDownload | undefined
  private readonly lengths = new Map<string, number>()
  private readonly plain = new Set<string>()

  constructor(
    readonly address: Address,
    readonly http: Http,
    meter: Meter,
    pacer: Pacer,
    private readonly oneFile: OneFile = {}
  ) {
    super(meter, pacer)
    this.where = `at ${safeUrl(address.of(''))}`
    this.missingFile = { ...MISSING, message: `The server has no such file ${this.where}.` }
    this.onlyFile = address.file
    if (address.file) this.assume(address.file)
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
    if (leavesFolder(path)) return this.onlyFile ? undefined : OUTSIDE
    if (this.answers.has(path)) return this.answers.get(path)
    const listed = this.listings.get(folderOf(path))?.get(baseOf(path))
    return listed === 'file' ? listed : this.listings.has(path) ? 'folder' : undefined
  }

  assume(path: string): void {
    if (path === '.' || leavesFolder(path)) return
    for (let at = path; at !== '.'; at = folderOf(at)) {
      const listing: Listing = this.listings.get(folderOf(at)) ?? new Map<string, Kind>()
      this.listings.set(folderOf(at), listing)
      if (at === path || !listing.has(baseOf(at))) {
        listing.set(baseOf(at), at === path ? 'file' : 'folder')
      }
    }
  }

  async probe(paths: readonly string[], how: ProbeOptions = {}): Promise<void> {
    const open = paths.filter((path) => !leavesFolder(path) && !this.answers.has(path))
    for (const path of open) if (!this.asked.has(path)) this.asked.set(path, this.ask(path, how))
    const all = Promise.all(open.map((path) => this.asked.get(path) as Promise<void>))
    if (how.isOptional) {
      await Promise.race([all, new Promise((end) => setTimeout(end, OPTIONAL_WAIT_MS).unref())])
      return
    }
    await all
    for (const path of open) {
      // An optional guess has had only one attempt.
      if (!this.answers.has(path) && !this.failedGuesses.has(path)) await this.ask(path, how)
      const failed = how.isGuess ? undefined : this.failedProbe(path)
      if (failed) this.answers.set(path, failed.finding)
    }
  }

  private async ask(path: string, { limit, isGuess, isOptional }: ProbeOptions): Promise<void> {
    try {
      const read: Reader<Buffer | undefined> = async (answer) =>
        limit && readDocument(answer, limit)
      const body = await this.get(path, read, {}, { isGuess, isOptional })
      const isPage = isGuess && body && isErrorPage(body)
      if (isPage) refuseRateLimit(body, safeUrl(this.address.of(path)))
      this.answers.set(path, isPage ? undefined : 'file')
      if (body && !isPage) this.documents.set(path, body)
    } catch (error) {
      if (isAbsence(error)) this.answers.set(path, undefined)
      else if (!isOptional) this.failedGuesses.set(path, unansweredBy(error))
    }
  }

  failedProbe(path: string): FailedProbe | undefined {
    return this.answers.has(path) ? undefined : this.failedGuesses.get(path)
  }

  prefetch(): void {
    const { onlyFile, oneFile } = this
    if (!onlyFile || !oneFile.mayAskAhead) return
    oneFile.mayAskAhead = false
    this.early = new EarlyDownload((read, expected) => this.get(onlyFile, read, expected))
  }

  cameOverPlainHttp(path: string): boolean {
    return this.plain.has(path)
  }

  async read(path: string, limit: SizeLimit): Promise<Buffer> {
    if (!this.documents.has(path)) return this.stream(path, (chunks) => collect(chunks, limit))
    const kept = this.documents.get(path)
    if (!kept || kept.length > limit.bytes) {
      return this.get(path, (answer) => readDocument(answer, limit))
    }
    if (kept.length > MIB) this.documents.set(path, undefined)
    return kept
  }

  override explain(rows: readonly FileRow[]): void {
    const isNameless = this.onlyFile === 'download'
    for (const row of rows) {
      const failed = row.checks.filter(({ status }) => status === 'failed')
      const mismatch = failed.findLast(({ code }) => code === 'mismatch')
      const transcoding = this.transcodings.get(row.path)
      if (mismatch && transcoding) mismatch.hint = [transcoding, mismatch.hint].join(' ').trim()
      if (!isNameless || row.path !== this.onlyFile) continue
      const unlisted = failed.find(({ code }) => code === 'unlisted')
      if (unlisted) unlisted.hint = AS_FILE
      else if (this.saving) (row.notes ??= []).push(AS_FILE)
    }
  }

  sizeOf(path: string): number | undefined {
    return this.lengths.get(path)
  }

  protected async fetch<Result>(
    path: string,
    consume: Consumer<Result>,
    listedSize?: number
  ): Promise<Result> {
    const { meter } = this
    const isTheOne = path === this.onlyFile
    const size = (isTheOne ? this.oneFile.size : undefined) ?? listedSize
    const expectation: Expectation = { size, onBytes: (bytes) => meter.addBytes(bytes) }
    const early = isTheOne ? this.early : undefined
    if (isTheOne) [this.early, this.oneFile.mayAskAhead] = [undefined, false]
    const read: Reader<Result> = ({ chunks }) => {
      const length = this.sizeOf(path)
      if (meter.totalFiles === 1 && length !== undefined) meter.expectBytes(length)
      return consume(chunks)
    }
    try {
      return await (early ? early.take(read, expectation) : this.get(path, read, expectation))
    } catch (error) {
      if (!isAbsence(error)) throw error
      this.answers.set(path, undefined)
      throw new Failure(MISSING)
    }
  }

  private async get<Result>(
    path: string,
    read: Reader<Result>,
    expectation?: Expectation,
    effort?: Effort
  ): Promise<Result> {
    if (leavesFolder(path)) throw new Failure(OUTSIDE)
    const url = this.address.of(path)
    const noting: Reader<Result> = (answer) => {
      const length = Number(answer.headers['content-length'])
      if (length >= 0) this.lengths.set(path, length)
      if (answer.plain) this.plain.add(path)
      this.transcodings.set(path, transcodingOf(answer))
      return read(answer)
    }
    return this.http.get(url, noting, expectation, effort).catch((error: unknown) => {
      throw withAdvice(error, url)
    })
  }
}
