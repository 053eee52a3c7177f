/** Tells Sigstore's files apart by their content, without loading what verifies them. */
import type { Failure } from '../../core/errors.js'
import { KEY_LIMIT, tooLarge } from '../../core/limits.js'
import { shorten } from '../../core/message-parts.js'
import { decodeText, withoutWideEncoding } from '../../detect/encoding.js'
import { badSignature } from '../scheme.js'
import { listAt, member, parseJson, parseJsonLines, textAt } from './json.js'
import { mayHoldBundles } from './layout.js'

export const PAYLOAD_TYPE = 'application/vnd.in-toto+json'
/** Of one envelope. Each costs a pass over the whole statement. */
const MAX_SIGNATURES = 32

export const ASK_FOR_BUNDLE_HINT =
  'Ask the publisher for a Sigstore bundle, as cosign sign-blob --bundle and actions/attest write.'

export function damagedBundle(why: string): Failure {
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

export function isFromPypi(json: unknown): boolean {
  return member(json, 'verification_material') !== undefined
}

/** PyPI's attestation (PEP 740) has the parts of a bundle under other names. */
function fromPypi(attestation: unknown): unknown {
  if (member(attestation, 'version') !== 1) {
    throw badSignature('Of PyPI’s attestations (PEP 740), only version 1 can be read.')
  }
  const material = member(attestation, 'verification_material')
  return {
    ...(attestation as object),
    mediaType: 'application/vnd.dev.sigstore.bundle.v0.3+json',
    verificationMaterial: {
      certificate: { rawBytes: member(material, 'certificate') },
      tlogEntries: member(material, 'transparency_entries')
    },
    dsseEnvelope: {
      payloadType: PAYLOAD_TYPE,
      payload: member(attestation, 'envelope', 'statement'),
      signatures: [{ sig: member(attestation, 'envelope', 'signature') }]
    }
  }
}

function extractBundles(document: unknown): unknown[] {
  if (isFromPypi(document)) return [fromPypi(document)]
  const signatures = isBareEnvelope(document) ? listAt(document, 'signatures') : []
  const inside = [
    ...listAt(document, 'attestations').map((item) => member(item, 'bundle')),
    // PyPI's provenance also names a publisher, but nobody signed that.
    ...listAt(document, 'attestation_bundles')
      .flatMap((group) => listAt(group, 'attestations'))
      .map(fromPypi),
    // An envelope may have several signatures, and a bundle only one.
    ...signatures
      .slice(0, MAX_SIGNATURES)
      .map((one) => ({ ...(document as object), signatures: [one] }))
  ]
  return inside.length > 0 ? inside : [document]
}

/** One bundle, one a line, or those in an answer of npm's, PyPI's or GitHub's API. */
export function bundlesIn(data: Buffer): unknown[] {
  if (data.length > KEY_LIMIT.bytes) throw tooLarge(KEY_LIMIT)
  const documents = parseJsonLines(decodeText(withoutWideEncoding(data)))
  if (!documents) throw damagedBundle('it is not JSON, or was cut short')
  return documents.flatMap(extractBundles)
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
