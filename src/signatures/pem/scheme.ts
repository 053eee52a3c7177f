/** PEM keys, and the bare signatures of `cosign sign-blob --key` and `openssl dgst -sign`. */
import { findPlainOrBase64, textOf } from '../openpgp/armor.js'
import type { Scheme } from '../scheme.js'
import { isEcdsa, isOpenPgp, signatureBytes } from './detect.js'

/** Certificates and private keys are found too, so that they can be refused by name. */
const BLOCK = /-----BEGIN (?!PGP)([A-Z ]{0,30}(?:KEY|CERTIFICATE))-----([^]*?)-----END \1-----/g

/** Tolerates indentation, any line ends, and line ends that became spaces or a literal `\n`. */
function findBlocks(data: Buffer): Buffer[] {
  return [...textOf(data).matchAll(BLOCK)].map(([, label, body = '']) => {
    const base64 = body.replace(/\\[rn]|\s/g, '')
    return Buffer.from(`-----BEGIN ${label}-----\n${base64}\n-----END ${label}-----\n`)
  })
}

export const pem: Scheme = {
  findKeys: (data) => findPlainOrBase64(data, findBlocks),
  // RSA and Ed25519 signatures are bytes without a form, so only a key makes them likely.
  recognizes(signature, hasKeys) {
    const bytes = signatureBytes(signature)
    return hasKeys ? !isOpenPgp(bytes) : isEcdsa(bytes)
  },
  load: async (keys) =>
    (await import(/* webpackChunkName: "keyring" */ './verify.js')).loadVerifier(keys)
}
