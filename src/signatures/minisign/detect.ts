/**
 * Recognizes minisign and signify signatures. A minisign file has four lines: an untrusted comment,
 * the signature, a trusted comment, and a signature over that comment. A signify file has only the
 * first two.
 */
export const TRUSTED_COMMENT = 'trusted comment: '
/** `untrusted comment:` in base64. Tauri's updater encodes the whole file that way. */
const BASE64_PREFIX = 'dW50cnVzdGVkIGNvbW1lbnQ6'
const FIRST_LINE = new RegExp(`^\\s*(?:untrusted comment:|${BASE64_PREFIX})`)

/** Returns the lines of a signature file, after decoding it if it is all base64. */
export function linesOf(signature: Buffer): string[] {
  const text = signature.toString('latin1').trimStart()
  return (
    text.startsWith(BASE64_PREFIX) ? Buffer.from(text, 'base64').toString('latin1') : text
  ).split(/\r?\n/)
}

/** Returns which of the two tools wrote the file, or undefined if neither did. */
export function ed25519Scheme(signature: Buffer): 'minisign' | 'signify' | undefined {
  if (!FIRST_LINE.test(signature.toString('latin1', 0, 256))) return undefined
  const trusted = linesOf(signature.subarray(0, 16384))[2]
  return trusted?.startsWith(TRUSTED_COMMENT) ? 'minisign' : 'signify'
}

/**
 * Returns whether `data` is a signature and not a key. Both begin with the same comment, but a
 * signature's second line has 100 characters and a public key's has 56.
 */
export function isEd25519Signature(data: Buffer): boolean {
  return ed25519Scheme(data) !== undefined && linesOf(data.subarray(0, 16384))[1]?.length === 100
}
