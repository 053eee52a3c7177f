/** Telling a file's name from other text. */

/** Ends in an extension, which a version or a sentence does not. */
export function isFileLike(text: string): boolean {
  return /[^\s.]\.(?:[a-z][a-z0-9_]{0,15}|7z|00\d)$/i.test(text.slice(-20))
}

export function isUrl(text: string): boolean {
  return /^[a-z][a-z0-9+.-]{1,15}:\/\//i.test(text)
}

export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

export function lastSegment(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
}

/** The name under which a URL is saved. Any other text is a name already. */
export function nameIn(text: string): string {
  if (!isUrl(text)) return text
  const path = (text.split(/[?#]/, 1)[0] ?? '').split('/').slice(3).join('/')
  return lastSegment(percentDecoded(path))
}

/** Joined of several parts, as `tool_linux` is and a word of a sentence is not. */
export function isCompound(text: string): boolean {
  return /^(?=.*[a-z]{2}).*\w[-_./\\]\w/i.test(text.slice(0, 256))
}

export { COMMON_COMPANION_SUFFIX as COMPANION } from '../detect/suffixes.js'
