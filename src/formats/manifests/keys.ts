/**
 * Tells from a key whether its value is a digest, a name or a size. `fileSha256`, `file_sha256` and
 * `file-sha256` all mean the same.
 */
import { namesAnAlgorithm } from '../../detect/algorithm-names.js'

const DIGEST_WORD = /^(?:check)?sums?$|^(?:digests?|hash(?:es)?|shasums?|integrity)$/
/** Words that do not change what a key is about: `downloadUrl` means the same as `url`. */
const FILLER_WORD = /^(?:file|content|value|hex|base64|b64|artifact|asset|download|browser)$/
/** The last words of keys that hold a name, best first. */
const NAME_WORDS = ['filename', 'file', 'path', 'name', 'asset', 'artifact']
const URL_WORDS = ['url', 'urls', 'tarball', 'download', 'uri', 'href', 'link', 'location']

/** Returns a key's words in lower case: `['wrapper', 'checksum']` for `wrapperCheckSum`. */
function wordsOf(key: string): string[] {
  if (key.length > 64) return []
  return key
    .replace(/([a-z0-9])([A-Z][a-z]|URL|SHA|MD5)/g, '$1 $2')
    .toLowerCase()
    .replace(/\bcheck[-_ ]sum|\bsha[-_ ]sum|\bfile[-_ ]name/, (all) => all.replace(/[-_ ]/, ''))
    .split(/[-_ ]+/)
    .filter(Boolean)
}

export interface DigestKey {
  tag?: string
  /** What it is the digest of: `wrapper` for `wrapperChecksum`. Empty for the object's own file. */
  subject: string
}

/** Returns what a key such as `sha256` or `wrapperChecksum` says, or undefined for other keys. */
export function digestKey(key: string): DigestKey | undefined {
  const words = wordsOf(key).map((word) => word.replace(/(?<=\d[a-z]?)(?:check)?(?:sum|hash)$/, ''))
  let saysDigest = false
  for (let last = words.at(-1); last !== undefined; last = words.at(-1)) {
    if (DIGEST_WORD.test(last)) saysDigest = true
    else if (!FILLER_WORD.test(last)) break
    words.pop()
  }
  const subjectBefore = (end: number): string =>
    words
      .slice(0, end)
      .filter((word) => !FILLER_WORD.test(word) && !DIGEST_WORD.test(word))
      .join(' ')
  for (let start = 0; start < words.length; start++) {
    const tag = words.slice(start).join('-')
    if (namesAnAlgorithm(tag)) return { tag, subject: subjectBefore(start) }
  }
  return saysDigest ? { subject: subjectBefore(words.length) } : undefined
}

export interface NameKey {
  /** A key of lower rank is likelier to hold the file's name. */
  rank: number
  subject: string
}

/** Returns what a key such as `filename` or `wrapperUrl` says, or undefined for other keys. */
export function nameKey(key: string): NameKey | undefined {
  const words = wordsOf(key)
  const rank = [...NAME_WORDS, ...URL_WORDS].indexOf(words.pop() ?? '')
  if (rank < 0) return undefined
  return { rank, subject: words.filter((word) => !FILLER_WORD.test(word)).join(' ') }
}

export function isSizeKey(key: string): boolean {
  return /^(?:(?:file|content)[-_]?)?(?:size|length|bytes|byte[-_]?(?:count|size|length)|size[-_]?(?:in[-_]?)?bytes)$/i.test(
    key
  )
}
