/** Reads attestations as a checksum file, in which each subject is an entry. */
import { Failure } from '../../core/errors.js'
import type { Envelope } from '../scheme.js'
import { bundlesIn, damagedBundle, envelopeOf, holdsBundles, isBundle } from './forms.js'
import { textAt } from './json.js'
import {
  entryOf,
  isWeak,
  readStatement,
  STATEMENT_TYPE,
  tooWeak,
  type Statement
} from './statement.js'

/** Returns what a bundle claims. Throws if it is not an attestation. */
export function unverifiedStatement(bundle: unknown): Statement {
  if (!isBundle(bundle)) throw damagedBundle('one of its lines is not a bundle')
  const envelope = envelopeOf(bundle)
  if (envelope === undefined) {
    throw new Failure({
      code: 'not-a-checksum-file',
      message: 'This is a Sigstore signature over one file, not an attestation that lists files.',
      hint: 'Give the list that it signs in checksums-file. To check a single file, give the signature’s suffix in ext.'
    })
  }
  const payload = Buffer.from(textAt(envelope, 'payload') ?? '', 'base64')
  return readStatement(textAt(envelope, 'payloadType'), payload)
}

export function unverifiedSubjects(bundle: unknown): unknown[] {
  return unverifiedStatement(bundle).subjects
}

/** Returns one in-toto statement that has the subjects of all the bundles, without duplicates. */
export function listOf(bundles: readonly unknown[]): Buffer {
  const entries = new Set(bundles.flatMap(unverifiedSubjects).map(entryOf))
  return Buffer.from(`{"_type":"${STATEMENT_TYPE}","subject":[${[...entries].join()}]}`)
}

/**
 * Returns the bundles in `data` as an envelope, or undefined if it holds none. Its text is `listOf`
 * the bundles, which `verifyBundles` later builds again and compares.
 */
export function openAttestation(data: Buffer): Envelope | undefined {
  if (!holdsBundles(data)) return undefined
  const bundles = bundlesIn(data)
  // If only some subjects lack a strong digest, only their files fail.
  const subjects = bundles.flatMap(unverifiedSubjects)
  if (subjects[0] && subjects.every(isWeak)) throw tooWeak(subjects[0])
  return { signed: listOf(bundles), firstLine: 1, signature: data, outside: [] }
}
