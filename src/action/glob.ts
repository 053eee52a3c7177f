import { create } from '@actions/glob'
import { childOf, IS_WINDOWS, withSlashes } from '../files/paths.js'

/**
 * Returns the folder's path with its wildcard characters escaped, so that it matches only itself.
 */
function escapeFolder(folder: string): string {
  const escaped = withSlashes(folder).replace(/[[*?]/g, '[$&]')
  return IS_WINDOWS ? escaped : escaped.replaceAll('\\', '\\\\')
}

/**
 * Returns the files that a glob matches according to @actions/glob, which upload-artifact uses. On
 * a small tree they are added to what sumgate's own walk found. Returns undefined on a broken link,
 * a name that is not UTF-8, or any error, because the walk already reports those files.
 */
export async function expandGlob(
  folder: string,
  glob: string,
  signal: AbortSignal
): Promise<string[] | undefined> {
  const pattern = childOf(escapeFolder(folder), glob)
  if (/[\r\n]|\s$/.test(pattern)) return undefined
  const paths: string[] = []
  try {
    const globber = await create(pattern, {
      matchDirectories: false,
      omitBrokenSymbolicLinks: false
    })
    for await (const path of globber.globGenerator()) {
      signal.throwIfAborted()
      if (path.includes('\uFFFD')) return undefined
      paths.push(path)
    }
    return paths
  } catch {
    signal.throwIfAborted()
    return undefined
  }
}
