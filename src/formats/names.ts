/** Tells file names from other text, for formats that do not mark which word is the name. */

/**
 * Returns whether `text` ends in an extension, as `app.zip` and `app.7z.001` do but `1.2` does not.
 */
export function isFileLike(text: string): boolean {
  return /[^\s.]\.(?:[a-z][a-z0-9_]{0,15}|7z|00\d)$/i.test(text.slice(-20))
}

/** The extensions of archives, installers and packages. */
export const PACKAGE =
  /\.(?:zip|7z|t?[gx]z|bz2|zst|tar|exe|msi|dmg|pkg|deb|rpm|apk|iso|img|bin|jar)$/i

export function isUrl(text: string): boolean {
  return /^[a-z][a-z0-9+.-]{1,15}:\/\//i.test(text)
}

/** Returns `text` with escapes such as `%20` decoded, or unchanged if one of them is invalid. */
export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** Returns the part after the last slash or backslash. */
export function lastSegment(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
}

/**
 * Returns the file name in a URL, such as `a b.zip` for `https://host/a%20b.zip?x`. Other text is
 * returned unchanged.
 */
export function nameIn(text: string): string {
  if (!isUrl(text)) return text
  const path = (text.split(/[?#]/, 1)[0] ?? '').split('/').slice(3).join('/')
  return lastSegment(percentDecoded(path))
}

/**
 * Returns whether `text` is joined from several parts, as `tool_linux` is and a plain word is not.
 */
export function isCompound(text: string): boolean {
  return /^(?=.*[a-z]{2}).*\w[-_./\\]\w/i.test(text.slice(0, 256))
}
