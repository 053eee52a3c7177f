import { isUtf8 } from 'node:buffer'
import {
  closeSync,
  lstatSync,
  readdirSync,
  readSync,
  statSync,
  type Dirent,
  type Stats
} from 'node:fs'
import type { Algorithm } from '../core/algorithms.js'
import type { Pacer } from '../core/concurrency.js'
import { errorCode, Failure } from '../core/errors.js'
import { KIB, tooLarge, type SizeLimit } from '../core/limits.js'
import type { Meter } from '../core/progress.js'
import type { Finding } from '../core/report.js'
import { isTemporary } from '../files/atomic.js'
import { openFile, readChunks, requireUnchanged } from '../files/open-file.js'
import { onDisk, pathFrom, prefixOf } from '../files/paths.js'
import { realPath } from '../files/same-file.js'
import {
  isAbsence,
  MISSING,
  readFinding,
  UNDECODABLE_FILE,
  UNDECODABLE_OTHER
} from '../files/system-errors.js'
import { Hasher } from '../hashing/hasher.js'
import type { Prehasher } from '../hashing/prehasher.js'
import type { HashJob, HashResult } from '../hashing/types.js'
import type { Consumer, FileSource, Kind, Listing } from './source.js'

const STREAM_CHUNK_BYTES = 256 * KIB

const BROKEN_LINK: Finding = { code: 'not-a-file', message: 'A broken link, not a file.' }

function kindOf(entry: Dirent | Stats): Kind {
  if (entry.isFile()) return 'file'
  if (entry.isDirectory()) return 'folder'
  const what = entry.isFIFO() ? 'FIFO' : entry.isSocket() ? 'socket' : 'device'
  return { code: 'not-a-file', message: `A ${what}, not a file.` }
}

/**
 * Returns the absolute paths that a glob matches below a folder. Returns undefined if the result
 * might be wrong or incomplete, and sumgate then walks the folder itself.
 */
export type GlobExpander = (
  folder: string,
  glob: string,
  signal: AbortSignal
) => Promise<string[] | undefined>

/** The local file system as a source. Paths are relative to the working directory, `root`. */
export class Disk implements FileSource {
  readonly name = 'working-directory'
  readonly where: string
  readonly noun = 'disk'
  readonly missingFile = MISSING
  readonly hasFolders = true
  readonly concurrency = 8
  readonly maxRereads = 500
  readonly isLeftover = isTemporary
  private readonly hasher: Hasher
  private readonly prefix: string

  constructor(
    private readonly root: string,
    private readonly meter: Meter,
    private readonly pacer: Pacer,
    private readonly expander?: GlobExpander
  ) {
    this.where = `in ${root}`
    this.prefix = prefixOf(root)
    this.hasher = new Hasher(this.prefix, meter, pacer)
  }

  absolute(path: string): string {
    return onDisk(this.prefix, path)
  }

  list(folder: string): Listing {
    const listing: Listing = new Map()
    try {
      let mayHaveInvalidUtf8 = false
      for (const entry of readdirSync(this.absolute(folder), { withFileTypes: true })) {
        listing.set(entry.name, entry.isSymbolicLink() ? 'link' : kindOf(entry))
        mayHaveInvalidUtf8 ||= entry.name.includes('\uFFFD')
      }
      // Node decodes invalid UTF-8 to U+FFFD, so only the raw bytes tell whether such a name is
      // valid.
      for (const name of mayHaveInvalidUtf8 ? readdirSync(this.absolute(folder), 'buffer') : []) {
        if (isUtf8(name)) continue
        const isFile = lstatSync(
          Buffer.concat([Buffer.from(`${this.absolute(folder)}/`), name])
        ).isFile()
        listing.set(name.toString(), isFile ? UNDECODABLE_FILE : UNDECODABLE_OTHER)
      }
    } catch (error) {
      throw new Failure(readFinding(error))
    }
    return listing
  }

  kindAt(path: string): Kind | undefined {
    if (path.includes('\0')) return undefined
    let stats: Stats | undefined
    try {
      stats = lstatSync(this.absolute(path), { throwIfNoEntry: false })
      return stats && kindOf(stats.isSymbolicLink() ? statSync(this.absolute(path)) : stats)
    } catch (error) {
      if (!isAbsence(error) && errorCode(error) !== 'ELOOP') return readFinding(error)
      // If `lstat` worked and only `stat` failed, the path is a link that leads nowhere.
      return stats && BROKEN_LINK
    }
  }

  identity(folder: string): string {
    try {
      return realPath(this.absolute(folder))
    } catch (error) {
      throw new Failure(readFinding(error))
    }
  }

  async expandGlob(folder: string, glob: string): Promise<string[] | undefined> {
    const found = await this.expander?.(this.absolute(folder), glob, this.pacer.signal)
    return found?.map((absolute) => pathFrom(this.root, '.', absolute))
  }

  sizeOf(path: string): number | undefined {
    try {
      return statSync(this.absolute(path)).size
    } catch {
      return undefined
    }
  }

  prepareFor(files: number): void {
    this.hasher.prepareFor(files)
  }

  startPrehashing(algorithm: Algorithm): Prehasher | undefined {
    return this.hasher.startPrehashing(algorithm)
  }

  /**
   * Stops the hashing threads. It may be called early, and again later to wait until they have
   * stopped.
   */
  close(): Promise<void> {
    return this.hasher.close()
  }

  // The reads are synchronous, which is faster here: these are mostly tiny sidecars, and there may
  // be one for every file.
  async read(path: string, limit: SizeLimit): Promise<Buffer> {
    try {
      const file = openFile(this.absolute(path))
      try {
        if (file.stats.size > limit.bytes) throw tooLarge(limit)
        const data = Buffer.allocUnsafe(file.stats.size + 1)
        let length = 0
        let bytesRead: number
        do {
          bytesRead = readSync(file.fd, data, length, data.length - length, length)
          length += bytesRead
        } while (bytesRead > 0 && length < file.stats.size)
        requireUnchanged(file, length)
        return data.subarray(0, length)
      } finally {
        closeSync(file.fd)
      }
    } catch (error) {
      throw new Failure(readFinding(error))
    }
  }

  stream<Result>(path: string, consume: Consumer<Result>): Promise<Result> {
    return consume(this.chunks(path))
  }

  hash(jobs: readonly HashJob[]): Promise<HashResult[]> {
    return this.hasher.hash(jobs)
  }

  hashEach<Job extends HashJob>(
    jobs: Iterable<Job>,
    onResult: (job: Job, result: HashResult) => void
  ): Promise<void> {
    return this.hasher.hashEach(jobs, onResult)
  }

  private async *chunks(path: string): AsyncGenerator<Uint8Array> {
    // A consumer may keep a chunk, so each gets its own buffer. The extra byte reveals a file that
    // has grown.
    const newBuffer = (bytesLeft: number): Uint8Array =>
      Buffer.allocUnsafeSlow(Math.min(bytesLeft + 1, STREAM_CHUNK_BYTES))
    try {
      for await (const chunk of readChunks(this.absolute(path), newBuffer, this.pacer.signal)) {
        this.meter.addBytes(chunk.length)
        yield chunk
      }
    } catch (error) {
      this.pacer.signal.throwIfAborted()
      throw new Failure(readFinding(error))
    }
  }
}
