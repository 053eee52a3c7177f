/** Tells Sigstore's files apart by their content, without loading what verifies them. */
import type { Failure } from '../../core/errors.js'
import { KEY_LIMIT, tooLarge } from '../../core/limits.js'
import { shorten } from '../../core/message-parts.js'
import { decodeText, withoutWideEncoding } from '../../formats/decode.js'
import { badSignature } from '../scheme.js'
import { listAt, member, parseJson, parseJsonLines, textAt } from './json.js'
import { mayHoldBundles } from './layout.js'

export const NO_SIGNED_TIME =
  'Ask the publisher for a Sigstore bundle, as cosign sign-blob --bundle and actions/attest write.'

export function damaged(why: string): Failure {
  return badSignature(`The Sigstore bundle is damaged: ${shorten(why, 200)}.`)
}

export function isLegacy(json: unknown): boolean {
  return member(json, 'base64Signature') !== undefined
}

export function isBareEnvelope(json: unknown): boolean {
  return member(json, 'payloadType') !== undefined && member(json, 'signatures') !== undefined
}

/** The DSSE envelope of an attestation. Undefined for a signature over a file's own bytes. */
export function envelopeOf(json: unknown): unknown {
  if (isBareEnvelope(json)) return json
  if (!isLegacy(json)) return member(json, 'dsseEnvelope')
  const inner = parseJson(Buffer.from(textAt(json, 'base64Signature') ?? '', 'base64').toString())
  return isBareEnvelope(inner) ? inner : undefined
}

/** One bundle, one a line, or those in an answer of npm's or GitHub's API. */
export function bundlesIn(data: Buffer): unknown[] {
  if (data.length > KEY_LIMIT.bytes) throw tooLarge(KEY_LIMIT)
  const documents = parseJsonLines(decodeText(withoutWideEncoding(data)))
  if (!documents) throw damaged('it is not JSON, or was cut short')
  return documents.flatMap((document) => {
    const wrapped = listAt(document, 'attestations').map((item) => member(item, 'bundle'))
    return wrapped.length > 0 ? wrapped : [document]
  })
}

export function isBundle(json: unknown): boolean {
  return (
    member(json, 'verificationMaterial') !== undefined || isLegacy(json) || isBareEnvelope(json)
  )
}

/** For a file that may as well be a list in JSON. Throws for a bundle that is cut short. */
export function holdsBundles(data: Buffer): boolean {
  return mayHoldBundles(data) && bundlesIn(data).some(isBundle)
}
