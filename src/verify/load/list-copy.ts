/** Compares a list with a file that may be its plain or clearsigned twin. */
import { rethrowUnlessFailure } from '../../core/errors.js'
import { KIB } from '../../core/limits.js'
import { openDocument } from '../../signatures/document.js'
import type { Tree } from '../../sources/tree.js'
import type { ListCopy } from './list-copy-names.js'

/** Room for the armor and the signatures around a text. */
const SIGNATURE_BYTES = 64 * KIB

/** Clearsigning changes line ends, and drops the blanks at the end of each line. */
function withoutLineEnds(text: string): string {
  return text
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n')
    .trimEnd()
}

/** Whether the file has the list's text, and nothing else, and one of the two is signed inside. */
export async function isCopyOfList({ path, list }: ListCopy, tree: Tree): Promise<boolean> {
  const { text, info } = list.checksumFile
  const limit = { bytes: 2 * Buffer.byteLength(text) + SIGNATURE_BYTES, of: 'a copy of a list' }
  if ((tree.source.sizeOf(path) ?? 0) > limit.bytes) return false
  try {
    const copy = await openDocument(await tree.source.read(path, limit), path, [], undefined)
    const isEitherSigned =
      copy.signature !== undefined || (!!info.signature && !info.signature.file)
    return (
      isEitherSigned &&
      copy.problems.length === 0 &&
      withoutLineEnds(copy.text) === withoutLineEnds(text)
    )
  } catch (error) {
    rethrowUnlessFailure(error)
    return false
  }
}
