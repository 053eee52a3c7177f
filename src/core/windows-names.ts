const DEVICE = /^(?:con(?:in\$|out\$)?|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i

/** Whether Windows would take a name for a stream or a device, refuse it, or drop its end. */
export function isOddOnWindows(name: string): boolean {
  return (
    process.platform === 'win32' &&
    name !== '.' &&
    name !== '..' &&
    (/[<>:"|?*\\\p{Cc}]|[. ]$/u.test(name) || DEVICE.test(name))
  )
}

/** Windows reads `key.pem.` as `key.pem`, but Node does not, and finds nothing under such a path. */
export function lostEndOf(path: string): string | undefined {
  const isLost = (name: string): boolean => /[. ]$/.test(name) && name !== '.' && name !== '..'
  return process.platform === 'win32' &&
    path
      .replace(/^[a-z]:/i, '')
      .split(/[\\/]/)
      .some(isLost)
    ? 'Windows drops a dot or space at the end of a name. Write the path without it.'
    : undefined
}
