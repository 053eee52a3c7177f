import { minisign } from './minisign/scheme.js'
import { openpgp } from './openpgp/scheme.js'
import type { Scheme } from './scheme.js'

/** A signature goes to the first that recognises it. OpenPGP takes whatever is left. */
export const SCHEMES: readonly Scheme[] = [minisign, openpgp]
