import { hash, randomBytes } from 'node:crypto'
import { readdirSync, rmSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { errorCode, Failure } from '../core/errors.js'
import * as fs from './async-fs.js'
import { makeFolders } from './folders.js'
import { isAbsence, writeFailure } from './system-errors.js'

const TEMPORARY = /(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/

export type Data = string | Iterable<string> | AsyncIterable<Uint8Array>

export function isTemporary(path: string): boolean {
  return path.endsWith('.tmp') && TEMPORARY.test(path)
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return errorCode(error) !== 'ESRCH'
  }
}

/** Process ids mean something only on one host, and on Linux only in one namespace. */
function processSpace(): string {
  let namespace = 0
  try {
    namespace = statSync('/proc/self/ns/pid').ino
  } catch {
    // Not Linux.
  }
  const host = process.getBuiltinModule('node:os').hostname()
  return hash('sha256', `${host} ${namespace}`, 'hex').slice(0, 8)
}

/** Every write of a run: under a temporary name, flushed, and only then under its own name. */
export class AtomicWriter {
  private space: string | undefined
  private readonly swept = new Set<string>()

  constructor(private readonly signal?: AbortSignal) {}

  temporaryBeside(destination: string): string {
    const folder = dirname(destination)
    this.space ??= processSpace()
    this.sweep(folder)
    return join(
      folder,
      `.sumgate-${this.space}-${process.pid}-${randomBytes(6).toString('hex')}.tmp`
    )
  }

  /** Lends `use` a free name, which it must rename away. If it fails, the name is removed. */
  async withTemporary(
    destination: string,
    use: (temporary: string) => Promise<void>
  ): Promise<void> {
    const temporary = this.temporaryBeside(destination)
    try {
      await use(temporary)
    } catch (error) {
      await fs.unlink(temporary).catch(() => undefined)
      throw error
    }
  }

  /** Creates `path`, which must not exist, and flushes it. */
  async fill(path: string, data: Data, mode?: number): Promise<void> {
    const fd = await fs.open(path, 'wx', mode)
    let writing: Promise<void> | undefined
    try {
      // Each part is produced while the one before it is being written.
      for await (const part of typeof data === 'string' ? [data] : data) {
        await writing
        this.signal?.throwIfAborted()
        writing = fs.writeFile(fd, part)
        writing.catch(() => undefined)
      }
      await writing
      if (mode !== undefined) await fs.fchmod(fd, mode)
      await fs.fsync(fd)
    } finally {
      await writing?.catch(() => undefined)
      await fs.close(fd)
    }
  }

  /** Writes files that belong together. None takes its name until all are on disk. */
  async write(files: readonly { path: string; shown: string; data: Data }[]): Promise<void> {
    const [first, ...others] = files
    if (!first) return this.signal?.throwIfAborted()
    try {
      const mode = await replaceableMode(first.path, first.shown)
      if (!this.swept.has(dirname(first.path))) makeFolders(dirname(first.path))
      await this.withTemporary(first.path, async (temporary) => {
        await this.fill(temporary, first.data, mode)
        await this.write(others)
        await fs.rename(temporary, first.path)
      })
    } catch (error) {
      this.signal?.throwIfAborted()
      throw writeFailure(`write ${first.shown}`, error)
    }
  }

  /** A killed run cannot clean up, so the next one to write in that folder does. */
  private sweep(folder: string): void {
    if (this.swept.has(folder)) return
    this.swept.add(folder)
    try {
      for (const name of readdirSync(folder)) {
        const [, space, pid] = TEMPORARY.exec(name) ?? []
        if (space === this.space && !isRunning(Number(pid))) rmSync(join(folder, name))
      }
    } catch {
      // Leftovers do no harm, and the write itself reports a folder that cannot be used.
    }
  }
}

/** The permissions that a replacement keeps. Renaming over a device would destroy the device. */
async function replaceableMode(path: string, shown: string): Promise<number | undefined> {
  try {
    const stats = await fs.stat(path)
    if (stats.isFile()) return stats.mode & 0o777
  } catch (error) {
    if (isAbsence(error)) return undefined
    throw error
  }
  const message = `Cannot write ${shown}: a folder or a special file has that name.`
  throw new Failure({ code: 'unwritable', message })
}
