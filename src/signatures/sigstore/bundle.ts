/**
 * Converts the JSON of every supported kind of bundle to the `Bundle` that the library verifies.
 */
import { BUNDLE_V01_MEDIA_TYPE, bundleFromJSON, type Bundle } from '@sigstore/bundle'
import { pem, X509Certificate } from '@sigstore/core'
import { errorMessage } from '../../core/errors.js'
import { shorten } from '../../core/message-parts.js'
import { badSignature } from '../scheme.js'
import {
  damagedBundle,
  envelopeOf,
  isBareEnvelope,
  isLegacy,
  ASK_FOR_BUNDLE_HINT
} from './forms.js'
import { listAt, member, parseJson, textAt } from './json.js'

/**
 * Matches `application/vnd.dev.sigstore.bundle+json;version=0.2` and
 * `application/vnd.dev.sigstore.bundle.v0.3+json`, for example.
 */
const MEDIA_TYPE =
  /^application\/vnd\.dev\.sigstore\.bundle(?:\+json;version=0\.[123]|\.v0\.3\+json)$/

const LOGGED_HASHES: Record<string, string> = {
  sha256: 'SHA2_256',
  sha384: 'SHA2_384',
  sha512: 'SHA2_512'
}

/**
 * A placeholder. A legacy bundle without a log entry states no digest, but the library requires
 * one.
 */
export const NO_DIGEST = '00'

function hexToBase64(hex = ''): string {
  return Buffer.from(hex, 'hex').toString('base64')
}

/**
 * Returns cosign's legacy bundle as a v0.1 bundle. Both hold the same data, except that the legacy
 * one has the digest only inside its log entry.
 */
function fromLegacy(legacy: unknown): unknown {
  const cert = textAt(legacy, 'cert') ?? ''
  const signer = cert.startsWith('-----') ? cert : Buffer.from(cert, 'base64').toString()
  const [leaf] = /-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/.exec(signer) ?? []
  const logged = member(legacy, 'rekorBundle', 'Payload')
  const canonicalizedBody = textAt(logged, 'body')
  const body = parseJson(Buffer.from(canonicalizedBody ?? '', 'base64').toString())
  const entry = {
    logIndex: member(logged, 'logIndex'),
    logId: { keyId: hexToBase64(textAt(logged, 'logID')) },
    kindVersion: { kind: textAt(body, 'kind'), version: textAt(body, 'apiVersion') },
    integratedTime: member(logged, 'integratedTime'),
    inclusionPromise: {
      signedEntryTimestamp: textAt(legacy, 'rekorBundle', 'SignedEntryTimestamp')
    },
    canonicalizedBody
  }
  const hash = member(body, 'spec', 'data', 'hash')
  const dsseEnvelope = envelopeOf(legacy)
  const messageSignature = {
    signature: textAt(legacy, 'base64Signature'),
    messageDigest: {
      algorithm: LOGGED_HASHES[textAt(hash, 'algorithm') ?? 'sha256'],
      digest: hexToBase64(textAt(hash, 'value') ?? NO_DIGEST)
    }
  }
  if (!logged && leaf) {
    throw badSignature(
      'This cosign bundle has no log entry, and so no signed time.',
      ASK_FOR_BUNDLE_HINT
    )
  }
  return {
    mediaType: BUNDLE_V01_MEDIA_TYPE,
    verificationMaterial: {
      ...(leaf
        ? { certificate: { rawBytes: pem.toDER(leaf).toString('base64') } }
        : { publicKey: {} }),
      tlogEntries: logged ? [entry] : []
    },
    ...(dsseEnvelope ? { dsseEnvelope } : { messageSignature })
  }
}

/**
 * Returns whether the chain has a self-issued certificate. The format forbids that, because the
 * root must come from whoever verifies.
 */
function containsRootCertificate({ verificationMaterial: { content } }: Bundle): boolean {
  if (content.$case !== 'x509CertificateChain') return false
  return content.x509CertificateChain.certificates
    .map(({ rawBytes }) => X509Certificate.parse(Buffer.from(rawBytes)))
    .some(({ subject, issuer }) => subject.equals(issuer))
}

/**
 * Returns a bare DSSE envelope as a v0.1 bundle. That works only for one made with a key. A keyless
 * one needs a signed time, which an envelope does not have.
 */
function fromEnvelope(dsseEnvelope: unknown, hasKeys: boolean): unknown {
  const isKeyless = listAt(dsseEnvelope, 'signatures').some((one) =>
    textAt(one, 'cert')?.includes('CERTIFICATE')
  )
  if (!hasKeys || isKeyless) {
    throw badSignature(
      'This is a bare DSSE envelope, which has no signed time and so can be verified only with a key.',
      `${ASK_FOR_BUNDLE_HINT} The SLSA generator writes one from version 2.1.0. If a key made it, give that in public-key.`
    )
  }
  return { mediaType: BUNDLE_V01_MEDIA_TYPE, verificationMaterial: { publicKey: {} }, dsseEnvelope }
}

/** Returns the parsed bundle, unverified. `hasKeys` says whether the user gave PEM keys. */
export function readBundle(json: unknown, hasKeys = false): Bundle {
  const wrapped = isBareEnvelope(json) ? fromEnvelope(json, hasKeys) : json
  const modern = isLegacy(wrapped) ? fromLegacy(wrapped) : wrapped
  const mediaType = textAt(modern, 'mediaType')
  if (mediaType === undefined) throw damagedBundle('it has no mediaType')
  if (!MEDIA_TYPE.test(mediaType)) {
    throw badSignature(`Bundles v0.1 to v0.3 can be read, but not ${shorten(mediaType)}.`)
  }
  try {
    const bundle = bundleFromJSON(modern)
    if (containsRootCertificate(bundle)) throw new Error('its chain holds a root certificate')
    return bundle
  } catch (error) {
    const fields = listAt(error, 'fields')
    throw damagedBundle(
      fields.length > 0 ? `${fields.join(', ')} is absent or wrong` : errorMessage(error)
    )
  }
}
