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
