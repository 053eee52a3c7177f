/**
 * Lines that gave no entry. Among checksum lines, what is left of an entry is an error. In the
 * prose around them it is a doubt, which fails only where it could hide a file of the run.
 */
import { shorten } from '../../core/message-parts.js'
import { isHex, nonHexCount, readDigest } from '../digest.js'
import { TRUNCATION_HINT } from '../entry.js'
import { COMPANION, isUrl, lastSegment } from '../names.js'
import type { Scanner } from '../scanner.js'
import { IDENTIFIER } from './identifiers.js'
import { isSentence, type FileGroup } from './groups.js'
import type { ParsedLine } from './parse-line.js'
import type { UncheckedDigests } from './unchecked-digests.js'
import { fileIn, is, type Word } from './words.js'

const TOOL_ERROR =
  /^(?:\w{1,8}sum|openssl|rhash|hashdeep|Get-FileHash) ?: \S+ .*(?:No such|denied|directory|not )/i
const BROKEN_GNU_LINE = /^(?:[0-9a-f]{4,}|null|undefined|\$\S+) [ *]\S|^\*[^\s*]+$/i
const GROUPED = /(?:\b[0-9a-f]{2,8} {1,2}){5}(?=[0-9a-f ]{0,16}[a-f])/i
const PART_OF_BASE64 = /^(?=[\w+/=-]{4,99}$)(?:.*[a-z][A-Z].*[A-Z\d]|.*\d[a-z]*[A-Z])/
const PACKAGE = /\.(?:zip|7z|t?[gx]z|bz2|zst|tar|exe|msi|dmg|pkg|deb|rpm|apk|iso|img|bin|jar)$/i
const NAME_THEN_HEX = /^(.\S.*?):?[\s,|]+([0-9a-f]{8,})\s*$/i
const TAGS = ['sha-256', 'sha256', 'sha-512', 'sha512', 'sha3-', 'sha1', 'md5', 'blake2', 'size']

