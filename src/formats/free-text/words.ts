/** Splits a line into words, and classifies each by its shape and by the words before it. */
import { algorithmLabelOf, namesAnAlgorithm } from '../../detect/algorithm-names.js'
import { isHex, isSplitDigest, nonHexCount, SPLIT_DIGEST_MESSAGE, readDigest } from '../digest.js'
import type { Digest } from '../entry.js'
import { digestKey } from '../manifests/keys.js'
import { isFileLike, isUrl, nameIn } from '../names.js'
import { looksLikeWords, readBase64, resemblesBase64 } from '../base64.js'
import type { TextLine } from './text-line.js'

/**
 * What a word is:
 * - `digest`: a file's digest, which may be damaged
 * - `id`: shaped like a digest, but it identifies something else, such as a commit
 * - `short-hex`: a few hex digits, such as a CRC, a short commit or a truncated digest
 * - `size`: `1234` or `1.2 MB`
 * - `tag`: an algorithm's name, or a word such as `checksum`
 * - `filler`: punctuation, or a word such as `bytes`
 * - `label`: describes a file without naming it, such as `Windows`, `installer` or `v1.0`
 * - `file`: a name with an extension, or the URL of one
 * - `other`: any other word
 */
type Kind = 'digest' | 'id' | 'short-hex' | 'size' | 'tag' | 'filler' | 'label' | 'file' | 'other'

export interface Word {
  text: string
  start: number
  end: number
  kind: Kind
  /** The digest, or a message that says what is wrong with it. */
  digest?: Digest | string
  /** It was taken for an `id` only because it has the length of a commit. */
  isGuess?: boolean
}

