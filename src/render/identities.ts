/** Where, from what and when Sigstore's signers signed. Nothing is escaped here. */
import { count } from '../core/message-parts.js'
import type { Identity, Report } from '../core/report.js'

const MOST_NAMED = 5

function origin({ subject, issuer, repository, workflow, ref, commit }: Identity): string {
  const who =
    repository === undefined ? `by ${subject}, vouched for by ${issuer}` : `in ${repository}`
  const parts = [
    workflow && `workflow ${workflow}`,
    ref && `ref ${ref}`,
    commit && `commit ${commit}`
  ]
  return [who, ...parts.filter(Boolean)].join(', ')
}

/** A sentence for each run that signed. One that signed file by file has a span of time. */
export function identityFacts({ checksumFiles = [], files }: Report): string[] {
  const spans = new Map<string, [first: string, last: string]>()
  const note = (verb: string, identity: Identity | undefined): void => {
    if (!identity) return
    const { signedAt } = identity
    const words = `${verb} ${origin(identity)}`
    const [first, last] = spans.get(words) ?? [signedAt, signedAt]
    spans.set(words, [signedAt < first ? signedAt : first, signedAt > last ? signedAt : last])
  }
  for (const { signature } of checksumFiles) note('Signed', signature?.identity)
  for (const { identity, attestation } of files) {
    note('Signed', identity)
    note('Attested', attestation)
  }
  const sentences = [...spans]
    .slice(0, MOST_NAMED)
    .map(([words, [first, last]]) =>
      first === last ? `${words}, at ${first}.` : `${words}, from ${first} to ${last}.`
    )
  const more = spans.size - MOST_NAMED
  return more > 0 ? [...sentences, `${count(more, 'more signer')} in the JSON report.`] : sentences
}
