/** PEM keys, and the bare signatures of `cosign sign-blob --key` and `openssl dgst -sign`. */
import { findPlainOrBase64, textOf } from '../openpgp/armor.js'
import type { Scheme } from '../scheme.js'
import { isEcdsa, isOpenPgp, signatureBytes } from './detect.js'

/**
 * A block such as `-----BEGIN PUBLIC KEY----- … -----END PUBLIC KEY-----`. Certificates and private
 * keys match too, so that the error can say what was given.
 */
const BLOCK = /-----BEGIN (?!PGP)([A-Z ]{0,30}(?:KEY|CERTIFICATE))-----([^]*?)-----END \1-----/g

/**
 * Returns the PEM blocks in a normal form. Pasting may have indented them, or turned their line
 * ends into spaces or a literal `\n`.
 */
function findBlocks(data: Buffer): Buffer[] {
  return [...textOf(data).matchAll(BLOCK)].map(([, label, body = '']) => {
    const base64 = body.replace(/\\[rn]|\s/g, '')
    return Buffer.from(`-----BEGIN ${label}-----\n${base64}\n-----END ${label}-----\n`)
  })
}

export const pem: Scheme = {
  findKeys: (data) => findPlainOrBase64(data, findBlocks),
  // RSA and Ed25519 signatures look like random bytes. So if the user gave a PEM key, take
  // everything that is not OpenPGP. Otherwise take only ECDSA, which can be recognized.
  recognizes(signature, hasKeys) {
    const bytes = signatureBytes(signature)
    return hasKeys ? !isOpenPgp(bytes) : isEcdsa(bytes)
  },
  load: async (keys) =>
    (await import(/* webpackChunkName: "keyring" */ './verify.js')).loadVerifier(keys)
}
