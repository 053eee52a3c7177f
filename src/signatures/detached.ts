/** Verifies a text that is in memory, against a signature inside it or beside it. */
import { Failure, findingOf } from '../core/errors.js'
import { CHECKSUM_FILE_LIMIT } from '../core/limits.js'
import { withoutWideEncoding } from '../detect/encoding.js'
import { mayHoldText } from './openpgp/layout.js'
import { loadSignedText } from './openpgp/scheme.js'
import {
  badSignature,
  inMemory,
  type Envelope,
  type GoodSignature,
  type Signed,
  type Verifier
} from './scheme.js'

export interface VerifiedText extends GoodSignature {
  /** The signature is a signed copy. Its text is the one to parse, since blanks may differ. */
  copy?: { text: Buffer; envelope: Envelope }
}

async function lineEndingHint(
  data: Buffer,
  verify: (data: Buffer) => Promise<unknown>
): Promise<string | undefined> {
  const text = data.toString('latin1')
  const [current, original] = text.includes('\r\n') ? ['CRLF', 'LF'] : ['LF', 'CRLF']
  const converted = text.replace(/\r?\n/g, original === 'LF' ? '\n' : '\r\n')
  try {
    await verify(Buffer.from(converted, 'latin1'))
  } catch (error) {
    findingOf(error)
    return undefined
  }
  return `Only the line ends differ: it was signed with ${original} and now has ${current}. If git converted it, mark it -text in .gitattributes.`
}

async function verifyText(
  keys: Verifier,
  signature: Buffer,
  data: Buffer,
  description: Pick<Signed, 'form' | 'name'>
): Promise<GoodSignature> {
  const verify = (text: Buffer): Promise<GoodSignature> =>
    keys.verify(signature, { ...inMemory(text), ...description })
  try {
    return await verify(data)
  } catch (error) {
    const finding = findingOf(error)
    const hint = finding.code === 'bad-signature' && (await lineEndingHint(data, verify))
    throw hint ? new Failure({ ...finding, hint }) : error
  }
}

export async function verifyEnvelope(keys: Verifier, envelope: Envelope): Promise<VerifiedText> {
  const good = await verifyText(keys, envelope.signature, envelope.signed, { form: 'embedded' })
  if (envelope.headerError) throw new Failure(envelope.headerError)
  return good
}

/** `signature` is a detached one, or a signed copy of `data`. */
export async function verifyBeside(
  keys: Verifier,
  signature: Buffer,
  data: Buffer,
  file?: string,
  limit = CHECKSUM_FILE_LIMIT
): Promise<VerifiedText> {
  // Standard input has a label in brackets, and no name.
  const name = file && !/^\([a-z ]+\)$/.test(file) ? file : undefined
  const asDetached = (): Promise<VerifiedText> =>
    verifyText(keys, signature, data, { form: 'document', name })
  if (!mayHoldText(signature)) return asDetached()
  const reader = await loadSignedText()
  let envelope: Envelope | undefined
  try {
    envelope = await reader.openSignedText(signature, limit)
  } catch (error) {
    // A bare RSA or Ed25519 signature is random bytes, which now and then begin like a message.
    return asDetached().catch(() => {
      throw error
    })
  }
  if (!envelope) return asDetached()
  const good = await verifyEnvelope(keys, envelope)
  if (!reader.isSameText(envelope.signed, data)) {
    throw badSignature(
      `The signature by ${good.signer} is a signed copy with another text: the list was changed after signing.`,
      'Give the signed copy itself as checksums-file.'
    )
  }
  return { ...good, copy: { text: withoutWideEncoding(envelope.signed), envelope } }
}
