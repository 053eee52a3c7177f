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
import { entryAt } from './destinations.js'

/** Gives files their names, and can put back what had those names until it is told to forget it. */
export class Placement {
  private readonly undoSteps: (() => void | Promise<void>)[] = []
  private readonly spares: string[] = []

  constructor(private readonly writer: AtomicWriter) {}

  madeFolder(folder: string): void {
    this.undoSteps.push(() => rmdirSync(folder))
  }

  async place(temporary: string, folder: string, path: string): Promise<void> {
    let at = folder
    for (const name of path.split('/').slice(0, -1)) this.makeRealFolder((at = join(at, name)))
    const destination = join(folder, path)
    const restore = this.wayBackTo(destination)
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
    this.forget()
  }

  forget(): void {
    this.undoSteps.length = 0
    for (const spare of this.spares.splice(0)) rmSync(spare, { force: true })
  }

  private makeRealFolder(folder: string): void {
    const entry = entryAt(folder)
    if (entry?.isDirectory()) return
    if (entry?.isSymbolicLink()) {
      const text = readlinkSync(folder)
      unlinkSync(folder)
      this.undoSteps.push(() => symlinkSync(text, folder, 'dir'))
    }
    mkdirSync(folder)
    this.madeFolder(folder)
  }

  /** What is there keeps its name until the very moment that it is replaced, so a kill loses nothing. */
  private wayBackTo(destination: string): () => void | Promise<void> {
    const entry = entryAt(destination)
    if (!entry) return () => unlinkSync(destination)
    const spare = this.writer.temporaryBeside(destination)
    try {
      if (entry.isSymbolicLink()) symlinkSync(readlinkSync(destination), spare)
      else linkSync(destination, spare)
    } catch {
      // Without hard links there is no way back, and the verified file stays.
      return () => {}
    }
    this.spares.push(spare)
    return () => this.writer.rename(spare, destination)
  }
}
