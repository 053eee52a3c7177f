import { minisign } from './minisign/scheme.js'
import { openpgp } from './openpgp/scheme.js'
import { pem } from './pem/scheme.js'
import type { Scheme } from './scheme.js'
import { sigstore } from './sigstore/scheme.js'

/** A signature goes to the first that recognises it. OpenPGP takes whatever is left. */
export const SCHEMES: readonly Scheme[] = [minisign, sigstore, pem, openpgp]
