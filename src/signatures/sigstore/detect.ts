/** Recognizes Sigstore's files cheaply, without parsing them. */

/**
 * Returns whether `data` begins with `{` and printable text, in UTF-8 or UTF-16. A binary signature
 * whose first byte happens to be a brace does not.
 */
export function startsLikeJson(data: Buffer): boolean {
  const head = data.toString('latin1', 0, 32).replaceAll('\0', '')
  return /^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*\{[\s!-~]*$/.test(head)
}

/**
 * Returns whether `data` is what `withCertificate` builds: a line of base64, then a certificate.
 */
export function isKeylessPair(data: Buffer): boolean {
  return /^[A-Za-z0-9+/=]+\n-----BEGIN CERTIFICATE-----/.test(data.toString('latin1', 0, 4096))
}

/** Each supported kind of bundle has one of these members. */
const BUNDLE_MEMBERS = [
  '"verificationMaterial"',
  '"verification_material"',
  '"base64Signature"',
  '"payloadType"'
]

export function mayHoldBundles(data: Buffer): boolean {
  return startsLikeJson(data) && BUNDLE_MEMBERS.some((name) => data.includes(name))
}
