/** What an attestation says: an in-toto statement about some files. */
import type { Failure } from '../../core/errors.js'
import { shorten } from '../../core/message-parts.js'
import { badSignature } from '../scheme.js'
import { listAt, member, parseJson, textAt } from './json.js'

const PAYLOAD_TYPE = 'application/vnd.in-toto+json'
export const STATEMENT_TYPE = 'https://in-toto.io/Statement/v1'
const STATEMENT_TYPES = [STATEMENT_TYPE, 'https://in-toto.io/Statement/v0.1']

/** Subjects may carry weaker digests as well, which prove nothing here. */
export const SUBJECT_ALGORITHMS = ['sha256', 'sha384', 'sha512'] as const

export interface Statement {
  predicateType: string
  subjects: unknown[]
}

export function readStatement(payloadType: string | undefined, payload: Buffer): Statement {
  const statement = payloadType === PAYLOAD_TYPE ? parseJson(payload.toString()) : undefined
  const predicateType = textAt(statement, 'predicateType')
  if (!STATEMENT_TYPES.includes(textAt(statement, '_type') ?? '') || !predicateType) {
    throw badSignature('The attestation holds no in-toto statement, so it vouches for no file.')
  }
  return { predicateType, subjects: listAt(statement, 'subject') }
}

export function digestOfSubject(subject: unknown, algorithm: string): string | undefined {
  return textAt(subject, 'digest', algorithm)?.toLowerCase()
}

export function nameOfSubject(subject: unknown): string {
  return textAt(subject, 'name') ?? textAt(subject, 'uri') ?? 'a subject without a name'
}

/** The JSON of what makes a subject an entry of a list, so that nothing else can reach the parser. */
export function entryOf(subject: unknown): string {
  const digests = Object.entries(member(subject, 'digest') ?? {})
  return JSON.stringify({
    name: textAt(subject, 'name'),
    uri: textAt(subject, 'uri'),
    digest: Object.fromEntries(digests.filter(([, value]) => typeof value === 'string'))
  })
}

export function ofOtherContent(signer: string, subjects: readonly unknown[]): Failure {
  return badSignature(
    `The attestation by ${signer} is good, but not of this content: it covers ${shorten(subjects.map(nameOfSubject).join(', '), 200)}.`,
    'The file was changed after it was attested, or the attestation belongs to another file.'
  )
}
