import { findingOf } from '../core/errors.js'
import { decodeText, withoutWideEncoding } from '../formats/decode.js'
import { holdsDigest } from '../formats/digest.js'
import { isBinary } from '../formats/impostors.js'
import type { FileSource } from './source.js'

const SAMPLE_BYTES = 8192

/** What a file that is about to be replaced by a checksum file holds, judged by its start. */
export async function sniff(
  source: FileSource,
  path: string
): Promise<'binary' | 'text' | 'expendable'> {
  try {
    return await source.stream(path, async (chunks) => {
      for await (const chunk of chunks) {
        const text = decodeText(withoutWideEncoding(Buffer.from(chunk.subarray(0, SAMPLE_BYTES))))
        if (isBinary(text) && !path.endsWith('.asc')) return 'binary'
        return holdsDigest(text) || path.endsWith('.asc') ? 'expendable' : 'text'
      }
      return 'expendable'
    })
  } catch (error) {
    const { code } = findingOf(error)
    // A download that failed says nothing of what the asset holds.
    if (code === 'request-failed' || code === 'mismatch') throw error
    return code === 'not-a-checksum-file' ? 'binary' : 'expendable'
  }
}
