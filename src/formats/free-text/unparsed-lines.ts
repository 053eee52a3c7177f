/**
 * Reports the lines that gave no entry. Next to entries, a line that looks like a damaged entry is
 * an error. Other text becomes an `AmbiguousLine`, which fails only if it could hide a file of the
 * run, and is otherwise at most a warning.
 */
import { shorten } from '../../core/message-parts.js'
import { isHex, nonHexCount, readDigest } from '../digest.js'
import { TRUNCATION_HINT } from '../entry.js'
import { isCompound, isUrl, lastSegment, PACKAGE } from '../names.js'
import type { Scanner } from '../scanner.js'
import { IDENTIFIER } from './identifiers.js'
import { isSentence, type FileGroup } from './groups.js'
import { ListedNames, normalizeName } from './listed-names.js'
import type { ParsedLine } from './parse-line.js'
import type { UncheckedDigests } from './unchecked-digests.js'
import { fileIn, is, type Word } from './words.js'

/** `sha256sum: app.zip: No such file or directory` */
const TOOL_ERROR =
  /^(?:\w{1,8}sum|openssl|rhash|hashdeep|Get-FileHash) ?: \S+ .*(?:No such|denied|directory|not )/i
/**
 * What a failed script leaves: `1a2b  app.zip`, `null  app.zip`, `$hash  app.zip` or `*app.zip`.
 */
