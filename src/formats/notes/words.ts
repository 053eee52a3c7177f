/** A line as words, and what each of them is by its shape and the word before it. */
import { isDigestLength } from '../../core/algorithms.js'
import { labelIn, namesAnAlgorithm } from '../algorithm-names.js'
import { isHex, isPartedDigest, nonHexCount, PARTED_DIGEST, readDigest } from '../digest.js'
import type { Digest } from '../entry.js'
import { isFileLike, isUrl, nameIn } from '../names.js'
import { isWordy, readBase64, resemblesBase64 } from '../untagged.js'
import type { Passage } from './passage.js'

export interface Word {
  text: string
  /** With the quotes and brackets around it. */
  start: number
  end: number
  /** A stump is a few hex digits: a CRC, a short commit, or what is left of a digest. */
  kind: 'digest' | 'id' | 'stump' | 'size' | 'algorithm' | 'filler' | 'label' | 'file' | 'other'
  /** Or what is wrong with it. */
  digest?: Digest | string
}

const WORDS = [
  /[a-z]{2,8}:\/\/[^\s"'<>|,`]+/,
  // A name with spaces, in quotes or after its label. A command or a whole entry is none.
  /(?<=(?:^|\W)"|^(?:file ?name|file|name|path) ?: {1,32})(?![^"]{0,255}(?:[0-9a-f]{32}\s|\s[0-9a-f]{32}|\s-+\w|\s\s|: )|\S+\.[a-z]\w*\s|\w*(?:sum|sha\d*|md5)\s)[^\s"|,:)][^"|]{0,255}\.[a-z7]\w{0,15}(?="|$)/,
  /(?:\d{1,3}(?:,\d{3}){1,4}|\d{1,15}(?:[.,]\d{1,3})?) ?(?:bytes?|[kmgt]i?b)(?![\w.-])/,
  /(?<=size: "?)\d{1,3}(?:[,.' \u00a0\u202f]\d{3}){1,4}(?![\w.-])/,
  /sha \d{3}(?=:)|[\w+/-]{20,200}={1,2}(?![\w+/(=-]|["']\w)/,
  /(?:[a-z]:(?=[\\/]))?[^\s:,|;"'`()[\]<>=：，（）]+/
]
const WORD = new RegExp(WORDS.map(({ source }) => source).join('|'), 'gi')
const SIZE = /^(?:0|[1-9]\d{0,14}|\d{1,3}(?:\D\d{3})+|[\d.,]+ ?(?:bytes?|[kmgt]i?b))$/i
const DIGEST_LABEL = /^(?:(?:check)?sums?|hash(?:es)?|digests?)$/i
const FILLER = /^(?:[-–—→*•#]+|\d+%|bytes|size|length)$/i
export const NAME_LABEL = /^(?:file(?:name)?|name|path|asset|art[ie]fact|url|download)$/i
/** These say what a file is for, and not what it is called. */
const LABEL =
  /^(?:expected|value|of|for|is|the|installer|portable|binary|archive|package|version|release|linux|windows|win(?:32|64)|mac(?:os)?|darwin|android|x(?:86|64|86_64)|(?:amd|arm|aarch)64|v?\d+(?:[.-][\dx]+)*(?:-(?:rc|alpha|beta)[.\d]*)?)$/i
/** What follows one of these identifies something that is no file. */
export const IDENTIFIER =
  /^(?:(?:git[-_]?|source_)?(?:commit|rev|revision)s?(?:[-_]?(?:id|sha|hash))?|git|tree|key(?:id)?|(?:finger|thumb)print|cert(?:ificate)?|signer|gpg|pgp|serial|[ug]uid|id|docker)$/i
const NO_FILE =
  /^(?:e\.g|i\.e|(?:node|next|vue)\.js|[^/]*\.(?:com|org|net|io|dev)|v?[\d.]+\.\w)$|\*|^@/i
const PAGE = /\.(?:html?|php|aspx?|git)(?:$|[?#])|\/(?:commits?|pull|tag|compare)\//i
/** A key's id, or a long number with its unit. */
const NUMBER = /^0x|^[\d.]+\D?\w?$/

/** The name of the file that a word or a download's address stands for. */
export function fileIn(text: string): string {
  if (!isUrl(text)) return text.replace(/^\*(?=[^.])|^_(.+)_$/, '$1')
  return PAGE.test(text) ? '' : nameIn(text.replaceAll('#{', '${'))
}

function digestIn(text: string, tag: string | undefined, passage: Passage): Word['digest'] {
  if (text.length < 8 || isUrl(text)) return undefined
  if (/^XXH3_[0-9a-f]{16}$/.test(text)) return readDigest(text.slice(5), 'XXH3')
  const isHexRun = text.length >= 16 && nonHexCount(text) <= 2 && !NUMBER.test(text)
  if (!isHexRun && isFileLike(text)) return undefined
  const digest = readDigest(text, tag)
  const isWord = text.length < 20 || (isWordy(text) && !text.endsWith('='))
  if (typeof digest !== 'string' && (tag ? isHex(text) || !isWord : text.length > 8)) return digest
  if (isHex(text) && !tag && passage.labelling(text.length)) return { digest: text.toLowerCase() }
  if (isHexRun || (isHex(text) && text.length > 8 && isDigestLength(text.length))) return digest
  if (isWord || NUMBER.test(text)) return undefined
  const isRandom = /^(?=.*\d)[0-9a-z]{30,}$|^\W?[0-9a-f]{20}/i.test(text) || resemblesBase64(text)
  return (tag ? undefined : readBase64(text)) ?? (isRandom ? digest : undefined)
}

function kindOf(text: string): Word['kind'] {
  if (SIZE.test(text)) return 'size'
  if (namesAnAlgorithm(text) || (/sums?$/i.test(text) && labelIn(text))) return 'algorithm'
  if (FILLER.test(text) || DIGEST_LABEL.test(text)) return 'filler'
  if (/^(?=.*\d)[0-9a-f]{4,}(?:…|\.\.\.)?$|^[a-f]{8}$/i.test(text)) return 'stump'
  if (LABEL.test(text) || NAME_LABEL.test(text)) return 'label'
  return isFileLike(fileIn(text)) && !NO_FILE.test(fileIn(text)) ? 'file' : 'other'
}

export function wordsOf(passage: Passage): Word[] {
  const { seen } = passage
  const words: Word[] = []
  let tag: string | undefined
  for (const { 0: written, index } of seen.matchAll(WORD)) {
    const text = written.replace(isUrl(written) ? /[).:;\]]{1,4}$/ : /(?<=[^.])[.!?。]$/, '')
    const kind = text.length > 4096 ? 'other' : kindOf(text)
    const word: Word = { text, start: index, end: index + text.length, kind }
    while (/[(["']/.test(seen[word.start - 1] ?? '')) word.start--
    while (/[)\]"']/.test(seen[word.end] ?? '')) word.end++
    word.digest = digestIn(text.slice(0, 4096), tag, passage)
    // After its label, even a few digits were meant as a digest.
    const before = words.at(-1)
    const isDue = before && (before.kind === 'algorithm' || DIGEST_LABEL.test(before.text))
    const isRest = kind === 'stump' || (kind === 'other' && /^(?=.*\d)[^:]{12,}$/.test(text))
    if (isDue && isRest && /[:=]/.test(seen.slice(before.end, word.start))) {
      word.digest ??= readDigest(text, tag)
    }
    if (before && isPartedDigest(before.text, text)) {
      Object.assign(before, { kind: 'digest', digest: PARTED_DIGEST })
      continue
    }
    if (word.digest) word.kind = 'digest'
    if (kind === 'algorithm') tag = labelIn(text) ?? text
    else if (word.kind !== 'filler') tag = undefined
    words.push(word)
  }
  return words
}
