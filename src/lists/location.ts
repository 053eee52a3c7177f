/** Where a checksum file is, and the two ways in which an input can say where not to look. */
import { win32 } from 'node:path'
import { UsageError } from '../core/errors.js'
import type { ChecksumFileInfo } from '../core/report.js'
import type { Settings } from '../options/inputs.js'
import type { Tree } from '../sources/tree.js'
import type { Scope } from './scope.js'

/** How the report names the input `checksums`. */
export const INLINE = '(checksums)'

export const LOCAL_ONLY_HINT =
  'A path that is absolute or starts with ./ is looked for only on this machine. Is the checkout missing?'

export interface ListInputs extends Pick<
  Settings,
  'checksums' | 'checksumsFile' | 'signature' | 'algorithm' | 'files' | 'names'
> {
  /** What `checksums-file: -` reads. */
  stdin?: AsyncIterable<Uint8Array>
}

export interface ListLocation {
  /** Its name in the report. */
  shown: string
  origin: ChecksumFileInfo['origin']
  /** These two are absent for inline text and standard input. */
  path?: string
  tree?: Tree
  read(): Promise<Buffer>
}

/**
 * Whether a path such as `./SUMS` is looked for only on this machine. Otherwise a forgotten
 * checkout would let the server supply the list that its own files are checked against.
 */
export function isLocalOnly(line: string): boolean {
  return /^(?:\.\.?|~)[\\/]/.test(line.trim()) || win32.isAbsolute(line.trim())
}

/** Returns a source of its own for a file that an input gives by its whole URL. */
export async function openFileUrl(
  url: string,
  { tree, pacer }: Scope
): Promise<{ tree: Tree; path: string; shown: string }> {
  const { openOwnUrl } = await import(/* webpackChunkName: "url" */ '../sources/url/open.js')
  const own = openOwnUrl(url.trim(), tree.source, pacer)
  const path = own.tree.onlyFile
  if (path === undefined) throw new UsageError(`${own.shown} is a folder, where a file is needed.`)
  return { tree: own.tree, path, shown: own.shown }
}
