import { minisign } from './minisign/scheme.js'
import { openpgp } from './openpgp/scheme.js'
import { pem } from './pem/scheme.js'
import type { Scheme } from './scheme.js'
import { sigstore } from './sigstore/scheme.js'

/**
 * A signature is verified by the first scheme that recognizes it. OpenPGP accepts anything, so it
 * must come last.
 */
export const SCHEMES: readonly Scheme[] = [minisign, sigstore, pem, openpgp]
