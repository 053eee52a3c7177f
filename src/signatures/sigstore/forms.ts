/**
 * Recognizes and unpacks the file formats that hold Sigstore bundles, without loading the library
 * that verifies them.
 */
import type { Failure } from '../../core/errors.js'
import { KEY_LIMIT, tooLarge } from '../../core/limits.js'
import { shorten } from '../../core/message-parts.js'
import { decodeText, withoutWideEncoding } from '../../detect/encoding.js'
import { badSignature } from '../scheme.js'
import { listAt, member, parseJson, parseJsonLines, textAt } from './json.js'
import { mayHoldBundles } from './detect.js'

export const PAYLOAD_TYPE = 'application/vnd.in-toto+json'
/** The limit for one envelope. Each signature costs a pass over the whole statement. */
const MAX_SIGNATURES = 32

export const ASK_FOR_BUNDLE_HINT =
  'Ask the publisher for a Sigstore bundle, as cosign sign-blob --bundle and actions/attest write.'

export function damagedBundle(why: string): Failure {
  return badSignature(`The Sigstore bundle is damaged: ${shorten(why, 200)}.`)
}

/** Returns whether this is cosign's older bundle format, which has `base64Signature` at the top. */
export function isLegacy(json: unknown): boolean {
  return member(json, 'base64Signature') !== undefined
}

/** Returns whether this is a DSSE envelope with no bundle around it. */
export function isBareEnvelope(json: unknown): boolean {
  return member(json, 'payloadType') !== undefined && member(json, 'signatures') !== undefined
}

/**
 * Returns the DSSE envelope of an attestation, or undefined for a signature over a file's bytes.
 */
export function envelopeOf(json: unknown): unknown {
  if (isBareEnvelope(json)) return json
  if (!isLegacy(json)) return member(json, 'dsseEnvelope')
  const inner = parseJson(Buffer.from(textAt(json, 'base64Signature') ?? '', 'base64').toString())
  return isBareEnvelope(inner) ? inner : undefined
}

export function isFromPypi(json: unknown): boolean {
  return member(json, 'verification_material') !== undefined
}

/** Returns PyPI's attestation (PEP 740) as a bundle. It has the same parts under other names. */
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

/** Returns the bundles inside one JSON document, or the document itself if it wraps none. */
function extractBundles(document: unknown): unknown[] {
  if (isFromPypi(document)) return [fromPypi(document)]
  const signatures = isBareEnvelope(document) ? listAt(document, 'signatures') : []
  const inside = [
    ...listAt(document, 'attestations').map((item) => member(item, 'bundle')),
    // PyPI's provenance also names a publisher. That is not signed, so it is ignored.
    ...listAt(document, 'attestation_bundles')
      .flatMap((group) => listAt(group, 'attestations'))
      .map(fromPypi),
    // A bundle allows only one signature, so an envelope is repeated for each of its signatures.
    ...signatures
      .slice(0, MAX_SIGNATURES)
      .map((one) => ({ ...(document as object), signatures: [one] }))
  ]
  return inside.length > 0 ? inside : [document]
}

/**
 * Returns the JSON of each bundle in a file. The file holds one bundle, one per line, or an answer
 * of npm's, PyPI's or GitHub's API.
 */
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

/**
 * Returns whether `data` holds bundles and not, say, a checksum list in JSON. Throws for a
 * truncated bundle.
 */
export function holdsBundles(data: Buffer): boolean {
  return mayHoldBundles(data) && bundlesIn(data).some(isBundle)
}
