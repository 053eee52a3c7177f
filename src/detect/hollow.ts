/** What a failed build or download leaves under an archive's name. Only positive evidence counts. */
import {
  errorPageKind,
  FAILED_DOWNLOAD_HINT,
  isLfsPointer,
  LFS_HINT,
  withoutPreamble
} from './error-page.js'

/** Each completes "The file is …". */
export type Hollow = 'empty' | 'an HTML page' | 'a server’s error message' | 'a Git LFS pointer'

/** As much of a file's start as is looked at. */
export const START_BYTES = 4096

const ARCHIVE_NAME =
  /\.(?:zip|7z|rar|tar|t?[gx]z|t?bz2?|t?zst|lz4?|lzma|cab|iso|dmg|m?pkg|exe|ms[ipu]|cpio|ipk|tar\.(?:z|br)|(?:msix|appx)(?:bundle)?|deb|rpm|apk|aa[br]|ipa|appimage|flatpak|[jwe]ar|whl|egg|conda|gem|crate|s?nupkg|vsix|xpi|crx|phar)$|(?:64|_all|_armhf)\.snap$/i

/** An archive, a package or an installer, none of which can be empty or text. */
export function isPacked(path: string): boolean {
  return ARCHIVE_NAME.test(path.slice(-12))
}

/** `start` is the first bytes of a file of `size`. Says nothing of what the file should be. */
export function hollowness(start: Uint8Array, size: number): Hollow | undefined {
  if (size === 0) return 'empty'
  const bytes = Buffer.from(start.buffer, start.byteOffset, Math.min(start.length, START_BYTES))
  // Every real archive ends here, and so does a page that is one too.
  if (bytes.includes(0)) return undefined
  const text = withoutPreamble(bytes.toString('latin1'))
  if (isLfsPointer(text)) return 'a Git LFS pointer'
  const kind = errorPageKind(text, size <= START_BYTES)
  return kind && (kind === 'html' ? 'an HTML page' : 'a server’s error message')
}

export function adviceOn(hollow: Hollow): string {
  if (hollow === 'a Git LFS pointer') return LFS_HINT
  if (hollow === 'empty') return 'The download or the build probably failed.'
  return FAILED_DOWNLOAD_HINT
}
