/**
 * Recognises a hollow file: an empty file, an error page or a Git LFS pointer that a failed build
 * or download left in place of an archive. A file that is merely not a valid archive is not hollow.
 */
import {
  errorPageKind,
  FAILED_DOWNLOAD_HINT,
  isLfsPointer,
  LFS_HINT,
  withoutPreamble
} from './error-page.js'

/** Each value completes the sentence "The file is …". */
export type Hollow = 'empty' | 'an HTML page' | 'a server’s error message' | 'a Git LFS pointer'

/** How much of a file's start is examined. */
export const START_BYTES = 4096
/** Git LFS never takes a larger file for a pointer. */
const MAX_POINTER_BYTES = 1024

/**
 * `app.zip`, `app.tar.gz`, `setup.msi`, `tool_1.2_amd64.snap`. A `.snap` needs its architecture,
 * because test snapshots have that extension too.
 */
const ARCHIVE_NAME =
  /\.(?:zip|7z|rar|tar|t?[gx]z|t?bz2?|t?zst|lz4?|lzma|cab|iso|dmg|m?pkg|exe|ms[ipu]|cpio|ipk|tar\.(?:z|br)|(?:msix|appx)(?:bundle)?|deb|rpm|apk|aa[br]|ipa|appimage|flatpak|[jwe]ar|whl|egg|conda|gem|crate|s?nupkg|vsix|xpi|crx|phar)$|(?:64|_all|_armhf)\.snap$/i

/**
 * Returns whether `path` names an archive, a package or an installer. None is ever empty or text.
 */
export function isArchiveName(path: string): boolean {
  return ARCHIVE_NAME.test(path.slice(-12))
}

/**
 * Returns what a file is if it is empty, an error page or a Git LFS pointer. `start` is its first
 * bytes. The caller decides whether that is wrong for a file of this name.
 */
export function detectHollow(start: Uint8Array, size: number): Hollow | undefined {
  if (size === 0) return 'empty'
  const bytes = Buffer.from(start.buffer, start.byteOffset, Math.min(start.length, START_BYTES))
  // A real archive has a zero byte near its start, even a tar file that begins with `<html>`.
  if (bytes.includes(0)) return undefined
  const text = withoutPreamble(bytes.toString('latin1'))
  if (size < MAX_POINTER_BYTES && isLfsPointer(text)) return 'a Git LFS pointer'
  const kind = errorPageKind(text, size <= START_BYTES)
  return kind && (kind === 'html' ? 'an HTML page' : 'a server’s error message')
}

/** Returns the hint for a hollow file. */
export function hintForHollow(hollow: Hollow): string {
  if (hollow === 'a Git LFS pointer') return LFS_HINT
  if (hollow === 'empty') return 'The download or the build probably failed.'
  return FAILED_DOWNLOAD_HINT
}

/** A test that is cheap enough for every file: a pointer is small, and starts with `version`. */
export function mayBeLfsPointer(start: Uint8Array, size: number): boolean {
  return size < MAX_POINTER_BYTES && start[0] === 0x76 && start[1] === 0x65
}
