/** Implements the input `trusted-root`. */
import { Failure, findingOf } from '../../core/errors.js'
import { KEY_LIMIT } from '../../core/limits.js'
import { shorten } from '../../core/message-parts.js'
import { decodeText, withoutWideEncoding } from '../../detect/encoding.js'
import { whyNotAFile } from '../../sources/source.js'
import type { Tree } from '../../sources/tree.js'
import { builtInRoots, readRoots, unusableRoot, type Roots } from './trusted-root.js'

/** Returns the trusted root that the input names: the built-in one, `latest`, or a file. */
export async function loadRoots(
  tree: Tree,
  input: string | undefined,
  signal: AbortSignal
): Promise<Roots> {
  if (input === undefined) return builtInRoots()
  if (input === 'latest') {
    return (await import(/* webpackChunkName: "tuf" */ './tuf.js')).latestRoots(signal)
  }
  const path = tree.pathOf(input)
  const kind = tree.source.kindAt(path)
  if (kind === undefined) throw unusableRoot(`there is no file ${shorten(input)}`)
  try {
    if (kind !== 'file') throw new Failure(whyNotAFile(kind))
    const data = await tree.source.read(path, KEY_LIMIT)
    return readRoots(decodeText(withoutWideEncoding(data)), 'file')
  } catch (error) {
    throw new Failure({ ...findingOf(error), code: 'bad-key', file: path })
  }
}
