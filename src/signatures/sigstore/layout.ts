/** What every run can tell of a bundle, without parsing it. */

/** JSON, as opposed to a binary signature whose first byte happens to be a brace. */
export function startsLikeJson(data: Buffer): boolean {
  const head = data.toString('latin1', 0, 32).replaceAll('\0', '')
  return /^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*\{[\s!-~]*$/.test(head)
}

/** A bare signature in base64, and then its certificate. */
export function isKeylessPair(data: Buffer): boolean {
  return /^[A-Za-z0-9+/=]+\n-----BEGIN CERTIFICATE-----/.test(data.toString('latin1', 0, 4096))
}

const BUNDLE_MEMBERS = [
  '"verificationMaterial"',
  '"verification_material"',
  '"base64Signature"',
  '"payloadType"'
]

export function mayHoldBundles(data: Buffer): boolean {
  return startsLikeJson(data) && BUNDLE_MEMBERS.some((name) => data.includes(name))
}
