/**
 * Builds bundles from a keyless `.sig` and its certificate. The certificate is valid for only a few
 * minutes, so a signed time must prove when it was used. The pair has none, but the transparency
 * log does.
 */
import { X509Certificate as Certificate, type KeyObject } from 'node:crypto'
import { X509Certificate } from '@sigstore/core'
import { badSignature, type Trust } from '../scheme.js'
import { instancesOf } from './authenticate.js'
import { ASK_FOR_BUNDLE_HINT } from './forms.js'
import { member } from './json.js'
import type { SignedFile } from './signed-file.js'
import type { Roots } from './trusted-root.js'

export interface KeylessPair {
  signature: Buffer
  /** The certificate as PEM text. */
  certificate: string
}

/** Returns the two parts that `withCertificate` joined. */
export function readPair(data: Buffer): KeylessPair {
  const [signature = '', ...rest] = data.toString('latin1').split('\n')
  return { signature: Buffer.from(signature, 'base64'), certificate: rest.join('\n') }
}

/** Returns the parsed certificate. `pem` has the exact layout that the log stores. */
function parseCertificate(text: string): {
  certificate: X509Certificate
  key: KeyObject
  pem: string
} {
  try {
    const read = new Certificate(text)
    return {
      certificate: X509Certificate.parse(read.raw),
      key: read.publicKey,
      pem: read.toString()
    }
  } catch {
    throw badSignature('The certificate beside the signature is damaged.')
  }
}

/**
 * Returns the URL of the Rekor v1 log that was in use while the certificate was valid. A trusted
 * root does not give a log's version, but only v2 logs have Ed25519 keys.
 */
function logOf(certificate: X509Certificate, roots: Roots): string {
  const { notBefore, notAfter } = certificate
  const log = instancesOf(certificate, roots)
    .flatMap(({ tlogs }) => tlogs)
    .find(
      ({ publicKey, validFor: { start, end } }) =>
        publicKey.asymmetricKeyType !== 'ed25519' && start <= notAfter && notBefore <= end
    )
  if (log) return log.baseURL
  throw badSignature(
    'A keyless .sig has no signed time, and the trusted root names no Rekor v1 log that could give it.',
    ASK_FOR_BUNDLE_HINT
  )
}

/**
 * Returns one legacy bundle for each of the log's records of the pair. They are not verified yet.
 */
export async function loggedBundles(
  pair: KeylessPair,
  file: SignedFile,
  roots: Roots,
  searchLog: NonNullable<Trust['searchLog']>
): Promise<unknown[]> {
  const { certificate, key, pem } = parseCertificate(pair.certificate)
  const logUrl = logOf(certificate, roots)
  // Check the signature first, so that the digest of a file that fails anyway is not sent to the
  // log.
  const algorithm = await file.findSignedHash(key, pair.signature)
  if (!algorithm) {
    throw badSignature(
      'The signature does not match: the content was changed after signing, or the certificate beside it belongs to another signature.'
    )
  }
  const base64Signature = pair.signature.toString('base64')
  const cert = Buffer.from(pem).toString('base64')
  const records = await searchLog(logUrl, {
    apiVersion: '0.0.1',
    kind: 'hashedrekord',
    spec: {
      data: { hash: { algorithm, value: (await file.digests([algorithm]))[algorithm] } },
      signature: { content: base64Signature, publicKey: { content: cert } }
    }
  })
  if (records.length === 0) {
    throw badSignature(
      'The transparency log has no entry for this keyless signature, so it has no signed time.',
      ASK_FOR_BUNDLE_HINT
    )
  }
  return records.map((record) => ({
    base64Signature,
    cert,
    rekorBundle: {
      SignedEntryTimestamp: member(record, 'verification', 'signedEntryTimestamp'),
      Payload: record
    }
  }))
}
