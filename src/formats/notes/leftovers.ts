/**
 * Lines that gave no entry. Among checksum lines, what is left of an entry is an error. In the
 * prose around them it is a doubt, which fails only where it could hide a file of the run.
 */
import { shorten } from '../../core/message-parts.js'
import { isHex, nonHexCount } from '../digest.js'
import { CUT_SHORT, type Doubt } from '../entry.js'
import { isUrl, lastSegment } from '../names.js'
import type { Scanner } from '../scanner.js'
import { COMPANION, type Statement } from './statement.js'
import { fileIn, IDENTIFIER, type Word } from './words.js'

const TOOL_ERROR = /^(?:\w{1,8}sum|openssl|rhash|hashdeep|Get-FileHash) ?: /i
const LOST_DIGEST = /^(?:[0-9a-f]{4,}|null|undefined|\$\S+) [ *]\S|^\*[^\s*]+$/i
const GROUPED = /(?:\b[0-9a-f]{2,8} {1,2}){5}(?=[0-9a-f ]{0,16}[a-f])/i
const PACKAGE = /\.(?:zip|7z|t?[gx]z|bz2|zst|tar|exe|msi|dmg|pkg|deb|rpm|apk|iso|img|bin|jar)$/i
const TAGS = ['sha-256', 'sha256', 'sha-512', 'sha512', 'sha3-', 'sha1', 'md5', 'blake2', 'size']

