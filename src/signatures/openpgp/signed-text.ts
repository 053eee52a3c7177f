/**
 * Splits a clearsigned text or a signed message into its text and its signature. Nothing is
 * verified here.
 */
import { Failure } from '../../core/errors.js'
import type { SizeLimit } from '../../core/limits.js'
import type { Finding } from '../../core/report.js'
import type { Envelope } from '../scheme.js'
import { findBlocks } from './armor.js'
import { HASHES } from './digest.js'
import { BEGIN_CLEARSIGNED, BEGIN_MESSAGE, BEGIN_SIGNATURE, binaryKind } from './detect.js'
import { signaturePackets } from './read-signatures.js'
import { readSignature } from './signature-packet.js'
import { damagedMessage, openMessage } from './signed-message.js'

const END_SIGNATURE = '-----END PGP SIGNATURE-----'
const END_MESSAGE = '-----END PGP MESSAGE-----'
/** A line of base64, or a checksum line such as `=njUN`. */
const ARMOR_LINE = /^(?:[A-Za-z0-9+/]{0,128}={0,2}|=[A-Za-z0-9+/]{4})$/
/** An armor header, such as `Hash: SHA256`. */
const HEADER = /^(?:Hash|Version|Comment|Charset|MessageID|NotDashEscaped):(?: |$)/

interface ArmoredLines {
  /** The lines with their trailing white space. */
  exact: string[]
  /** The same lines without it. */
  lines: string[]
  /** The index of the BEGIN line. */
  begin: number
}

/**
 * Returns the line without trailing white space, which a clearsigned text does not sign. A regular
 * expression would take quadratic time on a long run of spaces.
 */
function withoutTrailingBlanks(line: string): string {
  let end = line.length
  while (end > 0 && ' \t\r'.includes(line[end - 1] as string)) end--
  return line.slice(0, end)
}

// Latin-1 preserves every byte, whatever the encoding of the file names is.
function linesOf(data: Buffer): string[] {
  return data.toString('latin1').split(data.includes('\n') ? '\n' : '\r')
}

/**
 * Returns whether two texts are equal, apart from line ends, trailing white space and final empty
 * lines.
 */
export function isSameText(one: Buffer, other: Buffer): boolean {
  const text = (data: Buffer): string => {
    const lines = linesOf(data).map(withoutTrailingBlanks)
    while (lines.at(-1) === '') lines.pop()
    return lines.join('\n')
  }
  return text(one) === text(other)
}

/**
 * Returns the lines if one of them is `marker`. If that line is indented, as in YAML, the same
 * indentation is removed from all lines.
 */
function findBegin(all: string[], marker: string): ArmoredLines | undefined {
  const begin = all.findIndex((line) => withoutTrailingBlanks(line).trimStart() === marker)
  if (begin < 0) return undefined
  const first = all[begin] as string
  const indent = first.slice(0, first.indexOf(marker))
  const exact = all.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line))
  return { exact, lines: exact.map(withoutTrailingBlanks), begin }
}

/**
 * Returns the armor from line `start` to line `end`, and the unsigned lines in and around it. Lines
 * for which `isMessageLine` is true belong to neither.
 */
function separateArmor(
  { lines, begin }: ArmoredLines,
  [start, end]: [number, number],
  isMessageLine: (index: number) => boolean
): { armor: Buffer; outside: Envelope['outside'] } {
  const outside: Envelope['outside'] = []
  const armor: string[] = []
  lines.forEach((line, index) => {
    if (isMessageLine(index)) return
    const inArmor = index > start && index < end
    if (index === start || index === end || (inArmor && ARMOR_LINE.test(line))) armor.push(line)
    else if (line.trim()) {
      const header = index > begin && index < end && HEADER.test(line)
      outside.push({ line: index + 1, text: line, header })
    }
  })
  return { armor: Buffer.from(`${armor.join('\n')}\n`, 'latin1'), outside }
}

/**
 * Returns a finding if a clearsigned text has a header other than `Hash` or `NotDashEscaped`, or if
 * `Hash` names the algorithm of none of its signatures. Headers are not signed, so gpg allows
 * nothing there that could mislead a reader.
 */
function checkHeaders(headers: string[], armor: Buffer): Finding | undefined {
  const headerError = (what: string): Finding => ({
    code: 'bad-signature',
    message: `The header of the signed message ${what}.`
  })
  const forbidden = headers.find((line) => HEADER.test(line) && !/^(?:Hash|NotDash)/.test(line))
  if (forbidden) {
    return headerError(`has a ${forbidden.split(':')[0]} line, which anyone could have added`)
  }
  const named = headers.flatMap((line) => /^Hash: (.*)/.exec(line)?.[1]?.split(/[, ]+/) ?? [])
  const missing = signaturePackets(armor).bodies.map((body) => {
    const signature = readSignature(body)
    const name = signature && signature.version < 6 && HASHES[signature.hashAlgorithm]?.id
    return name && !named.includes(name.toUpperCase()) ? name.toUpperCase() : undefined
  })
  if (!missing[0] || missing.includes(undefined)) return undefined
  return headerError(`lacks the line "Hash: ${missing[0]}" that its signature needs`)
}

function openClearsigned(text: ArmoredLines): Envelope {
  const { exact, lines, begin } = text
  const blank = lines.indexOf('', begin)
  const start = lines.indexOf(BEGIN_SIGNATURE, begin)
  const end = lines.indexOf(END_SIGNATURE, Math.max(start, begin))
  if (blank < 0 || start < blank || end < 0) {
    const message = 'The signed message has no complete signature: it was stripped or cut short.'
    throw new Failure({ code: 'unsigned', message, line: begin + 1 })
  }
  const isMessageLine = (index: number): boolean =>
    index === begin || (index >= blank && index < start)
  const { armor, outside } = separateArmor(text, [start, end], isMessageLine)
  const headers = lines.slice(begin + 1, blank)
  // Normally the signer puts `- ` before each line that begins with a dash, and signs the lines
  // with CRLF between them. With `NotDashEscaped`, the lines are signed as they are.
  const body = headers.some((line) => line.startsWith('NotDashEscaped:'))
    ? exact
        .slice(blank + 1, start)
        .map((line) => `${line}\n`)
        .join('')
    : lines
        .slice(blank + 1, start)
        .map((line) => line.replace(/^- /, ''))
        .join('\r\n')
  return {
    signed: Buffer.from(body, 'latin1'),
    firstLine: blank + 2,
    signature: armor,
    outside,
    headerError: checkHeaders(headers, armor)
  }
}

async function openArmoredMessage(text: ArmoredLines, limit: SizeLimit): Promise<Envelope> {
  const end = text.lines.indexOf(END_MESSAGE, text.begin)
  if (end < 0) throw damagedMessage()
  const { armor, outside } = separateArmor(text, [text.begin, end], () => false)
  const [block] = findBlocks(armor)
  if (!block || block.damaged) throw damagedMessage()
  return { ...(await openMessage(block.data, limit)), firstLine: 1, outside }
}

/**
 * Returns the envelope of a binary, clearsigned or armored message, or undefined if there is none.
 */
export async function openSignedText(
  data: Buffer,
  limit: SizeLimit
): Promise<Envelope | undefined> {
  if (binaryKind(data)) return { ...(await openMessage(data, limit)), firstLine: 1, outside: [] }
  const all = linesOf(data)
  const clearsigned = findBegin(all, BEGIN_CLEARSIGNED)
  if (clearsigned) return openClearsigned(clearsigned)
  const message = findBegin(all, BEGIN_MESSAGE)
  return message && openArmoredMessage(message, limit)
}
