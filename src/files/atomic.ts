import { hash, randomBytes } from 'node:crypto'
import { closeSync, openSync, readdirSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { errorCode, Failure } from '../core/errors.js'
import type { Finding } from '../core/report.js'
import * as fs from './async-fs.js'
import { FlushBatcher } from './flushes.js'
import { makeFolders } from './folders.js'
import { PERMISSION_BITS, setMode } from './permissions.js'
import { removeFile } from './remove.js'
import { isAbsence, writeFailure } from './system-errors.js'

/**
 * `.sumgate-<PID scope>-<PID>-<serial>.tmp`, such as
 * `dist/.sumgate-9f86d081-4242-00a1b2c3d4e5.tmp`.
 */
const TEMPORARY_NAME = /(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/

/**
 * A virus scanner or an indexer holds a new file for a moment, and Windows then refuses a rename.
 */
const LOCK_ERROR_CODES = ['EPERM', 'EACCES', 'EBUSY']
const LOCK_PAUSES_MS = [10, 20, 50, 100, 200, 400, 400, 800]
const RETRIES_AFTER_LOCK_TIMEOUT = 3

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

/** Returns an ID for this host and PID namespace. A process ID has no meaning outside them. */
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

/**
 * Writes a file under a temporary name, flushes it and then renames it, so none is ever half
 * written.
 */
export class AtomicWriter {
  private pidScope: string | undefined
  private readonly cleanedFolders = new Set<string>()
  private readonly flushes = new FlushBatcher()
  private nextSerial: number | undefined
  private hasLockTimedOut = false
  private hasWarnedOfMode = false

  constructor(
    private readonly signal?: AbortSignal,
    private readonly warn?: (finding: Finding) => void
  ) {}

  /** Returns an unused temporary path in the folder of `destination`. It creates no file. */
  temporaryBeside(destination: string): string {
    const folder = dirname(destination)
    this.pidScope ??= pidScopeId()
    this.removeStaleTemporaries(folder)
    this.nextSerial ??= randomBytes(6).readUIntBE(0, 6)
    const name = (this.nextSerial++ % 2 ** 48).toString(16).padStart(12, '0')
    return join(folder, `.sumgate-${this.pidScope}-${process.pid}-${name}.tmp`)
  }

  /**
   * Returns the result of `step`, which is retried for about two seconds while a file is locked.
   * After one such timeout, later calls wait only 80 ms, so that many locked files do not stall the
   * run.
   */
  async retryWhileLocked<Result>(
    step: () => Promise<Result>,
    isLockError: (error: unknown) => boolean
  ): Promise<Result> {
    for (let retries = 0; ; retries++) {
      try {
        return await step()
      } catch (error) {
        if (!isLockError(error)) throw error
        if (
          retries >= (this.hasLockTimedOut ? RETRIES_AFTER_LOCK_TIMEOUT : LOCK_PAUSES_MS.length)
        ) {
          this.hasLockTimedOut = true
          throw error
        }
        await new Promise((resolve) => setTimeout(resolve, LOCK_PAUSES_MS[retries]))
      }
    }
  }

  rename(from: string, to: string): Promise<void> {
    return this.retryWhileLocked(
      () => fs.rename(from, to),
      (error) => LOCK_ERROR_CODES.includes(errorCode(error) ?? '')
    )
  }

  /**
   * Sets a file's mode. A mount that refuses one mode refuses them all, so a run warns only once.
   */
  setMode(file: string | number, mode: number, shown: string): void {
    const warning = setMode(file, mode, shown)
    if (!warning || this.hasWarnedOfMode) return
    this.hasWarnedOfMode = true
    this.warn?.(warning)
  }

  /**
   * Calls `use` with a temporary path, which it must create and rename. If it throws, the file is
   * removed.
   */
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

  /**
   * Creates `path`, which must not exist, writes `data` and flushes it. The umask applies to
   * `mode`, unless `shown` is given. Then the exact mode is set, and a warning about it uses that
   * name.
   */
  async createFile(path: string, data: Data, mode?: number, shown?: string): Promise<void> {
    // Only the flush is slow. The other calls are faster here than through Node's thread pool.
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

  /** Writes files that belong together. None is renamed into place until all are on disk. */
  async write(files: readonly { path: string; shown: string; data: Data }[]): Promise<void> {
    const [first, ...others] = files
    if (!first) return this.signal?.throwIfAborted()
    try {
      const mode = replaceableMode(first.path, first.shown)
      if (!this.cleanedFolders.has(dirname(first.path))) makeFolders(dirname(first.path))
      await this.withTemporary(first.path, async (temporary) => {
        await this.createFile(temporary, first.data, mode, first.shown)
        await this.write(others)
        await this.rename(temporary, first.path)
      })
    } catch (error) {
      this.signal?.throwIfAborted()
      throw writeFailure(`write ${first.shown}`, error)
    }
  }

  /** Writes the parts in order. Each is produced while the one before it is being written. */
  private async writeParts(fd: number, parts: Exclude<Data, string>): Promise<void> {
    let writing: Promise<void> | undefined
    try {
      for await (const part of parts) {
        await writing
        this.signal?.throwIfAborted()
        writing = fs.writeFile(fd, part)
        // The error is thrown by the next `await`. Until then it must not count as unhandled.
        writing.catch(() => undefined)
      }
      await writing
    } finally {
      await writing?.catch(() => undefined)
    }
  }

  /**
   * Removes the temporary files that a killed run left in `folder`. Those of a live process stay.
   */
  private removeStaleTemporaries(folder: string): void {
    if (this.cleanedFolders.has(folder)) return
    this.cleanedFolders.add(folder)
    try {
      for (const name of readdirSync(folder)) {
        const [, pidScope, pid] = TEMPORARY_NAME.exec(name) ?? []
        if (pidScope === this.pidScope && !isRunning(Number(pid))) removeFile(join(folder, name))
      }
    } catch {
      // Leftovers do no harm, and the write itself reports a folder that cannot be used.
    }
  }
}

/**
 * Returns the permissions of the file that will be replaced, or undefined if there is none. Throws
 * for anything but a regular file, since renaming over a device would destroy the device.
 */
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
