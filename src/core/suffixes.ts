/** Of the detached signatures that may lie beside a file. */
export const SIGNATURE_SUFFIXES = ['.asc', '.sig', '.gpg', '.sign', '.minisig']
