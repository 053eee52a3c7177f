import { bytes, count, number } from '../core/message-parts.js'
import type { Progress } from '../core/progress.js'

/** Words for each state of a run. The rate is the average since the last state of another phase. */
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
