import { isArchiveName } from '../../detect/hollow.js'
import type { Cause } from './cause.js'

/**
 * The file is an archive that is cut short, was compressed once more, or holds the listed file. A
 * large file is read for this only if it is named like an archive.
 */
export const archiveCause: Cause = async (context) => {
  const data = await context.bytes()
  // Every archive has a zero byte near its start. This spares text the loading of the readers.
  if (!isArchiveName(context.path) && !data?.subarray(0, 512).includes(0)) return undefined
  const loaded = await import(/* webpackChunkName: "archive-hints" */ '../archives/examine.js')
  return loaded.examineArchive(context, data)
}
