/**
 * Lines that gave no entry. Among checksum lines, what is left of an entry is an error. In the
 * prose around them it is a doubt, which fails only where it could hide a file of the run.
 */
import { shorten } from '../../core/message-parts.js'
import { isHex, nonHexCount, readDigest } from '../digest.js'
import { CUT_SHORT } from '../entry.js'
import { COMPANION, isUrl, lastSegment } from '../names.js'
import type { Scanner } from '../scanner.js'
import { IDENTIFIER } from './identifiers.js'
import { isSentence, type Group } from './owners.js'
import type { Statement } from './statement.js'
import type { Tally } from './tally.js'
import { fileIn, is, type Word } from './words.js'

const TOOL_ERROR =
  /^(?:\w{1,8}sum|openssl|rhash|hashdeep|Get-FileHash) ?: \S+ .*(?:No such|denied|directory|not )/i
const LOST_DIGEST = /^(?:[0-9a-f]{4,}|null|undefined|\$\S+) [ *]\S|^\*[^\s*]+$/i
const GROUPED = /(?:\b[0-9a-f]{2,8} {1,2}){5}(?=[0-9a-f ]{0,16}[a-f])/i
const PART_OF_BASE64 = /^(?=[\w+/=-]{4,99}$)(?:.*[a-z][A-Z].*[A-Z\d]|.*\d[a-z]*[A-Z])/
const PACKAGE = /\.(?:zip|7z|t?[gx]z|bz2|zst|tar|exe|msi|dmg|pkg|deb|rpm|apk|iso|img|bin|jar)$/i
const MARKED = /^(.\S.*?):?[\s,|]+([0-9a-f]{8,})\s*$/i
const TAGS = ['sha-256', 'sha256', 'sha-512', 'sha512', 'sha3-', 'sha1', 'md5', 'blake2', 'size']

