/** The lines of a minisign or signify signature file. */
export const TRUSTED_COMMENT = 'trusted comment: '

export function linesOf(signature: Buffer): string[] {
  return signature.toString('latin1').trimStart().split(/\r?\n/)
}

export function ed25519Scheme(signature: Buffer): 'minisign' | 'signify' | undefined {
  const [comment, , trusted] = linesOf(signature.subarray(0, 16384))
  if (!comment?.startsWith('untrusted comment:')) return undefined
  return trusted?.startsWith(TRUSTED_COMMENT) ? 'minisign' : 'signify'
}
