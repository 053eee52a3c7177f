/** `names: as-written` promises that `sha256sum -c` works, so that program must be able to read the list. */
import { isUtf8 } from 'node:buffer'
import type { Finding } from '../core/report.js'

/** `0123…cdef  app.zip`, or `SHA256 (app.zip) = 0123…cdef` */
const CHECKSUM_LINE = /^\\?(?:[0-9a-f]{32,128} [ *]|[\w-]+ \(.*\) = [0-9a-f]{32,128}\s*$)/im

function obstacleIn(data: Buffer, text: string): string | undefined {
  const start = data.toString('latin1', 0, 4)
  if (/^(?:\xff\xfe|\xfe\xff)/.test(start) || start.includes('\0')) return 'it is in UTF-16'
  // Before a comment, the mark costs no entry.
  const startsWithEntry = CHECKSUM_LINE.test(/^.*/.exec(text)?.[0] ?? '')
  if (start.startsWith('\xef\xbb\xbf') && startsWithEntry) return 'it starts with a byte order mark'
  if (data.includes(0)) return 'its lines end in zero bytes'
  if (/\r(?!\n|$)/.test(text) && !text.trimEnd().includes('\n')) return 'its lines end in CR alone'
  return isUtf8(data) ? undefined : 'it is not in UTF-8'
}

/** Returns a warning if `data` holds `sha256sum` lines in an encoding that the program cannot read. */
export function sha256sumWarning(data: Buffer, text: string): Finding | undefined {
  const obstacle = CHECKSUM_LINE.test(text) && obstacleIn(data, text)
  if (!obstacle) return undefined
  return {
    code: 'malformed-line',
    message: `sumgate can read this file, but sha256sum -c cannot, because ${obstacle}.`,
    hint: 'Write it in UTF-8 without a byte order mark, with one entry on each line, as mode: generate does. In PowerShell 7, that is -Encoding utf8NoBOM.'
  }
}
