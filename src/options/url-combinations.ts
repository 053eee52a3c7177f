import type { Settings } from './inputs.js'
import { refuse } from './refuse.js'
import { isFolderUrl, isUrl, url as readUrl } from './url.js'

export function checkUrls(settings: Settings, hasList: boolean): void {
  const { url, release, saveTo, files, checksumsFile = [], signature = '' } = settings
  for (const line of checksumsFile) if (isUrl(line)) readUrl(line, 'A URL in checksums-file')
  if (isUrl(signature)) readUrl(signature, 'A URL in signature')
  refuse(files?.some(isUrl), 'files takes paths. Give a URL in url.')
  refuse(saveTo && !url && !release, 'save-to needs url or release.')
  if (url === undefined) return
  refuse(release, 'Give url or release, not both.')
  const isFolder = isFolderUrl(url)
  refuse(
    !isFolder && files,
    'url names one file, so files has nothing to select. For a folder, give url a final /.'
  )
  refuse(
    isFolder && !hasList && !files,
    'A folder at a URL cannot be listed. Give checksums-file, checksums or files.'
  )
}
