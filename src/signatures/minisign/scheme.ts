/** minisign and signify. Both sign with Ed25519, and they share their key format. */
import { findPlainOrBase64, textOutsideArmor, textOf } from '../openpgp/armor.js'
import type { Envelope, Scheme } from '../scheme.js'
import { ed25519Scheme } from './detect.js'

/** A public key in base64: two bytes of algorithm (`Ed`), eight of key ID and 32 of key. */
const KEY = /^RW[Q-T][A-Za-z0-9+/]{53}$/
/** The line `untrusted comment: verify with key.pub`, and then a signature in base64. */
const SIGNIFY_HEAD = /^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/

function findKeys(data: Buffer): Buffer[] {
  return textOutsideArmor(textOf(data))
    .flatMap((part) => part.split(/\s+/))
    .filter((word) => KEY.test(word))
    .map((word) => Buffer.from(word, 'base64'))
}

/**
 * Returns the envelope if `data` is what `signify -S -e` writes: a signature followed by the text.
 */
function openSignify(data: Buffer): Envelope | undefined {
  const [head, comment = ''] = SIGNIFY_HEAD.exec(data.toString('latin1', 0, 2048)) ?? []
  if (!head) return undefined
  const signed = data.subarray(head.length)
  const start = signed.toString('latin1', 0, 16)
  const isDetached = start.startsWith('trusted comment') || (signed.length <= 2 && !start.trim())
  if (isDetached) return undefined
  return {
    signed,
    firstLine: 3,
    signature: data.subarray(0, head.length),
    outside: [{ line: 1, text: comment, header: true }]
  }
}

export const minisign: Scheme = {
  findKeys: (data) => findPlainOrBase64(data, findKeys),
  recognizes: (signature) => ed25519Scheme(signature) !== undefined,
  unwrap: openSignify,
  async load(keys) {
    const { verifyEd25519 } = await import(/* webpackChunkName: "keyring" */ './verify.js')
    return { verify: (signature, signed) => verifyEd25519(keys, signature, signed) }
  }
}
