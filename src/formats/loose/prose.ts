/** Lines that are no entries. An entry must never pass for prose, however damaged it is. */
import { ALGORITHMS, FACTS } from '../../core/algorithms.js'
import { count, shorten } from '../../core/message-parts.js'
import { namesAnAlgorithm } from '../algorithm-names.js'
import { endWords, leadingNames, type Labels } from '../comments.js'
import { isHex } from '../digest.js'
import { CUT_SHORT, type Entry } from '../entry.js'
import { isFileLike, isUrl, lastSegment } from '../names.js'
import type { Line, Scanner } from '../scanner.js'
import { withoutMarkup } from './markup.js'
import {
  diagnose,
  hasCutOffDigest,
  hasDigest,
  hasPartedBase64,
  readsAsBase64,
  resemblesCrc,
  UNKNOWN_FORM,
  wordsOf
} from './traces.js'

const TOOL_ERROR = /^(?:\w{1,8}sum|openssl|rhash|gpg|hashdeep|Get-FileHash) ?: /i
const LOST_DIGEST =
  /^(?:[0-9a-f]{4,}|null|undefined) [ *]\S|^\S+\.[a-z]\w*:(?: +(?:null|undefined))?$/i
const DATE = /^20\d\d(?:0[1-9]|1[0-2])[0-3]\d$/
const COMPANION = /\.(?:asc|sig|minisig|pem|sigstore(?:\.json)?|sha\d+|md5)$/
const DOMAIN = /\.(?:com|org|net|io|dev)$/
const TAGS = [...ALGORITHMS.flatMap((name) => [FACTS[name].tag, FACTS[name].title]), 'SIZE']
/** Up to this many unreadable lines are worth a message each, even in what is mostly prose. */
const FEW = 3

export class Prose {
  private readonly lines: Line[] = []
  private readonly faults: { line: number; message: string }[] = []
  private listed: Set<string> | undefined

  constructor(
    private readonly scanner: Scanner,
    private readonly labels: Labels
  ) {}

  add(line: Line): void {
    if (hasDigest(line.text)) this.faults.push({ line: line.number, message: diagnose(line.text) })
    else {
      this.lines.push(line)
      this.labels.read(line.text, 'prose')
    }
  }

  /** Judges the lines once all entries are known. */
  finish(): void {
    const { scanner, faults } = this
    this.takeDated()
    const lines = this.lines.sort((a, b) => a.number - b.number)
    if (scanner.entries.length === 0) return this.refuse()
    // A CRC is so short that a damaged one looks like any word, so its lists are judged harder.
    const hasCrc = scanner.entries.some(({ digest }) => digest.length === 8)
    const harmless = lines.filter((line, index) => {
      const message = this.faultOf(line, hasCrc) ?? this.faultAcross(line, lines[index + 1])
      if (message) faults.push({ line: line.number, message })
      return !message
    })
    for (const { line, message } of faults) scanner.malformed(line, message)
    if (!harmless[0]) return
    const more = harmless.length > 1 ? ` (and ${count(harmless.length - 1, 'more line')})` : ''
    const message = `Taken as a title or prose, not an entry${more}: ${shorten(harmless[0].text.trim())}`
    scanner.report({ severity: 'warning', code: 'ignored-line', message, line: harmless[0].number })
  }

  /** Without a single entry, it is the text that is wrong, and not each of its lines. */
  private refuse(): void {
    const { scanner, faults, lines } = this
    const isUnknown = faults.every(({ message }) => message.startsWith(UNKNOWN_FORM))
    if (isUnknown ? faults.length > 1 : faults.length > FEW && lines.length > faults.length) {
      const message = 'This is text with digests, but in no form that sumgate reads.'
      const hint = 'List the digests as sha256sum does, each with a name on its line.'
      return scanner.refuse(message, hint, faults[0]?.line)
    }
    for (const { line, message } of faults) scanner.malformed(line, message)
    const [first] = lines
    if (first && scanner.errors === 0) scanner.malformed(first.number, diagnose(first.text))
  }

  /** `Checksums of 20240115` reads as a name and a CRC, but not among digests of another kind. */
  private takeDated(): void {
    const { scanner } = this
    const isDated = ({ name, digest, algorithm }: Entry): boolean =>
      DATE.test(digest) && !algorithm && name !== null && !isFileLike(name) && !scanner.isFile(name)
    const short = scanner.entries.filter(({ digest }) => digest.length === 8)
    if (short.length === scanner.entries.length || short.length > 64 || !short.every(isDated)) {
      return
    }
    for (const entry of short) {
      scanner.entries.splice(scanner.entries.indexOf(entry), 1)
      this.lines.push({
        text: `${entry.name} ${entry.digest}`,
        number: entry.line,
        indent: 0,
        offset: 0
      })
    }
  }

