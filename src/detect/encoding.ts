/** Decodes checksum files and signatures, which may be in UTF-8, UTF-16 or Windows-1252. */
import { isUtf8 } from 'node:buffer'
import { Failure } from '../core/errors.js'

const SAMPLE_BYTES = 8192

/** Returns the byte order if the data is in UTF-16, and otherwise undefined. */
function utf16Order(data: Buffer): 'le' | 'be' | undefined {
  if (data[0] === 0xff && data[1] === 0xfe) return 'le'
  if (data[0] === 0xfe && data[1] === 0xff) return 'be'
  // There is no byte-order mark. In UTF-16, a digest is a run of ASCII characters with a zero byte
  // between them, and the offset of that run gives the byte order.
  const run = /(?:[ -~]\0){7}/.exec(data.toString('latin1', 0, SAMPLE_BYTES))
  return run ? (run.index % 2 === 0 ? 'le' : 'be') : undefined
}

/**
 * Returns the data without a byte-order mark, and converted to UTF-8 if it was in UTF-16. Throws a
 * `Failure` for UTF-32, and for a file that is only partly in UTF-16.
 */
export function withoutWideEncoding(data: Buffer): Buffer {
  const head = data.toString('hex', 0, 4)
  if (head === 'fffe0000' || head === '0000feff') {
    const message = 'The file is in UTF-32. Save it as UTF-8.'
    throw new Failure({ code: 'not-a-checksum-file', message })
  }
  const order = utf16Order(data)
  let converted = data
  if (order) {
    // A digest in plain ASCII would decode to Chinese characters, and its entry would be lost.
    if (/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.test(data.toString('latin1'))) {
      const message = 'The file is partly in UTF-16 and partly not, or it is binary data.'
      const hint = 'In Windows PowerShell, >> appends UTF-16. Use Add-Content -Encoding utf8.'
      throw new Failure({ code: 'not-a-checksum-file', message, hint })
    }
    const units = Buffer.from(data.subarray(0, data.length - (data.length % 2)))
    const text = (order === 'be' ? units.swap16() : units).toString('utf16le')
    // A shell that appends a line end to UTF-16 adds one byte. Any other odd byte is damage.
    const hasStrayByte = data.length % 2 === 1 && data.at(-1) !== 0x0a
    converted = Buffer.from(hasStrayByte ? `${text}\uFFFD` : text)
  }
  return converted.toString('hex', 0, 3) === 'efbbbf' ? converted.subarray(3) : converted
}

/** Returns the data as text. A line that is not valid UTF-8 is read as Windows-1252. */
export function decodeText(data: Buffer): string {
  if (isUtf8(data)) return data.toString()
  const legacy = new TextDecoder('windows-1252')
  const parts: string[] = []
  for (let start = 0; start < data.length;) {
    const end = data.indexOf(0x0a, start) + 1 || data.length
    const line = data.subarray(start, end)
    // Without `stream`, some versions of Node decode this as Latin-1 and lose € and the quotes.
    parts.push(isUtf8(line) ? line.toString() : legacy.decode(line, { stream: true }))
    start = end
  }
  return parts.join('')
}