const BROKEN_GNU_LINE = /^(?:[0-9a-f]{4,}|null|undefined|\$\S+) [ *]\S|^\*[^\s*]+$/i
/** The start of a digest in groups: `60D6 CC53 A80E DB18 0A1B 2C3D`. */
const GROUPED = /(?:\b[0-9a-f]{2,8} {1,2}){5}(?=[0-9a-f ]{0,16}[a-f])/i
/** A word that mixes cases and digits as base64 does: `q3XzR9`. */
const PART_OF_BASE64 = /^(?=[\w+/=-]{4,99}$)(?:.*[a-z][A-Z].*[A-Z\d]|.*\d[a-z]*[A-Z])/
/** A comment that could be an entry whose name starts with the mark: `#1.zip <sha256>`. */
const NAME_THEN_HEX = /^(.\S.*?):?[\s,|]+([0-9a-f]{8,})\s*$/i
/** The shapes of an entry in a comment: `<sha256>  app`, `SHA256 (app) = <sha256>`, `app: <sha256>`. */
const COMMENTED_ENTRY =
  /^[#;]+\s*(?:(?:[\w-]{3,12}:)?[0-9a-f]{32,128}\s+\*?(?<after>\S.*)|[\w-]{3,12} ?\((?<inside>.+)\) ?= ?[0-9a-f]{8,128})$|^[#;]+\s+(?<before>\S+?):?\s+[0-9a-f]{32,128}$/i
/** Words with which an entry may start. */
const TAGS = ['sha-256', 'sha256', 'sha-512', 'sha512', 'sha3-', 'sha1', 'md5', 'blake2', 'size']

const isCommand = ({ kind, text }: ParsedLine): boolean =>
  /^\$ \S/.test(text) ||
  (kind === 'fence' &&
    /^(?:(?:PS\b[^>]{0,99})?> \S|[a-z]{2,9} +[-\w./]+ +\S|[A-Z][a-z]+-[A-Z]\w+ +\S)/.test(text))
const quote = ({ text }: ParsedLine): string => shorten(text.trim(), 160)
const missingDigestMessage = (line: ParsedLine): string =>
  `This line has a name without a whole digest: ${quote(line)}`

/** Returns the name in a comment that is nothing but one entry, and otherwise undefined. */
function commentedOutName({ text }: ParsedLine): string | undefined {
  if (text.length > 1024) return undefined
  const { after, inside, before } = COMMENTED_ENTRY.exec(text.trimEnd())?.groups ?? {}
  // `# Checksums <sha256>` is a title that has swallowed a digest.
  const name = after ?? inside ?? (before && isCompound(before) ? before : undefined)
  return name === undefined || /[0-9a-f]{32}/i.test(name) ? undefined : name
}

export class UnparsedLines {
  /**
   * Where entries were found: line numbers, the ids of tables and code blocks (which are negative),
   * and the kinds of line that gave a name.
   */
  private readonly entryLocations = new Set<number | string>()
  private readonly listed: ListedNames
  /**
   * The line number of the latest comment right below an entry. It may introduce the next entry.
   */
  private commentBelowEntry: number | undefined
  private hasCrc = false
  private hasIndents = false

  constructor(
    private readonly scanner: Scanner,
    private readonly used: ReadonlySet<ParsedLine>
  ) {
    this.listed = new ListedNames(scanner.entries, scanner.origin.file)
    for (const entry of scanner.entries) {
      this.entryLocations.add(entry.line)
      this.hasCrc ||= entry.digest.length === 8
    }
    for (const { number, block, kind, names } of used) {
      this.entryLocations.add(number).add(kind === 'row' || kind === 'fence' ? block : number)
      if (names.length > 0) this.entryLocations.add(kind)
    }
    if (used.size === 0 && !scanner.text.includes('```')) this.entryLocations.add('text')
  }

  /**
   * Returns whether the line is next to an entry or in the same table or code block. If no entry
   * has a name, that is true of every line.
   */
  isAmongEntries({ number, block, kind }: ParsedLine): boolean {
    const near = [number - 1, number + 1, kind === 'row' || kind === 'fence' ? block : number]
    return this.listed.isEmpty || near.some((location) => this.entryLocations.has(location))
  }

  /**
   * Reports a group whose digests are damaged, or have no name or several. Returns the lines that
   * it reported.
   */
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
        this.isAmongEntries(line) && !this.listed.isEmpty
          ? !isSentence(line) ||
            !problem ||
            line.words.some(({ digest, text }) => digest && text.length > 24)
          : problem !== undefined &&
            line.otherWords.length === 0 &&
            (!isShortened || this.scanner.mayBeTruncated(line.number))
      if (isEntry || this.scanner.entries.length === 0) this.scanner.malformed(line.number, message)
      else {
        const suspectNames = nameLine
          ? names.filter((name) => !problem || this.listed.lacks(name))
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

  /** Reports the lines that belong to no group. */
  report(lines: readonly ParsedLine[], unchecked: UncheckedDigests): void {
    const { scanner } = this
    for (const { indent } of this.used) this.hasIndents ||= indent > 2
    const prose = lines.find(({ kind }) => kind !== 'comment')
    if (scanner.entries.length === 0) {
      if (scanner.errors > 0 || !prose) return
      const message = `The list has no digest of a file. It starts: ${quote(lines[0] ?? prose)}`
      return void scanner.malformed(prose.number, message)
    }
    for (const line of lines) {
      const isComment = line.kind === 'comment'
      const isUnchecked = unchecked.hasUnchecked(line)
      if (isComment && this.entryLocations.has(line.number - 1)) {
        this.commentBelowEntry = line.number
      }
      const problem = isComment ? this.reportComment(line, isUnchecked) : this.errorOf(line)
      if (problem) scanner.malformed(line.number, problem)
      else this.reportProse(line, isUnchecked)
    }
  }

  /** Returns a message if the line is a damaged entry whatever files exist. */
  private errorOf(line: ParsedLine): string | undefined {
    const { words, otherWords, visibleText, kind, text, names, hasWeakName } = line
    if (TOOL_ERROR.test(text)) return `This is a tool’s error message: ${quote(line)}`
    if (this.isTruncated(line)) {
      return `The last line is only the start of an entry: ${quote(line)}. ${TRUNCATION_HINT}`
    }
    if (!this.isAmongEntries(line) || isCommand(line)) return undefined
    if (this.hasDigestFragment(line)) {
      return `This line has a digest that is damaged or cut off: ${quote(line)}`
    }
    // `echo "$digest  $name"` prints an indented name if the digest is empty.
    const isIndented =
      [1, 2].includes(line.indent) && !this.hasIndents && kind === 'text' && words.length === 1
    const hasColumns =
      is('file')(words[0]) && /^\W*[^\s:|,=]+(?: ?[:|,=]|\s\s|\t)/.test(visibleText)
    const isRow = otherWords.length === 0 || kind === 'row' || (hasColumns && !isSentence(line))
    // A bullet with only a name may be about some other file, so `reportProse` asks the files.
    const isBullet = kind === 'item' && words.length === 1 && !/[:|=]/.test(visibleText)
    const lacksDigest =
      isIndented ||
      (!hasWeakName && isRow && !isBullet && names.some((name) => this.listed.lacks(name, line)))
    return BROKEN_GNU_LINE.test(text) || (lacksDigest && !isUrl(visibleText))
      ? missingDigestMessage(line)
      : undefined
  }

  /** Returns whether the line has what looks like a piece of a digest. */
  private hasDigestFragment({ words, visibleText, kind, hasWeakName }: ParsedLine): boolean {
    // A damaged CRC is easily mistaken for a word, so a list with CRCs gets a stricter test.
    const isCrc = (word = ''): boolean =>
      isHex(word) || (/^.{7,9}$/u.test(word) && nonHexCount(word) <= 1)
    const bare = visibleText.split(/\s+/)
    if (this.hasCrc && [bare[0], bare.at(-1)].some(isCrc)) return true
    if (GROUPED.test(visibleText)) return !words.some(({ text }) => IDENTIFIER.test(text))
    const rest = words.filter(({ text }) => !this.listed.suffixes.has(lastSegment(fileIn(text))))
    if (rest.length < words.length && rest.length <= 3) {
      return rest.some(
        (word) => is('short-hex')(word) || (is('other')(word) && PART_OF_BASE64.test(word.text))
      )
    }
    const isFragment = (word: Word, index: number): boolean =>
      is('short-hex')(word) && /[a-f]/i.test(word.text) && (index === 0 || !hasWeakName)
    return words.length <= 2 && kind !== 'item' && words.some(isFragment)
  }

  /** Returns whether the text ends in this line, in what could be the start of an entry. */
  private isTruncated(line: ParsedLine): boolean {
    const { number, words, visibleText } = line
    const isNext =
      this.isAmongEntries(line) || (this.commentBelowEntry === number - 1 && isHex(visibleText))
    if (!this.scanner.mayBeTruncated(number) || isUrl(visibleText) || !isNext) return false
    const bare = ({ text }: Word): string => normalizeName(fileIn(text.replace(/^\*+|\*+$/g, '')))
    const isPart = (word: Word): boolean =>
      is('tag', 'filler', 'size')(word) || this.listed.names.has(bare(word))
    const [first, second] = words
    if (!first || second) return words.slice(0, -1).every(isPart) && !/[a-z][.!]$/.test(visibleText)
    const hasBase64 = /^[ \t*`-]{0,16}[\w+/-]{21,88}[g-z=]/im.test(this.scanner.text)
    const isStart = (whole: string): boolean =>
      whole.toLowerCase().startsWith(bare(first).toLowerCase())
    return (
      hasBase64 ||
      isHex(first.text) ||
      isPart(first) ||
      [...TAGS, ...this.listed.names].some(isStart)
    )
  }

  /**
   * Warns of a digest in a comment that no entry has. An entry that was commented out is a warning
   * only if its file is there and unlisted. A comment such as `#1.zip <sha256>` becomes an entry if
   * the file `#1.zip` exists.
   */
  private reportComment(line: ParsedLine, isUnchecked: boolean): undefined {
    const message = `This line was read as a comment, so its digest was not checked: ${quote(line)}`
    const commented = isUnchecked ? commentedOutName(line) : undefined
    if (commented !== undefined) {
      const names = this.listed.lacks(commented) ? [commented] : []
      const when = 'commented-file-is-unlisted'
      return void this.scanner.addAmbiguousLine({ line: line.number, when, names, message })
    }
    const [, name, hex = ''] = NAME_THEN_HEX.exec(line.text.slice(0, 1024)) ?? []
    const digest = readDigest(hex)
    if (!isUnchecked && name === undefined) return
    const isEntry = name !== undefined && typeof digest === 'object'
    this.scanner.addAmbiguousLine({
      ...{ line: line.number, when: 'unlisted-file-exists', names: name ? [name] : [], message },
      warning: isUnchecked ? message : undefined,
      entry: isEntry ? this.scanner.entryOf(line.number, { name }, digest) : undefined
    })
  }

  /**
   * Records a title or a sentence as an ambiguous line, since it may be an entry that has lost its
   * digest. If it is a lone file name formatted like the entries, it fails when that name is
   * selected. Otherwise it fails only when a file that it mentions exists and has no entry.
   */
  private reportProse(line: ParsedLine, isUnchecked: boolean): void {
    const { names, otherWords, kind, words, hasWeakName } = line
    const isAlone = otherWords.length === 0 && !line.visibleText.includes('://') && !isCommand(line)
    const isFormattedLikeEntries = isAlone && this.entryLocations.has(kind)
    const resemblesReleaseFile = (name: string): boolean =>
      PACKAGE.test(name) || ((isAlone || kind !== 'item') && this.listed.hasExtensionOf(name))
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
      ? 'ordinary text, so its digest was not checked'
      : 'a title or ordinary text, not as an entry'
    const warning = kind === 'comment' ? undefined : `This line was read as ${what}: ${quote(line)}`
    // A command may give a listed file's path on the reader's machine: `tar xf ~/Downloads/app.tgz`.
    const isUnlisted = (name: string): boolean =>
      this.listed.lacks(name) && (isAlone || this.listed.lacks(lastSegment(name)))
    const unlisted = possibleNames.filter((name) => name !== '' && isUnlisted(name))
    const when = isLikelyEntry ? 'name-is-selected' : 'unlisted-file-exists'
    this.scanner.addAmbiguousLine({
      line: line.number,
      when,
      names: unlisted,
      message: missingDigestMessage(line),
      warning,
      isPlainProse: !isUnchecked
    })
  }
}
