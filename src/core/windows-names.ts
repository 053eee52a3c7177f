/** Matches the names that Windows reserves for devices, such as `NUL`, `com1` and `aux.txt`. */
const DEVICE = /^(?:con(?:in\$|out\$)?|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i

/**
 * Whether this is Windows and it cannot hold a file of this name: a device (`nul`), a stream
 * (`a:b`), a forbidden character (`a?`), or a final dot or space, which Windows would drop.
 */
export function isInvalidOnWindows(name: string): boolean {
  return (
    process.platform === 'win32' &&
    name !== '.' &&
    name !== '..' &&
    (/[<>:"|?*\\\p{Cc}]|[. ]$/u.test(name) || DEVICE.test(name))
  )
}

/**
 * Returns advice if this is Windows and a part of the path ends in a dot or a space. Other programs
 * open `key.pem.` as `key.pem`, but Node finds nothing under that path.
 */
export function trailingDotOrSpaceHint(path: string): string | undefined {
  const isLost = (name: string): boolean => /[. ]$/.test(name) && name !== '.' && name !== '..'
  return process.platform === 'win32' &&
    path
      .replace(/^[a-z]:/i, '')
      .split(/[\\/]/)
      .some(isLost)
    ? 'Windows drops a dot or space at the end of a name. Write the path without it.'
    : undefined
}
