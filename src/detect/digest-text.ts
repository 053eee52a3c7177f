/** Tells whether some text has a digest in it, without reading that digest. */
import { namesAnAlgorithm } from './algorithm-names.js'

/** Returns whether a word was meant as a digest, damaged or not. A CRC-32 is too short to tell. */
export function looksLikeDigest(word: string): boolean {
  if (/[0-9a-f]{16}/i.test(word) || /^[0-9a-z]{30,}$/i.test(word)) return true
  // Base64 after an algorithm's name, as in `md5-1B2M2Y8AsgTpgAmY7PhCfg==`.
  return (
    /^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.test(word) && namesAnAlgorithm(word.split(/[-:]/)[0] ?? '')
  )
}

/** Returns whether `text` has hex digits in groups, as gpg prints them: `DA39 A3EE 5E6B 4B0D`. */
export function isGrouped(text: string): boolean {
  return /(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.test(text)
}

/** Returns whether anything in `text` looks like a digest, in hex or in base64. */
export function containsDigest(text: string): boolean {
  return text.split(/\s+/).some(looksLikeDigest) || isGrouped(text) || /[a-z0-9+/]{21}=/i.test(text)
}
