/** An attestation as a checksum file: its subjects are the entries. */
import { Failure } from '../../core/errors.js'
import type { Envelope } from '../scheme.js'
import { bundlesIn, damagedBundle, envelopeOf, holdsBundles, isBundle } from './forms.js'
import { textAt } from './json.js'
import { entryOf, isWeak, readStatement, STATEMENT_TYPE, tooWeak } from './statement.js'

/** What a bundle says it covers. Nothing of this is verified. */
export function unverifiedSubjects(bundle: unknown): unknown[] {
  if (!isBundle(bundle)) throw damagedBundle('one of its lines is no bundle')
  const envelope = envelopeOf(bundle)
  if (envelope === undefined) {
    throw new Failure({
      code: 'not-a-checksum-file',
      message: 'This is a Sigstore signature over one file, not an attestation that lists files.',
      hint: 'Name the list that it signs, or check the file itself with ext.'
    })
  }
  const payload = Buffer.from(textAt(envelope, 'payload') ?? '', 'base64')
  return readStatement(textAt(envelope, 'payloadType'), payload).subjects
}

/** One statement with the subjects of all the bundles, each once. */
export function listOf(bundles: readonly unknown[]): Buffer {
  const entries = new Set(bundles.flatMap(unverifiedSubjects).map(entryOf))
  return Buffer.from(`{"_type":"${STATEMENT_TYPE}","subject":[${[...entries].join()}]}`)
}

export function openAttestation(data: Buffer): Envelope | undefined {
  if (!holdsBundles(data)) return undefined
  const bundles = bundlesIn(data)
  // Among sound subjects, a weak one fails only its own file.
  const subjects = bundles.flatMap(unverifiedSubjects)
  if (subjects[0] && subjects.every(isWeak)) throw tooWeak(subjects[0])
  return { signed: listOf(bundles), firstLine: 1, signature: data, outside: [] }
}
