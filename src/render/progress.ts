import { bytes, count, number } from '../core/message-parts.js'
import type { Progress } from '../core/progress.js'

/**
 * Returns a function that describes progress, as in `Hashing: 3 of 8 files, 1 GiB, 500 MiB/s`. The
 * rate is the average since hashing began.
 */
export function progressDescriber(): (progress: Progress) => string {
  let start = { time: Date.now(), bytes: 0 }
  return ({ phase, files, totalFiles, totalBytes, bytes: done }) => {
    if (phase !== 'hashing') start = { time: Date.now(), bytes: done }
    if (phase === 'selecting') return 'Selecting files'
    const doing = `${phase.charAt(0).toUpperCase()}${phase.slice(1)}: ${number(files)} of ${count(totalFiles, 'file')}`
    if (phase !== 'hashing') return doing
    const rate = Math.round(((done - start.bytes) * 1000) / Math.max(Date.now() - start.time, 1))
    return `${doing}, ${bytes(done)}${totalBytes === undefined ? '' : ` of ${bytes(totalBytes)}`}, ${bytes(rate)}/s`
  }
}
