import { closeSync, openSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Failure, rethrowUnlessFailure } from '../../core/errors.js'
import type { FileRow } from '../../core/report.js'
import { fsync } from '../../files/async-fs.js'
import type { AtomicWriter } from '../../files/atomic.js'
import { makeFolders } from '../../files/folders.js'
import { childOf } from '../../files/paths.js'
import { PERMISSION_BITS } from '../../files/permissions.js'
import { removeFile } from '../../files/remove.js'
import { writeFailure } from '../../files/system-errors.js'
import { foldCase } from '../case-index.js'
import type { Disk } from '../disk.js'
import type { Consumer } from '../source.js'
import {
  ignoresCase,
  inspectDestination,
  findNameConflicts,
  type Destination
} from './destinations.js'
import { Placement } from './placement.js'

const EXECUTABLE_MODE = 0o755

export interface SavingOptions {
  /** The input `executable`. */
  executable: boolean
  /** The input `reuse-saved`. */
  reuseSaved: boolean
}

/**
 * Implements `save-to`. Downloads are kept under temporary names, and get their real names only
 * after the whole run has passed.
 */
export class Saving {
  private readonly folder: string
  private readonly placement: Placement
  private wanted = new Set<string>()
  private conflicts = new Map<string, string>()
  /** The temporary file of each complete download, by its path in the source. */
  private readonly staged = new Map<string, string>()
  /** The files that are read from `save-to` instead of being downloaded. */
  private reused = new Set<string>()

  constructor(
    /** The `save-to` folder as the report shows it. */
    private readonly displayFolder: string,
    private readonly disk: Disk,
    private readonly writer: AtomicWriter,
    /** Throws a `Failure` if a download must not be saved under this path. */
    private readonly guard: (path: string) => void,
    private readonly options: SavingOptions
  ) {
    this.folder = disk.absolute(displayFolder)
    this.placement = new Placement(writer)
  }

  /** Creates the folder, and records which files are to be saved if they pass. */
  prepare(paths: readonly string[]): void {
    try {
      makeFolders(this.folder, (folder) => this.placement.recordNewFolder(folder))
      const isCaseInsensitive = ignoresCase(this.writer.temporaryBeside(join(this.folder, 'any')))
      this.wanted = new Set(paths)
      this.conflicts = findNameConflicts(paths, isCaseInsensitive ? foldCase : (path) => path)
    } catch (error) {
      throw writeFailure(`write to save-to ${this.displayFolder}`, error)
    }
  }

  /** Whether `reuse-saved` is set, and a regular file is where this download would be saved. */
  hasReusableCopy(path: string): boolean {
    if (!this.options.reuseSaved) return false
    try {
      return this.destinationOf(path).replaced !== undefined
    } catch (error) {
      // The download fails for the same reason, and reports it.
      rethrowUnlessFailure(error)
      return false
    }
  }

  /**
   * Calls `check` while these paths are read from `save-to`. It returns whether each has passed, and
   * those that have are read from there for the rest of the run.
   */
  async reuseIfPassing(paths: readonly string[], check: () => Promise<boolean[]>): Promise<void> {
    this.reused = new Set(paths)
    const hasPassed = await check()
    this.reused = new Set(paths.filter((_path, at) => hasPassed[at]))
    for (const path of this.options.executable ? this.reused : []) {
      this.tryWrite(path, () =>
        this.placement.changeMode(join(this.folder, path), EXECUTABLE_MODE, this.displayPath(path))
      )
    }
  }

  /** Sets `reused` on the rows of the files that passed without a download. */
  markReused(rows: readonly FileRow[]): void {
    for (const row of rows) {
      if (row.status === 'passed' && this.reused.has(row.path)) row.reused = true
    }
  }