/** What counts as one word. The first shape that matches is used. */
const WORD_SHAPES = {
  address: /[a-z]{2,8}:\/\/[^\s"'<>|,`]+/,
  // `"My App 1.0.zip"`, but not a quoted command or entry such as `"sha256sum -c app.txt"`.
  quotedName:
    /(?<=(?:^|\W)")(?![^"]{0,255}(?:[0-9a-f]{32}\s|\s[0-9a-f]{32}|\s-+\w|\s\s|: )|\S{1,255}\.[a-z]\w*\s|[\w-]{0,9}(?:sum|sha\d*|md5|hash|util)\s)[^\s"|,:)][^"|]{0,255}\.[a-z7]\w{0,15}(?=")/,
  // `1,234 bytes` or `1.2 MB`
  sizeWithUnit:
    /(?:\d{1,3}(?:,\d{3}){1,4}|\d{1,15}(?:[.,]\d{1,3})?) ?(?:bytes?|[kmgt]i?b)(?![\w.-])/,
  // The number in `size: 1 234 567`.
  groupedSize: /(?<=size: "?)\d{1,3}(?:[,.' \u00a0\u202f]\d{3}){1,4}(?![\w.-])/,
  // Base64 with its `=`, which would otherwise end the word.
  paddedBase64: /[\w+/-]{20,200}={1,2}(?![\w+/(=-]|["']\w)/,
  // `SHA 256`
  spacedAlgorithm: /sha (?:1|256|384|512)(?=[:\s])/,
  // Anything up to a space or a separator. The colon in `C:\app.zip` is no separator.
  word: /(?:[a-z]:(?=[\\/]))?[^\s:,|;"'`()[\]<>=：，（）]+/
}
const WORD = new RegExp(
  Object.values(WORD_SHAPES)
    .map(({ source }) => source)
    .join('|'),
  'gi'
)
const MAX_WORD_LENGTH = 4096
const SIZE = /^(?:0|[1-9]\d{0,14}|\d{1,3}(?:\D\d{3})+|[\d.,]+ ?(?:bytes?|[kmgt]i?b))$/i
const FILLER = /^(?:[^\p{L}\d]+|\d+%|bytes|size|length)$/iu
export const NAME_LABEL = /^(?:file(?:name)?|name|path|asset|art[ie]fact|url|download)$/i
/** `installer`, `linux-x64`, `1/2/2026`, `v1.0-rc.1` and the like. */
const LABEL =
  /^(?:expected|value|of|for|is|the|installer|portable|binary|archive|package|version|release|latest|stable|source|(?:linux|windows|win(?:32|64)?|mac(?:os)?|osx|darwin|android|x(?:86|64|32)|checksum(?:32|64)|(?:amd|arm|aarch)64)(?:[-_][\w-]+|\/(?:x86|x64|amd|arm|aarch|i?[36]86|ppc|s390|riscv)[\w-]*)?|\d\d?\/\d\d?\/\d{2,4}|v?\d+(?:[.-][\dx]+)*(?:-(?:rc|alpha|beta)[.\d]*)?)$/i
/** Words that only seem to have an extension: `e.g`, `Node.js`, `example.com`, `1.x`, `*.zip`. */
const NOT_A_FILE =
  /^(?:e\.g|i\.e|(?:node|next|vue)\.js|[^/]*\.(?:com|org|net|io|dev)|v?[\d.]+\.\w)$|\*/i
/** A URL that is no download, such as `…/index.html`, `…/app.git` or `…/pull/12`. */
const WEB_PAGE =
  /^git:|\.(?:html?|php|aspx?|git)(?:$|[?#])|\/(?:commits?|pull|issues|tag|compare)\//i
/** A key id such as `0x1A2B3C4D`, or a number with a short unit such as `1500ms`. */
const NUMBER = /^0x|^[\d.]+\D?\w?$/

export const isLabel = (text: string): boolean => LABEL.test(text) || NAME_LABEL.test(text)

/** Returns a test for whether a word is of one of these kinds. */
export function is(...kinds: Kind[]): (word: Word | undefined) => boolean {
  return (word) => word !== undefined && kinds.includes(word.kind)
}

/**
 * Returns the file name in a word or a download URL, or an empty string for a web page. The marks
 * in `*app.zip`, `_app.zip_` and reStructuredText's `app.zip_` are removed.
 */
export function fileIn(text: string): string {
  if (!isUrl(text)) return text.replace(/^\*(?=[^.])|^_(.+)_$|(?<=\.tar\.\w\w|\.\w{3})_$/, '$1')
  return WEB_PAGE.test(text) ? '' : nameIn(text.replaceAll('#{', '${'))
}

/** Returns the algorithm that a tag names, or undefined for a tag such as `checksum`. */
export function algorithmOf({ text }: Word): string | undefined {
  return namesAnAlgorithm(text) ? text : (algorithmLabelOf(text) ?? digestKey(text)?.tag)
}

function kindOf(text: string): Kind {
  if (SIZE.test(text)) return 'size'
  if (FILLER.test(text)) return 'filler'
  if (/^(?=.*\d)[0-9a-f]{4,}$|^[a-f]{8}$/i.test(text)) return 'short-hex'
  if (isFileLike(fileIn(text))) return NOT_A_FILE.test(fileIn(text)) ? 'other' : 'file'
  const isTag =
    digestKey(text)?.subject === '' || (/^[a-z\d-]+sum$/.test(text) && algorithmLabelOf(text))
  if (isTag && !/\dSUMS$/.test(text)) return 'tag'
  return isLabel(text) ? 'label' : 'other'
}

/** Returns the digest, a message if it is a damaged one, or undefined for any other word. */
function digestIn({ text, kind }: Word, tag: string | undefined, line: TextLine): Word['digest'] {
  if (/^(?=.*\d)[0-9a-f]{4,}(?:…|\.\.\.)[0-9a-f]*$/i.test(text)) return readDigest(`${text}…`)
  if (text.length < 8 || isUrl(text)) return undefined
  if (/^XXH3_[0-9a-f]{16}$/.test(text)) return readDigest(text.slice(5), 'XXH3')
  const isHexRun = text.length >= 16 && nonHexCount(text) <= 2 && !NUMBER.test(text)
  const isBase64 = (tag ?? /\.\w*[A-Z]\w*$/.test(text)) && resemblesBase64(text)
  if (!isHexRun && kind === 'file' && !isBase64) return undefined
  const digest = readDigest(text, tag)
  const isWord = text.length < 20 || (looksLikeWords(text) && !text.endsWith('='))
  if (typeof digest === 'object' && (tag ? isHex(text) || !isWord : text.length > 8)) return digest
  if (isHex(text) && !tag && line.algorithmByLength(text.length)) {
    return { digest: text.toLowerCase() }
  }
  if (isHexRun) return digest
  if (isWord || NUMBER.test(text)) return undefined
  const isRandom = /^(?=.*\d)[0-9a-z]{30,}$|^\W?[0-9a-f]{20}/i.test(text) || resemblesBase64(text)
  return (tag ? undefined : readBase64(text)) ?? (isRandom ? digest : undefined)
}

export function wordsOf(line: TextLine): Word[] {
  const words: Word[] = []
  for (const { 0: written, index: start } of line.visibleText.matchAll(WORD)) {
    const text = written
      .slice(0, MAX_WORD_LENGTH)
      .replace(isUrl(written) ? /[).:;\]]{1,4}$/ : /(?<=[^.])[.!?。]$/, '')
    const word: Word = { text, start, end: start + text.length, kind: kindOf(text) }
    const before = words.at(-1)
    if (before && isSplitDigest(before.text, text)) {
      const whole = `${before.text} ${text}`
      Object.assign(before, {
        text: whole,
        end: word.end,
        kind: 'digest',
        digest: SPLIT_DIGEST_MESSAGE
      })
      continue
    }
    const tags = words.slice(-3)
    const near = tags.slice(tags.findLastIndex((other) => !is('tag', 'filler')(other)) + 1)
    const tag = near.filter(is('tag')).map(algorithmOf).findLast(Boolean)
    word.digest = digestIn(word, tag, line)
    // After `sha256:` or `sha256=`, even a few digits were meant as a digest.
    const gap = is('tag')(before) ? line.visibleText.slice(before?.end, start) : ''
    const mayBeFragment =
      word.kind === 'short-hex' || (word.kind === 'other' && /^(?=.*\d)[^:]{12,}$/.test(text))
    if (gap === '=' || (mayBeFragment && /[:=]/.test(gap))) word.digest ??= readDigest(text, tag)
    if (word.digest) word.kind = 'digest'
    words.push(word)
  }
  return words
}
