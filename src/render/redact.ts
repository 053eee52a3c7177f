/**
 * Hides secrets in text, even where a server has echoed them in another encoding.
 *
 * Percent, JSON and HTML escapes mostly change punctuation. So both the secret and the text are
 * reduced to their letters and digits before they are compared: `a/b+c`, `a%2Fb%2Bc` and `a\/b+c`
 * all become `abc`.
 */
import { unescape } from 'node:querystring'
import type { Report } from '../core/report.js'
import { hasRawPassword } from '../options/url.js'

const MASK = '***'
/** Hiding a shorter value, such as a version number, would also hide parts of ordinary words. */
const SHORTEST = 6
/** Any run of this many letters and digits from a secret is hidden, even without the rest. */
const PIECE = 10
/** The start of a secret is hidden from this length, if a message was cut off there with `…`. */
const CUT_PIECE = 3
/** Matches one escape (`%2F`, `%252F`, `\u002f`, `&#47;`, `&amp;`), or one letter or digit. */
const UNIT =
  /%(?:25)*([\da-f]{2})|\\+(?:u00|x)([\da-f]{2})|&(?:amp;)*(?:#x([\da-f]+)|#(\d+)|[a-z]{2,6});|[a-z\d]/gi
/** The fields of a report that can quote users' or servers' text. */
const WORDS = /^(?:message|hint|file|path|expected|actual|notes|comment|target)$/

interface Skeleton {
  /** The letters and digits of a text, in lower case, with escapes decoded. */
  letters: string
  /** Where each of them starts and ends in the text. */
  spans: [start: number, end: number][]
}

function skeletonOf(text: string): Skeleton {
  const skeleton: Skeleton = { letters: '', spans: [] }
  for (const { 0: unit, 1: percent, 2: json, 3: html, 4: decimal, index } of text.matchAll(UNIT)) {
    const code = decimal ? Number(decimal) : parseInt(percent ?? json ?? html ?? '', 16)
    const letter = unit.length === 1 ? unit : code < 128 ? String.fromCharCode(code) : ''
    if (!/[a-z\d]/i.test(letter)) continue
    skeleton.letters += letter.toLowerCase()
    skeleton.spans.push([index, index + unit.length])
  }
  return skeleton
}

/**
 * Returns the value as it is, percent-encoded, in hex and in base64. Inside longer base64 it has
 * three encodings, depending on its offset. Their edges depend on the bytes around it, and are cut.
 */
function encodingsOf(value: string): string[] {
  const bytes = Buffer.from(value)
  const inBase64 = [0, 1, 2].map((skip) => {
    const rest = bytes.subarray(skip)
    return rest.subarray(0, rest.length - (rest.length % 3)).toString('base64')
  })
  return [value, encodeURIComponent(bytes.toString()), bytes.toString('hex'), ...inBase64]
}

/**
 * Splits a URL into its secret parts (credentials, query and fragment values) and its public part
 * (host and path). `URL` cannot do this, because malformed URLs are printed too, and their
 * passwords may contain any character.
 */
function partsOf(line: string): { secret: string[]; open: string } {
  const rest = line.replace(/^.*?:\/\//, '')
  const isSound = URL.canParse(line) && line.includes('://') && !hasRawPassword(line)
  const beforeHost = isSound ? /^(?:([^/?#]*)@)?(.*)$/s : /^(?:((?![^:]*\?).*)@)?(.*)$/s
  const [, credentials = '', afterwards = ''] = beforeHost.exec(rest) ?? []
  const [, open = '', query = ''] = /^([^?#]*)(.*)$/s.exec(afterwards) ?? []
  const values = query.split(/[?&#]/).map((pair) => pair.replace(/^[^=]*=(?=[^=])/, ''))
  return { secret: [credentials, ...credentials.split(/:(.*)/s), ...values], open }
}

/**
 * Returns the text with the credentials and query of each URL masked. These are found by their
 * position, so this also hides those that are too short to be found by their letters.
 */
function withoutUrlSecrets(text: string): string {
  return text
    .replace(/(?<=:\/{1,2})[^\s/]*:[^\s/]*@|(?<=:\/\/)[^\s/]+@/g, `${MASK}@`)
    .replace(/\?[^\s="]+=[^\s"]*/g, `?${MASK}`)
}

/** Knows the secrets of one run, and replaces them with `***`. */
export class Secrets {
  private readonly hasUrls: boolean
  /** Every run of `PIECE_LENGTH` letters in a secret, or all its letters if it is shorter. */
  private readonly pieces = new Set<string>()
  /** The beginnings of each secret, for text that was cut off. */
  private readonly starts = new Set<string>()
  /** The lengths that occur in `pieces`. */
  private readonly lengths = new Set<number>()
  /** Secrets to search for literally: those with few letters and digits, or not in ASCII. */
  private readonly verbatim = new Set<string>()

  /**
   * `urls` contain secrets, `values` are secrets, and `plain` are all other inputs. Text that also
   * stands in a plain input, such as a file's name, is not hidden.
   */
  constructor({ urls, values, plain }: Record<'urls' | 'values' | 'plain', string[]>) {
    this.hasUrls = urls.length > 0
    const parts = urls.map(partsOf)
    const open = skeletonOf([...plain, ...parts.map((part) => part.open)].join(' ')).letters
    const written = [...values, ...parts.flatMap(({ secret }) => secret)]
    for (const secret of new Set([...written, ...written.map((one) => unescape(one))])) {
      if (secret.length < SHORTEST) continue
      for (const spelling of encodingsOf(secret)) this.learn(spelling, open)
    }
  }

  private learn(spelling: string, open: string): void {
    const { letters } = skeletonOf(spelling)
    const isOpen = letters !== '' && open.includes(letters)
    if (letters.length < SHORTEST || /[^ -~]/.test(spelling)) {
      if (spelling.length >= SHORTEST && !(isOpen && /^[\w.-]+$/.test(spelling))) {
        this.verbatim.add(spelling)
      }
    }
    if (letters.length < SHORTEST || isOpen) return
    const length = Math.min(letters.length, PIECE)
    this.lengths.add(length)
    for (let end = CUT_PIECE; end < length; end++) this.starts.add(letters.slice(0, end))
    for (let at = 0; at + length <= letters.length; at++) {
      const piece = letters.slice(at, at + length)
      if (!open.includes(piece)) this.pieces.add(piece)
    }
  }

  /** Returns the text with every secret replaced by `***`. */
  readonly hide = (said: string): string => {
    let text = this.hasUrls ? withoutUrlSecrets(said) : said
    for (const secret of this.verbatim) text = text.replaceAll(secret, MASK)
    const { letters, spans } = skeletonOf(text)
    let [shown, from, hiddenTo] = ['', 0, -1]
    for (const [at, [start]] of spans.entries()) {
      const length = this.lengthAt(letters, at, (last) => text[spans[last]?.[1] ?? -1] === '…')
      if (length === 0) continue
      // Pieces that touch or overlap share one mask.
      if (at > hiddenTo) shown += text.slice(from, start) + MASK
      hiddenTo = Math.max(hiddenTo, at + length)
      from = spans[hiddenTo - 1]?.[1] ?? from
    }
    return shown + text.slice(from)
  }

  /** Returns how many letters of a secret start at this position, or 0. */
  private lengthAt(letters: string, at: number, isCutAfter: (at: number) => boolean): number {
    for (let length = Math.min(PIECE, letters.length - at); length >= CUT_PIECE; length--) {
      const piece = letters.slice(at, at + length)
      if (this.lengths.has(length) && this.pieces.has(piece)) return length
      if (this.starts.has(piece) && isCutAfter(at + length - 1)) return length
    }
    return 0
  }

  /** Hides the secrets in a report. A passed file keeps its name and digests for later steps. */
  hideIn(report: Report): void {
    const { problems, files, checksumFiles = [] } = report
    this.hideBelow([problems, checksumFiles])
    for (const row of files) {
      if (row.status !== 'passed') this.hideBelow(row)
      else if (row.notes) row.notes = row.notes.map(this.hide)
    }
  }

  private hideBelow(value: object, areWords = false): void {
    const members = value as Record<string, unknown>
    for (const [key, member] of Object.entries(members)) {
      const isWords = areWords || WORDS.test(key)
      if (typeof member === 'object' && member) this.hideBelow(member, isWords)
      else if (typeof member === 'string' && isWords) members[key] = this.hide(member)
    }
  }
}
