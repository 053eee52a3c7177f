/**
 * Opens an envelope, which is a file that holds both a text and its signature (a clearsigned list,
 * for example), and checks the lines that the signature does not cover.
 */
import { Failure } from '../core/errors.js'
import type { SizeLimit } from '../core/limits.js'
import { count, shorten } from '../core/message-parts.js'
import type { Problem } from '../core/report.js'
import { SIGNATURE_SUFFIXES } from '../detect/suffixes.js'
import { withoutWideEncoding } from '../detect/encoding.js'
import { containsDigest } from '../detect/digest-text.js'
import { isBinary } from '../detect/wrong-type.js'
import { parseChecksums } from '../formats/parse.js'
import { isEd25519Signature } from './minisign/detect.js'
import { binaryKind, isDetachedSignature } from './openpgp/detect.js'
import type { Envelope } from './scheme.js'
import { SCHEMES } from './schemes.js'

const MAX_OUTSIDE_PROBLEMS = 20

function signatureGivenAsList(file: string): Failure {
  const suffix = SIGNATURE_SUFFIXES.find((end) => file.endsWith(end))
  const list = suffix ? `, ${file.slice(0, -suffix.length)}` : ''
  return new Failure({
    code: 'not-a-checksum-file',
    message: 'This is a detached signature, not a checksum file.',
    hint: `Give the list that it signs${list}. Put the signature beside that list, or give its path in signature.`
  })
}

/**
 * Returns the text that may be parsed: all of a plain file, or the signed part of an envelope.
 * Nothing is verified here. Throws if `data` is a detached signature.
 */
export async function openEnvelope(
  data: Buffer,
  file: string,
  limit: SizeLimit
): Promise<{ text: Buffer; envelope?: Envelope }> {
  const isPackets = binaryKind(data) !== undefined
  const normalized = isPackets ? data : withoutWideEncoding(data)
  if (isDetachedSignature(normalized)) throw signatureGivenAsList(file)
  if (!isPackets && isBinary(normalized.toString('latin1', 0, 8192))) return { text: normalized }
  for (const scheme of SCHEMES) {
    const envelope = await scheme.unwrap?.(normalized, limit)
    if (envelope) return { text: withoutWideEncoding(envelope.signed), envelope }
  }
  if (isEd25519Signature(normalized)) throw signatureGivenAsList(file)
  return { text: normalized }
}

/**
 * Returns the problems with lines outside the signed block. A line that looks like a checksum entry
 * is an error, because `sha256sum -c` would trust it. Other text is a warning, except for comments
 * and armor headers.
 */
export async function checkUnsignedLines({ outside }: Envelope, file: string): Promise<Problem[]> {
  const problems: Problem[] = []
  for (const [index, { line, text, header }] of outside.entries()) {
    if (problems.length >= MAX_OUTSIDE_PROBLEMS) {
      const message = `${count(outside.length - index, 'more line is', 'more lines are')} outside the signed block.`
      return [...problems, { severity: 'error', code: 'unsigned', message, file, line }]
    }
    const sample = text.slice(0, 4096).trim()
    // After a carriage return, some readers see a new line that is no longer a comment.
    if (sample.startsWith('#') && !text.includes('\r')) continue
    const { entries } = await parseChecksums(header ? sample.replace(/^\w+: ?/, '') : sample, {
      file
    })
    // A header such as `Comment:` may hold a key's fingerprint, which has 40 digits. So only a
    // longer digest with a file name counts as an entry there.
    const isEntry = header
      ? entries.some((entry) => entry.name !== null && entry.digest.length > 40)
      : entries.length > 0 || containsDigest(text) || /^\w+=/.test(sample)
    if (isEntry) {
      const message = 'An entry stands outside the signed block, where anyone could have added it.'
      problems.push({ severity: 'error', code: 'unsigned', message, file, line })
    } else if (!header) {
      const message = `Text outside the signed block was not read: ${shorten(sample)}`
      problems.push({ severity: 'warning', code: 'ignored-line', message, file, line })
    }
  }
  return problems
}
