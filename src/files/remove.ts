import { unlinkSync } from 'node:fs'
import { errorCode } from '../core/errors.js'

/**
 * Deletes a file or a link, if it exists. Use this and not `rmSync`, which on Windows mishandles
 * paths that are not ASCII before Node 24.13.1.
 */
export function removeFile(path: string): void {
  try {
    unlinkSync(path)
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error
  }
}
