import {
  chmodSync,
  linkSync,
  mkdirSync,
  readlinkSync,
  rmdirSync,
  symlinkSync,
  unlinkSync
} from 'node:fs'
import { join } from 'node:path'
import type { AtomicWriter } from '../../files/atomic.js'
import { removeFile } from '../../files/remove.js'
import { lstatIfExists } from './destinations.js'

/**
 * Moves downloads to their final names. Until `discardBackups` is called, `undo` can restore
 * whatever had those names before.
 */
export class Placement {
  private readonly undoSteps: (() => void | Promise<void>)[] = []
  private readonly backups: string[] = []

  constructor(private readonly writer: AtomicWriter) {}

  recordNewFolder(folder: string): void {
    this.undoSteps.push(() => rmdirSync(folder))
  }

  /** Sets the mode of a file that is in place already. `shown` is its path for messages. */
  changeMode(file: string, mode: number, shown: string): void {
    const before = (lstatIfExists(file)?.mode ?? mode) & 0o7777
    if (before === mode) return
    this.undoSteps.push(() => chmodSync(file, before))
    this.writer.setMode(file, mode, shown)
  }

  async place(temporary: string, folder: string, path: string): Promise<void> {
    let at = folder
    for (const name of path.split('/').slice(0, -1)) this.makeRealFolder((at = join(at, name)))
    const destination = join(folder, path)
    const restore = this.backUp(destination)
    await this.writer.rename(temporary, destination)
    this.undoSteps.push(restore)
  }

  /**
   * Undoes the steps in reverse order. It continues after an error, to restore as much as possible.
   */
  async undo(): Promise<void> {
    for (const step of this.undoSteps.splice(0).reverse()) {
      try {
        await step()
      } catch {
        // For example, another job has put a file into a folder that this run created.
      }
    }
    this.discardBackups()
  }

  discardBackups(): void {
    this.undoSteps.length = 0
    for (const backup of this.backups.splice(0)) removeFile(backup)
  }

  /** Creates a folder. A link in its place is replaced, so that nothing is written through it. */
  private makeRealFolder(folder: string): void {
    const entry = lstatIfExists(folder)
    if (entry?.isDirectory()) return
    if (entry?.isSymbolicLink()) {
      const linkTarget = readlinkSync(folder)
      unlinkSync(folder)
      this.undoSteps.push(() => symlinkSync(linkTarget, folder, 'dir'))
    }
    mkdirSync(folder)
    this.recordNewFolder(folder)
  }

  /**
   * Returns a function that restores what is at `destination` now. The backup is a hard link, or a
   * copy of a symbolic link, so the original keeps its name until it is replaced, and killing the
   * process loses nothing.
   */
  private backUp(destination: string): () => void | Promise<void> {
    const entry = lstatIfExists(destination)
    if (!entry) return () => unlinkSync(destination)
    const backup = this.writer.temporaryBeside(destination)
    try {
      if (entry.isSymbolicLink()) symlinkSync(readlinkSync(destination), backup)
      else linkSync(destination, backup)
    } catch {
      // This file system has no hard links, so there is no backup. An undo leaves the verified
      // file.
      return () => {}
    }
    this.backups.push(backup)
    return () => this.writer.rename(backup, destination)
  }
}
