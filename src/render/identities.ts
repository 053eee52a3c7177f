/**
 * Describes who made each Sigstore signature, from which source, and when. Callers must escape it.
 */
import { count, shorten } from '../core/message-parts.js'
import type { Identity, Report } from '../core/report.js'

const MAX_IDENTITIES = 5

function origin({ subject, issuer, repository, workflow, ref, commit }: Identity): string {
  const vouched = issuer && `, vouched for by ${issuer}`
  const who = repository === undefined ? `by ${subject}${vouched}` : `in ${repository}`
  const parts = [
    workflow && `workflow ${workflow}`,
    ref && `ref ${ref}`,
    commit && `commit ${commit}`
  ]
  return [who, ...parts.filter(Boolean)].join(', ')
}

function details({ builder, predicateType }: Identity): string {
  const built = builder ? ` The builder, a called workflow that signed, is ${builder}.` : ''
  return built + (predicateType ? ` The predicate is ${shorten(predicateType, 200)}.` : '')
}

/** The signatures of one identity, with the times of the first and the last. */
interface SigningPeriod {
  verb: string
  identity: Identity
  first: string
  last: string
}

function sentenceOf({ verb, identity, first, last }: SigningPeriod): string {
  const when = first === last ? `at ${first}` : `from ${first} to ${last}`
  return `${verb} ${origin(identity)}, ${when}.${details(identity)}`
}

/**
 * Returns a sentence for each identity that signed, with a time range if it signed several files.
 */
export function describeIdentities({ checksumFiles = [], files }: Report): string[] {
  const spans = new Map<string, SigningPeriod>()
  const record = (verb: string, identity: Identity | undefined): void => {
    if (!identity) return
    const { signedAt } = identity
    const key = origin(identity) + details(identity)
    const span = spans.get(key) ?? { verb, identity, first: signedAt, last: signedAt }
    if (verb === 'Attested') span.verb = verb
    if (signedAt < span.first) span.first = signedAt
    if (signedAt > span.last) span.last = signedAt
    spans.set(key, span)
  }
  for (const { signature } of checksumFiles) record('Signed', signature?.identity)
  for (const { identity, attestation } of files) {
    record('Signed', identity)
    record('Attested', attestation)
  }
  const sentences = [...spans.values()].slice(0, MAX_IDENTITIES).map(sentenceOf)
  const more = spans.size - MAX_IDENTITIES
  return more > 0 ? [...sentences, `${count(more, 'more signer')} in the JSON report.`] : sentences
}
