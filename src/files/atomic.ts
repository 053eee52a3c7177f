import { hash, randomBytes } from 'node:crypto'
import { closeSync, openSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { errorCode, Failure } from '../core/errors.js'
import type { Finding } from '../core/report.js'
import * as fs from './async-fs.js'
import { FlushBatcher } from './flushes.js'
import { makeFolders } from './folders.js'
import { PERMISSION_BITS, setMode } from './permissions.js'
import { isAbsence, writeFailure } from './system-errors.js'

const TEMPORARY_NAME = /(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/

/** A virus scanner or an indexer holds a new file for a moment, and Windows then refuses a rename. */
const LOCK_ERROR_CODES = ['EPERM', 'EACCES', 'EBUSY']
const LOCK_PAUSES_MS = [10, 20, 50, 100, 200, 400, 400, 800]

export type Data = string | Iterable<string> | AsyncIterable<Uint8Array>

export function isTemporary(path: string): boolean {
  return path.endsWith('.tmp') && TEMPORARY_NAME.test(path)
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return errorCode(error) !== 'ESRCH'
  }
}

/** Process ids mean something only on one host, and on Linux only in one namespace. */
function pidScopeId(): string {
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
  private pidScope: string | undefined
  private readonly cleanedFolders = new Set<string>()
  private readonly flushes = new FlushBatcher()
  private nextSerial: number | undefined
  private isPatient = true
  private hasWarnedOfMode = false

  constructor(
    private readonly signal?: AbortSignal,
    private readonly warn?: (finding: Finding) => void
  ) {}

  temporaryBeside(destination: string): string {
    const folder = dirname(destination)
    this.pidScope ??= pidScopeId()
    this.removeStaleTemporaries(folder)
    this.nextSerial ??= randomBytes(6).readUIntBE(0, 6)
    const name = (this.nextSerial++ % 2 ** 48).toString(16).padStart(12, '0')
    return join(folder, `.sumgate-${this.pidScope}-${process.pid}-${name}.tmp`)
  }

  /** Waits two seconds for a lock. Once that has been in vain, later steps wait only a little. */
  async patiently<Result>(
    step: () => Promise<Result>,
    isLockError: (error: unknown) => boolean
  ): Promise<Result> {
    for (let retries = 0; ; retries++) {
      try {
        return await step()
      } catch (error) {
        if (!isLockError(error)) throw error
        if (retries >= (this.isPatient ? LOCK_PAUSES_MS.length : 3)) {
          this.isPatient = false
          throw error
        }
        await new Promise((resolve) => setTimeout(resolve, LOCK_PAUSES_MS[retries]))
      }
    }
  }

  rename(from: string, to: string): Promise<void> {
    return this.patiently(
      () => fs.rename(from, to),
      (error) => LOCK_ERROR_CODES.includes(errorCode(error) ?? '')
    )
  }

  /** A mount that refuses one mode refuses them all, so a run warns once. */
  setMode(file: string | number, mode: number, shown: string): void {
    const warning = setMode(file, mode, shown)
    if (!warning || this.hasWarnedOfMode) return
    this.hasWarnedOfMode = true
    this.warn?.(warning)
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

  /** Creates `path`, which must not exist, and flushes it. With `shown`, its mode is a promise. */
  async fill(path: string, data: Data, mode?: number, shown?: string): Promise<void> {
    // All but the flush costs less than the round trip to another thread would.
    const fd = openSync(path, 'wx', mode)
    try {
      if (typeof data === 'string') writeFileSync(fd, data)
      else await this.writeParts(fd, data)
      if (mode !== undefined && shown !== undefined) this.setMode(fd, mode, shown)
      await this.flushes.flush(fd)
    } finally {
      closeSync(fd)
    }
  }

  /** Writes files that belong together. None takes its name until all are on disk. */
  async write(files: readonly { path: string; shown: string; data: Data }[]): Promise<void> {
    const [first, ...others] = files
    if (!first) return this.signal?.throwIfAborted()
    try {
      const mode = replaceableMode(first.path, first.shown)
      if (!this.cleanedFolders.has(dirname(first.path))) makeFolders(dirname(first.path))
      await this.withTemporary(first.path, async (temporary) => {
        await this.fill(temporary, first.data, mode, first.shown)
        await this.write(others)
        await this.rename(temporary, first.path)
      })
    } catch (error) {
      this.signal?.throwIfAborted()
      throw writeFailure(`write ${first.shown}`, error)
    }
  }

  /** Each part is produced while the one before it is being written. */
  private async writeParts(fd: number, parts: Exclude<Data, string>): Promise<void> {
    let writing: Promise<void> | undefined
    try {
      for await (const part of parts) {
        await writing
        this.signal?.throwIfAborted()
        writing = fs.writeFile(fd, part)
        writing.catch(() => undefined)
      }
      await writing
    } finally {
      await writing?.catch(() => undefined)
    }
  }

  /** A killed run cannot clean up, so the next one to write in that folder does. */
  private removeStaleTemporaries(folder: string): void {
    if (this.cleanedFolders.has(folder)) return
    this.cleanedFolders.add(folder)
    try {
      for (const name of readdirSync(folder)) {
        const [, pidScope, pid] = TEMPORARY_NAME.exec(name) ?? []
        if (pidScope === this.pidScope && !isRunning(Number(pid))) rmSync(join(folder, name))
      }
    } catch {
      // Leftovers do no harm, and the write itself reports a folder that cannot be used.
    }
  }
}

/** The permissions that a replacement keeps. Renaming over a device would destroy the device. */
function replaceableMode(path: string, shown: string): number | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false })
    if (!stats) return undefined
    if (stats.isFile()) return stats.mode & PERMISSION_BITS
  } catch (error) {
    if (isAbsence(error)) return undefined
    throw error
  }
  const message = `Cannot write ${shown}: a folder or a special file has that name.`
  throw new Failure({ code: 'unwritable', message })
}
