/** Of the detached signatures that may lie beside a file. */
export const SIGNATURE_SUFFIXES = ['.asc', '.sig', '.gpg', '.sign', '.minisig']

/** Of Sigstore's bundles. They count only in a run that asks for a signature. */
export const BUNDLE_SUFFIXES = ['.sigstore.json', '.sigstore', '.bundle']
