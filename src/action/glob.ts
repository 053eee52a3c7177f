import { create } from '@actions/glob'
import { childOf, IS_WINDOWS, withSlashes } from '../files/paths.js'

function escapeFolder(folder: string): string {
  const escaped = withSlashes(folder).replace(/[[*?]/g, '[$&]')
  return IS_WINDOWS ? escaped : escaped.replaceAll('\\', '\\\\')
}

/**
 * Expands a glob as upload-artifact would, as a second look at a small tree. Undefined at a broken
 * link, a name that is not UTF-8 or any error: the walk has given each such file its row.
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
