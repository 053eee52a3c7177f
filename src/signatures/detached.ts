/** Verifies a text that is in memory against an embedded or a detached signature. */
import { Failure, findingOf, rethrowUnlessFailure } from '../core/errors.js'
import { CHECKSUM_FILE_LIMIT } from '../core/limits.js'
import { withoutWideEncoding } from '../detect/encoding.js'
import { mayHoldText } from './openpgp/detect.js'
import { loadSignedText } from './openpgp/scheme.js'
import {
  badSignature,
  inMemory,
  type Envelope,
  type GoodSignature,
  type SignedContent,
  type Verifier
} from './scheme.js'

export interface VerifiedText extends GoodSignature {
  /**
   * Set if the signature file is a signed copy of the text, such as a clearsigned `SHA256SUMS.asc`
   * beside `SHA256SUMS`. The copy must be parsed instead of the original, because their trailing
   * white space may differ.
   */
  copy?: { text: Buffer; envelope: Envelope }
}

/** Returns a hint if the signature would verify after converting between LF and CRLF. */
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
    rethrowUnlessFailure(error)
    return undefined
  }
  return `Only the line ends differ: it was signed with ${original} and now has ${current}. If git converted it, mark it -text in .gitattributes.`
}

async function verifyText(
  keys: Verifier,
  signature: Buffer,
  data: Buffer,
  description: Pick<SignedContent, 'form' | 'name'>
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

/** Returns who signed the envelope's text. Throws if the signature or the headers are bad. */
export async function verifyEnvelope(keys: Verifier, envelope: Envelope): Promise<VerifiedText> {
  const good = await verifyText(keys, envelope.signature, envelope.signed, { form: 'embedded' })
  if (envelope.headerError) throw new Failure(envelope.headerError)
  return good
}

/**
 * Returns who signed `data`, or throws. `signature` is either a detached signature or a signed copy
 * of `data`. `name` is the path of the file that `data` came from, if there is one.
 */
export async function verifyWithSignatureFile(
  keys: Verifier,
  signature: Buffer,
  data: Buffer,
  name?: string,
  limit = CHECKSUM_FILE_LIMIT
): Promise<VerifiedText> {
  const asDetached = (): Promise<VerifiedText> =>
    verifyText(keys, signature, data, { form: 'document', name })
  if (!mayHoldText(signature)) return asDetached()
  const reader = await loadSignedText()
  let envelope: Envelope | undefined
  try {
    envelope = await reader.openSignedText(signature, limit)
  } catch (error) {
    // A bare RSA or Ed25519 signature is random bytes, so it can begin like an OpenPGP message by
    // chance. If it does not verify as a detached signature either, report the first error.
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