const plain = (name: string): string => name.replaceAll('\\', '/').replace(/^\.\//, '').normalize()
const extensionOf = (name: string): string => /\.\w+$/.exec(name.slice(-20))?.[0] ?? '/'
const quote = ({ text }: Statement): string => shorten(text.trim(), 160)
const lost = (line: Statement): string => `A name without a whole digest: ${quote(line)}`

/** Everything on the line that a file could be called. */
function namesOn({ ways, words, seen }: Statement): string[] {
  const all = [
    ...ways.map(({ name }) => name ?? ''),
    ...words.map(({ text }) => fileIn(text)),
    seen
  ]
  return all.filter((name) => name !== '' && name.length < 1024).slice(0, 64)
}

export class Leftovers {
  /** The numbers of the lines that hold entries, and their tables, fences and kinds. */
  private readonly places = new Set<number | string>()
  private readonly listed = new Set<string>()
  /** The listed names' last segments and extensions. */
  private readonly ends = new Set<string>()
  private readonly digests = new Set<string>()
  private hasCrc = false

  constructor(
    private readonly scanner: Scanner,
    lines: readonly Statement[],
    used: ReadonlySet<Statement>
  ) {
    // A comment or two above a long list are not worth the survey.
    const isIdle = ({ kind, words }: Statement): boolean =>
      kind === 'comment' && !words.some(({ text }) => text.length > 20)
    if (lines.every((line) => used.has(line) || (isIdle(line) && used.size === 0))) return
    for (const { name, alternatives = [], line, digest } of scanner.entries) {
      this.places.add(line)
      this.digests.add(digest)
      this.hasCrc ||= digest.length === 8
      for (const way of [name, ...alternatives.map(({ name }) => name)]) {
        if (way === null || name === null) continue
        this.listed.add(plain(way))
        this.ends.add(lastSegment(plain(way))).add(extensionOf(way))
      }
    }
    for (const { number, block, kind, names } of used) {
      this.places.add(number).add(kind === 'item' || block > 0 ? number : block)
      if (names.length > 0) this.places.add(kind)
    }
    if (used.size === 0 && !scanner.text.includes('```')) this.places.add('text')
  }

  isAmongEntries({ number, block }: Statement): boolean {
    const near = [number - 1, number + 1, block < 0 ? block : number]
    return this.listed.size === 0 || near.some((place) => this.places.has(place))
  }

  /** Digests that are damaged, or that have several names, or none while others have one. */
  addDigests(line: Statement, names: readonly string[]): void {
    const fault = line.digests.find((digest) => typeof digest === 'string')
    const message =
      fault ??
      (names.length > 1
        ? `A digest with several names: ${shorten(names.join(', '), 160)}.`
        : `A digest without a name, among named entries: ${quote(line)}`)
    const isDamagedEntry = fault !== undefined && line.others.length === 0
    if (isDamagedEntry || this.isAmongEntries(line)) this.scanner.malformed(line.number, message)
    else
      this.scanner.doubt(
        line.number,
        fault && names.length === 0 ? 'there' : 'owed',
        [...names, ...namesOn(line)],
        message,
        message
      )
  }

  judge(lines: readonly Statement[]): void {
    const { scanner } = this
    const prose = lines.find(({ kind }) => kind !== 'comment')
    if (scanner.entries.length === 0) {
      if (scanner.errors > 0 || !prose) return
      const has = lines.some(({ words }) => words.some(({ kind }) => kind === 'id'))
        ? 'of a file'
        : 'at all'
      return void scanner.malformed(
        prose.number,
        `The list has no digest ${has}. It starts: ${quote(lines[0] ?? prose)}`
      )
    }
    for (const line of lines) {
      const fault = line.kind === 'comment' ? this.judgeComment(line) : this.faultOf(line)
      if (fault) scanner.malformed(line.number, fault)
      else if (line.kind !== 'comment') this.addMention(line)
    }
  }

  private faultOf(line: Statement): string | undefined {
    const { words, others, seen, kind, text } = line
    if (TOOL_ERROR.test(text)) return `This is a tool’s error message: ${quote(line)}`
    if (this.isCut(line))
      return `The last line is only the start of an entry: ${quote(line)}. ${CUT_SHORT}`
    if (!this.isAmongEntries(line)) return undefined
    // A CRC is so short that a damaged one looks like any word, so its lists are judged harder.
    const isCrc = (word = ''): boolean =>
      isHex(word) || (/^.{7,9}$/u.test(word) && nonHexCount(word) <= 1)
    const isStump = ({ kind: own, text }: Word): boolean =>
      own === 'stump' &&
      /[a-f]/i.test(text) &&
      (/[.…]$/.test(text) ||
        (words.length <= 3 &&
          kind !== 'item' &&
          (text.length > 8 || words.length === 1 || !line.isWeak)))
    const isOfKey = words.some((word) => IDENTIFIER.test(word.text))
    if (
      (this.hasCrc && (isCrc(words[0]?.text) || isCrc(words.at(-1)?.text))) ||
      (!isOfKey && (words.some(isStump) || GROUPED.test(seen)))
    ) {
      return `A digest that is damaged or cut off: ${quote(line)}`
    }
    const [name = ''] = line.names
    const isIndented =
      line.indent > 0 && line.indent < 3 && line.entriesAbove > 0 && kind === 'text'
    if (LOST_DIGEST.test(text) || (isIndented && words.length === 1 && !isUrl(text)))
      return lost(line)
    const hasColumn =
      others.length <= 2 &&
      /^\W*[^\s:|,=]+(?: ?[:|,=]|\s\s|\t)/.test(seen) &&
      words[0]?.kind === 'file'
    if (
      !line.isWeak &&
      !isUrl(seen) &&
      this.isUnlisted(name, line) &&
      (others.length === 0 || kind === 'row' || hasColumn)
    )
      return lost(line)
    // A listed name with little else, and that no word: one of its digests is damaged.
    const rest = words.filter((word) => !this.ends.has(lastSegment(fileIn(word.text))))
    const isDebris = (word: Word): boolean =>
      /[a-z][A-Z].*[A-Z\d]|\d[a-z]*[A-Z]/.test(word.text.slice(0, 99)) &&
      word.kind !== 'size' &&
      !isUrl(word.text)
    return rest.length < words.length &&
      rest.length <= 3 &&
      (rest.some(isDebris) ||
        (rest.length === 2 &&
          rest[0]?.kind === 'algorithm' &&
          rest[1]?.kind !== 'filler' &&
          seen.includes('=')))
      ? lost(line)
      : undefined
  }

  /** Above a list with folders, a title may give a base name. Further down, it is another file. */
  private isUnlisted(name: string, line?: Statement): boolean {
    const isBelow = line !== undefined && (line.indent > 0 || line.entriesAbove > 0)
    const isListed = (known: string): boolean =>
      this.listed.has(known) || (!isBelow && this.ends.has(known))
    const isOwn = `${lastSegment(name)}.`.startsWith(`${lastSegment(this.scanner.origin.file)}.`)
    return (
      this.listed.size > 0 &&
      !isOwn &&
      !isListed(plain(name)) &&
      !isListed(plain(name).replace(COMPANION, ''))
    )
  }

  /** The text ends without a line end, in what could be how an entry begins. */
  private isCut({ number, words, seen }: Statement): boolean {
    if (!this.scanner.mayBeCut(number)) return false
    const bare = ({ text }: Word): string => plain(fileIn(text.replace(/^\*+|\*+$/g, '')))
    const isPart = (word: Word): boolean =>
      /^(?:algorithm|filler|size)$/.test(word.kind) || this.listed.has(bare(word))
    const [first, second] = words
    if (!first || second) return words.slice(0, -1).every(isPart) && !/[a-z][.!]$/.test(seen)
    const hasBase64 = /^[ \t*`-]{0,16}[\w+/-]{21,88}[g-z=]/im.test(this.scanner.text)
    const isStart = (whole: string): boolean =>
      whole.toLowerCase().startsWith(bare(first).toLowerCase())
    return (
      !isUrl(seen) &&
      (hasBase64 || isHex(first.text) || isPart(first) || [...TAGS, ...this.listed].some(isStart))
    )
  }

  /** A comment holds no entry, so a digest in it that is listed nowhere is pointed out. */
  private judgeComment(line: Statement): string | undefined {
    const { scanner } = this
    const isUnchecked = line.words.some(({ text, kind, digest }) => {
      const run = typeof digest === 'object' ? digest.digest : /[0-9a-f]{32,}/i.exec(text)?.[0]
      if (run === undefined || kind === 'id' || isUrl(text) || (run.length === 8 && !this.hasCrc))
        return false
      return !this.digests.has(run.toLowerCase()) && !this.ends.has(lastSegment(text))
    })
    // Where the name comes first, it may itself start with the mark.
    const marked = /^(.\S.*?):?[\s,|]+[0-9a-f]{8,}\s*$/i.exec(line.text.slice(0, 1024))?.slice(1)
    if (isUnchecked || marked) {
      const warning = `Taken as a comment, with a digest that was not checked: ${quote(line)}`
      const message = `${warning}. Write ./ before a name that starts with ${line.text[0]}.`
      scanner.doubt(line.number, 'there', marked ?? [], message, isUnchecked ? warning : undefined)
    }
    // Where headings give the names, one without a digest below it has lost it.
    if (!this.places.has('comment') || line.isWeak || line.others.length > 0) return undefined
    const names = line.names.filter((name) => this.isUnlisted(name))
    if (names.length > 0 && this.isAmongEntries(line)) return lost(line)
    scanner.doubt(line.number, 'owed', names, lost(line))
    return undefined
  }

  /** A name by itself may have lost its digest. In a sentence, only one like the listed ones may. */
  private addMention(line: Statement): void {
    const { names, others, kind, words } = line
    const isAlone =
      others.length <=
      (words[0]?.kind === 'file' || (words[0]?.kind === 'stump' && kind !== 'item') ? 1 : 0)
    const isLike = (name: string): boolean =>
      PACKAGE.test(name) || (kind !== 'item' && this.ends.has(extensionOf(name)))
    const isClose = words.length <= 3 && (isAlone || (kind !== 'item' && this.isAmongEntries(line)))
    const isLikeEntry =
      isAlone && !line.isWeak && this.places.has(kind) && !line.seen.includes('://')
    const when: Doubt['when'] = isLikeEntry ? 'owed' : 'there'
    const hidden = isLikeEntry
      ? names
      : isClose || (words.some((word) => word.kind === 'id') && words.length <= 4)
        ? namesOn(line)
        : names.filter((name) => isAlone || isLike(name))
    this.scanner.doubt(
      line.number,
      when,
      hidden.filter((name) => this.isUnlisted(name)),
      lost(line),
      `Taken as a title or prose, not an entry: ${quote(line)}`
    )
  }
}
