/** Of the detached signatures that may lie beside a file. */
export const SIGNATURE_SUFFIXES = ['.asc', '.sig', '.gpg', '.sign', '.minisig']

/** Of Sigstore's bundles. They count only in a run that asks for a signature. */
export const BUNDLE_SUFFIXES = ['.sigstore.json', '.sigstore', '.bundle']

/** Of PyPI's attestations and provenance (PEP 740). They are read only where an input names them. */
export const PYPI_SUFFIXES = ['.publish.attestation', '.slsa.attestation', '.provenance']

/** In place of `.sig`, these name the certificate of a keyless signature. */
export const CERTIFICATE_SUFFIXES = ['.pem', '.cert', '.crt']

const endsInOneOf = (suffixes: readonly string[], name: string): boolean =>
  suffixes.some((suffix) => name.endsWith(suffix))

/** Publishers also write `.cosign.bundle` and `.sig.bundle`. */
export function isBundleName(name: string): boolean {
  return endsInOneOf(BUNDLE_SUFFIXES, name) || endsInOneOf(PYPI_SUFFIXES, name)
}

/** Ordinary files have such names too, so only its content makes this one a companion. */
export function needsProof(name: string): boolean {
  return endsInOneOf(['.bundle', ...PYPI_SUFFIXES, ...CERTIFICATE_SUFFIXES], name)
}

export function isSignatureSuffix(suffix = ''): boolean {
  return SIGNATURE_SUFFIXES.includes(suffix) || isBundleName(suffix)
}
