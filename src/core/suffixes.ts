/** Of the detached signatures that may lie beside a file. */
export const SIGNATURE_SUFFIXES = ['.asc', '.sig', '.gpg', '.sign', '.minisig']

/** Of Sigstore's bundles. They count only in a run that asks for a signature. */
export const BUNDLE_SUFFIXES = ['.sigstore.json', '.sigstore', '.bundle']

/** Publishers also write `.cosign.bundle` and `.sig.bundle`. */
export function isBundleName(name: string): boolean {
  return BUNDLE_SUFFIXES.some((suffix) => name.endsWith(suffix))
}

export function isSignatureSuffix(suffix = ''): boolean {
  return SIGNATURE_SUFFIXES.includes(suffix) || isBundleName(suffix)
}
