/** The rules for combining `url`, `save-to`, `headers` and related inputs. */
import type { Settings } from './inputs.js'
import { refuse } from './refuse.js'
import { isFolderUrl, isUrl, url as readUrl } from './url.js'

/** The mode `check` takes a URL only to hash one file. */
export function checkUrlToHash(settings: Settings): void {
  const { url, headers, expect } = settings
  refuse(
    url && isFolderUrl(url),
    'In mode check, url must name one file, because a folder at a URL cannot be listed.'
  )
  refuse(url && expect.some((kind) => kind !== 'file'), 'With url, expect can only be file.')
  if (url ?? headers) checkUrls(settings, false)
}

export function checkUrls(settings: Settings, hasList: boolean): void {
  const { url, release, saveTo, files, checksumsFile = [], signature = '' } = settings
  const { headers, asFile, fileSize, trustedRoot = '' } = settings
  for (const line of checksumsFile) if (isUrl(line)) readUrl(line, 'A URL in checksums-file')
  if (isUrl(signature)) readUrl(signature, 'A URL in signature')
  refuse(isUrl(trustedRoot), 'trusted-root takes a path or latest, not a URL. Download it first.')
  refuse(files?.some(isUrl), 'files takes paths. Give a URL in url.')
  refuse(isUrl(saveTo ?? ''), 'save-to takes a folder, not a URL.')
  refuse(saveTo && !url && !release, 'save-to needs url or release.')
  refuse(settings.executable && !saveTo, 'executable needs save-to.')
  refuse(settings.reuseSaved && !saveTo, 'reuse-saved needs save-to.')
  const isOneFile = url !== undefined && !isFolderUrl(url)
  refuse(headers && !url, 'headers needs url: they are sent only to its origin.')
  refuse(asFile && !isOneFile, 'In mode verify, as-file needs a url that names one file.')
  refuse(
    fileSize !== undefined && !isOneFile,
    'In mode verify, file-size needs a url that names one file.'
  )
  refuse(/[/\\]|^\.\.?$/.test(asFile ?? ''), 'as-file takes a name. The folder goes in save-to.')
  if (url === undefined) return
  const { username, password } = new URL(url)
  refuse(
    headers?.authorization && username + password,
    'Give credentials in url or an Authorization in headers, not both.'
  )
  refuse(release, 'Give url or release, not both.')
  refuse(
    isOneFile && files,
    'url names one file, so files has nothing to select. If the URL is a folder, end it with a slash.'
  )
  refuse(
    !isOneFile && !hasList && !files,
    'A folder at a URL cannot be listed. Give checksums-file, checksums or files.'
  )
}