const normalizeName = (name: string): string =>
  name.replaceAll('\\', '/').replace(/^\.\//, '').normalize()
const extensionOf = (name: string): string => /\.\w+$/.exec(name.slice(-20))?.[0] ?? '/'
const isCommand = ({ kind, text }: ParsedLine): boolean =>
  /^\$ \S/.test(text) || (kind === 'fence' && /^(?:> \S|[a-z]{2,9} +[-\w./]+ +\S)/.test(text))
const quote = ({ text }: ParsedLine): string => shorten(text.trim(), 160)
const missingDigestMessage = (line: ParsedLine): string =>
  `A name without a whole digest: ${quote(line)}`

export class UnparsedLines {
  /** The lines that hold entries, their tables and fences, and the kinds of line that name them. */
  private readonly entryLocations = new Set<number | string>()
  private readonly listed = new Set<string>()
  /** The listed names' last segments and extensions. */
  private readonly listedSuffixes = new Set<string>()
  /** The latest comment right below an entry, which may head the next one. */
  private commentBelowEntry: number | undefined
  private hasCrc = false
  private hasIndents = false

  constructor(
    private readonly scanner: Scanner,
    used: ReadonlySet<ParsedLine>
  ) {
    for (const entry of scanner.entries) {
      this.entryLocations.add(entry.line)
      this.hasCrc ||= entry.digest.length === 8
      for (const { name } of entry.name === null ? [] : (entry.alternatives ?? [entry])) {
        if (name === null) continue
        this.listed.add(normalizeName(name))
        this.listedSuffixes.add(lastSegment(normalizeName(name))).add(extensionOf(name))
      }
    }
    for (const { number, block, kind, names, indent } of used) {
      this.hasIndents ||= indent > 2
      this.entryLocations.add(number).add(kind === 'row' || kind === 'fence' ? block : number)
      if (names.length > 0) this.entryLocations.add(kind)
    }
    if (used.size === 0 && !scanner.text.includes('```')) this.entryLocations.add('text')
  }

  isAmongEntries({ number, block, kind }: ParsedLine): boolean {
    const near = [number - 1, number + 1, kind === 'row' || kind === 'fence' ? block : number]
    return this.listed.size === 0 || near.some((location) => this.entryLocations.has(location))
  }

  /** Digests that are damaged, or that have several names, or none while others have one. Returns their lines. */
  reportDigests({ nameLine, lines }: FileGroup): ParsedLine[] {
    const names = nameLine?.names ?? []
    const reported = lines.filter(({ digests }) => digests.length > 0)
    for (const line of reported) {
      const problem = line.digests.find((digest) => typeof digest === 'string')
      const whose = nameLine ? `several names (${shorten(names.join(', '), 160)})` : 'no name'
      const message = problem ?? `A digest with ${whose} was not checked: ${quote(line)}`
      const isShortened = line.words.some(
        ({ digest, text }) => digest && (/…|\.\.\./.test(text) || text.length < 24)
      )
      const isEntry =
        this.isAmongEntries(line) && this.listed.size > 0
          ? !isSentence(line) ||
            !problem ||
            line.words.some(({ digest, text }) => digest && text.length > 24)
          : problem !== undefined &&
            line.otherWords.length === 0 &&
            (!isShortened || this.scanner.mayBeTruncated(line.number))
      if (isEntry || this.scanner.entries.length === 0) this.scanner.malformed(line.number, message)
      else {
        const suspectNames = nameLine
          ? names.filter((name) => !problem || this.isUnlisted(name))
          : line.otherWords.map(({ text }) => text)
        const when = nameLine ? 'name-is-selected' : 'unlisted-file-exists'
        this.scanner.addAmbiguousLine({
          line: line.number,
          when,
          names: suspectNames,
          message,
          warning: message
        })
      }
    }
    return reported
  }

  report(lines: readonly ParsedLine[], unchecked: UncheckedDigests): void {
    const { scanner } = this
    const prose = lines.find(({ kind }) => kind !== 'comment')
    if (scanner.entries.length === 0) {
      if (scanner.errors > 0 || !prose) return
      const message = `The list has no digest of a file. It starts: ${quote(lines[0] ?? prose)}`
      return void scanner.malformed(prose.number, message)
    }
    for (const line of lines) {
      const isComment = line.kind === 'comment'
      const isUnchecked = unchecked.hasUnchecked(line)
      if (isComment && this.entryLocations.has(line.number - 1))
        this.commentBelowEntry = line.number
      const problem = isComment ? this.reportComment(line, isUnchecked) : this.errorOf(line)
      if (problem) scanner.malformed(line.number, problem)
      else this.reportProse(line, isUnchecked)
    }
  }

  private errorOf(line: ParsedLine): string | undefined {
    const { words, otherWords, visibleText, kind, text, names, hasWeakName } = line
    if (TOOL_ERROR.test(text)) return `This is a tool’s error message: ${quote(line)}`
    if (this.isTruncated(line)) {
      return `The last line is only the start of an entry: ${quote(line)}. ${TRUNCATION_HINT}`
    }
    if (!this.isAmongEntries(line) || isCommand(line)) return undefined
    if (this.hasDigestFragment(line)) return `A digest that is damaged or cut off: ${quote(line)}`
    // What `$digest  $name` leaves of an empty digest.
    const isIndented =
      [1, 2].includes(line.indent) && !this.hasIndents && kind === 'text' && words.length === 1
    const hasColumns =
      is('file')(words[0]) && /^\W*[^\s:|,=]+(?: ?[:|,=]|\s\s|\t)/.test(visibleText)
    const isRow = otherWords.length === 0 || kind === 'row' || (hasColumns && !isSentence(line))
    const lacksDigest =
      isIndented || (!hasWeakName && isRow && names.some((name) => this.isUnlisted(name, line)))
    return BROKEN_GNU_LINE.test(text) || (lacksDigest && !isUrl(visibleText))
      ? missingDigestMessage(line)
      : undefined
  }

  private hasDigestFragment({ words, visibleText, kind, hasWeakName }: ParsedLine): boolean {
    // A CRC is so short that a damaged one looks like any word, so its lists are judged harder.
    const isCrc = (word = ''): boolean =>
      isHex(word) || (/^.{7,9}$/u.test(word) && nonHexCount(word) <= 1)
    const bare = visibleText.split(/\s+/)
    if (this.hasCrc && [bare[0], bare.at(-1)].some(isCrc)) return true
    if (GROUPED.test(visibleText)) return !words.some(({ text }) => IDENTIFIER.test(text))
    const rest = words.filter(({ text }) => !this.listedSuffixes.has(lastSegment(fileIn(text))))
    if (rest.length < words.length && rest.length <= 3) {
      return rest.some(
        (word) => is('short-hex')(word) || (is('other')(word) && PART_OF_BASE64.test(word.text))
      )
    }
    const isFragment = (word: Word, index: number): boolean =>
      is('short-hex')(word) && /[a-f]/i.test(word.text) && (index === 0 || !hasWeakName)
    return words.length <= 2 && kind !== 'item' && words.some(isFragment)
  }

  /** Above a list with folders, a title may give a base name. Further down, it is another file. */
  private isUnlisted(name: string, line?: ParsedLine): boolean {
    const isBelow = line !== undefined && (line.indent > 0 || line.entriesAbove > 0)
    const isListed = (known: string): boolean =>
      this.listed.has(known) || (!isBelow && this.listedSuffixes.has(known))
    const isListItself = `${lastSegment(name)}.`.startsWith(
      `${lastSegment(this.scanner.origin.file)}.`
    )
    return (
      this.listed.size > 0 &&
      !isListItself &&
      ![normalizeName(name), normalizeName(name).replace(COMPANION, '')].some(isListed)
    )
  }

  /** The text ends without a line end, in what could be how an entry begins. */
  private isTruncated(line: ParsedLine): boolean {
    const { number, words, visibleText } = line
    const isNext =
      this.isAmongEntries(line) || (this.commentBelowEntry === number - 1 && isHex(visibleText))
    if (!this.scanner.mayBeTruncated(number) || isUrl(visibleText) || !isNext) return false
    const bare = ({ text }: Word): string => normalizeName(fileIn(text.replace(/^\*+|\*+$/g, '')))
    const isPart = (word: Word): boolean =>
      is('tag', 'filler', 'size')(word) || this.listed.has(bare(word))
    const [first, second] = words
    if (!first || second) return words.slice(0, -1).every(isPart) && !/[a-z][.!]$/.test(visibleText)
    const hasBase64 = /^[ \t*`-]{0,16}[\w+/-]{21,88}[g-z=]/im.test(this.scanner.text)
    const isStart = (whole: string): boolean =>
      whole.toLowerCase().startsWith(bare(first).toLowerCase())
    return (
      hasBase64 || isHex(first.text) || isPart(first) || [...TAGS, ...this.listed].some(isStart)
    )
  }

  /** A comment holds no entry, so a digest in it that is listed nowhere is pointed out. */
  private reportComment(line: ParsedLine, isUnchecked: boolean): undefined {
    // Where the name comes first, it may itself start with the mark.
    const [, name, hex = ''] = NAME_THEN_HEX.exec(line.text.slice(0, 1024)) ?? []
    const digest = readDigest(hex)
    if (!isUnchecked && name === undefined) return
    const message = `Taken as a comment, with a digest that was not checked: ${quote(line)}`
    const isEntry = name !== undefined && typeof digest === 'object'
    this.scanner.addAmbiguousLine({
      ...{ line: line.number, when: 'unlisted-file-exists', names: name ? [name] : [], message },
      warning: isUnchecked ? message : undefined,
      entry: isEntry ? this.scanner.entryOf(line.number, { name }, digest) : undefined
    })
  }

  /** The more a line is like those of the entries, the less it takes to fail it. */
  private reportProse(line: ParsedLine, isUnchecked: boolean): void {
    const { names, otherWords, kind, words, hasWeakName } = line
    const isAlone = otherWords.length === 0 && !line.visibleText.includes('://') && !isCommand(line)
    const isFormattedLikeEntries = isAlone && this.entryLocations.has(kind)
    const resemblesReleaseFile = (name: string): boolean =>
      PACKAGE.test(name) ||
      ((isAlone || kind !== 'item') && this.listedSuffixes.has(extensionOf(name)))
    const isShort =
      words.length <= 3 &&
      (kind === 'text' || kind === 'fence') &&
      (this.isAmongEntries(line) || words.some(is('short-hex')))
    const isLikelyEntry = isFormattedLikeEntries && !hasWeakName && names.some(resemblesReleaseFile)
    const spellings = [...line.candidates.map(({ name }) => name ?? ''), ...names]
    const possibleNames = isShort
      ? [...spellings, ...words.map(({ text }) => text)]
      : isFormattedLikeEntries
        ? spellings
        : spellings.filter(resemblesReleaseFile)
    if (kind === 'comment' && !isFormattedLikeEntries) return
    const what = isUnchecked
      ? 'prose, with a digest that was not checked'
      : 'a title or prose, not an entry'
    const warning = kind === 'comment' ? undefined : `Taken as ${what}: ${quote(line)}`
    const unlisted = possibleNames.filter((name) => name !== '' && this.isUnlisted(name))
    const when = isLikelyEntry ? 'name-is-selected' : 'unlisted-file-exists'
    this.scanner.addAmbiguousLine({
      line: line.number,
      when,
      names: unlisted,
      message: missingDigestMessage(line),
      warning
    })
  }
}
