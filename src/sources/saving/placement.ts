import {
  linkSync,
  mkdirSync,
  readlinkSync,
  rmdirSync,
  rmSync,
  symlinkSync,
  unlinkSync
} from 'node:fs'
import { join } from 'node:path'
import type { AtomicWriter } from '../../files/atomic.js'
import { lstatIfExists } from './destinations.js'

/** Gives files their names, and can put back what had those names until it is told to forget it. */
export class Placement {
  private readonly undoSteps: (() => void | Promise<void>)[] = []
  private readonly backups: string[] = []

  constructor(private readonly writer: AtomicWriter) {}

  recordNewFolder(folder: string): void {
    this.undoSteps.push(() => rmdirSync(folder))
  }

  async place(temporary: string, folder: string, path: string): Promise<void> {
    let at = folder
    for (const name of path.split('/').slice(0, -1)) this.makeRealFolder((at = join(at, name)))
    const destination = join(folder, path)
    const restore = this.backUp(destination)
    await this.writer.rename(temporary, destination)
    this.undoSteps.push(restore)
  }

  /** Goes on past a step that fails, so that as much as possible is as it was. */
  async undo(): Promise<void> {
    for (const step of this.undoSteps.splice(0).reverse()) {
      try {
        await step()
      } catch {
        // Another job has put something into a folder that this run made.
      }
    }
    this.discardBackups()
  }

  discardBackups(): void {
    this.undoSteps.length = 0
    for (const backup of this.backups.splice(0)) rmSync(backup, { force: true })
  }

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

  /** What is there keeps its name until the very moment that it is replaced, so a kill loses nothing. */
  private backUp(destination: string): () => void | Promise<void> {
    const entry = lstatIfExists(destination)
    if (!entry) return () => unlinkSync(destination)
    const backup = this.writer.temporaryBeside(destination)
    try {
      if (entry.isSymbolicLink()) symlinkSync(readlinkSync(destination), backup)
      else linkSync(destination, backup)
    } catch {
      // Without hard links there is no way back, and the verified file stays.
      return () => {}
    }
    this.backups.push(backup)
    return () => this.writer.rename(backup, destination)
  }
}