const plain = (name: string): string => name.replaceAll('\\', '/').replace(/^\.\//, '').normalize()
const extensionOf = (name: string): string => /\.\w+$/.exec(name.slice(-20))?.[0] ?? '/'
const isCommand = ({ kind, text }: Statement): boolean =>
  /^\$ \S/.test(text) || (kind === 'fence' && /^(?:> \S|[a-z]{2,9} +[-\w./]+ +\S)/.test(text))
const quote = ({ text }: Statement): string => shorten(text.trim(), 160)
const lost = (line: Statement): string => `A name without a whole digest: ${quote(line)}`

export class Leftovers {
  /** The lines that hold entries, their tables and fences, and the kinds of line that name them. */
  private readonly places = new Set<number | string>()
  private readonly listed = new Set<string>()
  /** The listed names' last segments and extensions. */
  private readonly ends = new Set<string>()
  /** The latest comment right below an entry, which may head the next one. */
  private caption: number | undefined
  private hasCrc = false
  private hasIndents = false

  constructor(
    private readonly scanner: Scanner,
    used: ReadonlySet<Statement>
  ) {
    for (const entry of scanner.entries) {
      this.places.add(entry.line)
      this.hasCrc ||= entry.digest.length === 8
      for (const { name } of entry.name === null ? [] : (entry.alternatives ?? [entry])) {
        if (name === null) continue
        this.listed.add(plain(name))
        this.ends.add(lastSegment(plain(name))).add(extensionOf(name))
      }
    }
    for (const { number, block, kind, names, indent } of used) {
      this.hasIndents ||= indent > 2
      this.places.add(number).add(kind === 'row' || kind === 'fence' ? block : number)
      if (names.length > 0) this.places.add(kind)
    }
    if (used.size === 0 && !scanner.text.includes('```')) this.places.add('text')
  }

  isAmongEntries({ number, block, kind }: Statement): boolean {
    const near = [number - 1, number + 1, kind === 'row' || kind === 'fence' ? block : number]
    return this.listed.size === 0 || near.some((place) => this.places.has(place))
  }

  /** Digests that are damaged, or that have several names, or none while others have one. Returns their lines. */
  judgeDigests({ owner, lines }: Group): Statement[] {
    const names = owner?.names ?? []
    const judged = lines.filter(({ digests }) => digests.length > 0)
    for (const line of judged) {
      const fault = line.digests.find((digest) => typeof digest === 'string')
      const whose = owner ? `several names (${shorten(names.join(', '), 160)})` : 'no name'
      const message = fault ?? `A digest with ${whose} was not checked: ${quote(line)}`
      const isShortened = line.words.some(
        ({ digest, text }) => digest && (/…|\.\.\./.test(text) || text.length < 24)
      )
      const isEntry =
        this.isAmongEntries(line) && this.listed.size > 0
          ? !isSentence(line) ||
            !fault ||
            line.words.some(({ digest, text }) => digest && text.length > 24)
          : fault !== undefined &&
            line.others.length === 0 &&
            (!isShortened || this.scanner.mayBeCut(line.number))
      if (isEntry || this.scanner.entries.length === 0) this.scanner.malformed(line.number, message)
      else {
        const meant = owner
          ? names.filter((name) => !fault || this.isUnlisted(name))
          : line.others.map(({ text }) => text)
        const when = owner ? 'owed' : 'there'
        this.scanner.doubt({ line: line.number, when, names: meant, message, warning: message })
      }
    }
    return judged
  }

  judge(lines: readonly Statement[], tally: Tally): void {
    const { scanner } = this
    const prose = lines.find(({ kind }) => kind !== 'comment')
    if (scanner.entries.length === 0) {
      if (scanner.errors > 0 || !prose) return
      const message = `The list has no digest of a file. It starts: ${quote(lines[0] ?? prose)}`
      return void scanner.malformed(prose.number, message)
    }
    for (const line of lines) {
      const isComment = line.kind === 'comment'
      const isUnchecked = tally.hasUnchecked(line)
      if (isComment && this.places.has(line.number - 1)) this.caption = line.number
      const fault = isComment ? this.judgeComment(line, isUnchecked) : this.faultOf(line)
      if (fault) scanner.malformed(line.number, fault)
      else this.judgeMention(line, isUnchecked)
    }
  }

  private faultOf(line: Statement): string | undefined {
    const { words, others, seen, kind, text, names, isWeak } = line
    if (TOOL_ERROR.test(text)) return `This is a tool’s error message: ${quote(line)}`
    if (this.isCut(line)) {
      return `The last line is only the start of an entry: ${quote(line)}. ${CUT_SHORT}`
    }
    if (!this.isAmongEntries(line) || isCommand(line)) return undefined
    if (this.hasDebris(line)) return `A digest that is damaged or cut off: ${quote(line)}`
    // What `$digest  $name` leaves of an empty digest.
    const isIndented =
      [1, 2].includes(line.indent) && !this.hasIndents && kind === 'text' && words.length === 1
    const hasColumns = is('file')(words[0]) && /^\W*[^\s:|,=]+(?: ?[:|,=]|\s\s|\t)/.test(seen)
    const isRow = others.length === 0 || kind === 'row' || (hasColumns && !isSentence(line))
    const isLost =
      isIndented || (!isWeak && isRow && names.some((name) => this.isUnlisted(name, line)))
    return LOST_DIGEST.test(text) || (isLost && !isUrl(seen)) ? lost(line) : undefined
  }

  private hasDebris({ words, seen, kind, isWeak }: Statement): boolean {
    // A CRC is so short that a damaged one looks like any word, so its lists are judged harder.
    const isCrc = (word = ''): boolean =>
      isHex(word) || (/^.{7,9}$/u.test(word) && nonHexCount(word) <= 1)
    const bare = seen.split(/\s+/)
    if (this.hasCrc && [bare[0], bare.at(-1)].some(isCrc)) return true
    if (GROUPED.test(seen)) return !words.some(({ text }) => IDENTIFIER.test(text))
    const rest = words.filter(({ text }) => !this.ends.has(lastSegment(fileIn(text))))
    if (rest.length < words.length && rest.length <= 3) {
      return rest.some(
        (word) => is('stump')(word) || (is('other')(word) && PART_OF_BASE64.test(word.text))
      )
    }
    const isStump = (word: Word, index: number): boolean =>
      is('stump')(word) && /[a-f]/i.test(word.text) && (index === 0 || !isWeak)
    return words.length <= 2 && kind !== 'item' && words.some(isStump)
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
      ![plain(name), plain(name).replace(COMPANION, '')].some(isListed)
    )
  }

  /** The text ends without a line end, in what could be how an entry begins. */
  private isCut(line: Statement): boolean {
    const { number, words, seen } = line
    const isNext = this.isAmongEntries(line) || (this.caption === number - 1 && isHex(seen))
    if (!this.scanner.mayBeCut(number) || isUrl(seen) || !isNext) return false
    const bare = ({ text }: Word): string => plain(fileIn(text.replace(/^\*+|\*+$/g, '')))
    const isPart = (word: Word): boolean =>
      is('tag', 'filler', 'size')(word) || this.listed.has(bare(word))
    const [first, second] = words
    if (!first || second) return words.slice(0, -1).every(isPart) && !/[a-z][.!]$/.test(seen)
    const hasBase64 = /^[ \t*`-]{0,16}[\w+/-]{21,88}[g-z=]/im.test(this.scanner.text)
    const isStart = (whole: string): boolean =>
      whole.toLowerCase().startsWith(bare(first).toLowerCase())
    return (
      hasBase64 || isHex(first.text) || isPart(first) || [...TAGS, ...this.listed].some(isStart)
    )
  }

  /** A comment holds no entry, so a digest in it that is listed nowhere is pointed out. */
  private judgeComment(line: Statement, isUnchecked: boolean): undefined {
    // Where the name comes first, it may itself start with the mark.
    const [, name, hex = ''] = MARKED.exec(line.text.slice(0, 1024)) ?? []
    const digest = readDigest(hex)
    if (!isUnchecked && name === undefined) return
    const message = `Taken as a comment, with a digest that was not checked: ${quote(line)}`
    const isEntry = name !== undefined && typeof digest === 'object'
    this.scanner.doubt({
      ...{ line: line.number, when: 'there', names: name ? [name] : [], message },
      warning: isUnchecked ? message : undefined,
      entry: isEntry ? this.scanner.entryOf(line.number, { name }, digest) : undefined
    })
  }

  /** The more a line is like those of the entries, the less it takes to fail it. */
  private judgeMention(line: Statement, isUnchecked: boolean): void {
    const { names, others, kind, words, isWeak } = line
    const isAlone = others.length === 0 && !line.seen.includes('://') && !isCommand(line)
    const isPeer = isAlone && this.places.has(kind)
    const isLike = (name: string): boolean =>
      PACKAGE.test(name) || ((isAlone || kind !== 'item') && this.ends.has(extensionOf(name)))
    const isShort =
      words.length <= 3 &&
      (kind === 'text' || kind === 'fence') &&
      (this.isAmongEntries(line) || words.some(is('stump')))
    const isOwed = isPeer && !isWeak && names.some(isLike)
    const spelt = [...line.ways.map(({ name }) => name ?? ''), ...names]
    const hidden = isShort
      ? [...spelt, ...words.map(({ text }) => text)]
      : isPeer
        ? spelt
        : spelt.filter(isLike)
    if (kind === 'comment' && !isPeer) return
    const what = isUnchecked
      ? 'prose, with a digest that was not checked'
      : 'a title or prose, not an entry'
    const warning = kind === 'comment' ? undefined : `Taken as ${what}: ${quote(line)}`
    const unlisted = hidden.filter((name) => name !== '' && this.isUnlisted(name))
    const when = isOwed ? 'owed' : 'there'
    this.scanner.doubt({ line: line.number, when, names: unlisted, message: lost(line), warning })
  }
}