  /**
   * Returns the result of `consume`, and keeps a copy if the file is to be saved. Later reads use
   * that copy instead of a new download, so the bytes that are checked are the bytes that are
   * saved.
   */
  async stream<Result>(
    path: string,
    download: (consume: Consumer<Result>) => Promise<Result>,
    consume: Consumer<Result>
  ): Promise<Result> {
    if (!this.wanted.has(path)) return download(consume)
    const copy = this.reused.has(path) ? join(this.folder, path) : this.staged.get(path)
    if (copy) return this.disk.stream(copy, consume)
    const destination = this.destinationOf(path)
    return download((chunks) => this.consumeAndCopy(path, destination, chunks, consume))
  }

  /** Returns what is where the file would be saved. Throws a `Failure` if it cannot go there. */
  private destinationOf(path: string): Destination {
    const conflicting = this.conflicts.get(path)
    if (conflicting !== undefined) {
      const message = `This file and ${conflicting} cannot both be saved: they need the same name in save-to.`
      throw new Failure({ code: 'conflict', message })
    }
    const destination = this.tryWrite(path, () =>
      inspectDestination(this.folder, path, this.displayPath(path))
    )
    this.guard(path)
    return destination
  }

  /**
   * Moves the downloads among the passed files to their final names, and returns those.
   * `end(false)` can still undo this.
   */
  async commit(passed: readonly string[]): Promise<string[]> {
    const paths = passed.filter((path) => !this.reused.has(path))
    for (const path of paths) {
      const copy = this.staged.get(path)
      if (!copy) throw new Error(`${path} passed, but no copy of it was kept.`)
      await this.placement.place(copy, this.folder, path).catch((error: unknown) => {
        throw writeFailure(`write ${this.displayPath(path)}`, error)
      })
      this.staged.delete(path)
    }
    return paths.map((path) => this.displayPath(path))
  }

  /**
   * Removes all temporary files. If the run has failed, it also undoes every change in `save-to`.
   */
  async end(hasPassed: boolean): Promise<void> {
    for (const copy of this.staged.values()) removeFile(copy)
    if (hasPassed) this.placement.discardBackups()
    else await this.placement.undo()
  }

  private displayPath(path: string): string {
    return childOf(this.displayFolder, path)
  }

  /** Returns the result of `work`, and turns its error into a failure to write `path`. */
  private tryWrite<Result>(path: string, work: () => Result): Result {
    try {
      return work()
    } catch (error) {
      throw writeFailure(`write ${this.displayPath(path)}`, error)
    }
  }

  /** Handles one attempt at a download. The copy is kept only if the consumer reads to the end. */
  private async consumeAndCopy<Result>(
    path: string,
    { nearestFolder, replaced }: Destination,
    chunks: AsyncIterable<Uint8Array>,
    consume: Consumer<Result>
  ): Promise<Result> {
    const copy = this.writer.temporaryBeside(join(nearestFolder, 'any'))
    const fd = this.tryWrite(path, () => openSync(copy, 'wx', replaced && 0o600))
    let isComplete = false
    // The write must be synchronous, because `releaseAfterUse` frees a chunk when the next is read.
    const write = (chunk: Uint8Array): void => this.tryWrite(path, () => writeFileSync(fd, chunk))
    async function* copied(): AsyncGenerator<Uint8Array> {
      for await (const chunk of chunks) {
        write(chunk)
        yield chunk
      }
      isComplete = true
    }
    try {
      const result = await consume(copied())
      if (!isComplete) return result
      const inherited = replaced && replaced.mode & PERMISSION_BITS
      const mode = this.options.executable ? EXECUTABLE_MODE : inherited
      if (mode !== undefined) {
        this.tryWrite(path, () => this.writer.setMode(fd, mode, this.displayPath(path)))
      }
      await fsync(fd).catch((error: unknown) => {
        throw writeFailure(`write ${this.displayPath(path)}`, error)
      })
      this.staged.set(path, copy)
      return result
    } finally {
      closeSync(fd)
      if (this.staged.get(path) !== copy) removeFile(copy)
    }
  }
}