  private faultOf(line: Line, hasCrc: boolean): string | undefined {
    const written = line.text.trim()
    const text = withoutMarkup(written)
    const words = wordsOf(text)
    const isBelowEntries = line.number > (this.scanner.entries[0]?.line ?? 0)
    const isLoneName =
      isBelowEntries && words[0] === written && isFileLike(written) && !this.isListed(written)
    if (
      this.namesUnlistedFile(text, words) ||
      LOST_DIGEST.test(written) ||
      this.lacksOnlyDigest(text, words) ||
      (isLoneName && !isUrl(written) && !DOMAIN.test(written))
    ) {
      return `A name without a whole digest: ${shorten(written, 160)}`
    }
    if (hasCutOffDigest(text, words)) return `A digest that is cut off: ${shorten(written, 160)}`
    const ends = [...endWords(text), words[0] ?? '', words.at(-1) ?? '']
    if (
      TOOL_ERROR.test(written) ||
      (hasCrc && ends.some((word) => isHex(word) || resemblesCrc(word))) ||
      this.isDamagedEntry(words)
    ) {
      return diagnose(written)
    }
    if (!this.isCutEntry(line, words)) return undefined
    return `The last line is only the start of an entry: ${shorten(written)}. ${CUT_SHORT}`
  }

  /** A short digest in base64 that a stray character or a line end has parted, beside a name. */
  private faultAcross(line: Line, next: Line | undefined): string | undefined {
    const text = next?.number === line.number + 1 ? `${line.text}\n${next.text}` : line.text
    const words = wordsOf(text)
    const isParted =
      words.length <= 8 && words.some((word) => this.isListed(word)) && hasPartedBase64(text)
    return isParted ? diagnose(line.text) : undefined
  }

  /** A name, with the columns or the separators of an entry around it and nothing else. */
  private lacksOnlyDigest(text: string, words: readonly string[]): boolean {
    const isColumn = (word: string): boolean =>
      namesAnAlgorithm(word) || /^(?:\d+|[$%]\S+)$/.test(word)
    const [name, ...others] = words.filter((word) => !isColumn(word))
    if (name === undefined || others.length > 0 || this.isListed('')) return false
    if (!isFileLike(name) || isUrl(name) || DOMAIN.test(name) || this.isListed(name)) return false
    return words.length > 1 || /[:,|=]/.test(text)
  }

  private isListed(name: string): boolean {
    this.listed ??= new Set(
      this.scanner.entries.flatMap(({ name, spellings }) =>
        (spellings ?? [name ?? '']).map((spelling) => lastSegment(spelling).normalize())
      )
    )
    return this.listed.has(lastSegment(name).normalize())
  }

  private namesUnlistedFile(text: string, words: readonly string[]): boolean {
    const { scanner } = this
    // Digests without names may be for any file.
    if (this.isListed('')) return false
    const own = lastSegment(scanner.origin.file)
    const rest = text.slice(endWords(text)[0].length).trim().replace(/^\*/, '')
    // A plain word, such as "install", is seldom meant as the file that has that name.
    const telling = words.filter((word) => words.length <= 3 || /[^a-z]/.test(word.slice(1)))
    return [text, rest, ...leadingNames(text), ...telling].some(
      (name) =>
        name.length < 1024 &&
        !isUrl(name) &&
        !this.isListed(name) &&
        !this.isListed(name.replace(COMPANION, '')) &&
        !`${lastSegment(name)}.`.startsWith(`${own}.`) &&
        scanner.isFile(name)
    )
  }

  /** A listed name, and little else but what is left of a digest in base64. */
  private isDamagedEntry(words: readonly string[]): boolean {
    const others = words.filter((word) => !this.isListed(word) && !namesAnAlgorithm(word))
    if (others.length === words.length || others.length > 3) return false
    if (words.length === 3 && others.length === 1 && namesAnAlgorithm(words[1] ?? '')) return true
    const rest = others.filter((word) => !isUrl(word) && !this.scanner.isFile(word)).join('')
    return others.some((word) => word.length > 10) && rest.length >= 20 && readsAsBase64(rest)
  }

  /** The end of the text, if it could be how another entry begins. */
  private isCutEntry(line: Line, words: readonly string[]): boolean {
    const { text, entries } = this.scanner
    if (!this.scanner.mayBeCut(line.number)) return false
    const start = line.text.replace(/^(?:[-*+]\s+)?[`*[|\s]*/, '').trimEnd()
    const [first = ''] = words
    const opensTag = (word: string): boolean =>
      TAGS.some((tag) => tag.toLowerCase().startsWith(word.toLowerCase()))
    if (words.length <= 1 && (isHex(first) || opensTag(first))) return true
    if (namesAnAlgorithm(first) || /^size$/i.test(first)) {
      return words.length <= 3 || /^\S+ *\(/.test(start)
    }
    // Base64 can start with anything.
    if (
      words.length === 1 &&
      /^[\w+/-]+$/.test(start) &&
      /^[ \t*`-]{0,16}[\w+/-]{21,88}[g-z=]/im.test(text)
    ) {
      return true
    }
    return entries.some(({ name }) => {
      if (name === null || name.startsWith(start)) return name !== null
      const after = start.startsWith(name) ? start.slice(name.length) : 'x'
      return (
        /^(?:\W|$)/.test(after) &&
        wordsOf(after).every((word, index, all) =>
          index === all.length - 1
            ? !/^[a-z]+$/.test(word) || isHex(word) || opensTag(word) || all.length === 1
            : opensTag(word) || /^[\d-]+$/.test(word)
        )
      )
    })
  }
}
