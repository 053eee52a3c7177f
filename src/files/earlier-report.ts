import { closeSync, readSync } from 'node:fs'
import { startsAsReport } from '../detect/report.js'
import { openFile } from './open-file.js'
import { inspect } from './path-state.js'

const SAMPLE_BYTES = 256
const BLANK_OR_EMPTY_OBJECT = /^\s*(?:\{\s*\}\s*)?$/

/** Returns whether `path` is a file that holds an earlier report, only blanks, or `{}`. */
export function isReplaceableReport(path: string): boolean {
  if (inspect(path).target !== 'file') return false
  try {
    const { fd, stats } = openFile(path)
    try {
      const sample = Buffer.alloc(SAMPLE_BYTES)
      const start = sample.toString('latin1', 0, readSync(fd, sample))
      // A longer file may have real content after a blank start.
      return (
        startsAsReport(start) || (stats.size <= SAMPLE_BYTES && BLANK_OR_EMPTY_OBJECT.test(start))
      )
    } finally {
      closeSync(fd)
    }
  } catch {
    return false
  }
}
