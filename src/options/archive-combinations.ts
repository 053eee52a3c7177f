/** The rules for combining `archive` and `strip-components` with other inputs. */
import type { Settings } from './inputs.js'
import { refuse } from './refuse.js'
import { isUrl } from './url.js'

export function checkArchive(settings: Settings): void {
  const { archive, stripComponents, mode, release, url, checksumsFile } = settings
  refuse(stripComponents > 0 && !archive, 'strip-components needs archive.')
  if (!archive) return
  refuse(
    archive.some(isUrl) || (release ?? url),
    'archive takes a local file, and does not go with url or release. Download the archive first, with save-to.'
  )
  refuse(
    mode === 'generate' && !checksumsFile,
    'With archive, mode generate needs checksums-file: nothing can be written into the archive.'
  )
  refuse(
    settings.sign?.includes('files'),
    'sign: files writes a signature beside each file, but nothing can be written into the archive.'
  )
}
