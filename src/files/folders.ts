import { existsSync, mkdirSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { errorCode } from '../core/errors.js'
import * as fs from './async-fs.js'
import { IS_WINDOWS } from './roots.js'

/**
 * Creates the missing folders of an absolute path, and calls `onCreated` for each, outermost first.
 * Node's recursive `mkdir` reports only one of them, and hangs on a path below `/proc`.
 */
export function makeFolders(folder: string, onCreated?: (folder: string) => void): void {
  const missing: string[] = []
  for (let at = folder; !existsSync(at) && at !== dirname(at); at = dirname(at)) missing.unshift(at)
  for (const path of missing) {
    try {
      mkdirSync(path)
    } catch (error) {
      // Another job made it first.
      if (errorCode(error) === 'EEXIST' && statSync(path).isDirectory()) continue
      throw error
    }
    onCreated?.(path)
  }
}

/** Flushes a file's content, or a folder's entries, to the disk. */
export async function flush(path: string): Promise<void> {
  // Windows flushes only what is open for writing.
  const fd = await fs.open(path, IS_WINDOWS ? 'r+' : 'r')
  try {
    await fs.fsync(fd)
  } finally {
    await fs.close(fd)
  }
}
