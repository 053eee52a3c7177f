/** Damages a sample in ways that must never pass: a changed digest, or a truncated line. */
import { DIGESTS, whole } from './samples.js'

/** @typedef {import('./samples.js').Sample} Sample */

export const REPLACEMENTS = ['', ...' \t\n\r#;\\*:,|"\'`-=0fZ/&![{>.é']

/**
 * Returns one spelling for equal digests, whatever their case (hex), alphabet or padding (base64).
 * @type {(digest: string) => string}
 */
function canonical(digest) {
  if (/^[0-9a-f]+$/i.test(digest)) return digest.toLowerCase()
  return digest.trim().replaceAll('-', '+').replaceAll('_', '/').replace(/=+$/, '')
}

/**
 * Yields the sample with one character of one digest changed, in every possible way.
 * @type {(sample: Sample) => Generator<string>}
 */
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
          // A digest that has only lost some of its `==` padding is still complete.
          const isAfterEnd = isPadding || (digest[index] === '=' && !/[a-z\d]/i.test(replacement))
          if (digest.endsWith('==') && isAfterEnd) continue
          if (isPadding && '.:;,|)]`"\'>[!'.includes(replacement)) continue
          yield whole(sample, text.slice(0, at) + changed + text.slice(at + digest.length))
        }
      }
    }
  }
}

/**
 * Yields the sample truncated at every position inside an entry's line.
 * @type {(sample: Sample) => Generator<string>}
 */
export function* cuts({ before = '', text }) {
  for (let end = 1; end < text.length; end++) {
    const start = text.lastIndexOf('\n', end - 1) + 1
    const [line = ''] = text.slice(start).split('\n', 1)
    const kept = text.slice(start, end)
    // A comment, a fence or a bullet is no entry yet.
    if (kept === line || /^[\s*-]*$|^#|^`+$/.test(kept)) continue
    // A line that has lost only its closing punctuation still has its complete digest.
    if (/^[`)| ]+$/.test(line.slice(kept.length)) && /[0-9a-f]{32}[`)| ]*$/.test(kept)) continue
    yield before + text.slice(0, end)
  }
}
