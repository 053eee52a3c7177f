/** The lines of a minisign or signify signature file. */
export const TRUSTED_COMMENT = 'trusted comment: '
/** "untrusted comment:". Tauri's updater puts base64 around the whole file. */
const BASE64_PREFIX = 'dW50cnVzdGVkIGNvbW1lbnQ6'
const FIRST_LINE = new RegExp(`^\\s*(?:untrusted comment:|${BASE64_PREFIX})`)

export function linesOf(signature: Buffer): string[] {
  const text = signature.toString('latin1').trimStart()
  return (
    text.startsWith(BASE64_PREFIX) ? Buffer.from(text, 'base64').toString('latin1') : text
  ).split(/\r?\n/)
}

export function ed25519Scheme(signature: Buffer): 'minisign' | 'signify' | undefined {
  if (!FIRST_LINE.test(signature.toString('latin1', 0, 256))) return undefined
  const trusted = linesOf(signature.subarray(0, 16384))[2]
  return trusted?.startsWith(TRUSTED_COMMENT) ? 'minisign' : 'signify'
}

/** Keys begin with the same comment, but their second line is shorter. */
export function isEd25519Signature(data: Buffer): boolean {
  return ed25519Scheme(data) !== undefined && linesOf(data.subarray(0, 16384))[1]?.length === 100
}
