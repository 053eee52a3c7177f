/**
 * Tells, without a key, whether a signature was made over a given text. This only finds stale
 * signatures. It does not verify anything.
 */
import { rethrowUnlessFailure } from '../../core/errors.js'
import { CHECKSUM_FILE_LIMIT } from '../../core/limits.js'
import { digestOf } from '../../hashing/digester.js'
import { hashBytes, hashText, startHash } from '../../signatures/openpgp/digest.js'
import { mayHoldText } from '../../signatures/openpgp/detect.js'
import { readSignatures } from '../../signatures/openpgp/read-signatures.js'
import { SIGNATURE_TYPE } from '../../signatures/openpgp/signature-packet.js'
import { isSameText, openSignedText } from '../../signatures/openpgp/signed-text.js'
import { HASHES } from '../../signatures/pem/attempts.js'
import { inMemory } from '../../signatures/scheme.js'
import { bundlesIn, envelopeOf } from '../../signatures/sigstore/forms.js'
import { listAt, parseJson, textAt } from '../../signatures/sigstore/json.js'
import { mayHoldBundles } from '../../signatures/sigstore/detect.js'
import { strongDigests } from '../../signatures/sigstore/statement.js'

/** Undefined if the signature does not reveal what it signs. */
type Match = boolean | undefined

function anyMatches(matches: Match[]): Match {
  if (matches.includes(true)) return true
  return matches.length === 0 || matches.includes(undefined) ? undefined : false
}

/**
 * Compares the text with the signed copy in the file or, for a detached signature, with the first
 * two bytes of the signed digest, which OpenPGP stores in the clear.
 */
async function openPgpMatches(file: Buffer, text: Buffer): Promise<Match> {
  if (mayHoldText(file)) {
    const copy = await openSignedText(file, CHECKSUM_FILE_LIMIT)
    return copy && isSameText(copy.signed, text)
  }
  const matches: Match[] = []
  for (const signature of readSignatures(file)) {
    const start = startHash(signature)
    const feed = signature.type === SIGNATURE_TYPE.text ? hashText : hashBytes
    const hash = start && (await inMemory(text).read((chunks) => feed(start, chunks)))
    matches.push(
      hash?.update(signature.trailer).digest().subarray(0, 2).equals(signature.digestStart)
    )
  }
  return anyMatches(matches)
}

function decoded(base64 = ''): Buffer {
  return Buffer.from(base64, 'base64')
}

/** Compares the text's digest with the one that a Sigstore bundle records. */
function bundleMatches(bundle: unknown, text: Buffer): Match {
  const own = HASHES.map((algorithm) => digestOf(algorithm, text))
  const statement = parseJson(decoded(textAt(envelopeOf(bundle), 'payload')).toString())
  const subjects = listAt(statement, 'subject').map((subject) =>
    Object.values(strongDigests(subject))
  )
  if (subjects.length > 0) {
    // An attestation that is named after a list may cover the listed files instead of the list.
    const listed = new Set(text.toString('latin1').match(/[0-9a-f]{64,}/g))
    return (
      subjects.flat().some((digest) => own.includes(digest)) ||
      subjects.every((digests) => digests.some((digest) => listed.has(digest)))
    )
  }
  const logged = parseJson(decoded(textAt(bundle, 'rekorBundle', 'Payload', 'body')).toString())
  const digest =
    textAt(logged, 'spec', 'data', 'hash', 'value') ??
    decoded(textAt(bundle, 'messageSignature', 'messageDigest', 'digest')).toString('hex')
  return digest === '' ? undefined : own.includes(digest)
}

export async function signatureMatches(file: Buffer, text: Buffer): Promise<Match> {
  try {
    if (!mayHoldBundles(file)) return await openPgpMatches(file, text)
    return anyMatches(bundlesIn(file).map((bundle) => bundleMatches(bundle, text)))
  } catch (error) {
    // The signature is damaged, or of a scheme such as minisign.
    rethrowUnlessFailure(error)
    return undefined
  }
}
