import { mapConcurrently, type Pacer } from '../../core/concurrency.js'
import { Failure, findingOf } from '../../core/errors.js'
import type { SizeLimit } from '../../core/limits.js'
import { Meter } from '../../core/progress.js'
import type { Finding } from '../../core/report.js'
import { baseOf, folderOf } from '../../files/paths.js'
import { MISSING } from '../../files/system-errors.js'
import { isHtml } from '../../formats/impostors.js'
import { collect } from '../../hashing/chunks.js'
import { RequestFailure } from '../../http/fault.js'
import { Http, type Reader } from '../../http/http.js'
import { safeUrl } from '../../http/url.js'
import { Downloads } from '../downloads.js'
import type { Consumer, Discovery, FileSource, Kind, Listing, Unlisted } from '../source.js'
import { Tree } from '../tree.js'
import { Address, leavesFolder } from './address.js'

const OUTSIDE: Finding = {
  code: 'absolute-path',
  message: 'The name leads out of the URL’s folder, so it was not asked for.',
  hint: 'Names are read below url. Write the list in the folder that is served.'
}

/** A bucket that may not be listed answers 403 for what it does not have. */
const FORBIDDEN = 403

function isErrorPage(start: string): boolean {
  return isHtml(start) || /^\s*(?:[45]\d\d\b|not found|\{\s*"(?:error|message))/i.test(start)
}

function isAbsence(error: unknown): boolean {
  return error instanceof RequestFailure && (error.status === 404 || error.status === 410)
}

/** What lies below a URL. It cannot be listed, so it knows only the names that it has been told. */
export class UrlFolder extends Downloads implements FileSource, Unlisted {
  readonly name = 'url'
  readonly where: string
  readonly hasFolders = true
  readonly unlisted = this
  readonly onlyFile: string | undefined
  private readonly http: Http
  private readonly listings = new Map<string, Listing>([['.', new Map()]])
  /** The server's own word, which outranks what was assumed. */
  private readonly answers = new Map<string, Kind | undefined>()
  /** Guesses that were refused. A list that names one of them still has it asked for. */
  private readonly refused = new Set<string>()
  private readonly bodies = new Map<string, Buffer>()
  private readonly lengths = new Map<string, number>()
  private readonly plain = new Set<string>()

  constructor(
    private readonly address: Address,
    meter: Meter,
    pacer: Pacer
  ) {
    super(meter, pacer)
    this.http = new Http(pacer.signal)
    this.where = `at ${safeUrl(address.of(''))}`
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

  async discover(paths: readonly string[], { limit, isGuess }: Discovery = {}): Promise<void> {
    const open = paths.filter(
      (path) =>
        !leavesFolder(path) && !this.answers.has(path) && !(isGuess && this.refused.has(path))
    )
    await mapConcurrently(open, this.width, this.pacer, async (path) => {
      try {
        const body = await this.get(path, async ({ chunks }) => limit && collect(chunks, limit))
        // Some servers answer every path with their home page or an error.
        const isPage = isGuess && body && isErrorPage(body.toString('latin1', 0, 1024))
        this.answers.set(path, isPage ? undefined : 'file')
        if (body && !isPage) this.bodies.set(path, body)
      } catch (error) {
        const isRefused = isGuess && error instanceof RequestFailure && error.status === FORBIDDEN
        if (isRefused) this.refused.add(path)
        else this.answers.set(path, isAbsence(error) ? undefined : findingOf(error))
      }
    })
  }

  cameInTheClear(path: string): boolean {
    return this.plain.has(path)
  }

  async read(path: string, limit: SizeLimit): Promise<Buffer> {
    const body = this.bodies.get(path)
    this.bodies.delete(path)
    return body && body.length <= limit.bytes
      ? body
      : this.stream(path, (chunks) => collect(chunks, limit))
  }

  measure(path: string): number | undefined {
    return this.lengths.get(path)
  }

  protected async fetch<Result>(
    path: string,
    consume: Consumer<Result>,
    size?: number
  ): Promise<Result> {
    const { meter } = this
    const read: Reader<Result> = ({ chunks }) => {
      const length = this.measure(path)
      if (meter.totalFiles === 1 && length !== undefined) meter.expectBytes(length)
      return consume(chunks)
    }
    try {
      return await this.get(path, read, { size, onBytes: (bytes) => meter.addBytes(bytes) })
    } catch (error) {
      if (!isAbsence(error)) throw error
      this.answers.set(path, undefined)
      throw new Failure(MISSING)
    }
  }

  private async get<Result>(
    path: string,
    read: Reader<Result>,
    expectation?: Parameters<Http['get']>[2]
  ): Promise<Result> {
    if (leavesFolder(path)) throw new Failure(OUTSIDE)
    return this.http.get(
      this.address.of(path),
      (answer) => {
        const length = Number(answer.headers['content-length'])
        if (length >= 0) this.lengths.set(path, length)
        if (answer.plain) this.plain.add(path)
        return read(answer)
      },
      expectation
    )
  }
}

export function openUrl(
  url: string,
  pacer: Pacer,
  meter = new Meter()
): { source: UrlFolder; tree: Tree; shown: string } {
  const address = new Address(new URL(url))
  const source = new UrlFolder(address, meter, pacer)
  return { source, tree: new Tree(source, address.root), shown: address.shown }
}
