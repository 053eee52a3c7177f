/** The changes to a sample after which no run may be green. */
import { DIGESTS, whole } from './samples.js'

/** @typedef {import('./samples.js').Sample} Sample */

export const REPLACEMENTS = ['', ...' \t\n\r#;\\*:,|"\'`-=0fZ/&![{>.é']

/** Hex in the other case, and base64 in the other alphabet or unpadded, is the same digest. */
/** @type {(digest: string) => string} */
function canonical(digest) {
  if (/^[0-9a-f]+$/i.test(digest)) return digest.toLowerCase()
  return digest.trim().replaceAll('-', '+').replaceAll('_', '/').replace(/=+$/, '')
}

/** @type {(sample: Sample) => Generator<string>} Each with one character of a digest changed. */
export function* changes(sample) {
  const { text } = sample
  for (const digest of DIGESTS) {
    for (let at = text.indexOf(digest); at >= 0; at = text.indexOf(digest, at + 1)) {
      if (text[at + digest.length] === '=') continue
      for (let index = 0; index < digest.length; index++) {
        for (const replacement of REPLACEMENTS) {
          const changed = digest.slice(0, index) + replacement + digest.slice(index + 1)
          const isPadding = digest[index] === '=' && index === digest.length - 1
          if (canonical(changed) === canonical(digest)) continue
          // After the first of two `=`, or at a mark in its place, the digest is whole.
          const isAfterEnd = isPadding || (digest[index] === '=' && !/[a-z\d]/i.test(replacement))
          if (digest.endsWith('==') && isAfterEnd) continue
          if (isPadding && '.:;,|)]`"\'>[!'.includes(replacement)) continue
          yield whole(sample, text.slice(0, at) + changed + text.slice(at + digest.length))
        }
      }
    }
  }
}

/** @type {(sample: Sample) => Generator<string>} Each cut inside a line of the entries. */
export function* cuts({ before = '', text }) {
  for (let end = 1; end < text.length; end++) {
    const start = text.lastIndexOf('\n', end - 1) + 1
    const [line = ''] = text.slice(start).split('\n', 1)
    const kept = text.slice(start, end)
    // A comment, a fence or a bullet is no entry yet.
    if (kept === line || /^[\s*-]*$|^#|^`+$/.test(kept)) continue
    // Without its closing marks alone, a line has lost no more than one without its line end.
    if (/^[`)| ]+$/.test(line.slice(kept.length)) && /[0-9a-f]{32}[`)| ]*$/.test(kept)) continue
    yield before + text.slice(0, end)
  }
}
