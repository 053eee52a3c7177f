/**
 * Reads the in-toto statement of an attestation. Its subjects are the files that it is about, such
 * as `{ "name": "app.zip", "digest": { "sha256": "9f86…" } }`.
 */
import { algorithmNamed, ALGORITHM_INFO, type Algorithm } from '../../core/algorithms.js'
import type { Failure } from '../../core/errors.js'
import { shorten } from '../../core/message-parts.js'
import type { Digests } from '../../core/report.js'
import { TOO_WEAK } from '../../formats/unsupported.js'
import { badSignature } from '../scheme.js'
import { PAYLOAD_TYPE } from './forms.js'
import { listAt, member, parseJson, textAt } from './json.js'

export const STATEMENT_TYPE = 'https://in-toto.io/Statement/v1'
const STATEMENT_TYPES = [STATEMENT_TYPE, 'https://in-toto.io/Statement/v0.1']

export interface Statement {
  predicateType: string
  predicate: unknown
  subjects: unknown[]
}

export function readStatement(payloadType: string | undefined, payload: Buffer): Statement {
  const statement = payloadType === PAYLOAD_TYPE ? parseJson(payload.toString()) : undefined
  const predicateType = textAt(statement, 'predicateType')
  if (!STATEMENT_TYPES.includes(textAt(statement, '_type') ?? '') || !predicateType) {
    throw badSignature('The attestation holds no in-toto statement, so it does not cover any file.')
  }
  return {
    predicateType,
    predicate: member(statement, 'predicate'),
    subjects: listAt(statement, 'subject')
  }
}

function statedDigests(subject: unknown): [label: string, digest: string][] {
  return Object.entries(member(subject, 'digest') ?? {}).filter(
    (stated): stated is [string, string] => typeof stated[1] === 'string'
  )
}

function isStrong(algorithm: Algorithm): boolean {
  return ALGORITHM_INFO[algorithm].digits >= ALGORITHM_INFO.sha256.digits
}

/**
 * Returns the subject's well-formed digests that are at least as long as SHA-256. Weaker and
 * unknown ones prove nothing, and are left out.
 */
export function strongDigests(subject: unknown): Digests {
  const digests: Digests = {}
  for (const [label, digest] of statedDigests(subject)) {
    const algorithm = algorithmNamed(label)
    const isWhole =
      algorithm && isStrong(algorithm) && digest.length === ALGORITHM_INFO[algorithm].digits
    if (isWhole && /^[0-9a-f]+$/i.test(digest)) digests[algorithm] ??= digest.toLowerCase()
  }
  return digests
}

/** Returns whether the subject has no strong digest. */
export function isWeak(subject: unknown): boolean {
  return Object.keys(strongDigests(subject)).length === 0
}

/** Returns the subject's digests in all algorithms that a list supports, including weak ones. */
export function knownDigests(subject: unknown): [label: string, digest: string][] {
  return statedDigests(subject).filter(([label]) => algorithmNamed(label))
}

export function tooWeak(subject: unknown): Failure {
  const titles = statedDigests(subject).map(([label]) => {
    const algorithm = algorithmNamed(label)
    if (!algorithm) return label
    return `${isStrong(algorithm) ? 'a malformed ' : ''}${ALGORITHM_INFO[algorithm].title}`
  })
  const only = titles.length > 0 ? `, only ${shorten(titles.join(' and '))}` : ''
  return badSignature(
    `The attestation has no SHA-256 or better digest of ${shorten(nameOfSubject(subject))}${only}.`,
    'Ask the publisher to attest its SHA-256.'
  )
}

export function nameOfSubject(subject: unknown): string {
  return textAt(subject, 'name') ?? textAt(subject, 'uri') ?? 'a subject without a name'
}

/**
 * Returns the JSON of a subject as an entry of a list. It has only the name, the URI and the
 * digests, so that no other member can reach the list's parser. A weak subject gets a placeholder
 * that makes its file fail.
 */
export function entryOf(subject: unknown): string {
  return JSON.stringify({
    name: textAt(subject, 'name'),
    uri: textAt(subject, 'uri'),
    digest: isWeak(subject) ? { [TOO_WEAK]: '00000000' } : Object.fromEntries(knownDigests(subject))
  })
}

/** Returns the failure for a good attestation that does not cover the file. */
export function attestsOtherContent(signer: string, subjects: readonly unknown[]): Failure {
  if (subjects.length === 0) {
    return badSignature(`The attestation by ${signer} has no subject, and so no SHA-256 digest.`)
  }
  if (subjects.every(isWeak)) return tooWeak(subjects[0])
  const names = subjects.map(
    (one) => nameOfSubject(one) + (isWeak(one) ? ' (without SHA-256)' : '')
  )
  return badSignature(
    `The attestation by ${signer} is good, but not of this content: it covers ${shorten(names.join(', '), 200)}.`,
    'The file was changed after it was attested, or the attestation belongs to another file.'
  )
}

/** Returns the predicate types that a value of the input `attestation` stands for. */
export function predicateTypesOf(predicate: string): string[] {
  if (predicate === 'provenance') {
    return ['v1', 'v0.2'].map((version) => `https://slsa.dev/provenance/${version}`)
  }
  if (predicate === 'release') {
    return ['v0.1', 'v0.2'].map((version) => `https://in-toto.io/attestation/release/${version}`)
  }
  return [predicate]
}
